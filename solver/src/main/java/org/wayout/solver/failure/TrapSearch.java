package org.wayout.solver.failure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.wayout.solver.control.Watch;
import org.wayout.solver.network.Tolerance;

/**
 * Finds the families of sets that trap the most people, with no flow. All sets of one such family
 * trap the same people.
 *
 * <p>Further losses trap no more than the people whose ways in an {@link ExitTree} they close. That
 * bounds a family. It is split on the busiest free element until the ways use none.
 */
final class TrapSearch {
  /** Beyond so many, families that only tie with the last are left open, to spare the heap. */
  private static final int MOST_KEPT = 250_000;

  /** Under a time limit, the rest is left for the flows. */
  private static final double SHARE_OF_TIME = 0.75;

  private final Elements elements;
  private final Ranking ranking;
  private final Consumer<Family> fatal;
  private final Watch watch;
  private final long wanted;
  private final int ceiling;
  private final int everyone;
  private final NavigableMap<Integer, List<Family>> found = new TreeMap<>();
  private int kept;
  private int floor;
  private int open = -1;

  /**
   * @param fatal takes each family that traps everyone at once, as that needs no flow
   * @param wanted how many families to find, besides those that tie with the last
   * @param ceiling those that trap this many or more are known already
   */
  TrapSearch(
      Elements elements,
      Ranking ranking,
      Consumer<Family> fatal,
      long wanted,
      int ceiling,
      Watch watch) {
    this.elements = elements;
    this.ranking = ranking;
    this.fatal = fatal;
    this.wanted = wanted;
    this.ceiling = ceiling;
    this.watch = watch;
    everyone = (int) Math.round(elements.network.occupants());
  }

  /** By people trapped, the most first. */
  NavigableMap<Integer, List<Family>> found() {
    return found.descendingMap();
  }

  /** Families that trap fewer were passed over. */
  int floor() {
    return floor;
  }

  /** The most that a set traps which was neither found nor passed over; -1 if there is none. */
  int open() {
    return open < floor ? -1 : open;
  }

  void search(Family whole) {
    Family family = whole;
    while (!family.isEmpty()) {
      ExitTree tree = new ExitTree(elements, family.lost(), family.free());
      if (tree.wholeTrapped() >= ceiling) {
        return;
      }
      double[] people = family.more() == 0 ? new double[0] : tree.peopleByElement();
      int[] used = family.free().stream().filter(element -> people[element] > 0).toArray();
      int bound = bound(tree, people, used, family.more());
      if (bound < floor || !ranking.admits(bound)) {
        return;
      }
      if (used.length == 0 && tree.trapsEveryone()) {
        fatal.accept(family);
        return;
      }
      if (outOfTime() || (kept >= MOST_KEPT && bound == floor)) {
        open = Math.max(open, bound);
        return;
      }
      if (used.length == 0) {
        keep(family, bound);
        return;
      }
      int busiest = used[0];
      for (int element : used) {
        busiest = people[element] > people[busiest] ? element : busiest;
      }
      search(family.losing(busiest));
      family = family.keeping(busiest);
    }
  }

  private int bound(ExitTree tree, double[] people, int[] used, int more) {
    if (used.length == 0) {
      return tree.wholeTrapped();
    }
    double[] loads = Arrays.stream(used).mapToDouble(element -> people[element]).toArray();
    Arrays.sort(loads);
    double sum = tree.trapped();
    for (int i = Math.max(0, loads.length - more); i < loads.length; i++) {
      sum += loads[i];
    }
    return (int) Math.min(everyone, Math.round(sum + Tolerance.gap(sum)));
  }

  private boolean outOfTime() {
    watch.checkCancelled();
    return (kept > 0 || !ranking.entries().isEmpty())
        && watch.seconds() >= SHARE_OF_TIME * (watch.seconds() + watch.secondsLeft());
  }

  private void keep(Family family, int trapped) {
    found.computeIfAbsent(trapped, key -> new ArrayList<>()).add(family);
    kept++;
    while (kept - found.firstEntry().getValue().size() >= wanted) {
      kept -= found.pollFirstEntry().getValue().size();
    }
    floor = kept >= wanted ? found.firstKey() : floor;
  }
}
