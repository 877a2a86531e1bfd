package org.wayout.solver.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wayout.solver.answer.Clearance;
import org.wayout.solver.answer.Itinerary;
import org.wayout.solver.answer.LastOut;
import org.wayout.solver.control.Control;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.flow.Dispatcher;
import org.wayout.solver.flow.Widened;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Tolerance;

/**
 * The earliest arrivals for everyone, with no regard to collapse. It holds for any horizon and any
 * budgets, so one serves the clearance, the choice of junctions, the nominal plan and its cuts.
 */
public final class Carefree {
  /** Only read, so that threads may share it. */
  private final Timetable timetable;

  private final Clearance clearance;

  public Carefree(Network network, Watch watch) {
    this(new Graph(network, Mode.NOMINAL), Dispatcher.WORK, watch);
  }

  Carefree(Graph graph, long work, Watch watch) {
    timetable = Timetable.carefree(graph, work, watch);
    clearance = clearanceOf(timetable.everyone);
  }

  public Clearance clearance() {
    return clearance;
  }

  private static Clearance clearanceOf(Expansion everyone) {
    Graph graph = everyone.graph;
    double[] out = new double[everyone.layers];
    for (int link = 0; link < graph.links; link++) {
      if (graph.isExit[graph.head[link]]) {
        everyone.flow.addTo(out, link, 0, 1);
      }
    }
    List<Double> arrivals = new ArrayList<>();
    double sum = 0;
    for (double people : out) {
      sum += people;
      arrivals.add(Tolerance.tidy(sum));
    }
    return new Clearance(out.length - 1, graph.trapped(), graph.trappedNodes(), arrivals);
  }

  /** By arc index, the people whose routes take it. */
  public List<Integer> peopleByArc(Control control) {
    Graph graph = timetable.everyone.graph;
    return peopleByArc(
        graph, Itineraries.of(on(graph).everyone, timetable.vouched, new Watch(control)));
  }

  static List<Integer> peopleByArc(Graph graph, List<Itinerary> routes) {
    int[] people = new int[graph.network.arcs().size()];
    for (Itinerary route : routes) {
      for (int arc : route.arcs()) {
        people[arc] += route.people();
      }
    }
    return Arrays.stream(people).boxed().toList();
  }

  /** A maximum flow for a horizon: this one, with those who are later left on the way. */
  public Expansion until(int horizon) {
    Expansion part = new Expansion(timetable.everyone.graph, false, horizon + 1);
    part.growTo(horizon);
    part.adopt(timetable.everyone.flow);
    return part;
  }

  /** The time to clear a network that differs in its widths. */
  public LastOut lastOutOf(Network wider, Watch watch) {
    return Widened.lastOut(wider, timetable.everyone, clearance, watch);
  }

  /** A copy to use up, on a graph with the same links. */
  Timetable on(Graph graph) {
    return new Timetable(timetable.everyone.copyOfFlow(graph), timetable.vouched);
  }
}
