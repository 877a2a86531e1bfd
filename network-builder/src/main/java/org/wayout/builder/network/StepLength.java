package org.wayout.builder.network;

import org.jspecify.annotations.Nullable;

/**
 * Chooses the default time step.
 *
 * @param clearSeconds roughly how long the building takes to clear
 */
record StepLength(double clearSeconds, int cells) {
  private static final double[] LENGTHS = {1, 2, 5, 10};

  /** Within these, a plan takes seconds. */
  private static final double EASY_STEPS = 400;

  private static final double EASY_CELL_STEPS = 250_000;

  /** With fewer steps in the horizon, rounding may cost over 5% of the guarantee. */
  private static final double LEAST_HORIZON_STEPS = 150;

  /** Past these, a plan would take too long or too much memory, whatever a longer step costs. */
  private static final double MOST_STEPS = 10_000;

  private static final double MOST_CELL_STEPS = 4_000_000;

  /** The shortest step that keeps the problem small. */
  double easy() {
    return shortestWithin(EASY_STEPS, EASY_CELL_STEPS);
  }

  /**
   * The easy step, or a shorter one that divides the horizon and costs little of it.
   *
   * @param delaySeconds the part of the horizon before anyone moves
   */
  double within(@Nullable Double horizonSeconds, double delaySeconds) {
    if (horizonSeconds == null) {
      return easy();
    }
    double chosen = shortestWithin(MOST_STEPS, MOST_CELL_STEPS);
    for (double length : LENGTHS) {
      if (length > chosen
          && length <= easy()
          && horizonSeconds % length == 0
          && (horizonSeconds - delaySeconds) / length >= LEAST_HORIZON_STEPS) {
        chosen = length;
      }
    }
    return chosen;
  }

  private double shortestWithin(double steps, double cellSteps) {
    for (double length : LENGTHS) {
      if (clearSeconds / length <= steps && clearSeconds / length * cells <= cellSteps) {
        return length;
      }
    }
    return LENGTHS[LENGTHS.length - 1];
  }
}
