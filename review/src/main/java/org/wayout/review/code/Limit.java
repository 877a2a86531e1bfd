package org.wayout.review.code;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Use;

/**
 * One row of a rule's table.
 *
 * @param row its place in the table, from 0
 * @param byPlace whether it asks for a use or a trait
 * @param figure null if the row has only a remark, or bars rooms
 * @param refuge whether a stair needs a refuge
 * @param reference its clause; empty if that is the rule's
 * @param source the key of where the figure was found; empty if it is not confirmed
 */
public record Limit(
    int row,
    Predicate<Case> applies,
    boolean byPlace,
    @Nullable Figure figure,
    Barred barred,
    boolean refuge,
    @Nullable Remark remark,
    String reference,
    String source) {
  /** What stands in place of a source. */
  public static final String NOT_CONFIRMED = "not confirmed";

  /**
   * A value, and what is added to it for each person above a number. Lengths are metres.
   *
   * @param atLeast however few people there are
   */
  public record Figure(double value, double perPerson, int abovePeople, double atLeast) {
    public double forPeople(int people) {
      return Math.max(atLeast, value + perPerson * Math.max(0, people - abovePeople));
    }

    /** Whether it is so much a person and nothing else, so that widths add up. */
    public boolean isProportional() {
      return perPerson > 0 && value == 0 && abovePeople == 0 && atLeast == 0;
    }
  }

  /**
   * The rooms that no escape may lead through.
   *
   * @param conditional those of the uses that may be passed on a condition
   * @param share of a room's ways out that may lead through them
   */
  public record Barred(
      Set<Use> uses, boolean fireHazards, Set<Use> conditional, double share, String condition) {
    static final Barred NONE = new Barred(Set.of(), false, Set.of(), 0, "");
  }

  /** Words that change a row's verdict. */
  public record Remark(Kind kind, String text) {}

  /** What a remark does. */
  public enum Kind {
    /** A model cannot decide the case, or, with a figure, a miss of it. */
    UNCHECKED,
    /** Meeting the figure is enough only on a condition that a model cannot show. */
    PROVIDED,
    EXEMPT,
    PROHIBITED,
    /** The code is not written for such a building. */
    NOT_COVERED
  }

  public boolean is(Kind kind) {
    return remark != null && remark.kind() == kind;
  }

  /** Whether it asks for nothing. */
  public boolean isFree() {
    return is(Kind.EXEMPT) || is(Kind.NOT_COVERED);
  }

  public Optional<Double> forPeople(int people) {
    return figure == null ? Optional.empty() : Optional.of(figure.forPeople(people));
  }
}
