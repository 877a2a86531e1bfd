package org.wayout.review.code;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayout.importer.model.Use;

/**
 * A code's occupant load factors, in square metres a person.
 *
 * @param source where they come from
 * @param gross the uses whose factor covers corridors, stairs, toilets and partitions too
 * @param ranges the fair factors of uses whose people an area does not tell
 * @param binding whether a stated load below the table's needs approval
 */
public record LoadTable(
    String source,
    Map<Use, Double> factors,
    List<ByGroup> byGroup,
    Set<Use> gross,
    Map<Use, Range> ranges,
    boolean binding) {
  /** How far a factor that is borrowed from the IBC may be off, either way. */
  private static final double BORROWED = 1.5;

  /** The least and the greatest fair factor. */
  public record Range(double dense, double sparse) {}

  /** A factor that holds in some groups only. */
  public record ByGroup(Set<String> groups, Set<Use> uses, double factor) {}

  public double factor(Use use) {
    return factors.getOrDefault(use, factors.getOrDefault(use.broader(), use.areaPerPerson()));
  }

  public double factor(Use use, String group) {
    for (ByGroup row : byGroup) {
      if (row.groups().contains(group) && row.uses().contains(use)) {
        return row.factor();
      }
    }
    return factor(use);
  }

  /** Whether the code has a factor of its own for a use. */
  public boolean lists(Use use) {
    return factors.containsKey(use) || factors.containsKey(use.broader());
  }

  /** Empty where the table settles the factor, or nobody stays. */
  public Optional<Range> range(Use use) {
    if (ranges.containsKey(use)) {
      return Optional.of(ranges.get(use));
    } else if (use == Use.UNKNOWN) {
      return Optional.of(new Range(factor(Use.MEETING), factor(Use.STORE)));
    }
    return lists(use) || Double.isInfinite(factor(use))
        ? Optional.empty()
        : Optional.of(new Range(factor(use) / BORROWED, factor(use) * BORROWED));
  }
}
