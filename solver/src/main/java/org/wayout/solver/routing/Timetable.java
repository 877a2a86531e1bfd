package org.wayout.solver.routing;

import java.util.Arrays;
import java.util.List;
import org.wayout.solver.answer.Flow;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.expansion.JunctionStep;
import org.wayout.solver.flow.Dispatcher;
import org.wayout.solver.flow.Sweeps;
import org.wayout.solver.flow.Trim;
import org.wayout.solver.master.Quota;
import org.wayout.solver.network.Tolerance;

/** When everyone who can reach an exit enters which arc. */
final class Timetable {
  /** Everyone's flow. Its spare capacities and excesses mean nothing. */
  final Expansion everyone;

  /** The part that the guarantee rests on. */
  final List<Flow> vouched;

  Timetable(Expansion everyone, List<Flow> vouched) {
    this.everyone = everyone;
    this.vouched = vouched;
  }

  /** Earliest arrivals for everyone, with no regard to collapse. */
  static Timetable carefree(Graph graph, long work, Watch watch) {
    Expansion expansion = new Expansion(graph, false, Sweeps.leastSteps(graph) + 1);
    clear(expansion, graph.people, work, watch);
    return new Timetable(expansion, Trim.flows(expansion));
  }

  /**
   * Earliest arrivals within a quota up to the horizon. The people given up at junctions, and those
   * too late for the horizon, then follow on the capacity that is left.
   */
  static Timetable within(
      Quota quota, List<JunctionStep> steps, Graph graph, long work, Watch watch) {
    Expansion sure = vouch(quota, steps, graph, work, watch);
    List<Flow> vouched = Trim.flows(sure);
    double[] surplus = new double[steps.size()];
    double[] waiting = new double[graph.nodes];
    for (int origin : graph.origins) {
      waiting[origin] = Math.max(0, sure.left(origin));
    }
    for (int j = 0; j < steps.size(); j++) {
      JunctionStep step = steps.get(j);
      if (!graph.isExit[step.node()]) {
        surplus[j] = quota.loss()[j] + Math.min(0, sure.excess.get(step.node(), step.layer()));
        waiting[step.node()] += surplus[j];
      }
    }
    Expansion rest = beside(sure, waiting);
    for (int j = 0; j < steps.size(); j++) {
      rest.excess.add(steps.get(j).node(), steps.get(j).layer(), surplus[j]);
    }
    // What capacity is left is in crumbs, among which the shortest walks are costly to find.
    clear(rest, Arrays.stream(waiting).sum(), work / 3, watch);
    for (int link = 0; link < graph.links; link++) {
      int layer = sure.flow.next(link, 0);
      for (; layer >= 0; layer = sure.flow.next(link, layer + 1)) {
        rest.flow.add(link, layer, sure.flow.get(link, layer));
      }
    }
    return new Timetable(rest, vouched);
  }

  /**
   * An empty flow with the people and the capacity that another leaves.
   *
   * @param waiting by node, people who have nowhere else to be and may wait there even if it is
   *     full
   */
  private static Expansion beside(Expansion sure, double[] waiting) {
    Graph graph = sure.graph;
    double[] least = new double[graph.links];
    double[] capacity = graph.capacity.clone();
    for (int link = 0; link < graph.links; link++) {
      least[link] = graph.arc[link] == Graph.WAIT ? waiting[graph.head[link]] : 0;
      capacity[link] = Math.max(capacity[link], least[link]);
    }
    Expansion rest = new Expansion(graph, false, sure.layers, capacity);
    rest.growTo(sure.layers - 1);
    for (int origin : graph.origins) {
      if (graph.firstLayer[origin] < sure.layers) {
        rest.excess.set(origin, graph.firstLayer[origin], Math.max(0, sure.left(origin)));
      }
    }
    for (int link = 0; link < graph.links; link++) {
      int layer = sure.flow.next(link, 0);
      for (; layer >= 0; layer = sure.flow.next(link, layer + 1)) {
        double free = graph.capacity[link] - sure.flow.get(link, layer);
        rest.spare.set(link, layer, Math.max(free, least[link]));
      }
    }
    return rest;
  }

  private static Expansion vouch(
      Quota quota, List<JunctionStep> steps, Graph graph, long work, Watch watch) {
    int horizon = graph.network.horizonSteps();
    Expansion sure = new Expansion(graph, true, horizon + 1);
    sure.growTo(horizon);
    quota.replace(Quota.closed(steps), steps, sure);
    Dispatcher dispatcher = new Dispatcher(sure, false, work);
    for (JunctionStep step : steps) {
      watch.checkCancelled();
      dispatcher.search().fill(step.node(), step.layer());
    }
    for (int layer = 0; layer <= horizon; layer++) {
      watch.checkCancelled();
      dispatcher.search().fillExits(layer);
    }
    return sure;
  }

  /** Sends people to the exits, however long it takes. */
  private static void clear(Expansion expansion, double people, long work, Watch watch) {
    Graph graph = expansion.graph;
    Dispatcher dispatcher = new Dispatcher(expansion, true, work);
    double left = people;
    for (int layer = 0; layer == 0 || left > Tolerance.gap(graph.people); layer++) {
      watch.checkCancelled();
      expansion.growTo(layer);
      left -= dispatcher.search().fillExits(layer);
    }
  }
}
