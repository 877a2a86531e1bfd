package org.wayout.solver.flow;

/** How long a quickest flow takes, and how many people it sends over each arc. */
public final class Throughput {
  private final int steps;
  private final double[] peopleByArc;

  Throughput(int steps, double[] peopleByArc) {
    this.steps = steps;
    this.peopleByArc = peopleByArc;
  }

  public int steps() {
    return steps;
  }

  /** Infinite inside the rooms that the {@link Core} leaves out, where nobody is counted. */
  public double people(int arc) {
    return peopleByArc[arc];
  }
}
