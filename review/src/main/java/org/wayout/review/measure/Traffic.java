package org.wayout.review.measure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wayout.builder.floor.Crossing;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.walk.Distances;
import org.wayout.builder.walk.Egress;
import org.wayout.builder.walk.Escape;
import org.wayout.builder.walk.Walk;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Use;

/**
 * Who is nearest to which way. People take the shortest way that keeps to corridors. A crowded room
 * shares its people among its doors by width.
 */
public final class Traffic {
  private static final int CROWD = 50;

  /** What a way through another room counts as, in metres. */
  private static final double THROUGH_ROOM = 100;

  private static final double THROUGH_STORE = 1000;
  private static final double WIDEST_MULLION = 0.8;
  private static final double AREA_PER_START = 40;
  private static final double LARGEST_CUPBOARD = 3;

  private final Floor floor;
  private final Predicate<Room> holdsPeople;
  private final Distances preferred;
  private final List<Trip> all;
  private final Map<String, List<Portal>> waysOut = new ConcurrentHashMap<>();
  private final Map<Portal, List<Trip>> byPortal = new IdentityHashMap<>();
  private final Map<Region, List<Trip>> byRegion = new HashMap<>();
  private final Map<String, List<Trip>> byOrigin = new HashMap<>();

  /** Takes the rooms in which people may stay. */
  public Traffic(Egress egress, Predicate<Room> holdsPeople) {
    floor = egress.floor();
    this.holdsPeople = holdsPeople;
    preferred = avoiding("");
    all =
        egress.escapes().parallelStream()
            .filter(escape -> isOccupiable(escape.room()))
            .flatMap(escape -> trips(escape).stream())
            .toList();
    for (Trip trip : all) {
      byOrigin.computeIfAbsent(trip.origin().id(), key -> new ArrayList<>()).add(trip);
      trip.walk()
          .portals()
          .forEach(portal -> byPortal.computeIfAbsent(portal, key -> new ArrayList<>()).add(trip));
      trip.walk().portals().stream()
          .map(Portal::from)
          .distinct()
          .forEach(region -> byRegion.computeIfAbsent(region, key -> new ArrayList<>()).add(trip));
    }
    floor.regions().forEach(this::shareAmongLeaves);
  }

  /**
   * Whether someone could be there: lifts, shafts, voids and roofs count only if they hold people.
   */
  public static boolean isOccupiable(Room room) {
    return room.load().people() > 0 || (room.use().isPassable() && room.use() != Use.ROOF);
  }

  /** A kitchen, store or plant room. */
  public static boolean isAncillary(Room room) {
    return room.use() == Use.STORE || room.use() == Use.PLANT || room.use() == Use.KITCHEN;
  }

  /** A cupboard or a toilet cubicle. */
  public static boolean isCupboard(Room room) {
    return room.space().outline().getArea() < LARGEST_CUPBOARD && room.load().people() <= 1;
  }

  /** Whether a portal is a door or opening into a room that is not for circulation. */
  public boolean entersRoom(Portal portal) {
    Region to = portal.to();
    return to != null
        && !to.outdoor()
        && !to.owner().equals(portal.from().owner())
        && (portal.kind() == Portal.Kind.DOOR || portal.kind() == Portal.Kind.OPENING)
        && floor
            .room(to.owner())
            .map(room -> !room.use().isCirculation() && !Corridors.includes(floor, room))
            .orElse(false);
  }

  public List<Trip> from(Room room) {
    return byOrigin.getOrDefault(room.id(), List.of());
  }

  public List<Trip> all() {
    return all;
  }

  public List<Trip> through(Portal portal) {
    return byPortal.getOrDefault(portal, List.of());
  }

  public boolean holdsPeople(Room room) {
    return holdsPeople.test(room);
  }

  /** Whether a portal is the nearest way for people who stay somewhere. */
  public boolean carries(Portal portal) {
    return through(portal).stream().anyMatch(trip -> holdsPeople(trip.origin()));
  }

  /** Those who start in some regions or pass through them. */
  public List<Trip> in(Collection<Region> regions) {
    Set<Trip> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return regions.stream()
        .flatMap(region -> byRegion.getOrDefault(region, List.of()).stream())
        .filter(seen::add)
        .toList();
  }

  /** The portals out of a room from which an exit can be reached without coming back. */
  public List<Portal> waysOut(Room room) {
    return waysOut.computeIfAbsent(
        room.id(),
        id ->
            floor.regionsOf(id).stream()
                .flatMap(region -> floor.waysOut(region).stream())
                .filter(portal -> leadsOut(portal, id))
                .toList());
  }

  /** Doors side by side into the same place fill evenly, whichever is a step nearer. */
  private void shareAmongLeaves(Region region) {
    List<Portal> left = new ArrayList<>(floor.waysOut(region));
    left.removeIf(portal -> portal.kind() != Portal.Kind.DOOR);
    while (!left.isEmpty()) {
      List<Portal> bank = new ArrayList<>(List.of(left.remove(0)));
      for (int i = 0; i < bank.size(); i++) {
        Portal door = bank.get(i);
        List<Portal> beside =
            left.stream()
                .filter(
                    other ->
                        other.to() == door.to()
                            && other.middle().start().distance(door.middle().start())
                                < (door.clearWidth() + other.clearWidth()) / 2 + WIDEST_MULLION)
                .toList();
        left.removeAll(beside);
        bank.addAll(beside);
      }
      if (bank.size() > 1) {
        List<Trip> trips = bank.stream().flatMap(door -> through(door).stream()).toList();
        double width = bank.stream().mapToDouble(Portal::clearWidth).sum();
        bank.forEach(
            door ->
                byPortal.put(
                    door,
                    trips.stream()
                        .map(
                            trip ->
                                new Trip(
                                    trip.origin(),
                                    trip.share() * door.clearWidth() / width,
                                    trip.walk()))
                        .toList()));
      }
    }
  }

  private boolean leadsOut(Portal portal, String room) {
    Region to = portal.to();
    if (to == null || to.owner().equals(room)) {
      return to == null;
    }
    return onward(preferred, portal, room).isPresent()
        || Flood.reaches(
            floor,
            to,
            way -> way.to() != null && !way.to().owner().equals(room),
            way -> way.to() == null);
  }

  private Distances avoiding(String room) {
    return new Distances(
        floor,
        portal -> portal.to() == null,
        (portal, crossing) -> {
          Region to = portal.to();
          if (to != null && to.owner().equals(room)) {
            return Double.POSITIVE_INFINITY;
          }
          if (to == null || !entersRoom(portal)) {
            return crossing.metres();
          }

          return crossing.metres()
              + (isAncillary(floor.room(to.owner()).orElseThrow()) ? THROUGH_STORE : THROUGH_ROOM);
        });
  }

  private List<Trip> trips(Escape escape) {
    Room room = escape.room();
    int people = room.load().people() - escape.trapped();
    double free = escape.trapped() == 0 ? 1 : (double) people / room.load().people();
    List<Portal> doors =
        people < CROWD
            ? List.of()
            : waysOut(room).stream().filter(portal -> !entersRoom(portal)).toList();
    if (doors.size() >= 2) {
      boolean turnsBack =
          doors.stream().anyMatch(door -> onward(preferred, door, room.id()).isEmpty());
      Distances distances = turnsBack ? avoiding(room.id()) : preferred;
      List<Walk> walks =
          doors.stream().flatMap(door -> onward(distances, door, room.id()).stream()).toList();
      double width = walks.stream().mapToDouble(walk -> walk.portals().get(0).clearWidth()).sum();
      if (!walks.isEmpty()) {
        return walks.stream()
            .map(walk -> new Trip(room, free * walk.portals().get(0).clearWidth() / width, walk))
            .toList();
      }
    }
    List<Trip> trips = new ArrayList<>();
    double area =
        escape.people().keySet().stream().mapToDouble(region -> region.area().getArea()).sum();
    escape
        .people()
        .forEach(
            (region, count) -> {
              List<Walk> walks =
                  starts(region).stream()
                      .flatMap(start -> preferred.walk(new Spot(region, start)).stream())
                      .toList();
              double share =
                  room.load().people() == 0
                      ? region.area().getArea() / area
                      : (double) count / room.load().people();
              walks.forEach(walk -> trips.add(new Trip(room, share / walks.size(), walk)));
            });
    return trips;
  }

  /** The middle of a small region, and points spread evenly over a large one. */
  private static List<Point3> starts(Region region) {
    Envelope box = region.area().getEnvelopeInternal();
    double spacing = Math.sqrt(Math.max(AREA_PER_START, region.area().getArea() / 40));
    int columns = (int) Math.ceil(box.getWidth() / spacing);
    int rows = (int) Math.ceil(box.getHeight() / spacing);
    List<Point3> points =
        IntStream.range(0, region.area().getArea() < 2 * AREA_PER_START ? 0 : columns * rows)
            .mapToObj(
                i ->
                    new Coordinate(
                        box.getMinX() + (i % columns + 0.5) * box.getWidth() / columns,
                        box.getMinY() + (Math.floorDiv(i, columns) + 0.5) * box.getHeight() / rows))
            .filter(point -> Planar.covers(region.area(), point))
            .map(region::inside)
            .toList();
    return points.isEmpty() ? List.of(region.middle()) : points;
  }

  /** The walk through a portal and on to safety, unless it comes back into a room. */
  private static Optional<Walk> onward(Distances distances, Portal portal, String room) {
    Crossing crossing = portal.middle();
    if (portal.to() == null) {
      return Optional.of(new Walk(crossing.line(), List.of(portal), crossing.metres()));
    }
    return distances
        .walk(new Spot(portal.to(), crossing.end()))
        .filter(walk -> walk.portals().stream().noneMatch(way -> way.from().owner().equals(room)))
        .map(
            walk ->
                new Walk(
                    Stream.concat(crossing.line().stream(), walk.line().stream()).toList(),
                    Stream.concat(Stream.of(portal), walk.portals().stream()).toList(),
                    crossing.metres() + walk.metres()));
  }
}
