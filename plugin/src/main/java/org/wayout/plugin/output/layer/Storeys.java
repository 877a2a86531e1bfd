package org.wayout.plugin.output.layer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.wayout.builder.ledger.Doubts;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Source;
import org.wayout.importer.model.Space;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.Stairway;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedDoor;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;

/** Finds a survey's elements by id, and the storey that a point belongs to. */
public final class Storeys {
  /** A half landing is drawn with the flight that comes down to it. */
  private static final double UPWARD_BIAS = 0.15;

  private final List<SurveyedStorey> floors;
  private final Map<String, SurveyedStorey> floorsById = new HashMap<>();
  private final Map<String, Envelope> extents = new HashMap<>();
  private final Map<String, SurveyedRoom> rooms = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, PreparedGeometry> walls = new ConcurrentHashMap<>();
  private final RoomIndex roomIndex;
  private final List<Envelope> floorExtents;

  public Storeys(Survey survey) {
    for (SurveyedStorey floor : survey.floors()) {
      floorsById.put(floor.id(), floor);
      extents.put(floor.id(), floor.walls().getEnvelopeInternal());
      name(floor.id(), floor.storey().name(), "Storey " + floorsById.size());
    }
    Set<String> used = new HashSet<>();
    for (SurveyedRoom room : survey.rooms()) {
      Space space = room.space();
      rooms.put(room.id(), room);
      name(room.id(), space.label().equals(room.id()) ? "" : space.label(), "Unnamed room");
      if (isDrawn(room)) {
        include(space.storeyId(), space.outline().getEnvelopeInternal());
        used.add(space.storeyId());
      }
    }
    roomIndex = new RoomIndex(survey.rooms().stream().filter(Storeys::isDrawn).toList());
    names.putAll(Nicknames.of(survey, this::name));
    for (SurveyedDoor door : survey.doors()) {

      include(door.door().storeyId(), new Envelope(door.door().centre().plan()));
      if (door.exit()) {
        used.add(door.door().storeyId());
      }
    }
    for (Stairway stair : survey.stairs()) {

      for (Flight flight : stair.stair().flights()) {
        include(stair.lowerStoreyId(), flight.outline().getEnvelopeInternal());
        include(stair.upperStoreyId(), flight.outline().getEnvelopeInternal());
      }
    }
    for (WorkShapes work : WorkShapes.all(survey)) {
      survey.floors().stream()
          .filter(work::isOn)
          .forEach(floor -> include(floor.id(), work.lines(floor.id()).getEnvelopeInternal()));
    }
    for (Source source : survey.building().sources()) {
      boolean roomless = used.add(source.storeyId());
      if ((roomless && source.paper() != null)
          || extents.getOrDefault(source.storeyId(), new Envelope()).isNull()) {
        include(source.storeyId(), SourceExtent.of(source));
      }
    }
    Set<String> doubted = new HashSet<>();
    for (Doubts.Item item : survey.doubts().open()) {
      String storey = item.doubt().storeyId();
      Point3 at = item.doubt().position();
      if (storey != null) {
        doubted.add(storey);
        if (at != null) {
          include(storey, new Envelope(at.plan()));
        }
      }
    }
    floors =
        survey.floors().stream()
            .filter(
                floor ->
                    used.isEmpty() || used.contains(floor.id()) || doubted.contains(floor.id()))
            .toList();
    floorExtents = floors.stream().map(this::extent).toList();
  }

  /** Whether it shows on a plan as a room. */
  public static boolean isDrawn(SurveyedRoom room) {
    return !room.space().outline().isEmpty()
        && (room.role() != SurveyedRoom.Role.NOT_A_ROOM || room.occupants() > 0);
  }

  /**
   * The storeys that have rooms, exits, a drawing or open doubts, lowest first; all, if none has
   * any of the first three.
   */
  public List<SurveyedStorey> floors() {
    return floors;
  }

  /** What people call a storey, room, door or stair. */
  public String name(String id) {
    return names.getOrDefault(id, id);
  }

  /** The same, or empty if the id is none of them. */
  public Optional<String> known(String id) {
    return Optional.ofNullable(names.get(id));
  }

  /** The same for a place, which keeps its own name unless it is a door or a stair. */
  public String name(Place place) {
    return rooms.containsKey(place.id())
        ? place.name()
        : names.getOrDefault(place.id(), place.name());
  }

  private void name(String id, String name, String otherwise) {
    names.put(id, name.isBlank() ? otherwise : name);
  }

  public Optional<SurveyedRoom> room(String id) {
    return Optional.ofNullable(rooms.get(id));
  }

  public double floorZ(String storeyId) {
    SurveyedStorey floor = floorsById.get(storeyId);
    return floor == null ? 0 : floor.floorZ();
  }

  /** What a storey covers; never empty. */
  public Envelope extent(SurveyedStorey floor) {
    Envelope extent = new Envelope(extents.getOrDefault(floor.id(), new Envelope()));
    if (extent.isNull()) {
      extent.init(0, 10, 0, 10);
    }
    extent.expandBy(0.1);
    return extent;
  }

  /** What all the drawn storeys cover. */
  public Envelope extent() {
    Envelope all = new Envelope();
    floors.forEach(floor -> all.expandToInclude(extent(floor)));
    return all;
  }

  /** The room whose floor a point lies on. */
  public Optional<SurveyedRoom> roomAt(Point3 at) {
    return roomIndex.at(at);
  }

  /** The storey of the room that a point lies in, or else the drawn storey nearest to it. */
  public String storeyAt(Point3 at) {
    Optional<SurveyedRoom> room = roomAt(at);
    if (room.isPresent()) {
      return room.get().space().storeyId();
    }
    Envelope point = new Envelope(at.plan());
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < floors.size(); i++) {
      double rise = Math.abs(floors.get(i).floorZ() - at.z() - UPWARD_BIAS);
      double away = rise < least ? rise + 0.01 * floorExtents.get(i).distance(point) : rise;
      if (away < least) {
        nearest = i;
        least = away;
      }
    }
    return floors.get(nearest).id();
  }

  /** Whether no wall of the storey stands between two points. */
  public boolean isClear(String storeyId, Point3 from, Point3 to) {
    SurveyedStorey floor = floorsById.get(storeyId);
    return floor != null
        && !walls
            .computeIfAbsent(storeyId, id -> PreparedGeometryFactory.prepare(floor.walls()))
            .intersects(Shapes.line(List.of(from, to)));
  }

  private void include(String storeyId, Envelope part) {
    extents.computeIfAbsent(storeyId, id -> new Envelope()).expandToInclude(part);
  }
}
