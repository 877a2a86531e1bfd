package org.wayout.solver.answer;

import java.util.List;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Tolerance;

/**
 * Where people are during a plan, when nothing collapses and everyone moves up as soon as there is
 * room. After the last step nothing changes.
 */
public final class Crowding {
  private final float[][] waiting;
  private final float[][] walking;
  private final int lastStep;

  public Crowding(Network network, List<Flow> flows, int lastStep) {
    this.lastStep = lastStep;
    int nodes = network.nodes().size();
    double[][] stock = new double[nodes][lastStep + 1];
    double[][] underWay = new double[nodes][lastStep + 1];
    for (Flow flow : flows) {
      Network.Arc arc = network.arcs().get(flow.arc());
      int arrival = flow.step() + arc.steps();
      stock[arc.from()][flow.step()] -= flow.people();
      underWay[arc.from()][flow.step()] += flow.people();
      underWay[arc.from()][arrival] -= flow.people();
      if (!network.nodes().get(arc.to()).exit()) {
        stock[arc.to()][arrival] += flow.people();
      }
    }
    waiting = new float[nodes][];
    walking = new float[nodes][];
    for (int node = 0; node < nodes; node++) {
      waiting[node] = runningSum(network.nodes().get(node).occupants(), stock[node]);
      walking[node] = runningSum(0, underWay[node]);
    }
  }

  private static float[] runningSum(double start, double[] changes) {
    float[] sums = new float[changes.length];
    double sum = start;
    for (int step = 0; step < changes.length; step++) {
      sum += changes[step];
      sums[step] = sum < Tolerance.PEOPLE ? 0 : (float) sum;
    }
    return sums;
  }

  /** People who stand at a node from this step to the next, the trapped among them. */
  public double queue(int node, int step) {
    return waiting[node][Math.min(step, lastStep)];
  }

  /** The queue, and the people who have left the node and not yet reached the next. */
  public double occupancy(int node, int step) {
    return queue(node, step) + walking[node][Math.min(step, lastStep)];
  }

  /** The first step at which a node's queue is longest. */
  public int peakStep(int node) {
    int peak = 0;
    for (int step = 1; step <= lastStep; step++) {
      if (waiting[node][step] > waiting[node][peak]) {
        peak = step;
      }
    }
    return peak;
  }
}
