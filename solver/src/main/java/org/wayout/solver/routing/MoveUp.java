package org.wayout.solver.routing;

import java.util.List;
import org.wayout.solver.answer.Flow;
import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;

/**
 * Shows where the queues form. A timetable holds people in their rooms until the way is free. Real
 * people walk on until they meet the queue. So each flow is moved to the earliest step at which its
 * arc has capacity and its head has room. Flows into exits, and those at risk, keep their steps.
 */
final class MoveUp {
  private static final double LEAST = 1e-6;

  /** How many nodes without room to wait, such as doorways, one move may pass. */
  private static final int MOST_LINKS = 6;

  private final Graph graph;
  private final int layers;
  private final Amounts flow;

  /** By node and layer, people who wait into that layer. */
  private final double[][] waiting;

  /** By link, a layer of its tail before which it has no more flow to move. */
  private final int[] nextUse;

  /** The links of one move, and their new layers. */
  private final int[] path = new int[MOST_LINKS];

  private final int[] pathLayer = new int[MOST_LINKS];

  private int length;

  private MoveUp(Expansion expansion) {
    graph = expansion.graph;
    layers = expansion.layers;
    flow = expansion.flow.copy();
    waiting = new double[graph.nodes][layers];
    nextUse = new int[graph.links];
    for (int link = 0; link < graph.links; link++) {
      if (graph.arc[link] == Graph.WAIT) {
        flow.addTo(waiting[graph.head[link]], link, 0, 1);
      }
    }
  }

  /** The expansion's flows, moved up. It is left as it is. */
  static List<Flow> flows(Expansion expansion) {
    MoveUp moves = new MoveUp(expansion);
    for (int layer = 0; layer + 1 < expansion.layers; layer++) {
      boolean moved = true;
      while (moved) {
        moved = moves.pass(layer);
      }
    }
    return expansion.flows(moves.flow);
  }

  private boolean pass(int layer) {
    boolean moved = false;
    for (int v = 0; v < graph.nodes; v++) {
      int end = graph.outStart[v + 1];
      for (int i = graph.outStart[v]; i < end && waiting[v][layer + 1] > LEAST; i++) {
        while (move(graph.outLink[i], layer)) {
          moved = true;
        }
      }
    }
    return moved;
  }

  /** Brings the next people who enter a link forward to a layer, as far as that is possible. */
  private boolean move(int link, int layer) {
    if (graph.arc[link] == Graph.WAIT) {
      return false;
    }
    int later = Math.max(nextUse[link], layer + 1);
    int shift = graph.shift[link];
    while (later + shift < layers && flow.get(link, later + shift) <= LEAST) {
      later++;
    }
    nextUse[link] = later;
    int gain = later - layer;
    length = 0;
    double people = follow(link, layer, gain, graph.people);
    double[] before = waiting[graph.tail[link]];
    for (int at = layer + 1; people > LEAST && at <= later; at++) {
      people = before[at] < people ? before[at] : people;
    }
    if (people <= LEAST) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      flow.add(path[i], pathLayer[i], people);
      flow.add(path[i], pathLayer[i] + gain, -people);
    }
    double[] after = waiting[graph.head[path[length - 1]]];
    int arrival = pathLayer[length - 1];
    for (int i = 1; i <= gain; i++) {
      before[layer + i] -= people;
      after[arrival + i] += people;
    }
    return true;
  }

  /** Extends the path over a link to a node with room, and returns how many can move; or 0. */
  private double follow(int link, int layer, int gain, double most) {
    int arrival = layer + graph.shift[link];
    int to = graph.head[link];
    if (graph.arc[link] == Graph.WAIT
        || graph.isExit[to]
        || length == MOST_LINKS
        || arrival + gain >= Math.min(layers, graph.exposedFrom[link])) {
      return 0;
    }

    double free = graph.capacity[link] - flow.get(link, arrival);
    double people = Math.min(most, Math.min(free, flow.get(link, arrival + gain)));
    if (people <= LEAST) {
      return 0;
    }
    path[length] = link;
    pathLayer[length++] = arrival;
    double room = graph.capacity[graph.inStart[to]];
    double staying = people;
    double[] there = waiting[to];
    for (int at = arrival + 1; staying > LEAST && at <= arrival + gain; at++) {
      staying = room - there[at] < staying ? room - there[at] : staying;
    }
    for (int i = graph.outStart[to]; staying <= LEAST && i < graph.outStart[to + 1]; i++) {
      staying = follow(graph.outLink[i], arrival, gain, people);
    }
    length -= staying > LEAST ? 0 : 1;
    return staying;
  }
}
