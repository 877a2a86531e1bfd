package org.wayout.builder.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.walk.Egress;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Network;

/** Puts a layout's cells and ways together as nodes and arcs. */
public final class Assembly {
  private final Floor floor;
  private final Risks risks;
  private final Steps steps;
  private final Set<Cell> hubs;
  private final List<Network.Node> nodes = new ArrayList<>();
  private final List<Network.Arc> arcs = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();
  private final Map<Integer, Way> waysByArc = new LinkedHashMap<>();
  private final Map<Cell, Integer> cellNodes = new HashMap<>();
  private final Map<String, Integer> exitNodes = new HashMap<>();

  Assembly(
      Egress egress,
      CellLayout layout,
      List<Way> ways,
      Steps steps,
      Risks risks,
      double preMovementSeconds) {
    floor = egress.floor();
    this.risks = risks;
    this.steps = steps;
    hubs =
        risks.hubs().stream()
            .map(spot -> layout.cellAt(spot.region(), spot.at()))
            .collect(Collectors.toSet());
    Set<Cell> used = ways.stream().map(Way::from).collect(Collectors.toSet());
    layout.cells().stream()
        .filter(cell -> cell.people() > 0 || used.contains(cell))
        .forEach(cell -> add(cell, preMovementSeconds, layout.cellsOf(cell.region()).size() == 1));
    egress.escapes().stream()
        .filter(escape -> escape.people().isEmpty() && escape.trapped() > 0)
        .forEach(this::addFloorless);
    ways.forEach(this::add);
    if (exitNodes.isEmpty()) {
      // A network file needs an exit, even if nobody can reach it.
      Stream.concat(egress.closedExits().stream(), floor.exits().stream())
          .findFirst()
          .ifPresent(this::addExit);
    }
  }

  /** With a horizon of 0. */
  public Network network() {
    return new Network(steps.seconds(), 0, nodes, arcs);
  }

  /** By node index. */
  public List<Site> sites() {
    return sites;
  }

  /** Arcs out of starts and gates have none. */
  public Map<Integer, Way> waysByArc() {
    return waysByArc;
  }

  private void add(Cell cell, double delaySeconds, boolean wholeRegion) {
    NavigableMap<Double, Integer> budget = risks.junctions().get(cell.owner());
    boolean waits = delaySeconds > 0 && cell.people() > 0;
    boolean hazard =
        floor.isHazard(cell.owner())
            && wholeRegion
            && !waits
            && floor.waysIn(cell.region()).isEmpty();
    double capacity = Math.max(cell.people(), thousandths(cell.room()));
    int node =
        node(
            new Network.Node(
                cell.id(),
                waits ? 0 : cell.people(),
                capacity,
                false,
                hazard,
                budget != null
                    ? steps.budget(budget, cell)
                    : hubs.contains(cell) ? Budget.constant(1) : Budget.NONE),
            site(Site.Kind.FLOOR, cell));
    cellNodes.put(cell, node);
    if (waits) {
      int start =
          node(
              new Network.Node(
                  cell.id() + "#start", cell.people(), cell.people(), false, false, Budget.NONE),
              site(Site.Kind.START, cell));
      arcs.add(
          new Network.Arc(
              start, node, steps.firstFrom(delaySeconds, cell), cell.people(), false, 0));
    }
  }

  private void addFloorless(Escape escape) {
    Space space = escape.room().space();
    Coordinate at = space.outline().isEmpty() ? new Coordinate() : Planar.middle(space.outline());
    node(
        new Network.Node(space.id(), escape.trapped(), escape.trapped(), false, false, Budget.NONE),
        new Site(
            Site.Kind.FLOOR, space.id(), space.storeyId(), Point3.of(at, space.floorZ()), null));
  }

  private void add(Way way) {
    int head = way.to() == null ? exit(way) : Objects.requireNonNull(cellNodes.get(way.to()));
    for (Map.Entry<String, Double> loss : risks.losses().entrySet()) {
      if (way.needs(loss.getKey())) {
        head =
            gate(
                way,
                loss.getKey(),
                head,
                steps.people(way.widerFlow()),
                steps.budget(new TreeMap<>(Map.of(loss.getValue(), 1)), way.to()));
      }
    }
    waysByArc.put(arcs.size(), way);
    arcs.add(
        new Network.Arc(
            Objects.requireNonNull(cellNodes.get(way.from())),
            head,
            steps.of(way) + stepsToEnter(head),
            steps.people(way.flow()),
            true,
            thousandths(way.metres())));
  }

  /** An exit door with a room on both sides passes no more people than one with a room on one. */
  private int exit(Way way) {
    return exitNodes.computeIfAbsent(
        way.element(),
        id -> {
          Portal portal = Objects.requireNonNull(way.portal());
          int node = addExit(portal);
          boolean twoSided =
              portal.flight() == null
                  && floor.portals().stream()
                          .filter(other -> other.to() == null && other.id().equals(id))
                          .count()
                      > 1;
          return twoSided ? gate(way, id, node, steps.people(way.flow()), Budget.NONE) : node;
        });
  }

  private int addExit(Portal portal) {
    return node(
        new Network.Node(portal.id(), 0, Double.POSITIVE_INFINITY, true, false, Budget.NONE),
        new Site(
            Site.Kind.EXIT,
            portal.id(),
            floor.storeyOf(portal.from()),
            portal.middle().end(),
            null));
  }

  private int gate(Way way, String element, int head, double capacity, Budget budget) {
    int gate =
        node(
            new Network.Node(element + "#gate" + nodes.size(), 0, 0, false, false, budget),
            new Site(
                Site.Kind.GATE,
                element,
                floor.storeyOf(way.from().region()),
                way.position(),
                null));
    arcs.add(new Network.Arc(gate, head, stepsToEnter(head), capacity, true, 0));
    return gate;
  }

  private int stepsToEnter(int node) {
    return nodes.get(node).exit() ? Steps.TO_PASS_EXIT : 0;
  }

  private Site site(Site.Kind kind, Cell cell) {
    return new Site(kind, cell.owner(), floor.storeyOf(cell.region()), cell.anchor(), cell);
  }

  private int node(Network.Node node, Site site) {
    nodes.add(node);
    sites.add(site);
    return nodes.size() - 1;
  }

  /** Rounding keeps the noise of units and rotation out of the network. */
  private static double thousandths(double value) {
    return Math.round(value * 1000) / 1000.0;
  }
}
