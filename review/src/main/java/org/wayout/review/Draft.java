package org.wayout.review;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.review.code.Case;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Limit;
import org.wayout.review.code.Unit;
import org.wayout.review.measure.Enclosures;
import org.wayout.review.measure.Load;

/** A finding while it is being written. */
final class Draft {
  private final Subject building;
  private final Clause clause;
  private final String subject;
  private final String title;
  private final Set<String> elements = new LinkedHashSet<>();
  private final Set<String> guesses = new LinkedHashSet<>();
  private List<Point3> line = List.of();
  private @Nullable Point3 position;
  private String storeyId;
  private @Nullable Case situation;

  Draft(Subject building, Clause clause, String subject, String title, String element) {
    this.building = building;
    this.clause = clause;
    this.subject = subject;
    this.title = title;
    elements.add(element);
    storeyId = building.floor().building().storeys().get(0).id();
    building
        .floor()
        .room(element)
        .map(Room::space)
        .ifPresent(
            space -> {
              storeyId = space.storeyId();
              position =
                  space.outline().isEmpty()
                      ? null
                      : Point3.of(Planar.middle(space.outline()), space.floorZ());
            });
  }

  Clause clause() {
    return clause;
  }

  /** The case whose limit holds. */
  Case situation() {
    return Objects.requireNonNull(situation);
  }

  Draft at(Region region, Point3 point) {
    return at(building.floor().storeyOf(region), point);
  }

  Draft at(String storey, Point3 point) {
    storeyId = storey;
    position = point;
    return this;
  }

  Draft along(List<Point3> measured) {
    line = measured;
    return this;
  }

  Draft guess(String what) {
    guesses.add(what);
    return this;
  }

  Draft carrying(Load load) {
    return load.isEstimated() ? guess("occupant loads estimated from area and use") : this;
  }

  Draft involving(String id) {
    elements.add(id);
    return this;
  }

  /** Names a door or stair whose width is measured. */
  Draft measuring(Portal portal) {
    if (building
        .doorway(portal)
        .filter(doorway -> doorway.door().widthSource() == Door.WidthSource.ALLOWANCE)
        .isPresent()) {
      guess("an allowance of 0.10 m for a door's frame, since the model gives no clear width");
    }
    return portal.kind() == Portal.Kind.OPEN_EDGE ? this : involving(portal.id());
  }

  /** Names the exit where a walk ends. */
  Draft endingAt(Portal exit) {
    building
        .enclosures()
        .around(exit.exit() ? null : exit.to())
        .filter(Enclosures.Shaft::guessed)
        .ifPresent(shaft -> guess(building.name(shaft.id()) + " being an enclosed stair"));
    return exit.kind() == Portal.Kind.OPEN_EDGE ? this : involving(exit.id());
  }

  /**
   * Takes the case of the room whose limit is strictest. A case that has no limit is the strictest
   * of all.
   */
  Draft judgedBy(
      List<Room> rooms, int people, UnaryOperator<Case> refine, boolean largerIsStricter) {
    Function<Room, Case> cases = room -> refine.apply(building.brief().of(room, people));
    Room room =
        Collections.max(
            rooms,
            Comparator.comparingDouble(
                one ->
                    clause
                        .limit(cases.apply(one))
                        .filter(Limit::hasFigure)
                        .map(limit -> (largerIsStricter ? 1 : -1) * limit.forPeople(people))
                        .orElse(Double.POSITIVE_INFINITY)));
    situation = cases.apply(room);
    guesses.addAll(building.brief().guesses(room, clause, situation));
    return this;
  }

  /** The limit in SI units; empty if the code has none for the case. */
  Optional<Double> limit() {
    return clause
        .limit(situation())
        .filter(Limit::hasFigure)
        .map(limit -> limit.forPeople(situation().people()));
  }

  /** Judges a figure that may not exceed the limit. The message has a place for each of them. */
  Finding atMost(double measured, Unit unit, String message, DoubleFunction<String> remedy) {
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
  Finding atLeast(double measured, Unit unit, String message, DoubleFunction<String> remedy) {
    return limit()
        .map(
            limit ->
                judge(
                    measured >= limit - Clause.TOLERANCE,
                    measured,
                    limit,
                    unit,
                    fill(message, unit.showAgainstMinimum(measured), unit.show(limit)),
                    remedy.apply(limit - measured)))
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

  /** A pass or a failure. A miss that the code's row says a model cannot decide is unchecked. */
  Finding judge(
      boolean passes,
      @Nullable Double measured,
      @Nullable Double limit,
      Unit unit,
      String message,
      String remedy) {
    Optional<String> doubt =
        situation == null || measured == null
            ? Optional.empty()
            : clause.limit(situation).map(Limit::unchecked);
    if (!passes && doubt.isPresent()) {
      return finding(Finding.Status.UNCHECKED, measured, limit, unit, message, doubt.get());
    }
    return finding(
        passes ? Finding.Status.PASS : Finding.Status.FAIL,
        measured,
        limit,
        unit,
        message,
        passes ? "" : remedy);
  }

  Finding unchecked(Unit unit, String message, String whatToAdd) {
    return finding(Finding.Status.UNCHECKED, null, null, unit, message, whatToAdd);
  }

  Finding noLimit(double measured, Unit unit) {
    Case here = situation();
    String message =
        "It measures "
            + unit.show(measured)
            + ", but "
            + building.code().name()
            + " gives no limit for group "
            + here.group()
            + (here.sprinklered() ? " with" : " without")
            + " sprinklers and "
            + Unit.PEOPLE.show(here.people())
            + ".";
    return finding(
        Finding.Status.UNCHECKED,
        measured,
        null,
        unit,
        message,
        clause
            .limit(here)
            .map(Limit::unchecked)
            .orElse("Check it by hand, or add the case to a copy of the code file."));
  }

  /** The remedy for a width that falls short. */
  String widen(double shortBy, double width) {
    int fits = clause.capacity(situation(), width);
    String widen = "Widen it by " + building.code().widthUnit().showShortfall(shortBy);
    return widen
        + (fits > 0 && fits < situation().people()
            ? ", or move " + Unit.PEOPLE.show(situation().people() - fits) + " to another route."
            : ".");
  }

  /** Ends a sentence on what a width needs. */
  static String forPeople(int people) {
    return people == 0 ? ", however few use it." : " for " + Unit.PEOPLE.show(people) + ".";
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
    return new Finding(
        clause.rule(),
        clause.reference(),
        status,
        subject,
        title,
        List.copyOf(elements),
        measured,
        limit,
        unit,
        message,
        remedy,
        List.copyOf(guesses),
        storeyId,
        position,
        line,
        null);
  }
}
