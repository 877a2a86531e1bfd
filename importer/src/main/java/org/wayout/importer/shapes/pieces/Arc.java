package org.wayout.importer.shapes.pieces;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.wayout.importer.geometry.Polygons;

/**
 * Part of a circle.
 *
 * @param sweep in radians, anticlockwise if positive
 */
public record Arc(Coordinate centre, double radius, double start, double sweep) {
  private static final double LEAST_SWEEP = Math.toRadians(7);
  private static final int STEPS = 8;

  /** The circle of least squares through four or more points, if they do lie on it. */
  static @Nullable Arc through(Coordinate[] points) {
    double meanX = Stream.of(points).mapToDouble(p -> p.x).average().orElse(0);
    double meanY = Stream.of(points).mapToDouble(p -> p.y).average().orElse(0);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double xr = 0;
    double yr = 0;
    for (Coordinate point : points) {
      double x = point.x - meanX;
      double y = point.y - meanY;
      xx += x * x;
      xy += x * y;
      yy += y * y;
      xr += x * (x * x + y * y) / 2;
      yr += y * (x * x + y * y) / 2;
    }
    double determinant = xx * yy - xy * xy;
    Coordinate centre =
        new Coordinate(
            meanX + (xr * yy - yr * xy) / determinant, meanY + (yr * xx - xr * xy) / determinant);
    double radius = Stream.of(points).mapToDouble(centre::distance).average().orElse(0);
    double sweep = 0;
    double stray = Math.abs(centre.distance(points[0]) - radius);
    for (int i = 1; i < points.length; i++) {
      sweep += Angle.angleBetweenOriented(points[i - 1], centre, points[i]);
      stray = Math.max(stray, Math.abs(centre.distance(points[i]) - radius));
    }
    double rise = radius * (1 - Math.cos(Math.min(Math.abs(sweep), Math.PI) / 2));
    return Math.abs(sweep) > LEAST_SWEEP && stray < Math.min(0.04 * radius, 0.25 * rise)
        ? new Arc(centre, radius, Angle.angle(centre, points[0]), sweep)
        : null;
  }

  public double degrees() {
    return Math.toDegrees(Math.abs(sweep));
  }

  /** The point at a share of the way along it. */
  public Coordinate at(double share) {
    double angle = start + share * sweep;
    return new Coordinate(centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle));
  }

  /** In even steps, however it was drawn. */
  public LineString line() {
    return Polygons.line(
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(i -> at((double) i / STEPS))
            .toArray(Coordinate[]::new));
  }

  /** Whether a point lies in its sector, give or take a distance. */
  boolean sweeps(Coordinate point, double slack) {
    if (centre.distance(point) > radius + slack) {
      return false;
    }
    double turn =
        Angle.normalizePositive(Math.signum(sweep) * (Angle.angle(centre, point) - start));
    return turn <= Math.abs(sweep)
        || new LineSegment(centre, at(0)).distance(point) < slack
        || new LineSegment(centre, at(1)).distance(point) < slack;
  }
}
