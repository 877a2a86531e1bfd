package org.wayout.benchmark;

import java.util.Locale;

/** A Markdown table, printed row by row as the figures come in. */
final class MarkdownTable {
  MarkdownTable(String title, String... columns) {
    System.out.printf("%n### %s%n%n", title);
    row(columns);
    System.out.println("|" + "---|".repeat(columns.length));
  }

  void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  static String times(double ratio) {
    return Double.isNaN(ratio) ? "failed" : text(ratio < 10 ? "%.1f×" : "%.0f×", ratio);
  }

  /** Two times, as the source of a ratio. */
  static String quotient(double above, double below) {
    return seconds(above) + " ÷ " + seconds(below);
  }

  static String seconds(double seconds) {
    return Double.isNaN(seconds) ? "failed" : text(seconds < 10 ? "%.2f s" : "%.1f s", seconds);
  }
}
