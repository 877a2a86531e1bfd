package org.wayout.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayout.solver.answer.Clearance;
import org.wayout.solver.answer.Itinerary;
import org.wayout.solver.answer.LastOut;
import org.wayout.solver.answer.Plan;
import org.wayout.solver.answer.Solution;
import org.wayout.solver.answer.Studies;
import org.wayout.solver.control.Control;
import org.wayout.solver.control.Watch;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Loss;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Widening;
import org.wayout.solver.routing.Carefree;
import org.wayout.solver.routing.Router;

/** The solver works on 64 steps at a time. These flows cross from one such word to the next. */
class LongHorizonsTest {
  private static final double NOISE = 1e-6;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aFlowKeptWhileWaysWidenClearsAsOneFoundAfresh(int seed) {
    Random random = new Random(seed);
    for (Network network : List.of(TestNetworks.stretched(seed), TestNetworks.random(seed))) {
      Carefree before = Solver.carefree(network, Control.NONE);
      Map<Integer, Double> capacities = new HashMap<>();
      // Each round changes one arc more, and the last narrows it.
      for (double factor : new double[] {1.1, 2, 1.5, 5, 0.5}) {
        int arc = random.nextInt(network.arcs().size());
        capacities.put(arc, factor * network.arcs().get(arc).capacity());
        Network changed = new Widening(capacities).applyTo(network);

        assertThat(before.lastOutOf(changed, new Watch(Control.NONE)))
            .isEqualTo(Solver.lastOut(changed, Control.NONE));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyWayToTheNominalOptimumMatchesAPlainMaximumFlow(int seed) {
    Network network = TestNetworks.stretched(seed);
    double optimum = new PlainFlow(network).optimum();
    Clearance clearance = Solver.clearance(network, Control.NONE);
    Clearance walked = Solver.carefree(network, Control.NONE).clearance();

    assertThat(Solver.solve(network, Mode.NOMINAL, Control.NONE).evacuated())
        .isCloseTo(optimum, within(NOISE));
    assertThat(clearance.outBy(network.horizonSteps())).isCloseTo(optimum, within(NOISE));
    assertThat(walked.outBy(network.horizonSteps())).isCloseTo(optimum, within(NOISE));
    assertThat(Solver.lastOut(network, Control.NONE).steps())
        .isEqualTo(clearance.steps())
        .isEqualTo(walked.steps());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSweepWithoutTheRoomsMatchesTheWholeNetwork(int seed) {
    Network hall = seed % 2 == 0 ? TestNetworks.stretched(seed) : TestNetworks.random(seed);
    Network network = withRooms(hall, new Random(seed));
    List<Loss> losses =
        List.of(
            new Loss(Set.of(), Set.of()),
            new Loss(Set.of(seed % hall.arcs().size()), Set.of()),
            new Loss(Set.of(network.arcs().size() - 1), Set.of(seed % hall.nodes().size())));

    assertThat(Solver.sweep(network, losses, Control.NONE))
        .isEqualTo(
            losses.stream()
                .map(loss -> Solver.clearance(loss.applyTo(network), Control.NONE))
                .map(whole -> new LastOut(whole.steps(), whole.trapped(), whole.trappedNodes()))
                .toList());
  }

  /** With rooms of two cells, each behind a narrow door. */
  private static Network withRooms(Network hall, Random random) {
    List<Network.Node> nodes = new ArrayList<>(hall.nodes());
    List<Network.Arc> arcs = new ArrayList<>(hall.arcs());
    for (int room = 0; room < 6; room++) {
      int far = nodes.size();
      for (int cell = 0; cell < 2; cell++) {
        nodes.add(
            new Network.Node(
                "cell" + nodes.size(), random.nextInt(40), 0, false, false, Budget.NONE));
      }
      arcs.add(new Network.Arc(far, far + 1, random.nextInt(70), 1.5, true));
      arcs.add(new Network.Arc(far + 1, far, 1, 1.5, true));
      arcs.add(
          new Network.Arc(
              far + 1,
              random.nextInt(far),
              random.nextInt(3),
              0.4 + 3 * random.nextDouble(),
              true));
    }
    return hall.withNodes(nodes).withArcs(arcs);
  }

  /** A solve is replayed, and is proven by a linear program. Neither depends on the searches. */
  @ParameterizedTest
  @MethodSource("seeds")
  void plansAndStudiesReachTheProvenGuaranteeWithEveryoneRouted(int seed) {
    Network network = TestNetworks.stretched(seed);
    Solution solution = Solver.solve(network, Mode.ROBUST, Control.NONE);
    Studies studies = Solver.study(network, List.of(), null, Control.NONE);
    Plan hasty = new Router(network, Mode.ROBUST, 0, new Watch(Control.NONE)).plan();

    assertThat(solution.proven()).isTrue();
    for (Plan plan : List.of(studies.robust(), hasty)) {
      assertThat(plan.guaranteed()).isCloseTo(solution.evacuated(), within(NOISE));
      assertThat(
              plan.routes().stream().mapToInt(Itinerary::people).sum()
                  + studies.clearance().trapped())
          .isEqualTo(network.occupants());
    }
    for (Studies.ByHorizon row : studies.horizons().subList(0, 2)) {
      assertThat(row.robust())
          .isCloseTo(
              Solver.solve(network.withHorizon(row.steps()), Mode.ROBUST, Control.NONE).evacuated(),
              within(NOISE));
    }
  }
}
