package org.wayout.solver.flow;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.wayout.solver.answer.Flow;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.Tolerance;

/**
 * Takes out of a flow what serves nobody: circles within a step, and people who walk part of the
 * way and are then left. What remains gets the same people out.
 */
public final class Trim {
  private static final byte NEW = 0;
  private static final byte OPEN = 1;
  private static final byte DONE = 2;

  private final Expansion expansion;
  private final Graph graph;
  private final byte[] state;
  private final int[] path;
  private final int[] nextOut;

  private Trim(Expansion expansion) {
    this.expansion = expansion;
    graph = expansion.graph;
    state = new byte[graph.nodes];
    path = new int[graph.nodes];
    nextOut = new int[graph.nodes];
  }

  /** Trims a flow in place and lists it. */
  public static List<Flow> flows(Expansion expansion) {
    Trim trim = new Trim(expansion);
    for (int word = 0; word < expansion.words(); word++) {
      trim.cancelCircles(word);
    }
    for (int v = 0; v < expansion.graph.nodes; v++) {
      int layer = expansion.excess.next(v, 0);
      for (; layer >= 0; layer = expansion.excess.next(v, layer + 1)) {
        trim.sendBack(v, layer);
      }
    }
    return expansion.flows();
  }

  private void cancelCircles(int word) {
    int[] nodes = new int[graph.nodes];
    long[] layers = new long[graph.nodes];
    int count = 0;
    for (int v = 0; v < graph.nodes; v++) {
      nodes[count] = v;
      layers[count] = passing(v, word);
      count += layers[count] == 0 ? 0 : 1;
    }
    for (int layer = 64 * word; count > 0 && layer < 64 * word + 64; layer++) {
      cancelCircles(layer, nodes, layers, count);
    }
  }

  /** The layers of a word in which people reach a node and leave it within the layer. */
  private long passing(int node, int word) {
    long in = 0;
    long out = 0;
    for (int link = graph.inStart[node]; link < graph.inStart[node + 1]; link++) {
      in |= graph.shift[link] == 0 ? expansion.flow.bits(link, word) : 0;
    }
    for (int i = graph.outStart[node]; i < graph.outStart[node + 1]; i++) {
      out |= graph.shift[graph.outLink[i]] == 0 ? expansion.flow.bits(graph.outLink[i], word) : 0;
    }
    return in & out;
  }

  private void cancelCircles(int layer, int[] nodes, long[] layers, int count) {
    for (int i = 0; i < count; i++) {
      // A node reopened by a cancelled circle is reached again from a later root or from here.
      if ((layers[i] & 1L << layer) != 0 && state[nodes[i]] == NEW) {
        visit(nodes[i], layer);
      }
    }
    Arrays.fill(state, NEW);
  }

  /** Depth first along the flows within a layer, so that a node is done after all it feeds. */
  private void visit(int root, int layer) {

    int depth = 0;
    open(root, depth);
    while (depth >= 0) {
      int v = path[depth];
      if (nextOut[v] == graph.outStart[v + 1]) {
        state[v] = DONE;
        depth--;
        continue;
      }
      int link = graph.outLink[nextOut[v]];
      int to = graph.head[link];
      if (graph.shift[link] > 0 || !expansion.flow.has(link, layer) || state[to] == DONE) {
        nextOut[v]++;
      } else if (state[to] == NEW) {
        open(to, ++depth);
      } else {
        depth = cancelCircle(to, depth, layer);
      }
    }
  }

  private void open(int node, int depth) {
    path[depth] = node;
    state[node] = OPEN;
    nextOut[node] = graph.outStart[node];
  }

  /**
   * Cancels the circle from a node on the path to the path's end, and returns that node's depth.
   */
  private int cancelCircle(int node, int depth, int layer) {
    int start = depth;
    while (path[start] != node) {
      start--;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = start; i <= depth; i++) {
      least = Math.min(least, expansion.flow.get(graph.outLink[nextOut[path[i]]], layer));
    }
    for (int i = start; i <= depth; i++) {
      expansion.move(graph.outLink[nextOut[path[i]]], layer, -least);
      state[path[i]] = i == start ? OPEN : NEW;
    }
    return start;
  }

  /** Sends the people left at a node-step back the way that they came. */
  private void sendBack(int fromNode, int fromLayer) {
    Deque<int[]> left = new ArrayDeque<>();
    left.push(new int[] {fromNode, fromLayer});
    while (!left.isEmpty()) {
      int[] at = left.pop();
      int node = at[0];
      int layer = at[1];
      if (graph.isOrigin[node]) {
        neverLeave(node, layer);
      }
      for (int link = graph.inStart[node]; link < graph.inStart[node + 1]; link++) {
        if (expansion.excess.has(node, layer) && expansion.flow.has(link, layer)) {
          double people =
              Math.min(expansion.excess.get(node, layer), expansion.flow.get(link, layer));
          expansion.move(link, layer, -people);
          expansion.excess.add(node, layer, -people);
          expansion.excess.add(graph.tail[link], layer - graph.shift[link], people);
          left.push(new int[] {graph.tail[link], layer - graph.shift[link]});
        }
      }
    }
  }

  /** Takes a wait in people's own room off in one go. */
  private void neverLeave(int origin, int layer) {
    int start = expansion.start(origin);
    int wait = graph.inStart[origin];
    double people =
        expansion.flow.least(wait, start + 1, layer, expansion.excess.get(origin, layer));
    if (layer > start && people > Tolerance.FLOW) {
      expansion.move(wait, start + 1, layer, -people);
      expansion.excess.add(origin, layer, -people);
      expansion.excess.add(origin, start, people);
      sendBack(origin, start);
    }
  }
}
