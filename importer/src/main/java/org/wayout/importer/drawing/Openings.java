package org.wayout.importer.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
  private static final double PASSABLE = 0.5;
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
    gaps.forEach(this::addUnmarkedGap);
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
    Set<Leaf> paired = new HashSet<>();
    for (Leaf leaf : leaves) {
      pairedWith(leaf, near)
          .ifPresent(
              threshold -> {
                addSwinging(leaf, threshold);
                paired.add(leaf);
              });
    }
    for (Leaf leaf : leaves) {
      if (leaf.arc.radius() > NARROWEST
          && !paired.contains(leaf)
          && !standsOpen(leaf)
          && (masonry.distance(leaf.arc.hinge(), 1) < 1 || isInLine(leaf.shut))) {
        addSwinging(leaf, alongWall(leaf.shut));
      }
      Geometry swept = Polygons.grow(leaf.arc.sector(), 0.2);
      index.near(swept, 0).stream()
          .filter(mark -> swept.covers(mark.geometry()) || isOpenLeaf(mark, leaf))
          .forEach(used::add);
    }
  }

  private void addSwinging(Leaf leaf, LineSegment threshold) {
    // A leaf that one can just pass is measured inside its frame, with nothing more to allow for.
    double lack = PASSABLE + Door.FRAME_ALLOWANCE - threshold.getLength();
    Rectangle box =
        masonry.doorway(
            lack > 0 && lack < Door.FRAME_ALLOWANCE
                ? Lines.lengthened(threshold, lack / 2)
                : threshold);
    boolean left = threshold.orientationIndex(leaf.arc.middle()) > 0;
    add(
        new Opening(
            threshold.getLength() < leaf.arc.radius() + 0.2 && isGate(leaf)
                ? Opening.Kind.GATE
                : Opening.Kind.DOOR,
            box,
            leaf.arc.bothWays() ? Door.Swing.BOTH : left ? Door.Swing.LEFT : Door.Swing.RIGHT,
            leaf.symbol));
  }

  private static boolean isOpenLeaf(Stroke mark, Leaf leaf) {
    return mark.geometry().isWithinDistance(Polygons.point(leaf.arc.hinge()), 0.25)
        && mark.segments().stream()
            .anyMatch(line -> line.getLength() > 0.5 && Lines.skew(line, leaf.shut) > 0.5);
  }

  private boolean isGate(Leaf leaf) {
    return masonry.distance(leaf.shut.p1, NEAR_WALL) >= NEAR_WALL
        && leaf.arc.rests().stream()
            .map(tip -> new LineSegment(leaf.arc.hinge(), tip))
            .anyMatch(open -> isDrawn(open) && masonry.distance(open.midPoint(), 0.2) < 0.2);
  }

  /**
   * Whether a leaf is drawn against the face of a wall, where it would lie in it if it were shut.
   */
  private boolean standsOpen(Leaf leaf) {
    double off = masonry.distance(leaf.shut.midPoint(), 0.2);
    return isDrawn(leaf.shut)
        && off > 0.02
        && off < 0.2
        && leaf.arc.rests().stream()
                .filter(tip -> isDrawn(new LineSegment(leaf.arc.hinge(), tip)))
                .count()
            == 1;
  }

  /** Whether a line of no known role carries on from a shut leaf's tip. */
  private boolean isInLine(LineSegment shut) {
    return others.near(Polygons.point(shut.p1), 0.2).stream()
        .flatMap(other -> other.segments().stream())
        .anyMatch(
            line ->
                line.distance(shut.p1) < 0.2
                    && Lines.skew(line, shut) < 0.1
                    && Math.max(shut.distance(line.p0), shut.distance(line.p1)) > 0.4);
  }

  /** An arc is often drawn a little past the wall. */
  private LineSegment alongWall(LineSegment shut) {
    double turn = masonry.turnToWall(shut);
    Rectangle turned = new Rectangle(shut.p0, shut.angle() + turn, 0, 0);
    return Math.abs(turn) < 0.005 ? shut : new LineSegment(shut.p0, turned.at(shut.getLength(), 0));
  }

  private boolean isDrawn(LineSegment radius) {
    return index.near(Lines.line(radius), 0.06).stream()
        .flatMap(mark -> mark.segments().stream())
        .anyMatch(
            line ->
                Lines.skew(line, radius) < 0.1
                    && line.distance(radius.midPoint()) < 0.06
                    && Math.abs(line.getLength() / radius.getLength() - 1) < 0.2);
  }

  /** Low where the tip meets a jamb, and high where the leaf is drawn. */
  private double openness(SwingArc arc, Coordinate tip) {
    LineSegment radius = new LineSegment(arc.hinge(), tip);

    double beyond = masonry.distance(radius.pointAlong(1 + 0.05 / radius.getLength()), 1);
    double behind = masonry.distance(radius.pointAlong(-0.2 / radius.getLength()), 0.2);
    boolean drawn = isDrawn(radius);
    boolean spansGap = beyond < 0.2 && masonry.distance(radius.midPoint(), 0.25) >= 0.25;
    return Math.min(beyond, !drawn && isInLine(radius) ? 0.3 : 1)
        + behind / 2
        + (drawn ? 0.55 : 0)
        - (spansGap ? 0.5 : 0);
  }

  /** The line from hinge to hinge, if another leaf shuts against this one. */
  private Optional<LineSegment> pairedWith(Leaf leaf, PlanIndex<Leaf> leaves) {
    for (Leaf other : leaves.near(leaf.arc.sector(), 0.25)) {
      LineSegment span = new LineSegment(leaf.arc.hinge(), other.arc.hinge());
      if (Math.abs(span.getLength() - leaf.arc.radius() - other.arc.radius())
          < 0.07 * span.getLength()) {
        double slack = Math.max(0.1, 0.08 * span.getLength());
        Coordinate meeting = span.pointAlong(leaf.arc.radius() / span.getLength());
        if (leaf.arc.rests().stream().anyMatch(tip -> tip.distance(meeting) < slack)
            && other.arc.rests().stream().anyMatch(tip -> tip.distance(meeting) < slack)
            && (!masonry.covers(meeting)
                || masonry.covers(leaf.shut.midPoint())
                || !isDrawn(new LineSegment(leaf.arc.hinge(), meeting)))) {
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
                  hasPanes(box) ? Opening.Kind.WINDOW : Opening.Kind.DOOR,
                  masonry.doorway(line),
                  Door.Swing.UNKNOWN,
                  mark.symbol()));
          used.add(mark);
        }
      }
    }
  }

  /** Where doors swing, three lines from jamb to jamb are a window, even on the doors' layer. */
  private boolean hasPanes(Rectangle box) {
    Rectangle wall = box.resized(box.length(), 0.6);
    return found.stream().anyMatch(Opening::swings)
        && index.near(wall.polygon(), 0).stream().filter(mark -> reach(mark, wall) > 0.85).count()
            > 2;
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
    boolean door =
        sliding || (within.stream().anyMatch(mark -> mark.role() == Role.DOORS) && !hasPanes(box));
    if (add(
        new Opening(
            door ? Opening.Kind.DOOR : Opening.Kind.WINDOW,
            box,
            sliding ? Door.Swing.SLIDING : Door.Swing.UNKNOWN,
            within.get(0).symbol()))) {
      used.addAll(within);
    }
  }

  /** Judges a gap by the lines of no known role that are drawn in it. */
  private void addUnmarkedGap(Gap gap) {
    Rectangle box = gap.box();
    List<Stroke> within = others.near(box.polygon(), 0.1);
    within.removeIf(
        other -> other.geometry().getEnvelopeInternal().maxExtent() > box.length() + 0.5);
    long panes =
        within.stream()
            .mapToLong(other -> reach(other, box) < 0.85 ? 0 : other.area().isEmpty() ? 1 : 2)
            .sum();
    double[] parts =
        within.stream()
            .mapToDouble(other -> reach(other, box))
            .filter(share -> share > 0.2 && share < 0.85)
            .toArray();
    boolean doorway = gap.betweenEnds() && gap.inLine();
    Opening.Kind kind;
    Door.Swing swing = Door.Swing.UNKNOWN;
    if (box.length() < WIDEST_BARE && within.stream().anyMatch(other -> isLeaf(other, gap))) {
      kind = Opening.Kind.DOOR;
    } else if (panes > 1) {
      kind = Opening.Kind.WINDOW;
    } else if (doorway && panes == 0 && parts.length > 1 && DoubleStream.of(parts).sum() > 0.9) {
      kind = Opening.Kind.DOOR;
      swing = Door.Swing.SLIDING;
    } else if (doorway && (box.length() < WIDEST_BARE || panes > 0)) {
      kind = panes > 0 ? Opening.Kind.LINED : Opening.Kind.BARE;
    } else {
      return;
    }
    add(new Opening(kind, box, swing, Stroke.Symbol.NONE));
  }

  /** A line as long as a doorway, or as half of it, that stands out from one of its jambs. */
  private static boolean isLeaf(Stroke stroke, Gap gap) {
    Rectangle box = gap.box();
    for (LineSegment line : gap.betweenEnds() ? stroke.segments() : List.<LineSegment>of()) {
      double share = line.getLength() / box.length();
      boolean hinged =
          Stream.of(line.p0, line.p1)
              .anyMatch(
                  end ->
                      Math.abs(Math.abs(box.ahead(end)) - box.length() / 2) < 0.07
                          && Math.abs(box.left(end)) < box.width() / 2 + 0.03);
      if (hinged
          && line.getLength() > 0.55
          && line.getLength() < 1.25
          && (Math.abs(share - 0.97) < 0.08 || Math.abs(share - 0.49) < 0.04)
          && Math.abs(box.ahead(line.midPoint())) < box.length() / 2 + 0.02
          && Lines.skew(line, Lines.axis(box)) > 0.2) {
        return true;
      }
    }
    return false;
  }

  /** The largest share of a gap's length that one of a stroke's lines runs along, within it. */
  static double reach(Stroke stroke, Rectangle gap) {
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
