package org.wayout.solver.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class WorkersTest {
  /** As when a host plans in a parallel stream, and the signed plan uses one too. */
  @Test
  void aPoolsOnlyThreadMayWaitForWorkThatNeedsThatPool() throws Exception {
    ForkJoinPool pool = new ForkJoinPool(1);
    try {
      Future<String> answer =
          pool.submit(
              () -> {
                FutureTask<String> work = new FutureTask<>(() -> "done");
                pool.execute(work);
                return Workers.await(work);
              });

      assertThat(answer.get(1, TimeUnit.MINUTES)).isEqualTo("done");
    } finally {
      pool.shutdownNow();
    }
  }
}
