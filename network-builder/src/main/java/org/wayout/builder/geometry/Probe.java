package org.wayout.builder.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.math.Vector2D;

/** Estimates, from evenly spread points, how much of an area or its outline meets a condition. */
public final class Probe {
  private static final int POINTS = 48;

  private Probe() {}

  /** A point on an outline, and the unit vector that leads out of the area there. */
  public record Rim(Coordinate at, Vector2D out) {
    public Coordinate beyond(double metres) {
      return Planar.move(at, out, metres);
    }
  }

  /** From 0 to 1; 0 for an empty area. */
  public static double shareOfArea(Geometry area, Predicate<Coordinate> condition) {
    if (area.isEmpty()) {
      return 0;
    }
    Envelope box = area.getEnvelopeInternal();
    double step = Math.sqrt(Math.max(area.getArea(), box.getArea() / 100) / POINTS);
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
    List<Coordinate> points = new ArrayList<>();
    for (double x = box.getMinX() + step / 2; x < box.getMaxX(); x += step) {
      for (double y = box.getMinY() + step / 2; y < box.getMaxY(); y += step) {
        Coordinate at = new Coordinate(x, y);
        if (locator.locate(at) == Location.INTERIOR) {
          points.add(at);
        }
      }
    }
    if (points.isEmpty()) {
      points.add(area.getInteriorPoint().getCoordinate());
    }
    return points.stream().filter(condition).count() / (double) points.size();
  }

  /** From 0 to 1; 0 for an empty area. */
  public static double shareOfOutline(Geometry area, Predicate<Rim> condition) {
    double step = area.getLength() / POINTS;
    double next = step / 2;
    int met = 0;
    for (LineSegment edge : Planar.edges(area)) {
      for (; next < edge.getLength(); next += step) {
        Coordinate at = edge.pointAlong(next / edge.getLength());
        met += condition.test(new Rim(at, Planar.heading(edge.angle() - Math.PI / 2))) ? 1 : 0;
      }
      next -= edge.getLength();
    }
    return met / (double) POINTS;
  }
}
