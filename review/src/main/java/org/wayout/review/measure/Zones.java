package org.wayout.review.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.walk.Egress;
import org.wayout.builder.walk.Walk;

/** Finds the rooms, storeys and stairs that need exits, and their exits. */
public final class Zones {
  /** A room that is open along a longer edge is part of the floor around it. */
  private static final double WIDEST_MOUTH = 4;

  private static final double LOWEST_STOREY = 2.2;

  private final Egress egress;
  private final Floor floor;
  private final StairEnclosures enclosures;
  private final Traffic traffic;
  private final UnaryOperator<String> names;

  public Zones(
      Egress egress, StairEnclosures enclosures, Traffic traffic, UnaryOperator<String> names) {
    this.names = names;
    this.egress = egress;
    this.enclosures = enclosures;
    this.traffic = traffic;
    floor = egress.floor();
  }

  /** Those that may hold people and reach an exit. Takes the ids of each dwelling's rooms. */
  public List<Zone> find(List<Set<String>> dwellings) {
    Stream<Zone> rooms =
        floor.rooms().stream()
            .filter(room -> traffic.holdsPeople(room) && !Traffic.isCupboard(room))
            .flatMap(room -> room(room).stream());
    return Stream.of(
            storeys().stream(),
            enclosures.shafts().stream().flatMap(shaft -> foot(shaft).stream()),
            dwellings.stream().flatMap(members -> dwelling(members).stream()),
            rooms)
        .flatMap(zones -> zones)
        .filter(
            zone ->
                !zone.exits().isEmpty()
                    && zone.trips().stream().anyMatch(trip -> traffic.holdsPeople(trip.origin())))
        .toList();
  }

  private Optional<Zone> room(Room room) {
    List<Portal> ways = traffic.waysOut(room);
    List<Region> regions = floor.regionsOf(room.id());
    if (regions.isEmpty()
        || regions.get(0).outdoor()
        || ways.stream()
            .anyMatch(
                way -> way.kind() == Portal.Kind.OPEN_EDGE && way.clearWidth() > WIDEST_MOUTH)) {
      return Optional.empty();
    }
    return Optional.of(
        new Zone(
            Zone.Kind.ROOM,
            room.id(),
            room.id(),
            names.apply(room.id()),
            List.of(room),
            regions,
            byDoorway(ways),
            traffic.in(regions),
            0,
            0));
  }

  private Optional<Zone> dwelling(Set<String> members) {
    List<Region> regions = members.stream().flatMap(id -> floor.regionsOf(id).stream()).toList();
    List<Portal> ways =
        regions.stream()
            .flatMap(region -> floor.waysOut(region).stream())
            .filter(
                way ->
                    way.exit()
                        || way.to() == null
                        || (!members.contains(way.to().owner())
                            && (!way.to().outdoor() || traffic.carries(way))))
            .toList();
    List<Room> rooms = rooms(regions);
    return rooms.stream()
        .findFirst()
        .filter(room -> rooms.size() > 1)
        .map(
            room ->
                new Zone(
                    Zone.Kind.DWELLING,
                    "dwelling/" + room.id(),
                    room.id(),
                    "The dwelling with " + names.apply(room.id()),
                    rooms,
                    regions,
                    byDoorway(ways),
                    traffic.in(regions),
                    0,
                    0));
  }

  private Optional<Zone> foot(StairEnclosures.Shaft shaft) {
    List<Region> regions =
        floor.regions().stream()
            .filter(region -> enclosures.around(region).orElse(null) == shaft)
            .toList();
    List<Portal> ways =
        regions.stream()
            .flatMap(region -> floor.waysOut(region).stream())
            .filter(
                way ->
                    enclosures.around(way.to()).isEmpty() && (way.exit() || traffic.carries(way)))
            .toList();
    List<Room> rooms = rooms(regions);
    return rooms.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Zone(
                Zone.Kind.STAIR,
                shaft.id(),
                shaft.id(),
                "The way out of " + names.apply(shaft.id()),
                rooms,
                regions,
                byDoorway(ways),
                traffic.in(regions),
                0,
                0));
  }

  private List<List<Portal>> byDoorway(List<Portal> ways) {
    Map<Object, List<Portal>> exits = new LinkedHashMap<>();
    for (Portal way : ways) {
      Object key = floor.leaves(way.id()).size() > 1 ? floor.doorwayId(way.id()) : exits.size();
      exits.computeIfAbsent(key, unused -> new ArrayList<>()).add(way);
    }
    return List.copyOf(exits.values());
  }

  private List<Zone> storeys() {
    Map<String, List<Set<Region>>> parts = new LinkedHashMap<>();
    Set<Region> seen = new HashSet<>();
    for (Region start : floor.regions()) {
      if (isOpenFloor(start)
          && floor.room(start.owner()).filter(traffic::holdsPeople).isPresent()
          && !seen.contains(start)) {
        Set<Region> part = Flood.from(floor, start, this::staysOnStorey);
        seen.addAll(part);
        parts.values().forEach(earlier -> absorb(earlier, part));
        parts.computeIfAbsent(floor.storeyOf(start), key -> new ArrayList<>()).add(part);
      }
    }
    List<Zone> zones = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    parts.forEach(
        (storey, found) ->
            found.forEach(part -> zones.add(storey(storey, part, found.size() > 1, ids))));
    return zones;
  }

  /** Nobody enters a lift or shaft, so a flood from inside one runs into parts found before. */
  private static void absorb(List<Set<Region>> earlier, Set<Region> part) {
    List<Set<Region>> joined =
        earlier.stream().filter(other -> !Collections.disjoint(other, part)).toList();
    earlier.removeAll(joined);
    joined.forEach(part::addAll);
  }

  private Zone storey(String storey, Set<Region> part, boolean oneOfSeveral, Set<String> ids) {
    Map<String, List<Portal>> exits =
        part.stream()
            .flatMap(region -> floor.waysOut(region).stream())
            .filter(way -> enclosures.isExit(way) || leadsAway(way, part))
            .collect(
                Collectors.groupingBy(enclosures::exitId, LinkedHashMap::new, Collectors.toList()));
    List<Region> regions = List.copyOf(part);
    List<Room> rooms = rooms(regions);
    String largest = rooms.get(0).id();
    String id = oneOfSeveral ? storey + "/" + largest : storey;
    while (!ids.add(id)) { // A wall may cut one room into several parts.
      id += "'";
    }
    double z = regions.get(0).z();
    double out =
        egress
            .distances()
            .walk(new Spot(regions.get(0), regions.get(0).middle()))
            .map(Zones::exitHeight)
            .orElse(z);
    return new Zone(
        Zone.Kind.STOREY,
        id,
        storey,
        names.apply(storey) + (oneOfSeveral ? ", the part with " + names.apply(largest) : ""),
        rooms,
        regions,
        List.copyOf(exits.values()),
        traffic.in(regions),
        level(z, out),
        z - out);
  }

  private List<Room> rooms(List<Region> regions) {
    return regions.stream()
        .map(Region::owner)
        .distinct()
        .flatMap(id -> floor.room(id).stream())
        .sorted(Comparator.comparingInt(room -> -room.load().people()))
        .toList();
  }

  private boolean isOpenFloor(Region region) {
    return !region.outdoor()
        && enclosures.around(region).isEmpty()
        && egress.distances().reaches(region);
  }

  private boolean staysOnStorey(Portal way) {
    Region to = way.to();
    if (to == null || !isOpenFloor(to)) {
      return false;
    }
    boolean climbs = way.kind() == Portal.Kind.STAIR || way.kind() == Portal.Kind.RAMP;
    return !climbs
        || (floor.room(to.owner()).isPresent()
            && floor.storeyOf(to).equals(floor.storeyOf(way.from())));
  }

  /**
   * An open stair is a way off a storey if it goes towards the level of the exit and does not come
   * back.
   */
  private boolean leadsAway(Portal way, Set<Region> part) {
    Region to = way.to();
    if (to == null || part.contains(to) || enclosures.around(to).isPresent()) {
      return false;
    }
    if (traffic.carries(way)) {
      return true;
    }
    return egress
        .distances()
        .walk(new Spot(to, way.middle().end()))
        .filter(walk -> walk.portals().stream().noneMatch(next -> part.contains(next.from())))
        .map(
            walk ->
                Math.abs(to.z() - exitHeight(walk)) < Math.abs(way.from().z() - exitHeight(walk)))
        .orElse(false);
  }

  /** Split levels, which a model files as storeys, count by their height. */
  private int level(double z, double out) {
    int storeys = rank(z) - rank(out);
    return Integer.signum(storeys)
        * Math.min(Math.abs(storeys), Math.max(1, (int) (Math.abs(z - out) / LOWEST_STOREY)));
  }

  /** How many storeys with rooms lie at or below a height. */
  private int rank(double z) {
    Set<String> used =
        floor.rooms().stream().map(room -> room.space().storeyId()).collect(Collectors.toSet());
    return (int)
        floor.building().storeys().stream()
            .filter(storey -> used.contains(storey.id()) && storey.elevation() <= z + 0.5)
            .count();
  }

  private static double exitHeight(Walk walk) {
    return walk.line().get(walk.line().size() - 1).z();
  }
}
