package org.wayout.benchmark;

import java.util.ArrayList;
import java.util.List;

/** The targets that a run has tested. A figure that is NaN misses its target. */
final class Targets {
  /** One row of the table. */
  static final class Target {
    private final String name;
    private final String wanted;
    private final String measured;
    private final boolean met;
    private String source = "";

    private Target(String name, String wanted, String measured, boolean met) {
      this.name = name;
      this.wanted = wanted;
      this.measured = measured;
      this.met = met;
    }

    /** Shows the figures that the measure comes from. */
    void from(String figures) {
      source = figures;
    }
  }

  private final List<Target> tested = new ArrayList<>();

  /** The largest. NaN if any run failed, or if there was none. */
  static double worst(List<Double> figures) {
    return figures.stream().reduce(Math::max).orElse(Double.NaN);
  }

  Target atMost(String name, double limit, double measured, String format) {
    String wanted = "at most " + MarkdownTable.text(format, limit);
    return add(new Target(name, wanted, figure(measured, format), measured <= limit));
  }

  Target atLeast(String name, double limit, double measured, String format) {
    String wanted = "at least " + MarkdownTable.text(format, limit);
    return add(new Target(name, wanted, figure(measured, format), measured >= limit));
  }

  Target holds(String name, boolean measured) {
    return add(new Target(name, "yes", measured ? "yes" : "no", measured));
  }

  private static String figure(double measured, String format) {
    return Double.isNaN(measured) ? "none" : MarkdownTable.text(format, measured);
  }

  private Target add(Target target) {
    tested.add(target);
    return target;
  }

  /** Prints them all, and tells whether all were met. */
  boolean print() {
    MarkdownTable table =
        new MarkdownTable("Targets", "target", "wanted", "measured", "result", "from");
    tested.forEach(
        it -> table.row(it.name, it.wanted, it.measured, it.met ? "met" : "MISSED", it.source));
    return tested.stream().allMatch(it -> it.met);
  }
}
