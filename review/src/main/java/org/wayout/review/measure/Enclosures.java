package org.wayout.review.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Stair;

/** Decides which stairs are enclosed, and so where travel distance ends. */
public final class Enclosures {
  /** A larger room with a stair in it is a hall. */
  private static final double LARGEST_STAIR_ROOM = 60;

  private static final double HALF_A_STOREY = 1.5;

  private final Egress egress;
  private final Floor floor;
  private final List<Shaft> shafts = new ArrayList<>();
  private final Map<Region, Shaft> enclosing = new HashMap<>();
  private final Set<Portal> entrances = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * Stairs that continue each other, with their landings and rooms.
   *
   * @param id that of its first stair
   * @param basis why it counts as enclosed or open
   * @param guessed true unless the scenario or the model says so
   */
  public record Shaft(
      String id, List<String> stairs, boolean enclosed, String basis, boolean guessed) {}

  /** Takes what the scenario says, by the id of a stair or of its room. */
  public Enclosures(Egress egress, Map<String, Boolean> stated) {
    this.egress = egress;
    floor = egress.floor();
    Set<Region> seen = new HashSet<>();
    for (Portal portal : floor.portals()) {
      if (portal.kind() == Portal.Kind.STAIR
          && !portal.from().outdoor()
          && !seen.contains(portal.from())) {
        Set<Region> regions =
            Flood.from(
                floor,
                portal.from(),
                way ->
                    way.kind() == Portal.Kind.STAIR
                        || (way.kind() != Portal.Kind.DOOR
                            && way.to() != null
                            && isStairFloor(way.to())
                            && isStairFloor(way.from())));
        seen.addAll(regions);
        judge(regions, stated);
      }
    }
    floor.portals().stream().filter(this::leadsIntoSafety).forEach(entrances::add);
  }

  public List<Shaft> shafts() {
    return shafts;
  }

  /** The enclosed stair that a region is part of. */
  public Optional<Shaft> around(@Nullable Region region) {
    return Optional.ofNullable(enclosing.get(region));
  }

  /** Whether a portal is a final exit, or the way into an enclosed stair that leads out. */
  public boolean isExit(Portal portal) {
    return portal.exit() || portal.to() == null || entrances.contains(portal);
  }

  /** The same for all doors into one enclosed stair, and for the leaves of one doorway. */
  public String exitId(Portal portal) {
    return around(portal.exit() ? null : portal.to())
        .map(Shaft::id)
        .orElse(floor.doorwayId(portal.id()));
  }

  private void judge(Set<Region> regions, Map<String, Boolean> stated) {
    List<Portal> ways = regions.stream().flatMap(region -> floor.waysOut(region).stream()).toList();
    List<String> stairs =
        ways.stream()
            .filter(way -> way.kind() == Portal.Kind.STAIR)
            .map(Portal::id)
            .distinct()
            .toList();
    DoubleSummaryStatistics heights = regions.stream().mapToDouble(Region::z).summaryStatistics();
    Optional<Boolean> scenario =
        Stream.concat(stairs.stream(), regions.stream().map(Region::owner))
            .map(stated::get)
            .filter(Objects::nonNull)
            .findFirst();
    if (scenario.isEmpty() && heights.getMax() - heights.getMin() < HALF_A_STOREY) {
      return;
    }
    boolean shut =
        regions.stream().allMatch(this::isStairFloor)
            && ways.stream()
                .allMatch(
                    way ->
                        way.kind() == Portal.Kind.DOOR
                            || way.to() == null
                            || regions.contains(way.to()));
    boolean marked =
        Stream.concat(
                floor.building().stairs().stream()
                    .filter(stair -> stairs.contains(stair.id()))
                    .map(Stair::properties),
                regions.stream()
                    .flatMap(region -> floor.room(region.owner()).stream())
                    .map(room -> room.space().properties()))
            .anyMatch(properties -> properties.flag("FireExit").orElse(false));
    Shaft shaft;
    if (scenario.isPresent()) {
      shaft = new Shaft(stairs.get(0), stairs, scenario.get(), "the scenario says so", false);
    } else if (shut) {
      shaft =
          new Shaft(
              stairs.get(0),
              stairs,
              true,
              marked
                  ? "the model marks it as a fire exit, and walls and doors shut it in"
                  : "walls and doors shut it in; their fire rating is not checked",
              !marked);
    } else {
      shaft =
          new Shaft(
              stairs.get(0),
              stairs,
              false,
              "it stands in a hall or room, or a way into it has no door",
              true);
    }
    shafts.add(shaft);
    if (shaft.enclosed()) {
      regions.stream()
          .filter(region -> isStairFloor(region) || stated.containsKey(region.owner()))
          .forEach(region -> enclosing.put(region, shaft));
    }
  }

  private boolean isStairFloor(Region region) {
    return floor
        .room(region.owner())
        .map(room -> room.use().isCirculation() && region.area().getArea() <= LARGEST_STAIR_ROOM)
        .orElse(true);
  }

  /** A stair whose people come back out on the same floor is no exit from that floor. */
  private boolean leadsIntoSafety(Portal portal) {
    Region to = portal.to();
    if (to == null || !enclosing.containsKey(to) || enclosing.containsKey(portal.from())) {
      return false;
    }
    Set<Region> inside = Flood.from(floor, to, way -> enclosing.containsKey(way.to()));
    if (inside.stream().anyMatch(region -> floor.waysOut(region).stream().anyMatch(Portal::exit))) {
      return true;
    }
    return egress.distances().walk(new Spot(to, portal.middle().end())).stream()
        .flatMap(walk -> walk.portals().stream())
        .map(Portal::to)
        .filter(Objects::nonNull)
        .filter(region -> !enclosing.containsKey(region))
        .findFirst()
        .map(region -> Math.abs(region.z() - portal.from().z()) >= HALF_A_STOREY)
        .orElse(false);
  }
}
