package org.wayout.builder.guide;

import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import org.wayout.solver.control.Control;

/**
 * Work that may begin on another core before it is known to be needed. Its result is the same
 * either way. For the use of one thread.
 */
final class HeadStart<T> implements AutoCloseable {
  private final ForkJoinTask<T> task;
  private volatile boolean closed;
  private boolean begun;

  HeadStart(Function<Control, T> work, Control control) {
    Control own = control.withCancelled(() -> closed || control.isCancelled());
    task = ForkJoinTask.adapt(() -> work.apply(own));
  }

  /** Does nothing after the first call. */
  void begin() {
    if (!begun) {
      begun = true;
      task.fork();
    }
  }

  T get() {
    return begun ? task.join() : task.invoke();
  }

  /** Cancels the work, if it still goes on. */
  @Override
  public void close() {
    closed = true;
    task.cancel(false);
  }
}
