package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Turns the lines along which a plane cuts a mesh into the area that they enclose. */
final class Sections {
  /** Loose ends this close are joined: a face is missing, or two were divided differently. */
  private static final double WIDEST_LEAK = 0.6;

  /** A surface that encloses nothing still blocks, as a sheet of twice this thickness. */
  private static final double HALF_SHEET = 0.005;

  /** An enclosed area thinner than this is solid, whatever doubled faces make of the count. */
  private static final double THICKEST_WALL = 0.3;

  private Sections() {}

  /** Pairs off the crossings of one face, which lie on a line. */
  static void addPairs(List<Coordinate> crossings, List<LineSegment> cuts) {
    if (crossings.size() > 2) {
      Envelope box = new Envelope();
      crossings.forEach(box::expandToInclude);
      boolean wide = box.getWidth() > box.getHeight();
      crossings.sort(Comparator.comparingDouble(p -> wide ? p.x : p.y));
    }
    for (int i = 1; i < crossings.size(); i += 2) {
      if (!crossings.get(i - 1).equals2D(crossings.get(i))) {
        cuts.add(new LineSegment(crossings.get(i - 1), crossings.get(i)));
      }
    }
  }

  static Geometry fill(List<LineSegment> cuts) {
    if (cuts.isEmpty()) {
      return Polygons.EMPTY;
    }
    Map<Coordinate, List<Coordinate>> neighbours = new LinkedHashMap<>();
    for (LineSegment cut : cuts) {
      neighbours.computeIfAbsent(cut.p0, p -> new ArrayList<>(2)).add(cut.p1);
      neighbours.computeIfAbsent(cut.p1, p -> new ArrayList<>(2)).add(cut.p0);
    }
    for (List<Coordinate> others : neighbours.values()) {
      if (others.size() != 2 || others.get(0).equals2D(others.get(1))) {
        return fillUntidy(cuts, neighbours);
      }
    }
    List<Geometry> rings = new ArrayList<>();
    while (!neighbours.isEmpty()) {
      List<Coordinate> ring = new ArrayList<>();
      Coordinate at = neighbours.keySet().iterator().next();
      Coordinate before = at;
      for (List<Coordinate> next = neighbours.remove(at);
          next != null;
          next = neighbours.remove(at)) {
        ring.add(at);
        Coordinate onward = next.get(next.get(0).equals2D(before) ? 1 : 0);
        before = at;
        at = onward;
      }
      rings.add(Polygons.within(ring));
    }
    return nested(rings);
  }

  /** The area of some rings, where one that lies wholly in solid area is a hole. */
  static Geometry nested(List<Geometry> rings) {
    List<Geometry> sorted = new ArrayList<>(rings);
    sorted.sort(Comparator.comparingDouble(Geometry::getArea).reversed());
    List<Geometry> areas = new ArrayList<>();
    for (Geometry ring : sorted) {
      int host = 0;
      while (host < areas.size() && !holds(areas.get(host), ring)) {
        host++;
      }
      if (host == areas.size()) {
        areas.add(ring);
      } else {
        areas.set(host, Polygons.minus(areas.get(host), ring));
      }
    }
    return Polygons.union(areas);
  }

  private static boolean holds(Geometry area, Geometry ring) {
    return area.getEnvelopeInternal().covers(ring.getEnvelopeInternal())
        && Polygons.common(area, ring).getArea() > 0.99 * ring.getArea();
  }

  private static Geometry fillUntidy(
      List<LineSegment> cuts, Map<Coordinate, List<Coordinate>> neighbours) {
    List<Coordinate> loose = new ArrayList<>();
    neighbours.forEach(
        (point, others) -> {
          if (others.size() == 1) {
            loose.add(point);
          }
        });
    List<LineSegment> all = new ArrayList<>(cuts);
    all.addAll(bridges(loose));
    List<Geometry> lines = new ArrayList<>();
    for (LineSegment cut : all) {
      lines.add(cut.toGeometry(Polygons.FACTORY));
    }
    List<Geometry> solid = new ArrayList<>();
    for (Polygon face : Polygons.enclosedBy(lines)) {
      if (Polygons.thickness(face) < THICKEST_WALL
          || inside(face.getInteriorPoint().getCoordinate(), all)) {
        solid.add(face);
      }
    }
    Geometry area = Polygons.union(solid);
    List<Geometry> sheets = new ArrayList<>();
    for (int i = 0; i < cuts.size(); i++) {
      if (!area.isWithinDistance(Polygons.point(cuts.get(i).midPoint()), HALF_SHEET)
          || area.isEmpty()) {
        sheets.add(lines.get(i));
      }
    }
    return sheets.isEmpty()
        ? area
        : Polygons.union(
            List.of(area, Polygons.grow(Polygons.FACTORY.buildGeometry(sheets), HALF_SHEET)));
  }

  /** Joins loose ends in pairs, the nearest first. */
  private static List<LineSegment> bridges(List<Coordinate> loose) {
    loose.sort(Comparator.naturalOrder());
    List<LineSegment> pairs = new ArrayList<>();
    for (int i = 0; i < loose.size(); i++) {
      for (int j = i + 1; j < loose.size() && loose.get(j).x - loose.get(i).x < WIDEST_LEAK; j++) {
        if (loose.get(i).distance(loose.get(j)) < WIDEST_LEAK) {
          pairs.add(new LineSegment(loose.get(i), loose.get(j)));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(LineSegment::getLength));
    Set<Coordinate> joined = new HashSet<>();
    List<LineSegment> bridges = new ArrayList<>();
    for (LineSegment pair : pairs) {
      if (!joined.contains(pair.p0) && !joined.contains(pair.p1)) {
        Collections.addAll(joined, pair.p0, pair.p1);
        bridges.add(pair);
      }
    }
    return bridges;
  }

  private static boolean inside(Coordinate point, List<LineSegment> edges) {
    RayCrossingCounter counter = new RayCrossingCounter(point);
    for (LineSegment edge : edges) {
      counter.countSegment(edge.p0, edge.p1);
    }
    return counter.isPointInPolygon();
  }
}
