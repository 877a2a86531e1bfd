package org.wayout.solver.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Network;

class WorkersTest {
  private static final Network TINY =
      new Network(
          1, 1, List.of(new Network.Node("exit", 0, 0, true, false, Budget.NONE)), List.of());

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

  @Test
  void anOfferedTaskGoesBeforeThoseThatWait() {
    int cores = Runtime.getRuntime().availableProcessors();

    Semaphore free = new Semaphore(0);
    List<String> order = new CopyOnWriteArrayList<>();
    try (Workers workers = new Workers(TINY)) {
      for (int i = 0; i < cores; i++) {
        workers.start(
            () -> {
              free.acquireUninterruptibly();
              return true;
            });
      }
      Supplier<Boolean> waiting = workers.start(() -> order.add("started"));
      workers.offer(() -> order.add("offered"));

      free.release();
      waiting.get();
      free.release(cores);
    }

    assertThat(order).containsExactly("offered", "started");
  }

  @Test
  @Timeout(60)
  void whoWaitsForAnOfferedTaskTakesOnQueuedOnes() {
    int cores = Runtime.getRuntime().availableProcessors();
    Semaphore free = new Semaphore(0);
    Supplier<Boolean> blocked =
        () -> {
          free.acquireUninterruptibly();
          return true;
        };
    CompletableFuture<Boolean> begun = new CompletableFuture<>();
    try (Workers workers = new Workers(TINY)) {
      for (int i = 0; i < cores; i++) {
        workers.start(blocked);
      }
      Supplier<Boolean> offered = workers.offer(() -> begun.complete(true) && blocked.get());
      Supplier<Thread> queued =
          workers.start(
              () -> {
                free.release(cores);
                return Thread.currentThread();
              });
      free.release();
      begun.join();

      assertThat(offered.get()).isTrue();
      assertThat(queued.get()).isSameAs(Thread.currentThread());
    }
  }
}
