package org.wayout.solver.network;

/** How small an amount of people is taken for rounding noise. */
public final class Tolerance {
  /** Less than this is no flow and no spare capacity. */
  public static final double FLOW = 1e-11;

  /** Two totals that differ by less than this are the same. */
  public static final double PEOPLE = 1e-7;

  private Tolerance() {}

  /** The gap at which two bounds on a total of this size have met. */
  public static double gap(double people) {
    return PEOPLE + 1e-10 * people;
  }

  /** A total without its noise, so that rounding 59.99999999 down does not lose a person. */
  public static double tidy(double people) {
    double round = Math.rint(people * 1e4) / 1e4;
    return Math.max(0, Math.abs(round - people) <= 2 * gap(people) ? round : people);
  }
}
