package org.wayout.solver.master;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.expansion.JunctionStep;

/**
 * What each junction-step may take in. For a fixed quota, the robust model is a maximum flow.
 *
 * @param loss by junction-step, the people it must give up: its budget times δ
 * @param limits by junction-step and link in, the capacity; at most δ
 */
public record Quota(double[] loss, double[][] limits) {
  /** Nobody takes a risk. */
  public static Quota closed(List<JunctionStep> steps) {
    double[][] limits = new double[steps.size()][];
    for (int j = 0; j < limits.length; j++) {
      limits[j] = new double[steps.get(j).links().length];
    }
    return new Quota(new double[steps.size()], limits);
  }

  /** Changes a flow's capacities and demands from those of another quota to these. */
  public void replace(Quota before, List<JunctionStep> steps, Expansion expansion) {
    for (int j = 0; j < loss.length; j++) {
      JunctionStep step = steps.get(j);
      for (int k = 0; k < limits[j].length; k++) {
        expansion.limit(step.links()[k], step.layer(), limits[j][k]);
      }
      if (!expansion.graph.isExit[step.node()]) {
        expansion.excess.add(step.node(), step.layer(), before.loss[j] - loss[j]);
      }
    }
  }

  /** The same δ at the same nodes and layers, for other junction-steps; 0 where it has none. */
  Quota carriedOver(List<JunctionStep> own, List<JunctionStep> others, Graph graph) {
    Map<Integer, Double> deltas = new HashMap<>();
    for (int j = 0; j < loss.length; j++) {
      deltas.put(
          own.get(j).layer() * graph.nodes + own.get(j).node(), loss[j] / own.get(j).budget());
    }
    Quota quota = closed(others);
    for (int j = 0; j < others.size(); j++) {
      JunctionStep step = others.get(j);
      double delta = deltas.getOrDefault(step.layer() * graph.nodes + step.node(), 0.0);
      quota.loss[j] = step.budget() * delta;
      for (int k = 0; k < step.links().length; k++) {
        quota.limits[j][k] = Math.min(delta, graph.capacity[step.links()[k]]);
      }
    }
    return quota;
  }

  /** People who may enter arcs that may collapse. */
  public double exposure() {
    double sum = 0;
    for (double[] step : limits) {
      for (double limit : step) {
        sum += limit;
      }
    }
    return sum;
  }
}
