package org.wayout.builder.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the way to another exit that shares least with a main route. Thread-safe. */
public final class Fallbacks {
  /** A second on the main route counts as this many. */
  private static final double SHARING = 5;

  private final Map<Cell, List<Way>> waysOut;
  private final long exits;

  private record Reach(Way way, double cost, @Nullable Reach before) {}

  Fallbacks(CellLayout layout) {
    waysOut = layout.ways().stream().collect(Collectors.groupingBy(Way::from));
    exits =
        layout.ways().stream().filter(way -> way.to() == null).map(Way::element).distinct().count();
  }

  /** Empty if there is no other exit. */
  public List<Way> beside(List<Way> main) {
    if (main.isEmpty() || exits < 2) {
      return List.of();
    }
    Set<String> lost =
        main.stream()
            .filter(way -> way.to() == null || (way.portal() != null && way.portal().exit()))
            .map(Way::element)
            .collect(Collectors.toSet());
    Set<Cell> shared = main.stream().map(Way::to).collect(Collectors.toCollection(HashSet::new));
    Set<Cell> done = new HashSet<>();
    PriorityQueue<Reach> queue = new PriorityQueue<>(Comparator.comparingDouble(Reach::cost));
    Reach last = null;
    for (Cell cell = main.get(0).from(); cell != null; cell = last.way().to()) {
      if (done.add(cell)) {
        for (Way way : waysOut.getOrDefault(cell, List.of())) {
          if (!lost.contains(way.element()) && !done.contains(way.to())) {
            queue.add(
                new Reach(
                    way,
                    (last == null ? 0 : last.cost())
                        + way.seconds()
                            * (way.to() != null && shared.contains(way.to()) ? SHARING : 1),
                    last));
          }
        }
      }
      last = queue.poll();
      if (last == null) {
        return List.of();
      }
    }
    List<Way> path = new ArrayList<>();
    for (Reach reach = last; reach != null; reach = reach.before()) {
      path.add(reach.way());
    }
    Collections.reverse(path);
    return path;
  }
}
