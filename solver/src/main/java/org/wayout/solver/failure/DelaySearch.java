package org.wayout.solver.failure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.wayout.solver.answer.LastOut;
import org.wayout.solver.answer.WorstLosses;
import org.wayout.solver.control.Watch;
import org.wayout.solver.failure.Clearances.Cleared;

/**
 * Ranks the slowest sets of families whose sets all trap the same people.
 *
 * <p>A loss that a quickest flow does not use cannot delay it, so a family is split only on the
 * elements that its flow uses. And none of its sets is slower than losing all its elements at once.
 */
final class DelaySearch {
  private final Elements elements;
  private final Clearances clearances;
  private final Ranking ranking;
  private final Watch watch;

  /** The elements, those that trap the fewest alone first. */
  private final List<Integer> mildest;

  private final List<Unsolved> open = new ArrayList<>();
  private long solved;

  /** A family for which the time ran out, and the people whom it traps. */
  record Unsolved(Family family, int trapped) {}

  DelaySearch(Elements elements, Clearances clearances, Ranking ranking, Watch watch) {
    this.elements = elements;
    this.clearances = clearances;
    this.ranking = ranking;
    this.watch = watch;
    Family singles = Family.all(elements.count, 1);
    int[] alone =
        IntStream.range(0, elements.count)
            .map(element -> new ExitTree(elements, singles.losing(element).lost()).wholeTrapped())
            .toArray();
    mildest = singles.free().stream().boxed().sorted(Comparator.comparing(e -> alone[e])).toList();
  }

  List<Unsolved> open() {
    return open;
  }

  /** The sets whose figures have been worked out. */
  long solved() {
    return solved;
  }

  void search(Family family, int trapped) {
    if (!ranking.admits(trapped)) {
      return;
    }
    if (watch.expired() && !ranking.entries().isEmpty()) {
      open.add(new Unsolved(family, trapped));
      return;
    }
    ExitTree tree = new ExitTree(elements, family.lost());
    int toBeat = ranking.stepsToBeat(trapped);
    if (toBeat >= 0 && clearances.spareTheOthers(family.union(), tree, toBeat)) {
      return;
    }
    if (family.isSingle()) {
      rank(family, clearances.after(family.union(), tree), tree);
    } else if (watch.expired()) {
      // The list needs one set, whatever the time.
      BitSet one = filled(family);
      rank(new Family(one, new BitSet(), 0), clearances.after(one, tree), tree);
      open.add(new Unsolved(family, trapped));
    } else {
      split(family, trapped, tree);
    }
  }

  private void split(Family family, int trapped, ExitTree tree) {
    Cleared cleared = clearances.after(family.lost(), tree);
    List<Integer> used = cleared.used().stream().filter(family.free()::get).toList();
    Family rest = family;
    for (int done = 0; done < used.size() && !rest.isEmpty(); done++) {
      if (watch.expired()) {
        search(rest, trapped);
        return;
      }
      // A bound costs a flow, so it is tried ever more rarely, and not for the last few sets.
      if (Integer.bitCount(done) <= 1 && (used.size() - done) * rest.more() > 2) {
        int most = Math.max(cleared.steps(), ranking.stepsToBeat(trapped));
        OptionalInt bound = clearances.within(rest.union(), most);
        if (bound.isPresent()) {
          if (bound.getAsInt() == cleared.steps()) {
            rank(rest, cleared, tree);
          }
          return;
        }
      }
      search(rest.losing(used.get(done)), trapped);
      rest = rest.keeping(used.get(done));
    }
    if (!rest.isEmpty()) {
      rank(rest, cleared, tree);
    }
  }

  /** Ranks one set of a family whose sets all do the same harm. */
  private void rank(Family family, Cleared cleared, ExitTree tree) {
    solved++;
    int trapped = tree.wholeTrapped();
    if (cleared.steps() > ranking.stepsToBeat(trapped)
        && !ranking.repeats(cleared.lost(), trapped, cleared.steps())) {
      ranking.add(
          new WorstLosses.Entry(
              filled(family).stream().boxed().toList(),
              clearances.thatMatter(cleared, tree).stream().boxed().toList(),
              new LastOut(cleared.steps(), tree.trapped(), tree.trappedNodes())));
    }
    watch.report("Solved " + solved + " sets of losses");
  }

  /** The set of a family with the mildest of its free elements. */
  private BitSet filled(Family family) {
    BitSet set = (BitSet) family.lost().clone();
    mildest.stream().filter(family.free()::get).limit(family.more()).forEach(set::set);
    return set;
  }
}
