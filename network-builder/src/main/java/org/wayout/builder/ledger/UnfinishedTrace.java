package org.wayout.builder.ledger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.fabric.Section;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Room;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.ledger.Account.Finding;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Source;
import org.wayout.importer.model.Storey;

/** Finds the signs that a storey's tracing is not finished. Lengths are metres. */
final class UnfinishedTrace {
  /** A wall this near to a room belongs to it: an end that overshoots, or a second face. */
  private static final double NEAR = 0.7;

  /** A wider recess is taken as a court. */
  private static final double WIDEST_RECESS = 10;

  /** A shallower or narrower one is a niche in the facade. */
  private static final double LEAST_RECESS = 1;

  /** The hairline by which outlines that touch are joined. */
  private static final double SEAM = 0.03;

  private final Evidence reading;
  private final Building building;
  private final Storey storey;
  private final List<Room> rooms;
  private final Geometry floors;
  private final Geometry walls;

  UnfinishedTrace(Evidence reading, Storey storey) {
    this.reading = reading;
    this.storey = storey;
    building = reading.floor().building();
    rooms = reading.rooms(storey).stream().map(Escape::room).toList();
    floors = Planar.union(rooms.stream().map(room -> room.space().outline()).toList());
    walls =
        Planar.union(
            Section.of(building.obstacles(), building.doors(), storey.elevation()).solids());
  }

  void check(Account account) {
    if (rooms.isEmpty()) {
      blank(account);
      return;
    }
    Geometry traced = Planar.grow(Planar.union(List.of(floors, walls)), SEAM);
    openRooms(Planar.filled(traced), account);
    if (!looseWalls(account)) {
      recesses(traced, account);
    }
  }

  private void blank(Account account) {
    Geometry place =
        walls.isEmpty()
            ? building.sources().stream()
                .filter(source -> source.storeyId().equals(storey.id()))
                .map(Source::paper)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(walls)
            : walls;
    account.doubt(
        Sign.NO_ROOM_FOUND,
        new Finding(
            "\""
                + storey.name()
                + (walls.isEmpty() ? "\" is not traced yet" : "\" has walls, but no closed room")
                + ", so nobody there is counted.",
            storey.id(),
            at(place.getEnvelopeInternal().centre()),
            Evidence.peopleOn(walls.convexHull())));
  }

  /** Rooms that reach the edge of all that is traced, with no wall there. */
  private void openRooms(Geometry traced, Account account) {
    Geometry edge = Planar.less(traced, List.of(Planar.grow(traced, -3 * SEAM)));
    Geometry bare = Planar.less(edge, List.of(Planar.grow(walls, Door.LEAST_WIDTH / 2)));
    for (Room room : rooms) {
      Geometry open = Planar.common(bare, room.space().outline());
      if (!open.isEmpty() && room.use().isPassable() && !reading.isOutdoor(room)) {
        account.doubt(
            Sign.ROOM_NOT_CLOSED,
            reading.about(
                room.id(),
                "is open to blank paper, so it may go on, or a room may be missing beside it",
                at(open.getInteriorPoint().getCoordinate()),
                room.load().people()));
      }
    }
  }

  /** Returns whether there are any. */
  private boolean looseWalls(Account account) {
    List<Polygon> loose =
        Planar.polygons(Planar.less(walls, List.of(Planar.filled(Planar.grow(floors, NEAR)))));
    for (Polygon wall : loose) {
      Coordinate end =
          Stream.of(wall.getCoordinates())
              .max(Comparator.comparingDouble(corner -> floors.distance(Planar.point(corner))))
              .orElseThrow();
      doubt(
          "A wall encloses no room, so nobody is counted beside it.",
          end,
          Planar.less(wall.convexHull(), List.of(floors)),
          account);
    }
    return !loose.isEmpty();
  }

  /** Blank paper with walls on three sides or more. An exit onto it says that it is outdoors. */
  private void recesses(Geometry traced, Account account) {
    Geometry closed =
        Planar.grow(Planar.filled(Planar.grow(traced, WIDEST_RECESS / 2)), -WIDEST_RECESS / 2);
    Geometry blank = Planar.less(Planar.common(closed, traced.convexHull()), List.of(traced));
    List<Coordinate> outdoors = new ArrayList<>();
    reading.doors(storey).stream()
        .filter(doorway -> doorway.cause() == Doorway.Cause.SCENARIO)
        .forEach(doorway -> doorway.approaches().forEach(side -> outdoors.add(side.plan())));
    for (Polygon recess : Planar.polygons(Planar.widerThan(blank, LEAST_RECESS))) {
      if (outdoors.stream().noneMatch(side -> recess.isWithinDistance(Planar.point(side), SEAM))) {
        doubt(
            String.format(
                Locale.ROOT,
                "An area of %.0f m² has walls on most sides, but is no room, so nobody is counted"
                    + " there.",
                recess.getArea()),
            Planar.middle(recess),
            recess,
            account);
      }
    }
  }

  /** It names the nearest wall, so that a settled doubt covers no other. */
  private void doubt(String message, Coordinate place, Geometry area, Account account) {
    String nearestWall =
        building.obstacles().stream()
            .filter(wall -> Math.abs(wall.shape().bottom() - storey.elevation()) < NEAR)
            .filter(wall -> !wall.shape().footprint().isEmpty())
            .min(
                Comparator.comparingDouble(
                    wall -> wall.shape().footprint().distance(Planar.point(place))))
            .map(Obstacle::id)
            .orElse(storey.id());
    account.doubt(
        Sign.ROOM_NOT_CLOSED,
        new Finding(message, nearestWall, at(place), Evidence.peopleOn(area)));
  }

  private Point3 at(Coordinate place) {
    return Point3.of(place, storey.elevation());
  }
}
