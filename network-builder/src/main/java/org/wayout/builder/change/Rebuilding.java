package org.wayout.builder.change;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.derive.DoorSides;
import org.wayout.builder.fabric.Lazy;
import org.wayout.builder.fabric.Pierced;
import org.wayout.builder.fabric.Section;
import org.wayout.builder.floor.Crossing;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Stair;
import org.wayout.scenario.Change;

/** A floor while works are built into it. Its regions are kept, and with them their walks. */
final class Rebuilding {
  private final Floor floor;
  private final List<Region> regions;
  private final List<Portal> portals;
  private final Map<String, Doorway> doorways = new LinkedHashMap<>();
  private final List<Stair> stairs;
  private final List<Door> hung = new ArrayList<>();
  private final Map<String, Double> widths = new HashMap<>();
  private final Set<String> enclosed = new HashSet<>();
  private final Map<String, OccupantLoad> loads = new HashMap<>();
  private final Supplier<DoorSides> sides;

  private Rebuilding(Floor floor) {
    this.floor = floor;
    regions = new ArrayList<>(floor.regions());
    portals = new ArrayList<>(floor.builtPortals());
    floor.doorways().forEach(doorway -> doorways.put(doorway.door().id(), doorway));
    stairs = new ArrayList<>(floor.building().stairs());
    sides = new Lazy<>(() -> new DoorSides(regions));
  }

  /** The order of the additions has no bearing on the floor, nor on how a plan breaks ties. */
  static Floor of(Floor floor, List<Work> works) {
    Rebuilding site = new Rebuilding(floor);
    List<Work> additions =
        works.stream()
            .filter(work -> !work.added().isEmpty())
            .sorted(Comparator.comparing(Work::id))
            .toList();
    additions.stream().filter(work -> work.kind() == Change.Kind.ADD_STAIR).forEach(site::addStair);
    additions.forEach(site::build);
    works.stream().filter(work -> work.added().isEmpty()).forEach(site::build);
    return floor
        .rebuilt(
            site.building(),
            site.regions,
            site.portals,
            List.copyOf(site.doorways.values()),
            site.widths,
            site.enclosed)
        .withLoads(site.loads);
  }

  private void build(Work work) {
    hung.addAll(work.doors());
    switch (work.kind()) {
      case WIDEN_DOOR, TURN_DOOR -> work.doors().forEach(this::replace);
      case ADD_DOOR, ADD_EXIT -> work.doors().forEach(door -> add(door, null));
      case ADD_STAIR ->
          work.doors().forEach(door -> add(door, landing(work.id(), door.centre()).orElseThrow()));
      case WIDEN_STAIR -> {
        widths.put(work.id(), work.width());
        portals.replaceAll(
            way ->
                way.id().equals(work.id())
                    ? way.withClearWidth(Math.max(way.clearWidth(), work.width()))
                    : way);
      }
      case ENCLOSE_STAIR -> enclosed.add(work.id());
      case LIMIT_OCCUPANTS ->
          floor
              .room(work.id())
              .filter(room -> room.load().people() > work.people())
              .ifPresent(room -> loads.put(room.id(), OccupantLoad.stated(work.people())));
    }
  }

  private void replace(Door door) {
    Doorway doorway = Objects.requireNonNull(doorways.get(door.id())).withDoor(door);
    doorways.put(door.id(), doorway);
    portals.replaceAll(
        way -> {
          if (!way.id().equals(door.id())) {
            return way;
          }
          Portal through = DoorSides.through(doorway, way.from(), way.to());
          return new Portal(
              way.id(),
              way.kind(),
              way.from(),
              way.to(),
              through.crossings(),
              door.clearWidth(),
              way.exit(),
              null);
        });
  }

  /** A new door has its room on its left. Nobody comes back in by an exit. */
  private void add(Door door, @Nullable Region landing) {
    Doorway found = sides.get().of(door);
    Region inner = Objects.requireNonNull(found.left());
    if (Boolean.TRUE.equals(door.external())) {
      Doorway exit =
          new Doorway(
              door,
              inner,
              landing,
              Doorway.Role.EXIT,
              "a change of the scenario adds it",
              Doorway.Cause.SCENARIO);
      doorways.put(door.id(), exit);
      portals.add(DoorSides.through(exit, inner, landing));
    } else {
      doorways.put(door.id(), found);
      portals.addAll(
          DoorSides.through(found, inner, Objects.requireNonNull(found.right())).bothWays());
    }
  }

  private void addStair(Work work) {
    Stair stair = Objects.requireNonNull(work.stair());
    stairs.add(stair);
    stair
        .landings()
        .forEach(
            slab ->
                regions.add(
                    new Region(
                        stair.id(), Planar.polygons(slab.outline()).get(0), slab.topZ(), true)));
    boolean down = landing(stair.id(), stair.flights().get(0).foot()).isEmpty();
    for (Flight flight : stair.flights()) {
      Point3 start = down ? flight.head() : flight.foot();
      Point3 end = down ? flight.foot() : flight.head();
      Region from = landing(stair.id(), start).orElseThrow();
      Optional<Region> to = landing(stair.id(), end);
      Crossing crossing =
          Crossing.along(
              List.of(
                  from.inside(start.plan()),
                  start,
                  end,
                  to.map(landing -> landing.inside(end.plan())).orElse(end)));
      portals.add(
          new Portal(
              stair.id(),
              Portal.Kind.STAIR,
              from,
              to.orElse(null),
              List.of(crossing),
              work.width(),
              false,
              flight));
    }
  }

  private Optional<Region> landing(String stairId, Point3 level) {
    return regions.stream()
        .filter(region -> region.owner().equals(stairId) && Math.abs(region.z() - level.z()) < 0.01)
        .findFirst();
  }

  private Building building() {
    Map<String, Door> doors = new LinkedHashMap<>();
    Stream.concat(floor.building().doors().stream(), hung.stream())
        .forEach(door -> doors.put(door.id(), door));
    return floor
        .building()
        .withParts(
            floor.building().obstacles().stream().map(this::withoutGlassInDoors).toList(),
            List.copyOf(doors.values()),
            stairs);
  }

  private Obstacle withoutGlassInDoors(Obstacle obstacle) {
    Obstacle left = obstacle;
    if (obstacle.kind() == Obstacle.Kind.WINDOW) {
      for (Door door : hung) {
        double z = door.centre().z();
        left = Pierced.of(left, Planar.grow(Section.doorway(door), 0.05), z, z + door.height());
      }
    }
    return left;
  }
}
