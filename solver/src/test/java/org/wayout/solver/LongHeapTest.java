package org.wayout.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wayout.solver.network.LongHeap;

class LongHeapTest {
  @Test
  void pairsLeaveInTheOrderOfAPriorityQueue() {
    Random random = new Random(1);
    LongHeap heap = new LongHeap();
    PriorityQueue<Long> plain = new PriorityQueue<>();
    for (int i = 0; i < 20_000; i++) {
      if (plain.isEmpty() || random.nextInt(10) < (i / 500 % 2 == 0 ? 7 : 2)) {
        int key = random.nextBoolean() ? random.nextInt(5) : random.nextInt(Integer.MAX_VALUE);
        int value = random.nextInt(9);
        heap.add(key, value);
        plain.add((long) key << 32 | value);
      } else {
        assertThat((long) heap.topKey() << 32 | heap.poll()).isEqualTo(plain.remove());
      }
      assertThat(heap.isEmpty()).isEqualTo(plain.isEmpty());
    }
  }
}
