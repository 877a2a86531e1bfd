package org.wayout.importer.stairs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.wayout.importer.geometry.Polygons;

/** The edge at which one steps from a tread up to the next. */
record Riser(Tread below, Tread above, LineSegment edge) {
  private static final double WIDEST_GAP = 0.12;
  private static final double SHORTEST = 0.4;
  private static final double STRAIGHT = 0.015;

  /** Null unless the two meet along an edge that a person fits through. */
  static @Nullable Riser between(Tread below, Tread above) {
    if (!below.area().isWithinDistance(above.area(), WIDEST_GAP)) {
      return null;
    }
    double reach = below.area().distance(above.area()) + 0.012;
    LineMerger shared = new LineMerger();
    shared.add(Polygons.clip(above.area().getBoundary(), Polygons.grow(below.area(), reach)));
    LineSegment best = new LineSegment();
    for (Object line : shared.getMergedLineStrings()) {
      LineSegment edge = chord((LineString) line);
      best = edge.getLength() > best.getLength() ? edge : best;
    }
    return best.getLength() < SHORTEST ? null : new Riser(below, above, best);
  }

  /** The edge of an end tread that faces away from its one riser. */
  static LineSegment opposite(Tread tread, LineSegment riser) {
    Coordinate inside = tread.area().getCentroid().getCoordinate();
    double depth = 2 * riser.distancePerpendicular(inside);
    LineSegment best = riser.offset(riser.orientationIndex(inside) * depth);
    double bestScore = 0.6 * riser.getLength();
    for (LineSegment side : sides(tread.area())) {
      double score = side.getLength() * Math.abs(Math.cos(side.angle() - riser.angle()));
      if (score > bestScore && riser.distancePerpendicular(side.midPoint()) > depth / 2) {
        best = side;
        bestScore = score;
      }
    }
    return best;
  }

  double height() {
    return above.z() - below.z();
  }

  /** The line's main straight stretch; from end to end if it is a curve. */
  private static LineSegment chord(LineString line) {
    LineSegment whole =
        new LineSegment(line.getCoordinateN(0), line.getCoordinateN(line.getNumPoints() - 1));
    LineSegment longest =
        Collections.max(sides(line), Comparator.comparingDouble(LineSegment::getLength));
    return longest.getLength() > 0.7 * whole.getLength() ? longest : whole;
  }

  private static List<LineSegment> sides(Geometry outline) {
    Geometry line = outline instanceof Polygon polygon ? polygon.getExteriorRing() : outline;
    Coordinate[] corners = DouglasPeuckerSimplifier.simplify(line, STRAIGHT).getCoordinates();
    List<LineSegment> sides = new ArrayList<>(List.of(new LineSegment()));
    for (int i = 1; i < corners.length; i++) {
      sides.add(new LineSegment(corners[i - 1], corners[i]));
    }
    return sides;
  }
}
