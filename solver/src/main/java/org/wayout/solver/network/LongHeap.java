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
    long entry = (long) key << 32 | value;
    int at = size++;
    while (at > 0 && entries[(at - 1) >> 1] > entry) {
      entries[at] = entries[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    entries[at] = entry;
  }

  /** Removes the least pair and returns its value. */
  public int poll() {
    int value = (int) entries[0];
    long last = entries[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && entries[child + 1] < entries[child]) {
        child++;
      }
      if (entries[child] >= last) {
        break;
      }
      entries[at] = entries[child];
      at = child;
    }
    entries[at] = last;
    return value;
  }
}
