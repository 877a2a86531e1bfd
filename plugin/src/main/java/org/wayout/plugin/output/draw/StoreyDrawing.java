package org.wayout.plugin.output.draw;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Bottleneck;
import org.wayout.planning.result.Guidance;
import org.wayout.planning.result.Junction;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.SignedPlan;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.language.Wording;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.Passway;
import org.wayout.plugin.output.layer.RouteMap;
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

  /** Signs and equipment are drawn at this share of their size on the wall. */
  private static final double SIGN_SIZE = 0.6;

  private final Survey survey;
  private final Storeys storeys;
  private final SurveyedStorey floor;
  private final Easel easel;
  private final Canvas canvas;
  private final Labels labels;
  private final Set<Legend> legend;
  private UnaryOperator<String> exitNote;

  /** A drawing of what lies in the extent, with a dot this many metres long. */
  public StoreyDrawing(
      Survey survey, Storeys storeys, SurveyedStorey floor, Envelope extent, double dot) {
    this(
        new Easel(
            new View(survey, storeys, floor, Turn.NONE, Wording.ENGLISH, false),
            withMargins(extent, dot),
            dot,
            false));
  }

  private StoreyDrawing(Easel easel) {
    this.easel = easel;
    survey = easel.view.survey();
    storeys = easel.view.storeys();
    floor = easel.view.floor();
    canvas = easel.canvas;
    labels = easel.labels;
    legend = easel.legend;
    exitNote =
        id ->
            Passway.all(survey).stream()
                .filter(way -> way.id().equals(id))
                .findFirst()
                .map(way -> Words.width(way.clearWidth()))
                .orElse("");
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
                    Underlay.draw(drawing.canvas, drawing.labels, drawing.page(), source)));
    return drawing;
  }

  /** The page round an extent, with room for exit signs and their labels. */
  public static Envelope withMargins(Envelope extent, double dot) {
    Envelope page = new Envelope(extent);
    page.expandBy(SIDE_MARGIN * dot, MARGIN * dot);
    return page;
  }

  private static StoreyDrawing fitted(
      Survey survey, Storeys storeys, SurveyedStorey floor, Envelope extent) {
    return new StoreyDrawing(survey, storeys, floor, extent, fittedDot(extent));
  }

  /** The length of a dot at which an extent fits the screen. */
  public static double fittedDot(Envelope extent) {
    return Math.max(extent.getWidth() / 960, extent.getHeight() / 560);
  }

  /** Another drawing of the storey on the same page, with only its fabric and exits. */
  public StoreyDrawing afresh() {
    return new StoreyDrawing(easel.afresh());
  }

  public Canvas canvas() {
    return canvas;
  }

  public Envelope page() {
    return labels.page();
  }

  /** The entries that explain what has been drawn. */
  public Set<Legend> legend() {
    return Collections.unmodifiableSet(legend);
  }

  /** Draws the robust or the nominal plan. Strands are the elements "r0", "r1"… or "n0", "n1"…. */
  public StoreyDrawing routes(Layers layers, boolean robust) {
    Guidance guidance = robust ? layers.plan().robust() : layers.plan().nominal();
    exitNote = exit -> Words.people(guidance.peopleThrough(exit));
    int busiest = Math.max(layers.robust().busiest(), layers.nominal().busiest());
    legend.add(robust ? Legend.ROUTE : Legend.NOMINAL);
    return strands(
        Layer.ROUTES,
        robust ? "r" : "n",
        robust ? layers.robust() : layers.nominal(),
        RouteDrawing.byPeople(robust ? Layer.ROUTES.rgb() : Ink.BLUE, busiest),
        true);
  }

  /** Draws all fallback routes, as the elements "f0", "f1"…. Labels take no notice of them. */
  public StoreyDrawing fallbacks(Layers layers) {
    legend.add(Legend.FALLBACK);
    return strands(
        Layer.FALLBACK_ROUTES, "f", layers.fallback(), strand -> RouteDrawing.FALLBACK, false);
  }

  /** Draws the signed plan with its second ways and signs, and its people at the exits. */
  public StoreyDrawing signed(SignedPlan plan, RouteMap routes, RouteMap second) {
    signedRoutes(plan, routes);
    return (second.routes().isEmpty() ? this : secondWays(second)).signs(plan);
  }

  /** Draws only its routes, and its people at the exits. */
  public StoreyDrawing signedRoutes(SignedPlan plan, RouteMap routes) {
    exitNote = exit -> Words.people(plan.guidance().peopleThrough(exit));
    return signed(routes, true);
  }

  /** Draws its routes beside another plan, whose labels stay as they are. */
  public StoreyDrawing signedToo(Layers layers) {
    return signed(layers.signed(), false);
  }

  /** Strands are the elements "s0", "s1"…. */
  private StoreyDrawing signed(RouteMap routes, boolean labelled) {
    legend.add(Legend.SIGNED);
    return strands(
        Layer.SIGNED_ROUTES,
        "s",
        routes,
        RouteDrawing.byPeople(Layer.SIGNED_ROUTES.rgb(), routes.busiest()),
        labelled);
  }

  /** Draws all second ways, as the elements "w0", "w1"…. Labels take no notice of them. */
  public StoreyDrawing secondWays(RouteMap second) {
    legend.add(Legend.SECOND_WAY);
    return strands(Layer.SECOND_WAYS, "w", second, strand -> RouteDrawing.SECOND, false);
  }

  /** Draws the signs, each as its id, such as "S12". */
  public StoreyDrawing signs(SignedPlan plan) {
    easel.signs(plan.signs(), SIGN_SIZE);
    return this;
  }

  /** Draws the safety equipment, each piece as its id. */
  public StoreyDrawing equipment() {
    easel.equipment(SIGN_SIZE);
    return this;
  }

  /** Marks the places at which people find their way shut. The counts at exits then go. */
  public StoreyDrawing blocked(List<Place> barriers) {
    exitNote = barriers.isEmpty() ? exitNote : exit -> "";
    for (Place place : barriers) {
      if (place.storeyId().equals(floor.id())) {
        Symbols.closed(
            canvas.on(Layer.LABELS, place.id()), place.position().x(), place.position().y());
        legend.add(Legend.CLOSED);
      }
    }
    return this;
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

  /** Marks the doubts that lie on this storey, each as its id. */
  public StoreyDrawing doubts() {
    easel.doubts();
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
    return easel.finish(exitNote);
  }

  private StoreyDrawing strands(
      Layer layer, String prefix, RouteMap map, Function<Strand, Ink> inks, boolean labelled) {
    List<Strand> strands = easel.here(map);
    new RouteDrawing(canvas, labels, layer, prefix, inks).draw(strands, labelled);
    if (labelled && !strands.isEmpty()) {
      easel.departures(layer, prefix, strands, inks.apply(strands.get(0)).stroke());
    }
    return this;
  }
}
