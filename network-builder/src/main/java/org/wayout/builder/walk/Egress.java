package org.wayout.builder.walk;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wayout.builder.derive.FloorBuilder;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Issue;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;
import org.wayout.scenario.Scenario;

/**
 * A floor with every room's way out, or its lack of one.
 *
 * @param closedExits the building's exits if the scenario closes them all; otherwise empty
 */
public record Egress(
    Floor floor, Distances distances, List<Escape> escapes, List<Portal> closedExits) {
  /**
   * A cut-off part of a room that is smaller than this is a niche or a cavity, and holds nobody.
   */
  private static final double LEAST_CUT_OFF_AREA = 4;

  public static Egress of(Building building, Scenario scenario) {
    return of(building, scenario, Use::areaPerPerson);
  }

  /** With other load factors than those of the IBC, in square metres a person. */
  public static Egress of(
      Building building, Scenario scenario, ToDoubleFunction<Use> areaPerPerson) {
    FloorBuilder builder = new FloorBuilder(building, scenario.alterations().doors());
    return of(builder, scenario.alterations(), builder.counts(scenario.occupants()), areaPerPerson);
  }

  /** See {@link FloorBuilder#build}. */
  public static Egress of(
      FloorBuilder builder,
      Scenario.Alterations alterations,
      Map<String, Integer> counts,
      ToDoubleFunction<Use> areaPerPerson) {
    Floor floor = builder.build(alterations, counts, areaPerPerson);
    boolean shutIn = floor.exits().isEmpty() && !alterations.closed().isEmpty();
    return of(
        floor,
        shutIn
            ? builder.build(alterations.withNothingClosed(), counts, areaPerPerson).exits()
            : List.of());
  }

  /**
   * With people stated by room id, on the same floor. Empty if some are on floor that was taken for
   * no room: it becomes one, so the floor must be built again.
   */
  public Optional<Egress> withCounts(Map<String, Integer> counts) {
    Map<String, OccupantLoad> loads = new HashMap<>();
    counts.forEach((id, people) -> loads.put(id, OccupantLoad.stated(people)));
    return counts.keySet().stream()
            .allMatch(id -> floor.room(id).filter(room -> !room.sealed()).isPresent())
        ? Optional.of(withLoads(loads))
        : Optional.empty();
  }

  /** On the same floor after changes to it. */
  public Egress on(Floor changed) {
    return of(changed, changed.exits().isEmpty() ? closedExits : List.of());
  }

  /** With some stairs closed too. */
  public Egress without(Set<String> stairs) {
    return of(floor.without(stairs), closedExits);
  }

  /** With other counts in some rooms, by their ids. */
  public Egress withLoads(Map<String, OccupantLoad> loads) {
    return loads.isEmpty() ? this : of(floor.withLoads(loads), distances, closedExits);
  }

  private static Egress of(Floor floor, List<Portal> closedExits) {
    return of(floor, Distances.toExits(floor), closedExits);
  }

  private static Egress of(Floor floor, Distances distances, List<Portal> closedExits) {
    return new Egress(
        floor,
        distances,
        floor.rooms().parallelStream().map(room -> escape(room, floor, distances)).toList(),
        closedExits);
  }

  public int occupants() {
    return escapes.stream().mapToInt(escape -> escape.room().load().people()).sum();
  }

  public int trapped() {
    return escapes.stream().mapToInt(Escape::trapped).sum();
  }

  public boolean hasExit() {
    return !floor.exits().isEmpty();
  }

  /** Whether the building has exits, and the scenario shuts every one. */
  public boolean allExitsClosed() {
    return !closedExits.isEmpty();
  }

  /** The flaws found in reading the model and in deriving its floor, the gravest first. */
  public List<Issue> issues() {
    return Stream.concat(new FloorIssues(this).find().stream(), floor.building().issues().stream())
        .sorted(Comparator.comparing(Issue::severity))
        .toList();
  }

  private static Escape escape(Room room, Floor floor, Distances distances) {
    List<Region> regions = floor.regionsOf(room.id());
    boolean anyWayOut = regions.stream().anyMatch(distances::reaches);
    List<Spot> spots =
        regions.stream().flatMap(region -> distances.worst(region).stream()).toList();
    if (!anyWayOut
        && !floor.isClosed(room.id())
        && (regions.isEmpty() || room.use() == Use.STAIR)) {
      spots = onStairs(room, floor, distances).stream().toList();
      regions = spots.isEmpty() ? regions : List.of(spots.get(0).region());
    }
    double reachable =
        regions.stream()
            .filter(distances::reaches)
            .mapToDouble(region -> region.area().getArea())
            .sum();
    List<Region> held =
        regions.stream()
            .filter(
                region ->
                    reachable == 0
                        || distances.reaches(region)
                        || (!room.use().isCirculation()
                            && region.area().getArea() >= Math.min(LEAST_CUT_OFF_AREA, reachable)))
            .toList();
    int[] shares =
        Shares.of(
            room.load().people(),
            held.stream().mapToDouble(region -> region.area().getArea()).toArray());
    Map<Region, Integer> people = new LinkedHashMap<>();
    int free = 0;
    for (int i = 0; i < shares.length; i++) {
      people.put(held.get(i), shares[i]);
      free += distances.reaches(held.get(i)) ? shares[i] : 0;
    }
    Spot worst =
        spots.stream()
            .filter(spot -> Double.isFinite(distances.from(spot)))
            .max(Comparator.comparingDouble(distances::from))
            .orElse(null);
    return new Escape(
        room,
        Collections.unmodifiableMap(people),
        room.load().people() - free,
        worst,
        worst == null ? Double.POSITIVE_INFINITY : distances.from(worst));
  }

  /**
   * A space drawn over a flight has no floor of its own. Its people stand at the flight's far end.
   */
  private static Optional<Spot> onStairs(Room room, Floor floor, Distances distances) {
    Space space = room.space();
    if (!room.use().hasFloor() || space.outline().isEmpty()) {
      return Optional.empty();
    }
    return floor.portals().stream()
        .filter(
            portal ->
                portal.flight() != null
                    && distances.reaches(portal.from())
                    && portal.flight().foot().z() < space.floorZ() + 2
                    && portal.flight().head().z() > space.floorZ() - 2
                    && Planar.common(portal.flight().outline(), space.outline()).getArea() > 0.2)
        .map(portal -> new Spot(portal.from(), portal.middle().start()))
        .max(Comparator.comparingDouble(distances::from));
  }
}
