package org.wayout.improve.candidate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.change.Sizes;
import org.wayout.builder.change.WallPlace;
import org.wayout.builder.change.Works;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Point3;

/** Picks the places for new doors from the free stretches of wall. Lengths are metres. */
final class DoorSites {
  /** A stretch up to this long has one place, in its middle. */
  private static final double SHORT = 6;

  /** A longer one has a place this far from each end, where the widest door still fits. */
  private static final double FROM_END = 1.5;

  private static final double SPACING = 10;

  /** Nearer places are one. */
  static final double APART = 2;

  private final Floor floor;
  private final Works works;

  /** A place for a door, with its middle in the model's world, to the centimetre. */
  record DoorSite(Point3 at, String storeyId, WallPlace wall) {}

  DoorSites(Floor floor, Works works) {
    this.floor = floor;
    this.works = works;
  }

  /** Each wall between two of the regions is taken once. */
  List<DoorSite> round(List<Region> regions) {
    List<DoorSite> sites = new ArrayList<>();
    Map<Set<Region>, List<Point3>> taken = new HashMap<>();
    for (DoorSite site : regions.parallelStream().flatMap(this::round).toList()) {
      WallPlace wall = site.wall();
      List<Point3> near =
          taken.computeIfAbsent(
              wall.beyond() == null ? Set.of(wall.inner()) : Set.of(wall.inner(), wall.beyond()),
              key -> new ArrayList<>());
      if (near.stream().allMatch(other -> other.distance(wall.centre()) >= APART)) {
        near.add(wall.centre());
        sites.add(site);
      }
    }
    return sites;
  }

  Optional<DoorSite> at(Point3 world, String storeyId) {
    return works
        .wallAt(world, storeyId)
        .filter(wall -> wall.widestDoor() >= Sizes.DOORS.get(0))
        .map(wall -> new DoorSite(world, storeyId, wall));
  }

  private Stream<DoorSite> round(Region region) {
    return works.walls().stretches(region).stream()
        .flatMap(
            stretch ->
                offsets(stretch)
                    .map(offset -> inWindow(stretch, offset))
                    .mapToObj(
                        offset ->
                            world(Planar.move(stretch.centre().plan(), stretch.along(), offset))))
        .flatMap(at -> at(at, floor.storeyOf(region)).stream());
  }

  private static DoubleStream offsets(WallPlace stretch) {
    double length = stretch.back() + stretch.ahead();
    if (length <= SHORT) {
      return DoubleStream.of(length / 2 - stretch.back());
    }
    double span = length - 2 * FROM_END;
    int gaps = (int) Math.ceil(span / SPACING);
    return IntStream.rangeClosed(0, gaps)
        .mapToDouble(i -> FROM_END - stretch.back() + span * i / gaps);
  }

  /** A window nearby has its lintel already, so the door goes there. */
  private double inWindow(WallPlace stretch, double offset) {
    Coordinate centre = stretch.centre().plan();
    Geometry at = Planar.point(Planar.move(centre, stretch.along(), offset));
    return floor.fabric().at(stretch.inner().z()).windows().stream()
        .filter(
            window ->
                window.getEnvelopeInternal().distance(at.getEnvelopeInternal()) < FROM_END / 2)
        .map(
            window ->
                new Vector2D(centre, window.getCentroid().getCoordinate()).dot(stretch.along()))
        .filter(middle -> Math.abs(middle - offset) < FROM_END)
        .filter(middle -> Math.min(middle + stretch.back(), stretch.ahead() - middle) >= FROM_END)
        .min(Comparator.comparingDouble(middle -> Math.abs(middle - offset)))
        .orElse(offset);
  }

  private Point3 world(Coordinate local) {
    Point3 world = floor.building().frame().toWorld(Point3.of(local, 0));
    return new Point3(Math.round(world.x() * 100) / 100.0, Math.round(world.y() * 100) / 100.0, 0);
  }
}
