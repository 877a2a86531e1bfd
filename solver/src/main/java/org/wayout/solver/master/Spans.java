package org.wayout.solver.master;

import java.util.Arrays;

/**
 * A number for every node-step, kept as runs of layers in which a node's number stays the same. A
 * node's first run also covers all earlier layers, and its last all later ones.
 */
final class Spans {
  /** The runs of node v are {@code first[v]} up to {@code first[v + 1]}. */
  private final int[] first;

  private int[] start = new int[64];
  private int[] value = new int[64];
  private int size;

  Spans(int nodes) {
    first = new int[nodes + 1];
  }

  int size() {
    return size;
  }

  /** Appends a run. Every node gets at least one, in the order of nodes and layers. */
  void add(int node, int layer, int number) {
    if (size == start.length) {
      start = Arrays.copyOf(start, 2 * size);
      value = Arrays.copyOf(value, 2 * size);
    }
    start[size] = layer;
    value[size++] = number;
    first[node + 1] = size;
  }

  int value(int run) {
    return value[run];
  }

  int at(int node, int layer) {
    return value[run(node, layer)];
  }

  private int run(int node, int layer) {
    int found = Arrays.binarySearch(start, first[node] + 1, first[node + 1], layer);
    return found >= 0 ? found : -found - 2;
  }

  private long end(int node, int run) {
    return run + 1 < first[node + 1] ? start[run + 1] : Integer.MAX_VALUE;
  }

  /** Goes through the spans of layers in which neither of two nodes starts a new run. */
  static final class Pairs {
    private final Spans tails;
    private final Spans heads;
    private int tail;
    private int head;
    private int shift;
    private int end;

    /** The current span, in the head's layers, and the two runs in it. */
    int layer;

    int length;
    int tailRun;
    int headRun;

    Pairs(Spans tails, Spans heads) {
      this.tails = tails;
      this.heads = heads;
    }

    /** Starts on a head's layers up to an end, each paired with a tail's so many layers before. */
    void of(int tailNode, int headNode, int layersBefore, long from, int until) {
      tail = tailNode;
      head = headNode;
      shift = layersBefore;
      end = until;
      layer = (int) Math.min(from, until);
      length = 0;
    }

    boolean next() {
      layer += length;
      if (layer >= end) {
        return false;
      }
      tailRun = tails.run(tail, layer - shift);
      headRun = heads.run(head, layer);
      long change = Math.min(tails.end(tail, tailRun) + shift, heads.end(head, headRun));
      length = (int) Math.min(end, change) - layer;
      return true;
    }
  }
}
