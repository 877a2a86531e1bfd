package org.wayout.solver.network;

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

  public Network withNodes(List<Node> others) {
    return new Network(stepSeconds, horizonSteps, others, arcs);
  }

  public Network withArcs(List<Arc> others) {
    return new Network(stepSeconds, horizonSteps, nodes, others);
  }

  /** Everyone in the building, whether or not they can leave it. */
  public double occupants() {
    double people = 0;
    for (Node node : nodes) {
      people += node.occupants();
    }
    return people;
  }

  /**
   * A place where people can be.
   *
   * @param capacity people who can wait here from one step to the next; may be infinite
   * @param exit absorbs people
   * @param hazard can be left and not entered
   */
  public record Node(
      String id, double occupants, double capacity, boolean exit, boolean hazard, Budget gamma) {
    public Node withGamma(Budget budget) {
      return new Node(id, occupants, capacity, exit, hazard, budget);
    }
  }

  /**
   * A way from one node to another.
   *
   * @param from index of the node that it leaves
   * @param steps to walk it; may be 0
   * @param capacity people who can enter it in one step
   * @param metres its length, which decides between routes that arrive at the same step; NaN if
   *     unknown, and then the steps decide
   */
  public record Arc(
      int from, int to, int steps, double capacity, boolean collapsible, double metres) {
    public Arc(int from, int to, int steps, double capacity, boolean collapsible) {
      this(from, to, steps, capacity, collapsible, Double.NaN);
    }

    public Arc withCapacity(double people) {
      return new Arc(from, to, steps, people, collapsible, metres);
    }
  }
}
