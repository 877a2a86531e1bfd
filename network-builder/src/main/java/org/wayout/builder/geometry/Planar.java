package org.wayout.builder.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.wayout.importer.memo.Buffers;
import org.wayout.importer.memo.Overlays;
import org.wayout.importer.memo.ShapeMemo;

/** Polygon operations that never fail on touching or nearly touching input. Lengths are metres. */
public final class Planar {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  /** Coordinates that must compare equal are rounded to a tenth of a millimetre. */
  static final PrecisionModel GRID = new PrecisionModel(1e4);

  private static final BufferParameters MITRED =
      new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5);

  private static final ShapeMemo GROWN =
      new ShapeMemo((shape, metres) -> Buffers.of(shape.get(0), metres, MITRED));
  private static final ShapeMemo TIDIED = new ShapeMemo((area, unused) -> tidied(area.get(0)));

  private Planar() {}

  public static Geometry union(Collection<? extends Geometry> areas) {
    List<Polygon> parts = new ArrayList<>();
    for (Geometry area : areas) {
      parts.addAll(polygons(area));
    }
    if (parts.isEmpty()) {
      return FACTORY.createPolygon();
    }
    try {
      return Overlays.union(parts);
    } catch (TopologyException invalidPart) {
      return areal(Overlays.union(parts.stream().map(GeometryFixer::fix).toList()));
    }
  }

  /** What is left of an area when others are taken out. */
  public static Geometry less(Geometry area, Collection<? extends Geometry> others) {
    Envelope box = area.getEnvelopeInternal();
    List<Geometry> near = new ArrayList<>();
    for (Geometry other : others) {
      if (box.intersects(other.getEnvelopeInternal())) {
        near.add(other);
      }
    }
    Geometry taken = union(near);
    return taken.isEmpty() ? area : overlay(area, taken, OverlayNG.DIFFERENCE);
  }

  /** The area that two areas share. */
  public static Geometry common(Geometry a, Geometry b) {
    return overlay(a, b, OverlayNG.INTERSECTION);
  }

  /**
   * Moves the outline outwards, or inwards by a negative distance. Corners stay sharp and line ends
   * flat.
   */
  public static Geometry grow(Geometry shape, double metres) {
    return GROWN.of(shape, metres);
  }

  /** An area without its parts that are narrower than a width. */
  public static Geometry widerThan(Geometry area, double width) {
    Geometry core = grow(area, -width / 2);
    // Growing back by a hair more lets the original supply the edges, so no slivers arise.
    return core.isEmpty() ? core : common(area, grow(core, width / 2 + 1e-3));
  }

  /**
   * An area in parts between which nothing of a width can pass. {@link #widerThan} leaves two rooms
   * joined through a slit in a thin wall.
   */
  public static List<Polygon> apart(Geometry area, double width) {
    List<Polygon> cores = polygons(BufferOp.bufferOp(area, -width / 2, 2));
    cores.removeIf(core -> core.getArea() < 0.01);
    if (cores.size() <= area.getNumGeometries()) {
      return polygons(area);
    }
    List<Polygon> parts = new ArrayList<>();
    cores.sort(Comparator.comparingDouble(core -> -core.getArea()));
    for (Polygon core : cores) {
      for (Polygon part : polygons(less(common(area, grow(core, width / 2 + 1e-3)), parts))) {
        if (part.intersects(core)) {
          parts.add(part);
        }
      }
    }
    return parts;
  }

  /** An area with its holes filled. */
  public static Geometry filled(Geometry area) {
    return union(
        polygons(area).stream()
            .map(part -> FACTORY.createPolygon(part.getExteriorRing()))
            .toList());
  }

  /**
   * The same area on the coordinate grid, without corners that are within a millimetre of straight.
   */
  public static Geometry tidy(Geometry area) {
    return TIDIED.of(area, 0);
  }

  private static Geometry tidied(Geometry area) {
    Geometry simple = TopologyPreservingSimplifier.simplify(area, 1e-3);
    return org.locationtech.jts.precision.GeometryPrecisionReducer.reduce(
            simple.isValid() ? simple : GeometryFixer.fix(area), GRID)
        .norm();
  }

  public static List<Polygon> polygons(Geometry shape) {
    List<Polygon> parts = new ArrayList<>();
    PolygonExtracter.getPolygons(shape, parts);
    parts.removeIf(Polygon::isEmpty);
    return parts;
  }

  /** Every ring of an area, closed, and running so that the inside lies on its left. */
  public static List<Coordinate[]> rings(Geometry area) {
    List<Coordinate[]> rings = new ArrayList<>();
    for (Polygon part : polygons(area)) {
      rings.add(oriented(part.getExteriorRing(), true));
      for (int i = 0; i < part.getNumInteriorRing(); i++) {
        rings.add(oriented(part.getInteriorRingN(i), false));
      }
    }
    return rings;
  }

  /** Every edge of an area, with the inside on its left. */
  public static List<LineSegment> edges(Geometry area) {
    List<LineSegment> edges = new ArrayList<>();
    for (Coordinate[] ring : rings(area)) {
      for (int i = 1; i < ring.length; i++) {
        if (!ring[i - 1].equals2D(ring[i])) {
          edges.add(new LineSegment(ring[i - 1], ring[i]));
        }
      }
    }
    return edges;
  }

  /** A rectangle about a centre, with its length along a unit vector. */
  public static Geometry rectangle(
      Coordinate centre, Vector2D along, double length, double breadth) {
    return grow(
        line(move(centre, along, -length / 2), move(centre, along, length / 2)), breadth / 2);
  }

  public static Coordinate move(Coordinate from, Vector2D direction, double metres) {
    return new Coordinate(from.x + direction.getX() * metres, from.y + direction.getY() * metres);
  }

  /** The unit vector at an angle from the x axis. */
  public static Vector2D heading(double radians) {
    return new Vector2D(Math.cos(radians), Math.sin(radians));
  }

  public static LineString line(Coordinate... points) {
    return FACTORY.createLineString(points);
  }

  public static Point point(Coordinate at) {
    return FACTORY.createPoint(at);
  }

  public static boolean covers(Geometry area, Coordinate at) {
    return org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator.isContained(at, area);
  }

  /** The point of a shape that is nearest to another. */
  public static Coordinate nearest(Geometry shape, Coordinate to) {
    return DistanceOp.nearestPoints(shape, point(to))[0];
  }

  /** The centroid if that is well inside, and otherwise the point farthest from the outline. */
  public static Coordinate middle(Geometry area) {
    Point centroid = area.getCentroid();
    if (covers(area, centroid.getCoordinate()) && area.getBoundary().distance(centroid) > 0.3) {
      return centroid.getCoordinate();
    }
    double tolerance = Math.min(0.1, area.getArea() / area.getLength() / 4);
    return MaximumInscribedCircle.getCenter(area, tolerance).getCoordinate();
  }

  /** Twice the area over the perimeter: about the width of a long strip. */
  public static double meanWidth(Geometry area) {
    return area.isEmpty() ? 0 : 2 * area.getArea() / area.getLength();
  }

  /**
   * A buffer of a tight curve may cross itself, so a failed overlay is tried again on mended input.
   */
  private static Geometry overlay(Geometry a, Geometry b, int operation) {
    try {
      return areal(Overlays.overlay(a, b, operation));
    } catch (TopologyException invalidInput) {
      return areal(
          Overlays.overlay(areal(GeometryFixer.fix(a)), areal(GeometryFixer.fix(b)), operation));
    }
  }

  private static Geometry areal(Geometry shape) {
    List<Polygon> parts = polygons(shape);
    return parts.isEmpty() ? FACTORY.createPolygon() : FACTORY.buildGeometry(parts);
  }

  private static Coordinate[] oriented(LinearRing ring, boolean anticlockwise) {
    return (Orientation.isCCW(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse())
        .getCoordinates();
  }
}
