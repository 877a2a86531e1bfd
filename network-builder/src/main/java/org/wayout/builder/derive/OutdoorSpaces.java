package org.wayout.builder.derive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.fabric.DoorFaces;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.fabric.Surroundings;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.geometry.Probe;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;

/** Finds the spaces that lie outside the walls, whatever their names and types say. */
final class OutdoorSpaces {
  /** Shares of an outline with neither wall nor room beside them. A lost facade leaves less. */
  private static final double OPEN_UNDER_SKY = 0.2;

  private static final double OPEN_UNDER_ROOF = 0.45;

  /** In square metres. A larger roofed space is more likely a floor without its facade. */
  private static final double LARGEST_PORCH = 40;

  private static final Set<Use> FOUND_OUTDOORS =
      Set.of(Use.UNKNOWN, Use.PARKING, Use.CORRIDOR, Use.STAIR);

  private final Fabric fabric;
  private final Surroundings walls;

  /** Takes the surroundings that walls alone make, without the spaces. */
  OutdoorSpaces(Fabric fabric, Surroundings walls) {
    this.fabric = fabric;
    this.walls = walls;
  }

  /** The same plots, with those outside marked. One that is found lays open its neighbours. */
  List<Plot> mark(List<Plot> plots) {
    List<Plot> indoors = new ArrayList<>(plots);
    indoors.removeIf(plot -> plot.outdoor() || plot.usage().use() == Use.GROSS_AREA);
    Map<String, Plot> found = new HashMap<>();
    do {
      Index<Plot> rooms = new Index<>(indoors, Plot::footing);
      indoors.parallelStream()
          .flatMap(plot -> outdoors(plot, rooms).stream())
          .toList()
          .forEach(plot -> found.put(plot.id(), plot));
    } while (indoors.removeIf(plot -> found.containsKey(plot.id())));
    return plots.stream().map(plot -> found.getOrDefault(plot.id(), plot)).toList();
  }

  private Optional<Plot> outdoors(Plot plot, Index<Plot> rooms) {
    Space space = plot.space();
    double z = space.floorZ();
    Use use = plot.usage().use();
    if (!use.isPassable() || !fabric.at(z).hasWalls()) {
      return Optional.empty();
    }
    double open =
        Probe.shareOfOutline(
            space.outline(), rim -> !walls.isWalled(rim, z) && !isRoom(rim.beyond(0.4), z, rooms));
    if (open < OPEN_UNDER_SKY) {
      return Optional.empty();
    }
    Geometry shell = walls.shell(z);
    Geometry outside = Planar.less(space.outline(), List.of(shell));
    if (Planar.grow(shell, -0.75).isEmpty()
        || outside.getArea() < 0.6 * space.outline().getArea()
        || hasOuterDoor(space, rooms)) {
      return Optional.empty();
    }
    boolean covered = walls.cover().share(outside, z) >= 0.3;
    boolean underSky = !covered && walls.isRoofed(z);
    boolean porch = FOUND_OUTDOORS.contains(use) && outside.getArea() <= LARGEST_PORCH;
    if (!underSky
        && !space.properties().flag("IsExternal").orElse(false)
        && (open < OPEN_UNDER_ROOF || (covered && !porch))) {
      return Optional.empty();
    }
    // People are only taken off the count where two signs agree that nobody needs a way out.
    boolean onGround = walls.terrain().groundAt(Point3.of(Planar.middle(outside), z)).isPresent();
    boolean empty = FOUND_OUTDOORS.contains(use) ? onGround || underSky : onGround && underSky;
    return Optional.of(
        new Plot(space, outside, empty ? Plot.OUTSIDE : plot.usage(), plot.derived(), true));
  }

  /** A space with a door to the open air is not the open air. */
  private boolean hasOuterDoor(Space space, Index<Plot> rooms) {
    return fabric.at(space.floorZ()).doors().stream()
        .map(DoorFaces::approaches)
        .filter(
            sides -> sides.stream().anyMatch(side -> Planar.covers(space.outline(), side.plan())))
        .flatMap(List::stream)
        .anyMatch(side -> !isRoom(side.plan(), space.floorZ(), rooms) && walls.isOutdoor(side));
  }

  private static boolean isRoom(Coordinate at, double z, Index<Plot> rooms) {
    return rooms.near(Planar.point(at), 0).stream()
        .map(Plot::space)
        .anyMatch(
            room ->
                room.floorZ() < z + 1.5
                    && room.floorZ() + Math.max(room.height(), 2) > z + 0.5
                    && Planar.covers(room.outline(), at));
  }
}
