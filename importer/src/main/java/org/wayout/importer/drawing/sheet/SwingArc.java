package org.wayout.importer.drawing.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;
import org.wayout.importer.geometry.Polygons;

/** The arc that a door's leaf sweeps. It is found from its points, however it was drawn. */
public record SwingArc(Coordinate hinge, List<Coordinate> points) {
  private static final double LEAST_SWEEP = Math.toRadians(7);
  private static final double MOST_SWEEP = Math.toRadians(190);

  /** The stretches of a line that are circular arcs of a door's sweep, of any size. */
  public static List<SwingArc> in(Geometry line) {
    Coordinate[] p = CoordinateArrays.removeRepeatedPoints(line.getCoordinates());
    List<SwingArc> arcs = new ArrayList<>();
    for (int from = 0; from + 3 < p.length; from++) {
      int to = from + 1;
      while (to + 1 < p.length && continues(p, from, to)) {
        to++;
      }
      if (to - from >= 3) {
        SwingArc arc =
            new SwingArc(
                Triangle.circumcentre(p[from], p[(from + to) / 2], p[to]),
                List.of(Arrays.copyOfRange(p, from, to + 1)));
        double radius = arc.radius();
        if (arc.sweep() > LEAST_SWEEP
            && arc.sweep() < MOST_SWEEP
            && arc.points.stream()
                .allMatch(at -> Math.abs(at.distance(arc.hinge) / radius - 1) < 0.04)) {
          arcs.add(arc);
        }
        from = to - 1;
      }
    }
    return arcs;
  }

  /** Whether the step after a point is as long as the one before, and turns gently the same way. */
  private static boolean continues(Coordinate[] p, int from, int at) {
    double turn = Math.PI - Angle.angleBetween(p[at - 1], p[at], p[at + 1]);
    double ratio = p[at].distance(p[at + 1]) / p[at].distance(p[at - 1]);
    return turn > 0.005
        && turn < 0.6
        && ratio > 0.6
        && ratio < 1.6
        && Orientation.index(p[at - 1], p[at], p[at + 1])
            == Orientation.index(p[from], p[from + 1], p[from + 2]);
  }

  public double radius() {
    return hinge.distance(points.get(0));
  }

  public double sweep() {
    double sweep = 0;
    for (int i = 1; i < points.size(); i++) {
      sweep += Angle.angleBetween(points.get(i - 1), hinge, points.get(i));
    }
    return sweep;
  }

  public boolean bothWays() {
    return sweep() > Math.toRadians(150);
  }

  public Coordinate middle() {
    return new LineSegment(points.get((points.size() - 1) / 2), points.get(points.size() / 2))
        .midPoint();
  }

  /** Where the leaf's tip may be when the door is shut. */
  public List<Coordinate> rests() {
    List<Coordinate> ends = new ArrayList<>(List.of(points.get(0), points.get(points.size() - 1)));
    if (bothWays()) {
      ends.add(middle());
    }
    return ends;
  }

  public Geometry sector() {
    List<Coordinate> ring = new ArrayList<>(points);
    ring.add(hinge);
    return Polygons.within(ring);
  }
}
