package org.wayout.review.code;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A rule as one code words it.
 *
 * @param reference such as "1017.2"
 * @param limits the first that applies holds
 * @param settings further figures, in metres where they are lengths
 */
public record Clause(
    Rule rule, String reference, List<Limit> limits, Map<String, Double> settings) {
  /** Half a millimetre: a 32 in door is drawn as 812.8 or 813 mm. */
  public static final double TOLERANCE = 0.0005;

  private static final int MOST_PEOPLE = 1 << 22;

  public Optional<Limit> limit(Case situation) {
    return limits.stream().filter(limit -> limit.applies().test(situation)).findFirst();
  }

  public Optional<Double> setting(String name) {
    return Optional.ofNullable(settings.get(name));
  }

  /** The width that a case needs; infinite if the table has none. */
  public double width(Case situation) {
    return limit(situation)
        .filter(Limit::hasFigure)
        .map(limit -> limit.forPeople(situation.people()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The most people for whom a width is enough. */
  public int capacity(Case situation, double width) {
    int fits = 0;
    for (int step = MOST_PEOPLE / 2; step > 0; step /= 2) {
      if (width(situation.withPeople(fits + step)) <= width + TOLERANCE) {
        fits += step;
      }
    }
    return fits;
  }
}
