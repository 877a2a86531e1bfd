package org.wayout.importer.shapes.pieces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.options.Role;
import org.wayout.importer.page.Block;
import org.wayout.importer.page.Pen;
import org.wayout.importer.page.Trace;

/** Cuts traces into straight pieces and curves, and joins a curve that was drawn in parts. */
public final class TraceCutter {
  private static final double SHARP = 0.62;
  private static final double UNEVEN = 2.7;

  private TraceCutter() {}

  private record Joint(Pen pen, int block, long x, long y) {}

  private record End(int trace, Coordinate at, Coordinate before) {}

  /** The traces, with each run of lines that carry each other smoothly on made one. */
  public static List<Trace> joined(List<Trace> traces) {
    Map<Joint, List<End>> joints = new HashMap<>();
    for (int i = 0; i < traces.size(); i++) {
      Trace trace = traces.get(i);
      if (trace.geometry() instanceof LineString line && !line.isClosed()) {
        for (End end : ends(i, line)) {
          joints.computeIfAbsent(joint(trace, end.at), key -> new ArrayList<>(2)).add(end);
        }
      }
    }
    boolean[] taken = new boolean[traces.size()];
    List<Trace> joined = new ArrayList<>();
    for (int i = 0; i < traces.size(); i++) {
      Trace trace = traces.get(i);
      if (taken[i]) {
        continue;
      }
      taken[i] = true;
      if (trace.geometry() instanceof LineString line && !line.isClosed()) {
        List<Coordinate> points = new ArrayList<>(List.of(line.getCoordinates()));
        for (int end = 0; end < 2; end++) {
          carryOn(points, trace, traces, joints, taken);
          Collections.reverse(points);
        }
        trace = trace.with(Polygons.line(points.toArray(Coordinate[]::new)));
      }
      joined.add(trace);
    }
    return joined;
  }

  private static List<End> ends(int trace, LineString line) {
    int last = line.getNumPoints() - 1;
    return List.of(
        new End(trace, line.getCoordinateN(0), line.getCoordinateN(1)),
        new End(trace, line.getCoordinateN(last), line.getCoordinateN(last - 1)));
  }

  /** Off the round figures that things are drawn at. */
  private static Joint joint(Trace trace, Coordinate at) {
    Block block = trace.block();
    return new Joint(
        trace.pen(),
        block == null ? -1 : block.number(),
        Math.round(at.x * 1e4 + 0.137),
        Math.round(at.y * 1e4 + 0.137));
  }

  private static void carryOn(
      List<Coordinate> points,
      Trace first,
      List<Trace> traces,
      Map<Joint, List<End>> joints,
      boolean[] taken) {
    while (true) {
      Coordinate at = points.get(points.size() - 1);
      Coordinate before = points.get(points.size() - 2);
      Optional<End> next =
          joints.getOrDefault(joint(first, at), List.of()).stream()
              .limit(8)
              .filter(
                  end ->
                      !taken[end.trace]
                          && isLoose(first) == isLoose(traces.get(end.trace))
                          && isSmooth(before, at, end.before)
                          && turn(before, at, end.before) > 0.004)
              .findFirst();
      if (next.isEmpty()) {
        return;
      }
      taken[next.get().trace] = true;
      List<Coordinate> more =
          new ArrayList<>(List.of(traces.get(next.get().trace).geometry().getCoordinates()));
      if (!more.get(0).equals2D(next.get().at)) {
        Collections.reverse(more);
      }
      points.addAll(more.subList(1, more.size()));
    }
  }

  /** A chord is joined to other chords, but not the end of a leaf to its arc. */
  private static boolean isLoose(Trace trace) {
    return trace.geometry().getNumPoints() == 2;
  }

  private static double turn(Coordinate a, Coordinate b, Coordinate c) {
    return Math.PI - Angle.angleBetween(a, b, c);
  }

  private static boolean isSmooth(Coordinate a, Coordinate b, Coordinate c) {
    double ratio = a.distance(b) / b.distance(c);
    return ratio < UNEVEN && ratio > 1 / UNEVEN && turn(a, b, c) < SHARP;
  }

  static List<Piece> pieces(Trace trace, Role hint) {
    List<Piece> pieces = new ArrayList<>();
    for (Object line : LinearComponentExtracter.getLines(trace.geometry())) {
      Coordinate[] p = CoordinateArrays.removeRepeatedPoints(((Geometry) line).getCoordinates());
      int from = 0;
      while (from + 1 < p.length) {
        int to = from + 1;
        while (to + 1 < p.length && isSmooth(p[to - 1], p[to], p[to + 1])) {
          to++;
        }
        add(Arrays.copyOfRange(p, from, to + 1), trace, hint, pieces);
        from = to;
      }
    }
    return pieces;
  }

  /** A swing often ends in a short straight step, to the frame or round the leaf. */
  private static Coordinate[] evenPart(Coordinate[] run) {
    int last = run.length - 1;
    double step = run[last / 2].distance(run[last / 2 + 1]);
    int from = run[0].distance(run[1]) < 0.6 * step ? 1 : 0;
    int to = run[last].distance(run[last - 1]) < 0.6 * step ? last : last + 1;
    return to - from > 4 ? Arrays.copyOfRange(run, from, to) : run;
  }

  private static void add(Coordinate[] run, Trace trace, Role hint, List<Piece> pieces) {
    LineSegment chord = new LineSegment(run[0], run[run.length - 1]);
    if (Stream.of(run).allMatch(at -> chord.distance(at) < 0.001 * chord.getLength())) {
      pieces.add(new Piece(new Coordinate[] {chord.p0, chord.p1}, trace, hint, null));
    } else if (run.length > 3) {
      Arc arc = Arc.through(evenPart(run));
      if (arc == null && run.length > 5) {
        arc = Arc.through(Arrays.copyOfRange(run, 1, run.length - 1));
      }
      pieces.add(new Piece(run, trace, hint, arc));
    } else {
      for (int i = 1; i < run.length; i++) {
        pieces.add(new Piece(new Coordinate[] {run[i - 1], run[i]}, trace, hint, null));
      }
    }
  }
}
