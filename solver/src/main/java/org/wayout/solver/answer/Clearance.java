package org.wayout.solver.answer;

import java.util.List;

/**
 * How long the building takes to clear when nothing collapses.
 *
 * @param steps when the last person who can reach an exit is out; 0 if there is nobody
 * @param trapped people with no way to an exit
 * @param trappedNodes where they are
 * @param arrivals people out by each step from 0 to {@code steps}
 */
public record Clearance(
    int steps, double trapped, List<Integer> trappedNodes, List<Double> arrivals) {
  public Clearance {
    trappedNodes = List.copyOf(trappedNodes);
    arrivals = List.copyOf(arrivals);
  }

  /** People out by any step. */
  public double outBy(int step) {
    return arrivals.get(Math.min(step, steps));
  }
}
