package org.wayout.solver.flow;

import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.Tolerance;

/**
 * Breadth-first search on an expansion, 64 layers at a time. A search meets a node at many steps at
 * once, so sets of node-steps and link-steps are kept as bits: word {@code w * nodes + v} holds
 * node v in the layers from 64 w on, and likewise for links. On a tower this takes a fifth of the
 * time of a plain search, which misses the cache at every node-step.
 */
public final class Wave {
  private final Expansion expansion;
  private final Graph graph;
  private int layers;
  private final int words;

  /** The link-steps with spare capacity and with flow, as of the last {@link #look}. */
  private final long[] spare;

  private final long[] used;

  /** The node-steps that the search may still enter. */
  public final long[] open;

  private long[] front;
  private long[] nextFront;
  private int[] blocks;
  private int[] nextBlocks;
  private int nextCount;

  Wave(Expansion expansion) {
    this.expansion = expansion;
    graph = expansion.graph;
    words = (expansion.excess.length / Math.max(1, graph.nodes) + 63) >> 6;
    spare = new long[words * graph.links];
    used = new long[spare.length];
    open = new long[words * graph.nodes];
    front = new long[open.length];
    nextFront = new long[open.length];
    blocks = new int[open.length];
    nextBlocks = new int[open.length];
  }

  /** Whether the expansion has more layers than this can hold. */
  boolean outgrown() {
    return expansion.layers > 64 * words;
  }

  /** Catches up with the flow, and opens every node-step at which someone can be. */
  void look() {
    long[] changed = expansion.changed;
    int known = layers * graph.links;
    for (int i = 0; i < changed.length; i++) {
      if (changed[i] != 0) {
        reread(64 * i, changed[i], known);
        changed[i] = 0;
      }
    }
    for (; layers < expansion.layers; layers++) {
      read(expansion.spare, layers, spare);
      read(expansion.flow, layers, used);
    }
    for (int word = 0; word < words; word++) {
      for (int v = 0; v < graph.nodes; v++) {
        open[word * graph.nodes + v] = from(graph.firstLayer[v], word);
      }
    }
  }

  private void reread(int first, long linkSteps, int end) {
    for (long rest = linkSteps; rest != 0; rest &= rest - 1) {
      int linkStep = first + Long.numberOfTrailingZeros(rest);
      if (linkStep < end) {
        int layer = linkStep / graph.links;
        int at = linkStep - (layer - (layer >> 6)) * graph.links;
        spare[at] = spare[at] & ~(1L << layer) | above(expansion.spare[linkStep]) << layer;
        used[at] = used[at] & ~(1L << layer) | above(expansion.flow[linkStep]) << layer;
      }
    }
  }

  /** 1 for more than nothing, else 0. A branch here could not be predicted. */
  private static long above(double amount) {
    return Double.doubleToRawLongBits(Tolerance.FLOW - amount) >>> 63;
  }

  private void read(double[] amounts, int layer, long[] bits) {
    int links = graph.links;
    int source = layer * links;
    int target = (layer >> 6) * links;
    for (int link = 0; link < links; link++) {
      bits[target + link] |= above(amounts[source + link]) << layer;
    }
  }

  /** The bits of a word for the layers in use from one on. */
  private long from(long layer, int word) {
    long low = layer - 64L * word;
    int high = layers - 64 * word;
    return (low >= 64 ? 0 : low <= 0 ? -1L : -1L << low)
        & (high >= 64 ? -1L : high <= 0 ? 0 : ~(-1L << high));
  }

  /** Starts the next search at a node-step, if it is open. */
  public void seed(int node, int layer) {
    enter((layer >> 6) * graph.nodes + node, 1L << layer);
  }

  /** Starts it at an origin, in every layer up to which its people can wait. */
  void seedWait(int origin) {
    int first = graph.firstLayer[origin];
    for (int word = first >> 6; word < words; word++) {
      long full = from(first + 1, word) & ~spare[word * graph.links + graph.inStart[origin]];
      enter(word * graph.nodes + origin, full == 0 ? -1L : Long.lowestOneBit(full) - 1);
      if (full != 0) {
        return;
      }
    }
  }

  /** Closes a node in all layers. */
  public void close(int node) {
    for (int word = 0; word < words; word++) {
      open[word * graph.nodes + node] = 0;
    }
  }

  /** Writes the distance from the seeds into every node-step to which they could send people. */
  void downstream(int[] distance) {
    run(spare, used, distance, 0, 1);
  }

  /** Writes a mark into every node-step that could send people to the seeds. */
  public void upstream(int[] marks, int mark) {
    run(used, spare, marks, mark, 0);
  }

  /** Writes a mark into every node-step that some of these link-steps join to the seeds. */
  public void flood(long[] linkSteps, int[] marks, int mark) {
    run(linkSteps, linkSteps, marks, mark, 0);
  }

  /** The link-steps that anyone can reach. */
  public long[] alive() {
    long[] alive = new long[spare.length];
    for (int at = 0; at < alive.length; at++) {
      int link = at % graph.links;
      long first = (long) graph.firstLayer[graph.tail[link]] + graph.shift[link];
      alive[at] = from(first, at / graph.links);
    }
    return alive;
  }

  private void run(long[] along, long[] against, int[] values, int first, int increment) {
    for (int value = first; nextCount > 0; value += increment) {
      long[] bits = nextFront;
      nextFront = front;
      front = bits;
      int[] list = nextBlocks;
      nextBlocks = blocks;
      blocks = list;
      int count = nextCount;
      nextCount = 0;
      for (int i = 0; i < count; i++) {
        spread(list[i], along, against, values, value);
      }
    }
  }

  private void spread(int block, long[] along, long[] against, int[] values, int value) {
    long bits = front[block];
    front[block] = 0;
    int nodes = graph.nodes;
    int word = block / nodes;
    int v = block - word * nodes;
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      values[(64 * word + Long.numberOfTrailingZeros(rest)) * nodes + v] = value;
    }
    if (graph.isExit[v]) {
      return;
    }
    for (int i = graph.outStart[v]; i < graph.outStart[v + 1]; i++) {
      int link = graph.outLink[i];
      int shift = graph.shift[link];
      int to = word + (shift >> 6);
      if (to < words) {
        enter(to * nodes + graph.head[link], bits << shift & along[to * graph.links + link]);
      }
      if (++to < words && (shift & 63) > 0) {
        enter(to * nodes + graph.head[link], bits >>> -shift & along[to * graph.links + link]);
      }
    }
    for (int link = graph.inStart[v]; link < graph.inStart[v + 1]; link++) {
      long back = bits & against[word * graph.links + link];
      int shift = graph.shift[link];
      int to = word - (shift >> 6);
      if (back != 0) {
        enter(to * nodes + graph.tail[link], back >>> shift);
        if (to > 0 && (shift & 63) > 0) {
          enter((to - 1) * nodes + graph.tail[link], back << -shift);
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
