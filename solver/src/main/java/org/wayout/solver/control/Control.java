package org.wayout.solver.control;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a caller limits, stops and follows a solve. Both callbacks may be called from any thread.
 *
 * @param timeLimit after this the search for a better guarantee ends, and the best one found is
 *     returned with its bound; null for none
 * @param cancelled polled often; once true, the call ends with a {@link
 *     java.util.concurrent.CancellationException}, as it does when its thread is interrupted
 * @param progress receives short lines for people to read
 */
public record Control(
    @Nullable Duration timeLimit, BooleanSupplier cancelled, Consumer<String> progress) {
  public static final Control NONE = new Control(null, () -> false, line -> {});

  /** Whether the caller has cancelled, or this thread is interrupted. */
  public boolean isCancelled() {
    return cancelled.getAsBoolean() || Thread.currentThread().isInterrupted();
  }

  public Control withTimeLimit(@Nullable Duration limit) {
    return new Control(limit, cancelled, progress);
  }

  public Control withCancelled(BooleanSupplier test) {
    return new Control(timeLimit, test, progress);
  }

  public Control withProgress(Consumer<String> listener) {
    return new Control(timeLimit, cancelled, listener);
  }
}
