package org.wayout.builder.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Answers where a straight line first meets one of many edges. The edges are filed in a grid.
 * Thread-safe.
 */
public final class Sightlines {
  private static final double MARGIN = 1e-6;

  private final List<LineSegment> edges;
  private final Envelope box = new Envelope();
  private final double size;
  private final int columns;
  private final int rows;
  private final int[][] edgesInSquare;

  public Sightlines(List<LineSegment> edges) {
    this.edges = List.copyOf(edges);
    for (LineSegment edge : edges) {
      box.expandToInclude(edge.p0);
      box.expandToInclude(edge.p1);
    }
    size = Math.max(1, Math.sqrt(box.getArea() / (edges.size() + 1)));
    columns = (int) (box.getWidth() / size) + 1;
    rows = (int) (box.getHeight() / size) + 1;
    edgesInSquare = new int[columns * rows][0];
    for (int i = 0; i < edges.size(); i++) {
      int edge = i;
      anySquare(
          edges.get(i).p0,
          edges.get(i).p1,
          square -> {
            int[] longer = Arrays.copyOf(edgesInSquare[square], edgesInSquare[square].length + 1);
            longer[longer.length - 1] = edge;
            edgesInSquare[square] = longer;
            return false;
          });
    }
  }

  /** Whether the line between two points touches no edge. */
  public boolean clear(Coordinate from, Coordinate to) {
    return !anySquare(
        from,
        to,
        square -> {
          for (int edge : edgesInSquare[square]) {
            if (meeting(from, to, edges.get(edge)) <= 1) {
              return true;
            }
          }
          return false;
        });
  }

  /** The first edge on the way between two points, if any. */
  public Optional<Hit> firstHit(Coordinate from, Coordinate to) {
    double[] share = {Double.POSITIVE_INFINITY};
    int[] first = {-1};
    anySquare(
        from,
        to,
        square -> {
          for (int edge : edgesInSquare[square]) {
            double at = meeting(from, to, edges.get(edge));
            if (at < share[0]) {
              share[0] = at;
              first[0] = edge;
            }
          }
          return false;
        });
    return first[0] < 0
        ? Optional.empty()
        : Optional.of(new Hit(first[0], share[0] * from.distance(to)));
  }

  /** An edge, by its place in the list given, and the distance to it. */
  public record Hit(int edge, double metres) {}

  /** The share of the way at which it meets an edge, or infinity. Parallel lines never meet. */
  private static double meeting(Coordinate from, Coordinate to, LineSegment edge) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double ex = edge.p1.x - edge.p0.x;
    double ey = edge.p1.y - edge.p0.y;
    double px = edge.p0.x - from.x;
    double py = edge.p0.y - from.y;
    double cross = dx * ey - dy * ex;
    double onWay = (px * ey - py * ex) / cross;
    double onEdge = (px * dy - py * dx) / cross;
    boolean meets = onWay >= 0 && onWay <= 1 && onEdge >= -1e-9 && onEdge <= 1 + 1e-9;
    return meets ? onWay : Double.POSITIVE_INFINITY;
  }

  /** Offers each square that the line touches, until one is taken. */
  private boolean anySquare(Coordinate a, Coordinate b, IntPredicate take) {
    Coordinate west = a.x <= b.x ? a : b;
    Coordinate east = a.x <= b.x ? b : a;
    double run = east.x - west.x;
    int last = column(east.x + MARGIN);
    for (int column = column(west.x - MARGIN); column <= last; column++) {
      double y0 = west.y;
      double y1 = east.y;
      if (run > MARGIN) {
        double slope = (east.y - west.y) / run;
        double left = box.getMinX() + column * size - west.x;
        y0 = west.y + slope * Math.max(0, left - MARGIN);
        y1 = west.y + slope * Math.min(run, left + size + MARGIN);
      }
      int top = row(Math.max(y0, y1) + MARGIN);
      for (int row = row(Math.min(y0, y1) - MARGIN); row <= top; row++) {
        if (take.test(row * columns + column)) {
          return true;
        }
      }
    }
    return false;
  }

  private int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - box.getMinX()) / size)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(rows - 1, (int) ((y - box.getMinY()) / size)));
  }
}
