package org.wayout.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Room;
import org.wayout.builder.walk.Walk;
import org.wayout.review.code.Case;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.measure.Trip;
import org.wayout.review.measure.Zone;

/**
 * The number of exits, how far apart they lie, their capacity, and what is left when one is lost.
 */
final class ExitRules {
  /** The doors of a room with fewer people are judged by their width alone. */
  private static final int LEAST_CROWD = 30;

  private final Subject building;
  private final Unit widthUnit;

  ExitRules(Subject building) {
    this.building = building;
    widthUnit = building.code().widthUnit();
  }

  List<Finding> check() {
    return building.zones().stream()
        .flatMap(zone -> SpecialWays.check(building, zone, this::check).stream())
        .toList();
  }

  private List<Finding> check(Zone zone) {
    List<Finding> findings = new ArrayList<>();
    Optional<Finding> count = zone.kind() == Zone.Kind.STAIR ? Optional.empty() : count(zone);
    count.ifPresent(findings::add);
    if (zone.kind() != Zone.Kind.ROOM || zone.load().total() >= LEAST_CROWD) {
      draft(Rule.EXIT_CAPACITY, zone, true)
          .map(draft -> capacity(draft, zone))
          .ifPresent(findings::add);
    }
    if (zone.exits().size() >= 2 && count.map(Finding::limit).orElse(0.0) >= 2) {
      draft(Rule.EXIT_LOSS, zone, true).map(draft -> loss(draft, zone)).ifPresent(findings::add);
      draft(Rule.EXIT_SEPARATION, zone, false)
          .flatMap(draft -> new Separation(building, zone).check(draft))
          .ifPresent(findings::add);
    }
    return findings;
  }

  /** The exits that a zone has or needs, whichever is more. */
  int exitsHadOrNeeded(Zone zone) {
    return (int) Math.max(zone.exits().size(), count(zone).map(Finding::limit).orElse(0.0));
  }

  List<Review.Capacity> capacities() {
    return building.zones().stream()
        .filter(zone -> zone.kind() != Zone.Kind.ROOM)
        .map(
            zone -> {
              Optional<Draft> draft =
                  draft(Rule.EXIT_CAPACITY, zone, true).filter(found -> found.limit().isPresent());
              return new Review.Capacity(
                  zone.name(),
                  people(zone),
                  zone.portals()
                      .map(
                          portal ->
                              new Review.Exit(
                                  portal.id(),
                                  building.name(portal.id()),
                                  portal.clearWidth(),
                                  building.designLoad(building.traffic().through(portal), zone.z()),
                                  draft
                                      .map(found -> capacityOf(portal, found.situation()))
                                      .orElse(null)))
                      .toList());
            })
        .toList();
  }

  private int people(Zone zone) {
    return building.designLoad(zone.load(), zone.z());
  }

  private Optional<Draft> draft(Rule rule, Zone zone, boolean widths) {
    return start(rule, zone, widths)
        .map(draft -> draft.judgedBy(peopled(zone), people(zone), situation -> situation, true));
  }

  private Optional<Draft> start(Rule rule, Zone zone, boolean widths) {
    return building
        .draft(rule, zone.id(), zone.name(), zone.element())
        .map(
            draft -> {
              zone.portals()
                  .forEach(portal -> (widths ? draft.measuring(portal) : draft).endingAt(portal));
              Portal first = zone.exits().get(0).get(0);
              return draft.carrying(zone.load()).at(first.from(), first.middle().start());
            });
  }

  private static List<Room> peopled(Zone zone) {
    List<Room> rooms = zone.rooms().stream().filter(room -> room.load().people() > 0).toList();
    return rooms.isEmpty()
        ? zone.load().trips().stream().map(Trip::origin).distinct().toList()
        : rooms;
  }

  private Optional<Finding> count(Zone zone) {
    int people = people(zone);
    double travel =
        zone.kind() == Zone.Kind.ROOM
            ? 0
            : building
                .longestWalk(zone.regions())
                .map(Walk::metres)
                .orElse(Double.POSITIVE_INFINITY);
    return start(Rule.EXIT_COUNT, zone, false)
        .map(
            draft ->
                draft.judgedBy(
                    peopled(zone),
                    people,
                    situation ->
                        zone.kind() == Zone.Kind.ROOM
                            ? situation
                            : situation.onStorey(zone.level(), travel),
                    true))
        .map(
            draft -> {
              int served =
                  IntStream.range(0, people)
                      .filter(
                          fewer ->
                              draft
                                  .clause()
                                  .limit(draft.situation().withPeople(fewer))
                                  .filter(
                                      limit ->
                                          limit.hasFigure()
                                              && limit.forPeople(fewer) <= zone.exits().size())
                                  .isPresent())
                      .max()
                      .orElse(0);
              return draft.atLeast(
                  zone.exits().size(),
                  Unit.EXITS,
                  "It has {measured} for " + Unit.PEOPLE.show(people) + ", and needs {limit}.",
                  missing ->
                      "Add "
                          + Unit.EXITS.show(missing)
                          + (served > 0
                              ? ", or move " + Unit.PEOPLE.show(people - served) + " elsewhere."
                              : "."));
            });
  }

  private Finding capacity(Draft draft, Zone zone) {
    int people = people(zone);
    double width = zone.portals().mapToDouble(Portal::clearWidth).sum();
    if (draft.limit().isEmpty()) {
      return draft.noLimit(width, widthUnit);
    }
    if (isProportional(draft)) {
      return draft.atLeast(
          width,
          widthUnit,
          "Its exits are {measured} wide in all; " + Unit.PEOPLE.show(people) + " need {limit}.",
          missing -> widen(missing, people - draft.clause().capacity(draft.situation(), width)));
    }
    int capacity = zone.portals().mapToInt(portal -> capacityOf(portal, draft.situation())).sum();
    return draft.judge(
        people <= capacity,
        (double) people,
        (double) capacity,
        Unit.PEOPLE,
        "Its exits, "
            + widthUnit.showAgainstMinimum(width)
            + " wide in all, serve "
            + Unit.PEOPLE.show(capacity)
            + "; it has "
            + people
            + ".",
        widen(
            shortfall(zone.portals().toList(), people - capacity, draft.situation()),
            people - capacity));
  }

  private Finding loss(Draft draft, Zone zone) {
    Optional<Draft> sizing =
        draft(Rule.EXIT_CAPACITY, zone, true).filter(found -> found.limit().isPresent());
    if (sizing.isEmpty() || draft.limit().isEmpty()) {
      return draft.unchecked(
          Unit.PEOPLE,
          "The code file gives no exit capacity for this case.",
          "Add the case to `exit-capacity` and `exit-loss` in a copy of the code file.");
    }
    Case situation = sizing.get().situation();
    List<Portal> largest =
        Collections.max(
            zone.exits(),
            Comparator.comparingDouble(
                exit -> exit.stream().mapToDouble(Portal::clearWidth).sum()));
    List<Portal> rest =
        zone.exits().stream().filter(exit -> exit != largest).flatMap(List::stream).toList();
    double width = rest.stream().mapToDouble(Portal::clearWidth).sum();
    double share = draft.limit().orElseThrow();
    int capacity =
        isProportional(sizing.get())
            ? sizing.get().clause().capacity(situation, width)
            : rest.stream().mapToInt(portal -> capacityOf(portal, situation)).sum();
    int needed = (int) Math.ceil(share * people(zone) - 1e-9);
    draft.at(largest.get(0).from(), largest.get(0).middle().start());
    String message =
        "Without "
            + building.name(largest.get(0).id())
            + ", the other exits ("
            + widthUnit.showAgainstMinimum(width)
            + ") serve "
            + Unit.PEOPLE.show(capacity)
            + "; they must serve "
            + needed
            + " of the "
            + people(zone)
            + ".";
    return draft.judge(
        capacity >= needed,
        (double) capacity,
        (double) needed,
        Unit.PEOPLE,
        message,
        "Widen the other exits by "
            + widthUnit.showShortfall(shortfall(rest, needed - capacity, situation))
            + ", or move "
            + Unit.PEOPLE.show(Math.ceil((needed - capacity) / share))
            + " elsewhere.");
  }

  /** Whether the code asks for so much width a person and nothing else, so that widths add up. */
  private static boolean isProportional(Draft draft) {
    return IntStream.of(1, draft.situation().people())
        .allMatch(
            people ->
                draft
                    .clause()
                    .limit(draft.situation().withPeople(people))
                    .filter(limit -> limit.value() == null && limit.perPerson() > 0)
                    .isPresent());
  }

  private int capacityOf(Portal portal, Case situation) {
    return building
        .code()
        .clause(Rule.EXIT_CAPACITY)
        .orElseThrow()
        .capacity(situation, portal.clearWidth());
  }

  /** The least that one of the exits must be widened by to serve more people. */
  private double shortfall(List<Portal> exits, int morePeople, Case situation) {
    Clause clause = building.code().clause(Rule.EXIT_CAPACITY).orElseThrow();
    return exits.stream()
        .mapToDouble(
            exit ->
                clause.width(
                        situation.withPeople(capacityOf(exit, situation) + Math.max(0, morePeople)))
                    - exit.clearWidth())
        .filter(Double::isFinite)
        .min()
        .orElse(0);
  }

  private String widen(double metres, int people) {
    return "Widen the exits by "
        + widthUnit.showShortfall(metres)
        + ", or move "
        + Unit.PEOPLE.show(people)
        + " elsewhere.";
  }
}
