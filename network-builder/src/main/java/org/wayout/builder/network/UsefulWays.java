package org.wayout.builder.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out the ways that no route can take: those into dead ends, and those that nobody comes to.
 */
final class UsefulWays {
  private static final int UNKNOWN = -1;

  private UsefulWays() {}

  static List<Way> of(CellLayout layout, Nearest nearest) {
    // Rank 0 is safety. A cell's gate is the first place that all its ways to safety share.
    Map<Cell, Integer> ranks = new HashMap<>();
    nearest.order().forEach(cell -> ranks.put(cell, ranks.size() + 1));
    List<Way> ways =
        layout.ways().stream()
            .filter(
                way ->
                    ranks.containsKey(way.from())
                        && (way.to() == null || ranks.containsKey(way.to())))
            .toList();
    Map<Cell, List<Way>> waysOut = ways.stream().collect(Collectors.groupingBy(Way::from));
    ToIntFunction<@Nullable Cell> rank = cell -> ranks.getOrDefault(cell, 0);
    int[] gates = gates(nearest.order(), waysOut, rank);
    Predicate<Way> leadsOn =
        way ->
            common(gates, rank.applyAsInt(way.from()), rank.applyAsInt(way.to()))
                != rank.applyAsInt(way.from());

    List<Cell> reached =
        new ArrayList<>(layout.cells().stream().filter(cell -> cell.people() > 0).toList());
    Set<Cell> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      waysOut.getOrDefault(reached.get(i), List.of()).stream()
          .filter(leadsOn)
          .map(Way::to)
          .filter(Objects::nonNull)
          .filter(seen::add)
          .forEach(reached::add);
    }
    return ways.stream().filter(way -> seen.contains(way.from()) && leadsOn.test(way)).toList();
  }

  /** The post-dominators, by the iteration of Cooper, Harvey and Kennedy. */
  private static int[] gates(
      List<Cell> order, Map<Cell, List<Way>> waysOut, ToIntFunction<@Nullable Cell> rank) {
    int[] gates = new int[order.size() + 1];
    Arrays.fill(gates, 1, gates.length, UNKNOWN);
    int[][] onward = new int[gates.length][];
    for (int cell = 1; cell < gates.length; cell++) {
      List<Way> ways = waysOut.getOrDefault(order.get(cell - 1), List.of());
      onward[cell] = new int[ways.size()];
      for (int i = 0; i < ways.size(); i++) {
        onward[cell][i] = rank.applyAsInt(ways.get(i).to());
      }
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int cell = 1; cell < gates.length; cell++) {
        int gate = UNKNOWN;
        for (int to : onward[cell]) {
          if (gates[to] != UNKNOWN) {
            gate = gate == UNKNOWN ? to : common(gates, gate, to);
          }
        }
        changed |= gates[cell] != gate;
        gates[cell] = gate;
      }
    }
    return gates;
  }

  private static int common(int[] gates, int first, int second) {
    int a = first;
    int b = second;
    while (a != b) {
      if (a > b) {
        a = gates[a];
      } else {
        b = gates[b];
      }
    }
    return a;
  }
}
