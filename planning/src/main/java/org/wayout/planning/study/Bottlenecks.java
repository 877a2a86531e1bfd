package org.wayout.planning.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.network.Site;
import org.wayout.builder.network.Way;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Bottleneck;
import org.wayout.planning.result.Place;
import org.wayout.solver.answer.Plan;
import org.wayout.solver.answer.Studies;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Widening;

/**
 * Offers each door, stair and corridor to the solver for widening, and describes those it picks.
 */
public final class Bottlenecks {
  /** Fewer than this round to nobody. */
  private static final double LEAST_QUEUE = 0.5;

  private final Problem problem;
  private final Map<Integer, Way> ways;
  private final List<List<Integer>> arcsByElement;

  public Bottlenecks(Problem problem) {
    this.problem = problem;
    ways = problem.floor().ways();
    arcsByElement =
        List.copyOf(
            ways.keySet().stream()
                .collect(
                    Collectors.groupingBy(
                        arc -> way(arc).element(), LinkedHashMap::new, Collectors.toList()))
                .values());
  }

  public List<Widening> widenings() {
    Network network = problem.network();
    Map<Integer, Integer> outOfGate = new HashMap<>();
    for (int arc = 0; arc < network.arcs().size(); arc++) {
      int from = network.arcs().get(arc).from();
      if (problem.floor().sites().get(from).kind() == Site.Kind.GATE) {
        outOfGate.put(from, arc);
      }
    }
    List<Widening> widenings = new ArrayList<>();
    for (List<Integer> arcs : arcsByElement) {
      Map<Integer, Double> capacities = new HashMap<>();
      for (int first : arcs) {
        double wider = problem.floor().capacity(way(first).widerFlow());
        for (Integer arc = first; arc != null; arc = outOfGate.get(network.arcs().get(arc).to())) {
          capacities.merge(arc, Math.max(wider, network.arcs().get(arc).capacity()), Math::max);
        }
      }
      widenings.add(new Widening(capacities));
    }
    return widenings;
  }

  /** Those at which someone waits, each in the plan that loads it more. */
  public List<Bottleneck> describe(Studies studies) {
    List<Bottleneck> necks = new ArrayList<>();
    for (Studies.Bottleneck found : studies.bottlenecks()) {
      List<Integer> arcs = arcsByElement.get(found.widening());
      Stream.of(studies.robust(), studies.nominal())
          .filter(plan -> peakQueue(plan, arcs) >= LEAST_QUEUE)
          .max(Comparator.comparingInt(plan -> plan.peopleOn(arcs)))
          .ifPresent(plan -> necks.add(describe(found, arcs, plan)));
    }
    return necks;
  }

  private Bottleneck describe(Studies.Bottleneck found, List<Integer> arcs, Plan plan) {
    int tightest =
        Collections.max(
            arcs, Comparator.comparingDouble(arc -> plan.peopleByArc().get(arc) / way(arc).flow()));
    Way way = way(tightest);
    String storey = problem.floor().egress().floor().storeyOf(way.from().region());
    return new Bottleneck(
        new Place(way.element(), problem.label(way.element()), storey, way.position()),
        kind(way.portal()),
        way.clearWidth(),
        plan.peopleOn(arcs),
        Math.round(peakQueue(plan, arcs)),
        Way.WIDENING,
        found.peopleGained(),
        problem.seconds(found.stepsSaved()));
  }

  private double peakQueue(Plan plan, List<Integer> arcs) {
    return arcs.stream()
        .filter(arc -> plan.peopleByArc().get(arc) > 0)
        .map(arc -> problem.network().arcs().get(arc).from())
        .mapToDouble(node -> plan.crowding().queue(node, plan.crowding().peakStep(node)))
        .max()
        .orElse(0);
  }

  private static Bottleneck.Kind kind(@Nullable Portal portal) {
    if (portal == null) {
      return Bottleneck.Kind.CORRIDOR;
    }
    return switch (portal.kind()) {
      case STAIR -> Bottleneck.Kind.STAIR;
      case RAMP -> Bottleneck.Kind.RAMP;
      case DOOR -> portal.exit() ? Bottleneck.Kind.EXIT : Bottleneck.Kind.DOOR;
      case OPENING, OPEN_EDGE -> portal.exit() ? Bottleneck.Kind.EXIT : Bottleneck.Kind.OPENING;
    };
  }

  private Way way(int arc) {
    return Objects.requireNonNull(ways.get(arc));
  }
}
