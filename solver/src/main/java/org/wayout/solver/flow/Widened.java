package org.wayout.solver.flow;

import org.wayout.solver.answer.Clearance;
import org.wayout.solver.answer.LastOut;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Tolerance;
import org.wayout.solver.network.Walks;

/** The time to clear once some ways are wider. Most people can keep the ways that they had. */
public final class Widened {
  private Widened() {}

  /** Takes the earliest arrivals before the widening, as a flow and as a curve. */
  public static LastOut lastOut(Network wider, Expansion before, Clearance curve, Watch watch) {
    Graph graph = new Graph(wider, Mode.NOMINAL);
    if (!graph.sameLinks(before.graph)) {
      return Sweeps.lastOut(wider, watch);
    }
    double added = 0;
    for (int link = 0; link < graph.links; link++) {
      double was = before.graph.capacity[link];
      if (graph.capacity[link] < was) {
        return Sweeps.lastOut(wider, watch);
      }
      added += graph.capacity[link] > was ? graph.capacity[link] - was : 0;
    }
    // No cut gains more than the added width in each step.
    int least = Sweeps.leastSteps(graph);
    double everyone = graph.people - Tolerance.gap(graph.people);
    while (least < curve.steps() && curve.outBy(least) + added * (least + 1) < everyone) {
      least++;
    }
    Expansion expansion = new Expansion(graph, false, least + 1);
    expansion.growTo(least);
    expansion.adopt(before.flow);
    int steps = Sweeps.clear(expansion, least, Walks.NEVER, watch);
    return new LastOut(steps, graph.trapped(), graph.trappedNodes());
  }
}
