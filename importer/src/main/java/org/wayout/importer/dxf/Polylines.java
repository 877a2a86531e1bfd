package org.wayout.importer.dxf;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.wayout.importer.drawing.sheet.SwingArc;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;

/** Polylines, with their arcs and widths. */
final class Polylines {
  private static final int CLOSED = 1;
  private static final int THREE_D = 8;
  private static final int GRID = 16;
  private static final int POLYFACE = 64;
  private static final int SPLINE_FRAME = 16;

  /** A width of less than this share of the length is only a heavy pen. */
  private static final double THIN = 1.0 / 2000;

  private static final BufferParameters MITRED =
      new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 3);

  /** Part of a polyline: all of one width, or one segment that tapers. */
  private record Stretch(List<Vector3> points, double startWidth, double endWidth) {}

  private Polylines() {}

  static Figure light(Group entity) {
    double width = entity.number(43, 0);
    return flat(entity, entity.split(10), width, width);
  }

  static Figure heavy(Group entity) {
    int flags = entity.flags(70);
    if ((flags & (GRID | POLYFACE)) != 0) {
      return Figure.ofFaces(
          (flags & GRID) != 0 ? Surfaces.grid(entity) : Surfaces.polyface(entity));
    }
    List<Group> vertices =
        entity.members().stream().filter(v -> (v.flags(70) & SPLINE_FRAME) == 0).toList();
    double width = entity.number(40, 0);
    return (flags & THREE_D) != 0
        ? Figure.ofLine(axis(vertices, (flags & CLOSED) != 0))
        : flat(entity, vertices, width, entity.number(41, width));
  }

  static List<Vector3> axis(List<Group> vertices, boolean closed) {
    List<Vector3> points = new ArrayList<>();
    for (int i = 0; i < vertices.size() - (closed ? 0 : 1); i++) {
      List<Vector3> segment = segment(vertices, i);
      points.addAll(segment.subList(i == 0 ? 0 : 1, segment.size()));
    }
    return points;
  }

  /** The widths hold for each vertex that states none. */
  private static Figure flat(Group entity, List<Group> vertices, double start, double end) {
    List<Stretch> stretches = new ArrayList<>();
    for (int i = 0; i < vertices.size() - ((entity.flags(70) & CLOSED) != 0 ? 0 : 1); i++) {
      Group vertex = vertices.get(i);
      double from = vertex.number(40, 0);
      double to = vertex.number(41, from);
      boolean stated = from != 0 || to != 0;
      Stretch next = new Stretch(segment(vertices, i), stated ? from : start, stated ? to : end);
      Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
      if (last != null
          && last.startWidth == last.endWidth
          && last.endWidth == next.startWidth
          && next.startWidth == next.endWidth) {
        last.points.addAll(next.points.subList(1, next.points.size()));
      } else {
        stretches.add(next);
      }
    }
    Transform plane = entity.plane();
    List<List<Vector3>> lines = new ArrayList<>();
    List<Polygon> areas = new ArrayList<>();
    for (Stretch stretch : stretches) {
      List<Polygon> band = band(stretch);
      areas.addAll(band);
      if (band.isEmpty()) {
        lines.add(plane.points(stretch.points));
      }
    }
    return new Figure(lines, areas, List.of());
  }

  /** A bulge is the tangent of a quarter of the angle of the arc to the next vertex. */
  private static List<Vector3> segment(List<Group> vertices, int index) {
    Vector3 from = vertices.get(index).point(10);
    Vector3 to = vertices.get((index + 1) % vertices.size()).point(10);
    double bulge = vertices.get(index).number(42, 0);
    List<Vector3> points = new ArrayList<>(List.of(from));
    if (Math.abs(bulge) > 1e-6 && !from.equals(to)) {
      Vector3 chord = to.minus(from);
      Vector3 centre =
          from.plus(chord.times(0.5))
              .plus(Vector3.Z.cross(chord).times((1 - bulge * bulge) / (4 * bulge)));
      List<Vector3> arc =
          Outlines.arc(
              centre,
              centre.distance(from),
              Math.atan2(from.y() - centre.y(), from.x() - centre.x()),
              4 * Math.atan(bulge));
      points.addAll(arc.subList(1, arc.size() - 1));
    }
    points.add(to);
    return points;
  }

  /** None where the width is only a heavy pen: on a thin line, or on an arc. */
  private static List<Polygon> band(Stretch stretch) {
    double width = Math.max(stretch.startWidth, stretch.endWidth);
    if (!(width > 0)) {
      return List.of();
    }
    Geometry axis =
        Polygons.line(stretch.points.stream().map(Vector3::plan).toArray(Coordinate[]::new));
    if (width < THIN * axis.getLength() || !SwingArc.in(axis).isEmpty()) {
      return List.of();
    }
    if (stretch.startWidth == stretch.endWidth || stretch.points.size() > 2) {
      return Polygons.parts(BufferOp.bufferOp(axis, width / 2, MITRED));
    }
    Vector3 from = stretch.points.get(0);
    Vector3 to = stretch.points.get(1);
    Vector3 side = Vector3.Z.cross(to.minus(from)).unitOr(Vector3.ZERO).times(0.5);
    return Polygons.parts(
        Polygons.within(
            List.of(
                from.plus(side.times(stretch.startWidth)).plan(),
                from.minus(side.times(stretch.startWidth)).plan(),
                to.minus(side.times(stretch.endWidth)).plan(),
                to.plus(side.times(stretch.endWidth)).plan())));
  }
}
