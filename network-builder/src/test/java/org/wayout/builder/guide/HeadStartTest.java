package org.wayout.builder.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.solver.control.Control;

class HeadStartTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void theWorkIsDoneOnceHoweverOftenItIsBegun(int times) {
    AtomicInteger runs = new AtomicInteger();
    try (HeadStart<Integer> work = new HeadStart<>(own -> runs.incrementAndGet(), Control.NONE)) {
      for (int i = 0; i < times; i++) {
        work.begin();
      }

      assertThat(work.get()).isEqualTo(1);
    }
    assertThat(runs).hasValue(1);
  }

  @Test
  void closingCancelsWorkThatHasBegun() {
    CompletableFuture<Control> given = new CompletableFuture<>();
    try (HeadStart<Boolean> work = new HeadStart<>(given::complete, Control.NONE)) {
      work.begin();

      assertThat(given.join().isCancelled()).isFalse();
    }
    assertThat(given.join().isCancelled()).isTrue();
  }
}
