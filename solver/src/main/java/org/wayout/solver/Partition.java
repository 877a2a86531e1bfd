package org.wayout.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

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
    // The flow's scratch arrays are idle between searches.
    int[] side = maximum.via;
    int[] queue = maximum.found;
    int count = 0;
    for (int layer = 0; layer < layers; layer++) {
      count = markSides(layer, maximum, count);
    }
    for (int next = 0; next < count; next++) {
      count = starveNeighbours(queue[next], maximum.expansion, side, queue, count);
    }
    int parts = STARVED;
    for (int at = 0; at < classOf.length; at++) {
      if (side[at] == STARVED && classOf[at] > OUT) {
        flood(at, ++parts, side, queue);
      }
    }
    return split(side);
  }

  private int markSides(int layer, MaxFlow maximum, int queued) {
    int count = queued;
    for (int at = layer * graph.nodes; at < (layer + 1) * graph.nodes; at++) {
      if (classOf[at] == OUT || maximum.expansion.excess[at] < -Tolerance.FLOW) {
        maximum.via[at] = STARVED;
        maximum.found[count++] = at;
      } else {
        maximum.via[at] = maximum.label[at] == PathSearch.DEAD ? BETWEEN : FED;
      }
    }
    return count;
  }

  private int starveNeighbours(int at, Expansion expansion, int[] side, int[] queue, int queued) {
    int count = queued;
    int layer = at / graph.nodes;
    int v = at - layer * graph.nodes;
    for (int link = graph.inStart[v]; link < graph.inStart[v + 1]; link++) {
      int from = at - graph.reach[link];
      if (expansion.spare[layer * graph.links + link] > Tolerance.FLOW && side[from] == BETWEEN) {
        side[from] = STARVED;
        queue[count++] = from;
      }
    }
    for (int i = graph.outStart[v]; i < graph.outStart[v + 1]; i++) {
      int link = graph.outLink[i];
      int to = layer + graph.shift[link];
      if (to < layers
          && side[at + graph.reach[link]] == BETWEEN
          && expansion.flow[to * graph.links + link] > Tolerance.FLOW) {
        side[at + graph.reach[link]] = STARVED;
        queue[count++] = at + graph.reach[link];
      }
    }
    return count;
  }

  private void flood(int seed, int part, int[] side, int[] queue) {
    side[seed] = part;
    queue[0] = seed;
    int count = 1;
    for (int next = 0; next < count; next++) {
      count = floodNeighbours(queue[next], side, queue, count);
    }
  }

  private int floodNeighbours(int at, int[] side, int[] queue, int queued) {
    int count = queued;
    int layer = at / graph.nodes;
    int v = at - layer * graph.nodes;
    for (int link = graph.inStart[v]; link < graph.inStart[v + 1]; link++) {
      int from = at - graph.reach[link];
      if (graph.alive(link, layer) && side[from] == STARVED) {
        side[from] = side[at];
        queue[count++] = from;
      }
    }
    for (int i = graph.outStart[v]; i < graph.outStart[v + 1]; i++) {
      int link = graph.outLink[i];
      int to = at + graph.reach[link];
      if (layer + graph.shift[link] < layers && side[to] == STARVED && classOf[to] != OUT) {
        side[to] = side[at];
        queue[count++] = to;
      }
    }
    return count;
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
