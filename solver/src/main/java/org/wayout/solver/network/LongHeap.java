package org.wayout.solver.network;

import java.util.Arrays;

/** A binary min-heap of pairs of non-negative ints, ordered by key and then by value. */
public final class LongHeap {
  private long[] entries = new long[64];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public int topKey() {
    return (int) (entries[0] >>> 32);
  }

  public void add(int key, int value) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    rise(size++, (long) key << 32 | value);
  }

  /** Removes the least pair and returns its value. */
  public int poll() {
    long[] heap = entries;
    int value = (int) heap[0];
    int last = --size;
    // The last entry most likely belongs at the bottom, so the gap sinks there without a test.
    int at = 0;
    for (int child = 1; child + 1 < last; child = 2 * at + 1) {
      child += (int) ((heap[child + 1] - heap[child]) >>> 63);
      heap[at] = heap[child];
      at = child;
    }
    if (2 * at + 2 == last) {
      heap[at] = heap[last - 1];
      at = last - 1;
    }
    rise(at, heap[last]);
    return value;
  }

  private void rise(int gap, long entry) {
    long[] heap = entries;
    int at = gap;
    while (at > 0 && heap[(at - 1) >> 1] > entry) {
      heap[at] = heap[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    heap[at] = entry;
  }
}
