package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** The area that a set of rings fills. They may cross themselves and each other. */
public final class Fills {
  private Fills() {}

  /** Which points are filled. */
  public enum Rule {
    /** Those that the rings wind round. */
    NON_ZERO,
    /** Those within an odd number of rings. */
    EVEN_ODD,
    /** Those within just one ring. */
    OUTERMOST,
    /** Those within any ring. */
    ANY
  }

  /** Valid polygons. The rings need not be closed. */
  public static List<Polygon> of(List<List<Coordinate>> rings, Rule rule) {
    List<LineString> closed = new ArrayList<>();
    for (List<Coordinate> ring : rings) {
      CoordinateList points = new CoordinateList();
      ring.forEach(point -> points.add(point, false));
      points.closeRing();
      if (points.size() > 3) {
        closed.add(Polygons.line(points.toCoordinateArray()));
      }
    }
    if (closed.isEmpty()) {
      return List.of();
    }
    if (closed.size() == 1) {
      Polygon simple = Polygons.FACTORY.createPolygon(closed.get(0).getCoordinates());
      if (simple.isValid()) {
        return List.of(simple);
      }
    }
    Polygonizer faces = new Polygonizer();
    faces.add(
        OverlayNGRobust.overlay(
            Polygons.FACTORY.buildGeometry(closed),
            Polygons.FACTORY.createLineString(),
            OverlayNG.UNION));
    PlanIndex<LineString> index = new PlanIndex<>(closed, Geometry::getEnvelopeInternal);
    List<Polygon> filled = Polygons.parts(faces.getGeometry());
    filled.removeIf(face -> !isFilled(face.getInteriorPoint(), index, rule));
    if (filled.size() < 2) {
      return filled;
    }
    // The quick union fails where faces touch at a point.
    Geometry joined = CoverageUnion.union(Polygons.FACTORY.buildGeometry(filled));
    // Where its rings start differs from run to run, unless they are normalised.
    return Polygons.parts((joined.isValid() ? joined : Polygons.union(filled)).norm());
  }

  private static boolean isFilled(Geometry point, PlanIndex<LineString> rings, Rule rule) {
    int turns = 0;
    int depth = 0;
    for (LineString ring : rings.near(point, 0)) {
      int winding = winding(ring.getCoordinates(), point.getCoordinate());
      turns += winding;
      depth += winding & 1;
    }
    return switch (rule) {
      case NON_ZERO -> turns != 0;
      case EVEN_ODD -> depth % 2 == 1;
      case OUTERMOST -> depth == 1;
      case ANY -> depth > 0;
    };
  }

  private static int winding(Coordinate[] ring, Coordinate at) {
    int winding = 0;
    for (int i = 1; i < ring.length; i++) {
      boolean wasBelow = ring[i - 1].y <= at.y;
      if (wasBelow != (ring[i].y <= at.y)) {
        int way = wasBelow ? 1 : -1;
        winding += Orientation.index(ring[i - 1], ring[i], at) == way ? way : 0;
      }
    }
    return winding;
  }
}
