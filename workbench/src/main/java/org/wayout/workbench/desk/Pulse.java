package org.wayout.workbench.desk;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Counts the changes to what the page shows, and lets its requests wait for the next. */
public final class Pulse {
  private long count;
  private boolean stopped;

  /** Tells of a change. Returns a number that was never given before. */
  public synchronized long beat() {
    notifyAll();
    return ++count;
  }

  /** From now on nobody waits, so that the server can end at once. */
  public synchronized void stop() {
    stopped = true;
    notifyAll();
  }

  public synchronized long count() {
    return count;
  }

  /** Returns once the count is no longer this one, or the time is up. */
  public synchronized void awaitOtherThan(long seen, Duration longest) throws InterruptedException {
    long end = System.nanoTime() + longest.toNanos();
    while (count == seen && !stopped && end - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
  }
}
