package org.wayout.solver.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wayout.solver.answer.Flow;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Tolerance;

/**
 * How many people a timetable sends into each node, and how many of them collapse could stop there.
 */
public final class NodeTraffic {
  private final double[] inbound;
  private final double[] lost;

  private record Arrival(int node, int step) {}

  public NodeTraffic(Network network, List<Flow> flows) {
    inbound = new double[network.nodes().size()];
    lost = new double[inbound.length];
    Map<Arrival, List<Double>> atRisk = new LinkedHashMap<>();
    for (Flow flow : flows) {
      Network.Arc arc = network.arcs().get(flow.arc());
      Arrival arrival = new Arrival(arc.to(), flow.step() + arc.steps());
      inbound[arc.to()] += flow.people();
      if (arc.collapsible() && budget(network, arrival) > 0) {
        atRisk.computeIfAbsent(arrival, at -> new ArrayList<>()).add(flow.people());
      }
    }
    atRisk.forEach(
        (arrival, amounts) ->
            amounts.stream()
                .sorted(Comparator.reverseOrder())
                .limit(budget(network, arrival))
                .forEach(people -> lost[arrival.node()] += people));
  }

  private static int budget(Network network, Arrival arrival) {
    return network.nodes().get(arrival.node()).gamma().at(arrival.step());
  }

  public double inbound(int node) {
    return Tolerance.tidy(inbound[node]);
  }

  /** Those who get in whichever arcs fail within the node's own budget. */
  public double sure(int node) {
    return Tolerance.tidy(inbound[node] - lost[node]);
  }
}
