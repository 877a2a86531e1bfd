package org.wayout.review.finding;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Point3;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;

/**
 * One check of one thing. Positions are local, and lengths are metres.
 *
 * @param subject the id of what was judged; with the rule, it identifies the finding from run to
 *     run
 * @param measured in SI units; null if it could not be measured
 * @param unit what the code measures it in
 * @param line what was measured; may be empty
 * @param remedy the least change that would pass, or what to state; empty for a pass
 * @param accepted the scenario's reason for accepting it
 */
public record Finding(
    Rule rule,
    String clause,
    Status status,
    String subject,
    String title,
    List<String> elements,
    @Nullable Double measured,
    @Nullable Double limit,
    Unit unit,
    String message,
    String remedy,
    Grounds grounds,
    String storeyId,
    @Nullable Point3 position,
    List<Point3> line,
    @Nullable String accepted) {
  /**
   * Open failures, what is unchecked, what is accepted, passes; within each, by rule and by how far
   * the limit is missed.
   */
  public static final Comparator<Finding> BY_SEVERITY =
      Comparator.<Finding>comparingInt(
              finding ->
                  finding.status == Status.PASS
                      ? 3
                      : finding.accepted != null ? 2 : finding.status.ordinal())
          .thenComparing(Finding::rule)
          .thenComparingLong(
              finding ->
                  Math.round(
                      1000 * (finding.status == Status.PASS ? finding.miss() : -finding.miss())));

  /** The verdict. */
  public enum Status {
    FAIL,
    UNCHECKED,
    PASS
  }

  public String id() {
    return rule.key() + ":" + subject;
  }

  /** What stays the same when doors and stairs are added: its rule and its first element. */
  public String key() {
    return rule.key() + ":" + elements.get(0);
  }

  /** Whether it fails, and nobody has accepted that. */
  public boolean isOpenFailure() {
    return status == Status.FAIL && accepted == null;
  }

  /** What nobody has stated. */
  public List<String> guesses() {
    return Stream.concat(grounds.ranged().stream(), grounds.assumed().stream()).toList();
  }

  /** A sentence on what the verdict takes for granted; empty if there is nothing. */
  public String reservation() {
    return grounds.assumed().isEmpty()
        ? ""
        : "This rests on " + String.join("; ", grounds.assumed()) + ".";
  }

  public Finding acceptedFor(String reason) {
    return with(status, message, remedy, grounds, reason);
  }

  /**
   * A verdict that does not stand.
   *
   * @param cause the same for findings that one statement would settle
   */
  public Finding unchecked(String why, String whatToDo, String cause) {
    return with(Status.UNCHECKED, message + " " + why, whatToDo, grounds.causedBy(cause), accepted);
  }

  private Finding with(
      Status verdict, String words, String whatToDo, Grounds basis, @Nullable String reason) {
    return new Finding(
        rule, clause, verdict, subject, title, elements, measured, limit, unit, words, whatToDo,
        basis, storeyId, position, line, reason);
  }

  private double miss() {
    return measured == null || limit == null
        ? 1e6
        : Math.abs(measured - limit) / Math.max(0.01, limit);
  }
}
