package org.wayout.solver.network;

import java.util.List;

/**
 * How many collapsible arcs into a node may fail.
 *
 * @param bySteps the budget at each step from 0, never falling; the last value holds from then on
 */
public record Budget(List<Integer> bySteps) {
  public static final Budget NONE = constant(0);

  public Budget {
    bySteps = List.copyOf(bySteps);
  }

  public static Budget constant(int arcs) {
    return new Budget(List.of(arcs));
  }

  public int at(int step) {
    return bySteps.get(Math.min(step, bySteps.size() - 1));
  }

  /** The first step at which an arc may fail, or {@link Integer#MAX_VALUE} if none ever does. */
  public int firstStep() {
    for (int step = 0; step < bySteps.size(); step++) {
      if (bySteps.get(step) > 0) {
        return step;
      }
    }
    return Integer.MAX_VALUE;
  }
}
