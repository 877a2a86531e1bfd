package org.wayout.builder.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CostHeapTest {
  private record Entry(int item, double cost) {}

  @Test
  void itGivesWhatAPriorityQueueGives() {
    Random random = new Random(1);
    CostHeap heap = new CostHeap();
    PriorityQueue<Entry> plain =
        new PriorityQueue<>(Comparator.comparingDouble(Entry::cost).thenComparingInt(Entry::item));
    for (int turn = 0; turn < 5000 || !plain.isEmpty(); turn++) {
      if (turn < 5000 && (plain.isEmpty() || random.nextInt(5) < 3)) {
        Entry entry = new Entry(random.nextInt(50), random.nextInt(20) / 3.0);
        plain.add(entry);
        heap.add(entry.item(), entry.cost());
      } else {
        double cost = heap.leastCost();
        assertThat(new Entry(heap.remove(), cost)).isEqualTo(plain.remove());
      }
      assertThat(heap.isEmpty()).isEqualTo(plain.isEmpty());
    }
  }
}
