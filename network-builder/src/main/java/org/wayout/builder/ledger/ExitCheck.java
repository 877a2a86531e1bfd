package org.wayout.builder.ledger;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayout.builder.fabric.Surroundings;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.ledger.Account.Finding;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Storey;

/** Each exit has open air and ground beyond it. */
final class ExitCheck implements Check {
  /** How far to look for walls, in metres. */
  private static final double SIGHT = 20;

  /** Shares of all directions that walls close. A flat facade closes half. */
  private static final double HEMMED = 0.7;

  private static final double SHUT_IN = 0.9;

  /** Terrain is often drawn roughly, so only this many metres tell against an exit. */
  private static final double OFF_THE_TERRAIN = 2;

  private final Evidence reading;
  private final Floor floor;
  private final Surroundings surroundings;

  ExitCheck(Evidence reading) {
    this.reading = reading;
    floor = reading.floor();
    surroundings = floor.surroundings();
  }

  @Override
  public void storey(Storey storey, Account account) {
    for (Doorway doorway : reading.doors(storey)) {
      if (doorway.role() == Doorway.Role.EXIT && doorway.cause() == Doorway.Cause.SCENARIO) {
        account.count("stated in the scenario");
      } else if (doorway.role() == Doorway.Role.EXIT) {
        exit(doorway, account);
      }
    }
  }

  @Override
  public void building(Account account) {
    List<Escape> rooms = reading.egress().escapes();
    if (rooms.isEmpty() && floor.building().isTraced()) {
      account.lacks("no room is traced yet");
      return;
    }
    if (floor.regions().stream()
        .noneMatch(region -> !region.outdoor() && reading.reaches(region))) {
      account.lacks("none was found");
      account.doubt(
          Sign.NO_EXIT_FOUND,
          new Finding(
              "No way leads from a room to the outside, so the entrances are missing or misread.",
              floor.building().storeys().get(0).id(),
              Evidence.middle(rooms),
              reading.egress().occupants()));
    } else if (floor.isGuessedUpper()) {
      account.count(Account.IN_DOUBT);
      account.doubt(
          Sign.UPPER_FLOOR_GUESSED,
          new Finding(
              "No door leads outside and no title names an upper floor, yet the stairs are taken as"
                  + " the exits.",
              floor.building().storeys().get(0).id(),
              Evidence.middle(rooms),
              reading.egress().occupants()));
    }
  }

  private void exit(Doorway doorway, Account account) {
    Door door = doorway.door();
    Point3 beyond = doorway.beyond();
    OptionalDouble overSurface = surroundings.terrain().overSurface(beyond);
    Optional<String> fault =
        floor.building().isTraced()
            ? Optional.of("is taken as an exit only because nothing indoors is traced behind it")
            : indoors(doorway, beyond);
    boolean bySteps =
        doorway.sides().stream()
            .anyMatch(side -> side.outdoor() && !reading.waysOut(side).isEmpty());
    if (fault.isEmpty() && !bySteps && Math.abs(overSurface.orElse(0)) > OFF_THE_TERRAIN) {
      double metres = overSurface.getAsDouble();
      fault =
          Optional.of(
              String.format(
                  Locale.ROOT,
                  "is taken as an exit, but lies %.1f m %s the modelled ground",
                  Math.abs(metres),
                  metres > 0 ? "above" : "below"));
    }
    if (fault.isPresent()) {
      account.count(Account.IN_DOUBT);
      account.doubt(
          Sign.EXIT_UNSURE,
          reading.about(door.id(), fault.get(), door.centre(), reading.peopleThrough(door.id())));
    } else if (overSurface.isPresent()) {
      account.count("to open air and ground");
    } else {
      account.count("to open air");
      account.lacks("no terrain shows the ground beyond");
    }
  }

  /** Looks from a few paces out, past any porch. */
  private Optional<String> indoors(Doorway doorway, Point3 beyond) {
    Point3 out = surroundings.pacesOn(doorway.door().centre(), beyond, 2.5);
    double hemmed = surroundings.hemmedIn(out, SIGHT);
    boolean covered = surroundings.cover().isOver(out);
    if (reading.isExternal(doorway) || (!covered && surroundings.isRoofed(out.z()))) {
      return Optional.empty();
    }
    if (reading.isInternal(doorway) && (covered || hemmed >= HEMMED)) {
      return Optional.of(
          "is taken as an exit, but is marked as an inner door, and has no open sky beyond it");
    }
    return hemmed >= (covered ? HEMMED : SHUT_IN)
        ? Optional.of("is taken as an exit, but the place beyond it has walls nearly all round")
        : Optional.empty();
  }
}
