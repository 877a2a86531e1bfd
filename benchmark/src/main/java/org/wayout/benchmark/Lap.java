package org.wayout.benchmark;

import java.util.List;

/**
 * One general solver's go at a network.
 *
 * @param seconds its solve; the limit if it was stopped there; NaN if it failed
 * @param optimum NaN unless it finished
 */
record Lap(double seconds, double optimum) {
  boolean finished() {
    return !Double.isNaN(optimum);
  }

  /** No solver of these is faster. NaN if one failed, since that might have been the best. */
  static double best(List<Lap> laps) {
    return laps.stream().map(Lap::seconds).reduce(Math::min).orElse(Double.NaN);
  }

  /** The furthest that a finished one lies from an optimum. NaN if none finished. */
  static double difference(List<Lap> laps, double optimum) {
    return Targets.worst(
        laps.stream().filter(Lap::finished).map(lap -> Math.abs(lap.optimum - optimum)).toList());
  }

  String time() {
    return (finished() || Double.isNaN(seconds) ? "" : "over ") + MarkdownTable.seconds(seconds);
  }
}
