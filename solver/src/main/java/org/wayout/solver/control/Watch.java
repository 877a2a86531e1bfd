package org.wayout.solver.control;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.LongSupplier;

/** A {@link Control} with its clock running. */
public final class Watch {
  private final Control control;
  private final LongSupplier nanoClock;
  private final long startNanos;
  private final double limitSeconds;

  public Watch(Control control) {
    this(control, System::nanoTime);
  }

  public Watch(Control control, LongSupplier nanoClock) {
    this.control = control;
    this.nanoClock = nanoClock;
    startNanos = nanoClock.getAsLong();
    Duration limit = control.timeLimit();
    limitSeconds =
        limit == null ? Double.POSITIVE_INFINITY : limit.getSeconds() + limit.getNano() / 1e9;
  }

  private Watch(Watch running, Control control, double limitSeconds) {
    this.control = control;
    nanoClock = running.nanoClock;
    startNanos = running.startNanos;
    this.limitSeconds = limitSeconds;
  }

  /** For work that has no use until it is finished. It can still be cancelled. */
  public Watch unlimited() {
    return new Watch(this, control, Double.POSITIVE_INFINITY);
  }

  /** For solves that serve a larger one, whose rounds are of no interest. */
  public Watch quiet() {
    return new Watch(this, control.withProgress(Control.NONE.progress()), limitSeconds);
  }

  public double seconds() {
    return (nanoClock.getAsLong() - startNanos) / 1e9;
  }

  public double secondsLeft() {
    return limitSeconds - seconds();
  }

  public boolean limited() {
    return limitSeconds < Double.POSITIVE_INFINITY;
  }

  /** Whether time is up. Throws if the caller has cancelled. */
  public boolean expired() {
    checkCancelled();
    return secondsLeft() <= 0;
  }

  public void checkCancelled() {
    if (control.isCancelled()) {
      throw new CancellationException("The solve was cancelled.");
    }
  }

  public void report(String line) {
    control.progress().accept(line);
  }
}
