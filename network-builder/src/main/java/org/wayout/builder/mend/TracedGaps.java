package org.wayout.builder.mend;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;

/**
 * Finds the gap that was left for a door between traced walls. It goes by their ends, since walls
 * drawn with a mouse are not in line with each other. Lengths are metres.
 */
final class TracedGaps {
  /** How far the two jambs, and the mend's point, may lie off one line. */
  private static final double ASIDE = 0.3;

  /** A point this near to the face of a wall means that wall. */
  private static final double ON_WALL = 0.2;

  private final MendSite site;
  private final NearbyWalls masonry;
  private final double widest;

  TracedGaps(MendSite site, NearbyWalls masonry, double widest) {
    this.site = site;
    this.masonry = masonry;
    this.widest = widest;
  }

  /** The narrowest at the mend's point. */
  Optional<WallBreak> find() {
    Coordinate at = site.at();
    if (masonry.isSolid(at)) {
      return Optional.empty();
    }
    // Each runs towards the end that it stands for.
    List<LineSegment> ends =
        site.wallsBefore().stream()
            .flatMap(wall -> Stream.of(wall, new LineSegment(wall.p1, wall.p0)))
            .filter(wall -> wall.p1.distance(at) < widest)
            .filter(wall -> masonry.isSolid(Planar.move(wall.p1, onward(wall), -0.02)))
            .toList();
    boolean onWall = !masonry.faces(at, ON_WALL).isEmpty();
    return ends.stream()
        .filter(end -> !onWall || end.p1.distance(at) < 2 * ON_WALL)
        .flatMap(end -> span(end, ends).stream())
        .filter(span -> span.distance(at) <= ASIDE && isBetween(span, at) && isClear(span))
        .min(Comparator.comparingDouble(LineSegment::getLength))
        .map(span -> new WallBreak(span, WallMends.THICKNESS))
        .or(() -> onWall ? Optional.empty() : WallBreak.at(masonry, at, widest));
  }

  /** To the end that faces it, or to the wall that it points at, whichever comes first. */
  private Optional<LineSegment> span(LineSegment end, List<LineSegment> ends) {
    Vector2D way = onward(end);
    Coordinate free = Planar.move(end.p1, way, ON_WALL);
    Stream<Coordinate> facing =
        ends.stream()
            .filter(other -> onward(other).dot(way) < -0.8)
            .map(other -> other.p1)
            .filter(jamb -> end.projectionFactor(jamb) > 1)
            .filter(jamb -> end.distancePerpendicular(jamb) <= ASIDE);
    Stream<Coordinate> ahead =
        masonry.ahead(free, way, widest).stream().mapToObj(far -> Planar.move(free, way, far));
    return Stream.concat(facing, ahead)
        .map(far -> new LineSegment(end.p1, far))
        .min(Comparator.comparingDouble(LineSegment::getLength))
        .filter(span -> span.getLength() >= Door.LEAST_WIDTH && span.getLength() < widest);
  }

  private static boolean isBetween(LineSegment span, Coordinate at) {
    double along = span.projectionFactor(at);
    return along > 0 && along < 1;
  }

  private boolean isClear(LineSegment span) {
    Vector2D way = onward(span);
    double margin = WallMends.THICKNESS;
    return masonry
        .ahead(Planar.move(span.p0, way, margin), way, span.getLength() - 2 * margin)
        .isEmpty();
  }

  private static Vector2D onward(LineSegment line) {
    return new Vector2D(line.p0, line.p1).normalize();
  }
}
