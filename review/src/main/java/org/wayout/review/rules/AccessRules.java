package org.wayout.review.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.model.Use;
import org.wayout.review.code.Case;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Limit;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Setting;
import org.wayout.review.code.Trait;
import org.wayout.review.code.Unit;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.Reach;
import org.wayout.review.measure.Refuges;
import org.wayout.review.measure.StairEnclosures;
import org.wayout.review.measure.Zone;
import org.wayout.review.subject.FindingDraft;
import org.wayout.review.subject.Measurements;
import org.wayout.review.subject.Subject;
import org.wayout.scenario.ReviewSection;

/**
 * The way out for people who cannot take steps: on the level, or by a stair where they can wait and
 * be carried.
 */
public final class AccessRules {
  /** Two handrails take up to this many metres of a stair's clear width. */
  private static final double HANDRAILS = 0.2;

  private static final String STAIRS = "{stairs}";

  private final Subject building;
  private final List<Portal> flights;
  private final Measurements layout;
  private final Unit unit;

  /**
   * What a way out lacks, and what would mend that.
   *
   * @param lack a sentence with a place for the names of the stairs that share it; so has the
   *     remedy
   */
  private record Lack(Finding.Status status, String stair, String lack, String remedy) {
    static Finding.Status status(List<Lack> lacks) {
      return lacks.stream()
          .map(Lack::status)
          .min(Comparator.naturalOrder())
          .orElse(Finding.Status.PASS);
    }
  }

  public AccessRules(Subject building) {
    this.building = building;
    layout = building.layout();
    unit = building.code().widthUnit();
    flights =
        building.floor().portals().stream().filter(way -> way.kind() == Portal.Kind.STAIR).toList();
  }

  public static List<Reach> reaches(Measurements layout) {
    Map<String, List<Escape>> byStorey =
        layout.egress().escapes().stream()
            .collect(Collectors.groupingBy(escape -> escape.room().space().storeyId()));
    Map<String, List<Region>> regions =
        layout.floor().regions().stream()
            .filter(region -> !region.outdoor() && layout.stepFree().includes(region))
            .collect(Collectors.groupingBy(layout.floor()::storeyOf));
    return layout.floor().building().storeys().stream()
        .map(
            storey -> {
              List<Escape> escapes = byStorey.getOrDefault(storey.id(), List.of());
              int free =
                  escapes.stream()
                      .flatMap(escape -> escape.people().entrySet().stream())
                      .filter(place -> layout.stepFree().includes(place.getKey()))
                      .mapToInt(Map.Entry::getValue)
                      .sum();
              return new Reach(
                  storey.id(),
                  escapes.stream().mapToInt(escape -> escape.room().load().people()).sum(),
                  free,
                  regions.getOrDefault(storey.id(), List.of()));
            })
        .filter(reach -> reach.people() > 0)
        .toList();
  }

  public List<Finding> check() {
    return layout
        .zones(Zone.Kind.STOREY)
        .filter(zone -> building.wants(Rule.ACCESSIBLE_WAY_OUT, zone.id()))
        .flatMap(zone -> building.exits().counted(zone).stream())
        .filter(zone -> zone.rooms().stream().anyMatch(building::isPeopled))
        .map(this::check)
        .toList();
  }

  private Finding check(Zone zone) {
    FindingDraft draft =
        building
            .draft(Rule.ACCESSIBLE_WAY_OUT, zone.id(), zone.name(), zone.element())
            .orElseThrow();
    Portal first = zone.exits().get(0).get(0);
    zone.portals().forEach(draft::endingAt);
    List<Case> cases = building.exits().placed(zone);
    List<Case> withRefuge =
        cases.stream()
            .filter(one -> draft.clause().limit(one).filter(Limit::refuge).isPresent())
            .toList();
    draft
        .at(first.from(), first.middle().start())
        .judgedBy(withRefuge.isEmpty() ? cases : withRefuge, true);
    int level =
        (int)
            zone.exits().stream()
                .filter(exit -> exit.stream().anyMatch(layout.stepFree()::leadsOut))
                .count();
    if (draft.limit().isEmpty()) {
      return draft.noLimit(level, Unit.EXITS);
    }
    Optional<Double> routes = draft.clause().setting("routes");
    int needed =
        routes
            .map(
                most ->
                    Math.max(
                        1,
                        Math.min(
                            most.intValue(),
                            Math.min(zone.exits().size(), building.exits().needed(zone)))))
            .orElse(1);
    List<Room> barred = behindSteps(zone);
    if (level >= needed && barred.isEmpty()) {
      return draft.judge(
          true,
          (double) level,
          (double) needed,
          Unit.EXITS,
          "Everyone has a way out with no step.",
          "");
    }
    String who =
        barred.isEmpty()
            ? "It has " + Unit.EXITS.show(level) + " with no step, and needs " + needed + "."
            : Unit.PEOPLE.show(
                    (level > 0
                            ? barred.stream()
                            : zone.rooms().stream().filter(this::isBehindSteps))
                        .mapToInt(building::people)
                        .sum())
                + (level > 0 ? " in " + draft.names(barred.stream().map(Room::id).toList()) : "")
                + " cannot get out without steps.";
    List<Portal> stairs = stairs(zone, routes.isEmpty());
    if (stairs.isEmpty() || level >= needed) {
      return draft
          .causedBy("steps")
          .unchecked(
              Unit.EXITS,
              who,
              "Add a ramp or a protected place to wait, or confirm that nobody who needs one comes"
                  + " here and accept this finding.");
    }
    return byStairs(
        draft, zone, who, stairs, routes.isPresent() ? needed - level : stairs.size(), level);
  }

  private List<Room> behindSteps(Zone zone) {
    return zone.rooms().stream()
        .filter(room -> building.isPeopled(room) && room.use() != Use.PLANT && isBehindSteps(room))
        .toList();
  }

  private boolean isBehindSteps(Room room) {
    return building.floor().regionsOf(room.id()).stream().noneMatch(layout.stepFree()::includes);
  }

  /** One way into each stair that leads off a zone. */
  private List<Portal> stairs(Zone zone, boolean protectedOnly) {
    return zone.exits().stream()
        .filter(exit -> exit.stream().noneMatch(layout.stepFree()::leadsOut))
        .flatMap(
            exit ->
                exit.stream()
                    .filter(
                        way ->
                            isStair(way, zone)
                                && (!protectedOnly
                                    || way.kind() != Portal.Kind.STAIR
                                    || way.exit()))
                    .limit(1))
        .toList();
  }

  private boolean isStair(Portal exit, Zone zone) {
    return exit.kind() == Portal.Kind.STAIR
        || (zone.level() != 0
            && exit.to() != null
            && (exit.to().outdoor() || building.enclosures().around(exit.to()).isPresent()));
  }

  /** The stairs that lack least make up the number. */
  private Finding byStairs(
      FindingDraft draft, Zone zone, String who, List<Portal> stairs, int needed, int level) {
    int spaces =
        draft
            .clause()
            .setting("peoplePerRefuge")
            .map(each -> (int) Math.ceil(draft.situation().people() / each / stairs.size()))
            .orElse(1);
    List<List<Lack>> best =
        stairs.stream()
            .map(
                stair ->
                    Stream.concat(
                            width(draft, stair).stream(),
                            refuge(draft, stair, Math.max(1, spaces)).stream())
                        .toList())
            .sorted(Comparator.comparing((List<Lack> lacks) -> Lack.status(lacks)).reversed())
            .limit(needed)
            .toList();
    List<Lack> lacks = new ArrayList<>(best.stream().flatMap(List::stream).toList());
    lift(draft, zone, level).ifPresent(lacks::add);
    if (best.size() < needed) {
      lacks.add(
          new Lack(
              Finding.Status.UNCHECKED,
              "",
              "Another way out has steps.",
              "Add a ramp or a protected place to wait."));
    }
    Finding.Status status = Lack.status(lacks);
    lacks.removeIf(lack -> lack.status() != status);
    double fit = level + best.stream().filter(List::isEmpty).count();
    String message =
        who
            + " "
            + (lacks.isEmpty()
                ? "Its stairs serve them as the code asks."
                : sentences(draft, lacks, Lack::lack));
    String remedy = sentences(draft, lacks, Lack::remedy);
    draft.causedBy(
        lacks.stream().map(Lack::remedy).distinct().sorted().collect(Collectors.joining()));
    if (status == Finding.Status.UNCHECKED) {
      return draft.unchecked(Unit.EXITS, message, remedy);
    } else if (status == Finding.Status.FAIL && isSmall(draft)) {
      return draft.unchecked(
          Unit.EXITS,
          message,
          "A storey this small, with no lift, may need no accessible route. Confirm that and accept"
              + " this finding. Otherwise: "
              + remedy);
    }
    return draft.judge(lacks.isEmpty(), fit, (double) level + needed, Unit.EXITS, message, remedy);
  }

  private static String sentences(
      FindingDraft draft, List<Lack> lacks, Function<Lack, String> words) {
    return lacks.stream()
        .collect(
            Collectors.groupingBy(
                words, LinkedHashMap::new, Collectors.mapping(Lack::stair, Collectors.toList())))
        .entrySet()
        .stream()
        .map(
            same ->
                same.getKey().contains(STAIRS)
                    ? same.getKey().replace(STAIRS, draft.names(same.getValue()))
                    : same.getKey())
        .collect(Collectors.joining(" "));
  }

  private Optional<Lack> width(FindingDraft draft, Portal exit) {
    double least = draft.limit().orElseThrow();
    List<String> ids =
        building
            .enclosures()
            .around(exit.to())
            .map(StairEnclosures.Shaft::stairs)
            .orElse(List.of(exit.id()));
    Stream<Portal> beyond =
        exit.to() != null && exit.to().outdoor()
            ? building.floor().waysOut(exit.to()).stream()
            : Stream.of();
    double clear =
        Stream.concat(
                flights.stream().filter(way -> ids.contains(way.id())),
                beyond.filter(way -> way.kind() == Portal.Kind.STAIR))
            .mapToDouble(building::clearWidth)
            .min()
            .orElse(0);
    if (least == 0 || clear - HANDRAILS >= least - Clause.TOLERANCE) {
      return Optional.empty();
    }
    String lack =
        "The width of "
            + STAIRS
            + (clear > 0 ? " is " + unit.showAgainstMinimum(clear) : " is not known")
            + "; the code asks for "
            + unit.show(least)
            + " between the handrails.";
    return Optional.of(
        clear > 0 && clear < least - Clause.TOLERANCE
            ? new Lack(
                Finding.Status.FAIL,
                ids.get(0),
                lack,
                "Widen "
                    + STAIRS
                    + " by "
                    + unit.showShortfall(least - clear)
                    + ", and by what the handrails take.")
            : new Lack(
                Finding.Status.UNCHECKED,
                ids.get(0),
                lack,
                "Measure " + STAIRS + " between the handrails, and accept this finding."));
  }

  private Optional<Lack> refuge(FindingDraft draft, Portal exit, int spaces) {
    if (draft.row().filter(Limit::refuge).isEmpty()) {
      return Optional.empty();
    }
    double width = draft.clause().setting("refugeWidth").orElse(0.0);
    double depth = draft.clause().setting("refugeDepth").orElse(0.0);
    Optional<StairEnclosures.Shaft> shaft = building.enclosures().around(exit.to());
    String stair = shaft.map(StairEnclosures.Shaft::id).orElse(exit.id());
    String size =
        (spaces == 1 ? "a refuge" : spaces + " refuges")
            + " of "
            + unit.show(width)
            + " by "
            + unit.show(depth);
    Refuges.Found room = new Refuges(building.floor(), exit, width, depth, spaces).find();
    Set<String> listed = building.premises().brief().stairs(ReviewSection.StairList.WITH_REFUGES);
    if (room == Refuges.Found.NONE) {
      return Optional.of(
          new Lack(
              Finding.Status.FAIL,
              stair,
              "At " + STAIRS + " there is no room for " + size + " clear of the escape route.",
              "Make room for it on the landing or in the lobby of " + STAIRS + "."));
    } else if (room == Refuges.Found.NAMED
        || listed.contains(exit.id())
        || shaft.filter(one -> one.isIn(listed)).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        new Lack(
            Finding.Status.UNCHECKED,
            stair,
            "The code asks for "
                + size
                + " at "
                + STAIRS
                + ". There may be room, but none is marked.",
            "Name a space \"Refuge\" there, or list " + STAIRS + " under `refuges`."));
  }

  private Optional<Lack> lift(FindingDraft draft, Zone zone, int level) {
    Setting setting = draft.situation().setting();
    boolean waived =
        setting.sprinklered()
            && (level > 0 || (zone.level() > 0 && setting.is(Trait.HORIZONTAL_EXIT)));
    if (waived
        || setting.is(Trait.EVACUATION_LIFT)
        || draft
            .clause()
            .setting("liftFromStoreys")
            .filter(storeys -> Math.abs(zone.level()) >= storeys)
            .isEmpty()) {
      return Optional.empty();
    }
    String lack =
        "At "
            + Math.abs(zone.level())
            + " storeys from the way out, one accessible route must be a lift.";
    return Optional.of(
        mayHaveLift()
            ? new Lack(
                Finding.Status.UNCHECKED,
                "",
                lack,
                "If a lift has standby power for that, state `evacuationLift: true`.")
            : new Lack(
                Finding.Status.FAIL,
                "",
                lack,
                "Add 1 lift with standby power, or state `evacuationLift: true` if the model lacks"
                    + " it."));
  }

  private boolean mayHaveLift() {
    return building.floor().rooms().stream()
            .anyMatch(room -> room.use() == Use.LIFT || room.use() == Use.SHAFT)
        || building.floor().doorways().stream().anyMatch(way -> way.cause() == Doorway.Cause.SHAFT);
  }

  /** Whether all storeys off the way out are so small together that they need not be accessible. */
  private boolean isSmall(FindingDraft draft) {
    double area =
        layout
            .zones(Zone.Kind.STOREY)
            .filter(
                zone ->
                    zone.level() != 0
                        || zone.portals().allMatch(way -> way.kind() == Portal.Kind.STAIR))
            .flatMap(zone -> zone.regions().stream())
            .mapToDouble(region -> region.area().getArea())
            .sum();
    return building.floor().rooms().stream().noneMatch(room -> room.use() == Use.LIFT)
        && draft.clause().setting("smallArea").filter(most -> area <= most).isPresent();
  }
}
