package org.wayout.builder.mend;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.geometry.Planar;

/** Measures the walls round a place, however they are cut into elements or merged into one. */
final class NearbyWalls {
  /** In metres, with a little to spare. */
  private static final double THICKEST = 1.35;

  /** Leaves of a wall that are up to twice this far apart are one wall. */
  private static final double CAVITY = 0.2;

  private static final double GRAIN = 0.005;
  static final double STEP = 0.01;

  private final Geometry solid;
  private final IndexedPointInAreaLocator locator;

  NearbyWalls(List<Geometry> solids, Geometry place, double within) {
    Envelope box = new Envelope(place.getEnvelopeInternal());
    box.expandBy(within);
    Geometry near =
        Planar.common(
            Planar.union(
                solids.stream().filter(one -> box.intersects(one.getEnvelopeInternal())).toList()),
            Planar.FACTORY.toGeometry(box));
    solid = Planar.union(List.of(near, Planar.grow(Planar.grow(near, CAVITY), -CAVITY)));
    locator = new IndexedPointInAreaLocator(solid);
  }

  /** The pieces that do not touch. */
  List<Polygon> pieces() {
    return Planar.polygons(solid);
  }

  boolean isSolid(Coordinate at) {
    return !solid.isEmpty() && locator.locate(at) != Location.EXTERIOR;
  }

  /** How far it is to the first solid in a direction, if that is within a distance. */
  OptionalDouble ahead(Coordinate from, Vector2D way, double within) {
    return until(true, from, way, within);
  }

  /** The line from face to face through the nearest wall that lies across a direction. */
  Optional<LineSegment> across(Coordinate at, Vector2D way, double within) {
    for (double metres = 0; metres <= within; metres += GRAIN) {
      for (int sign = -1; sign <= 1; sign += 2) {
        Coordinate inside = Planar.move(at, way, sign * metres);
        if (isSolid(inside)) {
          double back = until(false, inside, way.negate(), THICKEST).orElse(THICKEST);
          double on = until(false, inside, way, THICKEST).orElse(THICKEST);
          return back + on > THICKEST
              ? Optional.empty()
              : Optional.of(
                  new LineSegment(Planar.move(inside, way, -back), Planar.move(inside, way, on)));
        }
      }
    }
    return Optional.empty();
  }

  /** The same through the wall at or next to a point, whichever way it runs. */
  Optional<LineSegment> through(Coordinate at) {
    double least = solid.isEmpty() ? 0 : solid.distance(Planar.point(at));
    return faces(at, MendSite.REACH).stream()
        .flatMap(
            face -> {
              double margin = Math.min(0.5, 0.03 / face.getLength());
              Coordinate foot =
                  face.pointAlong(Math.max(margin, Math.min(1 - margin, face.segmentFraction(at))));
              return across(foot, Planar.heading(face.angle() + Math.PI / 2), 0.02).stream();
            })
        .filter(section -> section.distance(at) <= least + 0.15)
        .min(Comparator.comparingDouble(section -> section.distance(at) + section.getLength() / 4));
  }

  List<LineSegment> faces(Coordinate at, double within) {
    return Planar.edges(solid).stream()
        .filter(edge -> edge.getLength() >= 0.04 && edge.distance(at) <= within)
        .toList();
  }

  private OptionalDouble until(boolean wanted, Coordinate from, Vector2D way, double within) {
    for (double metres = 0; metres <= within; metres += GRAIN) {
      if (isSolid(Planar.move(from, way, metres)) == wanted) {
        return OptionalDouble.of(metres);
      }
    }
    return OptionalDouble.empty();
  }
}
