package org.wayout.plugin.output.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.math.Vector2D;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.plugin.output.draw.Labels.Line;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.RoomRoutes;
import org.wayout.plugin.output.layer.RouteMap;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.layer.Strand;
import org.wayout.plugin.output.layer.Words;
import org.wayout.plugin.result.Bottleneck;
import org.wayout.plugin.result.Doorway;
import org.wayout.plugin.result.Floor;
import org.wayout.plugin.result.Guidance;
import org.wayout.plugin.result.Junction;
import org.wayout.plugin.result.Place;
import org.wayout.plugin.result.Room;
import org.wayout.plugin.result.Survey;

/**
 * One storey seen from above, in local coordinates. Add routes and signs, then call {@link
 * #finish}: what comes first has the first choice of place.
 *
 * <pre>{@code
 * StoreyDrawing drawing = StoreyDrawing.fitted(survey, storeys, floor);
 * drawing.canvas().on(Layer.ISSUES, id).draw(line, Ink.line(red, 2));
 * drawing.pin(id, position, "1", red);
 * String svg = Svg.document(drawing.finish(), drawing.page(), "Ground floor");
 * }</pre>
 */
public final class StoreyDrawing {
  /** The space round the building for exit signs and their labels, in dots. */
  public static final double MARGIN = 62;

  /** The same to the left and right, where labels need more. */
  public static final double SIDE_MARGIN = 86;

  /** Text below this size in dots is legible only when zoomed. */
  public static final double FINE_PRINT = 6;

  private static final double[] ROOM_TYPE_SIZES = {11, 9.5, 8, 6.5, 4.5, 3};
  private static final int LONGEST_NAME = 28;

  private final Survey survey;
  private final Storeys storeys;
  private final Floor floor;
  private final Envelope page;
  private final Canvas canvas;
  private final Labels labels;
  private final Set<Legend> legend;
  private final List<Runnable> captions = new ArrayList<>();
  private Function<String, String> exitNote = id -> "";
  private boolean showsFigures = true;

  /** A drawing of what lies in the extent, with a dot this many metres long. */
  public StoreyDrawing(Survey survey, Storeys storeys, Floor floor, Envelope extent, double dot) {
    this.survey = survey;
    this.storeys = storeys;
    this.floor = floor;
    page = new Envelope(extent);
    page.expandBy(SIDE_MARGIN * dot, MARGIN * dot);
    canvas = new Canvas(dot);
    labels = new Labels(canvas, page);
    legend = Fabric.draw(canvas, survey, floor);
    labels.avoid(floor.walls(), 0);
    Fabric.rooms(survey, floor).stream()
        .filter(room -> room.role() != Room.Role.CIRCULATION)
        .forEach(room -> labels.reserve(room.space().outline()));
    Fabric.stairs(survey, floor)
        .forEach(
            stair ->
                stair
                    .stair()
                    .flights()
                    .forEach(
                        flight -> {
                          labels.avoid(flight.outline(), 0);
                          labels.avoid(Shapes.line(flight.line()), 0);
                        }));
    survey.doors().stream()
        .filter(door -> door.exit() && door.door().storeyId().equals(floor.id()))
        .forEach(this::exit);
  }

  /** A drawing for the screen. All storeys of a building get the same page, so they line up. */
  public static StoreyDrawing fitted(Survey survey, Storeys storeys, Floor floor) {
    Envelope extent = storeys.extent();
    return new StoreyDrawing(
        survey,
        storeys,
        floor,
        extent,
        Math.max(extent.getWidth() / 960, extent.getHeight() / 560));
  }

  public Canvas canvas() {
    return canvas;
  }

  public Envelope page() {
    return new Envelope(page);
  }

  /** The entries that explain what has been drawn. */
  public Set<Legend> legend() {
    return Collections.unmodifiableSet(legend);
  }

  /** Leaves out the figures that mean nothing to someone on their way out. */
  public StoreyDrawing forTheWall() {
    showsFigures = false;
    return this;
  }

  /** Draws the robust or the nominal plan. Strands are the elements "r0", "r1"… or "n0", "n1"…. */
  public StoreyDrawing routes(Layers layers, boolean robust) {
    Guidance guidance = robust ? layers.plan().robust() : layers.plan().nominal();
    exitNote = id -> Words.people(guidance.peopleThrough(id));
    int busiest = Math.max(layers.robust().busiest(), layers.nominal().busiest());
    legend.add(robust ? Legend.ROUTE : Legend.NOMINAL);
    return strands(
        Layer.ROUTES,
        robust ? "r" : "n",
        (robust ? layers.robust() : layers.nominal()).strands(),
        RouteDrawing.byPeople(robust ? Layer.ROUTES.rgb() : Ink.BLUE, busiest),
        true);
  }

  /** Draws all fallback routes, as the elements "f0", "f1"…. Labels take no notice of them. */
  public StoreyDrawing fallbacks(Layers layers) {
    legend.add(Legend.FALLBACK);
    return strands(
        Layer.FALLBACK_ROUTES,
        "f",
        layers.fallback().strands(),
        strand -> RouteDrawing.FALLBACK,
        false);
  }

  /** Draws one room's main and fallback routes, and marks the room. */
  public StoreyDrawing routesFrom(RoomRoutes routes) {
    Room room = routes.room();
    RouteMap main = RouteMap.of(routes.main(), storeys);
    RouteMap fallback = RouteMap.of(routes.fallback(), storeys);
    if (room.space().storeyId().equals(floor.id()) && Storeys.isDrawn(room)) {
      Coordinate at =
          main.strands().isEmpty()
              ? room.space().outline().getInteriorPoint().getCoordinate()
              : main.strands().get(0).line().get(0).plan();
      Symbols.here(canvas.on(Layer.LABELS, room.id()), at.x, at.y);
      labels.take(labels.box(at, 18, 18));
      caption(
          Layer.LABELS,
          room.id(),
          at,
          11,
          Math.PI / 2,
          List.of(new Line("You are here", Type.bold(11, Ink.BLUE))));
      legend.add(Legend.HERE);
    }
    legend.add(Legend.MAIN_ROUTE);
    if (!fallback.strands().isEmpty()) {
      legend.add(Legend.FALLBACK);
    }
    strands(Layer.ROUTES, "r", main.strands(), strand -> Ink.line(Layer.ROUTES.rgb(), 4.5), true);
    return strands(
        Layer.FALLBACK_ROUTES, "f", fallback.strands(), strand -> RouteDrawing.FALLBACK, true);
  }

  public StoreyDrawing junctions(List<Junction> junctions) {
    for (Junction junction : junctions) {
      Place place = junction.place();
      if (place.storeyId().equals(floor.id())) {
        canvas.on(Layer.JUNCTIONS, place.id());
        storeys.room(place.id()).ifPresent(room -> Fabric.atRisk(canvas, room.space().outline()));
        canvas.on(Layer.LABELS, place.id());
        Coordinate at = labels.sign(place.position().plan(), Layer.JUNCTIONS.rgb());
        Symbols.junction(canvas, at.x, at.y);
        legend.add(Legend.JUNCTION);
      }
    }
    return this;
  }

  /** Marks bottlenecks with their numbers in the list, from 1. */
  public StoreyDrawing bottlenecks(List<Bottleneck> bottlenecks) {
    for (int i = 0; i < bottlenecks.size(); i++) {
      Place place = bottlenecks.get(i).place();
      if (place.storeyId().equals(floor.id())) {
        canvas.on(Layer.BOTTLENECKS, place.id());
        Coordinate at = labels.sign(place.position().plan(), Layer.BOTTLENECKS.rgb());
        Symbols.bottleneck(canvas, at.x, at.y, String.valueOf(i + 1));
        legend.add(Legend.BOTTLENECK);
      }
    }
    return this;
  }

  /** Marks the survey's issues that lie on this storey, as the elements "i1", "i2"…. */
  public List<IssuePin> issues() {
    List<IssuePin> here =
        IssuePin.all(survey, storeys).stream()
            .filter(pin -> floor.id().equals(pin.storeyId()))
            .toList();
    for (IssuePin pin : here) {
      pin(
          "i" + pin.number(),
          Objects.requireNonNull(pin.position()),
          String.valueOf(pin.number()),
          pin.rgb());
      legend.add(Legend.ISSUE);
    }
    return here;
  }

  /** Puts a numbered disc beside a point, on the issues layer. */
  public void pin(String element, Point3 position, String number, int rgb) {
    canvas.on(Layer.ISSUES, element);
    Coordinate at = labels.sign(position.plan(), rgb);
    Symbols.pin(canvas, at.x, at.y, number, rgb);
  }

  /** Writes the labels into the room that is left. Call it once, last. */
  public Canvas finish() {
    captions.forEach(Runnable::run);
    List<Room> rooms = new ArrayList<>(Fabric.rooms(survey, floor));
    Collections.reverse(rooms);
    rooms.forEach(this::label);
    return canvas;
  }

  private StoreyDrawing strands(
      Layer layer, String prefix, List<Strand> all, Function<Strand, Ink> inks, boolean labelled) {
    List<Strand> strands =
        all.stream().filter(strand -> strand.storeyId().equals(floor.id())).toList();
    new RouteDrawing(canvas, labels, layer, prefix, inks).draw(strands, labelled);
    List<Point3> said = new ArrayList<>();
    for (Strand strand : strands) {
      String next = strand.nextStoreyId();
      if (labelled
          && next != null
          && said.stream().allMatch(other -> other.distance(strand.end()) > 3)) {
        said.add(strand.end());
        Type type = Type.bold(9.5, inks.apply(strand).stroke());
        caption(
            layer,
            prefix + strand.index(),
            strand.end().plan(),
            6,
            Angle.angle(page.centre(), strand.end().plan()),
            List.of(
                new Line(storeys.floorZ(next) < floor.floorZ() ? "↓ Down to" : "↑ Up to", type),
                new Line(Words.shortened(storeys.name(next), LONGEST_NAME), type)));
      }
    }
    return this;
  }

  private void exit(Doorway exit) {
    Door door = exit.door();
    double out = outwards(exit);
    double reach = door.depth() / 2 + (Symbols.EXIT_RADIUS + 5) * canvas.dot();
    double side = 2 * Symbols.EXIT_RADIUS;
    Coordinate from = door.centre().plan();
    Vector2D outward = new Vector2D(Math.cos(out), Math.sin(out));
    List<Coordinate> places =
        DoubleStream.of(0, 0.4, -0.4, 0.8, -0.8, 1.2, -1.2)
            .mapToObj(
                aside ->
                    outward
                        .multiply(reach)
                        .add(outward.rotateByQuarterCircle(1).multiply(aside * side * canvas.dot()))
                        .translate(from))
            .toList();
    Coordinate at =
        places.stream()
            .filter(place -> labels.isFree(labels.box(place, side, side), false))
            .findFirst()
            .orElse(places.get(0));
    canvas
        .on(Layer.EXITS, exit.id())
        .draw(Layers.threshold(door), Ink.line(Layer.EXITS.rgb(), 2))
        .draw(Shapes.line(from.x, from.y, at.x, at.y), Ink.line(Layer.EXITS.rgb(), 1.5));
    Symbols.exit(canvas, at.x, at.y);
    labels.take(labels.box(at, side, side));
    legend.add(Legend.EXIT);

    captions.add(
        () -> {
          Type type = Type.bold(10, Layer.EXITS.rgb());
          List<Line> lines = new ArrayList<>();
          type.wrap(
                  Words.shortened(storeys.name(exit.id()), LONGEST_NAME),
                  Math.abs(Math.cos(out)) > 0.7 ? 54 : 120)
              .forEach(text -> lines.add(new Line(type.fit(text, 120), type)));
          String note = exitNote.apply(exit.id());
          if (showsFigures) {
            lines.add(
                new Line(note.isEmpty() ? Words.width(exit.clearWidth()) : note, Type.muted(9.5)));
          }
          canvas.on(Layer.EXITS, exit.id());
          if (!labels.beside(at, Symbols.EXIT_RADIUS + 2, out, lines)) {
            labels.beside(
                at, Symbols.EXIT_RADIUS + 2, out, lines.subList(lines.size() - 1, lines.size()));
          }
        });
  }

  /** The direction across an exit that leads away from its room. */
  private double outwards(Doorway exit) {
    Door door = exit.door();
    double left = door.directionRadians() + Math.PI / 2;
    double dx = Math.cos(left) * (door.depth() / 2 + 0.3);
    double dy = Math.sin(left) * (door.depth() / 2 + 0.3);
    Geometry inside =
        exit.spaces().stream()
            .flatMap(id -> storeys.room(id).stream())
            .filter(Storeys::isDrawn)
            .map(room -> room.space().outline())
            .findFirst()
            .orElse(Shapes.FACTORY.createPoint(page.centre()));
    Point3 at = door.centre();
    return inside.distance(Shapes.point(new Point3(at.x() + dx, at.y() + dy, 0)))
            > inside.distance(Shapes.point(new Point3(at.x() - dx, at.y() - dy, 0)))
        ? left
        : left + Math.PI;
  }

  private void caption(
      Layer layer, String element, Coordinate at, double gap, double radians, List<Line> lines) {
    captions.add(
        () -> {
          canvas.on(layer, element);
          labels.beside(at, gap, radians, lines);
        });
  }

  /** The fullest label that fits, in the largest type; the name alone before any fine print. */
  private void label(Room room) {
    PreparedGeometry area = PreparedGeometryFactory.prepare(room.space().outline());
    Envelope bounds = room.space().outline().getEnvelopeInternal();
    String name = Words.shortened(storeys.name(room.id()), 2 * LONGEST_NAME);
    String note =
        room.trapped()
            ? Words.count(room.trappedPeople()) + " trapped"
            : showsFigures && room.occupants() > 0 ? Words.people(room.occupants()) : "";
    canvas.on(Layer.LABELS, room.id());
    for (double size : ROOM_TYPE_SIZES) {
      Type type =
          room.role() == Room.Role.CIRCULATION ? Type.muted(Math.min(size, 9.5)) : Type.plain(size);
      for (boolean upright : size > 9 ? List.of(false) : List.of(false, true)) {
        double width = (upright ? bounds.getHeight() : bounds.getWidth()) / canvas.dot() - 8;
        List<Line> lines = new ArrayList<>();
        type.wrap(name, Math.min(width, 14 * size))
            .forEach(text -> lines.add(new Line(text, type)));
        int named = lines.size();
        if (!note.isEmpty()) {
          lines.add(
              new Line(
                  note,
                  room.trapped()
                      ? Type.bold(size, Layer.TRAPPED_ROOMS.rgb())
                      : Type.muted(Math.max(Math.min(size, FINE_PRINT), 0.88 * size))));
        }
        if (labels.inside(area, lines, upright)
            || (size == 6.5
                && !note.isEmpty()
                && labels.inside(area, lines.subList(0, named), upright))) {
          return;
        }
      }
      if (size == 6.5
          && !room.space().name().isBlank()
          && !room.space().name().equals(name)
          && labels.inside(area, List.of(new Line(Words.line(room.space().name()), type)), false)) {
        return;
      }
    }
  }
}
