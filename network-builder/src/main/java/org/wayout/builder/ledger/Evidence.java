package org.wayout.builder.ledger;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.ledger.Account.Finding;
import org.wayout.builder.walk.Egress;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Storey;
import org.wayout.importer.model.Use;

/** What was made of a building, sorted for the checks. */
final class Evidence {
  private final Egress egress;
  private final Floor floor;
  private final Map<String, List<Escape>> rooms;
  private final Map<String, List<Doorway>> doors;
  private final Map<Region, List<Portal>> ways;
  private final Set<Region> reaching = new HashSet<>();
  private final boolean trustsExternal;
  private final boolean trustsInternal;

  Evidence(Egress egress) {
    this.egress = egress;
    floor = egress.floor();
    rooms =
        egress.escapes().stream()
            .collect(Collectors.groupingBy(escape -> escape.room().space().storeyId()));
    doors =
        floor.doorways().stream()
            .collect(Collectors.groupingBy(doorway -> doorway.door().storeyId()));
    ways = floor.builtPortals().stream().collect(Collectors.groupingBy(Portal::from));
    List<Doorway> inner = floor.doorways().stream().filter(d -> d.indoors().size() == 2).toList();
    trustsExternal = 2 * inner.stream().filter(Evidence::saysExternal).count() <= inner.size();
    trustsInternal = floor.doorways().stream().anyMatch(Evidence::saysExternal);
    findReaching();
  }

  Egress egress() {
    return egress;
  }

  Floor floor() {
    return floor;
  }

  List<Escape> rooms(Storey storey) {
    return rooms.getOrDefault(storey.id(), List.of());
  }

  List<Doorway> doors(Storey storey) {
    return doors.getOrDefault(storey.id(), List.of());
  }

  /** Open or closed. */
  List<Portal> waysOut(Region region) {
    return ways.getOrDefault(region, List.of());
  }

  /** Whether an exit could be reached if the scenario closed nothing. */
  boolean reaches(Region region) {
    return reaching.contains(region);
  }

  /** By its IsExternal, unless the model says so of most inner doors too. */
  boolean isExternal(Doorway doorway) {
    return trustsExternal && saysExternal(doorway);
  }

  /** By its IsExternal, unless the model says so of every door. */
  boolean isInternal(Doorway doorway) {
    return trustsInternal && Boolean.FALSE.equals(doorway.door().external());
  }

  boolean isOutdoor(Room room) {
    return floor.regionsOf(room.id()).stream().anyMatch(Region::outdoor);
  }

  int people(Storey storey) {
    return rooms(storey).stream().mapToInt(escape -> escape.room().load().people()).sum();
  }

  /** Those whose shortest way out passes a door or stair. */
  int peopleThrough(String id) {
    return egress.escapes().stream()
        .filter(
            escape ->
                Optional.ofNullable(escape.worst()).flatMap(egress.distances()::walk).stream()
                    .flatMap(walk -> walk.portals().stream())
                    .anyMatch(portal -> portal.id().equals(id)))
        .mapToInt(escape -> escape.room().load().people())
        .sum();
  }

  /** Those whom a floor of unknown use would hold. */
  static int peopleOn(Geometry floor) {
    return (int) Math.ceil(floor.getArea() / Use.UNKNOWN.areaPerPerson());
  }

  /** A finding about a door, a stair or a room: the predicate follows its name. */
  Finding about(String id, String predicate, @Nullable Point3 position, int people) {
    return new Finding("\"" + floor.label(id) + "\" " + predicate + ".", id, position, people);
  }

  static @Nullable Point3 middle(Space space) {
    return space.outline().isEmpty()
        ? null
        : Point3.of(Planar.middle(space.outline()), space.floorZ());
  }

  /** Amid the largest room; null if none has a shape. */
  static @Nullable Point3 middle(List<Escape> rooms) {
    return rooms.stream()
        .map(escape -> escape.room().space())
        .max(Comparator.comparingDouble(space -> space.outline().getArea()))
        .map(Evidence::middle)
        .orElse(null);
  }

  private static boolean saysExternal(Doorway doorway) {
    return Boolean.TRUE.equals(doorway.door().external());
  }

  private void findReaching() {
    Map<Region, List<Region>> comingFrom = new HashMap<>();
    Deque<Region> open = new ArrayDeque<>();
    for (Portal portal : floor.builtPortals()) {
      Region to = portal.to();
      if (to == null || portal.exit()) {
        open.add(portal.from());
      } else if (floor.room(to.owner()).map(room -> room.use().isPassable()).orElse(true)) {
        comingFrom.computeIfAbsent(to, key -> new ArrayList<>()).add(portal.from());
      }
    }
    for (Doorway doorway : floor.doorways()) {
      if (doorway.cause() == Doorway.Cause.SCENARIO && doorway.indoors().size() < 2) {
        open.addAll(doorway.sides());
      } else if (doorway.cause() == Doorway.Cause.SCENARIO) {
        doorway
            .sides()
            .forEach(
                side ->
                    comingFrom
                        .computeIfAbsent(side, key -> new ArrayList<>())
                        .addAll(doorway.sides()));
      }
    }
    while (!open.isEmpty()) {
      Region region = open.remove();
      if (reaching.add(region)) {
        open.addAll(comingFrom.getOrDefault(region, List.of()));
      }
    }
  }
}
