package org.wayout.importer.memo;

import java.util.Collection;
import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.noding.IntersectionAdder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.noding.SegmentString;

/**
 * Splits lines where they meet, as an overlay does by default, and throws if rounding has left a
 * crossing. The search for one is a third of an overlay's time. It is left out where each node lies
 * exactly on its lines, as it does when they run along the axes.
 */
@SuppressWarnings("rawtypes")
final class CheckedNoder implements Noder {
  private final LineIntersector meeting = new RobustLineIntersector();
  private Collection<?> noded = List.of();
  private boolean rounded;

  @Override
  public void computeNodes(Collection lines) {
    NearSegments.pair(lines, new Splitter());
    noded = NodedSegmentString.getNodedSubstrings(lines);
    if (rounded) {
      NodingIntersectionFinder crossings = new NodingIntersectionFinder(meeting);
      NearSegments.pair(noded, crossings);
      if (crossings.hasIntersection()) {
        throw new TopologyException("Rounding has left a crossing", crossings.getIntersection());
      }
    }
  }

  @Override
  public Collection getNodedSubstrings() {
    return noded;
  }

  private final class Splitter extends IntersectionAdder {
    Splitter() {
      super(meeting);
    }

    /** Only a proper crossing makes a new point. */
    @Override
    public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
      super.processIntersections(a, i, b, j);
      if (!rounded && meeting.isProper()) {
        Coordinate node = meeting.getIntersection(0);
        rounded = !liesOn(a, i, node) || !liesOn(b, j, node);
      }
    }

    private boolean liesOn(SegmentString line, int segment, Coordinate node) {
      return Orientation.index(line.getCoordinate(segment), line.getCoordinate(segment + 1), node)
          == Orientation.COLLINEAR;
    }
  }
}
