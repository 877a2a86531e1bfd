package org.wayout.solver.study;

import org.wayout.solver.expansion.Graph;
import org.wayout.solver.flow.PathSearch;
import org.wayout.solver.master.Aggregation;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Tolerance;
import org.wayout.solver.network.Widening;

/**
 * Where a maximum flow is held back: the full arcs from the node-steps that the people left over
 * can reach to those that they cannot. Only more capacity on one of these can get more people out.
 */
final class Cut {
  private final Network network;

  /** By arc, the steps at which it lies in the cut. */
  private final int[] steps;

  /** An empty cut, for a flow that gets everyone out. */
  Cut(Network network) {
    this.network = network;
    steps = new int[network.arcs().size()];
  }

  Cut(Aggregation search) {
    this(search.graph.network);
    if (search.reaches(search.lower(), search.graph.people)) {
      return;
    }
    Graph graph = search.graph;
    search.restoreBest();
    search.maximum.labelAll();
    int[] label = search.maximum.label;
    for (int layer = 0; layer < search.expansion.layers; layer++) {
      for (int link = 0; link < graph.links; link++) {
        int to = layer * graph.nodes + graph.head[link];
        if (graph.arc[link] != Graph.WAIT
            && search.expansion.flow[layer * graph.links + link]
                > graph.capacity[link] - Tolerance.PEOPLE
            && graph.alive(link, layer)
            && label[to] == PathSearch.DEAD
            && label[to - graph.reach[link]] != PathSearch.DEAD) {
          steps[graph.arc[link]]++;
        }
      }
    }
  }

  /** The most steps at which one of a widening's arcs lies in the cut. */
  int fullSteps(Widening widening) {
    return widening.capacityByArc().keySet().stream().mapToInt(a -> steps[a]).max().orElse(0);
  }

  /** The capacity that a widening adds to the cut. */
  double relief(Widening widening) {
    return widening.capacityByArc().entrySet().stream()
        .filter(arc -> steps[arc.getKey()] > 0)
        .mapToDouble(
            arc ->
                steps[arc.getKey()]
                    * (arc.getValue() - network.arcs().get(arc.getKey()).capacity()))
        .sum();
  }
}
