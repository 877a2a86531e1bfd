package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.List;

/** Redraws a smooth curve in steps of one length, so that a circle can be fitted to an arc. */
public final class Curve {
  private static final double STEP = Math.toRadians(11.5);
  private static final double MOST_TURN = Math.toRadians(12);
  private static final double STRAIGHT = Math.toRadians(0.2);
  private static final int SAMPLES = 48;

  private Curve() {}

  /** A cubic Bézier curve as close points, both ends included. */
  public static List<Vector3> bezier(Vector3 a, Vector3 b, Vector3 c, Vector3 d) {
    List<Vector3> points = new ArrayList<>(SAMPLES + 1);
    points.add(a);
    for (int i = 1; i < SAMPLES; i++) {
      double t = (double) i / SAMPLES;
      double s = 1 - t;
      points.add(
          a.plus(b.minus(a).times(3 * s * s * t))
              .plus(c.minus(a).times(3 * s * t * t))
              .plus(d.minus(a).times(t * t * t)));
    }
    points.add(d);
    return points;
  }

  /** At least four equal steps along close points, or just the ends if they lie straight. */
  public static List<Vector3> even(List<Vector3> close) {
    double turning = 0;
    for (int i = 2; i < close.size(); i++) {
      turning += turn(close, i);
    }
    if (!(turning > STRAIGHT)) {
      return List.of(close.get(0), close.get(close.size() - 1));
    }
    int steps = (int) Math.max(4, Math.ceil(turning / STEP));
    List<Vector3> points = inSteps(close, steps);
    while (2 * steps < close.size() && isAngular(points)) {
      steps *= 2;
      points = inSteps(close, steps);
    }
    return points;
  }

  private static boolean isAngular(List<Vector3> points) {
    for (int i = 2; i < points.size(); i++) {
      if (turn(points, i) > MOST_TURN) {
        return true;
      }
    }
    return false;
  }

  /** The angle between the two steps that lead to a point. */
  private static double turn(List<Vector3> points, int to) {
    Vector3 before = points.get(to - 1).minus(points.get(to - 2));
    Vector3 after = points.get(to).minus(points.get(to - 1));
    return Math.atan2(before.cross(after).length(), before.dot(after) + 0.0);
  }

  private static List<Vector3> inSteps(List<Vector3> close, int steps) {
    double[] along = new double[close.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + close.get(i).distance(close.get(i - 1));
    }
    List<Vector3> points = new ArrayList<>(steps + 1);
    points.add(close.get(0));
    for (int step = 1, i = 1; step < steps; step++) {
      double wanted = along[along.length - 1] * step / steps;
      while (along[i] < wanted) {
        i++;
      }
      double share = (wanted - along[i - 1]) / (along[i] - along[i - 1]);
      points.add(close.get(i - 1).plus(close.get(i).minus(close.get(i - 1)).times(share)));
    }
    points.add(close.get(close.size() - 1));
    return points;
  }
}
