package org.wayout.importer.dxf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.geometry.Fills;
import org.wayout.importer.geometry.Vector3;

/** The area that a HATCH covers. */
final class Hatches {
  private static final int POLYLINE = 2;
  private static final int TEXT_BOX = 8;

  private Hatches() {}

  static boolean isPattern(Group entity) {
    return entity.type().equals("HATCH")
        && entity.flags(70) != 1
        && !entity.text(2).strip().equalsIgnoreCase("SOLID");
  }

  /** The gaps that it leaves round texts are filled. */
  static List<Polygon> areas(Group hatch) {
    List<List<Coordinate>> rings =
        hatch.before(75).split(92).stream()
            .filter(loop -> (loop.flags(92) & TEXT_BOX) == 0)
            .map(loop -> ring(loop).stream().map(Vector3::plan).toList())
            .toList();
    return Fills.of(
        rings,
        switch (hatch.flags(75)) {
          case 1 -> Fills.Rule.OUTERMOST;
          case 2 -> Fills.Rule.ANY;
          default -> Fills.Rule.EVEN_ODD;
        });
  }

  private static List<Vector3> ring(Group loop) {
    if ((loop.flags(92) & POLYLINE) != 0) {
      List<Group> vertices = loop.split(10);
      return Polylines.axis(
          vertices.subList(0, Math.max(0, Math.min(vertices.size(), loop.flags(93)))), true);
    }
    List<List<Vector3>> edges =
        loop.split(72).stream().map(Hatches::edge).filter(edge -> edge.size() > 1).toList();
    List<Vector3> ring = new ArrayList<>();
    // The edges are in order, but each may run either way.
    for (List<Vector3> edge : edges) {
      List<Vector3> points = new ArrayList<>(edge);
      Vector3 start = edge.get(0);
      Vector3 end = edge.get(edge.size() - 1);
      if (ring.isEmpty()) {
        List<Vector3> next = edges.get(Math.min(1, edges.size() - 1));
        if (gap(start, next) < gap(end, next) - 1e-6 * start.distance(end)) {
          Collections.reverse(points);
        }
      } else {
        Vector3 last = ring.get(ring.size() - 1);
        if (last.distance(end) < last.distance(start)) {
          Collections.reverse(points);
        }
        if (last.distance(points.get(0)) < 1e-4 * last.distance(points.get(1))) {
          points.remove(0);
        }
      }
      ring.addAll(points);
    }
    int last = ring.size() - 1;
    if (last > 2
        && ring.get(last).distance(ring.get(0))
            < 1e-4 * ring.get(last).distance(ring.get(last - 1))) {
      ring.remove(last);
    }
    return ring;
  }

  private static double gap(Vector3 point, List<Vector3> edge) {
    return Math.min(point.distance(edge.get(0)), point.distance(edge.get(edge.size() - 1)));
  }

  private static List<Vector3> edge(Group edge) {
    boolean anticlockwise = edge.number(73, 1) != 0;
    return switch (edge.flags(72)) {
      case 1 -> List.of(edge.point(10), edge.point(11));
      case 2 -> Outlines.arc(edge, anticlockwise);
      case 3 ->
          Outlines.ellipse(
              edge,
              Vector3.Z,
              parameter(edge, anticlockwise ? edge.number(50, 0) : -edge.number(51, 360)),
              parameter(edge, anticlockwise ? edge.number(51, 360) : -edge.number(50, 0)));
      default ->
          Splines.of(
              edge.flags(94),
              edge.points(10).stream().limit(Math.max(0, edge.flags(96))).toList(),
              edge.numbers(40),
              edge.numbers(42));
    };
  }

  /** An elliptic edge states true angles, where an ELLIPSE states those before it is squashed. */
  private static double parameter(Group ellipse, double degrees) {
    double angle = Math.toRadians(degrees);
    return Math.atan2(Math.sin(angle), Math.cos(angle) * ellipse.number(40, 1));
  }
}
