package org.wayout.importer.dxf;

import java.util.ArrayList;
import java.util.List;
import org.wayout.importer.geometry.Arcs;
import org.wayout.importer.geometry.Curve;
import org.wayout.importer.geometry.Vector3;

/** Splines as lines whose smooth stretches are in equal steps. */
final class Splines {
  private static final int SAMPLES = 48;

  /** A spline of more control points than this has its shape in them, and needs few between. */
  private static final int MANY = 50;

  private Splines() {}

  /** The control points themselves if the knots do not fit them. */
  static List<Vector3> of(int degree, List<Vector3> controls, double[] knots, double[] weights) {
    if (!Arcs.isSpline(degree, controls.size(), knots)) {
      return controls;
    }
    int samples = controls.size() > MANY ? SAMPLES / 6 : SAMPLES;
    List<Vector3> line = new ArrayList<>();
    List<Vector3> smooth = new ArrayList<>();
    for (int span = degree; span < controls.size(); span++) {
      double range = knots[span + 1] - knots[span];
      if (range > 0) {
        for (int i = smooth.isEmpty() ? 0 : 1; i <= samples; i++) {
          double t = knots[span] + range * i / samples;
          smooth.add(Arcs.splinePoint(degree, controls, knots, weights, span, t));
        }
      }
      // A knot that is repeated as often as the degree may be a corner.
      if (!smooth.isEmpty()
          && (span + 1 == controls.size() || knots[span + degree] <= knots[span + 1])) {
        List<Vector3> even = Curve.even(smooth);
        line.addAll(even.subList(line.isEmpty() ? 0 : 1, even.size()));
        smooth.clear();
      }
    }
    return line;
  }

  /** A curve through fit points, which follows a circle where they do. */
  static List<Vector3> through(List<Vector3> fit) {
    if (fit.size() < 3) {
      return fit;
    }
    List<Vector3> close = new ArrayList<>(List.of(fit.get(0)));
    for (int i = 1; i < fit.size(); i++) {
      Vector3 from = fit.get(i - 1);
      Vector3 to = fit.get(i);
      Vector3 leaving = tangent(fit, i - 1);
      Vector3 arriving = tangent(fit, i);
      double bend = Math.atan2(leaving.cross(arriving).length(), leaving.dot(arriving));
      double handle = from.distance(to) / (3 * Math.pow(Math.cos(bend / 4), 2));
      List<Vector3> span =
          Curve.bezier(
              from, from.plus(leaving.times(handle)), to.minus(arriving.times(handle)), to);
      close.addAll(span.subList(1, span.size()));
    }
    return Curve.even(close);
  }

  /** That of the circle through a point and its neighbours. */
  private static Vector3 tangent(List<Vector3> points, int at) {
    int middle = Math.max(1, Math.min(points.size() - 2, at));
    Vector3 before = points.get(middle).minus(points.get(middle - 1));
    Vector3 after = points.get(middle + 1).minus(points.get(middle));
    Vector3 tangent =
        before.times(after.dot(after)).plus(after.times(before.dot(before))).unitOr(Vector3.ZERO);
    if (at == middle) {
      return tangent;
    }
    Vector3 chord = (at < middle ? before : after).unitOr(Vector3.ZERO);
    return chord.times(2 * chord.dot(tangent)).minus(tangent);
  }
}
