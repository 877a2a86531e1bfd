package org.wayout.solver.flow;

import java.util.Arrays;
import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;

/** The node-steps to which some seeds could send people, or from which they could get them. */
public final class Wave extends Spreading {
  static final int FAR = 1 << 28;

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
    super(expansion, along, against);
    this.cost = cost;
    reached = new long[words * graph.nodes];
    distance = new int[reached.length];
    queued = new boolean[reached.length];
    queue = new int[reached.length];
    Arrays.fill(distance, FAR);
    // What has been reached may yet be reached by a shorter way.
    Arrays.fill(open, -1L);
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
        wave.enter(word * wave.graph.nodes + v, expansion.excess.bits(v, word), 0);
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
          wave.distance[word * graph.nodes + v] = 0;
          wave.spreadBack(v, word, inUse);
        } else {
          wave.enter(word * wave.graph.nodes + v, expansion.excess.lacking(v, word), 0);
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
    spreadOn(v, word, bits);
    spreadBack(v, word, bits);
  }

  @Override
  void reach(int block, long layers, int link, int from) {
    enter(block, layers, distance[from] + cost[link]);
  }

  private void enter(int block, long bits, int far) {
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
