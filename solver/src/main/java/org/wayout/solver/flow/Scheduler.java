package org.wayout.solver.flow;

import java.util.Arrays;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.LongHeap;
import org.wayout.solver.network.Tolerance;
import org.wayout.solver.network.Walks;

/**
 * A flow with little walking, by successive shortest paths. Places are served in the order in which
 * the caller names them, and none ever loses people to a later one. Serving the exits layer by
 * layer therefore gives the earliest arrivals, and among those short walks.
 *
 * <p>People already routed are sent another way only if that saves half a metre for each link that
 * it changes. Without this slack the searches roam over all the steps at which a walk costs the
 * same: five times the work, for 0.3% less walking.
 *
 * <p>Labels are node potentials: lower bounds on the walk from anyone who still needs a way.
 */
final class Scheduler extends PathSearch {
  /** The cost of an arc that may collapse, where the flow is free to use it: as 250 m more. */
  private static final int RISK = 1000;

  /** The cost of waiting a step away from one's origin. */
  private static final int WAITING = 1;

  /** Taking people off a link refunds its cost less this. */
  private static final int TAKING_BACK = 2;

  private final int[] cost;
  private final boolean chargeRisk;
  private final LongHeap heap = new LongHeap();
  private int[] distance = new int[0];

  private int[] stack = new int[64];
  private int stacked;
  private int level;
  private double offered;
  private long settled;

  Scheduler(Expansion expansion, boolean chargeRisk) {
    super(expansion);
    this.chargeRisk = chargeRisk;
    cost = new int[graph.links];
    for (int link = 0; link < graph.links; link++) {
      int arc = graph.arc[link];
      cost[link] = arc == Graph.WAIT ? WAITING : Walks.cost(graph.network.arcs().get(arc));
    }
  }

  /** Node-steps that all searches so far have settled. */
  long settled() {
    return settled;
  }

  @Override
  void fit() {
    super.fit();
    if (distance.length < label.length) {
      distance = new int[label.length];
    }
  }

  @Override
  public void fill(int nodeStep) {
    pull(new int[] {nodeStep}, -expansion.excess[nodeStep]);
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
      if (source < 0) {
        buryFound();
        break;
      }
      for (int i = 0; i < foundCount; i++) {
        label[found[i]] += level - distance[found[i]];
      }
      got += augment(source, Math.min(wanted - got, offered));
    }
    return got;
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
      offer(root, label[root] - least, ROOT, root);
    }
    while (stacked > 0 || !heap.isEmpty()) {
      level = stacked > 0 ? level : heap.topKey();
      int at = stacked > 0 ? stack[--stacked] : heap.poll();
      if (seen[at] == search) {
        seen[at] = -search;
        found[foundCount++] = at;
        offered = available(at, at % graph.nodes);
        if (offered > Tolerance.FLOW) {
          return at;
        }
        expand(at);
      }
    }
    return -1;
  }

  /** What is offered last is tried first: walking, then waiting, then taking back a flow. */
  private void expand(int at) {
    int layer = at / graph.nodes;
    int v = at - layer * graph.nodes;
    int base = level - label[at];
    for (int i = graph.outStart[v]; i < graph.outStart[v + 1]; i++) {
      int link = graph.outLink[i];
      int to = layer + graph.shift[link];
      if (to < expansion.layers
          && expansion.flow[to * graph.links + link] > Tolerance.FLOW
          && !graph.isExit[graph.head[link]]) {
        int from = at + graph.reach[link];
        offer(
            from,
            base + TAKING_BACK - cost(link, to) + label[from],
            ~(to * graph.links + link),
            at);
      }
    }
    for (int link = graph.inStart[v]; link < graph.inStart[v + 1]; link++) {
      if (expansion.spare[layer * graph.links + link] > Tolerance.FLOW) {
        int from = at - graph.reach[link];
        offer(from, base + cost(link, layer) + label[from], layer * graph.links + link, at);
      }
    }
  }

  private int cost(int link, int layer) {
    return chargeRisk && layer >= graph.exposedFrom[link] ? cost[link] + RISK : cost[link];
  }

  private void offer(int at, int far, int linkStep, int to) {
    if (label[at] == DEAD || seen[at] == -search || seen[at] == search && distance[at] <= far) {
      return;
    }
    seen[at] = search;
    distance[at] = far;
    via[at] = linkStep;
    next[at] = to;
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
