package org.wayout.improve.candidate;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.home.Home;
import org.wayout.builder.home.Homes;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Use;

/** Which rooms a new way out may lead from and through, as an architect would see it. */
final class RoomManners {
  /** A room with so many people, or with this share of its storey's, deserves its own way out. */
  private static final int CROWD = 20;

  private static final double LARGE_SHARE = 0.25;

  private static final Set<Use> NO_THOROUGHFARE =
      Set.of(Use.TOILET, Use.STORE, Use.PLANT, Use.KITCHEN);

  private final Floor floor;
  private final Set<String> cutOff;
  private final Map<String, Integer> peopleByStorey = new HashMap<>();
  private final Map<String, Home> dwellings = new HashMap<>();

  RoomManners(Egress egress) {
    floor = egress.floor();
    cutOff =
        egress.escapes().stream()
            .filter(escape -> escape.trapped() > 0)
            .map(escape -> escape.room().id())
            .collect(Collectors.toSet());
    floor
        .rooms()
        .forEach(
            room ->
                peopleByStorey.merge(room.space().storeyId(), room.load().people(), Integer::sum));
    for (Home home : new Homes(floor, room -> false).all()) {
      if (home.isDwelling()) {
        home.members().forEach(id -> dwellings.put(id, home));
      }
    }
  }

  /** Whether anyone would leave this floor by a new door. */
  boolean mayLeave(Region region) {
    return !region.outdoor()
        && !floor.isClosed(region.owner())
        && is(region, room -> room.load().people() > 0 || room.use().isCirculation());
  }

  boolean mayEnter(Region from, Region to) {
    boolean sameHome = Objects.equals(dwellings.get(from.owner()), dwellings.get(to.owner()));
    return !floor.isClosed(to.owner())
        && !floor.isHazard(to.owner())
        && is(
            to,
            room ->
                room.use().isPassable()
                    && (!NO_THOROUGHFARE.contains(room.use())
                        || is(from, own -> own.use() == room.use())))
        && (sameHome || (isCirculation(to) && !dwellings.containsKey(to.owner())));
  }

  /** Whether a new door takes people through a room that is not meant for it. */
  boolean intrudes(Region from, @Nullable Region to) {
    return to == null ? !isPublic(from) : !isCirculation(to);
  }

  /** Whether it does so for people who have another way out. */
  boolean intrudesNeedlessly(Region from, @Nullable Region to) {
    return intrudes(from, to) && !cutOff.contains(from.owner());
  }

  private boolean isPublic(Region region) {
    return cutOff.contains(region.owner())
        || is(
            region,
            room ->
                room.use().isCirculation()
                    || room.load().people()
                        >= Math.min(
                            CROWD,
                            LARGE_SHARE * peopleByStorey.getOrDefault(room.space().storeyId(), 0)));
  }

  private boolean isCirculation(Region region) {
    return is(region, room -> room.use().isCirculation());
  }

  private boolean is(Region region, Predicate<Room> test) {
    return floor.room(region.owner()).filter(test).isPresent();
  }
}
