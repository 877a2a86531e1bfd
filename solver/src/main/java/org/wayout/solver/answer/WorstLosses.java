package org.wayout.solver.answer;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The worst sets of a number of losses: by whole people trapped, and then by steps to clear.
 *
 * <p>A set that is not listed is no worse than the last one, or it repeats a listed one: it has the
 * same figures, and contains the members that matter. Or else it lies within {@code open}.
 *
 * @param worst the worst first
 * @param proven how many of them, from the first on, no missing set is worse than
 * @param open what holds for the sets that may be missing; null if the list is exact
 * @param sets how many there are
 * @param solved those whose figures were worked out
 * @param flows those computed, for sets, for their parts and for bounds
 */
public record WorstLosses(
    List<Entry> worst, int proven, @Nullable Bound open, BigInteger sets, long solved, long flows) {
  public WorstLosses {
    worst = List.copyOf(worst);
  }

  /**
   * One set.
   *
   * @param losses their indexes, ascending
   * @param matter some of them that do the same harm alone, and of which none can be spared
   */
  public record Entry(List<Integer> losses, List<Integer> matter, LastOut after) {
    public Entry {
      losses = List.copyOf(losses);
      matter = List.copyOf(matter);
    }
  }

  /** At most so many whole people are trapped, and the others are out within so many steps. */
  public record Bound(int trapped, int steps) {}
}
