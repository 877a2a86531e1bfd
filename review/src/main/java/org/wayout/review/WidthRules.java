package org.wayout.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Stair;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.measure.Chords;
import org.wayout.review.measure.Corridors;
import org.wayout.review.measure.Enclosures;
import org.wayout.review.measure.Load;
import org.wayout.review.measure.Traffic;
import org.wayout.review.measure.Trip;

/** The widths of corridors and stairs, against the people who gather there. */
final class WidthRules {
  private final Subject building;
  private final Unit unit;

  WidthRules(Subject building) {
    this.building = building;
    unit = building.code().widthUnit();
  }

  List<Finding> check() {
    List<Finding> findings = new ArrayList<>();
    building.floor().rooms().stream()
        .filter(room -> Corridors.includes(building.floor(), room))
        .forEach(room -> corridor(room).ifPresent(findings::add));
    Set<String> escapeStairs = new HashSet<>();
    building
        .zones()
        .forEach(zone -> zone.portals().forEach(portal -> escapeStairs.add(portal.id())));
    building.enclosures().shafts().stream()
        .filter(Enclosures.Shaft::enclosed)
        .forEach(shaft -> escapeStairs.addAll(shaft.stairs()));
    Map<String, List<Portal>> stairs =
        building.floor().portals().stream()
            .filter(
                portal ->
                    portal.kind() == Portal.Kind.STAIR
                        && (escapeStairs.contains(portal.id())
                            || building.traffic().through(portal).total() > 0))
            .collect(Collectors.groupingBy(Portal::id, LinkedHashMap::new, Collectors.toList()));
    for (List<Portal> flights : stairs.values()) {
      flights.sort(Comparator.comparingInt(flight -> -building.traffic().through(flight).total()));
      worst(flights.stream().flatMap(flight -> stairWidth(flight).stream()))
          .ifPresent(findings::add);
      worst(
              flights.stream()
                  .filter(flight -> building.traffic().through(flight).total() > 0)
                  .flatMap(flight -> stairCapacity(flight).stream()))
          .ifPresent(findings::add);
    }
    for (Stair stair : building.floor().building().stairs()) {
      if (stair.flights().isEmpty()) {
        Stream.of(Rule.STAIR_WIDTH, Rule.STAIR_CAPACITY)
            .flatMap(
                rule ->
                    building
                        .draft(rule, stair.id(), building.name(stair.id()), stair.id())
                        .stream())
            .forEach(
                draft ->
                    findings.add(
                        draft.unchecked(
                            unit,
                            "Its steps could not be read.",
                            "Export the stair with its flights, or add it under `links` in the"
                                + " scenario.")));
      }
    }
    return findings;
  }

  /** The least width that a line passes in some regions. */
  static Optional<Double> narrowestAlong(List<Point3> line, List<Region> regions, Chords chords) {
    return regions.stream()
        .flatMap(
            region ->
                chords.passages(region).stream()
                    .filter(passage -> crosses(legs(line, region), passage)))
        .map(Chords.Passage::width)
        .min(Comparator.naturalOrder());
  }

  private Optional<Finding> corridor(Room room) {
    List<Finding> findings = new ArrayList<>();
    List<Region> regions = building.floor().regionsOf(room.id());
    for (Region region : regions) {
      List<Trip> trips =
          building.traffic().in(List.of(region)).trips().stream()
              .filter(trip -> trip.people() > 0)
              .toList();
      List<List<LineSegment>> legs =
          trips.stream().map(trip -> legs(trip.walk().line(), region)).toList();
      for (Chords.Passage passage :
          trips.isEmpty() ? List.<Chords.Passage>of() : building.chords().passages(region)) {
        Load load =
            new Load(
                IntStream.range(0, trips.size())
                    .filter(i -> crosses(legs.get(i), passage))
                    .mapToObj(trips::get)
                    .toList());
        if (load.total() > 0
            && !load.trips().stream().allMatch(trip -> Traffic.isCupboard(trip.origin()))) {
          passage(room, region, passage, load).ifPresent(findings::add);
        }
      }
      if (findings.isEmpty() && !trips.isEmpty()) {
        // People cross it without passing between two near walls, so its own breadth is what
        // counts.
        LineString radius = MaximumInscribedCircle.getRadiusLine(region.area(), 0.001);
        LineSegment breadth =
            new LineSegment(
                radius.getCoordinateN(1),
                new LineSegment(radius.getCoordinateN(1), radius.getCoordinateN(0)).pointAlong(2));
        passage(room, region, new Chords.Passage(breadth, breadth.getLength()), new Load(trips))
            .ifPresent(findings::add);
      }
    }
    return worst(findings.stream());
  }

  private Optional<Finding> passage(Room room, Region region, Chords.Passage passage, Load load) {
    List<Room> origins = load.trips().stream().map(Trip::origin).distinct().toList();
    return building
        .draft(Rule.CORRIDOR_WIDTH, room.id(), building.name(room.id()), room.id())
        .map(
            draft ->
                draft
                    .at(region, Point3.of(passage.line().midPoint(), region.z()))
                    .along(
                        List.of(
                            Point3.of(passage.line().p0, region.z()),
                            Point3.of(passage.line().p1, region.z())))
                    .carrying(load)
                    .judgedBy(origins, load.total(), situation -> situation, true)
                    .atLeast(
                        passage.width(),
                        unit,
                        "It is {measured} wide where "
                            + Unit.PEOPLE.show(load.total())
                            + " pass, and needs {limit}.",
                        missing -> draft.widen(missing, passage.width())));
  }

  private Optional<Finding> stairWidth(Portal flight) {
    int people = building.traffic().through(flight).total();
    return stair(Rule.STAIR_WIDTH, flight, people)
        .map(
            draft ->
                draft.atLeast(
                    flight.clearWidth(),
                    unit,
                    "It is {measured} wide, and needs {limit}" + Draft.forPeople(people),
                    missing -> draft.widen(missing, flight.clearWidth())));
  }

  private Optional<Finding> stairCapacity(Portal flight) {
    Load load = building.traffic().through(flight);
    int people = building.designLoad(load, flight.middle().end().z());
    double width = flight.clearWidth();
    return stair(Rule.STAIR_CAPACITY, flight, people)
        .map(
            draft -> {
              Clause clause = draft.clause();
              Optional<Double> from = clause.setting("formulaFromWidth");
              if (from.isEmpty()) {
                String who = building.code().storeysAdd() ? "" : " at a time";
                return draft.atLeast(
                    width,
                    unit,
                    "It is {measured} wide; " + Unit.PEOPLE.show(people) + who + " need {limit}.",
                    missing -> draft.widen(missing, width));
              }
              double perMetre = clause.setting("peoplePerMetre").orElseThrow();
              double onStoreys =
                  clause.setting("peoplePerMetrePerStorey").orElseThrow() * (load.storeys() - 1);
              double less = clause.setting("lessWidth").orElseThrow();
              int capacity =
                  width + Clause.TOLERANCE >= from.get()
                      ? (int)
                          (perMetre * (width + Clause.TOLERANCE)
                              + onStoreys * (width + Clause.TOLERANCE - less))
                      : clause.capacity(draft.situation(), width);
              double needed =
                  Math.min(
                      clause.width(draft.situation()),
                      Math.max(from.get(), (people + onStoreys * less) / (perMetre + onStoreys)));
              return draft.judge(
                  people <= capacity,
                  (double) people,
                  (double) capacity,
                  Unit.PEOPLE,
                  "At "
                      + unit.showAgainstMinimum(width)
                      + " wide it serves "
                      + Unit.PEOPLE.show(capacity)
                      + " from "
                      + load.storeys()
                      + (load.storeys() == 1 ? " storey; " : " storeys; ")
                      + people
                      + " use it.",
                  "Widen it by "
                      + unit.showShortfall(needed - width)
                      + ", or move "
                      + Unit.PEOPLE.show(people - capacity)
                      + " to another route.");
            });
  }

  private Optional<Draft> stair(Rule rule, Portal flight, int people) {
    Load load = building.traffic().through(flight);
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
    return building
        .draft(rule, flight.id(), building.name(flight.id()), flight.id())
        .map(
            draft ->
                draft
                    .at(flight.from(), line.get(0))
                    .along(step)
                    .carrying(load)
                    .judgedBy(
                        building.origins(load, flight), people, situation -> situation, true));
  }

  private static Optional<Finding> worst(Stream<Finding> findings) {
    return findings.min(Finding.BY_SEVERITY);
  }

  private static List<LineSegment> legs(List<Point3> line, Region region) {
    return IntStream.range(1, line.size())
        .filter(i -> line.get(i - 1).z() == region.z() && line.get(i).z() == region.z())
        .mapToObj(i -> new LineSegment(line.get(i - 1).plan(), line.get(i).plan()))
        .toList();
  }

  private static boolean crosses(List<LineSegment> legs, Chords.Passage passage) {
    LineSegment chord = passage.line();
    return legs.stream()
        .anyMatch(
            leg ->
                chord.orientationIndex(leg.p0) != chord.orientationIndex(leg.p1)
                    && leg.orientationIndex(chord.p0) != leg.orientationIndex(chord.p1));
  }
}
