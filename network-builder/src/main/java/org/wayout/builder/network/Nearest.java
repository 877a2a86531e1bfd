package org.wayout.builder.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;

/** The quickest ways from every cell to safety, as a tree. */
final class Nearest {
  private final List<Cell> order = new ArrayList<>();
  private final Map<Cell, Way> next = new HashMap<>();

  private record Offer(Way way, double seconds, int sequence) {}

  Nearest(List<Way> ways) {
    Map<Cell, List<Way>> waysIn = new HashMap<>();
    PriorityQueue<Offer> queue =
        new PriorityQueue<>(
            Comparator.<Offer>comparingLong(offer -> Math.round(offer.seconds() * 1000))
                .thenComparingInt(Offer::sequence));
    int offers = 0;
    for (Way way : ways) {
      if (way.to() == null) {
        queue.add(new Offer(way, way.seconds(), offers++));
      } else {
        waysIn.computeIfAbsent(way.to(), key -> new ArrayList<>()).add(way);
      }
    }
    while (!queue.isEmpty()) {
      Offer offer = queue.remove();
      Cell cell = offer.way().from();
      if (next.putIfAbsent(cell, offer.way()) == null) {
        order.add(cell);
        for (Way way : waysIn.getOrDefault(cell, List.of())) {
          queue.add(new Offer(way, offer.seconds() + way.seconds(), offers++));
        }
      }
    }
  }

  /** The cells that reach safety, the nearest first. */
  List<Cell> order() {
    return order;
  }

  Way next(Cell cell) {
    return Objects.requireNonNull(next.get(cell));
  }

  /** The ways from a cell to safety; empty if there are none. */
  List<Way> path(Cell start) {
    List<Way> path = new ArrayList<>();
    for (Way way = next.get(start); way != null; way = next.get(way.to())) {
      path.add(way);
    }
    return path;
  }
}
