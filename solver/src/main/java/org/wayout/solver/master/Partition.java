package org.wayout.solver.master;

import java.util.HashMap;
import java.util.Map;
import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.flow.Wave;

/**
 * Classes of node-steps that no minimum cut seen so far tells apart. It holds for any horizon: the
 * last layer that it has seen is repeated.
 *
 * @param classOf not changed once it is made
 */
record Partition(Spans classOf, int classes) {
  /** The class of the exits. */
  static final int OUT = 0;

  private static final int FED = 0;
  private static final int BETWEEN = 1;
  private static final int STARVED = 2;

  /** Two classes: inside and out. */
  static Partition coarsest(Graph graph) {
    Spans classOf = new Spans(graph.nodes);
    for (int v = 0; v < graph.nodes; v++) {
      classOf.add(v, 0, graph.isExit[v] ? OUT : 1);
    }
    return new Partition(classOf, 2);
  }

  /**
   * These classes, split by both extreme minimum cuts of a maximum flow, and by the connected parts
   * of the starved side.
   */
  Partition refined(Expansion maximum) {
    Graph graph = maximum.graph;
    Spans sides = sides(maximum);
    int[] part = starvedParts(sides, maximum);
    Map<Long, Integer> renamed = new HashMap<>();
    Spans finer = new Spans(graph.nodes);
    Spans.Pairs pairs = new Spans.Pairs(classOf, sides);
    long lastKey = -1;
    int name = 1;
    for (int v = 0; v < graph.nodes; v++) {
      if (graph.isExit[v] || graph.firstLayer[v] >= maximum.layers) {
        finer.add(v, 0, graph.isExit[v] ? OUT : 1);
        continue;
      }
      pairs.of(v, v, 0, graph.firstLayer[v], maximum.layers);
      while (pairs.next()) {
        int side = sides.value(pairs.headRun);
        long place = side == STARVED ? STARVED + root(part, pairs.headRun) : side;
        long key = place * classes + classOf.value(pairs.tailRun);
        if (key != lastKey) {
          Integer known = renamed.putIfAbsent(key, renamed.size() + 1);
          name = known == null ? renamed.size() : known;
          lastKey = key;
        }
        finer.add(v, pairs.layer, name);
      }
    }
    return new Partition(finer, Math.max(2, renamed.size() + 1));
  }

  private static Spans sides(Expansion maximum) {
    Graph graph = maximum.graph;
    Wave fed = Wave.fed(maximum);
    Wave starved = Wave.starved(maximum);
    Spans sides = new Spans(graph.nodes);
    for (int v = 0; v < graph.nodes; v++) {
      if (graph.isExit[v] || graph.firstLayer[v] >= maximum.layers) {
        sides.add(v, 0, BETWEEN);
      } else {
        addSides(v, fed, starved, maximum, sides);
      }
    }
    return sides;
  }

  private static void addSides(int node, Wave fed, Wave starved, Expansion maximum, Spans sides) {
    int start = maximum.graph.firstLayer[node];
    int last = -1;
    for (int word = start >> 6; word < maximum.words(); word++) {
      long has = fed.bits(node, word);
      long lacks = starved.bits(node, word);
      long inUse = Amounts.span(start, maximum.layers, word);
      long changes = (has ^ has << 1 | lacks ^ lacks << 1 | Long.lowestOneBit(inUse)) & inUse;
      for (; changes != 0; changes &= changes - 1) {
        long bit = Long.lowestOneBit(changes);
        int side = (has & bit) != 0 ? FED : (lacks & bit) != 0 ? STARVED : BETWEEN;
        if (side != last) {
          sides.add(node, 64 * word + Long.numberOfTrailingZeros(bit), side);
          last = side;
        }
      }
    }
  }

  /** Joins the starved runs between which a link leads, as a forest by run. */
  private static int[] starvedParts(Spans sides, Expansion maximum) {
    Graph graph = maximum.graph;
    int[] part = new int[sides.size()];
    for (int run = 0; run < part.length; run++) {
      part[run] = run;
    }
    Spans.Pairs pairs = new Spans.Pairs(sides, sides);
    for (int link = 0; link < graph.links; link++) {
      int end = graph.arc[link] == Graph.WAIT ? 0 : maximum.layers;
      pairs.of(graph.tail[link], graph.head[link], graph.shift[link], graph.aliveFrom(link), end);
      while (pairs.next()) {
        if (sides.value(pairs.tailRun) == STARVED && sides.value(pairs.headRun) == STARVED) {
          part[root(part, pairs.tailRun)] = root(part, pairs.headRun);
        }
      }
    }
    return part;
  }

  private static int root(int[] part, int run) {
    int at = run;
    while (part[at] != at) {
      part[at] = part[part[at]];
      at = part[at];
    }
    return at;
  }
}
