package org.wayout.solver.flow;

import java.util.Arrays;
import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;

/** For every node-step, the fewest links over which people could reach it. Found breadth first. */
final class Heights extends Spreading {
  static final int DEAD = Integer.MAX_VALUE;

  private final Expansion expansion;

  /** By node-step: {@code 64 * block + layer % 64}. */
  final int[] of;

  private long[] front;
  private long[] nextFront;
  private int[] blocks;
  private int[] nextBlocks;
  private int nextCount;

  Heights(Expansion expansion) {
    super(expansion, expansion.spare, expansion.flow);
    this.expansion = expansion;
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
        seed(word * graph.nodes + v, expansion.excess.bits(v, word));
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
    int first = expansion.start(origin);
    long full = first < expansion.layers && expansion.excess.has(origin, first) ? 0 : 1;
    for (int word = first >> 6; full == 0 && word < words; word++) {
      long later = Amounts.span(first + 1, expansion.layers, word);
      full = later & ~expansion.spare.bits(graph.inStart[origin], word);
      seed(word * graph.nodes + origin, later & Long.lowestOneBit(full) - 1);
    }
  }

  private void spread(int block, int height) {
    long bits = front[block];
    front[block] = 0;
    int word = block / graph.nodes;
    int v = block - word * graph.nodes;
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      of[64 * block + Long.numberOfTrailingZeros(rest)] = height;
    }
    spreadOn(v, word, bits);
    spreadBack(v, word, bits);
  }

  private void seed(int block, long layers) {
    if ((layers & open[block]) != 0) {
      reach(block, layers & open[block], -1, block);
    }
  }

  @Override
  void reach(int block, long layers, int link, int from) {
    open[block] &= ~layers;
    if (nextFront[block] == 0) {
      nextBlocks[nextCount++] = block;
    }
    nextFront[block] |= layers;
  }
}
