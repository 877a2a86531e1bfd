package org.wayout.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.DoubleStream;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.review.code.Case;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.measure.Load;
import org.wayout.review.measure.Traffic;
import org.wayout.review.measure.Trip;
import org.wayout.review.measure.Zone;

/** The width and swing of escape doors. Doors of cubicles, cupboards and lifts are none. */
final class DoorRules {
  private final Subject building;

  DoorRules(Subject building) {
    this.building = building;
  }

  List<Finding> check() {
    Map<Portal, Integer> served = new IdentityHashMap<>();
    for (Zone zone : building.zones()) {
      if (zone.kind() == Zone.Kind.ROOM) {
        zone.portals()
            .filter(portal -> building.traffic().through(portal).total() > 0)
            .forEach(portal -> served.put(portal, zone.load().total()));
      }
    }
    Map<String, Portal> doors = new LinkedHashMap<>();
    building.floor().portals().stream()
        .filter(portal -> building.doorway(portal).isPresent() && isEscapeDoor(portal))
        .forEach(
            portal ->
                doors.merge(
                    portal.id(),
                    portal,
                    BinaryOperator.maxBy(
                        Comparator.comparingInt(way -> building.traffic().through(way).total()))));
    List<Finding> findings = new ArrayList<>();
    for (Portal portal : doors.values()) {
      Doorway doorway = building.doorway(portal).orElseThrow();
      Load load = building.traffic().through(portal);
      draft(Rule.DOOR_WIDTH, portal, load.total(), true)
          .map(
              draft ->
                  draft
                      .measuring(portal)
                      .atLeast(
                          portal.clearWidth(),
                          building.code().widthUnit(),
                          "It is {measured} clear, and needs {limit}"
                              + Draft.forPeople(load.total()),
                          missing -> draft.widen(missing, portal.clearWidth())))
          .ifPresent(findings::add);
      if (doorway.door().kind() == Door.Kind.DOOR) {
        draft(
                Rule.DOOR_SWING,
                portal,
                Math.max(load.total(), served.getOrDefault(portal, 0)),
                false)
            .flatMap(draft -> swing(draft, doorway, portal))
            .ifPresent(findings::add);
      }
    }
    return findings;
  }

  private boolean isEscapeDoor(Portal portal) {
    List<Trip> trips = building.traffic().through(portal).trips();
    boolean cubicle =
        portal.to() != null
            && portal.to().owner().equals(portal.from().owner())
            && portal.from().area().getArea() < 6;
    if (trips.isEmpty()) {
      return building.enclosures().isExit(portal)
          && building.floor().room(portal.from().owner()).filter(Traffic::isOccupiable).isPresent();
    }
    return !cubicle && !trips.stream().allMatch(trip -> Traffic.isCupboard(trip.origin()));
  }

  private Optional<Draft> draft(Rule rule, Portal portal, int people, boolean largerIsStricter) {
    Door door = building.doorway(portal).orElseThrow().door();
    Load load = building.traffic().through(portal);
    Vector2D along = Planar.heading(door.directionRadians());
    List<Point3> jambs =
        DoubleStream.of(-0.5, 0.5)
            .mapToObj(
                side ->
                    Point3.of(
                        Planar.move(door.centre().plan(), along, side * door.clearWidth()),
                        portal.from().z()))
            .toList();
    return building
        .draft(rule, door.id(), building.name(door.id()), door.id())
        .map(
            draft ->
                draft
                    .at(portal.from(), door.centre())
                    .along(jambs)
                    .carrying(load)
                    .judgedBy(
                        building.origins(load, portal),
                        people,
                        situation ->
                            building.enclosures().isExit(portal)
                                ? situation.withScope(Case.Scope.EXIT)
                                : situation,
                        largerIsStricter));
  }

  private Optional<Finding> swing(Draft draft, Doorway doorway, Portal portal) {
    int people = draft.situation().people();
    Door.Swing swing = doorway.door().swing();
    return draft
        .limit()
        .map(
            free -> {
              String serves = "It serves " + Unit.PEOPLE.show(people);
              Optional<String> special = SpecialWays.describe(building, portal);
              if (special.isPresent() && people > 0) {
                return draft.unchecked(
                    Unit.PEOPLE,
                    serves
                        + " and is "
                        + special.get()
                        + ", which may be on an escape route only on conditions that the model does"
                        + " not show.",
                    SpecialWays.REMEDY);
              }
              if (people <= free && free > 0) {
                return draft.judge(
                    true,
                    (double) people,
                    free,
                    Unit.PEOPLE,
                    serves + "; up to " + Unit.PEOPLE.show(free) + " it may open either way.",
                    "");
              }
              if (swing == Door.Swing.UNKNOWN) {
                return draft.unchecked(
                    Unit.PEOPLE,
                    serves
                        + " and must open in the direction of escape, but the model does not show"
                        + " how it opens.",
                    "Export the door with its operation type and placement, or check it by hand.");
              }
              if (swing == Door.Swing.SLIDING || swing == Door.Swing.REVOLVING) {
                return draft.unchecked(
                    Unit.PEOPLE,
                    serves
                        + " and must open in the direction of escape, but it slides or revolves.",
                    "Confirm that it breaks out or opens by itself in a fire, and accept this"
                        + " finding.");
              }
              boolean outwards =
                  swing == Door.Swing.BOTH
                      || (swing == Door.Swing.RIGHT) == (portal.from() == doorway.left());
              return draft
                  .guess("the door opening to the side that its placement or symbol shows")
                  .judge(
                      outwards,
                      (double) people,
                      free,
                      Unit.PEOPLE,
                      serves
                          + " and opens "
                          + (outwards ? "in" : "against")
                          + " the direction of escape.",
                      "Hang it to open the other way"
                          + (free > 0
                              ? ", or move " + Unit.PEOPLE.show(people - free) + " elsewhere."
                              : "."));
            });
  }
}
