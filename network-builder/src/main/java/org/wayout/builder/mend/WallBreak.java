package org.wayout.builder.mend;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;

/**
 * A break in a wall, where a door was not drawn or not read.
 *
 * @param span from jamb to jamb, along the middle of the wall
 * @param depth the wall's thickness
 */
record WallBreak(LineSegment span, double depth) {
  /** How far beside the wall's line a point may lie, in metres. */
  private static final double ASIDE = 0.3;

  /** The narrowest gap at a point that has the end of a wall on at least one side. */
  static Optional<WallBreak> at(NearbyWalls masonry, Coordinate at, double widest) {
    if (masonry.isSolid(at)) {
      return Optional.empty();
    }
    Map<Long, Vector2D> ways = new TreeMap<>();
    masonry
        .faces(at, widest)
        .forEach(
            face ->
                ways.putIfAbsent(
                    Math.floorMod(Math.round(Math.toDegrees(face.angle())), 180L),
                    Planar.heading(face.angle())));
    for (int step = 0; step * NearbyWalls.STEP <= ASIDE; step++) {
      double aside = step * NearbyWalls.STEP;
      Optional<WallBreak> gap =
          ways.values().stream()
              .flatMap(
                  way ->
                      Stream.of(aside, -aside)
                          .flatMap(
                              by ->
                                  along(
                                      masonry,
                                      Planar.move(at, way.rotateByQuarterCircle(1), by),
                                      way,
                                      widest)
                                      .stream()))
              .filter(one -> !one.yieldsToWallAt(masonry, at))
              .min(Comparator.comparingDouble(one -> one.span.getLength()));
      if (gap.isPresent()) {
        return gap;
      }
    }
    return Optional.empty();
  }

  /** A point just beside a wall means that wall, and no gap that merely starts near it. */
  private boolean yieldsToWallAt(NearbyWalls masonry, Coordinate at) {
    return masonry.faces(at, Math.min(ASIDE, span.midPoint().distance(at))).stream()
        .filter(face -> face.getLength() > depth + ASIDE)
        .anyMatch(face -> face.projectionFactor(at) > 0 && face.projectionFactor(at) < 1);
  }

  private static Optional<WallBreak> along(
      NearbyWalls masonry, Coordinate at, Vector2D way, double widest) {
    double back = masonry.ahead(at, way.negate(), widest).orElse(widest);
    double on = masonry.ahead(at, way, widest).orElse(widest);
    if (back + on >= widest || back + on < Door.LEAST_WIDTH || back == 0 || on == 0) {
      return Optional.empty();
    }
    Vector2D normal = way.rotateByQuarterCircle(1);
    return Stream.of(-back, on)
        .flatMap(
            metres ->
                jamb(masonry, Planar.move(at, way, metres), way.multiply(Math.signum(metres)))
                    .stream())
        .min(Comparator.comparingDouble(LineSegment::getLength))
        .map(
            jamb -> {
              Coordinate axis =
                  Planar.move(at, normal, new Vector2D(at, jamb.midPoint()).dot(normal));
              return new WallBreak(
                  new LineSegment(Planar.move(axis, way, -back), Planar.move(axis, way, on)),
                  jamb.getLength());
            })
        .filter(
            gap ->
                Stream.of(normal, normal.negate())
                    .allMatch(
                        side ->
                            masonry
                                .ahead(gap.span.midPoint(), side, gap.depth / 2 + 0.4)
                                .isEmpty()));
  }

  /** The end of a wall that runs on in a direction. A corner met aslant thickens, and is none. */
  private static Optional<LineSegment> jamb(NearbyWalls masonry, Coordinate end, Vector2D onward) {
    Vector2D normal = onward.rotateByQuarterCircle(1);
    return masonry
        .across(Planar.move(end, onward, 0.015), normal, 0)
        .filter(
            near ->
                masonry
                    .across(Planar.move(end, onward, 0.05), normal, 0)
                    .filter(far -> Math.abs(far.getLength() - near.getLength()) < 0.03)
                    .isPresent());
  }
}
