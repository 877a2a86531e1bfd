package org.wayout.builder.ledger;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.fabric.Surroundings;
import org.wayout.builder.fabric.Terrain;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Storey;
import org.wayout.importer.model.Use;

/** Every door joins two floors, or there is a reason why it does not. */
final class DoorCheck implements Check {
  /** Behind a door with no floor, walls this near make a shaft or a cupboard. In metres. */
  private static final double WIDEST_SHAFT = 3.5;

  /** A door that is higher above the ground is a French window. In metres. */
  private static final double HIGHEST_ENTRANCE = 2;

  private final Evidence reading;
  private final Floor floor;
  private final Surroundings surroundings;
  private final Terrain terrain;

  DoorCheck(Evidence reading) {
    this.reading = reading;
    floor = reading.floor();
    surroundings = floor.surroundings();
    terrain = surroundings.terrain();
  }

  /** Where a door is booked; with a sign, what is wrong with it. */
  private record Verdict(@Nullable Sign sign, String text) {
    static final Verdict SHAFT = explained("to lifts and shafts");
    static final Verdict DROP = explained("to balconies or a drop");
    static final Verdict OPEN = explained("in the open");

    static Verdict explained(String heading) {
      return new Verdict(null, heading);
    }
  }

  @Override
  public void storey(Storey storey, Account account) {
    for (Doorway doorway : reading.doors(storey)) {
      Verdict verdict = judge(doorway);
      Sign sign = verdict.sign();
      account.count(sign == null ? verdict.text() : Account.IN_DOUBT);
      if (sign != null) {
        Door door = doorway.door();
        account.doubt(
            sign, reading.about(door.id(), verdict.text(), door.centre(), reading.people(storey)));
      }
    }
    if (!account.isEmpty()
        && reading.doors(storey).stream().noneMatch(d -> d.door().external() != null)) {
      account.lacks("none states IsExternal");
    }
  }

  private Verdict judge(Doorway doorway) {
    if (doorway.role() == Doorway.Role.EXIT) {
      return Verdict.explained("to the outside");
    }
    if (floor.building().isTraced() && leadsOntoPaper(doorway)) {
      return new Verdict(
          Sign.DOOR_LEADS_NOWHERE, "has no room traced behind it, so a room may be missing");
    }
    return switch (doorway.cause()) {
      case SCENARIO -> Verdict.explained("closed by the scenario");
      case SHAFT -> Verdict.SHAFT;
      case NO_FLOOR -> withoutFloor(doorway);
      case FENCED -> Verdict.DROP;
      case OFF_THE_GROUND, NO_WAY_DOWN -> offTheGround(doorway);
      case NONE ->
          doorway.role() == Doorway.Role.UNUSABLE
              ? Verdict.explained("unfit for escape")
              : doorway.indoors().isEmpty() ? withoutRoom(doorway) : betweenRooms(doorway);
    };
  }

  private boolean leadsOntoPaper(Doorway doorway) {
    return doorway.cause() != Doorway.Cause.SCENARIO
        && doorway.sides().size() < 2
        && doorway.approaches().stream()
            .anyMatch(side -> surroundings.isOutdoor(side) && !isMarkedVoid(side));
  }

  private Verdict withoutFloor(Doorway doorway) {
    Point3 beyond = doorway.beyond();
    if (surroundings.hemmedIn(beyond, WIDEST_SHAFT) > 0.9 || isMarkedVoid(beyond)) {
      return Verdict.SHAFT;
    }
    return isHigh(beyond) && isUnderSky(beyond)
        ? Verdict.DROP
        : new Verdict(
            Sign.DOOR_LEADS_NOWHERE,
            "has no floor behind it, within the outer walls. A room or a way out may be missing");
  }

  private Verdict offTheGround(Doorway doorway) {
    Point3 beyond = doorway.beyond();
    if (doorway.door().kind() != Door.Kind.DOOR || !surroundings.isUnfenced(beyond)) {
      return Verdict.DROP;
    }
    boolean high = isHigh(beyond);
    if (high
        && doorway.sides().stream()
            .anyMatch(side -> side.outdoor() && floor.room(side.owner()).isPresent())) {
      return Verdict.DROP;
    }
    if (reading.isInternal(doorway)
        && surroundings.cover().isOver(beyond)
        && surroundings.hemmedIn(beyond, 10) > 0.75) {
      return new Verdict(
          Sign.DOOR_LEADS_NOWHERE, "is marked as an inner door, but no room was found behind it");
    }
    if (!high) {
      return new Verdict(
          Sign.EXIT_MISSED,
          "opens to the outside near or below the ground, but no way on was found. It is not used");
    }
    boolean groundIsGuessed =
        !terrain.isGroundFloorNamed() && terrain.overSurface(beyond).isEmpty();
    return groundIsGuessed
            && doorway.cause() == Doorway.Cause.OFF_THE_GROUND
            && terrain.overGroundFloor(beyond.z()).orElse(Double.POSITIVE_INFINITY)
                < 2 * HIGHEST_ENTRANCE + 1
        ? new Verdict(
            Sign.EXIT_MISSED,
            "opens to the outside with no balcony or railing, a storey above what is guessed to be"
                + " the ground. It is not used")
        : Verdict.DROP;
  }

  private Verdict withoutRoom(Doorway doorway) {
    List<Point3> sides = doorway.approaches();
    if (sides.stream()
            .allMatch(side -> surroundings.isOutdoor(side) && !surroundings.cover().isOver(side))
        && (surroundings.isRoofed(sides.get(0).z())
            || sides.stream().allMatch(side -> surroundings.hemmedIn(side, 15) < 0.75))) {
      return Verdict.OPEN;
    }
    return doorway.door().kind() == Door.Kind.DOOR
        ? new Verdict(
            Sign.DOOR_LEADS_NOWHERE, "has no room on either side, so a room may have been missed")
        : Verdict.OPEN;
  }

  private Verdict betweenRooms(Doorway doorway) {
    Door door = doorway.door();
    Region left = doorway.indoors().get(0);
    Region right = doorway.indoors().get(doorway.indoors().size() - 1);
    if (door.kind() == Door.Kind.DOOR && standsFree(door) && isBypassed(left, right)) {
      return new Verdict(
          Sign.WALL_MISSING, "stands in no wall, and people are sent past it on either side");
    }
    if (!reading.isExternal(doorway)) {
      return Verdict.explained("between rooms");
    }
    boolean yard =
        doorway.approaches().stream().anyMatch(side -> !isHigh(side) && isUnderSky(side))
            && doorway.sides().stream().anyMatch(this::mayBeYard);
    return yard
        ? new Verdict(
            Sign.EXIT_MISSED,
            "is marked as external and opens under the sky, but the place beyond is taken as a"
                + " room")
        : Verdict.explained("between rooms though marked external");
  }

  private boolean mayBeYard(Region side) {
    return floor.room(side.owner()).map(room -> room.use() == Use.UNKNOWN).orElse(false)
        && surroundings.cover().share(side.area(), side.z()) < 0.3;
  }

  private boolean standsFree(Door door) {
    return Stream.of(0.0, Math.PI)
        .map(turn -> Planar.heading(door.directionRadians() + turn))
        .map(along -> Planar.move(door.centre().plan(), along, door.width() / 2 + 0.3))
        .noneMatch(jamb -> surroundings.isBuiltNear(Point3.of(jamb, door.centre().z()), 0.2));
  }

  private boolean isBypassed(Region left, Region right) {
    return left == right
        ? floor.room(left.owner()).map(Room::derived).orElse(false)
        : reading.waysOut(left).stream()
            .anyMatch(way -> way.kind() == Portal.Kind.OPEN_EDGE && way.to() == right);
  }

  private boolean isHigh(Point3 point) {
    OptionalDouble overSurface = terrain.overSurface(point);
    return (overSurface.isPresent()
            ? overSurface.getAsDouble()
            : terrain.overGroundFloor(point.z()).orElse(Double.POSITIVE_INFINITY))
        > HIGHEST_ENTRANCE;
  }

  private boolean isUnderSky(Point3 point) {
    return !surroundings.cover().isOver(point) && surroundings.isRoofed(point.z());
  }

  private boolean isMarkedVoid(Point3 point) {
    return floor.rooms().stream()
        .filter(room -> !room.use().isPassable() && room.use() != Use.GROSS_AREA)
        .map(Room::space)
        .anyMatch(
            space ->
                space.floorZ() < point.z() + 1
                    && space.floorZ() + space.height() > point.z()
                    && Planar.covers(space.outline(), point.plan()));
  }
}
