package org.wayout.importer.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wayout.importer.geometry.Arcs;
import org.wayout.importer.geometry.Fills;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;

/** The lines and areas that a DXF entity draws. */
final class Outlines {
  private Outlines() {}

  /** Nothing for text, dimensions, images and all else that is no part of the building. */
  static Figure figure(Group entity) {
    return switch (entity.type()) {
      case "LINE" ->
          entity.number(39, 0) == 0
              ? Figure.ofLine(List.of(entity.point(10), entity.point(11)))
              : Figure.ofFaces(Surfaces.extruded(entity));
      case "CIRCLE" -> Figure.ofLine(entity.plane().points(circle(entity)));
      case "ARC" -> Figure.ofLine(entity.plane().points(arc(entity, true)));
      case "ELLIPSE" ->
          Figure.ofLine(
              ellipse(
                  entity,
                  entity.plane().z(),
                  entity.number(41, 0),
                  entity.number(42, 2 * Math.PI)));
      case "LWPOLYLINE" -> Polylines.light(entity);
      case "POLYLINE" -> Polylines.heavy(entity);
      case "SPLINE" -> Figure.ofLine(spline(entity));
      case "SOLID", "TRACE" -> solid(entity);
      case "HATCH" -> Figure.ofAreas(Hatches.areas(entity));
      case "MLINE" -> Figure.ofLines(multiline(entity));
      case "3DFACE" -> Figure.ofFaces(Surfaces.single(entity));
      case "MESH" -> Figure.ofFaces(Surfaces.mesh(entity));
      default -> Figure.NONE;
    };
  }

  static List<Vector3> arc(Group arc, boolean anticlockwise) {
    double sign = anticlockwise ? 1 : -1;
    double start = sign * Math.toRadians(arc.number(50, 0));
    return arc(
        arc.point(10),
        arc.number(40, 0),
        start,
        Arcs.sweep(start, sign * Math.toRadians(arc.number(51, 360)), anticlockwise));
  }

  static List<Vector3> arc(Vector3 centre, double radius, double start, double sweep) {
    return new Transform(Vector3.X.times(radius), Vector3.Y.times(radius), Vector3.Z, centre)
        .points(unit(start, sweep));
  }

  static List<Vector3> ellipse(Group ellipse, Vector3 normal, double start, double end) {
    Vector3 major = ellipse.point(11);
    return new Transform(
            major, normal.cross(major).times(ellipse.number(40, 1)), normal, ellipse.point(10))
        .points(unit(start, Arcs.sweep(start, end, true)));
  }

  /** A full turn ends exactly where it starts. */
  private static List<Vector3> unit(double start, double sweep) {
    List<Vector3> points = Arcs.unit(start, sweep, 4);
    if (Math.abs(sweep) > 2 * Math.PI - 1e-6) {
      points.set(points.size() - 1, points.get(0));
    }
    return points;
  }

  private static List<Vector3> circle(Group circle) {
    return arc(circle.point(10), circle.number(40, 0), 0, 2 * Math.PI);
  }

  private static List<Vector3> spline(Group spline) {
    List<Vector3> controls = spline.points(10);
    return controls.isEmpty()
        ? Splines.through(spline.points(11))
        : Splines.of(spline.flags(71), controls, spline.numbers(40), spline.numbers(41));
  }

  /** Its corners are listed in a zigzag. */
  private static Figure solid(Group solid) {
    return Figure.ofAreas(
        Fills.of(
            List.of(
                Stream.of(10, 11, solid.text(13).isEmpty() ? 12 : 13, 12)
                    .map(code -> solid.point(code).plan())
                    .toList()),
            Fills.Rule.EVEN_ODD));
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
