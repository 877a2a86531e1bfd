package org.wayout.builder.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Answers where a straight line first meets one of many edges. The edges are filed in a grid.
 * Thread-safe.
 */
public final class Sightlines {
  private static final double MARGIN = 1e-6;

  /** For each edge in turn: the x and y of its start, and of the step to its end. */
  private final double[] edges;

  private final double minX;
  private final double minY;
  private final double size;
  private final int columns;
  private final int rows;
  private final int[][] edgesInSquare;

  public Sightlines(List<LineSegment> edges) {
    this.edges = new double[4 * edges.size()];
    Envelope box = new Envelope();
    int filled = 0;
    for (LineSegment edge : edges) {
      box.expandToInclude(edge.p0);
      box.expandToInclude(edge.p1);
      this.edges[filled++] = edge.p0.x;
      this.edges[filled++] = edge.p0.y;
      this.edges[filled++] = edge.p1.x - edge.p0.x;
      this.edges[filled++] = edge.p1.y - edge.p0.y;
    }
    minX = box.getMinX();
    minY = box.getMinY();
    size = Math.max(1, Math.sqrt(box.getArea() / (edges.size() + 1)));
    columns = (int) (box.getWidth() / size) + 1;
    rows = (int) (box.getHeight() / size) + 1;
    edgesInSquare = new int[columns * rows][];
    Arrays.fill(edgesInSquare, new int[0]);
    for (int edge = 0; edge < edges.size(); edge++) {
      Squares squares = new Squares(edges.get(edge).p0, edges.get(edge).p1);
      for (int square = squares.next(); square >= 0; square = squares.next()) {
        int[] longer = Arrays.copyOf(edgesInSquare[square], edgesInSquare[square].length + 1);
        longer[longer.length - 1] = edge;
        edgesInSquare[square] = longer;
      }
    }
  }

  /** Whether the line between two points touches no edge. */
  public boolean clear(Coordinate from, Coordinate to) {
    Squares squares = new Squares(from, to);
    for (int square = squares.next(); square >= 0; square = squares.next()) {
      for (int edge : edgesInSquare[square]) {
        if (meeting(from, to, edge) <= 1) {
          return false;
        }
      }
    }
    return true;
  }

  /** The first edge on the way between two points, if any. */
  public Optional<Hit> firstHit(Coordinate from, Coordinate to) {
    double share = Double.POSITIVE_INFINITY;
    int first = -1;
    Squares squares = new Squares(from, to);
    for (int square = squares.next(); square >= 0; square = squares.next()) {
      for (int edge : edgesInSquare[square]) {
        double at = meeting(from, to, edge);
        if (at < share) {
          share = at;
          first = edge;
        }
      }
    }
    return first < 0 ? Optional.empty() : Optional.of(new Hit(first, share * from.distance(to)));
  }

  /** An edge, by its place in the list given, and the distance to it. */
  public record Hit(int edge, double metres) {}

  /** The share of the way at which it meets an edge, or infinity. Parallel lines never meet. */
  private double meeting(Coordinate from, Coordinate to, int edge) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double px = edges[4 * edge] - from.x;
    double py = edges[4 * edge + 1] - from.y;
    double ex = edges[4 * edge + 2];
    double ey = edges[4 * edge + 3];
    double cross = dx * ey - dy * ex;
    double onWay = (px * ey - py * ex) / cross;
    if (onWay >= 0 && onWay <= 1) {
      double onEdge = (px * dy - py * dx) / cross;
      if (onEdge >= -1e-9 && onEdge <= 1 + 1e-9) {
        return onWay;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The squares that a line touches, column by column from the west. */
  private final class Squares {
    private final Coordinate west;
    private final Coordinate east;
    private final int lastColumn;
    private int column;
    private int row;
    private int top = -1;

    Squares(Coordinate a, Coordinate b) {
      west = a.x <= b.x ? a : b;
      east = a.x <= b.x ? b : a;
      column = place(west.x - MARGIN - minX, columns) - 1;
      lastColumn = place(east.x + MARGIN - minX, columns);
    }

    /** Negative after the last. */
    int next() {
      while (row > top) {
        if (++column > lastColumn) {
          return -1;
        }
        findRows();
      }
      return row++ * columns + column;
    }

    private void findRows() {
      double run = east.x - west.x;
      double y0 = west.y;
      double y1 = east.y;
      if (run > MARGIN) {
        double slope = (east.y - west.y) / run;
        double left = minX + column * size - west.x;
        double right = left + size + MARGIN;
        y0 = west.y + slope * (left > MARGIN ? left - MARGIN : 0);
        y1 = west.y + slope * (right < run ? right : run);
      }
      row = place((y0 < y1 ? y0 : y1) - MARGIN - minY, rows);
      top = place((y0 < y1 ? y1 : y0) + MARGIN - minY, rows);
    }

    private int place(double metres, int count) {
      int place = (int) (metres / size);
      return place < 0 ? 0 : place < count ? place : count - 1;
    }
  }
}
