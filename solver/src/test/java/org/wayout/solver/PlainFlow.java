package org.wayout.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.wayout.solver.network.Network;

/** The nominal model as the textbook has it: shortest augmenting paths on every node and step. */
final class PlainFlow {
  private static final class Edge {
    int to;
    double spare;
    Edge back;
  }

  private final List<List<Edge>> out = new ArrayList<>();
  private final int source;
  private final int sink;

  PlainFlow(Network network) {
    int nodes = network.nodes().size();
    int horizon = network.horizonSteps();
    source = nodes * (horizon + 1);
    sink = source + 1;
    for (int at = 0; at <= sink; at++) {
      out.add(new ArrayList<>());
    }
    for (int v = 0; v < nodes; v++) {
      Network.Node node = network.nodes().get(v);
      add(source, v, node.occupants());
      for (int step = 0; step <= horizon; step++) {
        if (node.exit()) {
          add(step * nodes + v, sink, Double.POSITIVE_INFINITY);
        } else if (step < horizon) {
          add(
              step * nodes + v,
              (step + 1) * nodes + v,
              Math.max(node.capacity(), node.occupants()));
        }
      }
    }
    for (Network.Arc arc : network.arcs()) {
      boolean open =
          !network.nodes().get(arc.from()).exit() && !network.nodes().get(arc.to()).hazard();
      for (int step = 0; open && step + arc.steps() <= horizon; step++) {
        add(step * nodes + arc.from(), (step + arc.steps()) * nodes + arc.to(), arc.capacity());
      }
    }
  }

  private void add(int from, int to, double capacity) {
    Edge edge = new Edge();
    edge.to = to;
    edge.spare = capacity;
    edge.back = new Edge();
    edge.back.to = from;
    edge.back.back = edge;
    out.get(from).add(edge);
    out.get(to).add(edge.back);
  }

  double optimum() {
    double people = 0;
    for (Edge[] via = search(); via[sink] != null; via = search()) {
      double room = Double.POSITIVE_INFINITY;
      for (int at = sink; at != source; at = via[at].back.to) {
        room = Math.min(room, via[at].spare);
      }
      for (int at = sink; at != source; at = via[at].back.to) {
        via[at].spare -= room;
        via[at].back.spare += room;
      }
      people += room;
    }
    return people;
  }

  private Edge[] search() {
    Edge[] via = new Edge[sink + 1];
    Deque<Integer> queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty() && via[sink] == null) {
      for (Edge edge : out.get(queue.poll())) {
        if (edge.spare > 1e-10 && via[edge.to] == null && edge.to != source) {
          via[edge.to] = edge;
          queue.add(edge.to);
        }
      }
    }
    return via;
  }
}
