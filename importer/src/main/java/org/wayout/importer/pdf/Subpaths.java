package org.wayout.importer.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.importer.geometry.Curve;
import org.wayout.importer.geometry.Vector3;

/** The path that is being built. It takes the page's own coordinates, and holds displayed ones. */
final class Subpaths {
  /** In points. Further than this nothing shows, and the sums lose their meaning. */
  private static final double FURTHEST = 1e9;

  private final AffineTransform display;
  private List<List<Coordinate>> lines = new ArrayList<>();
  private Point2D start = new Point2D.Double();
  private @Nullable Point2D current;
  private boolean open;

  Subpaths(AffineTransform display) {
    this.display = display;
  }

  @Nullable Point2D current() {
    return current;
  }

  void move(Point2D to) {
    start = to;
    current = to;
    open = false;
  }

  void line(Point2D to) {
    extend(List.of(shown(to)), to);
  }

  void curve(Point2D first, Point2D second, Point2D to) {
    Vector3 from = shown(current == null ? first : current);
    List<Vector3> steps = Curve.even(Curve.bezier(from, shown(first), shown(second), shown(to)));
    extend(steps.subList(1, steps.size()), to);
  }

  void close() {
    if (open) {
      line(start);
      open = false;
    }
  }

  void quadrilateral(Point2D a, Point2D b, Point2D c, Point2D d) {
    move(a);
    List.of(b, c, d).forEach(this::line);
    close();
  }

  /** Hands the path over, and starts another. */
  List<List<Coordinate>> take() {
    List<List<Coordinate>> path = lines;
    lines = new ArrayList<>();
    current = null;
    open = false;
    return path;
  }

  private void extend(List<Vector3> points, Point2D end) {
    if (!open) {
      lines.add(new ArrayList<>(List.of(shown(start).plan())));
      open = true;
    }
    List<Coordinate> line = lines.get(lines.size() - 1);
    for (Vector3 point : points) {
      if (!point.plan().equals2D(line.get(line.size() - 1))) {
        line.add(point.plan());
      }
    }
    current = end;
  }

  private Vector3 shown(Point2D point) {
    Point2D shown = display.transform(point, new Point2D.Double());
    if (!(Math.abs(shown.getX()) + Math.abs(shown.getY()) < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("A point is not a number");
    }
    return new Vector3(bounded(shown.getX()), bounded(shown.getY()), 0);
  }

  private static double bounded(double ordinate) {
    return Math.max(-FURTHEST, Math.min(FURTHEST, ordinate)) + 0.0;
  }
}
