package org.wayout.plugin.output;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Work on a thread of its own. Unlike a task of the common pool, it may wait for other such work,
 * and leaves the pool free for the parallel streams within it.
 */
public final class Background<T> {
  private final CompletableFuture<T> result;

  /** Starts the work. */
  public Background(Supplier<T> work) {
    result =
        CompletableFuture.supplyAsync(
            work,
            task -> {
              Thread thread = new Thread(task, "wayout-background");
              thread.setDaemon(true);
              thread.start();
            });
  }

  /** Waits until the work has ended, well or not. */
  void await() {
    result.exceptionally(failure -> null).join();
  }

  /** Waits for the result, or throws what the work threw. */
  public T get() {
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
