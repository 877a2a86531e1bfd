package org.wayout.builder.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the way to another exit that shares least with a main route. It is an A* search, guided by
 * the times to safety without the main route's exit, which many rooms share. Thread-safe.
 */
public final class Fallbacks {
  /** A second on the main route counts as this many. */
  private static final double SHARING = 5;

  /** Far more than the rounding in a sum of seconds, and far less than any walk. */
  private static final double ROUNDING = 1e-6;

  private final List<Way> ways;

  /** The index that stands for safety, after those of the cells. */
  private final int safety;

  /** By way. */
  private final int[] tails;

  private final int[] heads;
  private final double[] seconds;

  /** By cell, the indexes of ways. */
  private final int[][] waysOut;

  private final int[][] waysIn;
  private final long exits;
  private final Map<Set<String>, Remaining> byLoss = new ConcurrentHashMap<>();

  /** What remains when some exits are lost. */
  private final class Remaining {
    final BitSet shut = new BitSet();

    /** By cell, the least time to safety. */
    final double[] ahead = unreached();

    Remaining(Set<String> lost) {
      for (int way = 0; way < tails.length; way++) {
        if (lost.contains(ways.get(way).element())) {
          shut.set(way);
        }
      }
      CostHeap queue = new CostHeap();
      ahead[safety] = 0;
      queue.add(safety, 0);
      while (!queue.isEmpty()) {
        double cost = queue.leastCost();
        int cell = queue.remove();
        for (int i = 0; cost == ahead[cell] && i < waysIn[cell].length; i++) {
          int way = waysIn[cell][i];
          if (cost + seconds[way] < ahead[tails[way]] && !shut.get(way)) {
            ahead[tails[way]] = cost + seconds[way];
            queue.add(tails[way], cost + seconds[way]);
          }
        }
      }
    }
  }

  Fallbacks(List<Way> ways, int cells) {
    this.ways = ways;
    safety = cells;
    tails = ways.stream().mapToInt(way -> way.from().index()).toArray();
    heads = ways.stream().mapToInt(this::head).toArray();
    seconds = ways.stream().mapToDouble(Way::seconds).toArray();
    waysOut = byCell(tails);
    waysIn = byCell(heads);
    exits = ways.stream().filter(way -> way.to() == null).map(Way::element).distinct().count();
  }

  /** Empty if there is no other exit. */
  public List<Way> beside(List<Way> main) {
    if (main.isEmpty() || exits < 2) {
      return List.of();
    }
    Set<String> lost = new HashSet<>();
    boolean[] shared = new boolean[safety + 1];
    for (Way way : main) {
      if (way.to() == null || (way.portal() != null && way.portal().exit())) {
        lost.add(way.element());
      }
      shared[head(way)] = way.to() != null;
    }
    Remaining remaining = byLoss.get(lost);
    if (remaining == null) {
      remaining = new Remaining(lost);
      byLoss.put(lost, remaining);
    }
    return search(main.get(0).from().index(), shared, remaining);
  }

  /** Goes on until all within rounding of the best is tried, so the guide's sums decide no tie. */
  private List<Way> search(int start, boolean[] shared, Remaining remaining) {
    double[] ahead = remaining.ahead;
    if (Double.isInfinite(ahead[start])) {
      return List.of();
    }
    double[] behind = unreached();
    int[] wayIn = new int[safety + 1];
    CostHeap queue = new CostHeap();
    behind[start] = 0;
    queue.add(start, ahead[start]);
    while (!queue.isEmpty() && queue.leastCost() <= behind[safety] + ROUNDING) {
      double estimate = queue.leastCost();
      int cell = queue.remove();
      for (int i = 0; estimate == behind[cell] + ahead[cell] && i < waysOut[cell].length; i++) {
        int way = waysOut[cell][i];
        int to = heads[way];
        double cost = behind[cell] + seconds[way] * (shared[to] ? SHARING : 1);
        if (cost < behind[to] && !remaining.shut.get(way)) {
          behind[to] = cost;
          wayIn[to] = way;
          queue.add(to, cost + ahead[to]);
        }
      }
    }
    List<Way> path = new ArrayList<>();
    for (int cell = safety; cell != start; cell = tails[wayIn[cell]]) {
      path.add(ways.get(wayIn[cell]));
    }
    Collections.reverse(path);
    return path;
  }

  private int head(Way way) {
    Cell to = way.to();
    return to == null ? safety : to.index();
  }

  private double[] unreached() {
    double[] times = new double[safety + 1];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    return times;
  }

  private int[][] byCell(int[] ends) {
    int[] counts = new int[safety + 1];
    for (int end : ends) {
      counts[end]++;
    }
    int[][] lists = new int[safety + 1][];
    Arrays.setAll(lists, cell -> new int[counts[cell]]);
    for (int way = ends.length - 1; way >= 0; way--) {
      lists[ends[way]][--counts[ends[way]]] = way;
    }
    return lists;
  }
}
