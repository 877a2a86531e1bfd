package org.wayout.builder.floor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.fabric.GroundStoreys;
import org.wayout.builder.fabric.Surroundings;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Storey;
import org.wayout.scenario.Directory;

/** All the walkable floor of a building under a scenario: level regions, joined by portals. */
public final class Floor {
  /** The flag by which a mend says that a door or stair is an exit, or is none. */
  public static final String STATED_EXIT = "wayoutexit";

  private final Building building;
  private final Directory directory;
  private final Map<String, Room> rooms = new LinkedHashMap<>();
  private final List<Region> regions;
  private final List<Portal> built;
  private final List<Portal> portals;
  private final List<Doorway> doorways;
  private final Map<String, List<String>> leaves;
  private final Edits edits;
  private final Fabric fabric;
  private final Surroundings surroundings;
  private final List<Spare> spare;
  private final Map<String, String> labels;
  private final Map<String, List<Region>> byOwner;
  private final Map<Region, List<Portal>> waysOut;
  private final Map<Region, List<Portal>> waysIn = new HashMap<>();

  public Floor(
      Building building,
      Directory directory,
      List<Room> rooms,
      List<Region> regions,
      List<Portal> built,
      List<Doorway> doorways,
      Edits edits,
      Fabric fabric,
      Surroundings surroundings,
      List<Spare> spare) {
    this.building = building;
    this.directory = directory;
    rooms.forEach(room -> this.rooms.put(room.id(), room));
    this.regions = List.copyOf(regions);
    this.built = List.copyOf(built);
    this.doorways = List.copyOf(doorways);
    leaves = Leaves.of(doorways);
    this.edits = edits;
    this.fabric = fabric;
    this.surroundings = surroundings;
    this.spare = List.copyOf(spare);
    labels = Names.labels(building, rooms, doorways, built);
    portals = built.stream().filter(this::isOpen).toList();
    byOwner = regions.stream().collect(Collectors.groupingBy(Region::owner));
    waysOut = portals.stream().collect(Collectors.groupingBy(Portal::from));
    for (Portal portal : portals) {
      if (portal.to() != null) {
        waysIn.computeIfAbsent(portal.to(), region -> new ArrayList<>()).add(portal);
      }
    }
  }

  /** The storey that a floor height belongs to. */
  public Storey storeyAt(double z) {
    return storeyAt(building, z);
  }

  public static Storey storeyAt(Building building, double z) {
    Storey found = building.storeys().get(0);
    for (Storey storey : building.storeys()) {
      if (storey.elevation() <= z + 0.5) {
        found = storey;
      }
    }
    return found;
  }

  /** Whether a drawing's stairs are its exits only because no door was found to lead out. */
  public boolean isGuessedUpper() {
    return building.singleFloorPlan()
        && !building.sources().isEmpty()
        && !GroundStoreys.isUpper(building.storeys().get(0))
        && !exits().isEmpty()
        && exits().stream()
            .allMatch(
                way ->
                    way.flight() != null
                        && !way.from().outdoor()
                        && !edits.addedExits().contains(way.id()))
        && doorways.stream().noneMatch(doorway -> doorway.cause() == Doorway.Cause.SCENARIO);
  }

  public Building building() {
    return building;
  }

  public Directory directory() {
    return directory;
  }

  /** Every space of the model, then the rooms found from slabs and walls. */
  public List<Room> rooms() {
    return List.copyOf(rooms.values());
  }

  /** Empty for the owner of a landing or of unmarked floor outdoors. */
  public Optional<Room> room(String id) {
    return Optional.ofNullable(rooms.get(id));
  }

  /** The floor that is in no room: outdoors, in cavities, or with no way in. */
  public List<Spare> spare() {
    return spare;
  }

  public Surroundings surroundings() {
    return surroundings;
  }

  /** As it was read, without the scenario's changes. */
  public Fabric fabric() {
    return fabric;
  }

  public List<Region> regions() {
    return regions;
  }

  public List<Region> regionsOf(String owner) {
    return byOwner.getOrDefault(owner, List.of());
  }

  public String storeyOf(Region region) {
    return room(region.owner())
        .map(room -> room.space().storeyId())
        .orElseGet(() -> storeyAt(building, region.z()).id());
  }

  /** The portals that people may use: none is closed, or leads into a hazard, lift or shaft. */
  public List<Portal> portals() {
    return portals;
  }

  /** The open portals that are exits. */
  public List<Portal> exits() {
    return portals.stream().filter(Portal::exit).toList();
  }

  /** All portals, open or not. */
  public List<Portal> builtPortals() {
    return built;
  }

  public List<Portal> waysOut(Region region) {
    return waysOut.getOrDefault(region, List.of());
  }

  public List<Portal> waysIn(Region region) {
    return waysIn.getOrDefault(region, List.of());
  }

  public List<Doorway> doorways() {
    return doorways;
  }

  /** The doors that form one doorway with this one, itself included. Any other id stands alone. */
  public List<String> leaves(String id) {
    return leaves.getOrDefault(id, List.of(id));
  }

  /** The same for all leaves of a doorway: the id of the first. */
  public String doorwayId(String id) {
    return leaves(id).get(0);
  }

  /** This floor with some stairs closed too. */
  public Floor without(Set<String> stairs) {
    return with(rooms(), edits.closing(stairs));
  }

  /** This floor with other counts in some rooms, by their ids. */
  public Floor withLoads(Map<String, OccupantLoad> loads) {
    return with(
        rooms.values().stream()
            .map(
                room ->
                    new Room(
                        room.space(),
                        room.usage(),
                        room.derived(),
                        loads.getOrDefault(room.id(), room.load())))
            .toList(),
        edits);
  }

  /**
   * This floor with other doors and stairs.
   *
   * @param stairWidths those of the stairs that are widened, by id
   * @param enclosed the ids of the stairs that are enclosed
   */
  public Floor rebuilt(
      Building changed,
      List<Region> newRegions,
      List<Portal> newPortals,
      List<Doorway> newDoorways,
      Map<String, Double> stairWidths,
      Set<String> enclosed) {
    return new Floor(
        changed,
        directory.and(Names.entries(changed, List.of(), changed.doors())),
        rooms(),
        newRegions,
        newPortals,
        newDoorways,
        edits.withStairs(stairWidths, enclosed),
        fabric,
        surroundings,
        spare);
  }

  private Floor with(List<Room> newRooms, Edits newEdits) {
    return new Floor(
        building,
        directory,
        newRooms,
        regions,
        built,
        doorways,
        newEdits,
        fabric,
        surroundings,
        spare);
  }

  public boolean isClosed(String id) {
    return edits.closed().contains(id);
  }

  /** The ids of the stairs that the scenario's changes enclose. */
  public Set<String> enclosedStairs() {
    return edits.enclosed();
  }

  public boolean isHazard(String id) {
    return edits.hazards().contains(id);
  }

  /** What people would call a storey, room, door, stair or portal. */
  public String label(String id) {
    return labels.getOrDefault(id, "Outside");
  }

  /** The walls and columns that a plan of the floor at a height shows, with gaps at the doors. */
  public Geometry wallsAt(double z) {
    return fabric.drawnWallsAt(z, building.doors());
  }

  /** A stair's width at its narrowest flight, or as the scenario gives it. */
  public double clearWidth(Stair stair) {
    return edits
        .widths()
        .getOrDefault(
            stair.id(), stair.flights().stream().mapToDouble(Flight::clearWidth).min().orElse(0));
  }

  /** Whether neither the model nor the scenario gives a stair's width. */
  public boolean isWidthGuessed(Stair stair) {
    return stair.properties().flag(Stair.WIDTH_GUESSED).orElse(false)
        && !edits.widths().containsKey(stair.id());
  }

  private boolean isOpen(Portal portal) {
    Region to = portal.to();
    if (isClosed(portal.id()) || isClosed(portal.from().owner())) {
      return false;
    }
    return to == null
        || to.owner().equals(portal.from().owner())
        || (!isClosed(to.owner())
            && !isHazard(to.owner())
            && room(to.owner()).map(room -> room.use().isPassable()).orElse(true));
  }
}
