package org.wayout.importer.memo;

import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Position;
import org.locationtech.jts.geomgraph.Label;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.buffer.BufferCurveSetBuilder;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * Gives the results of {@link BufferOp}, point for point, with less work. Most shapes have a single
 * offset curve that never meets itself, which is the answer as it stands.
 */
public final class Buffers {
  private Buffers() {}

  public static Geometry of(Geometry shape, double distance, BufferParameters style) {
    List<?> curves =
        new BufferCurveSetBuilder(shape, distance, shape.getPrecisionModel(), style).getCurves();
    if (curves.size() == 1 && curves.get(0) instanceof SegmentString curve && isSimpleRing(curve)) {
      Coordinate[] ring = curve.getCoordinates();
      boolean anticlockwise = Orientation.isCCW(ring);
      int within = anticlockwise ? Position.LEFT : Position.RIGHT;
      if (((Label) curve.getData()).getLocation(0, within) == Location.INTERIOR) {
        if (anticlockwise) {
          CoordinateArrays.reverse(ring);
        }
        return shape.getFactory().createPolygon(ring);
      }
    }
    return BufferOp.bufferOp(shape, distance, style);
  }

  private static boolean isSimpleRing(SegmentString curve) {
    if (curve.size() < 4
        || !curve.isClosed()
        || CoordinateArrays.hasRepeatedPoints(curve.getCoordinates())) {
      return false;
    }
    SelfContact contact = new SelfContact();
    NearSegments.pair(List.of(curve), contact);
    return !contact.found;
  }

  /** Looks for segments of a ring that share more than the corner between them. */
  private static final class SelfContact implements SegmentIntersector {
    private final LineIntersector meeting = new RobustLineIntersector();
    private boolean found;

    @Override
    public void processIntersections(SegmentString ring, int i, SegmentString same, int j) {
      Coordinate[] points = ring.getCoordinates();
      meeting.computeIntersection(points[i], points[i + 1], points[j], points[j + 1]);
      int apart = Math.abs(i - j);
      found |= meeting.getIntersectionNum() > (apart == 1 || apart == points.length - 2 ? 1 : 0);
    }

    @Override
    public boolean isDone() {
      return found;
    }
  }
}
