package org.wayout.review;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Room;
import org.wayout.builder.use.Use;
import org.wayout.builder.walk.Walk;
import org.wayout.importer.model.Point3;
import org.wayout.review.code.Limit;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.measure.Load;
import org.wayout.review.measure.Traffic;
import org.wayout.review.measure.Trip;

/** Rooms that can be left only through another room. */
final class InnerRooms {
  private final Subject building;

  InnerRooms(Subject building) {
    this.building = building;
  }

  List<Finding> check() {
    return building.floor().rooms().stream()
        .filter(room -> room.load().people() > 0 && !Traffic.isCupboard(room))
        .flatMap(room -> check(room).stream())
        .toList();
  }

  private Optional<Finding> check(Room room) {
    Optional<Walk> best =
        building.traffic().from(room).stream()
            .map(Trip::walk)
            .min(Comparator.comparingInt(walk -> accessRooms(walk).size()));
    if (best.isEmpty() || accessRooms(best.get()).isEmpty()) {
      return Optional.empty();
    }
    List<Room> passed = accessRooms(best.get());
    Load load = building.traffic().in(building.floor().regionsOf(room.id()));
    List<Point3> line =
        best.get().line().stream()
            .takeWhile(point -> Math.abs(point.z() - best.get().line().get(0).z()) < 0.5)
            .toList();
    return building
        .draft(Rule.INNER_ROOM, room.id(), building.name(room.id()), room.id())
        .map(
            draft -> {
              passed.forEach(
                  access ->
                      draft
                          .involving(access.id())
                          .guess(
                              building.name(access.id())
                                  + " being used as "
                                  + access.use().key()
                                  + ", from "
                                  + access.usage().basis()));
              return judge(
                  draft
                      .along(line)
                      .judgedBy(List.of(room), load.total(), situation -> situation, false),
                  room,
                  passed,
                  load);
            });
  }

  private Finding judge(Draft draft, Room room, List<Room> passed, Load load) {
    Optional<Limit> limit = draft.clause().limit(draft.situation());
    if (limit.isEmpty()) {
      return draft.noLimit(passed.size(), Unit.ROOMS);
    }
    String through =
        "It is left through "
            + passed.stream()
                .map(access -> building.name(access.id()))
                .collect(Collectors.joining(" and "));
    // A pantry behind a kitchen is part of it.
    boolean ancillary =
        room.use() == Use.STORE || room.use() == Use.PLANT || room.use() == Use.KITCHEN;
    List<Room> barred =
        passed.stream()
            .filter(access -> !ancillary && limit.get().barred().contains(access.use()))
            .toList();
    if (!barred.isEmpty()) {
      return draft.judge(
          false,
          (double) barred.size(),
          0.0,
          Unit.ROOMS,
          through + ". No escape may lead through a " + barred.get(0).use().key() + ".",
          "Add 1 door to a corridor, or to the outside.");
    }
    double allowed = draft.clause().setting("accessRooms").orElse(Double.POSITIVE_INFINITY);
    if (passed.size() > allowed) {
      return draft.judge(
          false,
          (double) passed.size(),
          allowed,
          Unit.ROOMS,
          through + "; the limit is " + Unit.ROOMS.show(allowed) + ".",
          "Add 1 door to a corridor, or to the outside.");
    }
    if (!limit.get().hasFigure()) {
      return draft.judge(true, 0.0, 0.0, Unit.ROOMS, through + ", which the code allows.", "");
    }
    double most = draft.limit().orElseThrow();
    return draft
        .carrying(load)
        .judge(
            load.total() <= most,
            (double) load.total(),
            most,
            Unit.PEOPLE,
            through
                + " by "
                + Unit.PEOPLE.show(load.total())
                + "; the limit is "
                + Unit.PEOPLE.show(most)
                + ".",
            "Add 1 door to a corridor, or move "
                + Unit.PEOPLE.show(load.total() - most)
                + " elsewhere.");
  }

  /** The rooms that a walk enters by a door. Rooms with no wall between them are one. */
  private List<Room> accessRooms(Walk walk) {
    return walk.portals().stream()
        .takeWhile(portal -> !building.enclosures().isExit(portal))
        .filter(building.traffic()::entersRoom)
        .map(Portal::to)
        .filter(Objects::nonNull)
        .flatMap(region -> building.floor().room(region.owner()).stream())
        .distinct()
        .toList();
  }
}
