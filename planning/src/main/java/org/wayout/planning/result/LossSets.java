package org.wayout.planning.result;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sets of exits, stairs and spaces whose loss together does the most harm.
 *
 * @param clearanceSeconds with nothing lost
 * @param failures the elements in each set
 * @param worst the worst first
 */
public record LossSets(
    Survey survey, double clearanceSeconds, int failures, List<Together> worst, Proof proof) {
  public LossSets {
    worst = List.copyOf(worst);
  }

  /** Elements that are lost together. Those that matter come first. */
  public record Together(List<Member> members, Losses.Harm harm) {
    public Together {
      members = List.copyOf(members);
    }

    public List<String> ids() {
      return members.stream().map(member -> member.place().id()).toList();
    }
  }

  /**
   * One of them.
   *
   * @param matters those that do cause the set's harm alone, and none of them can be spared
   */
  public record Member(Place place, Losses.Kind kind, boolean matters) {}

  /**
   * What the search has shown.
   *
   * @param elements those that may be lost
   * @param sets how many they form
   * @param solved the sets whose figures were worked out
   * @param proven how many of the listed sets, from the first on, no missing one is worse than
   * @param open null if the list is exact
   */
  public record Proof(
      int elements, BigInteger sets, long solved, int proven, @Nullable Open open) {}

  /** Upper bounds for the sets that may be missing from the list. */
  public record Open(int trapped, double clearanceSeconds) {}
}
