package org.wayout.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayout.solver.answer.Clearance;
import org.wayout.solver.answer.Itinerary;
import org.wayout.solver.answer.LastOut;
import org.wayout.solver.answer.Plan;
import org.wayout.solver.answer.Quickest;
import org.wayout.solver.answer.Shortfall;
import org.wayout.solver.answer.Solution;
import org.wayout.solver.control.Control;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.master.Aggregation;
import org.wayout.solver.master.Polish;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.replay.Replay;
import org.wayout.solver.routing.Router;

/** Seeded random networks. -Dseeds=5000 runs more. */
class PropertiesTest {
  private static final double NOISE = 1e-6;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 200));
  }

  private static double optimum(Network network, Mode mode) {
    return Solver.solve(network, mode, Control.NONE).evacuated();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyModelMatchesTheTextbook(int seed) {
    Network network = TestNetworks.random(seed);
    for (Mode mode : Mode.values()) {
      Solution solution = Solver.solve(network, mode, Control.NONE);

      assertThat(solution.proven()).isTrue();
      assertThat(solution.evacuated())
          .isCloseTo(new TextbookLp(network, mode).optimum(), within(NOISE));
      assertThat(
              new Replay(network, solution.flows(), mode == Mode.ROBUST)
                  .arrivals()
                  .get(network.horizonSteps()))
          .isCloseTo(solution.evacuated(), within(NOISE));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void modelsAreOrderedAndMoreTimeOrWidthNeverHurts(int seed) {
    Network network = TestNetworks.random(seed);
    double robust = optimum(network, Mode.ROBUST);
    List<Network.Arc> wider = new ArrayList<>(network.arcs());
    wider.replaceAll(arc -> arc.withCapacity(arc.capacity() + arc.from() % 2));

    assertThat(robust)
        .isBetween(
            optimum(network, Mode.INTERDICTION) - NOISE, optimum(network, Mode.NOMINAL) + NOISE)
        .isLessThan(optimum(network.withHorizon(network.horizonSteps() + 3), Mode.ROBUST) + NOISE)
        .isLessThan(optimum(network.withArcs(wider), Mode.ROBUST) + NOISE);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theQuickestHorizonIsTheFirstThatGetsEveryoneOut(int seed) {
    Network network = TestNetworks.random(seed);
    for (Mode mode : Mode.values()) {
      Quickest quickest = Solver.quickest(network, mode, Control.NONE);
      int steps = quickest.steps().orElse(300);
      double everyone = network.occupants() - NOISE;

      assertThat(optimum(network.withHorizon(steps), mode) > everyone)
          .isEqualTo(quickest.steps().isPresent());
      assertThat(quickest.trappedNodes().isEmpty() && quickest.exposedNodes().isEmpty())
          .isEqualTo(quickest.steps().isPresent());
      if (steps > 0) {
        assertThat(optimum(network.withHorizon(steps - 1), mode)).isLessThan(everyone);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theRobustPlanHasTheGreatestGuaranteeAndThenTheLeastExposure(int seed) {
    Network network = TestNetworks.random(seed);
    double optimum = optimum(network, Mode.ROBUST);
    Watch watch = new Watch(Control.NONE);
    Aggregation search =
        new Aggregation(new Graph(network, Mode.ROBUST), network.horizonSteps(), watch);

    assertThat(Polish.of(search.solve(), watch).exposure())
        .isCloseTo(new TextbookLp(network, Mode.ROBUST).leastExposure(optimum), within(1e-4));
    assertThat(TestNetworks.plan(network, Mode.ROBUST).worstCase())
        .isCloseTo(optimum, within(NOISE));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyoneHasAWholeRouteOrIsTrapped(int seed) {
    Network network = TestNetworks.random(seed);
    for (Mode mode : List.of(Mode.ROBUST, Mode.NOMINAL)) {
      Plan plan = TestNetworks.plan(network, mode);
      double[] people = new double[network.nodes().size()];
      for (Itinerary route : plan.routes()) {
        people[route.origin()] += route.people();
        assertSimpleWalk(network, route);
      }
      for (int v = 0; v < people.length; v++) {
        assertThat(people[v])
            .isEqualTo(plan.trappedNodes().contains(v) ? 0 : network.nodes().get(v).occupants());
      }
      Shortfall missing = plan.shortfall();
      double collapse = missing.junctions().stream().mapToDouble(Shortfall.Cost::people).sum();

      assertThat(plan.guaranteed()).isCloseTo(optimum(network, mode), within(NOISE));
      assertThat(plan.guaranteed() + missing.trapped() + missing.deadline() + collapse)
          .isCloseTo(network.occupants(), within(1e-5));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theNominalPlanIsAheadAtEveryStep(int seed) {
    Network network = TestNetworks.random(seed);
    Plan plan = TestNetworks.plan(network, Mode.NOMINAL);
    Clearance clearance = Solver.clearance(network, Control.NONE);
    LastOut nearest = Solver.nearestExitClearance(network, Control.NONE);

    assertThat(plan.lastArrivalStep())
        .isEqualTo(clearance.steps())
        .isEqualTo(Solver.lastOut(network, Control.NONE).steps())
        .isLessThanOrEqualTo(nearest.steps());
    assertThat(nearest.trapped()).isEqualTo(clearance.trapped());
    for (int step = 0; step <= clearance.steps(); step++) {
      assertThat(plan.arrivals().get(step)).isCloseTo(clearance.outBy(step), within(NOISE));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPlanTooLargeForShortestWalksGetsTheSamePeopleOut(int seed) {
    Network network = TestNetworks.random(seed);
    for (Mode mode : List.of(Mode.ROBUST, Mode.NOMINAL)) {
      Plan careful = TestNetworks.plan(network, mode);
      Plan hasty = new Router(network, mode, 10 * (seed % 4), new Watch(Control.NONE)).plan();

      assertThat(hasty.guaranteed()).isCloseTo(careful.guaranteed(), within(NOISE));
      assertThat(hasty.routes().stream().mapToInt(Itinerary::people).sum())
          .isEqualTo(careful.routes().stream().mapToInt(Itinerary::people).sum());
      hasty.routes().forEach(route -> assertSimpleWalk(network, route));
      for (int step = 0; mode == Mode.NOMINAL && step <= careful.lastArrivalStep(); step++) {
        assertThat(hasty.arrivals().get(step))
            .isCloseTo(careful.arrivals().get(step), within(NOISE));
      }
    }
  }

  private static void assertSimpleWalk(Network network, Itinerary route) {
    List<Integer> nodes = new ArrayList<>(List.of(route.origin()));
    for (int arc : route.arcs()) {
      assertThat(network.arcs().get(arc).from()).isEqualTo(nodes.get(nodes.size() - 1));
      nodes.add(network.arcs().get(arc).to());
    }
    assertThat(nodes).doesNotHaveDuplicates().endsWith(route.exit());
    assertThat(network.nodes().get(route.exit()).exit()).isTrue();
  }
}
