package org.wayout.plugin.output.gis;

import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.wayout.builder.geometry.Planar;
import org.wayout.plugin.output.layer.Shapes;

/** Moves shapes onto the map. Moving and rounding can make edges cross, so areas are mended. */
final class Placed {
  /** Decimals for a tenth of a millimetre or less. */
  static final int IN_LENGTHS = 4;

  static final int IN_DEGREES = 9;

  /** Smaller parts and holes, in square metres, are crumbs left by cutting and rounding. */
  private static final double LEAST_AREA = 0.0025;

  private Placed() {}

  /**
   * A level area comes out as a valid multi-polygon at these decimals, with its shells
   * anticlockwise and its holes clockwise.
   */
  static Geometry of(Geometry local, UnaryOperator<Coordinate> move, int decimals) {
    Geometry moved = Shapes.map(local, move);
    if (!(local instanceof Polygonal) || local.getArea() == 0) {
      return moved;
    }
    double least = Math.min(LEAST_AREA / local.getArea(), 1e-3) * moved.getArea();
    Geometry rounded =
        GeometryPrecisionReducer.reduce(
            moved.isValid() ? moved : GeometryFixer.fix(moved),
            new PrecisionModel(Math.pow(10, decimals)));
    Polygon[] parts =
        Shapes.polygons(rounded).stream()
            .filter(part -> part.getArea() >= least)
            .map(part -> wound(part, least))
            .toArray(Polygon[]::new);
    double z = moved.getCoordinate().getZ();
    return Shapes.map(
        Shapes.FACTORY.createMultiPolygon(parts), corner -> new Coordinate(corner.x, corner.y, z));
  }

  private static Polygon wound(Polygon polygon, double leastHole) {
    List<Coordinate[]> rings = Planar.rings(polygon);
    return Shapes.FACTORY.createPolygon(
        Shapes.FACTORY.createLinearRing(rings.get(0)),
        rings.stream()
            .skip(1)
            .filter(hole -> Area.ofRing(hole) >= leastHole)
            .map(Shapes.FACTORY::createLinearRing)
            .toArray(LinearRing[]::new));
  }
}
