package org.wayout.review.code;

import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.use.Use;

/**
 * One row of a rule's table. Lengths and widths are metres.
 *
 * @param value the limit itself, to which a width adds {@code perPerson} for each person
 * @param barred the uses that no escape may lead through
 * @param unchecked why a model cannot decide this case; with a value, only where the value is
 *     missed
 */
public record Limit(
    Predicate<Case> applies,
    @Nullable Double value,
    double perPerson,
    Set<Use> barred,
    @Nullable String unchecked) {
  public boolean hasFigure() {
    return value != null || perPerson > 0;
  }

  public double forPeople(int people) {
    return Objects.requireNonNullElse(value, 0.0) + perPerson * people;
  }
}
