package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.List;

/** Circular arcs and splines as rows of points. */
public final class Arcs {
  /** At this step a polygon's area is within 0.6% of its circle's. */
  private static final double STEP = Math.toRadians(11.25);

  private Arcs() {}

  /** Part of the unit circle, both ends included. A negative sweep runs clockwise. */
  public static List<Vector3> unit(double start, double sweep) {
    return unit(start, sweep, 1);
  }

  public static List<Vector3> unit(double start, double sweep, int leastSteps) {
    int steps = (int) Math.max(leastSteps, Math.min(64, Math.ceil(Math.abs(sweep) / STEP - 1e-6)));
    List<Vector3> points = new ArrayList<>(steps + 1);
    for (int i = 0; i <= steps; i++) {
      double angle = start + sweep * i / steps;
      points.add(new Vector3(Math.cos(angle), Math.sin(angle), 0));
    }
    return points;
  }

  /** The angle from one direction to another, going one way. Equal directions are a full turn. */
  public static double sweep(double from, double to, boolean anticlockwise) {
    double turn = anticlockwise ? to - from : from - to;
    turn -= 2 * Math.PI * Math.floor(turn / (2 * Math.PI));
    turn = turn < 1e-9 ? 2 * Math.PI : turn;
    return anticlockwise ? turn : -turn;
  }

  /** The arc from a through b to c. */
  public static List<Vector3> through(Vector3 a, Vector3 b, Vector3 c) {
    Vector3 u = b.minus(a);
    Vector3 v = c.minus(a);
    Vector3 normal = u.cross(v);
    if (normal.length() <= 1e-9 * u.length() * v.length()) {
      return List.of(a, b, c);
    }
    Vector3 toCentre =
        normal
            .cross(u)
            .times(v.dot(v))
            .plus(v.cross(normal).times(u.dot(u)))
            .times(0.5 / normal.dot(normal));
    Vector3 x = toCentre.times(-1);
    Vector3 y = normal.unitOr(Vector3.Z).cross(x);
    Vector3 end = v.minus(toCentre);
    List<Vector3> points =
        new Transform(x, y, Vector3.Z, a.plus(toCentre))
            .points(unit(0, sweep(0, Math.atan2(end.dot(y), end.dot(x)), true)));
    points.set(0, a);
    points.set(points.size() - 1, c);
    return points;
  }

  /**
   * A B-spline by de Boor's rule; its control points if the knots do not fit them.
   *
   * @param weights empty unless it is rational
   */
  public static List<Vector3> spline(
      int degree, List<Vector3> controls, double[] knots, double[] weights) {
    int count = controls.size();
    if (!isSpline(degree, count, knots)) {
      return controls;
    }
    List<Vector3> points = new ArrayList<>();
    int steps = Math.max(8, 2 * count);
    for (int step = 0, span = degree; step <= steps; step++) {
      double t = knots[degree] + (knots[count] - knots[degree]) * step / steps;
      while (span < count - 1 && t >= knots[span + 1]) {
        span++;
      }
      points.add(splinePoint(degree, controls, knots, weights, span, t));
    }
    return points;
  }

  /** Whether a degree, a count of control points and knots make a curve. */
  public static boolean isSpline(int degree, int count, double[] knots) {
    return degree >= 2 && degree <= 25 && count > degree && knots.length == count + degree + 1;
  }

  /** The point of a B-spline at a parameter between the knot of a span and the next. */
  public static Vector3 splinePoint(
      int degree, List<Vector3> controls, double[] knots, double[] weights, int span, double t) {
    Vector3[] p = new Vector3[degree + 1];
    double[] w = new double[degree + 1];
    for (int j = 0; j <= degree; j++) {
      w[j] = weights.length == controls.size() ? weights[span - degree + j] : 1;
      p[j] = controls.get(span - degree + j).times(w[j]);
    }
    for (int round = 1; round <= degree; round++) {
      for (int j = degree; j >= round; j--) {
        double low = knots[span - degree + j];
        double range = knots[span + 1 + j - round] - low;
        double share = range > 0 ? (t - low) / range : 0;
        p[j] = p[j - 1].times(1 - share).plus(p[j].times(share));
        w[j] = w[j - 1] * (1 - share) + w[j] * share;
      }
    }
    return p[degree].times(w[degree] > 0 ? 1 / w[degree] : 1);
  }
}
