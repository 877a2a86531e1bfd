package org.wayout.plugin.output.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Bottleneck;
import org.wayout.planning.result.Guidance;
import org.wayout.planning.result.Junction;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedDoor;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.draw.Labels.Line;
import org.wayout.plugin.output.layer.DoubtPin;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.RoomRoutes;
import org.wayout.plugin.output.layer.RouteMap;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.SourceExtent;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.layer.Strand;
import org.wayout.plugin.output.words.Words;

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

  private static final int LONGEST_NAME = 28;

  private final Survey survey;
  private final Storeys storeys;
  private final SurveyedStorey floor;
  private final Envelope page;
  private final Canvas canvas;
  private final Labels labels;
  private final Set<Legend> legend;
  private final boolean isOverlay;
  private final List<Runnable> captions = new ArrayList<>();
  private Function<SurveyedDoor, String> exitNote = exit -> Words.width(exit.clearWidth());
  private boolean showsFigures = true;

  /** A drawing of what lies in the extent, with a dot this many metres long. */
  public StoreyDrawing(
      Survey survey, Storeys storeys, SurveyedStorey floor, Envelope extent, double dot) {
    this(survey, storeys, floor, withMargins(extent, dot), dot, false);
  }

  private StoreyDrawing(
      Survey survey,
      Storeys storeys,
      SurveyedStorey floor,
      Envelope page,
      double dot,
      boolean isOverlay) {
    this.isOverlay = isOverlay;
    this.survey = survey;
    this.storeys = storeys;
    this.floor = floor;
    this.page = page;
    canvas = new Canvas(dot);
    labels = new Labels(canvas, page);
    legend =
        isOverlay
            ? FabricDrawing.drawBarred(canvas, survey, floor)
            : FabricDrawing.draw(canvas, survey, floor);
    labels.avoid(floor.walls(), 0);
    FabricDrawing.rooms(survey, floor).stream()
        .filter(room -> room.role() != SurveyedRoom.Role.CIRCULATION)
        .forEach(room -> labels.reserve(room.space().outline()));
    FabricDrawing.stairs(survey, floor)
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
    ExitSigns signs = new ExitSigns(canvas, labels, storeys, floor, survey.doors());
    captions.add(() -> signs.caption(showsFigures ? exitNote : exit -> ""));
    if (signs.draw()) {
      legend.add(Legend.EXIT);
    }
  }

  /** A drawing for the screen. All storeys of a building get the same page, so they line up. */
  public static StoreyDrawing fitted(Survey survey, Storeys storeys, SurveyedStorey floor) {
    return fitted(survey, storeys, floor, storeys.extent());
  }

  /** The same, with the drawing that the storey was read from, if there is one, and its leaks. */
  public static StoreyDrawing withSource(Survey survey, Storeys storeys, SurveyedStorey floor) {
    Envelope extent = storeys.extent();
    survey.building().sources().forEach(source -> extent.expandToInclude(SourceExtent.of(source)));
    StoreyDrawing drawing = fitted(survey, storeys, floor, extent);
    survey
        .drawing(floor.id())
        .ifPresent(
            source ->
                drawing.legend.addAll(
                    Underlay.draw(drawing.canvas, drawing.labels, drawing.page, source)));
    return drawing;
  }

  /**
   * A drawing to lay over the user's own, which has the walls and the rooms' names already.
   *
   * @param paper which labels keep within
   */
  public static StoreyDrawing overlay(
      Survey survey, Storeys storeys, SurveyedStorey floor, Envelope paper, double dot) {
    Envelope page = withMargins(storeys.extent(floor), dot);
    return new StoreyDrawing(
        survey,
        storeys,
        floor,
        page.intersects(paper) ? page.intersection(paper) : page,
        dot,
        true);
  }

  private static Envelope withMargins(Envelope extent, double dot) {
    Envelope page = new Envelope(extent);
    page.expandBy(SIDE_MARGIN * dot, MARGIN * dot);
    return page;
  }

  private static StoreyDrawing fitted(
      Survey survey, Storeys storeys, SurveyedStorey floor, Envelope extent) {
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
    exitNote = exit -> Words.people(guidance.peopleThrough(exit.id()));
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
    SurveyedRoom room = routes.room();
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
        storeys
            .room(place.id())
            .ifPresent(
                room ->
                    FabricDrawing.atRisk(
                        canvas,
                        Objects.requireNonNullElse(junction.part(), room.space().outline())));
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

  /** Marks the doubts that lie on this storey, each as its id. On the wall, only open ones show. */
  public StoreyDrawing doubts() {
    for (DoubtPin pin : DoubtPin.all(survey, storeys)) {
      boolean open = pin.item().isOpen();
      if (pin.position() != null && pin.storeyId().equals(floor.id()) && (open || showsFigures)) {
        canvas.on(Layer.DOUBTS, pin.item().id());
        Coordinate at =
            labels.sign(pin.position().plan(), Symbols.doubtRgb(open), Symbols.DOUBT_WIDTH);
        Symbols.doubt(canvas, at.x, at.y, pin.item().number(), open);
        legend.add(open ? Legend.DOUBT : Legend.SETTLED);
      }
    }
    return this;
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
    if (isOverlay) {
      return canvas;
    }
    List<SurveyedRoom> rooms = new ArrayList<>(FabricDrawing.rooms(survey, floor));
    Collections.reverse(rooms);
    RoomLabels names = new RoomLabels(canvas, labels, storeys, showsFigures);
    rooms.forEach(names::write);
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

  private void caption(
      Layer layer, String element, Coordinate at, double gap, double radians, List<Line> lines) {
    captions.add(
        () -> {
          canvas.on(layer, element);
          labels.beside(at, gap, radians, lines);
        });
  }
}
