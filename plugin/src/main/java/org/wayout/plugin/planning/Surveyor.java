package org.wayout.plugin.planning;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.ledger.Ledger;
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
import org.wayout.plugin.result.Assumption;
import org.wayout.plugin.result.Doubts;
import org.wayout.plugin.result.StairExit;
import org.wayout.plugin.result.Stairway;
import org.wayout.plugin.result.Survey;
import org.wayout.plugin.result.SurveyedDoor;
import org.wayout.plugin.result.SurveyedRoom;
import org.wayout.plugin.result.SurveyedStorey;

/** Describes a building as wayout understands it. */
public final class Surveyor {
  private final Egress egress;
  private final Floor floor;
  private final List<Path> sources;
  private final Doubts doubts;
  private final List<Assumption> mends;

  /** With no doubt settled. */
  public Surveyor(Egress egress, List<Path> sources) {
    this(egress, sources, Doubts.of(Ledger.of(egress), List.of()));
  }

  /** With nothing mended. */
  public Surveyor(Egress egress, List<Path> sources, Doubts doubts) {
    this(egress, sources, doubts, List.of());
  }

  public Surveyor(Egress egress, List<Path> sources, Doubts doubts, List<Assumption> mends) {
    this.mends = List.copyOf(mends);
    this.doubts = doubts;
    this.egress = egress;
    this.sources = sources;
    floor = egress.floor();
  }

  /** With the walls for drawings. The assumptions given come before those about the building. */
  public Survey drawn(List<Assumption> assumptions) {
    Map<String, List<Region>> regions =
        floor.regions().stream().collect(Collectors.groupingBy(floor::storeyOf));
    return survey(
        floor.building().storeys().parallelStream()
            .map(storey -> drawing(storey, regions.getOrDefault(storey.id(), List.of())))
            .toList(),
        assumptions);
  }

  /** Without the walls, which is quicker. */
  public Survey listed() {
    Geometry nothing = Planar.union(List.of());
    return survey(
        floor.building().storeys().stream()
            .map(storey -> new SurveyedStorey(storey, storey.elevation(), nothing, nothing))
            .toList(),
        List.of());
  }

  private Survey survey(List<SurveyedStorey> floors, List<Assumption> first) {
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
        Stream.of(first.stream(), assumptions(), mends.stream()).flatMap(some -> some).toList(),
        doubts,
        floor.building().singleFloorPlan()
            ? stairs.stream().flatMap(stair -> asExit(stair).stream()).toList()
            : List.of());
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
    String source =
        switch (room.load().source()) {
          case SCENARIO -> "stated by you";
          case MODEL -> "the model's " + room.load().basis();
          case ESTIMATE -> "estimate: " + room.load().basis();
        };
    return new SurveyedRoom(
        room.space(),
        role,
        room.use().key(),
        room.load().people(),
        escape.trapped(),
        source,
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

  private Stream<Assumption> assumptions() {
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
    String occupants =
        people.getOrDefault(OccupantLoad.Source.SCENARIO, 0)
            + " stated by you, "
            + people.getOrDefault(OccupantLoad.Source.MODEL, 0)
            + " from the model, "
            + (estimated - seated)
            + " estimated from area and use by IBC Table 1004.5"
            + (seated == 0 ? "" : ", " + seated + " from the seats and desks drawn");
    return Stream.of(
        new Assumption("Occupants", occupants, estimated > 0),
        new Assumption(
            "Door widths",
            guessed == 0
                ? "all from stated clear widths or linings"
                : guessed
                    + " of "
                    + floor.doorways().size()
                    + " are the overall width less 0.10 m for the frame",
            guessed > 0),
        new Assumption("Lifts, windows and hatches", "are no way out", true));
  }
}
