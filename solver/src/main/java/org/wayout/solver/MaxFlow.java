package org.wayout.solver;

import java.util.Arrays;

/**
 * A maximum flow to the exits and to every node-step that wants people. Exits are served in order
 * of time, so that, from an empty flow, the arrivals by every step are the greatest possible.
 *
 * <p>Each search is greedy best-first. Its key is the node-step's distance from people at the last
 * full labelling, plus how much further its node has since come to lie from an origin with people
 * left. The second part is worked out on one layer, so a room that runs empty does not cost a pass
 * over all of them. Keys only guide: a search fails only when it has nowhere left to go.
 */
final class MaxFlow extends PathSearch {
  private final LongHeap heap = new LongHeap();
  private final int[] hops;
  private final int[] hopsAtLabelling;
  private final int[] queue;
  private final boolean[] hasPeople;
  private boolean hopsStale = true;
  private long workSinceHops;
  private long workSinceLabelling;
  private double arrived;

  MaxFlow(Expansion expansion) {
    super(expansion);
    hops = new int[graph.nodes];
    hopsAtLabelling = new int[graph.nodes];
    queue = new int[graph.nodes];
    hasPeople = new boolean[graph.nodes];
    countHops();
  }

  /** People that this object has brought to exits. */
  double arrived() {
    return arrived;
  }

  /** Whether it has brought everyone who can reach an exit. */
  boolean cleared() {
    for (int origin : graph.origins) {
      if (expansion.left(origin) > Tolerance.FLOW) {
        return false;
      }
    }
    return true;
  }

  /** Appends a layer and fills its exits. */
  void advance() {
    expansion.addLayer();
    fit();
    int layer = expansion.layers - 1;
    for (int v = 0; v < graph.nodes && layer > 0; v++) {
      int before = label[(layer - 1) * graph.nodes + v];
      label[layer * graph.nodes + v] = before == DEAD ? hopsAtLabelling[v] : before;
    }
    fillExits(layer);
  }

  void fillExits(int layer) {
    for (int exit : graph.exits) {
      arrived += pull(layer * graph.nodes + exit, Double.POSITIVE_INFINITY);
    }
  }

  /** Meets as much as it can of what a node-step lacks. */
  void fill(int nodeStep) {
    pull(nodeStep, -expansion.excess[nodeStep]);
  }

  private double pull(int root, double wanted) {
    double got = 0;
    while (wanted - got > Tolerance.FLOW && label[root] != DEAD) {
      int source = findPeople(root);
      if (source < 0) {
        buryFound();
      } else {
        got += augment(source, wanted - got);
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
    int source = expand(root);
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
        if (discover(from, graph.tail[link], base + link)) {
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
        if (!graph.isExit[node] && discover(from, node, ~(to * graph.links + link))) {
          return from;
        }
      }
    }
    return -1;
  }

  /** Queues a node-step if it is new, and tells whether people can be had there. */
  private boolean discover(int nodeStep, int node, int linkStep) {
    if (seen[nodeStep] == search || label[nodeStep] == DEAD) {
      return false;
    }
    seen[nodeStep] = search;
    via[nodeStep] = linkStep;
    heap.add(label[nodeStep] + hops[node] - hopsAtLabelling[node] + graph.nodes, foundCount);
    found[foundCount++] = nodeStep;
    return expansion.excess[nodeStep] > Tolerance.FLOW
        || hasPeople[node] && waiting(node, nodeStep / graph.nodes) > Tolerance.FLOW;
  }

  /** How many of an origin's own people can wait there until a layer. */
  private double waiting(int origin, int layer) {
    double people = expansion.excess[expansion.start(origin)];
    int first = graph.firstLayer[origin] * graph.links + graph.inStart[origin];
    int at = layer * graph.links + graph.inStart[origin];
    for (; at > first && people > Tolerance.FLOW; at -= graph.links) {
      people = expansion.spare[at] < people ? expansion.spare[at] : people;
    }
    return people;
  }

  private double augment(int source, double wanted) {
    int node = source % graph.nodes;
    int layer = source / graph.nodes;
    boolean here = expansion.excess[source] > Tolerance.FLOW;
    double available = here ? expansion.excess[source] : waiting(node, layer);
    double people = bottleneck(source, Math.min(wanted, available));
    send(source, people);
    expansion.excess[here ? source : expansion.start(node)] -= people;
    for (int at = layer; !here && at > graph.firstLayer[node]; at--) {
      expansion.move(at * graph.links + graph.inStart[node], people);
    }
    if (hasPeople[node] && expansion.left(node) <= Tolerance.FLOW) {
      hasPeople[node] = false;
      hopsStale = true;
    }
    return people;
  }

  /** Spends on better keys about as much as the searches have spent since they were made. */
  private void refreshKeys() {
    workSinceHops += foundCount;
    workSinceLabelling += foundCount;
    if (workSinceLabelling > (long) expansion.layers * graph.nodes) {
      labelAll();
    } else if (hopsStale && workSinceHops > graph.nodes / 2) {
      countHops();
    }
  }

  private void countHops() {
    Arrays.fill(hops, -1);
    int count = 0;
    for (int origin : graph.origins) {
      hasPeople[origin] = expansion.left(origin) > Tolerance.FLOW;
      if (hasPeople[origin]) {
        hops[origin] = 0;
        queue[count++] = origin;
      }
    }
    int furthest = 0;
    for (int next = 0; next < count; next++) {
      int v = queue[next];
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
  void labelAll() {
    fit();
    countHops();
    System.arraycopy(hops, 0, hopsAtLabelling, 0, graph.nodes);
    workSinceLabelling = 0;
    int size = expansion.layers * graph.nodes;
    Arrays.fill(label, 0, size, DEAD);
    foundCount = 0;
    for (int origin : graph.origins) {
      if (hasPeople[origin]) {
        labelWait(origin);
      }
    }
    for (int layer = 0; layer < expansion.layers; layer++) {
      labelExcess(layer);
    }
    for (int next = 0; next < foundCount; next++) {
      labelNeighbours(found[next]);
    }
  }

  private void labelExcess(int layer) {
    for (int at = layer * graph.nodes; at < (layer + 1) * graph.nodes; at++) {
      if (expansion.excess[at] > Tolerance.FLOW) {
        mark(at, 0);
      }
    }
  }

  private void labelWait(int origin) {
    for (int layer = graph.firstLayer[origin] + 1; layer < expansion.layers; layer++) {
      if (expansion.spare[layer * graph.links + graph.inStart[origin]] <= Tolerance.FLOW) {
        return;
      }
      mark(layer * graph.nodes + origin, 0);
    }
  }

  private void labelNeighbours(int nodeStep) {
    int layer = nodeStep / graph.nodes;
    int v = nodeStep - layer * graph.nodes;
    if (graph.isExit[v]) {
      return;
    }
    int distance = label[nodeStep] + 1;
    for (int i = graph.outStart[v]; i < graph.outStart[v + 1]; i++) {
      int link = graph.outLink[i];
      int to = layer + graph.shift[link];
      if (to < expansion.layers && expansion.spare[to * graph.links + link] > Tolerance.FLOW) {
        mark(nodeStep + graph.reach[link], distance);
      }
    }
    for (int link = graph.inStart[v]; link < graph.inStart[v + 1]; link++) {
      if (expansion.flow[layer * graph.links + link] > Tolerance.FLOW) {
        mark(nodeStep - graph.reach[link], distance);
      }
    }
  }

  private void mark(int nodeStep, int distance) {
    if (label[nodeStep] == DEAD) {
      label[nodeStep] = distance;
      found[foundCount++] = nodeStep;
    }
  }
}
