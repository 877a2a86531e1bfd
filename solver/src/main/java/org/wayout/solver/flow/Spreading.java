package org.wayout.solver.flow;

import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;

/**
 * Passes node-steps on to their neighbours, 64 layers at a time: block {@code word * nodes + v}
 * holds node v in the layers of a word.
 */
abstract class Spreading {
  final Graph graph;
  final int words;

  /** The link-steps that may be taken forwards, and backwards. */
  final Amounts along;

  final Amounts against;

  /** By block, the layers that are still of interest. */
  final long[] open;

  Spreading(Expansion expansion, Amounts along, Amounts against) {
    this.along = along;
    this.against = against;
    graph = expansion.graph;
    words = expansion.words();
    open = new long[words * graph.nodes];
  }

  /** Some open layers of a block are reached over a link from another block. */
  abstract void reach(int block, long layers, int link, int from);

  final void spreadOn(int node, int word, long layers) {
    int nodes = graph.nodes;
    int from = word * nodes + node;
    for (int i = graph.outStart[node], end = graph.outStart[node + 1]; i < end; i++) {
      int link = graph.outLink[i];
      int shift = graph.shift[link];
      int to = word + (shift >> 6);
      long part = layers << shift;
      long rest = (shift & 63) == 0 ? 0 : layers >>> -shift;
      for (; (part | rest) != 0 && to < words; to++, part = rest, rest = 0) {
        int block = to * nodes + graph.head[link];
        long fresh = part & open[block];
        if (fresh != 0 && (fresh & along.bits(link, to)) != 0) {
          reach(block, fresh & along.bits(link, to), link, from);
        }
      }
    }
  }

  final void spreadBack(int node, int word, long layers) {
    int nodes = graph.nodes;
    int from = word * nodes + node;
    for (int link = graph.inStart[node], end = graph.inStart[node + 1]; link < end; link++) {
      long back = layers & against.bits(link, word);
      if (back != 0) {
        int shift = graph.shift[link];
        int block = (word - (shift >> 6)) * nodes + graph.tail[link];
        long part = back >>> shift;
        long rest = (shift & 63) == 0 ? 0 : back << -shift;
        for (; (part | rest) != 0 && block >= 0; block -= nodes, part = rest, rest = 0) {
          if ((part & open[block]) != 0) {
            reach(block, part & open[block], link, from);
          }
        }
      }
    }
  }
}
