package org.wayout.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.wayout.solver.answer.Flow;
import org.wayout.solver.answer.Itinerary;
import org.wayout.solver.answer.Solution;
import org.wayout.solver.answer.Studies;
import org.wayout.solver.control.Control;
import org.wayout.solver.control.TooLargeException;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.expansion.Memory;
import org.wayout.solver.master.Aggregation;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.replay.Replay;

class ControlTest {
  /** It takes several rounds to find that 25 of the 70 are guaranteed. */
  private static final Network UNEVEN =
      TestNetworks.parse(
          30,
          """
          a: people 45
          b: people 20
          c: people 5
          lobby: gamma 1
          a -> lobby: steps 2, flow 3
          b -> lobby: steps 9, flow 1
          c -> lobby: steps 2, flow 1
          lobby -> exit: steps 3, flow 3
          """);

  @Test
  void outOfTimeTheGuaranteeHoldsAndTheBoundSaysWhatIsUnknown() {
    Control noTime = Control.NONE.withTimeLimit(Duration.ZERO);
    double optimum = new TextbookLp(UNEVEN, Mode.ROBUST).optimum();
    Solution solution = Solver.solve(UNEVEN, Mode.ROBUST, noTime);
    Studies studies = Solver.study(UNEVEN, List.of(), null, noTime);

    assertThat(solution.proven()).isFalse();
    assertThat(optimum).isBetween(solution.evacuated(), solution.upperBound());
    assertThat(studies.proven()).isFalse();
    assertThat(optimum).isBetween(studies.robust().guaranteed(), studies.robust().upperBound());
    assertThat(studies.robust().shortfall().unproven()).isPositive();
    assertThat(studies.robust().routes().stream().mapToInt(Itinerary::people).sum()).isEqualTo(70);
  }

  @Test
  void aSearchStoppedAtAnyPointReturnsAReplayedFlowAndATrueBound() {
    for (int seed = 0; seed < 40; seed++) {
      Network network = seed == 0 ? UNEVEN : TestNetworks.random(seed);
      double optimum = Solver.solve(network, Mode.ROBUST, Control.NONE).evacuated();
      for (int ticks = 0; ticks < 60; ticks++) {
        AtomicLong clock = new AtomicLong();
        Control control = Control.NONE.withTimeLimit(Duration.ofHours(ticks));
        Watch watch = new Watch(control, () -> clock.addAndGet(Duration.ofHours(1).toNanos()));
        Graph graph = new Graph(network, Mode.ROBUST);
        Solution found = new Aggregation(graph, network.horizonSteps(), watch).solve().solution();

        assertThat(optimum).isBetween(found.evacuated() - 1e-6, found.upperBound() + 1e-6);
      }
    }
  }

  @Test
  void aHostCanCancelInTheMiddle() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Control control =
        Control.NONE.withCancelled(cancelled::get).withProgress(line -> cancelled.set(true));

    assertThatThrownBy(() -> Solver.study(UNEVEN, List.of(), null, control))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> Solver.solve(UNEVEN, Mode.ROBUST, control))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> Solver.clearance(UNEVEN, control))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void whatDoesNotFitIsRefusedWithAStepThatDoes() {
    Graph graph = new Graph(UNEVEN, Mode.ROBUST);
    long heap = 64 << 20;
    TooLargeException refusal =
        catchThrowableOfType(
            TooLargeException.class, () -> Memory.require(graph, 1_000_000, 1, heap));

    assertThat(refusal).hasMessageContaining("Use a step of 7 s or more");
    assertThatCode(
            () -> Memory.require(graph, (long) (1_000_000 / refusal.stepSecondsThatFit()), 1, heap))
        .doesNotThrowAnyException();
    assertThatThrownBy(
            () -> Solver.solve(UNEVEN.withHorizon(Integer.MAX_VALUE), Mode.ROBUST, Control.NONE))
        .isInstanceOf(TooLargeException.class);
  }

  @Test
  void aWalkLongerThanAnyHorizonIsLateAndNotAFault() {
    Network far =
        TestNetworks.parse(
            5,
            "a: people 3\n"
                + "b: people 2\n"
                + "a -> b: steps 2000000000, flow 1\n"
                + "b -> exit: steps 1, flow 1\n"
                + "b -> exit: steps 2000000000, flow 1");

    assertThat(Solver.solve(far, Mode.ROBUST, Control.NONE).evacuated()).isEqualTo(2);
    assertThatThrownBy(() -> Solver.clearance(far, Control.NONE))
        .isInstanceOf(TooLargeException.class);
  }

  @Test
  void theReplayRefusesWhatTheNetworkCannotCarry() {
    assertThatThrownBy(() -> new Replay(UNEVEN, List.of(new Flow(1, 0, 1.5)), true))
        .hasMessageContaining("does not allow");
    assertThatThrownBy(
            () ->
                new Replay(UNEVEN, List.of(new Flow(0, 0, 3), new Flow(3, 2, 3)), true).confirm(3))
        .hasMessageContaining("got 0.0 people out");
  }
}
