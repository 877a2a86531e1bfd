package org.wayout.review.measure;

import static org.wayout.review.premises.Premises.HALF_A_STOREY;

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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.home.RoomHints;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Use;

/** Decides which stairs are enclosed, and so where travel distance ends. */
public final class StairEnclosures {
  /** A larger room with a stair in it is a hall. */
  private static final double LARGEST_STAIR_ROOM = 60;

  /** Such as "EI 30" or "1 hr". Exporters also write "Fire Rating" or "0". */
  private static final Pattern RATING = Pattern.compile("[1-9]");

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
   * @param guessed whether it may as well be the other
   */
  public record Shaft(
      String id,
      List<String> stairs,
      Set<Region> regions,
      boolean enclosed,
      String basis,
      boolean guessed) {
    /** Whether a list has one of its stairs or rooms. */
    public boolean isIn(Set<String> ids) {
      return !Collections.disjoint(ids, stairs)
          || regions.stream().map(Region::owner).anyMatch(ids::contains);
    }
  }

  /**
   * Judges every stair.
   *
   * @param stated what the scenario says, by the id of a stair or of its room
   * @param guessedAs what to take a stair as where that is a guess; null for the likelier
   */
  public StairEnclosures(Egress egress, Map<String, Boolean> stated, @Nullable Boolean guessedAs) {
    this.egress = egress;
    floor = egress.floor();
    Set<Region> seen = new HashSet<>();
    // New walls stand round the stair's own rooms. The corridors that are open to them stay
    // outside.
    for (Portal portal : floor.portals()) {
      if (floor.enclosedStairs().contains(portal.id()) && !seen.contains(portal.from())) {
        Set<Region> regions =
            Flood.from(floor, portal.from(), way -> way.kind() == Portal.Kind.STAIR);
        seen.addAll(regions);
        judge(regions, stated, guessedAs);
      }
    }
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
                            && !seen.contains(way.to())
                            && isStairFloor(way.to())
                            && isStairFloor(way.from())));
        seen.addAll(regions);
        judge(regions, stated, guessedAs);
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

  private void judge(
      Set<Region> regions, Map<String, Boolean> stated, @Nullable Boolean guessedAs) {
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
        ways.stream()
            .allMatch(
                way ->
                    way.kind() == Portal.Kind.DOOR
                        || way.to() == null
                        || regions.contains(way.to()));
    boolean own = regions.stream().allMatch(this::isStairFloor);
    String id = stairs.get(0);
    Shaft shaft;
    if (scenario.isPresent()) {
      shaft = new Shaft(id, stairs, regions, scenario.get(), "the scenario says so", false);
    } else if (shut && own && isMarked(stairs, regions, ways)) {
      shaft =
          new Shaft(
              id,
              stairs,
              regions,
              true,
              "the model marks it as protected, and walls and doors shut it in",
              false);
    } else if (shut && own) {
      shaft =
          new Shaft(
              id,
              stairs,
              regions,
              !Boolean.FALSE.equals(guessedAs),
              "walls and doors shut it in, but nothing says that they resist fire",
              true);
    } else {
      boolean may = shut && regions.stream().allMatch(this::mayBeStairFloor);
      shaft =
          new Shaft(
              id,
              stairs,
              regions,
              may && Boolean.TRUE.equals(guessedAs),
              "it stands in a hall or room, or a way into it has no door",
              may);
    }
    shafts.add(shaft);
    if (shaft.enclosed()) {
      regions.stream()
          .filter(
              region ->
                  shaft.guessed() || isStairFloor(region) || stated.containsKey(region.owner()))
          .forEach(region -> enclosing.put(region, shaft));
      ways.stream()
          .map(Portal::to)
          .filter(to -> to != null && !regions.contains(to) && isExitPassage(to, regions))
          .forEach(passage -> enclosing.put(passage, shaft));
    }
  }

  /** A corridor that leads from a stair to the outside, and nowhere else, is part of it. */
  private boolean isExitPassage(Region region, Set<Region> stair) {
    List<Portal> ways = floor.waysOut(region);
    return !region.outdoor()
        && isStairFloor(region)
        && ways.stream().anyMatch(Portal::exit)
        && ways.stream().allMatch(way -> way.exit() || stair.contains(way.to()));
  }

  /**
   * As a fire exit, by a name such as "Protected stair", or by a fire rating on every inner door.
   */
  private boolean isMarked(List<String> stairs, Set<Region> regions, List<Portal> ways) {
    List<Room> rooms =
        regions.stream().flatMap(region -> floor.room(region.owner()).stream()).toList();
    Set<String> doors =
        ways.stream()
            .filter(way -> way.kind() == Portal.Kind.DOOR && !way.exit())
            .map(Portal::id)
            .collect(Collectors.toSet());
    return Stream.concat(
                floor.building().stairs().stream()
                    .filter(stair -> stairs.contains(stair.id()))
                    .map(Stair::properties),
                rooms.stream().map(room -> room.space().properties()))
            .anyMatch(properties -> properties.flag("FireExit").orElse(false))
        || rooms.stream().anyMatch(room -> RoomHints.says("protected", room))
        || (!doors.isEmpty()
            && doors.size()
                == floor.building().doors().stream()
                    .filter(
                        door ->
                            doors.contains(door.id())
                                && door.properties()
                                    .text("FireRating")
                                    .filter(RATING.asPredicate())
                                    .isPresent())
                    .count());
  }

  private boolean mayBeStairFloor(Region region) {
    return isStairFloor(region)
        || floor
            .room(region.owner())
            .filter(
                room ->
                    room.use() == Use.STAIR
                        || ((room.use().isCirculation() || room.use() == Use.UNKNOWN)
                            && region.area().getArea() <= 2 * LARGEST_STAIR_ROOM))
            .isPresent();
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
