package org.wayout.solver.control;

/** The network, expanded in time, does not fit the heap. The message gives the remedy. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final double stepSecondsThatFit;

  public TooLargeException(String message, double stepSecondsThatFit) {
    super(message);
    this.stepSecondsThatFit = stepSecondsThatFit;
  }

  /** A step length at which the same building and the same time span would fit. */
  public double stepSecondsThatFit() {
    return stepSecondsThatFit;
  }
}
