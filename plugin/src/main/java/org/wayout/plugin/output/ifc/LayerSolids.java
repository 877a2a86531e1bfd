package org.wayout.plugin.output.ifc;

import static org.wayout.plugin.output.ifc.StepWriter.symbol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.wayout.plugin.output.ifc.StepWriter.Token;
import org.wayout.plugin.output.layer.Shapes;

/** Shapes for the layers, as extrusions, which every schema has and every viewer draws. */
final class LayerSolids {
  private static final double THICKNESS = 0.02;
  private static final double ARROW_SPACING = 4;
  private static final double SHORTEST_WITH_ARROW = 1.2;

  private final StepWriter step;
  private final double metresPerUnit;

  /** The profiles of ribbons, by width and length. */
  private final Map<Double, Map<Double, Token>> bands = new HashMap<>();

  private @Nullable Token up;

  LayerSolids(StepWriter step, double metresPerUnit) {
    this.step = step;
    this.metresPerUnit = metresPerUnit;
  }

  /** Axes at a point, turned anticlockwise and then pitched up. */
  Token axes(double x, double y, double z, double turn, double pitch) {
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    return step.shared(
        "IFCAXIS2PLACEMENT3D",
        point(x, y, z),
        direction(-cos * Math.sin(pitch), -sin * Math.sin(pitch), Math.cos(pitch)),
        direction(cos * Math.cos(pitch), sin * Math.cos(pitch), Math.sin(pitch)));
  }

  /** A band with arrowheads, this far above a line. */
  List<Token> ribbon(Geometry line, double width, double lift) {
    List<Token> solids = new ArrayList<>();
    Coordinate[] points = line.getCoordinates();
    Map<Double, Token> profiles = bands.computeIfAbsent(width, any -> new HashMap<>());
    for (int i = 1; i < points.length; i++) {
      Coordinate from = points[i - 1];
      Coordinate to = points[i];
      double pitch = Math.atan2(to.getZ() - from.getZ(), from.distance(to));
      // On a stair the walking line runs below the nosings.
      Token axes =
          axes(
              from.x,
              from.y,
              from.getZ() + lift + (Math.abs(pitch) > 0.2 ? 0.18 : 0),
              Angle.angle(from, to),
              pitch);
      Token profile =
          profiles.computeIfAbsent(from.distance3D(to), length -> profile(band(length, width / 2)));
      solids.add(extrusion(profile, axes, THICKNESS));
    }
    return solids;
  }

  /** The outline of one straight piece, along the x axis. */
  private static Polygon band(double length, double half) {
    double barb = half + 0.14;
    double lap = Math.min(half, 0.1);
    long arrows =
        length < SHORTEST_WITH_ARROW ? 0 : Math.max(1, Math.round(length / ARROW_SPACING));
    List<Coordinate> side = new ArrayList<>(List.of(new Coordinate(-lap, -half)));
    for (int n = 0; n < arrows; n++) {
      double at = length * (n + 0.5) / arrows;
      side.add(new Coordinate(at - 0.2, -half));
      side.add(new Coordinate(at - 0.2, -barb));
      side.add(new Coordinate(at + 0.2, -half));
    }
    side.add(new Coordinate(length + lap, -half));
    for (int n = side.size() - 1; n >= 0; n--) {
      side.add(new Coordinate(side.get(n).x, -side.get(n).y));
    }
    side.add(side.get(0));
    return Shapes.FACTORY.createPolygon(side.toArray(Coordinate[]::new));
  }

  /** Upright prisms over an area. */
  List<Token> prisms(Geometry area, double bottom, double height) {
    List<Token> solids = new ArrayList<>();
    for (Polygon part : Shapes.polygons(area)) {
      Token axes = axes(0, 0, bottom, 0, 0);
      solids.add(extrusion(profile(part), axes, height));
    }
    return solids;
  }

  Token curve(Geometry line, double lift) {
    List<Token> points = new ArrayList<>();
    for (Coordinate at : line.getCoordinates()) {
      points.add(point(at.x, at.y, at.getZ() + lift));
    }
    return step.add("IFCPOLYLINE", points);
  }

  private Token profile(Polygon outline) {
    Token outer = ring(outline.getExteriorRing());
    List<Token> holes = new ArrayList<>();
    for (int i = 0; i < outline.getNumInteriorRing(); i++) {
      holes.add(ring(outline.getInteriorRingN(i)));
    }
    return holes.isEmpty()
        ? step.shared("IFCARBITRARYCLOSEDPROFILEDEF", symbol("AREA"), null, outer)
        : step.shared("IFCARBITRARYPROFILEDEFWITHVOIDS", symbol("AREA"), null, outer, holes);
  }

  private Token extrusion(Token profile, Token axes, double height) {
    if (up == null) {
      up = direction(0, 0, 1);
    }
    return step.add("IFCEXTRUDEDAREASOLID", profile, axes, up, length(height));
  }

  private Token ring(LineString ring) {
    List<Token> points = new ArrayList<>();
    for (Coordinate at : ring.getCoordinates()) {
      points.add(point(at.x, at.y));
    }
    return step.shared("IFCPOLYLINE", points);
  }

  private Token point(double... metres) {
    double[] lengths = new double[metres.length];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = length(metres[i]);
    }
    return step.shared("IFCCARTESIANPOINT", lengths);
  }

  private Token direction(double... ratios) {
    return step.shared("IFCDIRECTION", ratios);
  }

  /** In the file's unit, to a tenth of a millimetre. */
  private double length(double metres) {
    return Math.round(metres * 1e4) / 1e4 / metresPerUnit;
  }
}
