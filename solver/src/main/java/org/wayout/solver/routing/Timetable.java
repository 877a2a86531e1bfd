package org.wayout.solver.routing;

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

  private Timetable(Expansion everyone, List<Flow> vouched) {
    this.everyone = everyone;
    this.vouched = vouched;
  }

  /** Earliest arrivals for everyone, with no regard to collapse. */
  static Timetable carefree(Graph graph, long work, Watch watch) {
    Expansion expansion = new Expansion(graph, false, Sweeps.leastSteps(graph) + 1);
    clear(expansion, graph.people, work, watch, new double[graph.nodes]);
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
    Expansion rest = new Expansion(graph, false, sure.layers);
    rest.growTo(sure.layers - 1);
    double[] waiting = new double[graph.nodes];
    double people = 0;
    for (int origin : graph.origins) {
      waiting[origin] = sure.left(origin);
      people += sure.left(origin);
      if (graph.firstLayer[origin] < sure.layers) {
        rest.excess[rest.start(origin)] = Math.max(0, sure.left(origin));
      }
    }
    for (int j = 0; j < steps.size(); j++) {
      JunctionStep step = steps.get(j);
      if (!graph.isExit[step.node()]) {
        double surplus = quota.loss()[j] + Math.min(0, sure.excess[step.nodeStep()]);
        rest.excess[step.nodeStep()] += surplus;
        waiting[step.node()] += surplus;
        people += surplus;
      }
    }
    int used = sure.layers * graph.links;
    for (int at = 0; at < used; at++) {
      rest.spare[at] = Math.max(0, rest.spare[at] - sure.flow[at]);
    }
    clear(rest, people, work, watch, waiting);
    for (int at = 0; at < used; at++) {
      rest.flow[at] += sure.flow[at];
    }
    return new Timetable(rest, vouched);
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
      dispatcher.search().fill(step.nodeStep());
    }
    for (int layer = 0; layer <= horizon; layer++) {
      watch.checkCancelled();
      dispatcher.search().fillExits(layer);
    }
    return sure;
  }

  /**
   * Sends people to the exits, however long it takes.
   *
   * @param waiting by node, people who have nowhere else to be and may wait there even if it is
   *     full
   */
  private static void clear(
      Expansion expansion, double people, long work, Watch watch, double[] waiting) {
    Graph graph = expansion.graph;
    for (int layer = 0; layer < expansion.layers; layer++) {
      makeRoom(expansion, layer, waiting);
    }
    Dispatcher dispatcher = new Dispatcher(expansion, true, work);
    double left = people;
    for (int layer = 0; layer == 0 || left > Tolerance.gap(graph.people); layer++) {
      watch.checkCancelled();
      if (layer == expansion.layers) {
        expansion.addLayer();
        makeRoom(expansion, layer, waiting);
      }
      left -= dispatcher.search().fillExits(layer);
    }
  }

  private static void makeRoom(Expansion expansion, int layer, double[] waiting) {
    Graph graph = expansion.graph;
    for (int v = 0; v < graph.nodes; v++) {
      if (waiting[v] > 0 && layer > graph.firstLayer[v]) {
        int wait = layer * graph.links + graph.inStart[v];
        expansion.spare[wait] = Math.max(expansion.spare[wait], waiting[v]);
      }
    }
  }
}
