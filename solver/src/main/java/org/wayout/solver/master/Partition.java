package org.wayout.solver.master;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.flow.MaxFlow;
import org.wayout.solver.flow.PathSearch;
import org.wayout.solver.flow.Wave;
import org.wayout.solver.network.Tolerance;

/** Classes of node-steps that no minimum cut seen so far tells apart. Classes only get finer. */
final class Partition {
  /** The class of the exits. */
  static final int OUT = 0;

  private static final int FED = 0;
  private static final int BETWEEN = 1;
  private static final int STARVED = 2;

  private final Graph graph;
  private final int layers;

  /** By node-step; -1 where nobody can be. */
  final int[] classOf;

  int classes;

  /** Two classes: inside and out. */
  Partition(Graph graph, int layers) {
    this.graph = graph;
    this.layers = layers;
    classOf = new int[layers * graph.nodes];
    for (int layer = 0; layer < layers; layer++) {
      start(layer);
    }
    classes = 2;
  }

  /** The classes of another partition of the same nodes, its last layer repeated if need be. */
  Partition(Graph graph, int layers, Partition seed) {
    this(graph, layers);
    for (int at = 0; at < classOf.length; at++) {
      int same = at < seed.classOf.length ? at : (seed.layers - 1) * graph.nodes + at % graph.nodes;
      classOf[at] = classOf[at] > OUT ? Math.max(1, seed.classOf[same]) : classOf[at];
    }
    classes = seed.classes;
  }

  /** By node-step, the number of layers from it on in which its node keeps its class. */
  int[] runs() {
    int[] runs = new int[classOf.length];
    Arrays.fill(runs, 1);
    for (int layer = layers - 2; layer >= 0; layer--) {
      extendRuns(layer, runs);
    }
    return runs;
  }

  private void extendRuns(int layer, int[] runs) {
    int nodes = graph.nodes;
    for (int at = layer * nodes; at < (layer + 1) * nodes; at++) {
      if (classOf[at] == classOf[at + nodes]) {
        runs[at] += runs[at + nodes];
      }
    }
  }

  private void start(int layer) {
    for (int v = 0; v < graph.nodes; v++) {
      classOf[layer * graph.nodes + v] =
          graph.isExit[v] ? OUT : layer < graph.firstLayer[v] ? -1 : 1;
    }
  }

  /**
   * Splits the classes by both extreme minimum cuts of a maximum flow, and by the connected parts
   * of the starved side.
   *
   * @return whether any class was split
   */
  boolean refine(MaxFlow maximum) {
    maximum.labelAll();
    Wave wave = maximum.wave();
    // The flow's scratch arrays are idle between searches.
    int[] side = maximum.via;
    for (int exit : graph.exits) {
      wave.close(exit);
    }
    long[] starved = wave.open.clone();
    for (int layer = 0; layer < layers; layer++) {
      seedStarved(layer, maximum, side);
    }
    wave.upstream(side, STARVED);
    for (int block = 0; block < starved.length; block++) {
      wave.open[block] = starved[block] & ~wave.open[block];
    }
    long[] alive = wave.alive();
    int parts = STARVED;
    for (int block = 0; block < starved.length; block++) {
      while (wave.open[block] != 0) {
        int layer = 64 * (block / graph.nodes) + Long.numberOfTrailingZeros(wave.open[block]);
        wave.seed(block % graph.nodes, layer);
        wave.flood(alive, side, ++parts);
      }
    }
    return split(side);
  }

  /** Starts the starved side wherever people are missing, or could walk into an exit. */
  private void seedStarved(int layer, MaxFlow maximum, int[] side) {
    Expansion expansion = maximum.expansion;
    Wave wave = maximum.wave();
    for (int v = 0; v < graph.nodes; v++) {
      int at = layer * graph.nodes + v;
      side[at] = maximum.label[at] == PathSearch.DEAD ? BETWEEN : FED;
      if (expansion.excess[at] < -Tolerance.FLOW) {
        wave.seed(v, layer);
      }
    }
    for (int exit : graph.exits) {
      for (int link = graph.inStart[exit]; link < graph.inStart[exit + 1]; link++) {
        if (expansion.spare[layer * graph.links + link] > Tolerance.FLOW) {
          wave.seed(graph.tail[link], layer - graph.shift[link]);
        }
      }
    }
  }

  private boolean split(int[] side) {
    Map<Long, Integer> renamed = new HashMap<>();
    int[] lastSide = new int[classes];
    int[] lastName = new int[classes];
    Arrays.fill(lastSide, -1);
    for (int at = 0; at < classOf.length; at++) {
      int old = classOf[at];
      if (old > OUT) {
        if (lastSide[old] != side[at]) {
          lastSide[old] = side[at];
          long key = (long) side[at] * classes + old;
          Integer known = renamed.putIfAbsent(key, renamed.size() + 1);
          lastName[old] = known == null ? renamed.size() : known;
        }
        classOf[at] = lastName[old];
      }
    }
    boolean finer = renamed.size() + 1 > classes;
    classes = renamed.size() + 1;
    return finer;
  }
}
