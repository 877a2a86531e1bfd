package org.wayout.solver.study;

import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.flow.Wave;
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

  /** The cut of a search's best flow. */
  static Cut of(Aggregation search) {
    if (search.reaches(search.lower(), search.graph.people)) {
      return new Cut(search.graph.network);
    }
    search.restoreBest();
    return new Cut(search.expansion);
  }

  Cut(Expansion maximum) {
    this(maximum.graph.network);
    Graph graph = maximum.graph;
    Wave fed = Wave.fed(maximum);
    Amounts flow = maximum.flow;
    for (int link = 0; link < graph.links; link++) {
      int layer = graph.arc[link] == Graph.WAIT ? -1 : flow.next(link, 0);
      for (; layer >= 0; layer = flow.next(link, layer + 1)) {
        if (flow.get(link, layer) > graph.capacity[link] - Tolerance.PEOPLE
            && !fed.has(graph.head[link], layer)
            && fed.has(graph.tail[link], layer - graph.shift[link])) {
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
