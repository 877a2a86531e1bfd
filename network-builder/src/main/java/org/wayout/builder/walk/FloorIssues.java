package org.wayout.builder.walk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Issue;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Storey;
import org.wayout.importer.model.Use;

/** Names what is wrong with a floor, and what had to be guessed. */
final class FloorIssues {
  private static final double HIGHEST_STEP = 0.35;

  /** More rooms of a storey than this share one issue. */
  private static final int MOST_LISTED = 3;

  private final Egress egress;
  private final Floor floor;
  private final List<Issue> issues = new ArrayList<>();

  FloorIssues(Egress egress) {
    this.egress = egress;
    floor = egress.floor();
  }

  List<Issue> find() {
    if (egress.allExitsClosed()) {
      issues.add(
          new Issue(
              Issue.Severity.ERROR,
              "NO_EXIT",
              "The scenario closes every exit, so everyone is trapped.",
              "If that is not meant, take an exit out of `closed`.",
              List.of(),
              null));
    } else if (floor.building().isTraced() && floor.rooms().isEmpty()) {
      issues.add(
          new Issue(
              Issue.Severity.WARNING,
              "NO_EXIT",
              "No room is traced yet.",
              "Trace its walls, doors and exits in `wayout open`, or under `mends` in the"
                  + " scenario.",
              List.of(),
              null));
    } else if (!egress.hasExit()) {
      issues.add(
          new Issue(
              Issue.Severity.ERROR,
              "NO_EXIT",
              "No door leads outside to the ground.",
              "Draw or model the entrance doors, or add them in a scenario with `mends: [{add:"
                  + " exit, at: [X, Y]}]`, `exits: {add: [DOOR]}` or `links: [{from: SPACE, to:"
                  + " outside, width: 1.2}]`.",
              List.of(),
              null));
    }
    storeys();
    egress.escapes().forEach(this::room);
    floor.doorways().forEach(this::door);
    stairs();
    seats();
    guesses();
    return issues;
  }

  private void storeys() {
    Set<String> served =
        floor.builtPortals().stream()
            .filter(
                portal ->
                    portal.exit()
                        || portal.kind() == Portal.Kind.STAIR
                        || portal.kind() == Portal.Kind.RAMP)
            .map(portal -> floor.storeyOf(portal.from()))
            .collect(Collectors.toSet());
    Set<String> peopled =
        egress.escapes().stream()
            .filter(escape -> escape.trapped() > 0)
            .map(escape -> escape.room().space().storeyId())
            .collect(Collectors.toSet());
    for (Storey storey : floor.building().storeys()) {
      if (peopled.contains(storey.id())
          && !served.contains(storey.id())
          && floor.building().storeys().size() > 1) {
        issues.add(
            new Issue(
                Issue.Severity.ERROR,
                "NO_STAIR",
                "Storey \"" + storey.name() + "\" has no stair, ramp or exit.",
                "Model its stairs, or add them in a scenario with `links: [{from: SPACE, to: SPACE,"
                    + " width: 1.2}]`.",
                List.of(storey.id()),
                null));
      }
    }
  }

  private void room(Escape escape) {
    Room room = escape.room();
    Space space = room.space();
    Point3 middle =
        space.outline().isEmpty()
            ? null
            : Point3.of(Planar.middle(space.outline()), space.floorZ());
    String name = "\"" + space.label() + "\"";
    String people = escape.trapped() == 1 ? "1 person is" : escape.trapped() + " people are";
    if (escape.reachesExit() && escape.trapped() > 0) {
      issues.add(
          new Issue(
              Issue.Severity.ERROR,
              "PART_CUT_OFF",
              "Walls cut a part of " + name + " off from every exit. " + people + " trapped there.",
              "Add a door to that part, or draw it as a space of its own.",
              List.of(room.id()),
              middle));
    } else if (!escape.reachesExit()
        && (escape.trapped() > 0
            || (room.use().isPassable() && room.use() != Use.ROOF && !floor.isClosed(room.id())))) {
      String cause;
      if (floor.isClosed(room.id())) {
        cause = "the scenario closes it";
      } else if (floor.regionsOf(room.id()).isEmpty()) {
        cause = "it has no floor that can be read";
      } else {
        cause =
            floor.regionsOf(room.id()).stream().allMatch(region -> floor.waysOut(region).isEmpty())
                ? "it has no door that can be used"
                : "its doors lead to no exit";
      }
      issues.add(
          new Issue(
              escape.trapped() > 0 ? Issue.Severity.ERROR : Issue.Severity.WARNING,
              "NO_WAY_OUT",
              name
                  + " has no way out: "
                  + cause
                  + "."
                  + (escape.trapped() > 0 ? " " + people + " trapped." : ""),
              "Model the missing door or stair, add it under `links` in a scenario, or set the"
                  + " room's `occupants` to 0 if nobody goes there.",
              List.of(room.id()),
              middle));
    }
  }

  private void door(Doorway doorway) {
    Door door = doorway.door();
    String name = "\"" + floor.label(door.id()) + "\"";
    List<String> id = List.of(door.id());
    double threshold =
        door.centre().z()
            - doorway.sides().stream().mapToDouble(Region::z).min().orElse(door.centre().z());
    if (doorway.role() == Doorway.Role.INNER && threshold > HIGHEST_STEP) {
      issues.add(
          new Issue(
              Issue.Severity.WARNING,
              "HIGH_THRESHOLD",
              String.format(
                  Locale.ROOT,
                  "%s lies %.2f m above the floor beside it. It is taken as passable.",
                  name,
                  threshold),
              "Correct its height or model the steps. If nobody can use it, list it under `closed`"
                  + " in a scenario.",
              id,
              door.centre()));
    }
    if (doorway.role() == Doorway.Role.EXIT || doorway.reason().startsWith("the scenario")) {
      return;
    }
    if (doorway.reason().contains("hatch")) {
      issues.add(
          new Issue(
              Issue.Severity.WARNING,
              "HATCH",
              name + " is no way out: " + doorway.reason() + ".",
              "A way out is at least 0.5 m wide and 1.5 m high. Correct its size if it is a door.",
              id,
              door.centre()));
    } else if (doorway.sides().isEmpty()) {
      issues.add(
          new Issue(
              Issue.Severity.WARNING,
              "DOOR_WITHOUT_FLOOR",
              name + " has no floor on either side.",
              "Check its height, and model the spaces or slabs beside it.",
              id,
              door.centre()));
    } else if (!doorway.reason().isEmpty()) {
      issues.add(
          new Issue(
              Issue.Severity.INFO,
              "NOT_AN_EXIT",
              name + " is not an exit: " + doorway.reason() + ".",
              "If it does lead to safety, name it under `exits: {add: [...]}` in a scenario.",
              id,
              door.centre()));
    } else if (Boolean.TRUE.equals(door.external())
        && doorway.sides().stream().noneMatch(Region::outdoor)) {
      issues.add(
          new Issue(
              Issue.Severity.INFO,
              "EXTERNAL_DOOR_INSIDE",
              name + " is marked as external but has rooms on both sides, so it is not an exit.",
              "Set its IsExternal to false.",
              id,
              door.centre()));
    }
  }

  /** Finds stairs with a flight that joins nothing, or that ends on a landing with no way on. */
  private void stairs() {
    Map<Region, List<Portal>> ways =
        floor.builtPortals().stream().collect(Collectors.groupingBy(Portal::from));
    Set<String> joined = floor.builtPortals().stream().map(Portal::id).collect(Collectors.toSet());
    Set<String> exits =
        floor.builtPortals().stream()
            .filter(portal -> portal.to() == null)
            .map(Portal::id)
            .collect(Collectors.toSet());
    for (Stair stair : floor.building().stairs()) {
      Optional<Point3> end =
          floor.regionsOf(stair.id()).stream()
              .filter(
                  landing ->
                      !landing.outdoor()
                          && ways.getOrDefault(landing, List.of()).stream()
                                  .filter(way -> way.flight() != null)
                                  .count()
                              == 1
                          && ways.getOrDefault(landing, List.of()).size() == 1)
              .findFirst()
              .map(Region::middle);
      if (end.isPresent() && !exits.contains(stair.id())) {
        issues.add(
            new Issue(
                Issue.Severity.WARNING,
                "STAIR_LEADS_NOWHERE",
                "\"" + floor.label(stair.id()) + "\" ends where there is no floor or door.",
                "Model the landing or the next flight, or add the way under `links` in a scenario.",
                List.of(stair.id()),
                end.get()));
      }
      if (!joined.contains(stair.id())
          && stair.flights().stream().anyMatch(flight -> flight.clearWidth() < Door.LEAST_WIDTH)) {
        issues.add(
            new Issue(
                Issue.Severity.WARNING,
                "STAIR_TOO_NARROW",
                "\""
                    + floor.label(stair.id())
                    + "\" is under 0.5 m wide, so nobody is sent over it.",
                "Give its clear width under `widths` in a scenario if that is wrong.",
                List.of(stair.id()),
                stair.flights().get(0).foot()));
      }
    }
  }

  private void seats() {
    for (Storey storey : floor.building().storeys()) {
      List<Room> seated =
          floor.rooms().stream()
              .filter(
                  room ->
                      room.load().byArea() != null && room.space().storeyId().equals(storey.id()))
              .toList();
      if (seated.size() > MOST_LISTED) {
        seats(seated.size() + " rooms of \"" + storey.name() + "\" have", seated);
      } else {
        seated.forEach(room -> seats("\"" + room.space().label() + "\" has", List.of(room)));
      }
    }
  }

  private void seats(String subject, List<Room> rooms) {
    Space fullest =
        Collections.max(rooms, Comparator.comparingInt(room -> room.load().people())).space();
    issues.add(
        new Issue(
            Issue.Severity.WARNING,
            "SEATS_EXCEED_AREA",
            String.format(
                Locale.ROOT,
                "%s more seats or desks drawn (%d) than people by area and use (%d). The seats are"
                    + " taken as the count.",
                subject,
                rooms.stream().mapToInt(room -> room.load().people()).sum(),
                rooms.stream()
                    .mapToInt(room -> Objects.requireNonNull(room.load().byArea()))
                    .sum()),
            "If that is wrong, state the people under `occupants` in a scenario.",
            rooms.stream().map(Room::id).toList(),
            fullest.outline().isEmpty()
                ? null
                : Point3.of(Planar.middle(fullest.outline()), fullest.floorZ())));
  }

  private void guesses() {
    gather(
        Issue.Severity.INFO,
        "OVERLAY_SPACES",
        "Spaces that are taken as area outlines or copies of other rooms, and get no estimate of"
            + " people",
        "If one is a room, correct its name or outline.",
        floor.rooms().stream().filter(room -> room.use() == Use.GROSS_AREA).map(Room::id));
    gather(
        Issue.Severity.INFO,
        "DERIVED_ROOMS",
        "Rooms found from slabs and walls, because no space marks them",
        "Check them in the drawing, or model their spaces.",
        floor.rooms().stream()
            .filter(room -> room.derived() && !floor.building().isTraced())
            .map(Room::id));
    gather(
        Issue.Severity.WARNING,
        "UNKNOWN_USE",
        "Rooms whose use could not be told, and whose people are estimated as for an office",
        "State their people under `occupants` in a scenario, or name them for their use.",
        floor.rooms().stream()
            .filter(
                room ->
                    room.use() == Use.UNKNOWN
                        && room.load().byArea() == null
                        && room.load().source() == OccupantLoad.Source.ESTIMATE)
            .map(Room::id));
  }

  private void gather(
      Issue.Severity severity, String code, String what, String remedy, Stream<String> elements) {
    List<String> ids = elements.toList();
    if (!ids.isEmpty()) {
      issues.add(new Issue(severity, code, what + ": " + ids.size() + ".", remedy, ids, null));
    }
  }
}
