package org.wayout.builder.derive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.fabric.Cover;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Room;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.builder.use.Usage;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;

/**
 * Decides which derived floor is real, what it is used for, and how many people each room holds.
 */
final class PlotCensus {
  /** Unmarked floor that has no door and is smaller than this is a shaft or a cavity. */
  private static final double LEAST_DOORLESS_AREA = 4;

  /** Floor that is mostly wider than this may hold people, however many doors it has. */
  private static final double WIDEST_CORRIDOR = 4;

  /** In square metres. A corridor with more wide floor than this runs through an open plan. */
  private static final double LARGEST_LOBBY = 100;

  private final Cover cover;
  private final Map<String, List<Portal>> waysOut;
  private final Map<String, List<Door>> doors = new HashMap<>();
  private final Set<String> markedStoreys;
  private final Set<String> storeysWithDoors;
  private final boolean zerosAreMeant;

  PlotCensus(Building building, Cover cover, List<Portal> portals, List<Doorway> doorways) {
    this.cover = cover;
    waysOut = portals.stream().collect(Collectors.groupingBy(portal -> portal.from().owner()));
    doorways.stream()
        .filter(doorway -> doorway.door().kind() == Door.Kind.DOOR)
        .forEach(
            doorway ->
                doorway
                    .sides()
                    .forEach(
                        side ->
                            doors
                                .computeIfAbsent(side.owner(), key -> new ArrayList<>())
                                .add(doorway.door())));
    zerosAreMeant = OccupantLoad.zerosAreMeant(building.spaces());
    markedStoreys = building.spaces().stream().map(Space::storeyId).collect(Collectors.toSet());
    storeysWithDoors = building.doors().stream().map(Door::storeyId).collect(Collectors.toSet());
  }

  /** Whether unmarked floor is a place where people could be. */
  boolean isReal(Plot plot) {
    List<Portal> ways = waysOut.getOrDefault(plot.id(), List.of());
    if (ways.size() >= 2 || ways.stream().anyMatch(way -> way.kind() != Portal.Kind.OPEN_EDGE)) {
      return true;
    }
    if (plot.outdoor()) {
      return false;
    }
    String storey = plot.space().storeyId();
    return doors.containsKey(plot.id())
        || (isRoomy(plot.space().outline())
            && (!ways.isEmpty()
                || (!markedStoreys.contains(storey) && storeysWithDoors.contains(storey))));
  }

  static boolean isRoomy(Geometry floor) {
    return floor.getArea() >= LEAST_DOORLESS_AREA && Planar.meanWidth(floor) >= 0.9;
  }

  Room room(Plot plot, @Nullable Integer stated, ToDoubleFunction<Use> areaPerPerson) {
    Usage usage =
        plot.derived()
                && plot.usage().use() == Use.UNKNOWN
                && plot.space().properties().text(Usage.STATED).isEmpty()
            ? byShape(plot)
            : plot.usage();
    return new Room(
        plot.space(),
        usage,
        plot.derived(),
        stated != null
            ? OccupantLoad.stated(stated)
            : OccupantLoad.of(plot.space(), usage, areaPerPerson, zerosAreMeant));
  }

  private Usage byShape(Plot plot) {
    List<Portal> ways = waysOut.getOrDefault(plot.id(), List.of());
    List<Door> itsDoors = doors.getOrDefault(plot.id(), List.of());
    Geometry outline = plot.space().outline();
    double width = Planar.meanWidth(outline);
    if (!itsDoors.isEmpty()
        && outline.getArea() < 10
        && itsDoors.stream().allMatch(door -> DoorSides.says("door lift", door))) {
      return Usage.guessed(Use.LIFT, "its lift door");
    }
    if (ways.stream().anyMatch(way -> way.flight() != null)
        && outline.getArea() < 30
        && ways.size() >= 2) {
      return Usage.guessed(Use.STAIR, "its stair");
    }
    if (outline.getArea() < 10
        && ways.size() <= 1
        && ways.stream().noneMatch(way -> way.flight() != null)
        && cover.isUnderHole(outline, plot.space().floorZ())) {
      return new Usage(Use.SHAFT, "the hole in the floor above it");
    }
    long neighbours =
        ways.stream().map(way -> way.to() == null ? way.id() : way.to().owner()).distinct().count();
    boolean narrow =
        neighbours >= 2
            && outline.getArea() > 8 * width * width
            && Planar.grow(outline, -1.1).isEmpty();
    boolean hub =
        neighbours >= 4
            && Planar.widerThan(outline, WIDEST_CORRIDOR).getArea()
                < Math.min(outline.getArea() / 2, LARGEST_LOBBY);
    return narrow || hub ? Usage.guessed(Use.CORRIDOR, "its shape and doors") : plot.usage();
  }
}
