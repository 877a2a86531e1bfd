package org.wayout.importer.pdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.geometry.DisjointSets;
import org.wayout.importer.geometry.Polygons;

/** Joins the triangles and strips into which a plotter has cut its fills. */
final class Mosaic {
  private final List<Polygon> pieces = new ArrayList<>();
  private final DisjointSets<Integer> groups = new DisjointSets<>();
  private final Map<List<Double>, Integer> edges = new HashMap<>();

  /** It joins those that it shares an edge with, and the one before if it lies along it. */
  void add(Polygon piece) {
    int index = pieces.size();
    List<LineSegment> before = index > 0 ? edges(pieces.get(index - 1)) : List.of();
    pieces.add(piece);
    for (LineSegment edge : edges(piece)) {
      Integer other = edges.put(List.of(edge.p0.x, edge.p0.y, edge.p1.x, edge.p1.y), index);
      if (other != null) {
        groups.join(index, other);
      }
      if (before.stream().anyMatch(e -> overlap(e, edge))) {
        groups.join(index, index - 1);
      }
    }
  }

  List<Polygon> joined() {
    return groups.of(IntStream.range(0, pieces.size()).boxed().toList()).stream()
        .map(group -> Polygons.union(group.stream().map(pieces::get).toList()))
        .flatMap(whole -> Polygons.parts(whole).stream())
        .toList();
  }

  /** Strips are cut along the page's axes. */
  private static boolean overlap(LineSegment a, LineSegment b) {
    return a.isHorizontal() && b.isHorizontal()
        ? a.p0.y == b.p0.y && a.p0.x < b.p1.x && b.p0.x < a.p1.x
        : a.isVertical()
            && b.isVertical()
            && a.p0.x == b.p0.x
            && a.p0.y < b.p1.y
            && b.p0.y < a.p1.y;
  }

  private static List<LineSegment> edges(Polygon piece) {
    Coordinate[] ring = piece.getExteriorRing().getCoordinates();
    List<LineSegment> edges = new ArrayList<>();
    for (int i = 1; i < ring.length; i++) {
      LineSegment edge = new LineSegment(ring[i - 1], ring[i]);
      edge.normalize();
      edges.add(edge);
    }
    return edges;
  }
}
