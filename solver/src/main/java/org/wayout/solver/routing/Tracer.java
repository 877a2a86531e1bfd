package org.wayout.solver.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;

/**
 * Tells apart, in a flow, who goes where. A flow does not say which of the people at a node take
 * which arc. The tracer keeps those from one origin together: it prefers the arc that they took
 * last, and waits for it where the flow has people waiting.
 */
final class Tracer {
  /** Less than this is left by rounding, and is not followed. */
  private static final double CRUMB = 1e-9;

  private final Expansion expansion;
  private final Graph graph;

  /** By link, people not yet traced over all steps. */
  private final double[] untraced;

  /** By node, the link by which the current origin's people last left it. */
  private final int[] habit;

  private final List<Leg> path = new ArrayList<>();

  /** A wait at a link's tail from one layer until another, and then the link. */
  private record Leg(int link, int from, int leave) {}

  /** Uses up a flow that has no circles. */
  Tracer(Expansion expansion) {
    this.expansion = expansion;
    graph = expansion.graph;
    untraced = new double[graph.links];
    habit = new int[graph.nodes];
    for (int link = 0; link < graph.links; link++) {
      untraced[link] = graph.arc[link] == Graph.WAIT ? 0 : expansion.flow.sum(link);
    }
  }

  /** The ways of an origin's people, without the loops in which the flow only passes time. */
  List<Trail> trails(int origin) {
    Map<List<Integer>, Trail> trails = new LinkedHashMap<>();
    Arrays.fill(habit, -1);
    double left = graph.occupants(origin);
    while (left > CRUMB) {
      walk(origin);
      if (path.isEmpty()) {
        break;
      }
      double people = take(left);
      left -= people;
      Leg last = path.get(path.size() - 1);
      if (graph.isExit[graph.head[last.link()]]) {
        record(origin, people, arrival(last), trails);
      }
    }
    return new ArrayList<>(trails.values());
  }

  private int arrival(Leg leg) {
    return leg.leave() + graph.shift[leg.link()];
  }

  private int waitAt(int link) {
    return graph.inStart[graph.tail[link]];
  }

  /** Takes up to a number of people off the path, and returns how many. */
  private double take(double most) {
    Amounts flow = expansion.flow;
    double people = most;
    for (Leg leg : path) {
      people = flow.least(waitAt(leg.link()), leg.from() + 1, leg.leave(), people);
      people = Math.min(people, flow.get(leg.link(), arrival(leg)));
    }
    for (Leg leg : path) {
      flow.add(waitAt(leg.link()), leg.from() + 1, leg.leave(), -people);
      flow.add(leg.link(), arrival(leg), -people);
      untraced[leg.link()] -= people;
    }
    return people;
  }

  private void walk(int origin) {
    path.clear();
    int v = origin;
    int layer = graph.firstLayer[origin];
    while (!graph.isExit[v]) {
      int leave = habit[v] < 0 ? -1 : nextUse(habit[v], layer);
      if (leave < 0) {
        leave = chooseHabit(v, layer);
      }
      if (leave < 0) {
        break;
      }
      path.add(new Leg(habit[v], layer, leave));
      layer = leave + graph.shift[habit[v]];
      v = graph.head[habit[v]];
    }
  }

  /** Takes up the busiest link that can be reached from a node-step, and returns when it can. */
  private int chooseHabit(int node, int layer) {
    int leave = -1;
    for (int i = graph.outStart[node]; i < graph.outStart[node + 1]; i++) {
      int link = graph.outLink[i];
      if (graph.arc[link] != Graph.WAIT && (leave < 0 || untraced[link] > untraced[habit[node]])) {
        int next = nextUse(link, layer);
        if (next >= 0) {
          leave = next;
          habit[node] = link;
        }
      }
    }
    return leave;
  }

  /** The first layer from one on in which people who have waited enter a link, or -1. */
  private int nextUse(int link, int from) {
    Amounts flow = expansion.flow;
    int arrival = flow.next(link, from + graph.shift[link]);
    while (arrival >= 0 && flow.get(link, arrival) <= CRUMB) {
      arrival = flow.next(link, arrival + 1);
    }
    int leave = arrival - graph.shift[link];
    return arrival >= 0 && flow.least(waitAt(link), from + 1, leave, 1) > CRUMB ? leave : -1;
  }

  private void record(int origin, double people, int arrival, Map<List<Integer>, Trail> trails) {
    List<Leg> direct = new ArrayList<>();
    List<Integer> visited = new ArrayList<>(List.of(origin));
    BitSet onWay = new BitSet();
    onWay.set(origin);
    for (Leg leg : path) {
      int to = graph.head[leg.link()];
      if (onWay.get(to)) {
        while (visited.get(visited.size() - 1) != to) {
          onWay.clear(visited.remove(visited.size() - 1));
          direct.remove(direct.size() - 1);
        }
      } else {
        onWay.set(to);
        visited.add(to);
        direct.add(leg);
      }
    }
    List<Integer> arcs = new ArrayList<>();
    boolean exposed = false;
    for (Leg leg : direct) {
      int link = leg.link();
      arcs.add(graph.arc[link]);
      exposed |=
          graph.network.arcs().get(graph.arc[link]).collapsible()
              && graph.budget(graph.head[link], arrival(leg)) > 0;
    }
    trails.computeIfAbsent(arcs, Trail::new).add(people, arrival, exposed);
  }
}
