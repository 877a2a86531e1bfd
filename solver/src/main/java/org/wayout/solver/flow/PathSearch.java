package org.wayout.solver.flow;

import java.util.Arrays;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.Tolerance;

/**
 * What both flow algorithms share: a search backwards from a place that wants people to one that
 * has some, and the augmentation along the path found.
 *
 * <p>A failed search has seen only node-steps that nobody can reach. No later augmentation changes
 * that, so they are marked {@link #DEAD}, and all failures together cost one pass over the graph.
 */
public abstract class PathSearch {
  public static final int DEAD = Integer.MAX_VALUE;
  static final int ROOT = Integer.MIN_VALUE;

  public final Expansion expansion;
  final Graph graph;

  /** By node-step, a measure of its distance from people, or {@link #DEAD}. */
  public int[] label = new int[0];

  /** By node-step, the last search that found it. */
  int[] seen = new int[0];

  /** By node-step, the link-step towards the root; its complement if taken against the flow. */
  public int[] via = new int[0];

  /** By node-step, where that link-step leads. */
  int[] next = new int[0];

  /** The node-steps of this search. */
  int[] found = new int[0];

  /** By node, whether it is an origin with people left. */
  final boolean[] hasPeople;

  int foundCount;
  int search;

  PathSearch(Expansion expansion) {
    this.expansion = expansion;
    graph = expansion.graph;
    hasPeople = new boolean[graph.nodes];
    findOrigins();
  }

  /** Meets as much as it can of what a node-step lacks. */
  public abstract void fill(int nodeStep);

  /** Brings as many people as it can to the exits of a layer, and returns how many. */
  public abstract double fillExits(int layer);

  final void findOrigins() {
    for (int origin : graph.origins) {
      hasPeople[origin] = expansion.left(origin) > Tolerance.FLOW;
    }
  }

  /** Follows the growth of the expansion. */
  void fit() {
    int size = expansion.excess.length;
    if (label.length < size) {
      label = Arrays.copyOf(label, size);
      seen = new int[size];
      via = new int[size];
      next = new int[size];
      found = new int[size];
    }
  }

  /**
   * People who can be had at a node-step: its excess, or else an origin's own people who can wait
   * there until then. Seeing those at once saves every search the walk back to step 0.
   */
  final double available(int nodeStep, int node) {
    double here = expansion.excess[nodeStep];
    if (here > Tolerance.FLOW || !hasPeople[node]) {
      return here;
    }
    double people = expansion.excess[expansion.start(node)];
    int first = graph.firstLayer[node] * graph.links + graph.inStart[node];
    int at = nodeStep / graph.nodes * graph.links + graph.inStart[node];
    for (; at > first && people > Tolerance.FLOW; at -= graph.links) {
      people = expansion.spare[at] < people ? expansion.spare[at] : people;
    }
    return people;
  }

  /** Moves up to a number of people along the path from a node-step to the root. */
  final double augment(int source, double most) {
    double people = most;
    int at = source;
    for (; via[at] != ROOT; at = next[at]) {
      double room = via[at] >= 0 ? expansion.spare[via[at]] : expansion.flow[~via[at]];
      people = room < people ? room : people;
    }
    // An exit takes people in and holds no excess.
    expansion.excess[at] += graph.isExit[at % graph.nodes] ? 0 : people;
    for (at = source; via[at] != ROOT; at = next[at]) {
      expansion.move(via[at] >= 0 ? via[at] : ~via[at], via[at] >= 0 ? people : -people);
    }
    int node = source % graph.nodes;
    if (expansion.excess[source] > Tolerance.FLOW) {
      expansion.excess[source] -= people;
      hasPeople[node] = hasPeople[node] && expansion.left(node) > Tolerance.FLOW;
    } else {
      keepWaiting(node, source / graph.nodes, people);
    }
    return people;
  }

  /** Lets some of an origin's people wait there until a layer. */
  final void keepWaiting(int origin, int until, double people) {
    expansion.excess[expansion.start(origin)] -= people;
    for (int layer = until; layer > graph.firstLayer[origin]; layer--) {
      expansion.move(layer * graph.links + graph.inStart[origin], people);
    }
    hasPeople[origin] = expansion.left(origin) > Tolerance.FLOW;
  }

  final void buryFound() {
    for (int i = 0; i < foundCount; i++) {
      label[found[i]] = DEAD;
    }
  }
}
