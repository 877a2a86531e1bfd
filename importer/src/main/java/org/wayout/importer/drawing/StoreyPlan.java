package org.wayout.importer.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.drawing.rooms.Boundary;
import org.wayout.importer.drawing.rooms.OuterGaps;
import org.wayout.importer.drawing.rooms.Rooms;
import org.wayout.importer.drawing.rooms.SpaceMaker;
import org.wayout.importer.drawing.rooms.Yards;
import org.wayout.importer.drawing.sheet.Ids;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.walls.DoorMaker;
import org.wayout.importer.drawing.walls.Masonry;
import org.wayout.importer.drawing.walls.Opening;
import org.wayout.importer.drawing.walls.Openings;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Prism;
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
    List<StairSymbol> stairs,
    List<Geometry> leaks) {

  /** Reads a sheet that is in metres, in the building's frame. Storeys are numbered from 1. */
  static StoreyPlan of(
      Sheet sheet, Storey storey, int number, double height, Ids ids, Issues issues) {
    double z = storey.elevation();
    Masonry masonry = new Masonry(sheet);
    masonry.reportGaps(storey.name(), z, issues);
    Openings finder = new Openings(sheet, masonry);
    finder.reportUnread(storey, issues);
    Boundary boundary = Boundary.of(sheet, masonry, finder.all(), storey, issues);
    Rooms rooms =
        new Rooms(
            sheet,
            boundary.closed(),
            boundary.ways().stream().flatMap(Opening::sides).map(Polygons::point).toList());
    List<Rooms.Room> yards =
        sheet.isStated() || (z > 0 && number > 1) ? List.of() : Yards.among(rooms, sheet, boundary);
    Yards.reportSuspect(rooms, yards, sheet, storey, issues);
    OuterGaps gaps = new OuterGaps(sheet, boundary, rooms.shell(), yards, storey, issues);
    List<Door> doors = new ArrayList<>();
    List<Geometry> passages = new ArrayList<>();
    List<Geometry> windows = new ArrayList<>(List.of(boundary.glazing()));
    Geometry solid =
        Polygons.union(
            Stream.concat(Stream.of(boundary.walls()), rooms.cavities().stream()).toList());
    List<Geometry> walls =
        new ArrayList<>(
            List.of(sheet.isStated() ? solid : withoutEdges(solid, rooms.shell(), storey, issues)));
    for (Opening opening : boundary.openings()) {
      Rectangle box = opening.box();
      if (opening.kind() == Opening.Kind.WINDOW || gaps.isShut(opening)) {
        windows.add(masonry.plug(box));
      } else if (!gaps.standsOutside(opening)) {
        String count = number + "." + (doors.size() + 1);
        doors.add(
            DoorMaker.door(
                opening,
                ids.claim(opening.symbol(), "door-" + count),
                count,
                storey,
                gaps.beyond(opening)));
        walls.add(masonry.plug(box));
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
        new SpaceMaker(sheet, boundary, storey, height).spaces(rooms.all(), yards, number, ids),
        obstacles,
        doors,
        new Slab("floor-" + number, rooms.shell(), z, false),
        stairs,
        gaps.leaks());
  }

  /** On how many sides of a door there is no floor. */
  int sidesOutside(Door door) {
    Rectangle box =
        new Rectangle(door.centre().plan(), door.directionRadians(), door.width(), door.depth());
    return (int)
        Opening.beside(box)
            .filter(at -> !SimplePointInAreaLocator.isContained(at, slab.outline()))
            .count();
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
}
