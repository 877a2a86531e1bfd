package org.wayout.builder.ledger;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.geometry.Probe;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Storey;
import org.wayout.importer.model.Use;

/** Every room has a way out, or a reason for having none, and the spaces fit the walls. */
final class RoomCheck implements Check {
  /** In square metres. Unmarked floor that is smaller adds few people however it is used. */
  private static final double LEAST_STOREY = 40;

  /** In square metres. A smaller enclosure with no way in is a shaft or a cupboard. */
  private static final double LEAST_ENCLOSURE = 6;

  private final Evidence reading;
  private final Floor floor;

  /** The people a square metre in the rooms that spaces mark; 0 if there are none. */
  private final double density;

  private final boolean countsAreStated;

  RoomCheck(Evidence reading) {
    this.reading = reading;
    floor = reading.floor();
    List<Room> marked =
        floor.rooms().stream().filter(room -> !room.derived() && isIndoorFloor(room)).toList();
    List<Room> stated =
        marked.stream().filter(room -> room.load().source() == OccupantLoad.Source.MODEL).toList();
    density = people(marked) / Math.max(1, area(marked));
    countsAreStated = 2 * people(stated) > people(marked);
  }

  @Override
  public void storey(Storey storey, Account account) {
    List<Escape> rooms = reading.rooms(storey);
    boolean wallsAlone =
        reading.doors(storey).isEmpty()
            && rooms.stream().allMatch(escape -> escape.room().derived() && !escape.reachesExit());
    for (Escape escape : rooms) {
      if (escape.room().sealed() && escape.room().space().outline().getArea() >= LEAST_ENCLOSURE) {
        notEntered(escape.room().space(), account);
        continue;
      }
      Optional<String> heading = heading(escape);
      account.count(heading.orElse(Account.IN_DOUBT));
      if (heading.isEmpty()) {
        cutOff(escape, wallsAlone ? storey : null, account);
      }
    }
    List<Room> indoors = rooms.stream().map(Escape::room).filter(this::isIndoorFloor).toList();
    if (!wallsAlone) {
      unmarked(storey, indoors, account);
    }
    fit(indoors, account);
  }

  private Optional<String> heading(Escape escape) {
    Room room = escape.room();
    List<Region> regions = floor.regionsOf(room.id());
    int people = room.load().people();
    if (escape.reachesExit() && escape.trapped() == 0) {
      return Optional.of("with a way out");
    } else if (people == 0
        && (!room.use().isPassable() || room.use() == Use.ROOF || room.use() == Use.OUTDOOR)) {
      return Optional.of("that nobody stays in");
    } else if (people == 0 && room.load().source() != OccupantLoad.Source.ESTIMATE) {
      return Optional.of("stated to be empty");
    } else if (floor.isClosed(room.id())
        || (!regions.isEmpty() && escape.people().keySet().stream().allMatch(reading::reaches))
        || (room.use() == Use.STAIR && regions.stream().anyMatch(reading::reaches))) {
      return Optional.of("cut off by the scenario");
    } else if (people == 0
        && !room.space().outline().isEmpty()
        && room.space().outline().getArea() < 1) {
      return Optional.of("too small to stay in");
    }
    return Optional.empty();
  }

  private void notEntered(Space space, Account account) {
    account.count(Account.IN_DOUBT);
    account.doubt(
        Sign.ENCLOSURE_NOT_ENTERED,
        reading.about(
            space.id(),
            String.format(
                Locale.ROOT,
                "encloses %.0f m² with no name and no door. Nobody is counted there, though it may"
                    + " be a room whose door was missed",
                space.outline().getArea()),
            Evidence.middle(space),
            Math.max(OccupantLoad.seats(space), Evidence.peopleOn(space.outline()))));
  }

  private void cutOff(Escape escape, @Nullable Storey wallsAlone, Account account) {
    Room room = escape.room();
    Point3 middle =
        escape.people().keySet().stream()
            .filter(region -> !reading.reaches(region))
            .findFirst()
            .map(Region::middle)
            .orElse(Evidence.middle(room.space()));
    if (wallsAlone != null) {
      account.doubt(
          Sign.STOREY_NOT_READ,
          reading.about(
              room.id(),
              "was found from walls alone: \""
                  + wallsAlone.name()
                  + "\" has no door or space, and no stair that leads out. Its people count as"
                  + " trapped",
              middle,
              escape.trapped()));
    } else {
      account.doubt(
          Sign.ROOMS_CUT_OFF,
          reading.about(
              room.id(),
              (escape.reachesExit() ? "has a part with" : "has")
                  + " no way out, so a door or stair may be missing or misread",
              middle,
              escape.trapped()));
    }
  }

  /** Unmarked floor is peopled as offices are. The marked storeys tell whether that will do. */
  private void unmarked(Storey storey, List<Room> rooms, Account account) {
    double area = area(rooms);
    if (area < LEAST_STOREY
        || !rooms.stream().allMatch(Room::derived)
        || rooms.stream().anyMatch(room -> room.load().source() != OccupantLoad.Source.ESTIMATE)) {
      return;
    }
    int expected = (int) Math.ceil(density * area);
    int found = people(rooms);
    if (countsAreStated || (expected > 1.5 * found && expected > found + 10)) {
      account.doubt(
          Sign.SPACES_MISSING,
          reading.about(
              storey.id(),
              "has no spaces, though other storeys do. It is given "
                  + found
                  + " people by its area, and would have "
                  + expected
                  + " if it were used like them",
              Evidence.middle(reading.rooms(storey)),
              Math.max(expected, found)));
    }
  }

  /** A space that has slipped lies across walls, and its floor falls into parts. */
  private void fit(List<Room> rooms, Account account) {
    List<Room> marked =
        rooms.stream().filter(room -> !room.derived() && room.use() != Use.STAIR).toList();
    List<Room> astride = marked.stream().filter(this::liesAcrossWalls).toList();
    if (3 * astride.size() >= marked.size()) {
      for (Room room : astride) {
        account.doubt(
            Sign.SPACES_OFF_WALLS,
            reading.about(
                room.id(),
                "lies across walls, so the storey's spaces may have slipped",
                Evidence.middle(room.space()),
                room.load().people()));
      }
    }
  }

  private boolean liesAcrossWalls(Room room) {
    Space space = room.space();
    double z = space.floorZ();
    return floor.regionsOf(room.id()).size() > 1
        && Probe.shareOfOutline(space.outline(), rim -> floor.surroundings().isWalled(rim, z))
            < 0.6;
  }

  private boolean isIndoorFloor(Room room) {
    return room.use().isPassable() && !reading.isOutdoor(room);
  }

  private static int people(List<Room> rooms) {
    return rooms.stream().mapToInt(room -> room.load().people()).sum();
  }

  private static double area(List<Room> rooms) {
    return rooms.stream().mapToDouble(room -> room.space().outline().getArea()).sum();
  }
}
