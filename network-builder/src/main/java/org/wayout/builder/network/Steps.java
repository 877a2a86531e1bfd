package org.wayout.builder.network;

import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.solver.network.Budget;

/**
 * Turns times into whole steps, so that every flow in steps can be walked in true time.
 *
 * <p>Each cell's clock runs late by what rounds its time to safety up to whole steps: step {@code
 * t} there is the span of one step from {@code t * seconds + lag}. A way takes the fewest steps
 * that bring nobody in before they could have walked it. On the quickest ways out the lags cancel,
 * so a route is rounded once and not at every way.
 *
 * @param seconds the length of a step
 */
record Steps(WalkTimes times, double seconds) {
  /** People pass an exit throughout a step, and count as out when it has ended. */
  static final int TO_PASS_EXIT = 1;

  private static final double NOISE = 1e-9;

  int of(Way way) {
    return covering(times.seconds(way) + lag(way.from()) - lag(way.to()));
  }

  /** The first step at a cell that begins no earlier than a time. */
  int firstFrom(double time, Cell cell) {
    return covering(time - lag(cell));
  }

  /** The people who pass in a step. The flow is cut to thousandths, to drop the noise of units. */
  double people(double perSecond) {
    return Math.round(Math.floor(perSecond * 1000 + 0.05) * seconds * 1000) / 1e6;
  }

  /** A budget at a cell, or outside. One that rises within a step has risen at its start. */
  Budget budget(NavigableMap<Double, Integer> fromSeconds, @Nullable Cell cell) {
    return new Budget(
        IntStream.rangeClosed(0, (int) Math.floor(fromSeconds.lastKey() / seconds + NOISE))
            .mapToObj(step -> fromSeconds.lowerEntry((step + 1 - 1e-6) * seconds + lag(cell)))
            .map(entry -> entry == null ? 0 : entry.getValue())
            .toList());
  }

  private double lag(@Nullable Cell cell) {
    double out = times.secondsOut(cell);
    return covering(out) * seconds - out;
  }

  private int covering(double time) {
    return (int) Math.max(0, Math.ceil(time / seconds - NOISE));
  }
}
