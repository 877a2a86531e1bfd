package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.wayout.importer.memo.Buffers;
import org.wayout.importer.memo.Overlays;
import org.wayout.importer.memo.ShapeMemo;

/** Plan geometry that does not fail on awkward input. Results are valid and polygonal. */
public final class Polygons {
  public static final GeometryFactory FACTORY = new GeometryFactory();
  public static final Geometry EMPTY = FACTORY.createPolygon();

  private static final double STEPS_PER_METRE = 1e5;
  private static final int MOST_COMPARED = 200;
  private static final BufferParameters MITRED =
      new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 3);
  private static final ShapeMemo GROWN =
      new ShapeMemo((shape, distance) -> Buffers.of(shape.get(0), distance, MITRED));

  private Polygons() {}

  /** Rounds metres to 0.01 mm, which takes out the noise that units and rotations leave. */
  public static double snap(double metres) {
    return Math.rint(metres * STEPS_PER_METRE) / STEPS_PER_METRE + 0.0;
  }

  /** The area within a ring, which need not be closed or simple. */
  public static Geometry within(List<Coordinate> ring) {
    CoordinateList points = new CoordinateList();
    for (Coordinate point : ring) {
      points.add(point, false);
    }
    points.closeRing();
    if (points.size() < 4) {
      return EMPTY;
    }
    Polygon polygon = FACTORY.createPolygon(points.toCoordinateArray());
    return isConvexQuad(points) || polygon.isValid()
        ? polygon
        : polygonal(GeometryFixer.fix(polygon));
  }

  public static Geometry hull(List<Coordinate> points) {
    return new ConvexHull(points.toArray(new Coordinate[0]), FACTORY).getConvexHull();
  }

  public static LineString line(Coordinate... points) {
    return FACTORY.createLineString(points);
  }

  public static Point point(Coordinate at) {
    return FACTORY.createPoint(at);
  }

  public static Geometry union(Collection<? extends Geometry> areas) {
    List<Geometry> some = new ArrayList<>(areas.size());
    for (Geometry area : areas) {
      if (!area.isEmpty()) {
        some.add(area);
      }
    }
    if (some.size() < 2) {
      return some.isEmpty() ? EMPTY : some.get(0);
    }
    if (some.size() <= MOST_COMPARED && areApart(some)) {
      return FACTORY.buildGeometry(parts(FACTORY.buildGeometry(some)));
    }
    return polygonal(Overlays.union(some));
  }

  public static Geometry minus(Geometry area, Geometry cut) {
    return near(area, cut) ? polygonal(Overlays.overlay(area, cut, OverlayNG.DIFFERENCE)) : area;
  }

  public static Geometry common(Geometry a, Geometry b) {
    Geometry nearB = partsNear(a, b);
    return near(nearB, b) ? polygonal(Overlays.overlay(nearB, b, OverlayNG.INTERSECTION)) : EMPTY;
  }

  /** The parts of a line that lie in an area. */
  public static Geometry clip(Geometry line, Geometry area) {
    return Overlays.overlay(line, area, OverlayNG.INTERSECTION);
  }

  /** A buffer that keeps corners sharp. A negative distance shrinks. */
  public static Geometry grow(Geometry geometry, double distance) {
    return GROWN.of(geometry, distance);
  }

  /** Fills gaps and notches narrower than the width. */
  public static Geometry closeGaps(Geometry area, double width) {
    return grow(grow(area, width / 2), -width / 2);
  }

  /** Drops strips and spikes narrower than the width. */
  public static Geometry dropSlivers(Geometry area, double width) {
    return grow(grow(area, -width / 2), width / 2);
  }

  /** The width of a long strip, and half that of a square or disc. */
  public static double thickness(Geometry area) {
    return area.isEmpty() ? 0 : 2 * area.getArea() / area.getLength();
  }

  public static List<Polygon> parts(Geometry geometry) {
    List<Polygon> parts = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      Geometry part = geometry.getGeometryN(i);
      if (part instanceof Polygon polygon && !part.isEmpty()) {
        parts.add(polygon);
      } else if (part instanceof GeometryCollection) {
        parts.addAll(parts(part));
      }
    }
    return parts;
  }

  /** The faces that lines enclose, with crossings and ends rounded to a tenth of a millimetre. */
  public static List<Polygon> enclosedBy(Collection<? extends Geometry> lines) {
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.add(
        OverlayNG.overlay(
            FACTORY.buildGeometry(lines),
            FACTORY.createLineString(),
            OverlayNG.UNION,
            new PrecisionModel(1e4)));
    return parts(polygonizer.getGeometry());
  }

  public static Geometry polygonal(Geometry geometry) {
    if (geometry instanceof Polygonal) {
      return geometry;
    }
    List<Polygon> parts = parts(geometry);
    return parts.isEmpty() ? EMPTY : FACTORY.buildGeometry(parts);
  }

  private static Geometry partsNear(Geometry area, Geometry other) {
    if (!(area instanceof MultiPolygon)) {
      return area;
    }
    List<Polygon> parts = parts(area);
    parts.removeIf(part -> !near(part, other));
    return parts.isEmpty() ? EMPTY : FACTORY.buildGeometry(parts);
  }

  /** Whether these are polygons whose boxes do not touch, as the openings of a wall are. */
  private static boolean areApart(List<Geometry> areas) {
    for (int i = 0; i < areas.size(); i++) {
      if (!(areas.get(i) instanceof Polygon)) {
        return false;
      }
      for (int j = 0; j < i; j++) {
        if (near(areas.get(i), areas.get(j))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean near(Geometry a, Geometry b) {
    return a.getEnvelopeInternal().intersects(b.getEnvelopeInternal());
  }

  /** Most rings are triangles or convex quadrilaterals, which need no full check. */
  private static boolean isConvexQuad(CoordinateList ring) {
    int corners = ring.size() - 1;
    if (corners > 4) {
      return false;
    }
    int turns = 0;
    for (int i = 0; i < corners; i++) {
      turns += Orientation.index(ring.get(i), ring.get(i + 1), ring.get((i + 2) % corners));
    }
    return Math.abs(turns) == corners;
  }

  public static Geometry withoutHoles(Geometry area) {
    return union(
        parts(area).stream().map(part -> FACTORY.createPolygon(part.getExteriorRing())).toList());
  }
}
