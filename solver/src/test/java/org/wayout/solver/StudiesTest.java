package org.wayout.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayout.solver.answer.LastOut;
import org.wayout.solver.answer.Quickest;
import org.wayout.solver.answer.Studies;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Loss;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Variants;
import org.wayout.solver.network.Widening;

class StudiesTest {
  /** Nodes: a 0, b 1, c 2, lobby 3, exit 4. Arcs 0 to 2 lead into the lobby, and 3 out of it. */
  private static final Network LOBBY =
      TestNetworks.parse(
          60,
          """
          a: people 30
          b: people 30
          c: people 30
          lobby: gamma 1
          a -> lobby: steps 1, flow 2
          b -> lobby: steps 1, flow 2
          c -> lobby: steps 1, flow 2
          lobby -> exit: steps 2, flow 1
          """);

  private static List<Widening> eachArcWider(Network network) {
    return IntStream.range(0, network.arcs().size())
        .mapToObj(a -> new Widening(Map.of(a, network.arcs().get(a).capacity() + 0.5)))
        .toList();
  }

  @Test
  void theLobbyIsStudiedAsWorkedByHand() {
    Studies studies = Solver.study(LOBBY, eachArcWider(LOBBY), null, Control.NONE);

    assertThat(studies.clearance().steps()).isEqualTo(92);
    assertThat(studies.horizons())
        .extracting(Studies.ByHorizon::steps)
        .containsExactly(20, 40, 60, 80, 100, 120);
    assertThat(studies.horizons().get(2))
        .isEqualTo(new Studies.ByHorizon(60, 0, 58, 58, Map.of(4, 58.0)));
    assertThat(studies.budgets())
        .extracting(Studies.ByBudget::constant)
        .containsExactly(58.0, 58.0, 30.0, 0.0);
    assertThat(studies.bottlenecks()).containsExactly(new Studies.Bottleneck(3, 89, 2, 30));
    assertThat(studies.quickest())
        .isEqualTo(new Quickest(OptionalInt.empty(), List.of(), List.of(0, 1, 2), List.of(3)));
  }

  @Test
  void aJunctionPassesOnOnlyWhatIsSureToArrive() {
    Studies studies = Solver.study(LOBBY.withHorizon(100), List.of(), null, Control.NONE);

    assertThat(studies.junctions())
        .singleElement()
        .extracting("node", "inbound", "outbound")
        .containsExactly(3, 90.0, 60.0);
  }

  @Test
  void theNearestExitIsSlowerThanSharingBoth() {
    Network hall =
        TestNetworks.parse(
            20, "hall: people 20\nhall -> exit1: steps 1, flow 2\nhall -> exit2: steps 3, flow 2");

    assertThat(Solver.clearance(hall, Control.NONE).steps()).isEqualTo(6);
    assertThat(Solver.nearestExitClearance(hall, Control.NONE).steps()).isEqualTo(10);
  }

  @Test
  void aSweepLosesEachPartInTurn() {
    List<Loss> losses =
        List.of(
            new Loss(Set.of(), Set.of()),
            new Loss(Set.of(1), Set.of()),
            new Loss(Set.of(), Set.of(3)));
    List<LastOut> after = Solver.sweep(LOBBY, losses, Control.NONE);

    assertThat(after).extracting(LastOut::steps).containsExactly(92, 62, 0);
    assertThat(after).extracting(LastOut::trapped).containsExactly(0.0, 30.0, 90.0);
    assertThat(after.get(1).trappedNodes()).containsExactly(1);
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 200) / 2);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void solvesThatReuseWorkMatchFreshOnes(int seed) {
    Network network = TestNetworks.random(seed);
    List<Widening> widenings = eachArcWider(network);
    Studies studies = Solver.study(network, widenings, null, Control.NONE);

    assertThat(studies.proven()).isTrue();
    assertThat(studies.horizons()).hasSizeGreaterThanOrEqualTo(5);
    for (Studies.ByHorizon row : studies.horizons()) {
      assertOptimum(row.interdiction(), network.withHorizon(row.steps()), Mode.INTERDICTION);
      assertOptimum(row.robust(), network.withHorizon(row.steps()), Mode.ROBUST);
      assertOptimum(row.nominal(), network.withHorizon(row.steps()), Mode.NOMINAL);
      assertThat(row.robustByExit().values().stream().mapToDouble(people -> people).sum())
          .isCloseTo(row.robust(), within(1e-5));
    }
    Set<Integer> junctions =
        studies.junctions().stream().map(Studies.Junction::node).collect(Collectors.toSet());
    for (Studies.ByBudget row : studies.budgets()) {
      Network variant =
          Variants.withBudgets(
              network, v -> Budget.constant(junctions.contains(v) ? row.budget() : 0));
      assertOptimum(row.constant(), variant, Mode.ROBUST);
      assertThat(row.rising()).isGreaterThan(row.constant() - 1e-6);
    }
    for (Studies.Bottleneck bottleneck : studies.bottlenecks()) {
      Network wider = widenings.get(bottleneck.widening()).applyTo(network);
      assertOptimum(studies.robust().guaranteed() + bottleneck.peopleGained(), wider, Mode.ROBUST);
    }
    assertThat(Solver.study(network, widenings, null, Control.NONE))
        .usingRecursiveComparison()
        .isEqualTo(studies);
  }

  private static void assertOptimum(double people, Network network, Mode mode) {
    assertThat(people)
        .isCloseTo(Solver.solve(network, mode, Control.NONE).evacuated(), within(1e-6));
  }
}
