package org.wayout.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.walk.Distances;
import org.wayout.builder.walk.Escape;
import org.wayout.builder.walk.Walk;
import org.wayout.importer.model.Point3;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.measure.Choices;
import org.wayout.review.measure.Corridors;
import org.wayout.review.measure.Traffic;
import org.wayout.review.measure.Zone;

/** Travel distance, common path and dead ends. */
final class DistanceRules {
  private final Subject building;
  private final Unit unit;
  private final Map<Region, Integer> storeyExits = new HashMap<>();

  DistanceRules(Subject building, ExitRules exits) {
    for (Zone zone : building.zones()) {
      if (zone.kind() == Zone.Kind.STOREY) {
        int count = exits.exitsHadOrNeeded(zone);
        zone.regions().forEach(region -> storeyExits.put(region, count));
      }
    }
    this.building = building;
    unit = building.code().lengthUnit();
  }

  List<Finding> check() {
    Choices anyWay = choices(portal -> true);
    Choices byCorridors = choices(portal -> !building.traffic().entersRoom(portal));
    List<Finding> findings = new ArrayList<>();
    for (Escape escape : building.egress().escapes()) {
      Room room = escape.room();
      if (!Traffic.isOccupiable(room)
          || (building.floor().isClosed(room.id()) && escape.trapped() == 0)) {
        continue;
      }
      List<Region> regions =
          building.floor().regionsOf(room.id()).stream()
              .filter(
                  region ->
                      building.enclosures().around(region).isEmpty()
                          && building.travel().reaches(region))
              .toList();
      if (!escape.reachesExit() || escape.trapped() > 0) {
        draft(Rule.TRAVEL_DISTANCE, room)
            .map(draft -> cutOff(draft, escape))
            .ifPresent(findings::add);
      } else if (!regions.isEmpty()
          && !Traffic.isCupboard(room)
          && !(regions.get(0).outdoor() && room.load().people() == 0)) {
        draft(Rule.TRAVEL_DISTANCE, room)
            .map(draft -> travel(draft, regions))
            .ifPresent(findings::add);
        if (!room.use().isCirculation() || room.load().people() > 0) {
          draft(Rule.COMMON_PATH, room)
              .map(draft -> commonPath(draft, regions, anyWay))
              .ifPresent(findings::add);
        }
        if (Corridors.includes(building.floor(), room)) {
          draft(Rule.DEAD_END, room)
              .flatMap(
                  draft ->
                      deadEnd(
                          draft,
                          regions,
                          regions.stream().allMatch(byCorridors::covers) ? byCorridors : anyWay))
              .ifPresent(findings::add);
        }
      }
    }
    return findings;
  }

  private Choices choices(Predicate<Portal> usable) {
    Distances travel =
        new Distances(
            building.floor(),
            building.enclosures()::isExit,
            (portal, crossing) ->
                building.enclosures().isExit(portal) || usable.test(portal)
                    ? crossing.metres()
                    : Double.POSITIVE_INFINITY);
    return new Choices(building.floor(), building.enclosures(), building.chords(), travel, usable);
  }

  private Optional<Draft> draft(Rule rule, Room room) {
    int people =
        Math.max(
            room.load().people(),
            building.traffic().in(building.floor().regionsOf(room.id())).total());
    return building
        .draft(rule, room.id(), building.name(room.id()), room.id())
        .map(draft -> draft.judgedBy(List.of(room), people, situation -> situation, false));
  }

  private Finding cutOff(Draft draft, Escape escape) {
    if (escape.room().space().outline().isEmpty()) {
      return draft.unchecked(
          unit,
          "The space has no shape that can be read, so its way out is not known.",
          "Export the space with its geometry.");
    }
    String what = escape.reachesExit() ? "A part of the room is" : "The room is";
    return draft.judge(
        false,
        null,
        draft.limit().orElse(null),
        unit,
        what
            + " cut off from every exit, with "
            + Unit.PEOPLE.show(escape.trapped())
            + " in it."
            + (SpecialWays.escalators(building.floor()).isEmpty()
                ? ""
                : " Escalators do not count."),
        "Add 1 door or stair that leads out. If there is one that the model lacks, add it under"
            + " `links` in the scenario.");
  }

  private Finding travel(Draft draft, List<Region> regions) {
    Optional<Walk> longest = building.longestWalk(regions);
    if (longest.isEmpty()) {
      return draft.unchecked(
          unit,
          "No walk could be traced from this room.",
          "Check its outline in the drawing of `wayout inspect --out`.");
    }
    Walk walk = longest.get();
    Portal exit = walk.portals().get(walk.portals().size() - 1);
    return draft
        .at(regions.get(0), walk.line().get(0))
        .along(walk.line())
        .endingAt(exit)
        .atMost(
            walk.metres(),
            unit,
            "The walk from the worst point to the nearest exit is {measured}; the limit is"
                + " {limit}.",
            over -> "Bring an exit or an enclosed stair " + unit.showShortfall(over) + " nearer.");
  }

  private Finding commonPath(Draft draft, List<Region> regions, Choices choices) {
    Optional<Choices.CommonPath> path = longest(regions, choices);
    path.ifPresent(found -> draft.at(regions.get(0), found.line().get(0)).along(found.line()));
    building
        .longestWalk(regions)
        .ifPresent(walk -> draft.endingAt(walk.portals().get(walk.portals().size() - 1)));
    String message =
        path.map(
                found ->
                    found.toExit()
                        ? "There is only one route, and it is {measured} long"
                        : "The walk before there is a choice of two routes is {measured}")
            .orElse("There are two routes from every point, so the common path is {measured}");
    return draft.atMost(
        path.map(Choices.CommonPath::metres).orElse(0.0),
        unit,
        message + "; the limit is {limit}.",
        over ->
            "Add a second way out at least " + unit.showShortfall(over) + " earlier on this path.");
  }

  private Optional<Finding> deadEnd(Draft draft, List<Region> regions, Choices choices) {
    int exits = storeyExits.getOrDefault(regions.get(0), Integer.MAX_VALUE);
    if (exits < draft.clause().setting("fromExits").orElse(1.0)) {
      return Optional.empty();
    }
    Optional<Choices.CommonPath> path = longest(regions, choices);
    List<Point3> line =
        path.map(found -> withinCorridors(found.line(), regions.get(0))).orElse(List.of());
    double length = Point3.length(line);
    if (!line.isEmpty()) {
      draft.at(regions.get(0), line.get(0)).along(line);
      double width =
          WidthRules.narrowestAlong(line, regions, building.chords())
              .orElse(Planar.meanWidth(regions.get(0).area()));
      double free = width * draft.clause().setting("freeUpToWidths").orElse(0.0);
      if (length < free && draft.limit().filter(limit -> length > limit).isPresent()) {
        return Optional.of(
            draft.judge(
                true,
                length,
                free,
                unit,
                "The dead end is "
                    + unit.show(length)
                    + " long. It is so wide that "
                    + unit.show(free)
                    + " is allowed.",
                ""));
      }
    }
    return Optional.of(
        draft
            .guess("the space being a corridor")
            .atMost(
                length,
                unit,
                "The longest dead end is {measured}; the limit is {limit}.",
                over ->
                    "Shorten it by " + unit.showShortfall(over) + ", or give its end a way out."));
  }

  /** A dead end stops where the walk leaves the corridor's level, or goes into a room. */
  private List<Point3> withinCorridors(List<Point3> line, Region start) {
    List<Point3> level =
        line.stream().takeWhile(point -> Math.abs(point.z() - start.z()) < 0.5).toList();
    return building
        .travel()
        .walk(new Spot(start, line.get(0)))
        .flatMap(
            walk ->
                walk.portals().stream()
                    .filter(
                        portal ->
                            portal.to() != null
                                && building
                                    .floor()
                                    .room(portal.to().owner())
                                    .filter(room -> !Corridors.includes(building.floor(), room))
                                    .isPresent())
                    .findFirst())
        .map(portal -> portal.middle().line().get(1))
        .map(door -> Choices.upTo(level, door))
        .filter(part -> part.size() > 1)
        .orElse(level);
  }

  private static Optional<Choices.CommonPath> longest(List<Region> regions, Choices choices) {
    return regions.stream()
        .flatMap(region -> choices.longest(region).stream())
        .max(Comparator.comparingDouble(Choices.CommonPath::metres));
  }
}
