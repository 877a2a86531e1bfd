package org.wayout.importer.drawing.walls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Storey;
import org.wayout.importer.options.Role;

/** Finds a storey's doors and windows: from swing arcs, from lines across gaps, from bare gaps. */
public final class Openings {
  static final double NARROWEST = 0.4;

  private static final double WIDEST_BARE = 2.6;
  static final double NEAR_WALL = 0.3;

  private final Masonry masonry;
  private final List<Stroke> marks;
  private final PlanIndex<Stroke> index;
  private final PlanIndex<Stroke> others;
  private final Set<Stroke> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Opening> found = new ArrayList<>();
  private final Quadtree places = new Quadtree();

  public Openings(Sheet sheet, Masonry masonry) {
    this.masonry = masonry;
    marks = sheet.of(Role.DOORS, Role.OPENINGS);
    index = new PlanIndex<>(marks, stroke -> stroke.geometry().getEnvelopeInternal());
    others =
        new PlanIndex<>(sheet.of(Role.OTHER), stroke -> stroke.geometry().getEnvelopeInternal());
    marks.stream().filter(mark -> mark.symbol().stated()).forEach(this::addStated);
    SwingDoors swinging = new SwingDoors(masonry, marks, index, others);
    swinging.all().forEach(this::add);
    used.addAll(swinging.strokes());
    addLines(true);
    List<Gap> gaps = Gap.in(masonry);
    gaps.forEach(this::addMarkedGap);
    addLines(false);
    gaps.stream().map(this::besideDoor).forEach(this::addUnmarkedGap);
  }

  public List<Opening> all() {
    return found;
  }

  public void reportUnread(Storey storey, Issues issues) {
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

  /** How many lines run from jamb to jamb. An outline has two. */
  private static long linesAcross(List<Stroke> marks, Rectangle box) {
    return marks.stream()
        .mapToLong(mark -> reach(mark, box) < 0.85 ? 0 : mark.area().isEmpty() ? 1 : 2)
        .sum();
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
    long full = linesAcross(within, box);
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

  /** What a door leaves of a gap, where a second leaf or a side light is not understood. */
  private Gap besideDoor(Gap gap) {
    Rectangle box = gap.box();
    for (Object found : places.query(box.polygon().getEnvelopeInternal())) {
      Opening door = (Opening) found;
      double rest = box.length() - door.box().length();
      double middle = box.ahead(door.box().centre());
      if (gap.betweenEnds()
          && door.swings()
          && door.box().parallel(box)
          && door.overlaps(box)
          && rest > 0.5
          && rest < 1.3
          && Math.abs(middle) > rest / 2 - 0.15) {
        Coordinate centre = box.at(-Math.signum(middle) * door.box().length() / 2, 0);
        return new Gap(new Rectangle(centre, box.angle(), rest, box.width()), true, gap.inLine());
      }
    }
    return gap;
  }

  /** Judges a gap by the lines of no known role that are drawn in it. */
  private void addUnmarkedGap(Gap gap) {
    Rectangle box = gap.box();
    List<Stroke> within = others.near(box.polygon(), 0.1);
    within.removeIf(
        other -> other.geometry().getEnvelopeInternal().maxExtent() > box.length() + 0.5);
    long panes = linesAcross(within, box);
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
