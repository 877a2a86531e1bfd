package org.wayout.builder.floor;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Storey;

/** Tells inside from outside, and the ground from a drop. Thread-safe. */
final class Surroundings {
  /** Gaps up to twice this wide do not let the outside in. */
  private static final double BRIDGE = 0.3;

  /** An entrance may lie half a flight below the ground floor, or a few steps above it. */
  private static final double BELOW_GROUND_FLOOR = 1.6;

  private static final double ABOVE_GROUND = 0.8;

  /** Terrain farther from a door than this is too coarse to show a drop there. */
  private static final double TERRAIN_REACH = 5;

  private final Fabric fabric;
  private final List<Space> indoorSpaces;
  private final List<Point3> terrain;
  private final List<Storey> groundStoreys;
  private final Map<Long, Lazy<Geometry>> shells = new ConcurrentHashMap<>();
  private final Map<Long, Lazy<Geometry>> fences = new ConcurrentHashMap<>();

  Surroundings(Building building, Fabric fabric, List<Space> indoorSpaces) {
    this.fabric = fabric;
    this.indoorSpaces = indoorSpaces;
    terrain = building.terrain();
    groundStoreys = GroundStoreys.of(building);
  }

  /** All that the outer walls enclose at a floor height, courtyards included. */
  Geometry shell(double z) {
    return shells
        .computeIfAbsent(
            Math.round(z * 100),
            key -> new Lazy<>(() -> enclosed(fabric.at(z).enclosing(), key / 100.0)))
        .get();
  }

  boolean isOutdoor(Point3 point) {
    return !Planar.covers(shell(point.z()), point.plan());
  }

  /** Whether one can walk away from here, past walls, parapets and railings. */
  boolean isUnfenced(Point3 point) {
    Geometry fence =
        fences
            .computeIfAbsent(
                Math.round(point.z() * 100),
                key ->
                    new Lazy<>(
                        () -> {
                          Fabric.Cut cut = fabric.at(point.z());
                          Geometry shell = shell(point.z());
                          Set<Geometry> done = Collections.newSetFromMap(new IdentityHashMap<>());
                          done.addAll(cut.enclosing());
                          List<Geometry> low =
                              cut.solids().all().stream()
                                  .filter(
                                      solid ->
                                          !done.contains(solid)
                                              && !Planar.covers(
                                                  shell, solid.getCentroid().getCoordinate()))
                                  .toList();
                          return low.isEmpty()
                              ? shell
                              : closed(Stream.concat(Stream.of(shell), low.stream()));
                        }))
            .get();
    return !Planar.covers(fence, point.plan());
  }

  /** The ground that a point outside stands on, if it does. */
  Optional<Ground> groundAt(Point3 point) {
    Optional<Point3> nearest =
        terrain.stream()
            .min(
                Comparator.<Point3>comparingDouble(at -> at.plan().distance(point.plan()))
                    .thenComparingDouble(at -> -at.z()));
    if (nearest.isPresent() && nearest.get().plan().distance(point.plan()) <= TERRAIN_REACH) {
      double above = point.z() - nearest.get().z();
      if (Math.abs(above) <= ABOVE_GROUND) {
        return Optional.of(new Ground(Math.abs(above), "the height of the terrain"));
      }
      if (above > BELOW_GROUND_FLOOR) {
        return Optional.empty();
      }
    }
    return groundStoreys.stream()
        .filter(
            storey ->
                point.z() >= storey.elevation() - BELOW_GROUND_FLOOR
                    && point.z() <= storey.elevation() + ABOVE_GROUND)
        .map(
            storey ->
                new Ground(
                    Math.abs(point.z() - storey.elevation()),
                    "the height of \"" + storey.name() + "\", which is taken as the ground floor"))
        .min(Comparator.comparingDouble(Ground::offBy));
  }

  /**
   * Why a point counts as on the ground.
   *
   * @param offBy metres above or below it
   */
  record Ground(double offBy, String evidence) {}

  private Geometry enclosed(List<Geometry> walls, double z) {
    Stream<Geometry> rooms =
        indoorSpaces.stream()
            .filter(
                space ->
                    space.floorZ() <= z + 0.6
                        && space.floorZ() + Math.max(space.height(), 2) > z + 1)
            .map(Space::outline);
    return closed(Stream.concat(walls.stream(), rooms));
  }

  private static Geometry closed(Stream<Geometry> parts) {
    return Planar.grow(
        Planar.filled(Planar.union(parts.map(part -> Planar.grow(part, BRIDGE)).toList())),
        -BRIDGE);
  }
}
