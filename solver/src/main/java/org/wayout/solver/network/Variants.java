package org.wayout.solver.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Changed copies of a network, for what-if questions. Nodes and arcs keep their indexes. */
public final class Variants {
  private Variants() {}

  static Network without(Network network, IntPredicate lostArc) {
    List<Network.Arc> arcs = new ArrayList<>(network.arcs());
    for (int a = 0; a < arcs.size(); a++) {
      if (lostArc.test(a)) {
        arcs.set(a, arcs.get(a).withCapacity(0));
      }
    }
    return network.withArcs(arcs);
  }

  /** Without the collapsible arcs into nodes that have a budget at the horizon. */
  public static Network interdicted(Network network) {
    return without(
        network,
        a -> {
          Network.Arc arc = network.arcs().get(a);
          Budget budget = network.nodes().get(arc.to()).gamma();
          return arc.collapsible() && budget.at(network.horizonSteps()) > 0;
        });
  }

  public static Network withBudgets(Network network, IntFunction<Budget> budget) {
    List<Network.Node> nodes = new ArrayList<>(network.nodes());
    for (int v = 0; v < nodes.size(); v++) {
      nodes.set(v, nodes.get(v).withGamma(budget.apply(v)));
    }
    return network.withNodes(nodes);
  }

  /** With only the arcs that lie on a quickest walk from a node to its own nearest exit. */
  public static Network nearestExitOnly(Network network) {
    boolean[] open = Walks.usable(network);
    int[] steps = Walks.toExits(network, open);
    List<List<Integer>> into = new ArrayList<>();
    network.nodes().forEach(node -> into.add(new ArrayList<>()));
    for (int a = 0; a < open.length; a++) {
      Network.Arc arc = network.arcs().get(a);
      open[a] &= steps[arc.from()] == (long) arc.steps() + steps[arc.to()];
      if (open[a]) {
        into.get(arc.to()).add(a);
      }
    }
    // Between exits that are equally many steps away, the shorter walk decides.
    int[] exit = new int[steps.length];
    int[] length = new int[steps.length];
    LongHeap heap = new LongHeap();
    for (int v = 0; v < steps.length; v++) {
      exit[v] = v;
      length[v] = network.nodes().get(v).exit() ? 0 : Integer.MAX_VALUE;
      if (length[v] == 0) {
        heap.add(0, v);
      }
    }
    while (!heap.isEmpty()) {
      int v = heap.poll();
      for (int a : into.get(v)) {
        Network.Arc arc = network.arcs().get(a);
        if (length[v] + Walks.cost(arc) < length[arc.from()]) {
          length[arc.from()] = length[v] + Walks.cost(arc);
          exit[arc.from()] = exit[v];
          heap.add(length[arc.from()], arc.from());
        }
      }
    }
    return without(
        network,
        a -> !open[a] || exit[network.arcs().get(a).from()] != exit[network.arcs().get(a).to()]);
  }
}
