package org.wayout.importer.ifc.shape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wayout.importer.geometry.Arcs;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.step.Entity;

/** Reads curves as rows of points, in the file's own length unit. */
public final class Curves {
  private static final int MOST_POINTS = 200_000;

  private final Path file;
  private final double radiansPerUnit;

  public Curves(Path file, double radiansPerUnit) {
    this.file = file;
    this.radiansPerUnit = radiansPerUnit;
  }

  List<Vector3> points(Entity curve) {
    return points(curve, 0);
  }

  /** The stretch of a curve between two points on it, going with the curve or against it. */
  List<Vector3> between(Entity curve, Vector3 from, Vector3 to, boolean forward) {
    Entity basis = curve;
    boolean sense = forward;
    for (int depth = 0;
        basis.is("IFCTRIMMEDCURVE") || basis.is("IFCSURFACECURVE") || basis.is("IFCSEAMCURVE");
        depth++) {
      Placements.checkDepth(file, basis, depth);
      sense ^= basis.is("IFCTRIMMEDCURVE") && basis.isFalse(3);
      basis = basis.get(0);
    }
    List<Vector3> points = new ArrayList<>();
    if (isConic(basis)) {
      Transform conic = conic(basis);
      double start = angleOn(conic, from);
      points = conic.points(Arcs.unit(start, Arcs.sweep(start, angleOn(conic, to), sense)));
    } else if (!basis.is("IFCLINE")) {
      List<Vector3> whole = new ArrayList<>(points(basis, 0));
      if (!sense) {
        Collections.reverse(whole);
      }
      int first = nearest(whole, from);
      int last = from.equals(to) ? whole.size() - 1 : nearest(whole, to);
      points.addAll(whole.subList(Math.min(first, last), Math.max(first, last) + 1));
      if (first > last) {
        Collections.reverse(points);
      }
    }
    if (points.size() <= 2) {
      return List.of(from, to);
    }
    points.set(0, from);
    points.set(points.size() - 1, to);
    return points;
  }

  static List<Vector3> vectors(List<Entity> entities) {
    List<Vector3> points = new ArrayList<>(entities.size());
    for (Entity point : entities) {
      points.add(Placements.vector(point));
    }
    return points;
  }

  /** An IfcCartesianPointList. */
  static List<Vector3> pointList(Entity list) {
    List<Vector3> points = new ArrayList<>();
    for (double[] row : list.numberRows(0)) {
      points.add(Vector3.of(row));
    }
    return points;
  }

  /** The points at some indices, which count from 1. */
  static List<Vector3> pick(Entity owner, List<Vector3> points, double[] indices) {
    List<Vector3> picked = new ArrayList<>(indices.length);
    for (double index : indices) {
      if (index < 1 || index > points.size()) {
        throw owner.fault("uses a point that is not in its list");
      }
      picked.add(points.get((int) index - 1));
    }
    return picked;
  }

  static int nearest(List<Vector3> points, Vector3 to) {
    int best = 0;
    for (int i = 1; i < points.size(); i++) {
      best = points.get(i).distance(to) < points.get(best).distance(to) ? i : best;
    }
    return best;
  }

  private List<Vector3> points(Entity curve, int depth) {
    Placements.checkDepth(file, curve, depth);
    List<Vector3> points =
        switch (curve.type()) {
          case "IFCPOLYLINE" -> vectors(curve.getAll(0));
          case "IFCINDEXEDPOLYCURVE" -> indexed(curve);
          case "IFCCOMPOSITECURVE",
              "IFC2DCOMPOSITECURVE",
              "IFCCOMPOSITECURVEONSURFACE",
              "IFCBOUNDARYCURVE",
              "IFCOUTERBOUNDARYCURVE" ->
              composite(curve, depth);
          case "IFCCIRCLE", "IFCELLIPSE" -> conic(curve).points(Arcs.unit(0, 2 * Math.PI));
          case "IFCTRIMMEDCURVE" -> trimmed(curve, depth);
          case "IFCBSPLINECURVEWITHKNOTS", "IFCRATIONALBSPLINECURVEWITHKNOTS" -> spline(curve);
          case "IFCBEZIERCURVE", "IFCRATIONALBEZIERCURVE" -> vectors(curve.getAll(1));
          case "IFCSURFACECURVE", "IFCSEAMCURVE" -> points(curve.get(0), depth + 1);
          default -> throw curve.fault("is a kind of curve that is not supported");
        };
    if (points.isEmpty() || points.size() > MOST_POINTS) {
      throw curve.fault("has " + points.size() + " points");
    }
    return points;
  }

  private static List<Vector3> indexed(Entity curve) {
    List<Vector3> all = pointList(curve.get(0));
    if (curve.items(1).isEmpty()) {
      return all;
    }
    List<Vector3> points = new ArrayList<>();
    double[][] segments = curve.numberRows(1);
    for (int i = 0; i < segments.length; i++) {
      List<Vector3> p = pick(curve, all, segments[i]);
      boolean arc =
          p.size() == 3
              && curve.items(1).get(i) instanceof Entity.Typed typed
              && typed.type().equals("IFCARCINDEX");
      points.addAll(arc ? Arcs.through(p.get(0), p.get(1), p.get(2)) : p);
    }
    return points;
  }

  /** Exporters often give a segment's sense wrongly, so one that only fits reversed is reversed. */
  private List<Vector3> composite(Entity curve, int depth) {
    List<Vector3> points = new ArrayList<>();
    for (Entity segment : curve.getAll(0)) {
      List<Vector3> part = new ArrayList<>(points(segment.get(2), depth + 1));
      if (segment.isFalse(1)) {
        Collections.reverse(part);
      }
      if (!points.isEmpty()) {
        Vector3 end = points.get(points.size() - 1);
        if (end.distance(part.get(part.size() - 1)) < 0.01 * end.distance(part.get(0))) {
          Collections.reverse(part);
        }
        if (end.distance(part.get(0)) < 1e-4 * end.distance(part.get(part.size() / 2))) {
          part.remove(0);
        }
      }
      points.addAll(part);
      if (points.size() > MOST_POINTS) {
        break;
      }
    }
    return points;
  }

  private List<Vector3> trimmed(Entity curve, int depth) {
    Entity basis = curve.get(0);
    if (isConic(basis)) {
      Transform conic = conic(basis);
      double start = trimAngle(curve, 1, conic);
      return conic.points(
          Arcs.unit(start, Arcs.sweep(start, trimAngle(curve, 2, conic), !curve.isFalse(3))));
    }
    if (basis.is("IFCLINE")) {
      return List.of(onLine(curve, 1, basis), onLine(curve, 2, basis));
    }
    return points(basis, depth + 1);
  }

  private double trimAngle(Entity curve, int position, Transform conic) {
    List<Entity> point = curve.list(position);
    if (!point.isEmpty()) {
      return angleOn(conic, Placements.vector(point.get(0)));
    }
    // Some files state radians and write degrees.
    double largest = Math.max(Math.abs(parameter(curve, 1)), Math.abs(parameter(curve, 2)));
    boolean degrees = largest * radiansPerUnit > 4 * Math.PI + 0.01;
    return parameter(curve, position) * (degrees ? Math.PI / 180 : radiansPerUnit);
  }

  private static Vector3 onLine(Entity curve, int position, Entity line) {
    List<Entity> point = curve.list(position);
    if (!point.isEmpty()) {
      return Placements.vector(point.get(0));
    }
    Vector3 step = Placements.direction(line.get(1), 0, Vector3.X).times(line.get(1).number(1));
    return Placements.vector(line.get(0)).plus(step.times(parameter(curve, position)));
  }

  private static double parameter(Entity curve, int position) {
    for (Object item : curve.items(position)) {
      if ((item instanceof Entity.Typed typed ? typed.value() : item) instanceof Double value) {
        return value;
      }
    }
    return 0;
  }

  private static List<Vector3> spline(Entity curve) {
    List<Vector3> controls = vectors(curve.getAll(1));
    double[] counts = curve.numbers(5);
    double[] values = curve.numbers(6);
    DoubleStream.Builder knots = DoubleStream.builder();
    for (int i = 0; i < Math.min(counts.length, values.length); i++) {
      for (int n = 0; n < Math.min(counts[i], controls.size() + 1); n++) {
        knots.add(values[i]);
      }
    }
    return Arcs.spline((int) curve.number(0), controls, knots.build().toArray(), curve.numbers(8));
  }

  private static boolean isConic(Entity curve) {
    return curve.is("IFCCIRCLE") || curve.is("IFCELLIPSE");
  }

  /** The map from the unit circle to a circle or ellipse. */
  private static Transform conic(Entity curve) {
    Transform axes = Placements.axes(curve.get(0));
    double radius = curve.number(1);
    return new Transform(
        axes.x().times(radius), axes.y().times(curve.number(2, radius)), axes.z(), axes.origin());
  }

  private static double angleOn(Transform conic, Vector3 point) {
    Vector3 offset = point.minus(conic.origin());
    return Math.atan2(
        offset.dot(conic.y()) / conic.y().dot(conic.y()),
        offset.dot(conic.x()) / conic.x().dot(conic.x()));
  }
}
