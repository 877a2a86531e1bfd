package org.wayout.importer.geometry;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A position or direction, in any unit. */
public record Vector3(double x, double y, double z) {
  public static final Vector3 ZERO = new Vector3(0, 0, 0);
  public static final Vector3 X = new Vector3(1, 0, 0);
  public static final Vector3 Y = new Vector3(0, 1, 0);
  public static final Vector3 Z = new Vector3(0, 0, 1);

  /** Missing coordinates are zero. */
  public static Vector3 of(double[] c) {
    return new Vector3(c.length > 0 ? c[0] : 0, c.length > 1 ? c[1] : 0, c.length > 2 ? c[2] : 0);
  }

  public Vector3 plus(Vector3 o) {
    return new Vector3(x + o.x, y + o.y, z + o.z);
  }

  public Vector3 minus(Vector3 o) {
    return new Vector3(x - o.x, y - o.y, z - o.z);
  }

  public Vector3 times(double factor) {
    return new Vector3(x * factor, y * factor, z * factor);
  }

  public double dot(Vector3 o) {
    return x * o.x + y * o.y + z * o.z;
  }

  public Vector3 cross(Vector3 o) {
    return new Vector3(y * o.z - z * o.y, z * o.x - x * o.z, x * o.y - y * o.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Vector3 o) {
    return minus(o).length();
  }

  /** This direction with length one, or the fallback if it has no length. */
  public Vector3 unitOr(Vector3 fallback) {
    double length = length();
    return length > 1e-12 ? times(1 / length) : fallback;
  }

  public Coordinate plan() {
    return new Coordinate(x, y);
  }

  /** As a record's own, which is several times slower without the optimising compiler. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vector3 that
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0
        && Double.compare(z, that.z) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(z);
  }
}
