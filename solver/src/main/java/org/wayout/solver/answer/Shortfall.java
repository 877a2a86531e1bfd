package org.wayout.solver.answer;

import java.util.List;

/**
 * Why the guarantee is below the number of occupants. The parts add up to the difference.
 *
 * @param trapped people with no way to an exit
 * @param deadline people who are too late for the horizon even if nothing collapses
 * @param junctions what collapse costs on top of that; only junctions that cost something
 * @param unproven people whom a search without the time limit might still have saved
 */
public record Shortfall(double trapped, double deadline, List<Cost> junctions, double unproven) {
  public Shortfall {
    junctions = List.copyOf(junctions);
  }

  /** The people that a junction's budget costs, given the budgets of those listed before it. */
  public record Cost(int node, double people) {}
}
