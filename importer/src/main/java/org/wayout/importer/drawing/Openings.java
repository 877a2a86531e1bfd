package org.wayout.importer.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.input.Issues;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Storey;

/** Finds a storey's doors and windows: from swing arcs, from lines across gaps, from bare gaps. */
final class Openings {
  private static final double NARROWEST = 0.4;
  private static final double WIDEST_LEAF = 1.6;
  private static final double WIDEST_BARE = 2.6;
  private static final double NEAR_WALL = 0.3;

  private final Masonry masonry;
  private final List<Stroke> marks;
  private final PlanIndex<Stroke> index;
  private final PlanIndex<Stroke> others;
  private final Set<Stroke> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Opening> found = new ArrayList<>();
  private final Quadtree places = new Quadtree();

  /** A leaf in its shut place, from the hinge. */
  private record Leaf(SwingArc arc, LineSegment shut, Stroke.Symbol symbol) {}

  Openings(Sheet sheet, Masonry masonry) {
    this.masonry = masonry;
    marks = sheet.of(Role.DOORS, Role.OPENINGS);
    index = new PlanIndex<>(marks, stroke -> stroke.geometry().getEnvelopeInternal());
    others =
        new PlanIndex<>(sheet.of(Role.OTHER), stroke -> stroke.geometry().getEnvelopeInternal());
    marks.stream().filter(mark -> mark.symbol().stated()).forEach(this::addStated);
    addSwinging();
    addLines(true);
    List<Gap> gaps = Gap.in(masonry);
    gaps.forEach(this::addMarkedGap);
    addLines(false);
    gaps.stream()
        .filter(gap -> gap.betweenEnds() && gap.inLine() && gap.box().length() < WIDEST_BARE)
        .forEach(this::addBareGap);
  }

  List<Opening> all() {
    return found;
  }

  void reportUnread(Storey storey, Issues issues) {
    for (Stroke mark : marks) {
      PropertySets stated = mark.symbol().properties();
      if (mark.geometry() instanceof Point
          && used.contains(mark)
          && stated.number("Width").or(() -> stated.number("ClearWidth")).isEmpty()) {
        issues.warning(
            "DOOR_WIDTH_ASSUMED",
            "A door on "
                + storey.name()
                + " is a point with no width, and is taken as 0.90 m wide.",
            "Give it a width, or draw it as a line from jamb to jamb.",
            Point3.of(mark.geometry().getCoordinate(), storey.elevation()));
      }
    }
    for (Coordinate at : unread()) {
      issues.warning(
          "DOOR_UNREADABLE",
          "Something drawn as a door on " + storey.name() + " was not understood as one.",
          "Draw it in a wall, as a leaf and arc or a line across the opening, or place it in the"
              + " scenario.",
          Point3.of(at, storey.elevation()));
    }
  }

  /** Where something large enough to be a door is drawn as one, and was not understood. */
  private List<Coordinate> unread() {
    List<Stroke> left =
        marks.stream().filter(mark -> mark.role() == Role.DOORS && !used.contains(mark)).toList();
    return Lines.clusters(left, 0.1).stream()
        .map(cluster -> PlanIndex.extent(Lines.points(cluster)))
        .filter(
            box ->
                (box.getDiameter() > 0.6 || box.getDiameter() == 0)
                    && places.query(box).stream()
                        .noneMatch(
                            o ->
                                ((Opening) o).box().polygon().getEnvelopeInternal().distance(box)
                                    < 0.1))
        .map(Envelope::centre)
        .toList();
  }

  private void addStated(Stroke mark) {
    used.add(mark);
    Rectangle box = Rectangle.around(mark.geometry());
    if (mark.geometry() instanceof Point) {
      Coordinate at = mark.geometry().getCoordinate();
      LineSegment wall = masonry.nearestFace(at, 1);
      if (wall == null) {
        used.remove(mark);
        return;
      }
      box = new Rectangle(wall.project(at), wall.angle(), DoorMaker.statedWidth(mark.symbol()), 0);
    }
    add(
        new Opening(
            mark.role() == Role.DOORS ? Opening.Kind.DOOR : Opening.Kind.BARE,
            masonry.doorway(Lines.axis(box)),
            Door.Swing.UNKNOWN,
            mark.symbol()));
  }

  private void addSwinging() {
    List<Leaf> leaves = new ArrayList<>();
    for (Stroke mark : marks) {
      for (SwingArc arc :
          mark.symbol().stated() ? List.<SwingArc>of() : SwingArc.in(mark.geometry())) {
        if (arc.radius() > NARROWEST - 0.1 && arc.radius() < WIDEST_LEAF) {
          Coordinate rest =
              Collections.min(arc.rests(), Comparator.comparingDouble(tip -> openness(arc, tip)));
          leaves.add(new Leaf(arc, new LineSegment(arc.hinge(), rest), mark.symbol()));
        }
      }
    }
    PlanIndex<Leaf> near = new PlanIndex<>(leaves, leaf -> leaf.arc.sector().getEnvelopeInternal());
    for (Leaf leaf : leaves) {
      pairedWith(leaf, near).ifPresent(threshold -> addSwinging(leaf, threshold));
    }
    for (Leaf leaf : leaves) {
      if (leaf.arc.radius() > NARROWEST && masonry.distance(leaf.arc.hinge(), 1) < 1) {
        addSwinging(leaf, leaf.shut);
      }
      Geometry swept = Polygons.grow(leaf.arc.sector(), 0.08);
      index.near(swept, 0).stream()
          .filter(mark -> swept.covers(mark.geometry()))
          .forEach(used::add);
    }
  }

  private void addSwinging(Leaf leaf, LineSegment threshold) {
    Rectangle box = masonry.doorway(threshold);
    boolean left = threshold.orientationIndex(leaf.arc.middle()) > 0;
    add(
        new Opening(
            Opening.Kind.DOOR,
            box,
            leaf.arc.bothWays() ? Door.Swing.BOTH : left ? Door.Swing.LEFT : Door.Swing.RIGHT,
            leaf.symbol));
  }

  /** Low where the tip meets a jamb, and high where the leaf is drawn. */
  private double openness(SwingArc arc, Coordinate tip) {
    LineSegment radius = new LineSegment(arc.hinge(), tip);
    boolean drawn =
        index.near(Lines.line(radius), 0.06).stream()
            .flatMap(mark -> mark.segments().stream())
            .anyMatch(
                line ->
                    Lines.skew(line, radius) < 0.1
                        && line.distance(radius.midPoint()) < 0.06
                        && Math.abs(line.getLength() / radius.getLength() - 1) < 0.2);
    double beyond = masonry.distance(radius.pointAlong(1 + 0.05 / radius.getLength()), 1);
    double behind = masonry.distance(radius.pointAlong(-0.2 / radius.getLength()), 0.2);
    return beyond + behind / 2 + (drawn ? 0.25 : 0);
  }

  /** The line from hinge to hinge, if another leaf shuts against this one. */
  private Optional<LineSegment> pairedWith(Leaf leaf, PlanIndex<Leaf> leaves) {
    for (Leaf other : leaves.near(leaf.arc.sector(), 0.1)) {
      LineSegment span = new LineSegment(leaf.arc.hinge(), other.arc.hinge());
      if (Math.abs(span.getLength() - leaf.arc.radius() - other.arc.radius()) < 0.08) {
        Coordinate meeting = span.pointAlong(leaf.arc.radius() / span.getLength());
        if (leaf.arc.rests().stream().anyMatch(tip -> tip.distance(meeting) < 0.1)
            && other.arc.rests().stream().anyMatch(tip -> tip.distance(meeting) < 0.1)
            && (!masonry.covers(meeting) || masonry.covers(leaf.shut.midPoint()))) {
          return Optional.of(span);
        }
      }
    }
    return Optional.empty();
  }

  /** Doors drawn shut, as a line or a thin box: first those that reach from wall to wall. */
  private void addLines(boolean wallToWall) {
    for (Stroke mark : marks) {
      if (mark.role() == Role.DOORS && !used.contains(mark)) {
        Rectangle box = Rectangle.around(mark.geometry());
        LineSegment line = Lines.axis(box);
        boolean fits =
            masonry.distance(line.p0, NEAR_WALL) < NEAR_WALL
                && masonry.distance(line.p1, NEAR_WALL) < NEAR_WALL;
        boolean alone =
            index.near(mark.geometry(), 0.05).stream()
                .noneMatch(other -> isBeside(other, mark, line));
        if (box.length() > 0.55
            && box.length() < 8
            && box.width() < NEAR_WALL
            && (!wallToWall || (fits && alone))) {
          add(
              new Opening(
                  Opening.Kind.DOOR, masonry.doorway(line), Door.Swing.UNKNOWN, mark.symbol()));
          used.add(mark);
        }
      }
    }
  }

  /** Whether another mark touches a line other than by carrying it on. */
  private static boolean isBeside(Stroke other, Stroke mark, LineSegment line) {
    return !other.equals(mark)
        && other.geometry().isWithinDistance(mark.geometry(), 0.05)
        && other.segments().stream()
            .anyMatch(side -> Lines.skew(side, line) > 0.3 && side.getLength() < NARROWEST);
  }

  private void addMarkedGap(Gap gap) {
    Rectangle box = gap.box();
    Geometry inside = box.resized(box.length() - 0.1, box.width() + 0.1).polygon();
    List<Stroke> within =
        index.near(inside, 0).stream()
            .filter(mark -> !used.contains(mark) && reach(mark, box) > 0.2)
            .toList();
    if (within.isEmpty()
        || (!gap.betweenEnds()
            && within.stream().mapToDouble(mark -> reach(mark, box)).sum() < 0.45)) {
      return;
    }
    // A window's lines run from jamb to jamb. A sliding leaf stops short, beside a sill at most.
    long full =
        within.stream()
            .mapToLong(mark -> reach(mark, box) < 0.85 ? 0 : mark.area().isEmpty() ? 1 : 2)
            .sum();
    boolean sliding = full < 2 && within.stream().anyMatch(mark -> reach(mark, box) < 0.85);
    boolean door = sliding || within.stream().anyMatch(mark -> mark.role() == Role.DOORS);
    if (add(
        new Opening(
            door ? Opening.Kind.DOOR : Opening.Kind.WINDOW,
            box,
            sliding ? Door.Swing.SLIDING : Door.Swing.UNKNOWN,
            within.get(0).symbol()))) {
      used.addAll(within);
    }
  }

  private void addBareGap(Gap gap) {
    Rectangle box = gap.box();
    boolean glazed =
        others.near(box.polygon(), 0).stream()
                .filter(
                    other ->
                        reach(other, box) > 0.85
                            && other.geometry().getEnvelopeInternal().getDiameter()
                                < box.length() + 0.5)
                .count()
            > 1;
    add(
        new Opening(
            glazed ? Opening.Kind.WINDOW : Opening.Kind.BARE,
            box,
            Door.Swing.UNKNOWN,
            Stroke.Symbol.NONE));
  }

  /** The largest share of a gap's length that one of a stroke's lines runs along, within it. */
  private static double reach(Stroke stroke, Rectangle gap) {
    double most = 0;
    double half = gap.length() / 2;
    for (LineSegment line : stroke.segments()) {
      if (Math.max(Math.abs(gap.left(line.p0)), Math.abs(gap.left(line.p1)))
          < gap.width() / 2 + 0.06) {
        double a = Math.max(-half, Math.min(half, gap.ahead(line.p0)));
        double b = Math.max(-half, Math.min(half, gap.ahead(line.p1)));
        most = Math.max(most, Math.abs(a - b) / gap.length());
      }
    }
    return most;
  }

  private boolean add(Opening opening) {
    Envelope place = opening.box().polygon().getEnvelopeInternal();
    place.expandBy(NEAR_WALL);
    if (place.isNull()
        || opening.box().length() < NARROWEST
        || places.query(place).stream()
            .anyMatch(other -> ((Opening) other).overlaps(opening.box()))) {
      return false;
    }
    places.insert(place, opening);
    return found.add(opening);
  }
}
