package org.wayout.importer.shapes.pieces;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.page.Pen;
import org.wayout.importer.page.Trace;

/** Joins the dashes that a plotter draws one by one into the dashed line that they make. */
public final class Dashes {
  /** In points of paper. */
  private static final double WIDEST_GAP = 6;

  private static final int FEWEST = 4;

  private Dashes() {}

  public static List<Trace> joined(List<Trace> traces) {
    List<Trace> joined = new ArrayList<>();
    int from = 0;
    while (from < traces.size()) {
      int to = from + 1;
      while (to < traces.size() && follows(traces, from, to)) {
        to++;
      }
      if (to - from >= FEWEST) {
        joined.add(line(traces.subList(from, to)));
        from = to;
      } else {
        joined.add(traces.get(from++));
      }
    }
    return joined;
  }

  /** Whether a trace carries on the one before it, after the same gap as the first. */
  private static boolean follows(List<Trace> traces, int first, int next) {
    if (!(traces.get(next - 1).geometry() instanceof LineString one
        && traces.get(next).geometry() instanceof LineString other
        && traces.get(next).pen().equals(traces.get(first).pen()))) {
      return false;
    }
    Coordinate end = end(one);
    Coordinate start = other.getCoordinateN(0);
    double gap = end.distance(start);
    double usual =
        end(traces.get(first).geometry())
            .distance(traces.get(first + 1).geometry().getCoordinate());
    return gap > 0.1
        && gap < WIDEST_GAP
        && Math.abs(gap - usual) < 0.25 * usual + 0.15
        && Angle.angleBetween(one.getCoordinateN(one.getNumPoints() - 2), end, start) > 2.6
        && Angle.angleBetween(end, start, other.getCoordinateN(1)) > 2.6;
  }

  private static Coordinate end(Geometry line) {
    Coordinate[] points = line.getCoordinates();
    return points[points.length - 1];
  }

  /** Through the middles of the gaps, so that its steps are even. */
  private static Trace line(List<Trace> dashes) {
    Trace first = dashes.get(0);
    List<Coordinate> points = new ArrayList<>(List.of(first.geometry().getCoordinate()));
    for (int i = 1; i < dashes.size(); i++) {
      points.add(
          LineSegment.midPoint(
              end(dashes.get(i - 1).geometry()), dashes.get(i).geometry().getCoordinate()));
    }
    points.add(end(dashes.get(dashes.size() - 1).geometry()));
    Pen pen = first.pen();
    return new Trace(
        Polygons.line(points.toArray(Coordinate[]::new)),
        new Pen(pen.layer(), pen.colour(), pen.weight(), Pen.Style.DASHED),
        first.block());
  }
}
