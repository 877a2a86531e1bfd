package org.wayout.review.subject;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.walk.Walk;
import org.wayout.importer.model.Point3;
import org.wayout.review.code.Case;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Limit;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Setting;
import org.wayout.review.code.Trait;
import org.wayout.review.code.Unit;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.Grounds;
import org.wayout.review.finding.Jam;
import org.wayout.review.measure.Link;
import org.wayout.review.measure.Sharing;
import org.wayout.review.measure.StairEnclosures;
import org.wayout.review.measure.Trip;
import org.wayout.review.premises.Guess;

/** A finding while it is being written. */
public final class FindingDraft {
  private static final int MOST_NAMED = 3;

  private final Subject building;
  private final Clause clause;
  private final String subject;
  private final String title;
  private final Set<String> elements = new LinkedHashSet<>();
  private final Set<String> ranged = new LinkedHashSet<>();
  private final Set<String> assumed = new LinkedHashSet<>();
  private final Set<String> route = new HashSet<>();
  private final Map<Guess, String> remedies = new EnumMap<>(Guess.class);
  private List<Point3> line = List.of();
  private @Nullable Point3 position;
  private String storeyId;
  private String cause = "";
  private @Nullable Integer spare;
  private @Nullable Case situation;
  private @Nullable Jam jam;
  private Set<String> lost = Set.of();
  private Optional<Limit> row = Optional.empty();

  FindingDraft(Subject building, Clause clause, String subject, String title, String element) {
    this.building = building;
    this.clause = clause;
    this.subject = subject;
    this.title = title;
    elements.add(element);
    storeyId =
        building
            .floor()
            .room(element)
            .map(room -> room.space().storeyId())
            .orElse(building.floor().building().storeys().get(0).id());
  }

  public Clause clause() {
    return clause;
  }

  /** The case whose limit holds. */
  public Case situation() {
    return Objects.requireNonNull(situation);
  }

  /** The row that applies to it. */
  public Optional<Limit> row() {
    return row;
  }

  public FindingDraft at(Region region, Point3 point) {
    storeyId = building.floor().storeyOf(region);
    position = point;
    return this;
  }

  public FindingDraft along(List<Point3> measured) {
    line = measured;
    return this;
  }

  /** Names what is taken for granted. */
  public FindingDraft assuming(String what) {
    assumed.add(what);
    return this;
  }

  /** Says what to state if the finding turns on a guess. */
  public FindingDraft settledBy(Guess guess, String remedy) {
    remedies.putIfAbsent(guess, remedy);
    return this;
  }

  /** Says what to confirm of a room that may be passed on a condition. */
  public void passing(Limit.Barred row) {
    settledBy(Guess.CONDITION, "Confirm " + row.condition() + ", and accept this finding.");
  }

  /** Sets it apart from findings under the same row that have another cause. */
  public FindingDraft causedBy(String key) {
    cause = key;
    return this;
  }

  /** Notes how many more people a shared way would take. */
  public FindingDraft sparing(IntSupplier people) {
    spare = building.layout().isInDoubt() ? people.getAsInt() : null;
    return this;
  }

  /** Notes the cut by which it fails. */
  public void jammedAt(Sharing.Cut cut) {
    jam =
        new Jam(
            cut.links().stream().map(Link::id).collect(Collectors.toSet()),
            cut.people() - cut.capacity(),
            cut.behind());
    lost = cut.lost().isEmpty() ? Set.of() : Set.of(cut.lost());
  }

  /** Notes the exit that is left out. */
  public FindingDraft losing(List<Portal> exit) {
    lost = exit.stream().map(Portal::id).collect(Collectors.toSet());
    return this;
  }

  public FindingDraft involving(String id) {
    elements.add(id);
    return this;
  }

  public FindingDraft carrying(List<Trip> trips) {
    if (building.load(trips).isEstimated()) {
      ranged.add("occupant loads estimated from area and use");
    }
    // Only a reading of one guess can tell which rooms that guess concerns.
    if (building.reading().varied().size() == 1) {
      ToIntFunction<Room> change = room -> Math.abs(building.people(room) - room.load().people());
      List<String> rooms =
          trips.stream()
              .map(Trip::origin)
              .filter(room -> change.applyAsInt(room) > 0 && building.traffic().holdsPeople(room))
              .sorted(Comparator.comparingInt(change).reversed())
              .map(Room::id)
              .distinct()
              .toList();
      if (!rooms.isEmpty()) {
        settledBy(Guess.USE, "State the use or the people of " + names(rooms) + ".");
        settledBy(
            Guess.STATED_LOAD,
            "If the lower load of "
                + names(rooms)
                + " is approved, state `loadsApproved: true` under `review`.");
      }
    }
    return this;
  }

  /** Names a door or stair whose width is measured. */
  public FindingDraft measuring(Portal portal) {
    if (building.layout().isWidthGuessed(portal)) {
      ranged.add(
          portal.kind() == Portal.Kind.STAIR
              ? "a stair's width, which the drawing does not show"
              : "an allowance for a door's frame, since the model gives no clear width");
    }
    return portal.kind() == Portal.Kind.OPEN_EDGE ? this : involving(portal.id());
  }

  /** Names the exit where a walk ends. */
  public FindingDraft endingAt(Portal exit) {
    building
        .enclosures()
        .around(exit.exit() ? null : exit.to())
        .filter(StairEnclosures.Shaft::guessed)
        .map(shaft -> building.name(shaft.id()))
        .ifPresent(
            stair -> {
              ranged.add(stair + " being an enclosed stair");
              settledBy(
                  Guess.ENCLOSURE, "List " + stair + " under `enclosedStairs` or `openStairs`.");
            });
    return exit.kind() == Portal.Kind.OPEN_EDGE ? this : involving(exit.id());
  }

  /** Notes what a walk passes. Walks to one exit share a cause. */
  public FindingDraft following(Walk walk) {
    walk.portals().forEach(portal -> route.addAll(List.of(portal.id(), portal.from().owner())));
    return endingAt(walk.portals().get(walk.portals().size() - 1));
  }

  /** Takes the case whose limit is strictest. */
  public FindingDraft judgedBy(List<Case> cases, boolean largerIsStricter) {
    Case strictest = clause.strictest(cases, largerIsStricter);
    situation = strictest;
    row = clause.limit(strictest);
    Setting setting = strictest.setting();
    if (setting.is(Trait.GROUP_INFERRED) && clause.byGroup()) {
      ranged.add("the occupancy group, taken as " + setting.group());
    }
    if (!setting.sprinklered()
        && !setting.is(Trait.SPRINKLERS_STATED)
        && !clause
            .limit(strictest.withSetting(setting.withSprinklers()))
            .map(Limit::row)
            .equals(row.map(Limit::row))) {
      assuming("there being no sprinklers, since none are stated");
    }
    return this;
  }

  /** The limit in SI units; empty if the code has none for the case. */
  public Optional<Double> limit() {
    return row.flatMap(limit -> limit.forPeople(situation().people()));
  }

  /** Judges a figure that may not exceed the limit. The message has a place for each of them. */
  public Finding atMost(double measured, Unit unit, String message, DoubleFunction<String> remedy) {
    return limit()
        .map(
            limit ->
                judge(
                    measured <= limit + Clause.TOLERANCE,
                    measured,
                    limit,
                    unit,
                    fill(message, unit.showAgainstMaximum(measured), unit.show(limit)),
                    remedy.apply(measured - limit)))
        .orElseGet(() -> noLimit(measured, unit));
  }

  /** Judges a figure that must reach the limit. */
  public Finding atLeast(
      double measured, Unit unit, String message, DoubleFunction<String> remedy) {
    return limit()
        .map(
            limit -> {
              boolean passes = measured >= limit - Clause.TOLERANCE;
              return judge(
                  passes,
                  measured,
                  limit,
                  unit,
                  fill(message, unit.showAgainstMinimum(measured), unit.show(limit)),
                  passes ? "" : remedy.apply(limit - measured));
            })
        .orElseGet(() -> beyondTable(measured, unit));
  }

  /** What is too narrow for the last row of a table is too narrow for more people too. */
  private Finding beyondTable(double measured, Unit unit) {
    int people = situation().people();
    int listed = clause.capacity(situation(), Double.MAX_VALUE);
    double needed = clause.width(situation().withPeople(listed));
    if (!unit.isLength()
        || listed == 0
        || listed >= people
        || measured >= needed - Clause.TOLERANCE) {
      return noLimit(measured, unit);
    }
    return finding(
        Finding.Status.FAIL,
        measured,
        needed,
        unit,
        "It is "
            + unit.showAgainstMinimum(measured)
            + " wide. The table ends at "
            + listed
            + " people, who need "
            + unit.show(needed)
            + ", and "
            + people
            + " use it.",
        "Move "
            + Unit.PEOPLE.show(people - clause.capacity(situation(), measured))
            + " to another route.");
  }

  /** A pass or a failure, unless the row's remark says otherwise. */
  public Finding judge(
      boolean passes,
      @Nullable Double measured,
      @Nullable Double limit,
      Unit unit,
      String message,
      String remedy) {
    Limit.Remark remark = row.map(Limit::remark).orElse(null);
    if (remark == null
        || measured == null
        || remark.kind() == (passes ? Limit.Kind.UNCHECKED : Limit.Kind.PROVIDED)) {
      return finding(
          passes ? Finding.Status.PASS : Finding.Status.FAIL,
          measured,
          limit,
          unit,
          message,
          passes ? "" : remedy);
    }
    return switch (remark.kind()) {
      case UNCHECKED, PROVIDED ->
          finding(Finding.Status.UNCHECKED, measured, limit, unit, message, remark.text());
      case EXEMPT -> finding(Finding.Status.PASS, measured, null, unit, remark.text(), "");
      case PROHIBITED -> finding(Finding.Status.FAIL, measured, null, unit, message, remark.text());
      case NOT_COVERED ->
          finding(Finding.Status.UNCHECKED, measured, null, unit, message, remark.text());
    };
  }

  public Finding unchecked(Unit unit, String message, String whatToAdd) {
    return finding(Finding.Status.UNCHECKED, null, null, unit, message, whatToAdd);
  }

  /** For a case whose row has no figure, or that has no row. */
  public Finding noLimit(double measured, Unit unit) {
    if (row.filter(limit -> limit.isFree() || limit.is(Limit.Kind.PROHIBITED)).isPresent()) {
      return judge(
          false,
          measured,
          null,
          unit,
          "It measures "
              + unit.show(measured)
              + ", in group "
              + situation().setting().group()
              + ".",
          "");
    }
    Setting setting = situation().setting();
    String gap =
        setting.groupKnown()
            ? " gives no limit for group "
                + setting.group()
                + (setting.sprinklered() ? " with" : " without")
                + " sprinklers and "
                + Unit.PEOPLE.show(situation().people())
                + "."
            : " has no group \"" + setting.group() + "\", which the model states.";
    String remedy =
        setting.groupKnown()
            ? "Check it by hand, or add the case to a copy of the code file."
            : Guess.GROUP.remedy();
    return finding(
        Finding.Status.UNCHECKED,
        measured,
        null,
        unit,
        "It measures " + unit.show(measured) + ", but " + building.code().name() + gap,
        row.map(Limit::remark).map(Limit.Remark::text).orElse(remedy));
  }

  /** Up to three names, and how many more there are. */
  public String names(List<String> ids) {
    List<String> names =
        new ArrayList<>(ids.stream().limit(MOST_NAMED).map(building::name).toList());
    if (ids.size() > MOST_NAMED) {
      names.add(ids.size() - MOST_NAMED + " more");
    }
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  private static String fill(String message, String measured, String limit) {
    return message.replace("{measured}", measured).replace("{limit}", limit);
  }

  private Finding finding(
      Finding.Status status,
      @Nullable Double measured,
      @Nullable Double limit,
      Unit unit,
      String message,
      String remedy) {
    Point3 place = position;
    if (place == null) {
      place =
          building
              .floor()
              .room(elements.iterator().next())
              .map(Room::space)
              .filter(space -> !space.outline().isEmpty())
              .map(space -> Point3.of(Planar.middle(space.outline()), space.floorZ()))
              .orElse(null);
    }
    boolean outside =
        row.filter(one -> one.is(Limit.Kind.NOT_COVERED)).isPresent()
            && (measured != null || clause.rule() != Rule.TRAVEL_DISTANCE);
    Grounds grounds =
        new Grounds(
            row.map(Limit::source).orElse(clause.source()),
            outside ? Grounds.NOT_COVERED : row.map(Limit::row).orElse(-1) + "/" + cause,
            List.copyOf(ranged),
            List.copyOf(assumed),
            Map.copyOf(remedies),
            route,
            spare,
            situation,
            lost,
            jam);
    String reference =
        row.map(Limit::reference).filter(text -> !text.isEmpty()).orElse(clause.reference());
    return new Finding(
        clause.rule(),
        reference,
        status,
        subject,
        title,
        List.copyOf(elements),
        measured,
        limit,
        unit,
        message,
        remedy,
        grounds,
        storeyId,
        place,
        line,
        null);
  }
}
