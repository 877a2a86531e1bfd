package org.wayout.importer.dxf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.LineString;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Vector3;

/** The lines that faces show from above, each once. Seams within a flat surface are none. */
final class TopView {
  private static final double UPRIGHT = 1e-4;
  private static final double SAME_PLANE = 1 - 1e-6;
  private static final Comparator<Vector3> ORDER =
      Comparator.comparingDouble(Vector3::x)
          .thenComparingDouble(Vector3::y)
          .thenComparingDouble(Vector3::z);

  /** For each edge, the direction in which each face leaves it. */
  private final Map<Edge, List<Vector3>> edges = new LinkedHashMap<>();

  private record Edge(Vector3 from, Vector3 to) {
    static Edge between(Vector3 a, Vector3 b) {
      return ORDER.compare(a, b) < 0 ? new Edge(a, b) : new Edge(b, a);
    }

    Edge flat() {
      return between(new Vector3(from.x(), from.y(), 0), new Vector3(to.x(), to.y(), 0));
    }
  }

  void add(Surfaces.Face face) {
    List<Vector3> corners = face.corners().stream().map(TopView::rounded).toList();
    if (corners.size() < 2) {
      return;
    }
    Vector3 first = corners.get(0);
    Vector3 normal = Vector3.ZERO;
    for (int i = 2; i < corners.size(); i++) {
      normal = normal.plus(corners.get(i - 1).minus(first).cross(corners.get(i).minus(first)));
    }
    if (Math.abs(normal.z()) <= UPRIGHT * normal.length()) {
      Vector3 end = furthest(corners, first);
      add(Edge.between(end, furthest(corners, end)).flat(), Vector3.ZERO);
      return;
    }
    for (int i = 0; i < corners.size(); i++) {
      Vector3 from = corners.get(i);
      Vector3 to = corners.get((i + 1) % corners.size());
      if (face.shows(i)) {
        add(Edge.between(from, to), normal.cross(to.minus(from)).unitOr(Vector3.ZERO));
      }
    }
  }

  List<LineString> lines() {
    return edges.entrySet().stream()
        .filter(edge -> !isSeam(edge.getValue()))
        .map(edge -> edge.getKey().flat())
        .filter(edge -> !edge.from.equals(edge.to))
        .distinct()
        .map(edge -> Polygons.line(edge.from.plan(), edge.to.plan()))
        .toList();
  }

  private void add(Edge edge, Vector3 inward) {
    edges.computeIfAbsent(edge, e -> new ArrayList<>(2)).add(inward);
  }

  private static boolean isSeam(List<Vector3> sides) {
    return sides.size() == 2 && sides.get(0).dot(sides.get(1)) < -SAME_PLANE;
  }

  private static Vector3 furthest(List<Vector3> corners, Vector3 from) {
    return corners.stream()
        .max(Comparator.comparingDouble(corner -> corner.plan().distance(from.plan())))
        .orElse(from);
  }

  private static Vector3 rounded(Vector3 p) {
    return new Vector3(Polygons.snap(p.x()), Polygons.snap(p.y()), Polygons.snap(p.z()));
  }
}
