package org.wayout.solver.flow;

import java.util.Arrays;
import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;

/**
 * For every node-step, the fewest links over which people could reach it. Found breadth first, 64
 * layers at a time, in the blocks of a {@link Wave}.
 */
final class Heights {
  static final int DEAD = Integer.MAX_VALUE;

  private final Expansion expansion;
  private final Graph graph;
  private final int words;

  /** By node-step: {@code 64 * block + layer % 64}. */
  final int[] of;

  /** By block, the layers not yet reached. */
  private final long[] open;

  private long[] front;
  private long[] nextFront;
  private int[] blocks;
  private int[] nextBlocks;
  private int nextCount;

  Heights(Expansion expansion) {
    this.expansion = expansion;
    graph = expansion.graph;
    words = expansion.words();
    open = new long[words * graph.nodes];
    of = new int[64 * open.length];
    front = new long[open.length];
    nextFront = new long[open.length];
    blocks = new int[open.length];
    nextBlocks = new int[open.length];
  }

  int index(int node, int layer) {
    return ((layer >> 6) * graph.nodes + node) << 6 | layer & 63;
  }

  void measure() {
    Arrays.fill(of, DEAD);
    for (int word = 0; word < words; word++) {
      long inUse = Amounts.span(0, expansion.layers, word);
      for (int v = 0; v < graph.nodes; v++) {
        open[word * graph.nodes + v] = graph.isExit[v] ? 0 : inUse;
        enter(word * graph.nodes + v, expansion.excess.bits(v, word));
      }
    }
    for (int origin : graph.origins) {
      seedWait(origin);
    }
    for (int height = 0; nextCount > 0; height++) {
      long[] bits = nextFront;
      nextFront = front;
      front = bits;
      int[] list = nextBlocks;
      nextBlocks = blocks;
      blocks = list;
      int count = nextCount;
      nextCount = 0;
      for (int i = 0; i < count; i++) {
        spread(list[i], height);
      }
    }
  }

  /** An origin's people count as being there in every layer up to which they can wait. */
  private void seedWait(int origin) {
    int first = graph.firstLayer[origin];
    long full = first < expansion.layers && expansion.excess.has(origin, first) ? 0 : 1;
    for (int word = first >> 6; full == 0 && word < words; word++) {
      long later = Amounts.span(first + 1, expansion.layers, word);
      full = later & ~expansion.spare.bits(graph.inStart[origin], word);
      enter(word * graph.nodes + origin, later & Long.lowestOneBit(full) - 1);
    }
  }

  private void spread(int block, int height) {
    long bits = front[block];
    front[block] = 0;
    int nodes = graph.nodes;
    int word = block / nodes;
    int v = block - word * nodes;
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      of[64 * block + Long.numberOfTrailingZeros(rest)] = height;
    }
    for (int i = graph.outStart[v]; i < graph.outStart[v + 1]; i++) {
      int link = graph.outLink[i];
      int shift = graph.shift[link];
      int to = word + (shift >> 6);
      if (to < words) {
        enter(to * nodes + graph.head[link], bits << shift & expansion.spare.bits(link, to));
      }
      if (++to < words && (shift & 63) > 0) {
        enter(to * nodes + graph.head[link], bits >>> -shift & expansion.spare.bits(link, to));
      }
    }
    for (int link = graph.inStart[v]; link < graph.inStart[v + 1]; link++) {
      long back = bits & expansion.flow.bits(link, word);
      if (back != 0) {
        int shift = graph.shift[link];
        int from = word - (shift >> 6);
        enter(from * nodes + graph.tail[link], back >>> shift);
        if (from > 0 && (shift & 63) > 0) {
          enter((from - 1) * nodes + graph.tail[link], back << -shift);
        }
      }
    }
  }

  private void enter(int block, long bits) {
    long fresh = bits & open[block];
    if (fresh != 0) {
      open[block] &= ~fresh;
      if (nextFront[block] == 0) {
        nextBlocks[nextCount++] = block;
      }
      nextFront[block] |= fresh;
    }
  }
}
