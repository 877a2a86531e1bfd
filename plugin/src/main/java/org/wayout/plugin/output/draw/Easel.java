package org.wayout.plugin.output.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.model.Equipment;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.EscapeSign;
import org.wayout.planning.result.Stairway;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.draw.Labels.Line;
import org.wayout.plugin.output.layer.DoubtPin;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.RouteMap;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Strand;
import org.wayout.plugin.output.layer.WorkShapes;
import org.wayout.plugin.output.words.Words;

/**
 * What every drawing of a storey has: its fabric and exits, and the means to add routes and labels.
 * It takes local coordinates, and draws them turned.
 */
final class Easel {
  private static final int LONGEST_NAME = 28;

  /** The sign on a stair is this share of the full size. */
  private static final double STAIR_SIGN = 0.85;

  /** How far from its room equipment may be, in metres. */
  private static final double IN_A_WALL = 0.2;

  /** The fabric alone, turned. */
  private record Fabric(Canvas canvas, Set<Legend> legend) {
    static Fabric of(View view, double dot, boolean isOverlay) {
      Canvas canvas = new Canvas(dot);
      Set<Legend> legend =
          isOverlay
              ? FabricDrawing.drawBarred(canvas, view.survey(), view.floor())
              : FabricDrawing.draw(canvas, view.survey(), view.floor());
      if (WorkDrawing.draw(canvas, view.survey(), view.floor())) {
        legend.add(Legend.CHANGE);
      }
      canvas.turn(view.turn());
      return new Fabric(canvas, legend);
    }
  }

  final View view;
  final Canvas canvas;
  final Labels labels;
  final Set<Legend> legend;
  final ExitSigns exits;
  private final Fabric fabric;
  private final boolean isOverlay;
  private final List<Runnable> captions = new ArrayList<>();
  private final List<Point3> departures = new ArrayList<>();

  /**
   * Draws the fabric and the exits.
   *
   * @param page in turned coordinates
   * @param isOverlay whether the walls and the rooms' names are on the paper already
   */
  Easel(View view, Envelope page, double dot, boolean isOverlay) {
    this(view, page, Fabric.of(view, dot, isOverlay), isOverlay);
  }

  private Easel(View view, Envelope page, Fabric fabric, boolean isOverlay) {
    this.view = view;
    this.fabric = fabric;
    this.isOverlay = isOverlay;
    Survey survey = view.survey();
    SurveyedStorey floor = view.floor();
    Turn turn = view.turn();
    canvas = fabric.canvas.copy();
    labels = new Labels(canvas, page);
    legend = EnumSet.noneOf(Legend.class);
    legend.addAll(fabric.legend);
    labels.avoid(turn.of(floor.walls()), 0);
    FabricDrawing.rooms(survey, floor).stream()
        .filter(room -> room.role() != SurveyedRoom.Role.CIRCULATION)
        .forEach(room -> labels.reserve(turn.of(room.space().outline())));
    for (Stairway stair : FabricDrawing.stairs(survey, floor)) {
      for (Flight flight : stair.stair().flights()) {
        labels.avoid(turn.of(flight.outline()), 0);
        labels.avoid(turn.of(Shapes.line(flight.line())), 0);
      }
    }
    exits = new ExitSigns(canvas, labels, view);
    if (exits.draw()) {
      legend.add(Legend.EXIT);
    }
  }

  /** One as this was at first, without drawing the fabric again. */
  Easel afresh() {
    return new Easel(view, labels.page(), fabric, isOverlay);
  }

  /** Those of the strands that lie on the storey, turned. */
  List<Strand> here(RouteMap map) {
    return map.strands().stream()
        .filter(strand -> view.shows(strand.storeyId()))
        .map(view.turn()::of)
        .toList();
  }

  /**
   * Says where turned strands go that leave the storey, once for each stair. On a sheet, the stair
   * gets an exit sign and its name too.
   */
  void departures(Layer layer, String prefix, List<Strand> strands, int rgb) {
    boolean asExits = view.onWall() && !isOverlay;
    for (Strand strand : strands) {
      String next = strand.nextStoreyId();
      if (next == null
          || isOnNewStair(strand.end().plan())
          || departures.stream().anyMatch(other -> other.distance(strand.end()) <= 3)) {
        continue;
      }
      departures.add(strand.end());
      Type type = Type.bold(9.5, rgb);
      Coordinate at = strand.end().plan();
      boolean down = view.storeys().floorZ(next) < view.floor().floorZ();
      List<Line> lines = new ArrayList<>();
      if (asExits) {
        stairAt(at, next).ifPresent(stair -> lines.add(new Line(shortName(stair.id()), type)));
      }
      Type onward = lines.isEmpty() ? type : new Type(8.5, rgb, false);
      lines.add(
          new Line((down ? "↓ " : "↑ ") + view.wording().say(down ? "down-to" : "up-to"), onward));
      lines.add(new Line(shortName(next), onward));
      if (asExits && labels.page().contains(at)) {
        Pictograms.exit(canvas.on(Layer.EXITS, ""), at, STAIR_SIGN);
        labels.take(labels.box(at, STAIR_SIGN * Pictograms.SIDE, STAIR_SIGN * Pictograms.SIDE));
        legend.add(Legend.EXIT);
      }
      captions.add(
          () -> {
            canvas.on(asExits ? Layer.EXITS : layer, prefix + strand.index());
            double outwards = Angle.angle(labels.page().centre(), at);
            if (asExits) {
              labels.callOut(at, Pictograms.SIDE / 2, outwards, lines);
            } else {
              labels.beside(at, 6, outwards, lines);
            }
          });
    }
  }

  /**
   * Its doors have signs. One on its steps would promise a way out on storeys that it only passes.
   */
  private boolean isOnNewStair(Coordinate at) {
    Geometry point = Shapes.FACTORY.createPoint(at);
    return WorkShapes.all(view.survey()).stream()
        .filter(shapes -> shapes.work().stair() != null && shapes.isOn(view.floor()))
        .anyMatch(shapes -> view.turn().of(shapes.area(view.floor().id())).covers(point));
  }

  private String shortName(String id) {
    return Words.shortened(view.name(id), LONGEST_NAME);
  }

  /** The stair at a turned point that leads to another storey. */
  private Optional<Stairway> stairAt(Coordinate at, String nextStoreyId) {
    Geometry point = Shapes.FACTORY.createPoint(at);
    return FabricDrawing.stairs(view.survey(), view.floor()).stream()
        .filter(
            stair -> List.of(stair.lowerStoreyId(), stair.upperStoreyId()).contains(nextStoreyId))
        .filter(
            stair ->
                stair.stair().flights().stream()
                    .anyMatch(
                        flight -> view.turn().of(flight.outline()).isWithinDistance(point, 1)))
        .findFirst();
  }

  /** Marks the storey's doubts, each as its id. On the wall, only open ones show. */
  void doubts() {
    for (DoubtPin pin : DoubtPin.all(view.survey(), view.storeys())) {
      boolean open = pin.item().isOpen();
      if (pin.position() != null && view.shows(pin.storeyId()) && (open || !view.onWall())) {
        canvas.on(Layer.DOUBTS, pin.item().id());
        Coordinate at =
            labels.sign(view.at(pin.position()), Symbols.doubtRgb(open), Symbols.DOUBT_WIDTH);
        Symbols.doubt(canvas, at.x, at.y, pin.item().number(), open);
        legend.add(open ? Legend.DOUBT : Legend.SETTLED);
      }
    }
  }

  /** Puts each of the storey's equipment beside its place. Assembly points are left out. */
  void equipment(double size) {
    for (Equipment thing : view.survey().fittings().equipment()) {
      Coordinate place = view.at(thing.position());
      if (view.shows(thing.storeyId())
          && thing.kind() != Equipment.Kind.ASSEMBLY_POINT
          && labels.page().contains(place)) {
        canvas.on(Layer.EQUIPMENT, thing.id());
        put(thing.kind(), place, size);
        legend.add(Legend.of(thing.kind()));
      }
    }
  }

  /**
   * Draws signs at their places, each as its id: all with their numbers, or those that cover no
   * other.
   */
  void signs(List<EscapeSign> signs, double size) {
    boolean numbered = !view.onWall();
    double side = size * Pictograms.SIDE;
    for (EscapeSign sign : signs) {
      Coordinate at = view.at(sign.position());
      if (view.shows(sign.storeyId())
          && (numbered || labels.isFree(labels.box(at, side, side), false))) {
        canvas.on(Layer.SIGNS, sign.id());
        Pictograms.direction(canvas, at, size, sign.directionRadians() + view.turn().radians());
        labels.take(labels.box(at, side, side));
        legend.add(Legend.SIGN);
        if (numbered) {
          captions.add(
              () -> {
                canvas.on(Layer.SIGNS, sign.id());
                labels.touching(
                    at,
                    side / 2,
                    Math.PI / 2,
                    List.of(new Line(sign.id(), Type.bold(4.5, Layer.SIGNS.rgb()))));
              });
        }
      }
    }
  }

  /** In a tight room, a smaller sign is better than one next door. */
  private void put(Equipment.Kind kind, Coordinate place, double size) {
    int rgb = Pictograms.rgb(kind);
    Optional<Geometry> room = roomOf(place);
    for (double tried : new double[] {size, 0.75 * size}) {
      double side = tried * Pictograms.SIDE;
      Optional<Coordinate> at =
          room.flatMap(area -> labels.signWithin(area, place, rgb, side, side));
      if (at.isPresent()) {
        Pictograms.equipment(canvas, at.get(), tried, kind);
        return;
      }
    }
    double side = size * Pictograms.SIDE;
    Pictograms.equipment(canvas, labels.sign(place, rgb, side, side), size, kind);
  }

  /** Takes the place for a sign of this size in dots, in the room of a turned point if it fits. */
  Coordinate signInRoom(Coordinate at, int rgb, double width, double height) {
    return roomOf(at)
        .flatMap(room -> labels.signWithin(room, at, rgb, width, height))
        .orElseGet(() -> labels.sign(at, rgb, width, height));
  }

  /** The turned outline of the smallest room at a point, or of the nearest if it is in a wall. */
  private Optional<Geometry> roomOf(Coordinate at) {
    Geometry point = Shapes.FACTORY.createPoint(at);
    return FabricDrawing.rooms(view.survey(), view.floor()).stream()
        .map(room -> view.turn().of(room.space().outline()))
        .filter(room -> room.isWithinDistance(point, IN_A_WALL))
        .min(
            Comparator.comparingDouble((Geometry room) -> room.distance(point))
                .thenComparingDouble(Geometry::getArea));
  }

  /** Writes the labels into the room that is left. */
  Canvas finish(UnaryOperator<String> exitNote) {
    exits.caption(exitNote);
    captions.forEach(Runnable::run);
    if (!isOverlay) {
      List<SurveyedRoom> rooms = new ArrayList<>(FabricDrawing.rooms(view.survey(), view.floor()));
      Collections.reverse(rooms);
      rooms.forEach(new RoomLabels(canvas, labels, view)::write);
    }
    return canvas;
  }
}
