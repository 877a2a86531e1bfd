package org.wayout.importer.geometry;

import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A rectangle in plan, at any angle.
 *
 * @param angle of its length, in radians anticlockwise from the x axis
 */
public record Rectangle(Coordinate centre, double angle, double length, double width) {
  /** The rectangle of least area around some points, with its longer side as its length. */
  public static Rectangle around(List<Coordinate> points) {
    List<Coordinate> hull = List.of(Polygons.hull(points).getCoordinates());
    Rectangle best = along(hull, 0);
    for (int i = 1; i < hull.size(); i++) {
      Rectangle next = along(hull, Angle.angle(hull.get(i - 1), hull.get(i)));
      if (next.length * next.width < best.length * best.width - 1e-9) {
        best = next;
      }
    }
    return best.length >= best.width ? best : best.turned();
  }

  public static Rectangle around(Geometry geometry) {
    return around(List.of(geometry.getCoordinates()));
  }

  /** The smallest rectangle at an angle around some points. */
  public static Rectangle along(List<Coordinate> points, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    Envelope box = new Envelope();
    for (Coordinate p : points) {
      box.expandToInclude(cos * p.x + sin * p.y, cos * p.y - sin * p.x);
    }
    Coordinate c = box.isNull() ? new Coordinate(0, 0) : box.centre();
    return new Rectangle(
        new Coordinate(cos * c.x - sin * c.y, sin * c.x + cos * c.y),
        angle,
        box.getWidth(),
        box.getHeight());
  }

  /** The same rectangle, with length and width exchanged. */
  public Rectangle turned() {
    return new Rectangle(centre, angle + Math.PI / 2, width, length);
  }

  public Rectangle resized(double newLength, double newWidth) {
    return new Rectangle(centre, angle, newLength, newWidth);
  }

  /** The point so far from the centre along the length, and so far to the left of that. */
  public Coordinate at(double along, double left) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Coordinate(
        Polygons.snap(centre.x + cos * along - sin * left),
        Polygons.snap(centre.y + sin * along + cos * left));
  }

  /** How far a point lies from the centre along the length. */
  public double ahead(Coordinate p) {
    return Math.cos(angle) * (p.x - centre.x) + Math.sin(angle) * (p.y - centre.y);
  }

  /** How far a point lies to the left of the centre line. */
  public double left(Coordinate p) {
    return Math.cos(angle) * (p.y - centre.y) - Math.sin(angle) * (p.x - centre.x);
  }

  /** Whether the lengths run the same way, to within ten degrees. */
  public boolean parallel(Rectangle other) {
    return Math.abs(Math.sin(angle - other.angle)) < 0.17;
  }

  public Geometry polygon() {
    double a = length / 2;
    double b = width / 2;
    return Polygons.within(List.of(at(-a, -b), at(a, -b), at(a, b), at(-a, b)));
  }
}
