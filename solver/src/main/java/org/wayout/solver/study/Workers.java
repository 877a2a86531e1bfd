package org.wayout.solver.study;

import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.expansion.Memory;
import org.wayout.solver.flow.Sweeps;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;

/** Runs solves side by side: one for each core, or fewer if the heap would not hold them. */
public final class Workers implements AutoCloseable {
  /**
   * Room for a longer horizon, or for a flow that is kept as a seed. Few flows fill half of theirs.
   */
  private static final int COPIES_PER_WORKER = 2;

  private final BlockingDeque<Runnable> queue = new LinkedBlockingDeque<>();
  private final ExecutorService pool;
  private final boolean roomToSpare;

  public Workers(Network network) {
    Graph graph = new Graph(network, Mode.NOMINAL);
    long steps = Math.max(network.horizonSteps(), Sweeps.leastSteps(graph)) + 1L;
    long fit = Memory.layersThatFit(graph) / (COPIES_PER_WORKER * steps);
    int threads = (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), fit));
    roomToSpare = fit > threads;
    pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            queue,
            task -> {
              Thread thread = new Thread(task, "wayout-solver");
              thread.setDaemon(true);
              return thread;
            });
  }

  /**
   * Queues a task, which may wait only for those queued before it. The result waits for it and
   * rethrows.
   */
  public <T> Supplier<T> start(Supplier<T> task) {
    Future<T> future = pool.submit(task::get);
    return () -> await(future);
  }

  /**
   * Puts a task at the head of the queue, since the caller will soon wait for it. The caller does
   * it itself if no worker has begun it by then. Else it takes on queued tasks meanwhile, so none
   * of those may wait for the caller.
   */
  public <T> Supplier<T> offer(Supplier<T> task) {
    FutureTask<T> future = new FutureTask<>(task::get);
    queue.addFirst(future);
    return () -> {
      future.run();
      while (roomToSpare && !future.isDone() && !queue.isEmpty()) {
        Optional.ofNullable(queue.poll()).ifPresent(Runnable::run);
      }
      return await(future);
    };
  }

  /** Starts a task if the heap holds it beside another set of workers, and else puts it off. */
  public <T> Supplier<T> startIfRoom(Supplier<T> task) {
    return roomToSpare ? start(task) : task;
  }

  /** A caller in a fork-join pool gets a stand-in meanwhile, as the task may need that pool. */
  static <T> T await(Future<T> future) {
    try {
      ForkJoinPool.managedBlock(new Ending(future));
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The solve was cancelled.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private record Ending(Future<?> future) implements ForkJoinPool.ManagedBlocker {
    @Override
    public boolean block() throws InterruptedException {
      try {
        future.get();
      } catch (ExecutionException failed) {
        // The caller asks again, and rethrows.
      }
      return true;
    }

    @Override
    public boolean isReleasable() {
      return future.isDone();
    }
  }

  /** Stops whatever still runs after a failure. */
  @Override
  public void close() {
    pool.shutdownNow();
  }
}
