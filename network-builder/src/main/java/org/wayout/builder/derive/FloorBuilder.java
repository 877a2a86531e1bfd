package org.wayout.builder.derive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wayout.builder.fabric.Cover;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.fabric.GroundStoreys;
import org.wayout.builder.fabric.Surroundings;
import org.wayout.builder.fabric.Terrain;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Edits;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Names;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.floor.Spare;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Use;
import org.wayout.scenario.Directory;
import org.wayout.scenario.Name;
import org.wayout.scenario.Scenario;

/**
 * Derives the walkable floor from a building, one step after another. The rooms' outlines are found
 * once, and serve any alterations and counts. Thread-safe.
 */
public final class FloorBuilder {
  private final Building building;
  private final Directory directory;
  private final Set<String> spaceIds;
  private final List<Door> doors;
  private final Fabric fabric;
  private final Surroundings surroundings;
  private final UnmarkedFloor unmarked;
  private final List<Plot> plots = new ArrayList<>();
  private final Regions cutter;

  /** No alteration changes them, so all floors share them and their walks. */
  private final List<Region> allRegions;

  public FloorBuilder(Building building, List<Scenario.PlacedDoor> placedDoors) {
    this.building = building;

    Directory modelled = Names.directory(building, building.spaces(), building.doors());
    doors = new ArrayList<>(building.doors());
    for (Scenario.PlacedDoor placed : placedDoors) {
      if (doors.stream().anyMatch(door -> door.id().equals(placed.id()))) {
        throw placed
            .name()
            .error(
                "another door is called \"" + placed.name().text() + "\". Give each its own name.");
      }
      doors.add(PlacedDoors.place(placed, building, modelled));
    }
    fabric = new Fabric(building.obstacles(), doors);
    Cover cover = new Cover(building);
    Terrain terrain = new Terrain(building);
    List<Plot> spaces = Rings.cut(MarkedSpaces.of(building.spaces()));
    // A traced room that lacks walls is unfinished, and its people still count.
    List<Plot> marked =
        building.isTraced()
            ? spaces
            : new OutdoorSpaces(fabric, new Surroundings(fabric, cover, terrain, List.of()))
                .mark(spaces);
    surroundings =
        new Surroundings(
            fabric,
            cover,
            terrain,
            marked.stream()
                .filter(plot -> !plot.outdoor() && plot.usage().use() != Use.GROSS_AREA)
                .map(Plot::space)
                .toList());
    for (Plot plot : marked) {
      Space space = plot.space();
      boolean outdoor =
          plot.outdoor()
              && !space.outline().isEmpty()
              && surroundings.isOutdoor(Point3.of(Planar.middle(plot.footing()), space.floorZ()));
      plots.add(new Plot(space, plot.footing(), plot.usage(), plot.derived(), outdoor));
    }
    unmarked = new UnmarkedFloor(building, fabric, surroundings, marked);
    plots.addAll(unmarked.plots());
    cutter = new Regions(building, fabric, surroundings, plots);
    allRegions = List.copyOf(cutter.find());
    spaceIds = building.spaces().stream().map(Space::id).collect(Collectors.toSet());
    directory =
        Names.directory(
            building,
            plots.stream()
                .filter(plot -> spaceIds.contains(plot.id()) || !plot.outdoor())
                .map(Plot::space)
                .toList(),
            doors);
  }

  /**
   * The floor under some alterations, whose placed doors are those of this builder.
   *
   * @param counts the people who are stated, by room id
   * @param areaPerPerson the load factors, in square metres
   */
  public Floor build(
      Scenario.Alterations alterations,
      Map<String, Integer> counts,
      ToDoubleFunction<Use> areaPerPerson) {
    Edits edits = Edits.of(alterations, directory, building);
    List<Region> regions = new ArrayList<>(allRegions);
    StairJoins stairs = new StairJoins(building.stairs(), doors, fabric, cutter, regions, edits);
    regions.addAll(stairs.pads());
    List<Portal> ways = new ArrayList<>(stairs.portals());
    ways.addAll(
        new OpenEdges(
                fabric,
                regions,
                building.stairs().stream().map(Stair::id).collect(Collectors.toSet()))
            .find());

    ExitFinder exits = new ExitFinder(building, surroundings, edits, plots, regions, ways);
    List<Doorway> doorways = doorways(regions, exits, edits);
    ways.addAll(
        doorways.parallelStream().flatMap(doorway -> exits.portals(doorway).stream()).toList());
    ways.addAll(new Links(directory, regions, surroundings).portals(alterations.links()));
    List<Portal> portals = new ArrayList<>(stairExits(exits.endAtGround(ways), edits));

    PlotCensus census = new PlotCensus(building, surroundings.cover(), portals, doorways);

    Set<String> unreal =
        plots.stream()
            .filter(
                plot ->
                    !spaceIds.contains(plot.id())
                        && !counts.containsKey(plot.id())
                        && !unmarked.walledOnly().contains(plot)
                        && !census.isReal(plot))
            .map(Plot::id)
            .collect(Collectors.toSet());
    Set<String> sealed = SealedEnclosures.sealed(plots, counts.keySet(), portals, doorways);
    regions.removeIf(
        region ->
            unreal.contains(region.owner())
                || sealed.contains(region.owner())
                || (exits.isGrounded(region) && !spaceIds.contains(region.owner())));
    portals.removeIf(
        portal ->
            unreal.contains(portal.from().owner())
                || sealed.contains(portal.from().owner())
                || (portal.to() != null && unreal.contains(portal.to().owner())));
    regions.stream()
        .filter(exits::isGrounded)
        .forEach(region -> portals.add(ExitFinder.awayFrom(region)));
    List<Room> rooms =
        plots.stream()
            .filter(
                plot ->
                    spaceIds.contains(plot.id())
                        || (!plot.outdoor() && !unreal.contains(plot.id())))
            .map(plot -> sealed.contains(plot.id()) ? plot.usedAs(Room.SEALED) : plot)
            .map(plot -> census.room(plot, counts.get(plot.id()), areaPerPerson))
            .toList();
    return new Floor(
        building,
        directory,
        rooms,
        regions,
        portals,
        doorways,
        edits,
        fabric,
        surroundings,
        spare(rooms));
  }

  private List<Doorway> doorways(List<Region> regions, ExitFinder exits, Edits edits) {
    DoorSides sides = new DoorSides(regions);
    Map<String, String> storeys = new HashMap<>();
    plots.forEach(plot -> storeys.put(plot.id(), plot.space().storeyId()));
    List<Doorway> sided =
        doors.parallelStream()
            .map(edits::applyTo)
            .map(sides::of)
            .map(doorway -> doorway.besideItsRoom(storeys))
            .toList();
    Shafts shafts = new Shafts(surroundings, plots, sided);
    return sided.parallelStream()
        .map(doorway -> exits.judge(doorway, shafts))
        .filter(
            doorway ->
                doorway.door().kind() == Door.Kind.DOOR
                    || (!doorway.sides().isEmpty() && doorway.role() != Doorway.Role.UNUSABLE)
                    || edits.closed().contains(doorway.door().id()))
        .toList();
  }

  private List<Spare> spare(List<Room> rooms) {
    Set<String> ids = rooms.stream().map(Room::id).collect(Collectors.toSet());
    List<Spare> spare = new ArrayList<>(unmarked.unvisited());
    plots.stream()
        .filter(plot -> !ids.contains(plot.id()))
        .forEach(
            plot ->
                spare.add(new Spare(plot.footing(), plot.space().floorZ(), plot.outdoor(), true)));
    return spare;
  }

  /**
   * Ends in safety the stairs that the scenario makes exits. On a drawing of one floor that is
   * titled as an upper one, or has no door to the outside, every stair is one.
   */
  private List<Portal> stairExits(List<Portal> portals, Edits edits) {
    boolean every =
        building.singleFloorPlan()
            && (GroundStoreys.isTitledUpper(building.storeys().get(0))
                || portals.stream().noneMatch(Portal::exit));
    return portals.stream()
        .map(
            portal ->
                portal.flight() != null
                        && startsOnFloor(portal)
                        && (every || edits.addedExits().contains(portal.id()))
                    ? portal.toSafety()
                    : portal)
        .toList();
  }

  /** A stair's own landing is floor where a drawing of one storey shows it at that height. */
  private boolean startsOnFloor(Portal portal) {
    return !portal.from().owner().equals(portal.id())
        || (building.singleFloorPlan()
            && Math.abs(portal.from().z() - building.storeys().get(0).elevation()) < 0.1);
  }

  /** Stated people by room id. A later file wins. */
  public Map<String, Integer> counts(List<Scenario.Figure> occupants) {
    Map<String, Integer> counts = new HashMap<>();
    Set<List<String>> seen = new HashSet<>();
    for (Scenario.Figure figure : occupants) {
      Name name = figure.name();
      String id = directory.one(name, Directory.Kind.SPACE);
      if (!seen.add(List.of(name.file(), id))) {
        throw name.error("\"" + name.text() + "\" already has a count in this file. Keep one.");
      }
      counts.put(id, (int) figure.value());
    }
    return counts;
  }
}
