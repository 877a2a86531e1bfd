package org.wayout.plugin.output.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.StairExit;
import org.wayout.planning.result.SurveyedDoor;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.draw.Labels.Line;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.layer.WorkShapes;

/**
 * Puts a sign outside each exit of a storey or on a stair that is one, and later its name beside
 * it.
 */
final class ExitSigns {
  /** With more exits than this, signs are drawn smaller. */
  private static final int MANY = 12;

  private record Sign(String exitId, Coordinate at, double outwards, boolean onStair) {}

  private final Canvas canvas;
  private final Labels labels;
  private final View view;
  private final Storeys storeys;
  private final SurveyedStorey floor;
  private final List<SurveyedDoor> doors;
  private final List<StairExit> stairs;
  private final double size;
  private final List<Sign> signs = new ArrayList<>();

  ExitSigns(Canvas canvas, Labels labels, View view) {
    this.canvas = canvas;
    this.labels = labels;
    this.view = view;
    storeys = view.storeys();
    floor = view.floor();
    doors =
        view.survey().doors().stream()
            .filter(door -> door.exit() && door.doorwayId().equals(door.id()))
            .filter(door -> view.shows(door.door().storeyId()))
            .toList();
    stairs =
        view.survey().stairExits().stream().filter(stair -> view.shows(stair.storeyId())).toList();
    size = doors.size() + stairs.size() > MANY ? 0.7 : 1;
  }

  /** False if the storey has no exit. */
  boolean draw() {
    double side = size * Pictograms.SIDE;
    for (SurveyedDoor exit : doors) {
      Door door = exit.door();
      Vector2D out = outwards(exit).rotate(view.turn().radians());
      Vector2D reach =
          out.multiply(door.depth() / 2 + beyondWork(door) + (side / 2 + 5) * canvas.dot());
      Coordinate from = view.at(door.centre());
      List<Coordinate> places =
          DoubleStream.of(0, 0.4, -0.4, 0.8, -0.8, 1.2, -1.2)
              .mapToObj(
                  aside ->
                      reach
                          .add(out.rotateByQuarterCircle(1).multiply(aside * side * canvas.dot()))
                          .translate(from))
              .toList();
      Coordinate at =
          places.stream()
              .filter(place -> labels.isFree(labels.box(place, side, side), false))
              .findFirst()
              .orElse(places.get(0));
      canvas
          .on(Layer.EXITS, exit.id())
          .draw(view.turn().of(Layers.threshold(door)), Ink.line(Layer.EXITS.rgb(), 2))
          .draw(Shapes.line(from.x, from.y, at.x, at.y), Ink.line(Layer.EXITS.rgb(), 1.5));
      labels.take(labels.box(at, side, side));
      put(new Sign(exit.id(), at, out.angle(), false));
    }
    for (StairExit exit : stairs) {
      String id = exit.stairway().id();
      Coordinate at = view.turn().of(middle(exit));
      canvas.on(Layer.EXITS, id);
      labels.take(labels.box(at, side, side));
      put(new Sign(id, at, Angle.angle(labels.page().centre(), at), true));
    }
    return !signs.isEmpty();
  }

  /** How much farther out a sign stands, in metres, so that it hides no new leaf or landing. */
  private double beyondWork(Door door) {
    return WorkShapes.ofDoor(view.survey(), door.id())
        .map(work -> work.stair() == null ? WorkShapes.leaf(door) : 2 * work.width())
        .orElse(0.0);
  }

  /** The sign stands on the steps. Beside them it could seem to mark another room. */
  private static Coordinate middle(StairExit exit) {
    Geometry flights =
        Shapes.FACTORY.buildGeometry(
            exit.stairway().stair().flights().stream().map(Flight::outline).toList());
    return flights.isEmpty() ? exit.position().plan() : flights.getCentroid().getCoordinate();
  }

  private void put(Sign sign) {
    Pictograms.exit(canvas, sign.at, size);
    signs.add(sign);
  }

  /** Writes each exit's name and a note, which may be empty, in the largest type that fits. */
  void caption(UnaryOperator<String> noteById) {
    for (Sign sign : signs) {
      if (!labels.page().contains(sign.at)) {
        continue;
      }
      canvas.on(Layer.EXITS, sign.exitId);
      for (double points : new double[] {10 * size, 7, 4.5}) {
        Type type = Type.bold(points, Layer.EXITS.rgb());
        List<Line> lines = new ArrayList<>();
        type.wrap(
                view.exitName(sign.exitId),
                points * (Math.abs(Math.cos(sign.outwards)) > 0.7 ? 5.4 : 12))
            .forEach(text -> lines.add(new Line(text, type)));
        Optional.of(noteById.apply(sign.exitId))
            .filter(text -> !text.isEmpty())
            .ifPresent(text -> lines.add(new Line(text, Type.muted(0.95 * points))));
        if (sign.onStair && view.onWall()) {
          labels.callOut(sign.at, size * Pictograms.SIDE / 2 + 2, sign.outwards, lines);
          break;
        }
        if (labels.touching(sign.at, size * Pictograms.SIDE / 2 + 2, sign.outwards, lines)) {
          break;
        }
      }
    }
  }

  /** Away from its room or, if it has a porch too or no room, to the side with less wall beyond. */
  private Vector2D outwards(SurveyedDoor exit) {
    Door door = exit.door();
    Coordinate from = door.centre().plan();
    Vector2D left = new Vector2D(0, 1).rotate(door.directionRadians());
    List<Geometry> rooms =
        exit.spaces().stream()
            .flatMap(id -> storeys.room(id).stream())
            .filter(Storeys::isDrawn)
            .map(room -> room.space().outline())
            .toList();
    ToDoubleFunction<Vector2D> openness =
        rooms.size() == 1
            ? side ->
                rooms
                    .get(0)
                    .distance(
                        Shapes.FACTORY.createPoint(
                            side.multiply(door.depth() / 2 + 0.3).translate(from)))
            : side ->
                DoubleStream.of(-0.6, -0.3, 0, 0.3, 0.6)
                    .filter(
                        turn ->
                            storeys.isClear(
                                floor.id(),
                                Point3.of(side.multiply(door.depth()).translate(from), 0),
                                Point3.of(
                                    side.rotate(turn)
                                        .multiply(storeys.extent(floor).getDiameter())
                                        .translate(from),
                                    0)))
                    .count();
    return openness.applyAsDouble(left) > openness.applyAsDouble(left.negate())
        ? left
        : left.negate();
  }
}
