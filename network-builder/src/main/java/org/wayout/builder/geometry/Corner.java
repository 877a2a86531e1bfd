package org.wayout.builder.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;

/**
 * A corner that juts into an area.
 *
 * @param in unit vector along the edge that arrives, with the area on its left
 * @param out unit vector along the edge that leaves
 */
record Corner(Coordinate at, Vector2D in, Vector2D out) {
  static List<Corner> jutting(Geometry area) {
    List<Corner> corners = new ArrayList<>();
    for (Coordinate[] ring : Planar.rings(area)) {
      for (int i = 0; i + 1 < ring.length; i++) {
        Coordinate before = ring[i == 0 ? ring.length - 2 : i - 1];
        if (Orientation.index(before, ring[i], ring[i + 1]) == Orientation.RIGHT) {
          corners.add(
              new Corner(
                  ring[i],
                  new Vector2D(before, ring[i]).normalize(),
                  new Vector2D(ring[i], ring[i + 1]).normalize()));
        }
      }
    }
    return corners;
  }

  /**
   * Whether a shortest walk could wrap round this corner to a point: the line to it is a tangent.
   */
  boolean canTurnTo(Coordinate point) {
    double dx = point.x - at.x;
    double dy = point.y - at.y;
    double leftOfIn = in.getX() * dy - in.getY() * dx;
    double leftOfOut = out.getX() * dy - out.getY() * dx;
    return Math.min(leftOfIn, leftOfOut) <= 1e-6 && Math.max(leftOfIn, leftOfOut) >= -1e-6;
  }

  /** Whether this corner is the nearest point of its two edges to a point in the area. */
  boolean faces(Coordinate point) {
    Vector2D to = new Vector2D(at, point).normalize();
    return to.dot(in) >= -0.01 && to.dot(out) <= 0.01 && to.dot(away()) > 0;
  }

  /** The unit vector that leads away from the corner into the area. */
  Vector2D away() {
    return in.rotateByQuarterCircle(1).add(out.rotateByQuarterCircle(1)).normalize();
  }
}
