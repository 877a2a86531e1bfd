package org.wayout.benchmark;

import java.util.ArrayList;
import java.util.List;

/** The targets that a run has tested. A figure that is NaN misses its target. */
final class Targets {
  private record Target(String name, String wanted, String measured, boolean met) {}

  private final List<Target> tested = new ArrayList<>();

  void atMost(String name, double limit, double measured, String format) {
    String wanted = "at most " + MarkdownTable.text(format, limit);
    tested.add(new Target(name, wanted, MarkdownTable.text(format, measured), measured <= limit));
  }

  void atLeast(String name, double limit, double measured, String format) {
    String wanted = "at least " + MarkdownTable.text(format, limit);
    tested.add(new Target(name, wanted, MarkdownTable.text(format, measured), measured >= limit));
  }

  void holds(String name, boolean measured) {
    tested.add(new Target(name, "yes", measured ? "yes" : "no", measured));
  }

  /** Prints them all, and tells whether all were met. */
  boolean print() {
    MarkdownTable table = new MarkdownTable("Targets", "target", "wanted", "measured", "result");
    tested.forEach(
        it -> table.row(it.name(), it.wanted(), it.measured(), it.met() ? "met" : "MISSED"));
    return tested.stream().allMatch(Target::met);
  }
}
