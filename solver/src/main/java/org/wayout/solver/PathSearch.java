package org.wayout.solver;

import java.util.Arrays;

/**
 * What both flow algorithms share: a search backwards from a place that wants people to one that
 * has some, and the augmentation along the path found.
 *
 * <p>A failed search has seen only node-steps that nobody can reach. No later augmentation changes
 * that, so they are marked {@link #DEAD}, and all failures together cost one pass over the graph.
 */
abstract class PathSearch {
  static final int DEAD = Integer.MAX_VALUE;
  static final int ROOT = Integer.MIN_VALUE;

  final Expansion expansion;
  final Graph graph;

  /** By node-step, a measure of its distance from people, or {@link #DEAD}. */
  int[] label = new int[0];

  /** By node-step, the last search that found it. */
  int[] seen = new int[0];

  /** By node-step, the link-step towards the root; its complement if taken against the flow. */
  int[] via = new int[0];

  /** The node-steps of this search. */
  int[] found = new int[0];

  int foundCount;
  int search;

  PathSearch(Expansion expansion) {
    this.expansion = expansion;
    graph = expansion.graph;
  }

  /** Follows the growth of the expansion. */
  void fit() {
    int size = expansion.excess.length;
    if (label.length < size) {
      label = Arrays.copyOf(label, size);
      seen = new int[size];
      via = new int[size];
      found = new int[size];
    }
  }

  final int towardsRoot(int nodeStep) {
    int linkStep = via[nodeStep];
    return linkStep >= 0 ? expansion.headOf(linkStep) : expansion.tailOf(~linkStep);
  }

  /** The least of a number of people and what the path from a node-step to the root can carry. */
  final double bottleneck(int from, double people) {
    double least = people;
    for (int at = from; via[at] != ROOT; at = towardsRoot(at)) {
      double room = via[at] >= 0 ? expansion.spare[via[at]] : expansion.flow[~via[at]];
      least = room < least ? room : least;
    }
    return least;
  }

  /** Moves people from a node-step to the root. An exit takes them in and holds no excess. */
  final void send(int from, double people) {
    int at = from;
    for (; via[at] != ROOT; at = towardsRoot(at)) {
      if (via[at] >= 0) {
        expansion.move(via[at], people);
      } else {
        expansion.move(~via[at], -people);
      }
    }
    if (!graph.isExit[at % graph.nodes]) {
      expansion.excess[at] += people;
    }
  }

  final void buryFound() {
    for (int i = 0; i < foundCount; i++) {
      label[found[i]] = DEAD;
    }
  }
}
