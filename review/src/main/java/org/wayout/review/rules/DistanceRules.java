package org.wayout.review.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.walk.Distances;
import org.wayout.builder.walk.Escape;
import org.wayout.builder.walk.Walk;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Use;
import org.wayout.review.code.Case;
import org.wayout.review.code.Limit;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Trait;
import org.wayout.review.code.Unit;
import org.wayout.review.finding.Finding;
import org.wayout.review.measure.Choices;
import org.wayout.review.measure.Corridors;
import org.wayout.review.measure.EscapeWalks;
import org.wayout.review.measure.Traffic;
import org.wayout.review.measure.Zone;
import org.wayout.review.premises.Guess;
import org.wayout.review.premises.Reading;
import org.wayout.review.subject.FindingDraft;
import org.wayout.review.subject.Measurements;
import org.wayout.review.subject.SpecialWays;
import org.wayout.review.subject.Subject;

/** Travel distance, common path and dead ends. */
public final class DistanceRules {
  private final Subject building;
  private final Measurements layout;
  private final Unit unit;
  private final Map<Region, Zone> storeys = new HashMap<>();

  public DistanceRules(Subject building) {
    this.building = building;
    layout = building.layout();
    unit = building.code().lengthUnit();
    layout
        .zones(Zone.Kind.STOREY)
        .forEach(zone -> zone.regions().forEach(region -> storeys.put(region, zone)));
  }

  public List<Finding> check() {
    return layout.egress().escapes().parallelStream()
        .filter(
            escape ->
                Traffic.isOccupiable(escape.room())
                    && !(building.floor().isClosed(escape.room().id()) && escape.trapped() == 0))
        .flatMap(escape -> check(escape).stream())
        .toList();
  }

  private List<Finding> check(Escape escape) {
    Room room = escape.room();
    if (!escape.reachesExit() || escape.trapped() > 0) {
      return draft(Rule.TRAVEL_DISTANCE, room, Case.Scope.ROOM)
          .map(draft -> cutOff(draft, escape))
          .stream()
          .toList();
    }
    List<Region> regions =
        building.floor().regionsOf(room.id()).stream()
            .filter(
                region ->
                    building.enclosures().around(region).isEmpty()
                        && layout.egress().distances().reaches(region))
            .toList();
    List<Finding> findings = new ArrayList<>();
    if (regions.isEmpty()
        || Traffic.isCupboard(room)
        || (regions.get(0).outdoor() && !building.isPeopled(room))) {
      return findings;
    }
    draft(Rule.TRAVEL_DISTANCE, room, Case.Scope.ROOM)
        .map(draft -> travel(draft, room, regions))
        .ifPresent(findings::add);
    draft(Rule.COMMON_PATH, room, Case.Scope.ROOM)
        .filter(
            draft ->
                !room.use().isCirculation()
                    || building.isPeopled(room)
                    || (room.use() == Use.CORRIDOR
                        && draft.row().filter(Limit::byPlace).isPresent()))
        .map(draft -> commonPath(draft, room, regions))
        .ifPresent(findings::add);
    for (Rule rule : List.of(Rule.TRAVEL_DISTANCE, Rule.COMMON_PATH)) {
      draft(rule, room, Case.Scope.INSIDE)
          .filter(draft -> draft.row().isPresent())
          .flatMap(draft -> inside(draft, room, regions))
          .ifPresent(findings::add);
    }
    if (building.wants(Rule.DEAD_END, room.id()) && building.isCorridor(room)) {
      deadEnd(room, regions).ifPresent(findings::add);
    }
    return findings;
  }

  private Optional<FindingDraft> draft(Rule rule, Room room, Case.Scope scope) {
    return building
        .draft(rule, room.id())
        .map(draft -> draft.judgedBy(List.of(situation(room).withScope(scope)), false));
  }

  private Case situation(Room room) {
    return building.of(
        room,
        Math.max(
            building.people(room),
            building.load(building.traffic().in(building.floor().regionsOf(room.id()))).total()));
  }

  private EscapeWalks routes(Room room) {
    return Traffic.isAncillary(room)
        ? layout.anyWay(building.reading())
        : layout.lawful(building.reading());
  }

  private Finding cutOff(FindingDraft draft, Escape escape) {
    if (escape.room().space().outline().isEmpty()) {
      return draft
          .causedBy("shapeless")
          .unchecked(
              unit,
              "The space has no shape that can be read, so its way out is not known.",
              "Export the space with its geometry.");
    }
    String what = escape.reachesExit() ? "A part of the room is" : "The room is";
    return draft
        .causedBy("cut off")
        .judge(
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

  private Finding travel(FindingDraft draft, Room room, List<Region> regions) {
    Optional<Walk> longest = routes(room).longestWalk(regions);
    if (longest.isEmpty()) {
      return draft.unchecked(
          unit,
          "No walk could be traced from this room.",
          "Check its outline in the drawing of `wayout inspect --out`.");
    }
    Walk walk = longest.get();
    return draft
        .at(regions.get(0), walk.line().get(0))
        .along(walk.line())
        .following(walk)
        .atMost(
            walk.metres(),
            unit,
            "The walk from the worst point to the nearest exit is {measured}; the limit is"
                + " {limit}.",
            over -> "Bring an exit or an enclosed stair " + unit.showShortfall(over) + " nearer.");
  }

  private Finding commonPath(FindingDraft draft, Room room, List<Region> regions) {
    Optional<Choices.CommonPath> path = routes(room).commonPath(regions);
    path.ifPresent(found -> draft.at(regions.get(0), found.line().get(0)).along(found.line()));
    routes(room).longestWalk(regions).ifPresent(draft::following);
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

  /** The walk as far as the room's own door. In one direction, it ends where there is a choice. */
  private Optional<Finding> inside(FindingDraft draft, Room room, List<Region> regions) {
    Distances toDoor = layout.inside();
    Optional<Walk> longest =
        building.premises().suite(room).stream()
            .flatMap(id -> building.floor().regionsOf(id).stream())
            .flatMap(region -> toDoor.worst(region).flatMap(toDoor::walk).stream())
            .max(Comparator.comparingDouble(Walk::metres));
    return longest.map(
        walk -> {
          boolean oneWay = draft.clause().rule() == Rule.COMMON_PATH;
          boolean choice =
              oneWay
                  && building.traffic().waysOut(room).stream()
                          .map(way -> building.floor().doorwayId(way.id()))
                          .distinct()
                          .count()
                      > 1;
          double metres =
              choice
                  ? Math.min(
                      walk.metres(),
                      routes(room).commonPath(regions).map(Choices.CommonPath::metres).orElse(0.0))
                  : walk.metres();
          return draft
              .at(regions.get(0), walk.line().get(0))
              .along(walk.line())
              .settledBy(Guess.USE, "Name the room for its use.")
              .atMost(
                  metres,
                  unit,
                  "The walk inside the room"
                      + (oneWay ? ", in one direction," : "")
                      + " is {measured}; the limit is {limit}.",
                  over ->
                      "Add or move a door, so that the walk is "
                          + unit.showShortfall(over)
                          + " shorter.");
        });
  }

  private Optional<Finding> deadEnd(Room room, List<Region> regions) {
    FindingDraft draft = building.draft(Rule.DEAD_END, room.id()).orElseThrow();
    int exits =
        Optional.ofNullable(storeys.get(regions.get(0)))
            .flatMap(building.exits()::counted)
            .map(zone -> Math.max(zone.exits().size(), building.exits().needed(zone)))
            .orElse(Integer.MAX_VALUE);
    if (exits < draft.clause().setting("fromExits").orElse(1.0)) {
      return Optional.empty();
    }
    List<Point3> line =
        layout
            .byCorridors()
            .commonPath(regions)
            .map(found -> withinCorridors(found.line(), regions.get(0)))
            .orElse(List.of());
    boolean toSafetyStair =
        layout
            .byCorridors()
            .longestWalk(regions)
            .filter(
                walk ->
                    building.exits().isSafetyStair(walk.portals().get(walk.portals().size() - 1)))
            .isPresent();
    draft
        .settledBy(Guess.USE, "Name the space for its use.")
        .judgedBy(
            List.of(situation(room).with(toSafetyStair ? Set.of(Trait.SAFETY_STAIR) : Set.of())),
            false);
    double length = Point3.length(line);
    if (!line.isEmpty()) {
      draft.at(regions.get(0), line.get(0)).along(line);
    }
    if (draft.limit().filter(limit -> length > limit).isPresent()) {
      double width =
          layout
              .chords()
              .narrowestAlong(line, regions)
              .orElse(Planar.meanWidth(regions.get(0).area()));
      double free = width * draft.clause().setting("freeUpToWidths").orElse(0.0);
      if (length < free) {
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
        draft.atMost(
            length,
            unit,
            "The longest dead end is {measured}; the limit is {limit}.",
            over -> "Shorten it by " + unit.showShortfall(over) + ", or give its end a way out."));
  }

  /** A dead end stops where the walk leaves the corridor's level, or goes into a room. */
  private List<Point3> withinCorridors(List<Point3> line, Region start) {
    List<Point3> level =
        line.stream().takeWhile(point -> Math.abs(point.z() - start.z()) < 0.5).toList();
    return layout
        .anyWay(Reading.LIKELY)
        .from(start)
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
}
