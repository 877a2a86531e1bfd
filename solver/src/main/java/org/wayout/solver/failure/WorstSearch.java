package org.wayout.solver.failure;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.solver.answer.WorstLosses;
import org.wayout.solver.answer.WorstLosses.Bound;
import org.wayout.solver.control.Watch;
import org.wayout.solver.failure.DelaySearch.Unsolved;
import org.wayout.solver.flow.Core;
import org.wayout.solver.network.Loss;
import org.wayout.solver.network.Network;

/**
 * Finds the worst sets of losses. The {@link TrapSearch} gives the families that trap the most, and
 * the {@link DelaySearch} ranks their sets. If too many only repeat others, both go on lower down.
 */
public final class WorstSearch {
  /** Each round looks for so many times the families of the last. */
  private static final int GROWTH = 4;

  /** For more unsolved families than this, one rough bound on the steps has to do. */
  private static final int MOST_BOUNDED = 2000;

  private final Elements elements;
  private final Ranking ranking;
  private final Clearances clearances;
  private final DelaySearch delays;
  private final Watch watch;

  private WorstSearch(Network network, List<Loss> losses, int listed, Watch watch) {
    this.watch = watch;
    elements = new Elements(network, losses);
    ranking = new Ranking(listed, elements);
    clearances = new Clearances(elements, new Core(network, losses, watch), watch);
    delays = new DelaySearch(elements, clearances, ranking, watch);
  }

  public static WorstLosses run(
      Network network, List<Loss> losses, int size, int listed, Watch watch) {
    if (size < 1 || size > losses.size() || listed < 1) {
      throw new IllegalArgumentException(
          "Cannot list " + listed + " sets of " + size + " among " + losses.size() + " losses.");
    }
    WorstSearch search = new WorstSearch(network, losses, listed, watch);
    Family all = Family.all(losses.size(), size);
    Bound open = search.bound(size == 1 ? search.singles(all) : search.rounds(all, listed));
    List<WorstLosses.Entry> worst = search.ranking.entries();
    return new WorstLosses(
        worst,
        open == null ? worst.size() : search.ranking.proven(open),
        open,
        choose(losses.size(), size),
        search.delays.solved(),
        search.clearances.flows());
  }

  /** Takes single losses in their order, so that ties fall as in a sweep. None stays unseen. */
  private int singles(Family all) {
    IntStream.range(0, elements.count)
        .mapToObj(all::losing)
        .map(one -> new Unsolved(one, new ExitTree(elements, one.lost()).wholeTrapped()))
        .sorted(Comparator.comparingInt(one -> -one.trapped()))
        .forEachOrdered(one -> delays.search(one.family(), one.trapped()));
    return -1;
  }

  /** Returns the most people whom a set may trap that the delay search has not seen, or -1. */
  private int rounds(Family all, int listed) {
    int ceiling = Integer.MAX_VALUE;
    for (long wanted = (long) GROWTH * listed; ; wanted *= GROWTH) {
      watch.report("Looking for the sets that trap the most");
      TrapSearch traps = new TrapSearch(elements, ranking, this::fatal, wanted, ceiling, watch);
      traps.search(all);
      traps.found().forEach((trapped, list) -> list.forEach(one -> delays.search(one, trapped)));
      ceiling = traps.floor();
      if (traps.open() >= 0 || ceiling == 0 || !ranking.admits(ceiling - 1) || watch.expired()) {
        return Math.max(traps.open(), ceiling - 1);
      }
    }
  }

  private void fatal(Family family) {
    delays.search(family, new ExitTree(elements, family.lost()).wholeTrapped());
  }

  /** What holds for the sets that could still get a place; null if there are none. */
  private @Nullable Bound bound(int unseen) {
    List<Unsolved> unsolved =
        delays.open().stream().filter(one -> ranking.admits(one.trapped())).toList();
    boolean anyUnseen = unseen >= 0 && ranking.admits(unseen);
    if (!anyUnseen && unsolved.isEmpty()) {
      return null;
    }
    int trapped = unsolved.stream().mapToInt(Unsolved::trapped).reduce(unseen, Math::max);
    if (anyUnseen || unsolved.size() > MOST_BOUNDED) {
      return new Bound(trapped, ExitTree.mostStepsOfAny(elements));
    }
    return new Bound(
        trapped,
        unsolved.stream()
            .mapToInt(one -> new ExitTree(elements, one.family().union()).mostSteps())
            .reduce(0, Math::max));
  }

  private static BigInteger choose(int count, int size) {
    BigInteger sets = BigInteger.ONE;
    for (int i = 1; i <= size; i++) {
      sets =
          sets.multiply(BigInteger.valueOf(count - size + (long) i)).divide(BigInteger.valueOf(i));
    }
    return sets;
  }
}
