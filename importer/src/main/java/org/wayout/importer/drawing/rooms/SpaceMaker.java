package org.wayout.importer.drawing.rooms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.drawing.sheet.Ids;
import org.wayout.importer.drawing.sheet.RoomNames;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.drawing.walls.Opening;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Storey;
import org.wayout.importer.options.Role;

/** Makes spaces of a storey's rooms, with what is drawn in them. */
public final class SpaceMaker {
  /** The share of a room that a cross covers, if it marks all of it. */
  private static final double CROSSED = 0.3;

  /** A basin and a toilet have the size of chairs too. */
  static final int FEWEST_SEATS = 3;

  private final Storey storey;
  private final double height;
  private final PlanIndex<Geometry> seats;
  private final PlanIndex<Geometry> crosses;
  private final PlanIndex<Geometry> thresholds;

  public SpaceMaker(Sheet sheet, Boundary boundary, Storey storey, double height) {
    this.storey = storey;
    this.height = height;
    seats = index(sheet.of(Role.SEATS).stream().map(Stroke::geometry));
    crosses = index(sheet.of(Role.CROSSES).stream().map(Stroke::geometry));
    thresholds =
        index(
            boundary.ways().stream()
                .filter(Opening::swings)
                .flatMap(Opening::sides)
                .map(Polygons::point));
  }

  private static PlanIndex<Geometry> index(Stream<Geometry> things) {
    return new PlanIndex<>(things.toList(), Geometry::getEnvelopeInternal);
  }

  /** Storeys are numbered from 1. */
  public List<Space> spaces(List<Rooms.Room> rooms, List<Rooms.Room> yards, int number, Ids ids) {
    List<Space> spaces = new ArrayList<>();
    Map<String, Long> uses =
        rooms.stream()
            .collect(Collectors.groupingBy(room -> room.name().words(), Collectors.counting()));
    for (Rooms.Room room : rooms) {
      String count = number + "." + (spaces.size() + 1);
      RoomNames.Name name = room.name();
      boolean unique = !name.words().isEmpty() && uses.getOrDefault(name.words(), 0L) == 1;
      String first =
          !name.number().isEmpty() ? name.number() : unique ? name.words() : "Room " + count;
      spaces.add(
          new Space(
              ids.claim(room.symbol(), "room-" + count),
              first,
              name.words(),
              storey.id(),
              room.outline(),
              storey.elevation(),
              height,
              yards.contains(room)
                  ? List.of("Outdoor")
                  : isCrossedOut(room.outline()) ? List.of("Shaft") : List.of(),
              room.symbol().stated() ? room.symbol().properties() : properties(room)));
    }
    return spaces;
  }

  private PropertySets properties(Rooms.Room room) {
    Map<String, Object> properties = new HashMap<>();
    long chairs = within(seats, room.outline()).count();
    if (chairs >= FEWEST_SEATS) {
      properties.put("wayoutseats", (double) chairs);
    }
    if (room.derived()) {
      properties.put("wayoutderived", true);
      if (chairs < FEWEST_SEATS && (!Rooms.isRoomy(room.outline()) || room.name().isEmpty())) {
        properties.put("wayoutsealed", true);
      }
    }
    return new PropertySets(properties);
  }

  /** A room that a door swings into or out of is a room, whatever is drawn across it. */
  private boolean isCrossedOut(Geometry room) {
    return within(crosses, room).mapToDouble(Geometry::getArea).sum() > CROSSED * room.getArea()
        && within(thresholds, room).findAny().isEmpty();
  }

  private static Stream<Geometry> within(PlanIndex<Geometry> things, Geometry room) {
    return things.near(room, 0).stream()
        .filter(
            thing ->
                SimplePointInAreaLocator.isContained(thing.getCentroid().getCoordinate(), room));
  }
}
