package org.wayout.review.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.walk.Walk;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Use;
import org.wayout.review.code.Limit;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Trait;
import org.wayout.review.code.Unit;
import org.wayout.review.finding.Finding;
import org.wayout.review.measure.Traffic;
import org.wayout.review.measure.Trip;
import org.wayout.review.premises.Guess;
import org.wayout.review.subject.Barring;
import org.wayout.review.subject.FindingDraft;
import org.wayout.review.subject.Subject;

/** Rooms that can be left only through another room. */
public final class InnerRooms {
  private static final String ADD_A_DOOR = "Add 1 door to a corridor, or to the outside.";

  private final Subject building;

  public InnerRooms(Subject building) {
    this.building = building;
  }

  public List<Finding> check() {
    return building.floor().rooms().stream()
        .filter(
            room ->
                building.wants(Rule.INNER_ROOM, room.id())
                    && building.isPeopled(room)
                    && !Traffic.isCupboard(room))
        .flatMap(room -> check(room).stream())
        .toList();
  }

  private Optional<Finding> check(Room room) {
    Optional<Walk> best =
        building.traffic().from(room).stream()
            .map(Trip::walk)
            .min(
                Comparator.comparingInt((Walk walk) -> barred(room, accessRooms(walk)).size())
                    .thenComparingInt(walk -> accessRooms(walk).size()));
    if (best.isEmpty() || accessRooms(best.get()).isEmpty()) {
      return Optional.empty();
    }
    List<Room> passed = accessRooms(best.get());
    List<Trip> trips = building.traffic().in(building.floor().regionsOf(room.id()));
    List<Point3> line =
        best.get().line().stream()
            .takeWhile(point -> Math.abs(point.z() - best.get().line().get(0).z()) < 0.5)
            .toList();
    FindingDraft draft = building.draft(Rule.INNER_ROOM, room.id()).orElseThrow();
    passed.forEach(access -> draft.involving(access.id()));
    List<String> unknown =
        Stream.concat(passed.stream(), Stream.of(room))
            .filter(one -> one.use() == Use.UNKNOWN)
            .map(Room::id)
            .toList();
    if (!unknown.isEmpty()) {
      draft.settledBy(Guess.USE, "State the use of " + draft.names(unknown) + ".");
    }
    draft
        .along(line)
        .carrying(trips)
        .judgedBy(List.of(building.of(room, building.load(trips).total())), false);
    return Optional.of(judge(draft, room, passed));
  }

  private Finding judge(FindingDraft draft, Room room, List<Room> passed) {
    if (draft.row().isEmpty()) {
      return draft.noLimit(passed.size(), Unit.ROOMS);
    }
    String through = "It is left through " + draft.names(passed.stream().map(Room::id).toList());
    List<Room> barred = barred(room, passed);
    if (!barred.isEmpty()) {
      Room first = barred.get(0);
      String what =
          building.premises().profile(first).traits().contains(Trait.FIRE_HAZARD)
              ? "place of special fire hazard"
              : first.use() == Use.UNKNOWN
                  ? "room of a barred use, which it may be"
                  : first.use().key();
      building.barring().condition(first.id()).ifPresent(draft::passing);
      return draft
          .causedBy(what)
          .judge(
              false,
              (double) barred.size(),
              0.0,
              Unit.ROOMS,
              through + ". No escape may lead through a " + what + ".",
              ADD_A_DOOR);
    }
    double allowed = draft.clause().setting("accessRooms").orElse(Double.POSITIVE_INFINITY);
    if (passed.size() > allowed) {
      return draft
          .causedBy("rooms")
          .judge(
              false,
              (double) passed.size(),
              allowed,
              Unit.ROOMS,
              through + "; the limit is " + Unit.ROOMS.show(allowed) + ".",
              ADD_A_DOOR);
    } else if (draft.limit().isEmpty()) {
      boolean free = draft.row().map(Limit::remark).isEmpty();
      return draft.judge(
          free, 0.0, 0.0, Unit.ROOMS, through + (free ? ", which the code allows." : "."), "");
    }
    int people = draft.situation().people();
    double most = draft.limit().orElseThrow();
    return draft.judge(
        people <= most,
        (double) people,
        most,
        Unit.PEOPLE,
        through
            + " by "
            + Unit.PEOPLE.show(people)
            + "; the limit is "
            + Unit.PEOPLE.show(most)
            + ".",
        "Add 1 door to a corridor, or move " + Unit.PEOPLE.show(people - most) + " elsewhere.");
  }

  /** A room that may take only a share of the ways out may not take the only one. */
  private List<Room> barred(Room room, List<Room> passed) {
    Barring barring = building.barring();
    boolean kind = building.reading().isKind(Guess.CONDITION);
    return passed.stream()
        .filter(access -> !Traffic.isAncillary(room) && barring.isBarred(access))
        .filter(
            access ->
                barring.condition(access.id()).filter(row -> kind && row.share() >= 1).isEmpty())
        .toList();
  }

  /** The rooms that a walk enters by a door. Rooms with no wall between them are one. */
  private List<Room> accessRooms(Walk walk) {
    return walk.portals().stream()
        .takeWhile(portal -> !building.enclosures().isExit(portal))
        .filter(building.traffic()::entersRoom)
        .map(Portal::to)
        .filter(Objects::nonNull)
        .map(Region::owner)
        .distinct()
        .flatMap(id -> building.floor().room(id).stream())
        .filter(room -> room.use() != Use.UNKNOWN || !building.reading().isKind(Guess.USE))
        .toList();
  }
}
