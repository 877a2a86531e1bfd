package org.wayout.solver.failure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.wayout.solver.answer.LastOut;
import org.wayout.solver.answer.WorstLosses;
import org.wayout.solver.network.Walks;

/** The worst sets so far. Of equally bad ones, the first found stay. */
final class Ranking {
  private final int places;
  private final int origins;
  private final List<WorstLosses.Entry> entries = new ArrayList<>();

  Ranking(int places, Elements elements) {
    this.places = places;
    origins = elements.origins.length;
  }

  List<WorstLosses.Entry> entries() {
    return entries;
  }

  /** Whether a set that traps at most so many could still get a place. */
  boolean admits(int trapped) {
    return stepsToBeat(trapped) < Walks.NEVER;
  }

  /** A set that traps so many gets a place if it takes more steps than this. */
  int stepsToBeat(int trapped) {
    if (entries.size() < places) {
      return -1;
    }
    LastOut last = entries.get(places - 1).after();
    return letsNobodyOut(last) ? Walks.NEVER : stepsToBeat(trapped, last);
  }

  private static int stepsToBeat(int trapped, LastOut other) {
    long theirs = Math.round(other.trapped());
    return trapped < theirs ? Walks.NEVER : trapped > theirs ? -1 : other.steps();
  }

  /** How many entries, from the first on, no set within a bound is worse than. */
  int proven(WorstLosses.Bound open) {
    return (int)
        entries.stream()
            .map(WorstLosses.Entry::after)
            .takeWhile(
                after -> letsNobodyOut(after) || open.steps() <= stepsToBeat(open.trapped(), after))
            .count();
  }

  /** Nothing is worse than that. */
  private boolean letsNobodyOut(LastOut after) {
    return after.trappedNodes().size() == origins;
  }

  /** Whether some losses only repeat an entry. Each single loss stands for itself. */
  boolean repeats(BitSet lost, int trapped, int steps) {
    return entries.stream()
        .anyMatch(
            entry ->
                entry.losses().size() > 1
                    && Math.round(entry.after().trapped()) == trapped
                    && entry.after().steps() == steps
                    && entry.matter().stream().allMatch(lost::get));
  }

  void add(WorstLosses.Entry entry) {
    int trapped = (int) Math.round(entry.after().trapped());
    long ahead =
        entries.stream()
            .filter(other -> entry.after().steps() <= stepsToBeat(trapped, other.after()))
            .count();
    entries.add((int) ahead, entry);
    if (entries.size() > places) {
      entries.remove(places);
    }
  }
}
