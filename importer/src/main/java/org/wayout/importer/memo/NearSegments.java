package org.wayout.importer.memo;

import java.util.Arrays;
import java.util.Collection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/**
 * Finds the segments that may meet, by a sweep from west to east. Most overlays have a few dozen,
 * for which this takes half the time of the library's index.
 */
final class NearSegments {
  /** A sweep may compare each segment with all others, so more are left to the index. */
  private static final int MOST_SWEPT = 1000;

  private final SegmentString[] line;
  private final int[] position;
  private final double[] east;
  private final double[] south;
  private final double[] north;

  /** Whether a segment goes on from the one before it without turning back. */
  private final boolean[] onward;

  /** Each segment's western end as {@link #rank} gives it, with its number in the low half. */
  private final long[] order;

  private int count;

  private NearSegments(int segments) {
    line = new SegmentString[segments];
    position = new int[segments];
    east = new double[segments];
    south = new double[segments];
    north = new double[segments];
    onward = new boolean[segments];
    order = new long[segments];
  }

  /** Shows each such pair once, with the earlier segment first, as {@link MCIndexNoder} does. */
  static void pair(Collection<?> lines, SegmentIntersector visitor) {
    int segments = 0;
    for (Object line : lines) {
      segments += ((SegmentString) line).size() - 1;
    }
    if (segments > MOST_SWEPT) {
      new MCIndexNoder(visitor).computeNodes(lines);
      return;
    }
    NearSegments near = new NearSegments(segments);
    for (Object line : lines) {
      near.add((SegmentString) line);
    }
    near.sweep(visitor);
  }

  private void add(SegmentString next) {
    Coordinate[] points = next.getCoordinates();
    double lastX = 0;
    double lastY = 0;
    for (int i = 0; i < points.length - 1; i++, count++) {
      Coordinate from = points[i];
      Coordinate to = points[i + 1];
      double dx = to.x - from.x;
      double dy = to.y - from.y;
      line[count] = next;
      position[count] = i;
      east[count] = dx > 0 ? to.x : from.x;
      south[count] = dy > 0 ? from.y : to.y;
      north[count] = dy > 0 ? to.y : from.y;
      onward[count] = i > 0 && dx * lastX + dy * lastY >= 0;
      order[count] = rank(dx > 0 ? from.x : to.x) | count;
      lastX = dx;
      lastY = dy;
    }
  }

  private void sweep(SegmentIntersector visitor) {
    Arrays.sort(order);
    for (int i = 0; i < count; i++) {
      int a = (int) order[i];
      long end = rank(east[a]) | Integer.MAX_VALUE;
      double low = south[a];
      double high = north[a];
      for (int j = i + 1; j < count && order[j] <= end; j++) {
        int b = (int) order[j];
        if (south[b] <= high && north[b] >= low) {
          int first = a < b ? a : b;
          int second = a < b ? b : a;
          if (second > first + 1 || !onward[second]) {
            visitor.processIntersections(
                line[first], position[first], line[second], position[second]);
          }
        }
      }
    }
  }

  /** A number in the high half that never falls as x grows, and is the same for both zeros. */
  private static long rank(double x) {
    int bits = Float.floatToRawIntBits((float) x + 0f);
    return (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32;
  }
}
