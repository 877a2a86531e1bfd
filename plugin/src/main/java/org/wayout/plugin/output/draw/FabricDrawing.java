package org.wayout.plugin.output.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.model.Shape;
import org.wayout.importer.model.Stair;
import org.wayout.planning.result.Stairway;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedDoor;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.layer.WorkShapes;

/** Draws what is built on a storey: floor, rooms, stairs, walls and doors. */
final class FabricDrawing {
  static final Ink STAIR = Ink.fill(Ink.WHITE).edged(Layer.STAIRS.rgb(), 0.6);

  private static final int CIRCULATION = 0xE2F3E7;
  private static final int GLASS = 0xBFDDEE;
  private static final double CUT_HEIGHT = 1.2;
  private static final double USUAL_TREAD = 0.28;

  private FabricDrawing() {}

  /** Returns the legend's entries that it used. */
  static Set<Legend> draw(Canvas canvas, Survey survey, SurveyedStorey floor) {
    Set<Legend> used = EnumSet.noneOf(Legend.class);
    canvas.on(Layer.ROOMS, "").draw(floor.walkable(), Ink.fill(0xF1F3F2));
    for (SurveyedRoom room : rooms(survey, floor)) {
      room(canvas, room, used);
    }
    for (Stairway stair : stairs(survey, floor)) {
      canvas.on(Layer.STAIRS, stair.id());
      stair.stair().landings().forEach(landing -> canvas.draw(landing.outline(), STAIR));
      for (Flight flight : stair.stair().flights()) {
        flight(canvas, flight, stair.stair().kind(), STAIR);
        used.add(Legend.STAIR);
        barred(canvas, stair, flight, used);
      }
    }
    canvas.on(Layer.WALLS, "").draw(floor.walls(), Ink.fill(Layer.WALLS.rgb()));
    glazing(canvas, survey.building(), floor.floorZ());
    for (SurveyedDoor door : survey.doors()) {
      if (door.door().storeyId().equals(floor.id())) {
        canvas
            .on(Layer.DOORS, door.id())
            .draw(
                Layers.threshold(door.door()),
                door.door().kind() == Door.Kind.DOOR
                    ? Ink.line(Layer.DOORS.rgb(), 1)
                    : Ink.line(Ink.RULE, 0.6));
        barred(canvas, door, used);
      }
    }
    return used;
  }

  /** Draws only what is closed, a hazard or without a way out. Returns the same. */
  static Set<Legend> drawBarred(Canvas canvas, Survey survey, SurveyedStorey floor) {
    Set<Legend> used = EnumSet.noneOf(Legend.class);
    rooms(survey, floor).forEach(room -> barred(canvas.on(Layer.ROOMS, room.id()), room, used));
    for (Stairway stair : stairs(survey, floor)) {
      canvas.on(Layer.STAIRS, stair.id());
      stair.stair().flights().forEach(flight -> barred(canvas, stair, flight, used));
    }
    survey.doors().stream()
        .filter(door -> door.door().storeyId().equals(floor.id()))
        .forEach(door -> barred(canvas.on(Layer.DOORS, door.id()), door, used));
    return used;
  }

  /** The storey's rooms, largest first, so that one within another shows. */
  static List<SurveyedRoom> rooms(Survey survey, SurveyedStorey floor) {
    return survey.rooms().stream()
        .filter(room -> Storeys.isDrawn(room) && room.space().storeyId().equals(floor.id()))
        .sorted(Comparator.comparingDouble(room -> -room.space().outline().getArea()))
        .toList();
  }

  /** Those that begin or end on a storey, and the new ones that pass it. */
  static List<Stairway> stairs(Survey survey, SurveyedStorey floor) {
    List<String> passing =
        WorkShapes.all(survey).stream()
            .filter(shapes -> shapes.work().stair() != null && shapes.isOn(floor))
            .map(shapes -> shapes.work().id())
            .toList();
    return survey.stairs().stream()
        .filter(
            stair ->
                stair.lowerStoreyId().equals(floor.id())
                    || stair.upperStoreyId().equals(floor.id())
                    || passing.contains(stair.id()))
        .toList();
  }

  static void atRisk(Canvas canvas, Geometry area) {
    canvas
        .draw(area, Ink.fill(0xFDEBD8).edged(Layer.JUNCTIONS.rgb(), 0.8))
        .hatch(area, 1, Ink.line(0xF0B583, 0.8));
  }

  static void trapped(Canvas canvas, Geometry area) {
    Ink hatch = Ink.line(0xE9989D, 0.7);
    canvas
        .draw(area, Ink.fill(0xFDE3E4).edged(Layer.TRAPPED_ROOMS.rgb(), 1.6))
        .hatch(area, 1, hatch)
        .hatch(area, -1, hatch);
  }

  static void hazard(Canvas canvas, Geometry area) {
    canvas.hatch(area, -1, Ink.line(0xF2A9A4, 2));
  }

  private static void room(Canvas canvas, SurveyedRoom room, Set<Legend> used) {
    canvas
        .on(Layer.ROOMS, room.id())
        .draw(
            room.space().outline(),
            Ink.fill(
                    room.role() == SurveyedRoom.Role.CIRCULATION && room.reachesExit()
                        ? CIRCULATION
                        : Layer.ROOMS.rgb())
                .edged(0xC9CDC8, 0.5));
    barred(canvas, room, used);
  }

  private static void barred(Canvas canvas, Stairway stair, Flight flight, Set<Legend> used) {
    if (stair.closed()) {
      closed(canvas, flight.outline().getEnvelopeInternal().centre(), used);
    }
  }

  private static void barred(Canvas canvas, SurveyedDoor door, Set<Legend> used) {
    if (door.closed()) {
      closed(canvas, door.door().centre().plan(), used);
    }
  }

  private static void barred(Canvas canvas, SurveyedRoom room, Set<Legend> used) {
    Geometry outline = room.space().outline();
    if (room.access() == SurveyedRoom.Access.HAZARD) {
      hazard(canvas, outline);
      used.add(Legend.HAZARD);
    } else if (room.access() == SurveyedRoom.Access.CLOSED) {
      closed(canvas, outline.getInteriorPoint().getCoordinate(), used);
    }
    if (room.trapped()) {
      trapped(canvas.on(Layer.TRAPPED_ROOMS, room.id()), outline);
      used.add(Legend.TRAPPED);
    }
  }

  private static void closed(Canvas canvas, @Nullable Coordinate at, Set<Legend> used) {
    if (at != null) {
      Symbols.closed(canvas, at.x, at.y);
      used.add(Legend.CLOSED);
    }
  }

  static void flight(Canvas canvas, Flight flight, Stair.Kind kind, Ink ink) {
    canvas.draw(flight.outline(), ink);
    LineString walk = Shapes.line(flight.line());
    LengthIndexedLine along = new LengthIndexedLine(walk);
    double tread = Math.max(2 * canvas.dot(), flight.tread() > 0 ? flight.tread() : USUAL_TREAD);
    double reach = 0.75 * flight.clearWidth();
    List<LineString> risers = new ArrayList<>();
    for (double at = tread;
        kind == Stair.Kind.STAIR && at < walk.getLength() - tread / 2;
        at += tread) {
      Coordinate middle = along.extractPoint(at);
      double angle =
          Angle.angle(along.extractPoint(at - tread / 2), along.extractPoint(at + tread / 2));
      double dx = -reach * Math.sin(angle);
      double dy = reach * Math.cos(angle);
      risers.add(Shapes.line(middle.x - dx, middle.y - dy, middle.x + dx, middle.y + dy));
    }
    canvas.drawWithin(risers, flight.outline(), Ink.line(ink.stroke(), 0.5));
  }

  /** Windows, curtain walls and railings, which would else be lost among the walls or not show. */
  private static void glazing(Canvas canvas, Building building, double floorZ) {
    for (Obstacle obstacle : building.obstacles()) {
      Shape shape = obstacle.shape();
      double cut =
          floorZ + (obstacle.kind() == Obstacle.Kind.RAILING ? CUT_HEIGHT / 2 : CUT_HEIGHT);
      if (shape.bottom() < cut && shape.top() > cut) {
        switch (obstacle.kind()) {
          case WINDOW ->
              canvas.draw(shape.footprint(), Ink.fill(GLASS).edged(Layer.WALLS.rgb(), 0.4));
          case CURTAIN_WALL ->
              canvas.draw(shape.section(cut), Ink.fill(GLASS).edged(0x5B8FB0, 1.2));
          case RAILING -> canvas.draw(shape.footprint(), Ink.fill(Ink.MUTED).edged(Ink.MUTED, 0.3));
          default -> {}
        }
      }
    }
  }
}
