package org.wayout.review.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayout.builder.floor.Portal;
import org.wayout.importer.model.Door;
import org.wayout.review.code.Case;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Limit;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.finding.Capacity;
import org.wayout.review.finding.Finding;
import org.wayout.review.measure.Sharing;
import org.wayout.review.measure.Zone;
import org.wayout.review.premises.Guess;
import org.wayout.review.subject.FindingDraft;
import org.wayout.review.subject.SpecialWays;
import org.wayout.review.subject.Subject;
import org.wayout.review.subject.ZoneExits;

/**
 * The number of exits, how far apart they lie, their capacity, and what is left when one is lost.
 */
public final class ExitRules {
  /** The doors of a room with fewer people are judged by their width alone. */
  private static final int LEAST_CROWD = 30;

  private static final List<Rule> RULES =
      List.of(Rule.EXIT_COUNT, Rule.EXIT_CAPACITY, Rule.EXIT_LOSS, Rule.EXIT_SEPARATION);

  private final Subject building;
  private final Unit widthUnit;

  public ExitRules(Subject building) {
    this.building = building;
    widthUnit = building.code().widthUnit();
  }

  public List<Finding> check() {
    return building.layout().zones().stream()
        .filter(zone -> RULES.stream().anyMatch(rule -> building.wants(rule, zone.id())))
        .flatMap(
            zone ->
                building.exits().counted(zone).stream()
                    .flatMap(counted -> check(counted, zone).stream()))
        .toList();
  }

  public List<Capacity> capacities() {
    return building.layout().zones().stream()
        .filter(zone -> zone.kind() == Zone.Kind.STOREY || zone.kind() == Zone.Kind.STAIR)
        .flatMap(zone -> building.exits().counted(zone).stream())
        .map(
            zone -> {
              Optional<Case> sizing = sizing(zone);
              return new Capacity(
                  zone.name(),
                  building.exits().people(zone),
                  zone.portals()
                      .map(
                          portal ->
                              new Capacity.Exit(
                                  portal.id(),
                                  building.name(portal.id()),
                                  portal.clearWidth(),
                                  building.loads().on(building.layout().ways().of(portal)).people(),
                                  sizing
                                      .map(situation -> capacityOf(portal, situation))
                                      .orElse(null)))
                      .toList());
            })
        .toList();
  }

  /** Takes a zone with the exits that count, and with all. */
  private List<Finding> check(Zone zone, Zone whole) {
    List<Finding> findings = new ArrayList<>();
    ZoneExits exits = building.exits();
    List<Case> cases = exits.cases(zone);
    List<List<Portal>> usable =
        zone.exits().stream()
            .map(
                exit ->
                    exit.stream()
                        .filter(
                            way ->
                                !SpecialWays.turns(building, way) || credit(way, cases.get(0)) > 0)
                        .toList())
            .filter(exit -> !exit.isEmpty())
            .toList();
    if (zone.kind() != Zone.Kind.STAIR) {
      start(Rule.EXIT_COUNT, zone, false)
          .map(draft -> draft.judgedBy(exits.placed(zone), true))
          .filter(draft -> zone.kind() != Zone.Kind.DWELLING || draft.row().isPresent())
          .map(draft -> count(draft, usable.size(), whole.exits().size() - usable.size()))
          .ifPresent(findings::add);
    }
    if (zone.kind() == Zone.Kind.DWELLING) {
      return findings;
    } else if (zone.kind() != Zone.Kind.ROOM || exits.people(zone) >= LEAST_CROWD) {
      start(Rule.EXIT_CAPACITY, zone, true)
          .map(draft -> capacity(draft.judgedBy(cases, true), zone))
          .ifPresent(findings::add);
    }
    if (zone.kind() != Zone.Kind.STAIR && usable.size() >= 2 && exits.needed(zone) >= 2) {
      Zone counted = zone.with(usable, zone.trips());
      start(Rule.EXIT_LOSS, zone, true)
          .map(draft -> loss(draft.judgedBy(cases, true), counted))
          .ifPresent(findings::add);
      start(Rule.EXIT_SEPARATION, zone, false)
          .flatMap(draft -> new Separation(building, counted).check(draft.judgedBy(cases, true)))
          .ifPresent(findings::add);
    }
    return findings;
  }

  private Optional<FindingDraft> start(Rule rule, Zone zone, boolean widths) {
    return building
        .draft(rule, zone.id(), zone.name(), zone.element())
        .map(
            draft -> {
              zone.portals()
                  .forEach(portal -> (widths ? draft.measuring(portal) : draft).endingAt(portal));
              zone.portals()
                  .filter(portal -> SpecialWays.turns(building, portal))
                  .forEach(
                      portal ->
                          draft.settledBy(
                              Guess.CONDITION,
                              building.name(portal.id())
                                  + " is "
                                  + SpecialWays.describe(
                                      building.layout().doorway(portal).orElseThrow().door())
                                  + ". "
                                  + SpecialWays.REMEDY));
              zone.portals()
                  .flatMap(
                      portal ->
                          Stream.concat(Stream.of(portal.from()), Stream.ofNullable(portal.to())))
                  .flatMap(region -> building.barring().condition(region.owner()).stream())
                  .forEach(draft::passing);
              Portal first = zone.exits().get(0).get(0);
              return draft
                  .causedBy(zone.kind().name())
                  .carrying(zone.trips())
                  .at(first.from(), first.middle().start());
            });
  }

  private Finding count(FindingDraft draft, int exits, int uncounted) {
    Case situation = draft.situation();
    int people = situation.people();
    Predicate<Case> isMet =
        other ->
            draft
                .clause()
                .limit(other)
                .flatMap(limit -> limit.forPeople(other.people()))
                .filter(needed -> needed <= exits)
                .isPresent();
    if (situation.scope() == Case.Scope.STOREY) {
      draft.sparing(() -> draft.clause().capacity(situation, exits) - people);
    }
    Case.OnStorey place = situation.storey();
    Unit unit = building.code().lengthUnit();
    String why = "";
    if (!isMet.test(situation) && situation.scope() == Case.Scope.STOREY) {
      if (isMet.test(
          situation.on(new Case.OnStorey(place.level(), place.height(), 0, place.units())))) {
        why = " Its longest walk, " + unit.show(place.travel()) + ", is too long for fewer.";
      } else if (isMet.test(
          situation.on(new Case.OnStorey(place.level(), place.height(), place.travel(), 0)))) {
        why = " It has " + place.units() + " dwellings.";
      } else if (isMet.test(situation.on(new Case.OnStorey(0, 0, 0, 0)))) {
        why =
            " It lies "
                + unit.show(Math.abs(place.height()))
                + (place.height() < 0 ? " below" : " above")
                + " the way out.";
      }
    }
    return draft.atLeast(
        exits,
        Unit.EXITS,
        "It has {measured} for "
            + Unit.PEOPLE.show(people)
            + ", and needs {limit}."
            + why
            + (uncounted == 0
                ? ""
                : " Ways out through barred rooms, or by doors that the code gives no credit, are"
                    + " not counted."),
        missing -> {
          int served = draft.clause().capacity(situation, exits);
          return "Add "
              + Unit.EXITS.show(missing)
              + (served > 0 && served < people
                  ? ", or move " + Unit.PEOPLE.show(people - served) + " elsewhere."
                  : ".");
        });
  }

  private Finding capacity(FindingDraft draft, Zone zone) {
    Case situation = draft.situation();
    int people = situation.people();
    List<Portal> exits = zone.portals().toList();
    double width = width(exits, situation);
    if (draft.limit().isEmpty()) {
      return draft.noLimit(width, widthUnit);
    }
    int capacity = capacity(exits, situation);
    if (zone.kind() != Zone.Kind.ROOM) {
      draft.sparing(() -> capacity - people);
    }
    if (isProportional(situation)) {
      return draft.atLeast(
          width,
          widthUnit,
          "Its exits are {measured} wide in all, and need {limit}" + Widths.forPeople(people),
          missing -> widen(missing, people - capacity));
    }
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
        people <= capacity
            ? ""
            : widen(shortfall(exits, people - capacity, situation), people - capacity));
  }

  private Finding loss(FindingDraft draft, Zone zone) {
    Optional<Case> sizing = sizing(zone);
    if (sizing.isEmpty() || draft.limit().isEmpty()) {
      return draft.unchecked(
          Unit.PEOPLE,
          "The code file gives no exit capacity for this case.",
          "Add the case to `exit-capacity` and `exit-loss` in a copy of the code file.");
    }
    Case situation = sizing.get();
    int people = situation.people();
    List<Portal> largest =
        Collections.max(zone.exits(), Comparator.comparingDouble(exit -> width(exit, situation)));
    List<Portal> rest =
        zone.exits().stream().filter(exit -> exit != largest).flatMap(List::stream).toList();
    double share = draft.limit().orElseThrow();
    int capacity = capacity(rest, situation);
    int needed = (int) Math.ceil(share * people - 1e-9);
    if (zone.kind() != Zone.Kind.ROOM) {
      draft.sparing(() -> (int) (capacity / share) - people);
    }
    draft.losing(largest).at(largest.get(0).from(), largest.get(0).middle().start());
    return draft.judge(
        capacity >= needed,
        (double) capacity,
        (double) needed,
        Unit.PEOPLE,
        "Without "
            + building.name(largest.get(0).id())
            + ", the other exits ("
            + widthUnit.showAgainstMinimum(width(rest, situation))
            + ") serve "
            + Unit.PEOPLE.show(capacity)
            + "; they must serve "
            + needed
            + " of the "
            + people
            + ".",
        capacity >= needed
            ? ""
            : "Widen the other exits by "
                + widthUnit.showShortfall(shortfall(rest, needed - capacity, situation))
                + ", or move "
                + Unit.PEOPLE.show(people - (int) (capacity / share))
                + " elsewhere.");
  }

  /** The case by which a zone's exits are sized; empty if the code gives them no capacity. */
  private Optional<Case> sizing(Zone zone) {
    return building
        .code()
        .clause(Rule.EXIT_CAPACITY)
        .flatMap(
            clause ->
                Optional.of(clause.strictest(building.exits().cases(zone), true))
                    .filter(situation -> clause.limit(situation).map(Limit::figure).isPresent()));
  }

  private Clause sizes() {
    return building.code().clause(Rule.EXIT_CAPACITY).orElseThrow();
  }

  /** Whether the code asks for so much width a person and nothing else, so that widths add up. */
  private boolean isProportional(Case situation) {
    return IntStream.of(1, situation.people())
        .allMatch(
            people ->
                sizes()
                    .limit(situation.withPeople(people))
                    .map(Limit::figure)
                    .filter(Limit.Figure::isProportional)
                    .isPresent());
  }

  private double credit(Portal special, Case situation) {
    return SpecialWays.credit(building, special, situation, situation.people());
  }

  /**
   * The width that some exits count for. Revolving doors and turnstiles give a part of it at most.
   */
  private double width(List<Portal> exits, Case situation) {
    Map<Boolean, Double> widths =
        exits.stream()
            .collect(
                Collectors.partitioningBy(
                    way -> SpecialWays.turns(building, way),
                    Collectors.summingDouble(way -> width(way, situation))));
    double most =
        building
            .code()
            .setting(Rule.DOOR_SWING, "specialShare")
            .map(share -> share * sizes().width(situation))
            .orElse(Double.POSITIVE_INFINITY);
    return widths.getOrDefault(false, 0.0) + Math.min(widths.getOrDefault(true, 0.0), most);
  }

  private double width(Portal exit, Case situation) {
    if (!SpecialWays.turns(building, exit)) {
      return building.clearWidth(exit);
    }
    Door door = building.layout().doorway(exit).orElseThrow().door();
    double credit = credit(exit, situation);
    if (credit < Sharing.UNLIMITED) {
      return credit == 0
          ? 0
          : Math.min(exit.clearWidth(), sizes().width(situation.withPeople((int) credit)));
    }
    return SpecialWays.isWideLane(building, door, situation) ? door.width() : exit.clearWidth();
  }

  private int capacity(List<Portal> exits, Case situation) {
    return isProportional(situation)
        ? sizes().capacity(situation, width(exits, situation))
        : exits.stream().mapToInt(portal -> capacityOf(portal, situation)).sum();
  }

  private int capacityOf(Portal exit, Case situation) {
    return sizes().capacity(situation, width(exit, situation));
  }

  /** The least that one of the exits must be widened by to serve more people. */
  private double shortfall(List<Portal> exits, int morePeople, Case situation) {
    if (isProportional(situation)) {
      return sizes().width(situation.withPeople(capacity(exits, situation) + morePeople))
          - width(exits, situation);
    }
    return exits.stream()
        .mapToDouble(
            exit ->
                sizes().width(situation.withPeople(capacityOf(exit, situation) + morePeople))
                    - width(exit, situation))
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
