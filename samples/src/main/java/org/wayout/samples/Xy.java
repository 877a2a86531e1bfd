package org.wayout.samples;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A position or direction on the plan. */
public record Xy(double x, double y) {
  static final Xy ORIGIN = new Xy(0, 0);
  static final Xy EAST = new Xy(1, 0);

  static Xy heading(double degrees) {
    double radians = Math.toRadians(degrees);
    return new Xy(StrictMath.cos(radians), StrictMath.sin(radians));
  }

  static List<Xy> rectangle(double x0, double y0, double x1, double y1) {
    return ring(x0, y0, x1, y0, x1, y1, x0, y1);
  }

  /** Four numbers are a rectangle's opposite corners, more are a polygon's x, y pairs. */
  static List<Xy> outline(double... xy) {
    return xy.length == 4 ? rectangle(xy[0], xy[1], xy[2], xy[3]) : ring(xy);
  }

  /** The corners, anticlockwise. */
  static List<Xy> ring(double... xy) {
    if (xy.length < 6 || xy.length % 2 != 0) {
      throw new IllegalArgumentException("A polygon needs three or more x, y pairs");
    }
    List<Xy> ring = new ArrayList<>();
    double area = 0;
    for (int i = 0; i < xy.length; i += 2) {
      ring.add(new Xy(xy[i], xy[i + 1]));
      area += xy[i] * xy[(i + 3) % xy.length] - xy[i + 1] * xy[(i + 2) % xy.length];
    }
    if (area < 0) {
      Collections.reverse(ring);
    }
    return ring;
  }

  Xy plus(Xy direction, double metres) {
    return new Xy(x + direction.x * metres, y + direction.y * metres);
  }

  Xy minus(Xy other) {
    return plus(other, -1);
  }

  Xy left() {
    return new Xy(-y, x);
  }

  double dot(Xy other) {
    return x * other.x + y * other.y;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  boolean isIn(List<Xy> ring) {
    boolean inside = false;
    for (int i = 0; i < ring.size(); i++) {
      Xy a = ring.get(i);
      Xy b = ring.get((i + 1) % ring.size());
      if ((a.y > y) != (b.y > y) && x < a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x)) {
        inside = !inside;
      }
    }
    return inside;
  }
}
