package org.wayout.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wayout.solver.answer.Shortage;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Network;

class ShortageTest {
  /** Nodes: a 0, exit 1, b 2. Each door can be entered in ten steps. */
  private static final Network WINGS =
      TestNetworks.parse(
          10,
          """
          a: people 30
          a -> exit: steps 1, flow 5
          b: people 25
          b -> exit: steps 1, flow 5
          """);

  @Test
  void eachWingHasItsOwnBarrier() {
    Shortage shortage = Solver.shortage(WINGS, new double[] {1, 2}, Control.NONE);

    assertThat(shortage.people()).isCloseTo(25, within(1e-9));
    assertThat(shortage.barriers())
        .containsExactly(
            new Shortage.Barrier(20, Map.of(0, 10), Set.of(0)),
            new Shortage.Barrier(5, Map.of(1, 10), Set.of(2)));
  }

  @Test
  void aShutArcLiesInTheCut() {
    assertThat(Solver.shortage(WINGS, new double[] {3, 0}, Control.NONE).barriers())
        .containsExactly(new Shortage.Barrier(25, Map.of(1, 10), Set.of(2)));
  }

  @Test
  void nothingHoldsBackThoseWhoGetOut() {
    assertThat(Solver.shortage(WINGS, new double[] {3, 2.5}, Control.NONE).barriers()).isEmpty();
  }
}
