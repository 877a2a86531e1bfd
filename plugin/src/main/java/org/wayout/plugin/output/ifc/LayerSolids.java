package org.wayout.plugin.output.ifc;

import static org.wayout.plugin.output.ifc.StepWriter.symbol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
    double half = width / 2;
    double barb = half + 0.14;
    for (int i = 1; i < points.length; i++) {
      Coordinate from = points[i - 1];
      Coordinate to = points[i];
      double length = from.distance3D(to);
      double lap = Math.min(half, 0.1);
      long arrows =
          length < SHORTEST_WITH_ARROW ? 0 : Math.max(1, Math.round(length / ARROW_SPACING));
      List<Coordinate> side = new ArrayList<>(List.of(new Coordinate(-lap, -half)));
      for (int n = 0; n < arrows; n++) {
        double at = length * (n + 0.5) / arrows;
        side.addAll(
            List.of(
                new Coordinate(at - 0.2, -half),
                new Coordinate(at - 0.2, -barb),
                new Coordinate(at + 0.2, -half)));
      }
      side.add(new Coordinate(length + lap, -half));
      for (int n = side.size() - 1; n >= 0; n--) {
        side.add(new Coordinate(side.get(n).x, -side.get(n).y));
      }
      side.add(side.get(0));
      double pitch = Math.atan2(to.getZ() - from.getZ(), from.distance(to));
      // On a stair the walking line runs below the nosings.
      Token axes =
          axes(
              from.x,
              from.y,
              from.getZ() + lift + (Math.abs(pitch) > 0.2 ? 0.18 : 0),
              Angle.angle(from, to),
              pitch);
      solids.add(
          extrusion(
              Shapes.FACTORY.createPolygon(side.toArray(Coordinate[]::new)), axes, THICKNESS));
    }
    return solids;
  }

  /** Upright prisms over an area. */
  List<Token> prisms(Geometry area, double bottom, double height) {
    return Shapes.polygons(area).stream()
        .map(part -> extrusion(part, axes(0, 0, bottom, 0, 0), height))
        .toList();
  }

  Token curve(Geometry line, double lift) {
    return step.add(
        "IFCPOLYLINE",
        Arrays.stream(line.getCoordinates())
            .map(at -> point(at.x, at.y, at.getZ() + lift))
            .toList());
  }

  private Token extrusion(Polygon outline, Token axes, double height) {
    Token outer = ring(outline.getExteriorRing());
    List<Token> holes =
        IntStream.range(0, outline.getNumInteriorRing())
            .mapToObj(i -> ring(outline.getInteriorRingN(i)))
            .toList();
    Token profile =
        holes.isEmpty()
            ? step.shared("IFCARBITRARYCLOSEDPROFILEDEF", symbol("AREA"), null, outer)
            : step.shared("IFCARBITRARYPROFILEDEFWITHVOIDS", symbol("AREA"), null, outer, holes);
    return step.add("IFCEXTRUDEDAREASOLID", profile, axes, direction(0, 0, 1), length(height));
  }

  private Token ring(LineString ring) {
    return step.shared(
        "IFCPOLYLINE", Arrays.stream(ring.getCoordinates()).map(at -> point(at.x, at.y)).toList());
  }

  private Token point(double... metres) {
    return step.shared(
        "IFCCARTESIANPOINT", Arrays.stream(metres).map(this::length).boxed().toList());
  }

  private Token direction(double x, double y, double z) {
    return step.shared("IFCDIRECTION", List.of(x, y, z));
  }

  /** In the file's unit, to a tenth of a millimetre. */
  private double length(double metres) {
    return Math.round(metres * 1e4) / 1e4 / metresPerUnit;
  }
}
