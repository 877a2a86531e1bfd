package org.wayout.solver.flow;

import java.util.Arrays;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.LongHeap;
import org.wayout.solver.network.Tolerance;

/**
 * A flow with little walking, by successive shortest paths. Places are served in the order in which
 * the caller names them, and none ever loses people to a later one. Serving the exits layer by
 * layer therefore gives the earliest arrivals, and among those short walks.
 *
 * <p>People already routed are sent another way only if that saves half a metre for each link that
 * it changes. Without this slack the searches roam over all the steps at which a walk costs the
 * same: five times the work, for 0.3% less walking.
 *
 * <p>Labels are node potentials: nearly lower bounds on the walk from anyone who still needs a way.
 */
final class Scheduler implements PathSearch {
  /** The cost of an arc that may collapse, where the flow is free to use it: as 250 m more. */
  static final int RISK = 1000;

  /** The cost of waiting a step away from one's origin. */
  private static final int WAITING = 1;

  /** Taking people off a link refunds its cost less this. */
  private static final int TAKING_BACK = 2;

  /**
   * For so many node-steps that a search settles, it adds 1 to the labels of those that it saw in
   * vain. The next ones then go there only to save more than that. This takes a quarter of the
   * work, for about 1% more walking.
   */
  private static final int SETTLED_PER_MARKUP = 100;

  private static final int MOST_MARKUP = 8;

  /** Until so many are settled in all, there is little to save and no markup. */
  private static final int CHEAP = 200_000;

  private static final int DEAD = Integer.MAX_VALUE;
  private static final int ROOT = Integer.MIN_VALUE;

  private final Expansion expansion;
  private final Graph graph;
  private final boolean chargeRisk;
  private final Path path;
  private final LongHeap heap = new LongHeap();

  // By node-step: layer * nodes + v.
  private int[] label = new int[0];
  private int[] distance = new int[0];

  /** The last search that found it; the negative if that settled it. */
  private int[] seen = new int[0];

  /** The link towards the root; its complement if taken against the flow. */
  private int[] via = new int[0];

  /** The node-steps that this search has settled. */
  private int[] found = new int[0];

  private int foundCount;
  private int search;
  private int[] stack = new int[64];
  private int stacked;
  private int level;

  private long settled;

  Scheduler(Expansion expansion, boolean chargeRisk) {
    this.expansion = expansion;
    this.chargeRisk = chargeRisk;
    graph = expansion.graph;
    path = new Path(expansion);
  }

  /** Node-steps that all searches so far have settled. */
  long settled() {
    return settled;
  }

  /** Follows the growth of the expansion. */
  private void fit() {
    if (label.length < expansion.layers * graph.nodes) {
      int size = Math.max(expansion.layers * graph.nodes, label.length + label.length / 2);
      label = Arrays.copyOf(label, size);
      distance = new int[size];
      seen = new int[size];
      via = new int[size];
      found = new int[size];
    }
  }

  @Override
  public void fill(int node, int layer) {
    int[] roots = {layer * graph.nodes + node};
    pull(roots, -expansion.excess.get(node, layer));
  }

  @Override
  public double fillExits(int layer) {
    int[] roots = new int[graph.exits.length];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = layer * graph.nodes + graph.exits[i];
    }
    return pull(roots, Double.POSITIVE_INFINITY);
  }

  private double pull(int[] roots, double wanted) {
    fit();
    double got = 0;
    while (wanted - got > Tolerance.FLOW) {
      int source = findPeople(roots);
      settled += foundCount;
      int markup = settled < CHEAP ? 0 : Math.min(foundCount / SETTLED_PER_MARKUP, MOST_MARKUP);
      for (int i = 0; i < foundCount; i++) {
        label[found[i]] = source < 0 ? DEAD : label[found[i]] + level - distance[found[i]] + markup;
      }
      if (source < 0) {
        break;
      }
      got += send(source % graph.nodes, source / graph.nodes, markup);
    }
    return got;
  }

  /** Sends people along the path that the search has found, and takes the markup off it. */
  private double send(int source, int sourceLayer, int markup) {
    int v = source;
    int layer = sourceLayer;
    int start = expansion.excess.has(v, layer) ? layer : expansion.start(v);
    path.start(v, start);
    path.stay(v, start, layer);
    while (via[layer * graph.nodes + v] != ROOT) {
      int link = via[layer * graph.nodes + v];
      label[layer * graph.nodes + v] -= markup;
      path.add(link, link >= 0 ? layer + graph.shift[link] : layer);
      layer += link >= 0 ? graph.shift[link] : -graph.shift[~link];
      v = link >= 0 ? graph.head[link] : graph.tail[~link];
    }
    label[layer * graph.nodes + v] -= markup;
    return path.send(v, layer);
  }

  /**
   * Whether people can be had at a node-step: its excess, or else an origin's own people who can
   * wait there until then. Seeing those at once saves every search the walk back to step 0.
   */
  private boolean hasPeople(int node, int layer) {
    return expansion.excess.has(node, layer)
        || graph.isOrigin[node] && expansion.waiting(node, layer) > Tolerance.FLOW;
  }

  /** Dijkstra's search on reduced costs, depth first among equals. Lists what it settles. */
  private int findPeople(int[] roots) {
    search++;
    heap.clear();
    foundCount = 0;
    stacked = 0;
    level = 0;
    int least = DEAD;
    for (int root : roots) {
      least = Math.min(least, label[root]);
    }
    for (int root : roots) {
      offer(root, label[root] - least, ROOT);
    }
    while (stacked > 0 || !heap.isEmpty()) {
      level = stacked > 0 ? level : heap.topKey();
      int at = stacked > 0 ? stack[--stacked] : heap.poll();
      if (seen[at] == search) {
        seen[at] = -search;
        found[foundCount++] = at;
        int layer = at / graph.nodes;
        int v = at - layer * graph.nodes;
        if (hasPeople(v, layer)) {
          return at;
        }
        expand(v, layer, level - label[at]);
      }
    }
    return -1;
  }

  /** What is offered last is tried first: walking, then waiting, then taking back a flow. */
  private void expand(int v, int layer, int base) {
    for (int i = graph.outStart[v]; i < graph.outStart[v + 1]; i++) {
      int link = graph.outLink[i];
      int to = layer + graph.shift[link];
      if (to < expansion.layers
          && expansion.flow.has(link, to)
          && !graph.isExit[graph.head[link]]) {
        int from = to * graph.nodes + graph.head[link];
        offer(from, base + TAKING_BACK - cost(link, to) + label[from], ~link);
      }
    }
    for (int link = graph.inStart[v]; link < graph.inStart[v + 1]; link++) {
      if (expansion.spare.has(link, layer)) {
        int from = (layer - graph.shift[link]) * graph.nodes + graph.tail[link];
        offer(from, base + cost(link, layer) + label[from], link);
      }
    }
  }

  private int cost(int link, int layer) {
    int cost = graph.arc[link] == Graph.WAIT ? WAITING : graph.length[link];
    return chargeRisk && layer >= graph.exposedFrom[link] ? cost + RISK : cost;
  }

  private void offer(int at, int far, int link) {
    if (label[at] == DEAD || seen[at] == -search || seen[at] == search && distance[at] <= far) {
      return;
    }
    seen[at] = search;
    distance[at] = far;
    via[at] = link;
    if (far > level) {
      heap.add(far, at);
    } else {
      if (stacked == stack.length) {
        stack = Arrays.copyOf(stack, 2 * stacked);
      }
      stack[stacked++] = at;
    }
  }
}
