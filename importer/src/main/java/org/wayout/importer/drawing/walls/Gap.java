package org.wayout.importer.drawing.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;

/**
 * A break in a wall, from a wall's end to whatever solid lies straight ahead of it.
 *
 * @param betweenEnds whether the wall goes on beyond it
 * @param inLine whether it lies along a wall, and not between two columns or across a corridor
 */
record Gap(Rectangle box, boolean betweenEnds, boolean inLine) {
  private static final double WIDEST = 6.5;
  private static final double THICKEST_END = 1.0;

  /** The gaps at all the ends of walls, narrowest first. */
  static List<Gap> in(Masonry masonry) {
    List<LineSegment> ends = ends(masonry.solid());
    PlanIndex<LineSegment> index = Lines.index(ends);
    List<Gap> gaps = new ArrayList<>();
    for (LineSegment end : ends) {
      Rectangle ahead =
          new Rectangle(end.midPoint(), end.angle() + Math.PI / 2, 0, end.getLength());
      double[] hits = masonry.hits(new LineSegment(ahead.at(0.01, 0), ahead.at(WIDEST, 0)));
      double length = hits.length == 0 ? WIDEST : hits[0] + 0.01;
      boolean faced = false;
      double width = end.getLength();
      for (LineSegment other :
          index.near(Polygons.line(end.midPoint(), ahead.at(length, 0)), 0.06)) {
        double distance = ahead.ahead(other.midPoint());
        if (Math.cos(other.angle() - end.angle()) < -0.95
            && distance > 0.01
            && distance < length + 0.02
            && Math.abs(ahead.left(other.midPoint()))
                < Math.max(0.05, Math.max(end.getLength(), other.getLength()) / 2)) {
          length = distance;
          faced = true;
          width = other.getLength() < end.getLength() - 0.02 ? 0 : end.getLength();
        }
      }
      // Of two ends that face each other, the thinner gives the gap.
      if (length < WIDEST && width > 0) {
        gaps.add(
            new Gap(
                new Rectangle(
                    ahead.at(length / 2, 0), ahead.angle(), length, Math.max(width, 0.05)),
                faced,
                isAlongWall(masonry, ahead, length)));
      }
    }
    gaps.sort(Comparator.comparingLong(gap -> Math.round(gap.box.length() * 1000)));
    return gaps;
  }

  private static boolean isAlongWall(Masonry masonry, Rectangle ahead, double length) {
    double depth = Math.max(0.15, 1.2 * ahead.width());
    return masonry.covers(ahead.at(-depth, 0)) != masonry.covers(ahead.at(length + depth, 0))
        ? ahead.width() < 0.25
        : masonry.covers(ahead.at(-depth, 0));
  }

  /** Short faces between two outer corners, directed with the open side on their left. */
  private static List<LineSegment> ends(Geometry solid) {
    List<LineSegment> ends = new ArrayList<>();
    for (Object ring : LinearComponentExtracter.getLines(solid.norm())) {
      List<LineSegment> sides = Lines.segments((Geometry) ring);
      for (int i = 0; i < sides.size(); i++) {
        LineSegment side = sides.get(i);
        LineSegment before = sides.get((i + sides.size() - 1) % sides.size());
        LineSegment after = sides.get((i + 1) % sides.size());
        if (side.getLength() < THICKEST_END
            && Math.sin(before.angle() - side.angle()) > 0.9
            && Math.sin(side.angle() - after.angle()) > 0.9) {
          ends.add(side);
        }
      }
    }
    return ends;
  }
}
