package org.wayout.solver.flow;

import java.util.Arrays;
import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;

/**
 * The node-steps to which some seeds could send people, or from which they could get them. It
 * spreads 64 layers at a time: block {@code word * nodes + v} holds node v in the layers of a word.
 */
public final class Wave {
  static final int FAR = 1 << 28;

  private final Graph graph;
  private final int words;
  private final Amounts along;
  private final Amounts against;
  private final int[] cost;

  /** By block, the layers reached. */
  final long[] reached;

  /** By block, the least cost at which it is reached, or {@link #FAR}. */
  final int[] distance;

  private final boolean[] queued;
  private final int[] queue;
  private int first;
  private int count;

  private Wave(Expansion expansion, Amounts along, Amounts against, int[] cost) {
    this.along = along;
    this.against = against;
    this.cost = cost;
    graph = expansion.graph;
    words = expansion.words();
    reached = new long[words * graph.nodes];
    distance = new int[reached.length];
    queued = new boolean[reached.length];
    queue = new int[reached.length];
    Arrays.fill(distance, FAR);
  }

  /** Where the people who have no way yet could go. */
  public static Wave fed(Expansion expansion) {
    return fed(expansion, new int[expansion.graph.links]);
  }

  /** Likewise, with how far that is by a cost for each link. */
  static Wave fed(Expansion expansion, int[] cost) {
    Wave wave = new Wave(expansion, expansion.spare, expansion.flow, cost);
    for (int word = 0; word < wave.words; word++) {
      for (int v = 0; v < wave.graph.nodes; v++) {
        wave.enter(v, word, expansion.excess.bits(v, word), 0);
      }
    }
    return wave.run();
  }

  /** From where people could go to a node-step that lacks them, or into an exit. */
  public static Wave starved(Expansion expansion) {
    Graph graph = expansion.graph;
    Wave wave = new Wave(expansion, expansion.flow, expansion.spare, new int[graph.links]);
    for (int word = 0; word < wave.words; word++) {
      long inUse = Amounts.span(0, expansion.layers, word);
      for (int v = 0; v < graph.nodes; v++) {
        if (graph.isExit[v]) {
          wave.spreadBack(v, word, inUse, 0);
        } else {
          wave.enter(v, word, expansion.excess.lacking(v, word), 0);
        }
      }
    }
    return wave.run();
  }

  public long bits(int node, int word) {
    return reached[word * graph.nodes + node];
  }

  public boolean has(int node, int layer) {
    return (bits(node, layer >> 6) & 1L << layer) != 0;
  }

  /** Some layers, and the later ones that follow them without a gap in those that are open. */
  static long later(long layers, long open) {
    long next = layers << 1 & open;
    return layers | next | (next + open ^ open) & open;
  }

  /** Likewise the earlier ones. */
  static long earlier(long layers, long open) {
    long all = layers;
    long run = open;
    for (int step = 1; step < 64; step *= 2) {
      all |= all >>> step & run;
      run &= run >>> step;
    }
    return all;
  }

  private Wave run() {
    while (count > 0) {
      int block = queue[first];
      first = first + 1 == queue.length ? 0 : first + 1;
      count--;
      queued[block] = false;
      spread(block);
    }
    return this;
  }

  private void spread(int block) {
    int word = block / graph.nodes;
    int v = block - word * graph.nodes;
    if (graph.isExit[v]) {
      return;
    }
    int wait = graph.inStart[v];
    long bits = later(reached[block], along.bits(wait, word));
    if (bits != -1L) {
      bits = earlier(bits, against.bits(wait, word) >>> 1);
    }
    reached[block] = bits;
    for (int i = graph.outStart[v]; i < graph.outStart[v + 1]; i++) {
      int link = graph.outLink[i];
      int shift = graph.shift[link];
      int to = word + (shift >> 6);
      int far = distance[block] + cost[link];
      if (to < words) {
        enter(graph.head[link], to, bits << shift & along.bits(link, to), far);
      }
      if (++to < words && (shift & 63) > 0) {
        enter(graph.head[link], to, bits >>> -shift & along.bits(link, to), far);
      }
    }
    spreadBack(v, word, bits, distance[block]);
  }

  private void spreadBack(int node, int word, long bits, int far) {
    for (int link = graph.inStart[node]; link < graph.inStart[node + 1]; link++) {
      long back = bits & against.bits(link, word);
      if (back != 0) {
        int shift = graph.shift[link];
        int from = word - (shift >> 6);
        enter(graph.tail[link], from, back >>> shift, far + cost[link]);
        if (from > 0 && (shift & 63) > 0) {
          enter(graph.tail[link], from - 1, back << -shift, far + cost[link]);
        }
      }
    }
  }

  private void enter(int node, int word, long bits, int far) {
    int block = word * graph.nodes + node;
    if (bits != 0 && ((bits & ~reached[block]) != 0 || far < distance[block])) {
      reached[block] |= bits;
      distance[block] = Math.min(distance[block], far);
      if (!queued[block]) {
        queued[block] = true;
        int end = first + count++;
        queue[end < queue.length ? end : end - queue.length] = block;
      }
    }
  }
}
