package org.wayout.importer.pdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.geometry.Polygons;

/** Joins the triangles and strips into which a plotter has cut its fills. */
final class Mosaic {
  private final List<Polygon> pieces = new ArrayList<>();
  private final List<Integer> joinedTo = new ArrayList<>();
  private final Map<List<Double>, Integer> edges = new HashMap<>();

  /** It joins those that it shares an edge with, and the one before if it lies along it. */
  void add(Polygon piece) {
    int index = pieces.size();
    pieces.add(piece);
    joinedTo.add(index);
    for (LineSegment edge : edges(piece)) {
      Integer other = edges.put(List.of(edge.p0.x, edge.p0.y, edge.p1.x, edge.p1.y), index);
      if (other != null) {
        joinedTo.set(root(other), root(index));
      }
      if (index > 0 && edges(pieces.get(index - 1)).stream().anyMatch(e -> overlap(e, edge))) {
        joinedTo.set(root(index - 1), root(index));
      }
    }
  }

  List<Polygon> joined() {
    Map<Integer, List<Polygon>> groups = new LinkedHashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      groups.computeIfAbsent(root(i), root -> new ArrayList<>()).add(pieces.get(i));
    }
    return groups.values().stream()
        .flatMap(group -> Polygons.parts(Polygons.union(group)).stream())
        .toList();
  }

  private int root(int piece) {
    int at = piece;
    while (joinedTo.get(at) != at) {
      joinedTo.set(at, joinedTo.get(joinedTo.get(at)));
      at = joinedTo.get(at);
    }
    return at;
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
