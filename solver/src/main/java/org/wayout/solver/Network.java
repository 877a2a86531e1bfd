package org.wayout.solver;

import java.util.List;

/**
 * A building as a dynamic flow network. Time runs in steps from 0 to the horizon.
 *
 * @param horizonSteps someone who reaches an exit at this step or before counts as out
 */
public record Network(double stepSeconds, int horizonSteps, List<Node> nodes, List<Arc> arcs) {
  public Network {
    nodes = List.copyOf(nodes);
    arcs = List.copyOf(arcs);
  }

  public Network withHorizon(int steps) {
    return new Network(stepSeconds, steps, nodes, arcs);
  }

  /**
   * A place where people can be.
   *
   * @param capacity people who can wait here from one step to the next; may be infinite
   * @param exit absorbs people
   * @param hazard can be left and not entered
   */
  public record Node(
      String id, double occupants, double capacity, boolean exit, boolean hazard, Budget gamma) {}

  /**
   * A way from one node to another.
   *
   * @param from index of the node that it leaves
   * @param steps to walk it; may be 0
   * @param capacity people who can enter it in one step
   */
  public record Arc(int from, int to, int steps, double capacity, boolean collapsible) {}
}
