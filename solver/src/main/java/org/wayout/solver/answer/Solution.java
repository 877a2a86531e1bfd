package org.wayout.solver.answer;

import java.util.List;

/**
 * The optimum of one model at one horizon, or the best found within the time limit.
 *
 * @param evacuated people out by the horizon, as the replay of the flows counted them
 * @param upperBound no plan gets more people out
 * @param flows the solution of the linear program, by step and arc; the people it cannot vouch for
 *     are not routed
 */
public record Solution(
    double evacuated, double upperBound, int horizonSteps, double solveSeconds, List<Flow> flows) {
  public Solution {
    flows = List.copyOf(flows);
  }

  /** Whether the bound proves that this is the optimum. */
  public boolean proven() {
    return upperBound <= evacuated;
  }
}
