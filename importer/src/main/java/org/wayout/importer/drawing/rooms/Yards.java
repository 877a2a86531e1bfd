package org.wayout.importer.drawing.rooms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.importer.drawing.sheet.Faces;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.sheet.RoomNames;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.walls.Opening;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Storey;
import org.wayout.importer.options.Role;

/**
 * Finds the open ground that a site's walls enclose. It lies at the edge, holds no furniture or
 * stair, and windows look onto it or the only doors that could lead out swing into it.
 */
public final class Yards {
  private static final double SMALLEST = 30;
  private static final double THICKEST_PARTITION = 0.18;
  private static final double NARROWEST = 2.4;

  /** The share of its outline that lies along the edge of the site. */
  private static final double AT_EDGE = 0.1;

  private Yards() {}

  public static List<Rooms.Room> among(Rooms rooms, Sheet sheet, Boundary boundary) {
    Faces shell = Faces.of(rooms.shell());
    List<Opening> doors =
        boundary.openings().stream().filter(one -> one.kind() == Opening.Kind.DOOR).toList();
    boolean shutIn = doors.stream().flatMap(Opening::sides).allMatch(shell::covers);
    boolean upper = sheet.standing() == Sheet.Standing.UPPER;
    List<Coordinate> contents =
        sheet.of(Role.STAIRS, Role.SEATS).stream()
            .map(one -> one.geometry().getCentroid().getCoordinate())
            .toList();
    List<Rooms.Room> yards = new ArrayList<>();
    for (Rooms.Room room : rooms.all()) {
      boolean named = RoomNames.isOpenAir(room.name().words());
      if (upper
          || !room.derived()
          || room.outline().getArea() < (named ? 4 : SMALLEST)
          || !(named || room.name().isEmpty())) {
        continue;
      }
      Faces floor = Faces.of(room.outline());
      List<Opening> own =
          doors.stream().filter(door -> door.sides().anyMatch(floor::covers)).toList();
      long inward = own.stream().filter(door -> door.swingsInto(floor::covers)).count();
      boolean outerDoor = own.stream().flatMap(Opening::sides).anyMatch(at -> !shell.covers(at));
      boolean byDoors = shutIn && own.size() > 1 && inward >= 0.7 * own.size();
      if (named
          ? shutIn && !own.isEmpty()
          : (byDoors || isLookedOnto(floor, shell, sheet, boundary))
              && !outerDoor
              && contents.stream().noneMatch(floor::covers)
              && !Polygons.grow(room.outline(), -NARROWEST / 2).isEmpty()
              && liesAtEdge(room.outline(), shell)) {
        yards.add(room);
      }
    }
    return yards;
  }

  /** Where nearly all rooms are named, a large one at the edge that is not may be open ground. */
  public static void reportSuspect(
      Rooms rooms, List<Rooms.Room> yards, Sheet sheet, Storey storey, Issues issues) {
    if (sheet.isStated()) {
      return;
    }
    List<Rooms.Room> large =
        rooms.all().stream()
            .filter(room -> room.outline().getArea() > 8 && !yards.contains(room))
            .toList();
    List<Rooms.Room> unnamed = large.stream().filter(room -> room.name().isEmpty()).toList();
    Faces shell = Faces.of(rooms.shell());
    unnamed.stream()
        .filter(
            room ->
                unnamed.size() < 0.3 * large.size()
                    && room.derived()
                    && room.outline().getArea() > 2 * SMALLEST)
        .filter(
            room ->
                !Polygons.grow(room.outline(), -NARROWEST).isEmpty()
                    && liesAtEdge(room.outline(), shell))
        .filter(
            room ->
                sheet.of(Role.SEATS).stream()
                    .noneMatch(seat -> room.outline().covers(seat.geometry())))
        .forEach(
            room ->
                issues.warning(
                    "YARD_GUESSED",
                    "A large walled area on "
                        + storey.name()
                        + " has no name, though the rooms have. It is taken as a room, but may be a"
                        + " yard or terrace.",
                    "Name it and give its use under `mends` in the scenario.",
                    Point3.of(
                        room.outline().getInteriorPoint().getCoordinate(), storey.elevation())));
  }

  private static boolean liesAtEdge(Geometry floor, Faces shell) {
    return Lines.segments(floor.norm()).stream()
            .filter(side -> !shell.covers(side.pointAlongOffset(0.5, 1.2)))
            .mapToDouble(LineSegment::getLength)
            .sum()
        > AT_EDGE * floor.getLength();
  }

  /**
   * Whether it has several windows, none of which is to the outside, in walls too thick for
   * partitions.
   */
  private static boolean isLookedOnto(Faces floor, Faces shell, Sheet sheet, Boundary boundary) {
    List<Rectangle> windows = new ArrayList<>();
    boundary.openings().stream()
        .filter(one -> one.kind() == Opening.Kind.WINDOW)
        .forEach(one -> windows.add(one.box()));
    if (!sheet.of(Role.WINDOWS).isEmpty()) {
      Polygons.parts(boundary.glazing()).forEach(pane -> windows.add(Rectangle.around(pane)));
    }
    windows.removeIf(
        box ->
            box.length() < 0.5
                || Stream.of(-0.45, 0.45).noneMatch(off -> floor.covers(box.at(0, off))));
    return windows.stream().filter(box -> box.width() > THICKEST_PARTITION).count() > 2
        && windows.stream()
            .allMatch(box -> shell.covers(box.at(0, -0.6)) && shell.covers(box.at(0, 0.6)));
  }
}
