package org.wayout.importer.drawing.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.drawing.sheet.SwingArc;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Point3;
import org.wayout.importer.options.Role;

/** The solid parts of a storey: the area between the lines of its walls, windows and columns. */
public final class Masonry {
  /** Lines closer than this are two faces of a wall, and nobody passes through such a gap. */
  static final double THICKEST = 0.5;

  /** A wall drawn as one line is twice this thick. */
  private static final double HAIR = 0.003;

  private static final double LONGEST_JAMB = 1.0;
  private static final double SILL = 0.3;
  private static final double FRAME = 0.2;
  private static final double TOUCHING = 0.02;
  private static final int MOST_GAP_NOTES = 30;

  private final List<Stroke> wallStrokes;
  private final Geometry walls;
  private final Geometry windows;
  private final Geometry solid;
  private final PlanIndex<LineSegment> faces;
  private final PointOnGeometryLocator locator;

  public Masonry(Sheet sheet) {
    wallStrokes = sheet.of(Role.WALLS);
    List<Geometry> lines = new ArrayList<>();
    PlanIndex<Stroke> risers =
        new PlanIndex<>(sheet.of(Role.RISERS), riser -> riser.geometry().getEnvelopeInternal());
    for (Stroke wall : wallStrokes) {
      Geometry line = wall.geometry();
      for (Stroke riser : line instanceof Polygonal ? List.<Stroke>of() : risers.near(line, 0)) {
        line = OverlayNGRobust.overlay(line, riser.geometry(), OverlayNG.DIFFERENCE);
      }
      lines.add(line);
    }
    lines.addAll(jambs(sheet));
    sheet.of(Role.ROOMS).stream()
        .filter(room -> room.symbol().stated())
        .forEach(room -> lines.add(room.geometry().getBoundary()));
    for (Stroke column : sheet.of(Role.COLUMNS)) {
      lines.add(column.area().isEmpty() ? column.geometry() : column.area());
    }
    List<Geometry> parts = new ArrayList<>(List.of(filled(lines)));
    if (!sheet.isStated()) {
      Cores.in(sheet, parts.get(0)).forEach(core -> parts.add(Polygons.grow(core, HAIR / 2)));
    }
    walls = Polygons.union(parts);
    List<Geometry> glazing =
        sheet.of(Role.WINDOWS).stream()
            .map(Stroke::geometry)
            .filter(line -> SwingArc.in(line).stream().noneMatch(arc -> arc.radius() < 1.6))
            .toList();
    windows = Polygons.minus(filled(framed(glazing, walls)), walls);
    solid = Polygons.union(List.of(walls, windows));
    faces = Lines.index(Lines.segments(solid));
    locator = new IndexedPointInAreaLocator(solid);
  }

  public Geometry walls() {
    return walls;
  }

  public Geometry windows() {
    return windows;
  }

  public Geometry solid() {
    return solid;
  }

  public boolean covers(Coordinate point) {
    return !solid.isEmpty() && locator.locate(point) != Location.EXTERIOR;
  }

  /** How far a point is from anything solid, up to a limit. */
  double distance(Coordinate point, double limit) {
    double least = covers(point) ? 0 : limit;
    for (LineSegment face : faces.near(Polygons.point(point), least)) {
      least = Math.min(least, face.distance(point));
    }
    return least;
  }

  @Nullable LineSegment nearestFace(Coordinate point, double limit) {
    return faces.near(Polygons.point(point), limit).stream()
        .filter(face -> face.distance(point) < limit && face.getLength() > 0.1)
        .min(Comparator.comparingDouble(face -> face.distance(point)))
        .orElse(null);
  }

  /** The small angle that brings a line in line with the longest wall at it, or square to that. */
  double turnToWall(LineSegment line) {
    return faces.near(Lines.line(line), 0.3).stream()
        .filter(face -> face.distance(line) < 0.3 && face.getLength() > 0.3)
        .filter(face -> Math.abs(Math.sin(2 * (face.angle() - line.angle()))) < 0.3)
        .max(
            Comparator.comparingDouble(
                face -> face.getLength() * (Lines.skew(face, line) < 0.5 ? 100 : 1)))
        .map(face -> Math.IEEEremainder(face.angle() - line.angle(), Math.PI / 2))
        .orElse(0.0);
  }

  /** The distances along a line at which it passes a face, nearest first. */
  public double[] hits(LineSegment ray) {
    return faces.near(Lines.line(ray), 0).stream()
        .map(ray::intersection)
        .filter(Objects::nonNull)
        .mapToDouble(ray.p0::distance)
        .sorted()
        .distinct()
        .toArray();
  }

  /** The part of the wall that a door drawn along a line takes up. */
  Rectangle doorway(LineSegment threshold) {
    Rectangle line = Lines.strip(threshold, 0);
    double[] best = {-0.05, 0.05};
    double thinnest = 2 * LONGEST_JAMB;
    double half = line.length() / 2;
    for (double along :
        new double[] {
          0, -half - 0.03, half + 0.03, -half - 0.15, half + 0.15, -half - 0.3, half + 0.3
        }) {
      double reach = LONGEST_JAMB + 0.2;
      LineSegment across = new LineSegment(line.at(along, -reach), line.at(along, reach));
      double[] hits = hits(across);
      for (int i = 1; i < hits.length; i++) {
        double from = hits[i - 1] - reach;
        double to = hits[i] - reach;
        double away = Math.max(0, Math.max(from, -to));
        if (away < 0.12
            && to - from < LONGEST_JAMB
            && to - from + 5 * away < thinnest - 1e-3
            && covers(line.at(along, (from + to) / 2))) {
          thinnest = to - from + 5 * away;
          best = new double[] {from, to};
        }
      }
    }
    // A sill, or a wall that is drawn on through the door, may lie a little off the jambs.
    double[] hits = hits(new LineSegment(line.at(0, best[0] - SILL), line.at(0, best[1] + SILL)));
    if (hits.length > 1) {
      double from = best[0] - SILL;
      best =
          new double[] {
            Math.min(best[0], from + hits[0]), Math.max(best[1], from + hits[hits.length - 1])
          };
    }
    return new Rectangle(
        line.at(0, (best[0] + best[1]) / 2),
        line.angle(),
        line.length(),
        Math.max(best[1] - best[0], 0.05));
  }

  /** A doorway lengthened to the walls at its ends, where a frame's width away. */
  public Geometry plug(Rectangle doorway) {
    double[] ends = new double[2];
    for (int side = 0; side < 2; side++) {
      double sign = 2 * side - 1;
      Coordinate end = doorway.at(sign * doorway.length() / 2, 0);
      double gap = distance(end, THICKEST);
      ends[side] = sign * (doorway.length() / 2 + (gap < THICKEST ? gap : 0) + TOUCHING);
    }
    Rectangle box =
        new Rectangle(
            doorway.at((ends[0] + ends[1]) / 2, 0),
            doorway.angle(),
            ends[1] - ends[0],
            doorway.width());
    List<Geometry> parts = new ArrayList<>(List.of(box.polygon()));
    // The wall's end may lie to one side of the leaf's line.
    for (LineSegment end : List.of(across(box, -1), across(box, 1))) {
      faces.near(Lines.line(end), THICKEST).stream()
          .map(end::closestPoints)
          .map(pair -> new LineSegment(pair[0], pair[1]))
          .min(Comparator.comparingDouble(LineSegment::getLength))
          .filter(
              link ->
                  link.getLength() > 0 && link.getLength() < THICKEST && !covers(end.midPoint()))
          .ifPresent(
              link -> parts.add(Lines.strip(Lines.lengthened(link, TOUCHING), TOUCHING).polygon()));
    }
    return Polygons.union(parts);
  }

  private static LineSegment across(Rectangle box, int end) {
    double along = end * box.length() / 2;
    return new LineSegment(box.at(along, -box.width() / 2), box.at(along, box.width() / 2));
  }

  /** Reports where a wall stops just short of another, now that the two are joined. */
  public void reportGaps(String storey, double z, Issues issues) {
    List<LineSegment> gaps = new ArrayList<>();
    PlanIndex<Stroke> index =
        new PlanIndex<>(wallStrokes, stroke -> stroke.geometry().getEnvelopeInternal());
    PlanIndex<LineSegment> segments = Lines.indexOfSegments(wallStrokes);
    for (Stroke wall : wallStrokes) {
      List<LineSegment> own = wall.segments();
      if (!wall.area().isEmpty()) {
        gapBeside(wall, index).ifPresent(gaps::add);
      } else if (!own.isEmpty()) {
        gapAhead(new LineSegment(own.get(0).p1, own.get(0).p0), segments).ifPresent(gaps::add);
        gapAhead(own.get(own.size() - 1), segments).ifPresent(gaps::add);
      }
    }
    gaps.sort(Comparator.comparingDouble(LineSegment::getLength).reversed());
    List<Coordinate> noted = new ArrayList<>();
    for (LineSegment gap : gaps) {
      if (noted.size() < MOST_GAP_NOTES
          && covers(gap.midPoint())
          && noted.stream().allMatch(at -> at.distance(gap.midPoint()) > THICKEST)) {
        noted.add(gap.midPoint());
        issues.note(
            "GAP_CLOSED",
            "A gap of "
                + Issues.figure(gap.getLength(), 2)
                + " m in a wall on "
                + storey
                + " is taken as closed.",
            "Nothing, unless it is meant to be a way through: then draw a door.",
            Point3.of(gap.midPoint(), z));
      }
    }
  }

  private static Optional<LineSegment> gapAhead(LineSegment end, PlanIndex<LineSegment> segments) {
    List<LineSegment> near = segments.near(Polygons.point(end.p1), THICKEST);
    if (near.stream().filter(other -> other.distance(end.p1) < HAIR).count() > 1) {
      return Optional.empty();
    }
    LineSegment ray =
        new LineSegment(
            end.pointAlong(1 + 2 * HAIR / end.getLength()),
            end.pointAlong(1 + THICKEST / end.getLength()));
    return near.stream()
        .filter(other -> other.distance(ray) < HAIR && other.distance(end.p1) >= HAIR)
        .map(other -> new LineSegment(end.p1, other.closestPoint(end.p1)))
        .min(Comparator.comparingDouble(LineSegment::getLength));
  }

  private static Optional<LineSegment> gapBeside(Stroke wall, PlanIndex<Stroke> index) {
    Envelope own = wall.geometry().getEnvelopeInternal();
    return index.near(wall.geometry(), THICKEST).stream()
        .filter(
            other ->
                !own.covers(other.geometry().getEnvelopeInternal())
                    && !other.geometry().getEnvelopeInternal().covers(own))
        .map(other -> DistanceOp.nearestPoints(wall.geometry(), other.geometry()))
        .map(ends -> new LineSegment(ends[0], ends[1]))
        .min(Comparator.comparingDouble(LineSegment::getLength))
        .filter(gap -> gap.getLength() > TOUCHING && gap.getLength() < THICKEST);
  }

  /** Short lines of doors and windows that close the end of a wall. */
  private List<Geometry> jambs(Sheet sheet) {
    PlanIndex<LineSegment> index = Lines.indexOfSegments(wallStrokes);
    List<Geometry> jambs = new ArrayList<>();
    for (Stroke stroke : sheet.of(Role.DOORS, Role.OPENINGS, Role.WINDOWS)) {
      for (LineSegment line :
          stroke.symbol().stated() ? List.<LineSegment>of() : stroke.segments()) {
        if (line.getLength() > 0.04
            && line.getLength() < LONGEST_JAMB
            && endsFace(line, line.p0, index)
            && endsFace(line, line.p1, index)) {
          jambs.add(Lines.line(line));
        }
      }
    }
    return jambs;
  }

  /** Whether a wall's line ends at a point, at right angles to the jamb, with no wall beyond. */
  private static boolean endsFace(LineSegment jamb, Coordinate at, PlanIndex<LineSegment> index) {
    List<LineSegment> touching =
        index.near(Polygons.point(at), TOUCHING).stream()
            .filter(face -> face.distance(at) < TOUCHING)
            .toList();
    return touching.size() == 1
        && Lines.skew(touching.get(0), jamb) > 0.9
        && Math.min(touching.get(0).p0.distance(at), touching.get(0).p1.distance(at)) < TOUCHING;
  }

  /** The lines of windows, carried on to a wall that they stop short of by a frame's width. */
  private static List<Geometry> framed(List<Geometry> glazing, Geometry walls) {
    PlanIndex<LineSegment> faces =
        Lines.index(glazing.isEmpty() ? List.of() : Lines.segments(walls));
    List<Geometry> lines = new ArrayList<>(glazing);
    for (Geometry pane : glazing) {
      for (LineSegment line : Lines.segments(pane)) {
        LineSegment longer = Lines.lengthened(line, FRAME);
        for (LineSegment end :
            List.of(new LineSegment(line.p0, longer.p0), new LineSegment(line.p1, longer.p1))) {
          faces.near(Lines.line(end), 0).stream()
              .map(end::intersection)
              .filter(hit -> hit != null && line.getLength() > 0.3 && hit.distance(end.p0) > HAIR)
              .forEach(hit -> lines.add(Polygons.line(end.p0, hit)));
        }
      }
    }
    return lines;
  }

  private static Geometry filled(List<Geometry> lines) {
    List<Geometry> thick = new ArrayList<>();
    List<Geometry> thin = new ArrayList<>();
    for (Geometry line : lines) {
      // Side by side, since the buffer of a whole ring may lose the hole in it.
      for (LineSegment segment : Lines.segments(line)) {
        Rectangle strip = Lines.strip(segment, 0);
        thick.add(strip.resized(strip.length() + THICKEST, THICKEST).polygon());
        thin.add(strip.resized(strip.length() + 2 * HAIR, 2 * HAIR).polygon());
      }
      if (line instanceof Polygonal) {
        thick.add(Polygons.grow(line, THICKEST / 2));
      }
    }
    thin.add(Polygons.grow(Polygons.union(thick), HAIR - THICKEST / 2));
    return TopologyPreservingSimplifier.simplify(Polygons.union(thin), HAIR / 2);
  }
}
