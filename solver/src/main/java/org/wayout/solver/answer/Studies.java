package org.wayout.solver.answer;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Both plans, and the what-if questions around them. What each plan saves in the worst case is its
 * {@link Plan#worstCase}.
 *
 * @param clearance with no collapse and perfect guidance
 * @param nearestExit with no collapse, when everyone takes the nearest exit
 * @param quickest the least horizon at which everyone is guaranteed
 * @param horizons five or more, rising, the network's own among them
 * @param junctions every node with a budget
 * @param budgets from a budget of 0 up; empty if there is no junction
 * @param bottlenecks the most rewarding first
 * @param proven false if the time limit left a robust figure below its optimum
 */
public record Studies(
    Plan robust,
    Plan nominal,
    Clearance clearance,
    LastOut nearestExit,
    Quickest quickest,
    List<ByHorizon> horizons,
    List<Junction> junctions,
    List<ByBudget> budgets,
    List<Bottleneck> bottlenecks,
    boolean proven) {
  public Studies {
    horizons = List.copyOf(horizons);
    junctions = List.copyOf(junctions);
    budgets = List.copyOf(budgets);
    bottlenecks = List.copyOf(bottlenecks);
  }

  /**
   * The three models at one horizon.
   *
   * @param robustByExit for every exit, by node index, its share of the robust figure in one of the
   *     optimal flows
   */
  public record ByHorizon(
      int steps,
      double interdiction,
      double robust,
      double nominal,
      Map<Integer, Double> robustByExit) {
    public ByHorizon {
      robustByExit = Collections.unmodifiableSortedMap(new TreeMap<>(robustByExit));
    }
  }

  /**
   * The traffic of a node with a budget, over the whole of each plan.
   *
   * @param inbound people whom the robust plan sends in
   * @param outbound those of them who are sure to get through it
   */
  public record Junction(
      int node, double inbound, double outbound, double nominalInbound, double nominalOutbound) {}

  /**
   * The guarantee at the network's horizon, when every junction has the same budget.
   *
   * @param constant with this budget from the start
   * @param rising with a budget that climbs from 0 to this one, in equal shares of the horizon
   */
  public record ByBudget(int budget, double constant, double rising) {}

  /**
   * A way in a minimum cut, and what solving again with it widened gives. Both gains are 0 where
   * the next narrowing is just as tight.
   *
   * @param widening index in the list that was passed in
   * @param fullSteps steps at which it holds people back
   * @param peopleGained added to the guarantee at the horizon
   * @param stepsSaved taken off the clearance time
   */
  public record Bottleneck(int widening, int fullSteps, double peopleGained, int stepsSaved) {}
}
