package org.wayout.importer.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.wayout.importer.drawing.SwingArc;
import org.wayout.importer.geometry.Arcs;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;

/** The lines that a DXF entity draws, in the coordinates of the drawing or block that holds it. */
final class Outlines {
  private static final int CLOSED = 1;
  private static final int THREE_D = 8;
  private static final int MESH = 16 | 64;
  private static final int SPLINE_FRAME = 16;

  private Outlines() {}

  /** None for text, dimensions, images and all else that is no part of the building. */
  static List<List<Vector3>> of(Group entity) {
    return switch (entity.type()) {
      case "LINE" -> List.of(List.of(entity.point(10), entity.point(11)));
      case "CIRCLE" ->
          inPlane(entity, List.of(arc(entity.point(10), entity.number(40, 0), 0, 2 * Math.PI)));
      case "ARC" -> inPlane(entity, List.of(arc(entity, true)));
      case "ELLIPSE" ->
          List.of(
              ellipse(
                  entity,
                  entity.plane().z(),
                  entity.number(41, 0),
                  entity.number(42, 2 * Math.PI)));
      case "LWPOLYLINE" ->
          inPlane(
              entity,
              widened(
                  polyline(entity.split(10), (entity.flags(70) & CLOSED) != 0),
                  entity.number(43, entity.number(40, 0))));
      case "POLYLINE" -> oldPolyline(entity);
      case "SPLINE" -> List.of(spline(entity, entity.flags(71), entity.numbers(41)));
      case "SOLID", "TRACE" ->
          inPlane(
              entity,
              List.of(
                  List.of(
                      entity.point(10),
                      entity.point(11),
                      entity.point(entity.text(13).isEmpty() ? 12 : 13),
                      entity.point(12),
                      entity.point(10))));
      case "HATCH" ->
          inPlane(
              entity, entity.split(92).stream().flatMap(loop -> hatchLoop(loop).stream()).toList());
      case "MLINE" -> multiline(entity);
      default -> List.of();
    };
  }

  private static List<List<Vector3>> inPlane(Group entity, List<List<Vector3>> lines) {
    Transform plane = entity.plane();
    return lines.stream().map(plane::points).toList();
  }

  private static List<Vector3> arc(Group arc, boolean anticlockwise) {
    double sign = anticlockwise ? 1 : -1;
    double start = sign * Math.toRadians(arc.number(50, 0));
    return arc(
        arc.point(10),
        arc.number(40, 0),
        start,
        Arcs.sweep(start, sign * Math.toRadians(arc.number(51, 360)), anticlockwise));
  }

  private static List<Vector3> arc(Vector3 centre, double radius, double start, double sweep) {
    return new Transform(Vector3.X.times(radius), Vector3.Y.times(radius), Vector3.Z, centre)
        .points(Arcs.unit(start, sweep, 4));
  }

  private static List<Vector3> ellipse(Group ellipse, Vector3 normal, double start, double end) {
    Vector3 major = ellipse.point(11);
    return new Transform(
            major, normal.cross(major).times(ellipse.number(40, 1)), normal, ellipse.point(10))
        .points(Arcs.unit(start, Arcs.sweep(start, end, true), 4));
  }

  private static List<Vector3> spline(Group spline, int degree, double[] weights) {
    List<Vector3> controls = spline.points(10);
    return controls.isEmpty()
        ? spline.points(11)
        : Arcs.spline(degree, controls, spline.numbers(40), weights);
  }

  private static List<List<Vector3>> oldPolyline(Group entity) {
    int flags = entity.flags(70);
    if ((flags & MESH) != 0) {
      return List.of();
    }
    List<Vector3> line =
        polyline(
            entity.members().stream()
                .filter(vertex -> (vertex.flags(70) & SPLINE_FRAME) == 0)
                .toList(),
            (flags & CLOSED) != 0);
    return (flags & THREE_D) != 0
        ? List.of(line)
        : inPlane(entity, widened(line, entity.number(40, 0)));
  }

  /** A bulge is the tangent of a quarter of the angle of the arc to the next vertex. */
  private static List<Vector3> polyline(List<Group> vertices, boolean closed) {
    List<Vector3> points = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      Vector3 from = vertices.get(i).point(10);
      points.add(from);
      if (closed || i + 1 < vertices.size()) {
        Vector3 to = vertices.get((i + 1) % vertices.size()).point(10);
        double bulge = vertices.get(i).number(42, 0);
        if (Math.abs(bulge) > 1e-6 && !from.equals(to)) {
          Vector3 chord = to.minus(from);
          Vector3 centre =
              from.plus(chord.times(0.5))
                  .plus(Vector3.Z.cross(chord).times((1 - bulge * bulge) / (4 * bulge)));
          List<Vector3> arc =
              arc(
                  centre,
                  centre.distance(from),
                  Math.atan2(from.y() - centre.y(), from.x() - centre.x()),
                  4 * Math.atan(bulge));
          points.addAll(arc.subList(1, arc.size() - 1));
        }
      }
    }
    if (closed && !points.isEmpty()) {
      points.add(points.get(0));
    }
    return points;
  }

  /** The edges of a polyline that has a width. A thin one is only a heavy pen. */
  private static List<List<Vector3>> widened(List<Vector3> line, double width) {
    if (line.size() < 2 || !(width > 0)) {
      return List.of(line);
    }
    Geometry axis = Polygons.line(line.stream().map(Vector3::plan).toArray(Coordinate[]::new));
    if (width < axis.getLength() / 2000 || !SwingArc.in(axis).isEmpty()) {
      return List.of(line);
    }
    Geometry edges =
        BufferOp.bufferOp(
                axis,
                width / 2,
                new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 3))
            .getBoundary();
    return IntStream.range(0, edges.getNumGeometries())
        .mapToObj(
            i ->
                Stream.of(edges.getGeometryN(i).getCoordinates())
                    .map(p -> new Vector3(p.x, p.y, 0))
                    .toList())
        .toList();
  }

  private static List<List<Vector3>> hatchLoop(Group loop) {
    if ((loop.flags(92) & 2) != 0) {
      List<Group> vertices = loop.split(10);
      return List.of(
          polyline(
              vertices.subList(0, Math.max(0, Math.min(vertices.size(), loop.flags(93)))), true));
    }
    List<List<Vector3>> edges = new ArrayList<>();
    for (Group edge : loop.split(72)) {
      boolean anticlockwise = edge.number(73, 1) != 0;
      double start = Math.toRadians(anticlockwise ? edge.number(50, 0) : -edge.number(51, 360));
      double end = Math.toRadians(anticlockwise ? edge.number(51, 360) : -edge.number(50, 0));
      edges.add(
          switch (edge.flags(72)) {
            case 1 -> List.of(edge.point(10), edge.point(11));
            case 2 -> arc(edge, anticlockwise);
            case 3 -> ellipse(edge, Vector3.Z, start, end);
            default ->
                Arcs.spline(
                    edge.flags(94),
                    edge.points(10).stream().limit(Math.max(0, edge.flags(96))).toList(),
                    edge.numbers(40),
                    edge.numbers(42));
          });
    }
    return edges;
  }

  /** Each vertex says how far along its mitre each of the parallel lines passes. */
  private static List<List<Vector3>> multiline(Group entity) {
    List<List<Vector3>> lines = new ArrayList<>();
    for (Group vertex : entity.split(11)) {
      List<Group> elements = vertex.split(74);
      for (int i = 0; i < elements.size(); i++) {
        if (i == lines.size()) {
          lines.add(new ArrayList<>());
        }
        lines
            .get(i)
            .add(vertex.point(11).plus(vertex.point(13).times(elements.get(i).number(41, 0))));
      }
    }
    if ((entity.flags(71) & 2) != 0) {
      lines.forEach(line -> line.add(line.get(0)));
    }
    return lines;
  }
}
