package org.wayout.solver.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.network.LongHeap;
import org.wayout.solver.network.Tolerance;

/**
 * A maximum flow to the exits and to every node-step that wants people. Exits are served in order
 * of time, so that, from an empty flow, the arrivals by every step are the greatest possible.
 *
 * <p>Each search is greedy best-first. Its key is the node-step's distance from people at the last
 * full labelling, plus how much further its node has since come to lie from an origin with people
 * left. The second part is worked out on one layer, so a room that runs empty does not cost a pass
 * over all of them. Keys only guide: a search fails only when it has nowhere left to go.
 */
public final class MaxFlow extends PathSearch {
  private final LongHeap heap = new LongHeap();
  private final int[] hops;
  private final int[] hopsAtLabelling;
  private final int[] queue;
  private @Nullable Wave wave;
  private double offered;
  private boolean hopsStale = true;
  private long workSinceHops;
  private long workSinceLabelling;
  private double arrived;
  private int layersKeyed;

  public MaxFlow(Expansion expansion) {
    super(expansion);
    hops = new int[graph.nodes];
    hopsAtLabelling = new int[graph.nodes];
    queue = new int[graph.nodes];
    countHops();
  }

  /** People that this object has brought to exits. */
  public double arrived() {
    return arrived;
  }

  /** Whether it has brought everyone who can reach an exit. */
  public boolean cleared() {
    for (int origin : graph.origins) {
      if (expansion.left(origin) > Tolerance.FLOW) {
        return false;
      }
    }
    return true;
  }

  /** Appends a layer and fills its exits. */
  public void advance() {
    expansion.addLayer();
    fillExits(expansion.layers - 1);
  }

  @Override
  public void fill(int nodeStep) {
    keyNewLayers();
    pull(nodeStep, -expansion.excess[nodeStep]);
  }

  @Override
  public double fillExits(int layer) {
    keyNewLayers();
    double people = 0;
    for (int exit : graph.exits) {
      people += pull(layer * graph.nodes + exit, Double.POSITIVE_INFINITY);
    }
    arrived += people;
    return people;
  }

  private void keyNewLayers() {
    fit();
    for (; layersKeyed < expansion.layers; layersKeyed++) {
      for (int v = 0; v < graph.nodes && layersKeyed > 0; v++) {
        int before = label[(layersKeyed - 1) * graph.nodes + v];
        label[layersKeyed * graph.nodes + v] = before == DEAD ? hopsAtLabelling[v] : before;
      }
    }
  }

  private double pull(int root, double wanted) {
    double got = 0;
    while (label[root] != DEAD && wanted - got > Tolerance.FLOW) {
      int source = findPeople(root);
      if (source < 0) {
        buryFound();
      } else {
        boolean origin = hasPeople[source % graph.nodes];
        got += augment(source, Math.min(wanted - got, offered));
        hopsStale |= origin && !hasPeople[source % graph.nodes];
        refreshKeys();
      }
    }
    return got;
  }

  private int findPeople(int root) {
    search++;
    heap.clear();
    foundCount = 0;
    seen[root] = search;
    via[root] = ROOT;
    found[foundCount++] = root;
    offered = available(root, root % graph.nodes);
    int source = offered > Tolerance.FLOW ? root : expand(root);
    while (source < 0 && !heap.isEmpty()) {
      source = expand(found[heap.poll()]);
    }
    return source;
  }

  private int expand(int nodeStep) {
    int layer = nodeStep / graph.nodes;
    int v = nodeStep - layer * graph.nodes;
    int base = layer * graph.links;
    double[] spare = expansion.spare;
    for (int link = graph.inStart[v + 1] - 1; link >= graph.inStart[v]; link--) {
      if (spare[base + link] > Tolerance.FLOW) {
        int from = nodeStep - graph.reach[link];
        if (discover(from, graph.tail[link], base + link, nodeStep)) {
          return from;
        }
      }
    }
    double[] flow = expansion.flow;
    for (int i = graph.outStart[v]; i < graph.outStart[v + 1]; i++) {
      int link = graph.outLink[i];
      int to = layer + graph.shift[link];
      if (to < expansion.layers && flow[to * graph.links + link] > Tolerance.FLOW) {
        int from = nodeStep + graph.reach[link];
        int node = graph.head[link];
        if (!graph.isExit[node] && discover(from, node, ~(to * graph.links + link), nodeStep)) {
          return from;
        }
      }
    }
    return -1;
  }

  /** Queues a node-step if it is new, and tells whether people can be had there. */
  private boolean discover(int nodeStep, int node, int linkStep, int to) {
    if (seen[nodeStep] == search || label[nodeStep] == DEAD) {
      return false;
    }
    seen[nodeStep] = search;
    via[nodeStep] = linkStep;
    next[nodeStep] = to;
    heap.add(label[nodeStep] + hops[node] - hopsAtLabelling[node] + graph.nodes, foundCount);
    found[foundCount++] = nodeStep;
    offered = available(nodeStep, node);
    return offered > Tolerance.FLOW;
  }

  /** Spends on better keys about as much as the searches have spent since they were made. */
  private void refreshKeys() {
    workSinceHops += foundCount;
    workSinceLabelling += foundCount;
    if (workSinceLabelling > expansion.layers * graph.nodes / 3) {
      labelAll();
    } else if (hopsStale && workSinceHops > graph.nodes / 2) {
      countHops();
    }
  }

  private void countHops() {
    Arrays.fill(hops, -1);
    int count = 0;
    for (int origin : graph.origins) {
      if (hasPeople[origin]) {
        hops[origin] = 0;
        queue[count++] = origin;
      }
    }
    int furthest = 0;
    for (int done = 0; done < count; done++) {
      int v = queue[done];
      furthest = hops[v];
      for (int i = graph.outStart[v]; i < graph.outStart[v + 1]; i++) {
        int to = graph.head[graph.outLink[i]];
        if (hops[to] < 0) {
          hops[to] = furthest + 1;
          queue[count++] = to;
        }
      }
    }
    for (int v = 0; v < graph.nodes; v++) {
      hops[v] = hops[v] < 0 ? furthest + 1 : hops[v];
    }
    hopsStale = false;
    workSinceHops = 0;
  }

  /** Labels every node-step with its distance from people, and as dead if none can reach it. */
  public void labelAll() {
    fit();
    findOrigins();
    countHops();
    System.arraycopy(hops, 0, hopsAtLabelling, 0, graph.nodes);
    workSinceLabelling = 0;
    layersKeyed = expansion.layers;
    Arrays.fill(label, 0, expansion.layers * graph.nodes, DEAD);
    Wave search = wave();
    search.look();
    for (int origin : graph.origins) {
      if (hasPeople[origin]) {
        search.seedWait(origin);
      }
    }
    for (int layer = 0; layer < expansion.layers; layer++) {
      seedExcess(layer, search);
    }
    search.downstream(label);
  }

  private void seedExcess(int layer, Wave search) {
    for (int v = 0; v < graph.nodes; v++) {
      if (expansion.excess[layer * graph.nodes + v] > Tolerance.FLOW) {
        search.seed(v, layer);
      }
    }
  }

  /** After a labelling, the dead node-steps are open in it. */
  public Wave wave() {
    if (wave == null || wave.outgrown()) {
      wave = new Wave(expansion);
    }
    return wave;
  }
}
