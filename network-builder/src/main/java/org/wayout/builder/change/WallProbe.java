package org.wayout.builder.change;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.fabric.ByHeight;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.fabric.Section;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Obstacle;

/**
 * Finds where walls have room for a door: flush on both faces, with free floor or open air before
 * each, and clear of columns, doors and stairs. Lengths are metres. Thread-safe.
 */
public final class WallProbe {
  private static final double THICKEST = 1;
  private static final double STEP = 0.05;

  /** Far enough from a face to be off it, and near enough to meet a pilaster. */
  private static final double OFF_FACE = 0.08;

  private static final double FLOOR_BEFORE = 0.9;
  private static final double AIR_BEFORE = 1.3;
  private static final double HIGHEST_SILL = 0.2;

  /** With the margin, a pier that keeps two doors from being leaves of one doorway. */
  private static final double PIER = 0.3;

  /** No door needs more to either side of its middle. */
  private static final double FARTHEST = 3;

  private final Floor floor;
  private final Index<Region> regions;
  private final Index<Door> doors;
  private final Index<Flight> flights;
  private final ByHeight<Index<Geometry>> columns = ByHeight.decimetres(this::columns);
  private final Map<Double, IndexedPointInAreaLocator> shells = new ConcurrentHashMap<>();

  public WallProbe(Floor floor) {
    this.floor = floor;
    regions =
        new Index<>(
            floor.regions().stream().filter(region -> !region.outdoor()).toList(), Region::area);
    doors = new Index<>(floor.doorways().stream().map(Doorway::door).toList(), Section::doorway);
    flights =
        new Index<>(
            floor.building().stairs().stream().flatMap(stair -> stair.flights().stream()).toList(),
            Flight::outline);
  }

  /** The wall at a point of a storey. */
  public Optional<WallPlace> at(Coordinate point, String storeyId) {
    Region inner = null;
    LineSegment nearest = null;
    double least = THICKEST;
    for (Region region : regions.near(Planar.point(point), THICKEST)) {
      if (floor.storeyOf(region).equals(storeyId)) {
        for (LineSegment edge : Planar.edges(region.area())) {
          if (edge.getLength() >= Door.LEAST_WIDTH && edge.distance(point) < least - 0.02) {
            least = edge.distance(point);
            nearest = edge;
            inner = region;
          }
        }
      }
    }
    return inner == null || nearest == null
        ? Optional.empty()
        : measure(
            inner, nearest.closestPoint(point), Planar.heading(nearest.angle()), FARTHEST, "");
  }

  /** Each free stretch of the walls round a region, from its start. */
  public List<WallPlace> stretches(Region region) {
    List<WallPlace> found = new ArrayList<>();
    for (LineSegment edge : Planar.edges(region.area())) {
      Vector2D along = Planar.heading(edge.angle());
      double length = edge.getLength();
      double next = Door.LEAST_WIDTH;
      while (next < length - Door.LEAST_WIDTH + STEP) {
        Optional<WallPlace> place =
            measure(region, Planar.move(edge.p0, along, next), along, length, "");
        place.ifPresent(found::add);
        next += place.map(WallPlace::ahead).orElse(0.0) + Door.LEAST_WIDTH;
      }
    }
    return found;
  }

  /** How far a door's jamb can be moved, in its direction or with a sign of -1 against it. */
  double besides(Doorway doorway, int sign) {
    if (doorway.indoors().isEmpty()) {
      return 0;
    }
    Door door = doorway.door();
    Region inner = doorway.indoors().get(0);
    Region other = doorway.indoors().size() > 1 ? doorway.indoors().get(1) : null;
    int turn = inner == doorway.left() ? 1 : -1;
    Vector2D along = Planar.heading(door.directionRadians()).multiply(turn);
    Vector2D in = along.rotateByQuarterCircle(1);
    double start = 3 * STEP;
    Coordinate wall =
        Planar.move(door.centre().plan(), along, sign * turn * (door.width() / 2 + start));
    for (double depth = 0; depth < THICKEST; depth += 0.01) {
      Coordinate face = Planar.move(wall, in, depth);
      if (inner.covers(face)) {
        return measure(inner, face, along, FARTHEST, door.id())
            .filter(place -> place.beyond() == other)
            .map(place -> start + (sign == turn ? place.ahead() : place.back()) - WallPlace.MARGIN)
            .orElse(0.0);
      }
    }
    return 0;
  }

  /** Whether a point lies outside all that the outer walls enclose, courtyards included. */
  private boolean isOpenAir(Coordinate point, double z) {
    Geometry shell = floor.surroundings().shell(z);
    return !shell.isEmpty()
        && shells.computeIfAbsent(z, key -> new IndexedPointInAreaLocator(shell)).locate(point)
            == Location.EXTERIOR;
  }

  private Optional<WallPlace> measure(
      Region inner, Coordinate face, Vector2D along, double within, String ownDoor) {
    return across(inner, face, along)
        .flatMap(
            place -> {
              List<double[]> taken = taken(place, within, ownDoor);
              return isFree(place, 0, taken)
                  ? Optional.of(
                      place.free(reach(place, -1, within, taken), reach(place, 1, within, taken)))
                  : Optional.empty();
            });
  }

  private Optional<WallPlace> across(Region inner, Coordinate face, Vector2D along) {
    List<Region> near =
        regions.near(Planar.point(face), THICKEST).stream()
            .filter(region -> Math.abs(region.z() - inner.z()) <= HIGHEST_SILL)
            .toList();
    Vector2D out = along.rotateByQuarterCircle(-1);
    for (double depth = 0.02; depth <= THICKEST; depth += 0.02) {
      Coordinate point = Planar.move(face, out, depth);
      for (Region region : near) {
        if (region.covers(point)) {
          return region.owner().equals(inner.owner())
              ? Optional.empty()
              : Optional.of(new WallPlace(face, along, depth, inner, region, 0, 0));
        }
      }
      if (isOpenAir(point, inner.z())) {
        return Optional.of(new WallPlace(face, along, depth, inner, null, 0, 0));
      }
    }
    return Optional.empty();
  }

  private double reach(WallPlace place, int sign, double within, List<double[]> taken) {
    int steps = 0;
    while (steps * STEP < within && isFree(place, sign * (steps + 1) * STEP, taken)) {
      steps++;
    }
    return steps * STEP;
  }

  private boolean isFree(WallPlace place, double along, List<double[]> taken) {
    for (double[] span : taken) {
      if (span[0] <= along && along <= span[1]) {
        return false;
      }
    }
    Region beyond = place.beyond();
    double z = place.inner().z();
    for (int third = 0; third < 3; third++) {
      double floorOff = Math.max(OFF_FACE, FLOOR_BEFORE * third / 2);
      double off = beyond == null ? Math.max(OFF_FACE, AIR_BEFORE * third / 2) : floorOff;
      Coordinate far = place.point(along, place.depth() + off);
      if (!place.inner().covers(place.point(along, -floorOff))
          || !(beyond == null ? isOpenAir(far, z) : beyond.covers(far))) {
        return false;
      }
    }
    Fabric.Cut cut = floor.fabric().at(z);
    return !cut.hasWalls()
        || !cut.enclosure()
            .get()
            .clear(place.point(along, -OFF_FACE), place.point(along, place.depth() + OFF_FACE));
  }

  /** The spans along a wall that doors, columns and the stairs outside it take. */
  private List<double[]> taken(WallPlace place, double within, String ownDoor) {
    double z = place.inner().z();
    double depth = place.depth();
    Geometry wall = strip(place, within, -OFF_FACE, depth + OFF_FACE);
    List<double[]> taken = new ArrayList<>();
    for (Door door : doors.near(wall, 0)) {
      if (!door.id().equals(ownDoor) && Math.abs(door.centre().z() - z) < 1) {
        span(place, Section.doorway(door), wall, PIER).ifPresent(taken::add);
      }
    }
    for (Geometry column : columns.at(z).near(wall, 0)) {
      span(place, column, wall, STEP / 2).ifPresent(taken::add);
    }
    if (place.beyond() == null) {
      Geometry apron = strip(place, within, depth, depth + AIR_BEFORE);
      for (Flight flight : flights.near(apron, 0)) {
        double foot = flight.foot().z() - z;
        double head = flight.head().z() - z;
        // Entrance steps and flights overhead are in nobody's way.
        if (foot < 1 && head > -1 && (head > HIGHEST_SILL || foot < -1)) {
          span(place, flight.outline(), apron, 0).ifPresent(taken::add);
        }
      }
    }
    return taken;
  }

  private static Geometry strip(WallPlace place, double within, double from, double to) {
    return Planar.rectangle(place.point(0, (from + to) / 2), place.along(), 2 * within, to - from);
  }

  private static Optional<double[]> span(
      WallPlace place, Geometry thing, Geometry strip, double margin) {
    if (!strip.intersects(thing)) {
      return Optional.empty();
    }
    DoubleSummaryStatistics along =
        Stream.of(thing.getCoordinates())
            .mapToDouble(corner -> new Vector2D(place.face(), corner).dot(place.along()))
            .summaryStatistics();
    return Optional.of(new double[] {along.getMin() - margin, along.getMax() + margin});
  }

  private Index<Geometry> columns(double z) {
    return new Index<>(
        floor.building().obstacles().stream()
            .filter(obstacle -> obstacle.kind() == Obstacle.Kind.COLUMN)
            .map(Obstacle::shape)
            .filter(shape -> shape.bottom() < z + 1 && shape.top() > z + 1)
            .<Geometry>flatMap(shape -> Planar.polygons(shape.section(z + 1)).stream())
            .toList(),
        column -> column);
  }
}
