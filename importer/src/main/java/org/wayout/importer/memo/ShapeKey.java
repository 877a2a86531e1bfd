package org.wayout.importer.memo;

import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;

/** Some shapes and a number. Equal only where kinds, order and every bit of every point agree. */
final class ShapeKey {
  private long[] words = new long[48];
  private int size;
  private long hash;

  ShapeKey(Collection<? extends Geometry> shapes, double parameter) {
    reserve(1);
    add(Double.doubleToRawLongBits(parameter));
    for (Geometry shape : shapes) {
      add(shape);
    }
  }

  /** In words of eight bytes. */
  int size() {
    return words.length;
  }

  private void add(Geometry shape) {
    reserve(2);
    add(shape.getGeometryType().hashCode());
    if (shape instanceof Polygon polygon) {
      add(polygon.getNumInteriorRing());
      add(polygon.getExteriorRing());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        add(polygon.getInteriorRingN(i));
      }
    } else if (shape instanceof GeometryCollection) {
      add(shape.getNumGeometries());
      for (int i = 0; i < shape.getNumGeometries(); i++) {
        add(shape.getGeometryN(i));
      }
    } else {
      Coordinate[] points = shape.getCoordinates();
      add(points.length);
      reserve(3 * points.length);
      for (Coordinate point : points) {
        add(Double.doubleToRawLongBits(point.x));
        add(Double.doubleToRawLongBits(point.y));
        add(Double.doubleToRawLongBits(point.z));
      }
    }
  }

  private void reserve(int more) {
    if (size + more > words.length) {
      words = Arrays.copyOf(words, Math.max(size + more, 2 * words.length));
    }
  }

  private void add(long word) {
    words[size++] = word;
    hash = (hash ^ (hash >>> 29) ^ word) * 0x9E3779B97F4A7C15L;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ShapeKey key
        && key.hash == hash
        && Arrays.equals(words, 0, size, key.words, 0, key.size);
  }

  @Override
  public int hashCode() {
    return (int) (hash >>> 32);
  }
}
