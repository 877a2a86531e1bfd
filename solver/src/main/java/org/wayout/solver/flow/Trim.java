package org.wayout.solver.flow;

import java.util.Arrays;
import java.util.List;
import org.wayout.solver.answer.Flow;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;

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
    for (int layer = expansion.layers - 1; layer >= 0; layer--) {
      trim.layer(layer);
    }
    return expansion.flows();
  }

  private void layer(int layer) {
    Arrays.fill(state, NEW);
    for (int v = 0; v < graph.nodes; v++) {
      // A node reopened by a cancelled circle is reached again from a later root or from here.
      if (state[v] == NEW) {
        visit(v, layer);
      }
    }
  }

  /** Depth first along the flows within a layer, so that a node is done after all it feeds. */
  private void visit(int root, int layer) {
    int base = layer * graph.links;
    int depth = 0;
    open(root, depth);
    while (depth >= 0) {
      int v = path[depth];
      if (nextOut[v] == graph.outStart[v + 1]) {
        state[v] = DONE;
        sendBack(v, layer);
        depth--;
        continue;
      }
      int link = graph.outLink[nextOut[v]];
      int to = graph.head[link];
      if (graph.shift[link] > 0 || expansion.flow[base + link] <= 0 || state[to] == DONE) {
        nextOut[v]++;
      } else if (state[to] == NEW) {
        open(to, ++depth);
      } else {
        depth = cancelCircle(to, depth, base);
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
  private int cancelCircle(int node, int depth, int base) {
    int start = depth;
    while (path[start] != node) {
      start--;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = start; i <= depth; i++) {
      least = Math.min(least, expansion.flow[base + graph.outLink[nextOut[path[i]]]]);
    }
    for (int i = start; i <= depth; i++) {
      expansion.move(base + graph.outLink[nextOut[path[i]]], -least);
      state[path[i]] = i == start ? OPEN : NEW;
    }
    return start;
  }

  private void sendBack(int node, int layer) {
    int at = layer * graph.nodes + node;
    double[] excess = expansion.excess;
    for (int link = graph.inStart[node]; link < graph.inStart[node + 1] && excess[at] > 0; link++) {
      double people = Math.min(excess[at], expansion.flow[layer * graph.links + link]);
      if (people > 0) {
        expansion.move(layer * graph.links + link, -people);
        excess[at] -= people;
        excess[at - graph.reach[link]] += people;
      }
    }
  }
}
