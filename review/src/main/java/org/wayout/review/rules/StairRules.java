package org.wayout.review.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Stair;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.finding.Finding;
import org.wayout.review.measure.Link;
import org.wayout.review.measure.Sharing;
import org.wayout.review.measure.StairEnclosures;
import org.wayout.review.premises.Guess;
import org.wayout.review.subject.FindingDraft;
import org.wayout.review.subject.Subject;

/** The width and capacity of stairs. Each is judged by its worst flight. */
public final class StairRules {
  private final Subject building;
  private final Unit unit;

  public StairRules(Subject building) {
    this.building = building;
    unit = building.code().widthUnit();
  }

  public List<Finding> check() {
    Set<String> escapeStairs = new HashSet<>();
    building
        .layout()
        .zones()
        .forEach(zone -> zone.portals().forEach(portal -> escapeStairs.add(portal.id())));
    building.enclosures().shafts().stream()
        .filter(StairEnclosures.Shaft::enclosed)
        .forEach(shaft -> escapeStairs.addAll(shaft.stairs()));
    Map<String, List<Link>> stairs =
        building.floor().portals().stream()
            .filter(portal -> portal.kind() == Portal.Kind.STAIR)
            .map(building.layout().ways()::of)
            .collect(Collectors.groupingBy(Link::id, LinkedHashMap::new, Collectors.toList()));
    List<Finding> findings = new ArrayList<>();
    stairs.forEach(
        (id, flights) -> {
          if (building.wants(Rule.STAIR_WIDTH, id)) {
            List<Link> used =
                flights.stream()
                    .filter(flight -> building.loads().atOnce(flight).people() > 0)
                    .toList();
            worst(
                    (used.isEmpty() && escapeStairs.contains(id) ? flights : used)
                        .stream().map(this::width))
                .ifPresent(findings::add);
          }
          if (building.wants(Rule.STAIR_CAPACITY, id)) {
            worst(flights.stream().filter(flight -> share(flight).people() > 0).map(this::capacity))
                .ifPresent(findings::add);
          }
        });
    for (Stair stair : building.floor().building().stairs()) {
      if (stair.flights().isEmpty()) {
        Stream.of(Rule.STAIR_WIDTH, Rule.STAIR_CAPACITY)
            .flatMap(rule -> building.draft(rule, stair.id()).stream())
            .map(
                draft ->
                    draft.unchecked(
                        unit,
                        "Its steps could not be read.",
                        "Export the stair with its flights, or add it under `links` in the"
                            + " scenario."))
            .forEach(findings::add);
      }
    }
    return findings;
  }

  private Sharing.Share share(Link flight) {
    Sharing.Share all = building.loads().on(flight);
    Sharing.Share lost = building.loads().withStairLost(flight);
    return lost.people() > all.people() ? lost : all;
  }

  private Finding width(Link flight) {
    Sharing.Share share = building.loads().atOnce(flight);
    return Widths.judge(
        building,
        draft(Rule.STAIR_WIDTH, flight, share),
        building.clearWidth(flight.portal().orElseThrow()),
        share,
        "It is {measured} wide, and needs {limit}" + Widths.forPeople(share.people()));
  }

  private Finding capacity(Link flight) {
    Sharing.Share share = share(flight);
    int people = share.people();
    double width = building.clearWidth(flight.portal().orElseThrow());
    FindingDraft draft = draft(Rule.STAIR_CAPACITY, flight, share);
    if (!draft.clause().hasFormula()) {
      String who = building.code().storeysAdd() ? "" : " at a time";
      return Widths.judge(
          building,
          draft,
          width,
          share,
          "It is {measured} wide, and needs {limit} for " + Unit.PEOPLE.show(people) + who + ".");
    } else if (draft.clause().byGroup() && !draft.situation().setting().groupKnown()) {
      return draft.noLimit(width, unit);
    }
    int capacity = draft.clause().capacity(draft.situation(), width);
    int storeys = draft.situation().storeysServed();
    boolean passes = people <= capacity;
    Sharing.Cut cut = passes ? null : share.cut();
    if (building.loads().withStairLost(flight).people() > 0) {
      draft.settledBy(
          Guess.ENCLOSURE, "List the stairs whose lobbies are protected under `lobbiedStairs`.");
    }
    return draft.judge(
        passes,
        (double) people,
        (double) capacity,
        Unit.PEOPLE,
        "At "
            + unit.showAgainstMinimum(width)
            + " wide it serves "
            + Unit.PEOPLE.show(capacity)
            + " from "
            + storeys
            + (storeys == 1 ? " storey; " : " storeys; ")
            + people
            + " use it."
            + Widths.proof(building, draft, cut),
        passes
            ? ""
            : Widths.remedy(building, draft, width, share)
                + (cut == null || cut.lost().isEmpty()
                    ? ""
                    : " A stair with protected lobbies or smoke control is not left out."));
  }

  private FindingDraft draft(Rule rule, Link link, Sharing.Share share) {
    Portal flight = link.portal().orElseThrow();
    List<Point3> line = flight.middle().line();
    Vector2D across =
        new Vector2D(line.get(0).plan(), line.get(Math.min(2, line.size() - 1)).plan())
            .normalize()
            .rotateByQuarterCircle(1);
    List<Point3> step =
        DoubleStream.of(-0.5, 0.5)
            .mapToObj(
                side ->
                    Point3.of(
                        Planar.move(line.get(1).plan(), across, side * flight.clearWidth()),
                        flight.from().z()))
            .toList();
    FindingDraft draft = building.draft(rule, flight.id()).orElseThrow();
    return draft
        .at(flight.from(), line.get(0))
        .along(step)
        .measuring(flight)
        .carrying(link.trips())
        .judgedBy(building.of(link, share.people()), true)
        .sparing(
            () ->
                draft.clause().capacity(draft.situation(), building.clearWidth(flight))
                    - share.people());
  }

  private static Optional<Finding> worst(Stream<Finding> findings) {
    return findings.min(Finding.BY_SEVERITY);
  }
}
