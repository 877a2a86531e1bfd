package org.wayout.importer.drawing.walls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.drawing.sheet.SwingArc;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.model.Door;

/** Finds where each leaf that is drawn with its arc shuts, alone or against another. */
final class SwingDoors {
  private static final double PASSABLE = 0.5;
  private static final double WIDEST_LEAF = 1.6;

  private final Masonry masonry;
  private final PlanIndex<Stroke> index;
  private final PlanIndex<Stroke> others;
  private final List<Opening> found = new ArrayList<>();
  private final List<Stroke> used = new ArrayList<>();

  /** A leaf in its shut place, from the hinge. */
  private record Leaf(SwingArc arc, LineSegment shut, Stroke.Symbol symbol) {}

  /** Takes the strokes of doors, their index, and an index of the strokes of no known role. */
  SwingDoors(
      Masonry masonry, List<Stroke> marks, PlanIndex<Stroke> index, PlanIndex<Stroke> others) {
    this.masonry = masonry;
    this.index = index;
    this.others = others;
    find(marks);
  }

  /** Double doors first. One may come more than once. */
  List<Opening> all() {
    return found;
  }

  /** Those that the doors are drawn with. */
  List<Stroke> strokes() {
    return used;
  }

  private void find(List<Stroke> marks) {
    List<Leaf> leaves = new ArrayList<>();
    for (Stroke mark : marks) {
      for (SwingArc arc :
          mark.symbol().stated() ? List.<SwingArc>of() : SwingArc.in(mark.geometry())) {
        if (arc.radius() > Openings.NARROWEST - 0.1 && arc.radius() < WIDEST_LEAF) {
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
                double share = leaf.arc.radius() / threshold.getLength();
                add(leaf, threshold, leaf.symbol.with(Door.LEAF_SHARE, Math.max(share, 1 - share)));
                paired.add(leaf);
              });
    }
    for (Leaf leaf : leaves) {
      if (leaf.arc.radius() > Openings.NARROWEST
          && !paired.contains(leaf)
          && !standsOpen(leaf)
          && (masonry.distance(leaf.arc.hinge(), 1) < 1 || isInLine(leaf.shut))) {
        add(leaf, alongWall(leaf.shut), leaf.symbol);
      }
      Geometry swept = Polygons.grow(leaf.arc.sector(), 0.2);
      index.near(swept, 0).stream()
          .filter(mark -> swept.covers(mark.geometry()) || isOpenLeaf(mark, leaf))
          .forEach(used::add);
    }
  }

  private void add(Leaf leaf, LineSegment threshold, Stroke.Symbol symbol) {
    // A leaf that one can just pass is measured inside its frame, with nothing more to allow for.
    double lack = PASSABLE + Door.FRAME_ALLOWANCE - threshold.getLength();
    Rectangle box =
        masonry.doorway(
            lack > 0 && lack < Door.FRAME_ALLOWANCE
                ? Lines.lengthened(threshold, lack / 2)
                : threshold);
    boolean left = threshold.orientationIndex(leaf.arc.middle()) > 0;
    found.add(
        new Opening(
            threshold.getLength() < leaf.arc.radius() + 0.2 && isGate(leaf)
                ? Opening.Kind.GATE
                : Opening.Kind.DOOR,
            box,
            leaf.arc.bothWays() ? Door.Swing.BOTH : left ? Door.Swing.LEFT : Door.Swing.RIGHT,
            symbol));
  }

  private static boolean isOpenLeaf(Stroke mark, Leaf leaf) {
    return mark.geometry().isWithinDistance(Polygons.point(leaf.arc.hinge()), 0.25)
        && mark.segments().stream()
            .anyMatch(line -> line.getLength() > 0.5 && Lines.skew(line, leaf.shut) > 0.5);
  }

  private boolean isGate(Leaf leaf) {
    return masonry.distance(leaf.shut.p1, Openings.NEAR_WALL) >= Openings.NEAR_WALL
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
}
