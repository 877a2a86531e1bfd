package org.wayout.importer.ifc.shape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.step.Entity;
import org.wayout.importer.step.EntityException;
import org.wayout.importer.step.StepFile;

/** Reads placements on design grids, in the coordinates of their grid. Thread-safe. */
final class Grids {
  /** A circle of this many sides lies within 0.1 mm of the true one for each 10 m of radius. */
  private static final int CIRCLE_SIDES = 720;

  private final Curves curves;
  private final Path file;
  private final Map<Entity, Entity> gridOfAxis = new HashMap<>();
  private final boolean alongFirstAxis;

  private record Crossing(Vector3 point, Vector3 tangent) {}

  /**
   * Finds the grid of each axis.
   *
   * @param alongFirstAxis whether a placement without a direction turns with its first axis, as the
   *     standard says, or keeps the grid's own x axis
   */
  Grids(StepFile file, Curves curves, boolean alongFirstAxis) {
    this.file = file.path();
    this.curves = curves;
    this.alongFirstAxis = alongFirstAxis;
    for (Entity grid : file.all("IFCGRID")) {
      try {
        for (int row = 7; row <= 9; row++) {
          grid.list(row).forEach(axis -> gridOfAxis.putIfAbsent(axis, grid));
        }
      } catch (EntityException damaged) {
        // Whatever is placed on this grid is reported.
      }
    }
  }

  /** The placement of the grid that an IfcGridPlacement lies on; null for the world. */
  @Nullable Entity base(Entity placement) {
    Entity axis = axes(placement.get(location(placement))).get(0);
    Entity grid = gridOfAxis.get(axis);
    if (grid != null) {
      return grid.optional(5);
    }
    if (location(placement) == 1 && placement.has(0)) {
      return placement.get(0);
    }
    throw axis.fault("belongs to no grid");
  }

  Transform onGrid(Entity placement) {
    Crossing at = crossing(placement.get(location(placement)));
    Entity reference = placement.optional(location(placement) + 1);
    Vector3 x;
    if (reference == null) {
      x = alongFirstAxis ? at.tangent : Vector3.X;
    } else if (reference.is("IFCDIRECTION")) {
      x = Placements.vector(reference);
    } else {
      x = crossing(reference).point.minus(at.point);
    }
    return Transform.axes(at.point, Vector3.Z, x);
  }

  /** IFC4X3 puts PlacementRelTo first. */
  private static int location(Entity placement) {
    return placement.size() > 2 ? 1 : 0;
  }

  private static List<Entity> axes(Entity intersection) {
    List<Entity> axes = intersection.getAll(0);
    if (axes.size() != 2) {
      throw intersection.fault("does not name two axes");
    }
    return axes;
  }

  /** Axes are often drawn too short to meet, so the crossing nearest to both is taken. */
  private Crossing crossing(Entity intersection) {
    List<Entity> axes = axes(intersection);
    Vector3 offsets = Vector3.of(intersection.numbers(1));
    List<LineSegment> seconds = axis(axes.get(1), offsets.y());
    Crossing best = null;
    double least = Double.POSITIVE_INFINITY;
    for (LineSegment first : axis(axes.get(0), offsets.x())) {
      for (LineSegment second : seconds) {
        Coordinate at = first.lineIntersection(second);
        double beyond = at == null ? least : first.distance(at) + second.distance(at);
        if (at != null && beyond < least) {
          least = beyond;
          best =
              new Crossing(
                  new Vector3(at.x, at.y, offsets.z()),
                  new Vector3(first.p1.x - first.p0.x, first.p1.y - first.p0.y, 0));
        }
      }
    }
    if (best == null) {
      throw intersection.fault("names axes that do not cross");
    }
    return best;
  }

  /** An axis in its own sense, moved to its left. */
  private List<LineSegment> axis(Entity axis, double offset) {
    boolean reversed = axis.isFalse(2);
    double left = reversed ? -offset : offset;
    Entity curve = axis.get(1);
    for (int depth = 0; curve.is("IFCOFFSETCURVE2D"); depth++) {
      Placements.checkDepth(file, curve, depth);
      left += curve.number(1);
      curve = curve.get(0);
    }
    List<Vector3> points = points(curve);
    List<LineSegment> legs = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      LineSegment leg = new LineSegment(points.get(i - 1).plan(), points.get(i).plan());
      if (leg.getLength() > 0) {
        LineSegment moved = leg.offset(left);
        legs.add(reversed ? new LineSegment(moved.p1, moved.p0) : moved);
      }
    }
    return legs;
  }

  private List<Vector3> points(Entity curve) {
    if (curve.is("IFCLINE")) {
      Vector3 start = Placements.vector(curve.get(0));
      return List.of(start, start.plus(Placements.vector(curve.get(1).get(0))));
    }
    List<Vector3> coarse = curves.points(curve);
    Entity basis = curve.is("IFCTRIMMEDCURVE") ? curve.get(0) : curve;
    if (!basis.is("IFCCIRCLE")) {
      return coarse;
    }
    // The chords that serve for shapes would put a column 5 cm off a circle of 10 m.
    Vector3 centre = Placements.axes(basis.get(0)).origin();
    int parts = CIRCLE_SIDES / 32;
    List<Vector3> fine = new ArrayList<>(coarse.subList(0, 1));
    for (int i = 1; i < coarse.size(); i++) {
      Vector3 chord = coarse.get(i).minus(coarse.get(i - 1));
      for (int part = 1; part <= parts; part++) {
        Vector3 out = coarse.get(i - 1).plus(chord.times((double) part / parts)).minus(centre);
        fine.add(centre.plus(out.unitOr(Vector3.X).times(basis.number(1))));
      }
    }
    return fine;
  }
}
