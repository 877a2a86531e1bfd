package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.wayout.importer.model.Shape;

/**
 * A railing, as a barrier without gaps. It blocks at a height wherever any part of it lies at, or a
 * little above, that height. So a rail blocks the space below it, but the top of a stair's railing
 * does not block the floor at its foot.
 */
public final class Fence implements Shape {
  /** From knee height, this reaches a guard rail; from chest height, no rail of the floor above. */
  private static final double REACH = 0.8;

  private static final double GRID = 0.02;
  private static final double THIN = 0.12;

  private final List<Mesh> meshes;
  private final double bottom;
  private final double top;

  public Fence(Solid railing) {
    meshes = railing.meshes();
    bottom = railing.bottom();
    top = railing.top();
  }

  @Override
  public double bottom() {
    return bottom - REACH;
  }

  @Override
  public double top() {
    return top;
  }

  @Override
  public Geometry footprint() {
    return between(bottom, top);
  }

  @Override
  public Geometry section(double z) {
    return between(z, z + REACH);
  }

  /** Where the parts between two heights cross a line in plan. */
  public Geometry across(LineSegment line, double low, double high) {
    Set<LineSegment> strokes = new LinkedHashSet<>();
    for (Mesh mesh : meshes) {
      for (List<Coordinate> face : mesh.between(low, high)) {
        LineSegment span = span(face);
        if (span.getLength() > 2 * GRID && span.intersection(line) != null) {
          addStroke(span, strokes);
        }
      }
    }
    return Polygons.union(strokes.stream().map(Fence::widened).toList());
  }

  /** What lies between two heights, seen from above, without posts that stand alone. */
  private Geometry between(double low, double high) {
    Set<Geometry> pieces = new LinkedHashSet<>();
    Set<LineSegment> strokes = new LinkedHashSet<>();
    for (Mesh mesh : meshes) {
      if (mesh.bottom() > high || mesh.top() < low) {
        continue;
      }
      List<List<Coordinate>> faces = mesh.between(low, high);
      List<Coordinate> all = new ArrayList<>();
      faces.forEach(all::addAll);
      if (span(all).getLength() < THIN) {
        continue;
      }
      Rectangle box = Rectangle.around(all);
      if (box.width() < THIN) {
        pieces.add(box.resized(box.length() + GRID, Math.max(box.width(), GRID)).polygon());
      } else {
        for (List<Coordinate> face : faces) {
          addStroke(span(face), strokes);
        }
      }
    }
    if (!strokes.isEmpty()) {
      pieces.add(
          TopologyPreservingSimplifier.simplify(
              Polygons.union(strokes.stream().map(Fence::widened).toList()), GRID / 2));
    }
    return Polygons.union(pieces);
  }

  private static Geometry widened(LineSegment stroke) {
    return new Rectangle(stroke.midPoint(), stroke.angle(), stroke.getLength() + GRID, 1.5 * GRID)
        .polygon();
  }

  private static void addStroke(LineSegment span, Set<LineSegment> strokes) {
    if (span.getLength() > 2 * GRID) {
      LineSegment stroke = new LineSegment(onGrid(span.p0), onGrid(span.p1));
      stroke.normalize();
      strokes.add(stroke);
    }
  }

  private static Coordinate onGrid(Coordinate p) {
    return new Coordinate(Math.rint(p.x / GRID) * GRID + 0.0, Math.rint(p.y / GRID) * GRID + 0.0);
  }

  /** Two of the points that lie about as far apart as any. */
  static LineSegment span(List<Coordinate> points) {
    if (points.isEmpty()) {
      return new LineSegment();
    }
    Coordinate end = furthest(points, points.get(0));
    return new LineSegment(end, furthest(points, end));
  }

  private static Coordinate furthest(List<Coordinate> points, Coordinate from) {
    Coordinate best = from;
    for (Coordinate p : points) {
      best = p.distance(from) > best.distance(from) ? p : best;
    }
    return best;
  }
}
