package org.wayout.importer.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.input.Issues;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Prism;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Storey;

/** What one sheet shows, as parts of a building. */
record StoreyPlan(
    Storey storey,
    List<Space> spaces,
    List<Obstacle> obstacles,
    List<Door> doors,
    Slab slab,
    List<StairSymbol> stairs) {
  private static final PropertySets DERIVED = new PropertySets(Map.of("wayoutderived", true));

  /** Reads a sheet that is in metres, in the building's frame. Storeys are numbered from 1. */
  static StoreyPlan of(
      Sheet sheet, Storey storey, int number, double height, Ids ids, Issues issues) {
    double z = storey.elevation();
    Masonry masonry = new Masonry(sheet);
    masonry.reportGaps(storey.name(), z, issues);
    Openings finder = new Openings(sheet, masonry);
    finder.reportUnread(storey, issues);
    List<Opening> openings = new ArrayList<>(finder.all());
    openings.sort(Lines.readingOrder(opening -> opening.box().centre()));
    List<Geometry> plugs = openings.stream().map(opening -> masonry.plug(opening.box())).toList();
    Geometry closed =
        Polygons.union(Stream.concat(Stream.of(masonry.solid()), plugs.stream()).toList());
    List<Point> entries =
        openings.stream()
            .filter(opening -> opening.kind() != Opening.Kind.WINDOW)
            .flatMap(opening -> beside(opening.box()))
            .map(Polygons::point)
            .toList();
    Rooms rooms = new Rooms(sheet, closed, entries);

    boolean drawsDoors = openings.stream().anyMatch(opening -> opening.kind() == Opening.Kind.DOOR);
    boolean stated = sheet.strokes().stream().anyMatch(stroke -> stroke.symbol().stated());
    List<Door> doors = new ArrayList<>();
    List<Geometry> passages = new ArrayList<>();
    List<Geometry> windows = new ArrayList<>(List.of(masonry.windows()));
    Geometry solid =
        Polygons.union(
            Stream.concat(Stream.of(masonry.walls()), rooms.cavities().stream()).toList());
    List<Geometry> walls =
        new ArrayList<>(
            List.of(stated ? solid : withoutEdges(solid, rooms.shell(), storey, issues)));
    for (int i = 0; i < openings.size(); i++) {
      Opening opening = openings.get(i);
      Rectangle box = opening.box();
      int outside =
          opening.kind() == Opening.Kind.BARE && !opening.symbol().stated()
              ? sidesOutside(box, rooms.shell())
              : 0;
      if (outside == 1) {
        reportGap(box, storey, drawsDoors, issues);
      }
      if (opening.kind() == Opening.Kind.WINDOW || (outside == 1 && drawsDoors)) {
        windows.add(plugs.get(i));
      } else if (outside < 2) {
        String count = number + "." + (doors.size() + 1);
        doors.add(
            DoorMaker.door(opening, ids.claim(opening.symbol(), "door-" + count), count, storey));
        walls.add(plugs.get(i));
        passages.add(box.resized(box.length(), box.width() + 0.03).polygon());
      }
    }
    Geometry cut = Polygons.union(passages);
    List<Obstacle> obstacles = new ArrayList<>();
    addObstacles(
        Polygons.minus(Polygons.union(walls), cut),
        Obstacle.Kind.WALL,
        "wall-" + number,
        z,
        z + height,
        obstacles);
    addObstacles(
        Polygons.minus(Polygons.union(windows), cut),
        Obstacle.Kind.WINDOW,
        "window-" + number,
        z,
        z + height,
        obstacles);
    List<StairSymbol> stairs =
        new StairSymbols(sheet, masonry, doors.stream().map(door -> door.centre().plan()).toList())
            .find();
    return new StoreyPlan(
        storey,
        spaces(rooms, storey, number, height, ids),
        obstacles,
        doors,
        new Slab("floor-" + number, rooms.shell(), z, false),
        stairs);
  }

  /** On how many sides of a door there is no floor. */
  int sidesOutside(Door door) {
    return sidesOutside(
        new Rectangle(door.centre().plan(), door.directionRadians(), door.width(), door.depth()),
        slab.outline());
  }

  private static int sidesOutside(Rectangle box, Geometry shell) {
    return (int) beside(box).filter(at -> !SimplePointInAreaLocator.isContained(at, shell)).count();
  }

  private static Stream<Coordinate> beside(Rectangle box) {
    return Stream.of(box.at(0, box.width() / 2 + 0.1), box.at(0, -box.width() / 2 - 0.1));
  }

  private static void reportGap(Rectangle box, Storey storey, boolean drawsDoors, Issues issues) {
    issues.warning(
        "GAP_IN_OUTER_WALL",
        "A gap of "
            + Issues.figure(box.length(), 2)
            + " m in an outer wall of "
            + storey.name()
            + " has no door or window drawn in it. It is taken as "
            + (drawsDoors ? "a window." : "a door, since the plan draws none."),
        "Draw the door or window, or place or remove the exit in the scenario.",
        Point3.of(box.centre(), storey.elevation()));
  }

  /** Where walls have two faces, a single line round the outside is the edge of a porch or deck. */
  private static Geometry withoutEdges(
      Geometry walls, Geometry shell, Storey storey, Issues issues) {
    Geometry rim = Polygons.common(walls, Polygons.minus(shell, Polygons.grow(shell, -0.02)));
    Geometry thick = Polygons.grow(Polygons.grow(walls, -0.012), 0.03);
    List<Polygon> edges = Polygons.parts(Polygons.minus(rim, thick));
    edges.removeIf(edge -> edge.getLength() < 1);
    Geometry all = Polygons.union(edges);
    if (edges.isEmpty() || all.getLength() > shell.getLength()) {
      return walls;
    }
    issues.note(
        "EDGE_NOT_WALL",
        "Single lines round the outside of "
            + storey.name()
            + " are taken as the edges of paving, not as walls.",
        "If they are walls, draw both their faces.",
        Point3.of(all.getInteriorPoint().getCoordinate(), storey.elevation()));
    return Polygons.minus(walls, Polygons.grow(all, 0.002));
  }

  private static void addObstacles(
      Geometry area,
      Obstacle.Kind kind,
      String prefix,
      double bottom,
      double top,
      List<Obstacle> obstacles) {
    int count = 0;
    for (Polygon part : Polygons.parts(area)) {
      if (part.getArea() > 1e-4) {
        obstacles.add(new Obstacle(prefix + "." + ++count, kind, new Prism(part, bottom, top)));
      }
    }
  }

  private static List<Space> spaces(
      Rooms rooms, Storey storey, int number, double height, Ids ids) {
    List<Space> spaces = new ArrayList<>();
    Map<String, Long> uses =
        rooms.all().stream()
            .collect(Collectors.groupingBy(room -> room.name().words(), Collectors.counting()));
    for (Rooms.Room room : rooms.all()) {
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
              List.of(),
              room.derived() ? DERIVED : room.symbol().properties()));
    }
    return spaces;
  }
}
