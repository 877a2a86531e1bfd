package org.wayout.importer.memo;

import java.util.Collection;
import java.util.List;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.FastNodingValidator;
import org.locationtech.jts.noding.IntersectionAdder;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentString;

/**
 * Splits lines where they meet, as an overlay does by default, and throws if rounding has left a
 * crossing. The search for one is a third of an overlay's time. It is left out where all lines run
 * along the axes both before and after, since each node then lies exactly on its lines.
 */
@SuppressWarnings("rawtypes")
final class CheckedNoder implements Noder {
  private Collection<?> noded = List.of();

  @Override
  public void computeNodes(Collection lines) {
    MCIndexNoder noder = new MCIndexNoder(new IntersectionAdder(new RobustLineIntersector()));
    noder.computeNodes(lines);
    noded = noder.getNodedSubstrings();
    if (!runAlongAxes(lines) || !runAlongAxes(noded)) {
      new FastNodingValidator(noded).checkValid();
    }
  }

  @Override
  public Collection getNodedSubstrings() {
    return noded;
  }

  private static boolean runAlongAxes(Collection<?> lines) {
    for (Object line : lines) {
      Coordinate[] points = ((SegmentString) line).getCoordinates();
      for (int i = 1; i < points.length; i++) {
        if ((points[i].x == points[i - 1].x) == (points[i].y == points[i - 1].y)) {
          return false;
        }
      }
    }
    return true;
  }
}
