package org.wayout.solver.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;

/**
 * Tells apart, in a flow, who goes where. A flow does not say which of the people at a node take
 * which arc. The tracer keeps those from one origin together: it prefers the arc that they took
 * last, and waits for it where the flow has people waiting.
 */
final class Tracer {
  /** Less than this is left by rounding, and is not followed. */
  private static final double CRUMB = 1e-9;

  private final Expansion expansion;
  private final Graph graph;

  /** By link, people not yet traced over all steps. */
  private final double[] untraced;

  /** By node, the link by which the current origin's people last left it. */
  private final int[] habit;

  private final List<Integer> path = new ArrayList<>();

  /** Uses up a flow that has no circles. */
  Tracer(Expansion expansion) {
    this.expansion = expansion;
    graph = expansion.graph;
    untraced = new double[graph.links];
    habit = new int[graph.nodes];
    for (int layer = 0; layer < expansion.layers; layer++) {
      for (int link = 0; link < graph.links; link++) {
        untraced[link] += expansion.flow[layer * graph.links + link];
      }
    }
  }

  /** The ways of an origin's people, without the loops in which the flow only passes time. */
  List<Trail> trails(int origin) {
    Map<List<Integer>, Trail> trails = new LinkedHashMap<>();
    Arrays.fill(habit, -1);
    double left = graph.occupants(origin);
    while (left > CRUMB) {
      int end = walk(expansion.start(origin));
      if (path.isEmpty()) {
        break;
      }
      double people = left;
      for (int linkStep : path) {
        people = Math.min(people, expansion.flow[linkStep]);
      }
      for (int linkStep : path) {
        expansion.flow[linkStep] -= people;
        untraced[linkStep % graph.links] -= people;
      }
      left -= people;
      if (graph.isExit[end % graph.nodes]) {
        record(origin, people, end / graph.nodes, trails);
      }
    }
    return new ArrayList<>(trails.values());
  }

  private int walk(int start) {
    path.clear();
    int at = start;
    while (!graph.isExit[at % graph.nodes]) {
      int v = at % graph.nodes;
      int layer = at / graph.nodes;
      int leave = habit[v] < 0 ? -1 : nextUse(habit[v], layer);
      if (leave < 0) {
        leave = chooseHabit(v, layer);
      }
      if (leave < 0) {
        break;
      }
      for (int wait = layer + 1; wait <= leave; wait++) {
        path.add(wait * graph.links + graph.inStart[v]);
      }
      int linkStep = (leave + graph.shift[habit[v]]) * graph.links + habit[v];
      path.add(linkStep);
      at = expansion.headOf(linkStep);
    }
    return at;
  }

  /** Takes up the busiest link that can be reached from a node-step, and returns when it can. */
  private int chooseHabit(int node, int layer) {
    int leave = -1;
    for (int i = graph.outStart[node]; i < graph.outStart[node + 1]; i++) {
      int link = graph.outLink[i];
      if (graph.arc[link] != Graph.WAIT && (leave < 0 || untraced[link] > untraced[habit[node]])) {
        int next = nextUse(link, layer);
        if (next >= 0) {
          leave = next;
          habit[node] = link;
        }
      }
    }
    return leave;
  }

  /** The first layer from one on in which people who have waited enter a link, or -1. */
  private int nextUse(int link, int from) {
    int wait = graph.inStart[graph.tail[link]];
    for (int layer = from; layer + graph.shift[link] < expansion.layers; layer++) {
      if (layer > from && expansion.flow[layer * graph.links + wait] <= CRUMB) {
        break;
      }
      if (expansion.flow[(layer + graph.shift[link]) * graph.links + link] > CRUMB) {
        return layer;
      }
    }
    return -1;
  }

  private void record(int origin, double people, int arrival, Map<List<Integer>, Trail> trails) {
    List<Integer> direct = new ArrayList<>();
    List<Integer> visited = new ArrayList<>(List.of(origin));
    BitSet onWay = new BitSet();
    onWay.set(origin);
    for (int linkStep : path) {
      int to = graph.head[linkStep % graph.links];
      if (onWay.get(to)) {
        while (visited.get(visited.size() - 1) != to) {
          onWay.clear(visited.remove(visited.size() - 1));
          direct.remove(direct.size() - 1);
        }
      } else {
        onWay.set(to);
        visited.add(to);
        direct.add(linkStep);
      }
    }
    List<Integer> arcs = new ArrayList<>();
    boolean exposed = false;
    for (int linkStep : direct) {
      int link = linkStep % graph.links;
      arcs.add(graph.arc[link]);
      exposed |=
          graph.network.arcs().get(graph.arc[link]).collapsible()
              && graph.budget(graph.head[link], linkStep / graph.links) > 0;
    }
    trails.computeIfAbsent(arcs, Trail::new).add(people, arrival, exposed);
  }
}
