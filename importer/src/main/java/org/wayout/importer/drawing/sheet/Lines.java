package org.wayout.importer.drawing.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;

/** Small measurements on lines. */
public final class Lines {
  private Lines() {}

  public static List<LineSegment> segments(Geometry geometry) {
    List<LineSegment> segments = new ArrayList<>();
    for (Object line : LinearComponentExtracter.getLines(geometry)) {
      Coordinate[] points = ((Geometry) line).getCoordinates();
      for (int i = 1; i < points.length; i++) {
        if (!points[i - 1].equals2D(points[i])) {
          segments.add(new LineSegment(points[i - 1], points[i]));
        }
      }
    }
    return segments;
  }

  public static LineString line(LineSegment segment) {
    return segment.toGeometry(Polygons.FACTORY);
  }

  public static PlanIndex<LineSegment> index(List<LineSegment> segments) {
    return new PlanIndex<>(segments, segment -> new Envelope(segment.p0, segment.p1));
  }

  public static PlanIndex<LineSegment> indexOfSegments(List<Stroke> strokes) {
    return index(strokes.stream().flatMap(stroke -> stroke.segments().stream()).toList());
  }

  public static Rectangle strip(LineSegment axis, double width) {
    return new Rectangle(axis.midPoint(), axis.angle(), axis.getLength(), width);
  }

  public static LineSegment axis(Rectangle box) {
    return new LineSegment(box.at(-box.length() / 2, 0), box.at(box.length() / 2, 0));
  }

  /** Longer by a distance at each end. */
  public static LineSegment lengthened(LineSegment line, double distance) {
    double share = distance / line.getLength();
    return new LineSegment(line.pointAlong(-share), line.pointAlong(1 + share));
  }

  /** The sine of the angle between two lines: 0 if they are parallel. */
  public static double skew(LineSegment a, LineSegment b) {
    return Math.abs(Math.sin(a.angle() - b.angle()));
  }

  /** Groups strokes that come within a distance of each other. */
  public static List<List<Stroke>> clusters(List<Stroke> strokes, double distance) {
    PlanIndex<Stroke> index =
        new PlanIndex<>(strokes, stroke -> stroke.geometry().getEnvelopeInternal());
    Set<Stroke> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<List<Stroke>> clusters = new ArrayList<>();
    for (Stroke first : strokes) {
      if (seen.add(first)) {
        List<Stroke> cluster = new ArrayList<>(List.of(first));
        for (int i = 0; i < cluster.size(); i++) {
          Geometry geometry = cluster.get(i).geometry();
          for (Stroke other : index.near(geometry, distance)) {
            if (!seen.contains(other) && other.geometry().isWithinDistance(geometry, distance)) {
              seen.add(other);
              cluster.add(other);
            }
          }
        }
        clusters.add(cluster);
      }
    }
    return clusters;
  }

  public static List<Coordinate> points(List<Stroke> strokes) {
    return strokes.stream()
        .flatMap(stroke -> Stream.of(stroke.geometry().getCoordinates()))
        .toList();
  }

  /** Row by row from the top left, as one reads. */
  public static <T> Comparator<T> readingOrder(Function<T, Coordinate> place) {
    return Comparator.<T>comparingLong(item -> -Math.round(place.apply(item).y / 2 + 0.0123))
        .thenComparingDouble(item -> place.apply(item).x);
  }
}
