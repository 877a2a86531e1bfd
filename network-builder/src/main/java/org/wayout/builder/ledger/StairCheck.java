package org.wayout.builder.ledger;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Storey;
import org.wayout.importer.model.Use;

/** Every stair leads from one floor to another, and every stair room holds a stair. */
final class StairCheck implements Check {
  /** In metres. Floors that are closer are joined by their open edges. */
  private static final double LEAST_RISE = 0.6;

  private final Evidence reading;
  private final Floor floor;
  private final Index<Flight> flights;
  private final Map<String, List<Portal>> ways;

  StairCheck(Evidence reading) {
    this.reading = reading;
    floor = reading.floor();
    flights =
        new Index<>(
            floor.building().stairs().stream().flatMap(stair -> stair.flights().stream()).toList(),
            Flight::outline);
    ways = floor.builtPortals().stream().collect(Collectors.groupingBy(Portal::id));
  }

  @Override
  public void storey(Storey storey, Account account) {
    for (Stair stair : floor.building().stairs()) {
      if (!stair.flights().isEmpty()
          && floor.storeyAt(stair.flights().get(0).foot().z()).equals(storey)) {
        stair(stair, account);
      }
    }
    for (Escape escape : reading.rooms(storey)) {
      if (lacksItsStair(escape.room())) {
        account.count(Account.IN_DOUBT);
        account.doubt(
            Sign.STAIR_MISSING,
            reading.about(
                escape.room().id(),
                "is named for a stair, but none was found in it",
                Evidence.middle(escape.room().space()),
                reading.people(storey)));
      }
    }
  }

  private void stair(Stair stair, Account account) {
    Point3 foot = stair.flights().get(0).foot();
    Point3 head = stair.flights().get(stair.flights().size() - 1).head();
    Optional<Point3> end = looseEnd(stair);
    if (floor.isClosed(stair.id())) {
      account.count("closed by the scenario");
    } else if (end.isEmpty()) {
      account.count("joined at both ends");
    } else if (leavesGroundPlan()) {
      account.count("leading off the drawing");
    } else if (head.z() - foot.z() < LEAST_RISE) {
      account.count("of a few steps");
    } else if (floor.clearWidth(stair) < Door.LEAST_WIDTH) {
      account.count("too narrow to use");
    } else if (floor.surroundings().isOutdoor(foot)
        && floor.surroundings().isOutdoor(head)
        && !isAtDoor(head)
        && !isAtDoor(foot)) {
      account.count("in the open");
    } else {
      account.count(Account.IN_DOUBT);
      account.doubt(
          Sign.STAIR_NOT_JOINED,
          reading.about(
              stair.id(),
              "ends where no floor or door was found, so a floor or a way out may be missing",
              end.get(),
              Math.max(
                  reading.people(floor.storeyAt(head.z())),
                  reading.people(floor.storeyAt(foot.z())))));
    }
  }

  /** On a plan of one floor whose doors lead out, nobody needs the stairs. */
  private boolean leavesGroundPlan() {
    return floor.building().singleFloorPlan()
        && floor.exits().stream().anyMatch(way -> way.flight() == null);
  }

  /** A flight that joins nothing, or a landing with no way on. */
  private Optional<Point3> looseEnd(Stair stair) {
    List<Portal> own = ways.getOrDefault(stair.id(), List.of());
    if (own.stream().anyMatch(way -> way.to() == null && !way.from().outdoor())) {
      return Optional.empty();
    }
    return stair.flights().stream()
        .filter(flight -> flight.head().z() - flight.foot().z() >= LEAST_RISE)
        .filter(flight -> own.stream().noneMatch(way -> flight.equals(way.flight())))
        .map(Flight::head)
        .findFirst()
        .or(
            () ->
                floor.regionsOf(stair.id()).stream()
                    .filter(landing -> isDeadEnd(landing))
                    .map(Region::middle)
                    .findFirst());
  }

  private boolean isDeadEnd(Region landing) {
    List<Portal> on = reading.waysOut(landing);
    return on.size() == 1
        && on.get(0).flight() != null
        && floor.doorways().stream().noneMatch(doorway -> doorway.sides().contains(landing));
  }

  private boolean isAtDoor(Point3 end) {
    return floor.doorways().stream()
        .anyMatch(
            doorway ->
                doorway.role() != Doorway.Role.EXIT
                    && doorway.indoors().size() == 1
                    && doorway.door().centre().distance(end) < 3);
  }

  private boolean lacksItsStair(Room room) {
    Space space = room.space();
    return room.use() == Use.STAIR
        && space.outline().getArea() >= 4
        && floor.building().storeys().size() > 1
        && !floor.isClosed(room.id())
        && floor.regionsOf(room.id()).stream()
            .flatMap(region -> reading.waysOut(region).stream())
            .noneMatch(way -> way.kind() == Portal.Kind.STAIR || way.kind() == Portal.Kind.RAMP)
        && flights.near(space.outline(), 3).stream()
            .noneMatch(
                flight ->
                    flight.foot().z() < space.floorZ() + 2
                        && flight.head().z() > space.floorZ() - 2
                        && flight.outline().isWithinDistance(space.outline(), 3));
  }
}
