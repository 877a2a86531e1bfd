package org.wayout.importer.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A position in metres, z up. */
public record Point3(double x, double y, double z) {
  public static Point3 of(Coordinate plan, double z) {
    return new Point3(plan.x, plan.y, z);
  }

  /** This position seen from above. */
  public Coordinate plan() {
    return new Coordinate(x, y);
  }

  public double distance(Point3 other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  /** The length of the line through the points. */
  public static double length(List<Point3> line) {
    double metres = 0;
    for (int i = 1; i < line.size(); i++) {
      metres += line.get(i - 1).distance(line.get(i));
    }
    return metres;
  }

  /** As a record's own, which is several times slower without the optimising compiler. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point3 that
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0
        && Double.compare(z, that.z) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(z);
  }
}
