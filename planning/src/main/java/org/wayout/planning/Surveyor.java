package org.wayout.planning;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.change.Work;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.ledger.Doubts;
import org.wayout.builder.posting.Fittings;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.builder.walk.Egress;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Storey;
import org.wayout.importer.model.Use;
import org.wayout.importer.options.Ruler;
import org.wayout.planning.result.Basis;
import org.wayout.planning.result.StairExit;
import org.wayout.planning.result.Stairway;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedDoor;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.scenario.WallSection;

/** Describes a building as wayout understands it. */
public final class Surveyor {
  private final Egress egress;
  private final Floor floor;
  private final List<Path> sources;
  private final Doubts doubts;
  private final @Nullable Ruler scale;
  private final List<String> mends;
  private final List<Work> changes;
  private final Fittings fittings;

  /** With the model's own equipment, and no posting place. */
  public Surveyor(
      Egress egress, List<Path> sources, Doubts doubts, @Nullable Ruler scale, List<String> mends) {
    this(egress, sources, doubts, scale, mends, List.of(), WallSection.NONE);
  }

  /** The scale, the mends and the changes are those of the {@link Basis}. */
  public Surveyor(
      Egress egress,
      List<Path> sources,
      Doubts doubts,
      @Nullable Ruler scale,
      List<String> mends,
      List<Work> changes,
      WallSection wall) {
    fittings = Fittings.of(egress.floor(), wall);
    this.scale = scale;
    this.mends = List.copyOf(mends);
    this.changes = List.copyOf(changes);
    this.doubts = doubts;
    this.egress = egress;
    this.sources = sources;
    floor = egress.floor();
  }

  /** With the walls for drawings. */
  public Survey drawn() {
    Map<String, List<Region>> regions =
        floor.regions().stream().collect(Collectors.groupingBy(floor::storeyOf));
    return survey(
        floor.building().storeys().parallelStream()
            .map(storey -> drawing(storey, regions.getOrDefault(storey.id(), List.of())))
            .toList());
  }

  /** Without the walls, which is quicker. */
  public Survey listed() {
    Geometry nothing = Planar.union(List.of());
    return survey(
        floor.building().storeys().stream()
            .map(storey -> new SurveyedStorey(storey, storey.elevation(), nothing, nothing))
            .toList());
  }

  private Survey survey(List<SurveyedStorey> floors) {
    List<SurveyedDoor> doors =
        floor.doorways().stream()
            .filter(
                doorway ->
                    doorway.door().kind() == Door.Kind.DOOR || doorway.left() != doorway.right())
            .map(this::door)
            .toList();
    List<Stairway> stairs = stairs();
    return new Survey(
        floor.building(),
        sources,
        floors,
        egress.escapes().stream().map(this::room).toList(),
        doors,
        stairs,
        Stream.concat(egress.issues().stream(), doubts.issues().stream()).toList(),
        basis(),
        doubts,
        floor.building().singleFloorPlan()
            ? stairs.stream().flatMap(stair -> asExit(stair).stream()).toList()
            : List.of(),
        fittings);
  }

  /** The main door into a stair's own enclosure, if it has one. */
  private Optional<Coordinate> doorTo(Region landing, Stair stair, Envelope whole) {
    boolean enclosed =
        floor
            .room(landing.owner())
            .filter(room -> room.space().outline().getArea() < 4 * whole.getArea())
            .isPresent();
    return floor.doorways().stream()
        .filter(
            way -> enclosed && way.role() == Doorway.Role.INNER && way.sides().contains(landing))
        .filter(way -> way.door().kind() == Door.Kind.DOOR || stair.flights().size() > 1)
        .max(
            Comparator.comparingDouble(
                way -> way.sides().stream().mapToDouble(side -> side.area().getArea()).sum()))
        .map(way -> way.door().centre().plan());
  }

  private Optional<StairExit> asExit(Stairway stairway) {
    List<Region> entries =
        floor.exits().stream()
            .filter(way -> way.flight() != null && way.id().equals(stairway.id()))
            .map(Portal::from)
            .toList();
    if (entries.isEmpty()) {
      return Optional.empty();
    }
    Envelope whole = new Envelope();
    stairway
        .stair()
        .flights()
        .forEach(flight -> whole.expandToInclude(flight.outline().getEnvelopeInternal()));
    stairway
        .stair()
        .landings()
        .forEach(landing -> whole.expandToInclude(landing.outline().getEnvelopeInternal()));
    Storey storey = floor.storeyAt(entries.get(0).z());
    return Optional.of(
        new StairExit(
            stairway,
            storey.id(),
            Point3.of(
                doorTo(entries.get(0), stairway.stair(), whole).orElse(whole.centre()),
                storey.elevation()),
            entries.stream()
                .map(Region::owner)
                .filter(id -> floor.room(id).isPresent())
                .distinct()
                .toList()));
  }

  private SurveyedStorey drawing(Storey storey, List<Region> regions) {
    Map<Long, Double> areas =
        regions.stream()
            .filter(region -> !region.outdoor())
            .collect(
                Collectors.groupingBy(
                    region -> Math.round(region.z() * 100),
                    TreeMap::new,
                    Collectors.summingDouble(region -> region.area().getArea())));
    double z =
        areas.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(entry -> entry.getKey() / 100.0)
            .orElse(storey.elevation());
    return new SurveyedStorey(
        storey, z, floor.wallsAt(z), Planar.union(regions.stream().map(Region::area).toList()));
  }

  private SurveyedRoom room(Escape escape) {
    var room = escape.room();
    SurveyedRoom.Role role =
        room.use().isCirculation() ? SurveyedRoom.Role.CIRCULATION : SurveyedRoom.Role.ROOM;
    if (room.load().people() == 0 && (!room.use().isPassable() || room.use() == Use.ROOF)) {
      role = SurveyedRoom.Role.NOT_A_ROOM;
    }
    SurveyedRoom.Access access =
        floor.isHazard(room.id()) ? SurveyedRoom.Access.HAZARD : SurveyedRoom.Access.OPEN;
    return new SurveyedRoom(
        room.space(),
        role,
        room.use(),
        room.load(),
        escape.trapped(),
        room.derived(),
        escape.reachesExit() ? escape.travelDistance() : null,
        floor.isClosed(room.id()) ? SurveyedRoom.Access.CLOSED : access);
  }

  private SurveyedDoor door(Doorway doorway) {
    Door door = doorway.door();
    List<String> spaces =
        doorway.sides().stream()
            .map(Region::owner)
            .filter(id -> floor.room(id).isPresent())
            .distinct()
            .toList();
    return new SurveyedDoor(
        door,
        door.clearWidth(),
        door.widthSource(),
        spaces,
        doorway.role() == Doorway.Role.EXIT,
        doorway.reason(),
        floor.isClosed(door.id()),
        floor.doorwayId(door.id()));
  }

  private List<Stairway> stairs() {
    Map<String, Stairway> stairs = new LinkedHashMap<>();
    Building building = floor.building();
    for (Stair stair : building.stairs()) {
      if (!stair.flights().isEmpty()) {
        double foot =
            stair.flights().stream().mapToDouble(flight -> flight.foot().z()).min().orElseThrow();
        double head =
            stair.flights().stream().mapToDouble(flight -> flight.head().z()).max().orElseThrow();
        stairs.put(
            stair.id(),
            new Stairway(
                stair,
                floor.storeyAt(foot).id(),
                floor.storeyAt(head).id(),
                floor.clearWidth(stair),
                floor.isClosed(stair.id())));
      }
    }
    for (Portal portal : floor.builtPortals()) {
      if (portal.kind() == Portal.Kind.STAIR
          && portal.flight() == null
          && portal.rise() > 0
          && portal.to() != null) {
        Stair link =
            new Stair(
                portal.id(),
                floor.label(portal.id()),
                Stair.Kind.STAIR,
                List.of(),
                List.of(),
                PropertySets.NONE);
        stairs.put(
            portal.id(),
            new Stairway(
                link,
                floor.storeyOf(portal.from()),
                floor.storeyOf(portal.to()),
                portal.clearWidth(),
                false));
      }
    }
    return List.copyOf(stairs.values());
  }

  private Basis basis() {
    Map<OccupantLoad.Source, Integer> people =
        floor.rooms().stream()
            .collect(
                Collectors.groupingBy(
                    room -> room.load().source(),
                    Collectors.summingInt(room -> room.load().people())));
    int estimated = people.getOrDefault(OccupantLoad.Source.ESTIMATE, 0);
    int seated =
        floor.rooms().stream()
            .filter(room -> room.load().byArea() != null)
            .mapToInt(room -> room.load().people())
            .sum();
    long guessed =
        floor.doorways().stream()
            .filter(doorway -> doorway.door().widthSource() == Door.WidthSource.ALLOWANCE)
            .count();
    return new Basis(
        people.getOrDefault(OccupantLoad.Source.SCENARIO, 0),
        people.getOrDefault(OccupantLoad.Source.MODEL, 0),
        estimated - seated,
        seated,
        floor.doorways().size(),
        (int) guessed,
        scale,
        mends,
        changes);
  }
}
