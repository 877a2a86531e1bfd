package org.wayout.importer.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Collects issues from any thread, and lists them in a fixed order. */
public final class Issues {
  private final Set<Issue> found = ConcurrentHashMap.newKeySet();

  public void error(
      String code, String message, String remedy, @Nullable Point3 position, String... elements) {
    found.add(new Issue(Issue.Severity.ERROR, code, message, remedy, List.of(elements), position));
  }

  public void warning(
      String code, String message, String remedy, @Nullable Point3 position, String... elements) {
    found.add(
        new Issue(Issue.Severity.WARNING, code, message, remedy, List.of(elements), position));
  }

  public void note(
      String code, String message, String remedy, @Nullable Point3 position, String... elements) {
    found.add(new Issue(Issue.Severity.INFO, code, message, remedy, List.of(elements), position));
  }

  public void addAll(Issues others) {
    found.addAll(others.found);
  }

  /** The gravest first. */
  public List<Issue> list() {
    List<Issue> sorted = new ArrayList<>(found);
    sorted.sort(
        Comparator.comparing(Issue::severity)
            .thenComparing(Issue::code)
            .thenComparing(Issue::message)
            .thenComparing(issue -> issue.elements().toString())
            .thenComparing(issue -> String.valueOf(issue.position())));
    return sorted;
  }

  /** A figure for a message, with a decimal point in every locale. */
  public static String figure(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }
}
