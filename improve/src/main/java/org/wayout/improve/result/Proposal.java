package org.wayout.improve.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.change.Work;
import org.wayout.scenario.Change;

/**
 * The changes that a search found.
 *
 * @param items those that do most for their cost first
 * @param miss what is still missed with them all
 * @param curve from no change to all of them, taken in their order
 * @param lowerBound no set of the candidates that meets the goal costs less; null if none is known
 * @param candidates how many changes were chosen from
 * @param finished false if the time limit ended the search, so that some change may be needless
 */
public record Proposal(
    List<Item> items,
    Miss miss,
    List<Milestone> curve,
    @Nullable Double lowerBound,
    int candidates,
    boolean finished,
    List<Hindrance> hindrances) {
  public Proposal {
    items = List.copyOf(items);
    curve = List.copyOf(curve);
    hindrances = List.copyOf(hindrances);
  }

  /**
   * One change.
   *
   * @param without what is missed with all the others and not this one; null if that was not tried
   */
  public record Item(Change change, Work work, double cost, @Nullable Miss without) {}

  /** The building with so many of the first changes. */
  public record Milestone(int changes, double cost, Figures figures) {}

  public double cost() {
    return curve.get(curve.size() - 1).cost();
  }

  public Figures before() {
    return curve.get(0).figures();
  }

  public Figures after() {
    return curve.get(curve.size() - 1).figures();
  }
}
