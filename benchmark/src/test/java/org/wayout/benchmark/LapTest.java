package org.wayout.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LapTest {
  private static final Lap STOPPED = new Lap(40, Double.NaN);
  private static final Lap FAILED = new Lap(Double.NaN, Double.NaN);

  @Test
  void theBestIsTheQuickestAndEveryFinishedOptimumCounts() {
    List<Lap> laps = List.of(new Lap(40, 100.5), STOPPED, new Lap(30, 100));

    assertThat(Lap.best(laps)).isEqualTo(30);
    assertThat(Lap.difference(laps, 100)).isEqualTo(0.5);
  }

  @Test
  void aStoppedPeerBoundsTheTimeAndConfirmsNoOptimum() {
    assertThat(STOPPED.time()).isEqualTo("over 40.0 s");
    assertThat(Lap.best(List.of(STOPPED))).isEqualTo(40);
    assertThat(Lap.difference(List.of(STOPPED), 100)).isNaN();
  }

  @Test
  void thereIsNoBestWhenAPeerFailed() {
    assertThat(FAILED.time()).isEqualTo("failed");
    assertThat(Lap.best(List.of(new Lap(30, 100), FAILED))).isNaN();
  }
}
