package org.wayout.planning.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.network.Cell;
import org.wayout.builder.network.Site;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Junction;
import org.wayout.planning.result.Place;
import org.wayout.solver.answer.Studies;
import org.wayout.solver.network.Network;

/** Describes what may collapse. The gates of a door, stair or space that may be lost are one. */
public final class Junctions {
  private final Problem problem;
  private final Studies studies;

  public Junctions(Problem problem, Studies studies) {
    this.problem = problem;
    this.studies = studies;
  }

  public List<Junction> all() {
    List<Junction> junctions = new ArrayList<>();
    Map<String, List<Studies.Junction>> gates = new LinkedHashMap<>();
    for (Studies.Junction found : studies.junctions()) {
      Site site = problem.floor().sites().get(found.node());
      if (site.kind() == Site.Kind.GATE) {
        gates.computeIfAbsent(site.element(), id -> new ArrayList<>()).add(found);
      } else {
        junctions.add(junction(found));
      }
    }
    problem
        .floor()
        .risks()
        .losses()
        .forEach(
            (id, seconds) -> {
              if (gates.containsKey(id)) {
                junctions.add(loss(gates.get(id), seconds));
              }
            });
    return junctions;
  }

  private Junction junction(Studies.Junction found) {
    Place place = problem.place(found.node());
    NavigableMap<Double, Integer> budget =
        problem.floor().risks().junctions().getOrDefault(place.id(), new TreeMap<>(Map.of(0.0, 1)));
    Cell cell = problem.floor().sites().get(found.node()).cell();
    Geometry part =
        cell != null && cell.area().getArea() < 0.99 * cell.region().area().getArea()
            ? cell.area()
            : null;
    Junction.Risk risk = new Junction.SomeWays(budget, arcsInto(Set.of(found.node())).size());
    return new Junction(
        place, risk, found.inbound(), found.outbound(), found.nominalInbound(), part);
  }

  private Junction loss(List<Studies.Junction> gates, double fromSeconds) {
    List<Integer> arcs =
        arcsInto(gates.stream().map(Studies.Junction::node).collect(Collectors.toSet()));
    int inbound = studies.robust().peopleOn(arcs);
    double stopped = gates.stream().mapToDouble(gate -> gate.inbound() - gate.outbound()).sum();
    return new Junction(
        problem.place(gates.get(0).node()),
        new Junction.Whole(fromSeconds),
        inbound,
        Math.max(0, inbound - stopped),
        studies.nominal().peopleOn(arcs),
        null);
  }

  private List<Integer> arcsInto(Set<Integer> nodes) {
    List<Network.Arc> arcs = problem.network().arcs();
    return IntStream.range(0, arcs.size())
        .filter(arc -> arcs.get(arc).collapsible() && nodes.contains(arcs.get(arc).to()))
        .boxed()
        .toList();
  }
}
