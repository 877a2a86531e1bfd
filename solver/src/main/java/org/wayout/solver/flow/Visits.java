package org.wayout.solver.flow;

import java.util.Arrays;
import org.wayout.solver.expansion.Graph;

/**
 * The tree of a {@link Search}, as arrays by visit. A visit is to a node in some layers of one
 * word, and takes in every layer that waiting joins to these.
 */
final class Visits {
  /** The parent of a place that wants people. */
  static final int ROOT = -1;

  private final Graph graph;
  int count;
  int[] node = new int[64];
  int[] word = new int[64];
  int[] parent = new int[64];
  int[] walked = new int[64];

  /** The layers from here to the root, without waiting. */
  int[] lag = new int[64];

  /** The link to the parent; its complement if taken against the flow. */
  int[] via = new int[64];

  /** The layers in which that link can be taken. */
  long[] leaving = new long[64];

  /** Those of them from which the root is reached without waiting. */
  long[] direct = new long[64];

  /** With those joined to them by waiting. 0 until the visit is made. */
  long[] layers = new long[64];

  Visits(Graph graph) {
    this.graph = graph;
  }

  /** Adds a visit that is not yet made, and returns its index. */
  int add(int toNode, int inWord, int from, int link) {
    if (count == node.length) {
      grow();
    }
    node[count] = toNode;
    word[count] = inWord;
    parent[count] = from;
    via[count] = link;
    lag[count] =
        from == ROOT ? 0 : lag[from] + (link >= 0 ? graph.shift[link] : -graph.shift[~link]);
    layers[count] = 0;
    return count++;
  }

  private void grow() {
    int size = 2 * count;
    node = Arrays.copyOf(node, size);
    word = Arrays.copyOf(word, size);
    parent = Arrays.copyOf(parent, size);
    walked = Arrays.copyOf(walked, size);
    lag = Arrays.copyOf(lag, size);
    via = Arrays.copyOf(via, size);
    leaving = Arrays.copyOf(leaving, size);
    direct = Arrays.copyOf(direct, size);
    layers = Arrays.copyOf(layers, size);
  }
}
