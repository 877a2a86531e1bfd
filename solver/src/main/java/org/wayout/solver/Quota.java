package org.wayout.solver;

import java.util.List;

/**
 * What each junction-step may take in. For a fixed quota, the robust model is a maximum flow.
 *
 * @param loss by junction-step, the people it must give up: its budget times δ
 * @param limits by junction-step and link in, the capacity; at most δ
 */
record Quota(double[] loss, double[][] limits) {
  /** Nobody takes a risk. */
  static Quota closed(List<JunctionStep> steps) {
    double[][] limits = new double[steps.size()][];
    for (int j = 0; j < limits.length; j++) {
      limits[j] = new double[steps.get(j).linkSteps().length];
    }
    return new Quota(new double[steps.size()], limits);
  }

  /** Changes a flow's capacities and demands from those of another quota to these. */
  void replace(Quota before, List<JunctionStep> steps, Expansion expansion) {
    for (int j = 0; j < loss.length; j++) {
      JunctionStep step = steps.get(j);
      for (int k = 0; k < limits[j].length; k++) {
        expansion.limit(step.linkSteps()[k], limits[j][k]);
      }
      if (!expansion.graph.isExit[step.node()]) {
        expansion.excess[step.nodeStep()] -= loss[j] - before.loss[j];
      }
    }
  }

  /** People who may enter arcs that may collapse. */
  double exposure() {
    double sum = 0;
    for (double[] step : limits) {
      for (double limit : step) {
        sum += limit;
      }
    }
    return sum;
  }
}
