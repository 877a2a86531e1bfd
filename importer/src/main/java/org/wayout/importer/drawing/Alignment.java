package org.wayout.importer.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.Vector2D;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.options.Role;

/** Finds how far a storey must be moved to lie above the one below it. */
final class Alignment {
  private static final double GRID = 0.05;
  private static final int MOST_STAIRS = 12;

  private Alignment() {}

  /**
   * By the sheets' origins, if both have one. Else the storey stays where it is if its stairs meet
   * those below, and otherwise goes where its stairs do and most corners of walls coincide.
   */
  static Vector2D shift(Sheet below, Sheet sheet) {
    Coordinate from = sheet.origin();
    Coordinate to = below.origin();
    if (from != null && to != null) {
      return new Vector2D(from, to);
    }
    List<Envelope> lower = stairs(below);
    List<Envelope> upper = stairs(sheet);
    Envelope a = below.extent();
    Envelope b = sheet.extent();
    Vector2D none = new Vector2D(0, 0);
    boolean stated = below.strokes().stream().anyMatch(stroke -> stroke.symbol().stated());
    if (stated
        || meeting(lower, upper, none) > 0
        || (a.intersection(b).getArea() > 0.5 * Math.min(a.getArea(), b.getArea())
            && (lower.isEmpty() || upper.isEmpty()))) {
      return none;
    }
    List<Vector2D> shifts = new ArrayList<>(a.intersects(b) ? List.of(none) : List.of());
    addCorners(a, b, shifts);
    for (Envelope foot : lower) {
      upper.forEach(head -> addCorners(foot, head, shifts));
    }
    Set<Coordinate> corners =
        Lines.points(below.fabric()).stream().map(p -> cell(p, none)).collect(Collectors.toSet());
    Set<Coordinate> points = new HashSet<>(Lines.points(sheet.fabric()));
    return Collections.max(
        shifts,
        Comparator.comparingDouble(
            shift ->
                0.1 * Math.min(1, meeting(lower, upper, shift))
                    + (double) points.stream().filter(p -> corners.contains(cell(p, shift))).count()
                        / points.size()));
  }

  private static void addCorners(Envelope to, Envelope from, List<Vector2D> shifts) {
    for (double dx : new double[] {to.getMinX() - from.getMinX(), to.getMaxX() - from.getMaxX()}) {
      for (double dy :
          new double[] {to.getMinY() - from.getMinY(), to.getMaxY() - from.getMaxY()}) {
        shifts.add(new Vector2D(dx, dy));
      }
    }
  }

  private static long meeting(List<Envelope> lower, List<Envelope> upper, Vector2D shift) {
    return upper.stream()
        .map(Envelope::new)
        .filter(
            head -> {
              head.translate(shift.getX(), shift.getY());
              return lower.stream().anyMatch(head::intersects);
            })
        .count();
  }

  private static List<Envelope> stairs(Sheet sheet) {
    return Lines.clusters(sheet.of(Role.STAIRS), 0.5).stream()
        .limit(MOST_STAIRS)
        .map(cluster -> PlanIndex.extent(Lines.points(cluster)))
        .toList();
  }

  /** Off the round figures that walls are drawn at. */
  private static Coordinate cell(Coordinate p, Vector2D shift) {
    return new Coordinate(
        Math.floor((p.x + shift.getX()) / GRID + 0.371),
        Math.floor((p.y + shift.getY()) / GRID + 0.371));
  }
}
