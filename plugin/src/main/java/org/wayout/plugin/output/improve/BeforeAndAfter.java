package org.wayout.plugin.output.improve;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.draw.Canvas;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.draw.Legend;
import org.wayout.plugin.output.draw.StoreyDrawing;
import org.wayout.plugin.output.draw.Svg;
import org.wayout.plugin.output.draw.Symbols;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.scenario.Change;

/** Draws a storey without a proposal's changes and with them, on the same page. */
final class BeforeAndAfter {
  /** What half of the page has room for, in dots. */
  private static final double WIDTH = 440;

  private static final double HEIGHT = 420;

  /** Round each change, so that a door shows on the plan of a large building. */
  private static final double HALO_DOTS = 5;

  private final Improved improved;
  private final Storeys before;
  private final Storeys after;
  private final List<ProposedChange> changes;
  private final List<HindrancePin> hindrances;
  private final Set<Legend> legend = ConcurrentHashMap.newKeySet();

  /** A storey. Where nothing on it changes, there is no picture before. */
  record Pair(String name, String note, String before, String after) {}

  BeforeAndAfter(
      Improved improved,
      Storeys after,
      List<ProposedChange> changes,
      List<HindrancePin> hindrances) {
    this.improved = improved;
    this.before = new Storeys(improved.before());
    this.after = after;
    this.changes = changes;
    this.hindrances = hindrances;
  }

  /** Each storey that has a change or a hindrance, lowest first. */
  List<Pair> all() {
    return improved.after().floors().parallelStream()
        .filter(
            floor ->
                after.floors().contains(floor)
                    || changes.stream().anyMatch(change -> change.storeyId().equals(floor.id())))
        .flatMap(floor -> pair(floor).stream())
        .toList();
  }

  /** What explains the drawings so far. */
  List<Legend> legend() {
    return legend.stream().sorted().toList();
  }

  private Optional<Pair> pair(SurveyedStorey floor) {
    List<ProposedChange> here =
        changes.stream().filter(change -> change.shapes().isOn(floor)).toList();
    if (here.isEmpty() && hindrances.stream().allMatch(pin -> places(pin, floor).isEmpty())) {
      return Optional.empty();
    }
    String name = after.name(floor.id());
    StoreyDrawing changed = drawing(improved.after(), after, floor, here.isEmpty() ? 2 : 1);
    mark(changed, floor, here, Layer.CHANGES.rgb());
    for (HindrancePin pin : hindrances) {
      places(pin, floor)
          .forEach(
              place ->
                  changed.pin(
                      "hindrance-" + pin.letter(),
                      place.position(),
                      pin.letter(),
                      Layer.TRAPPED_ROOMS.rgb()));
    }
    if (here.isEmpty()) {
      return Optional.of(new Pair(name, "no change", "", svg(changed, name)));
    }
    StoreyDrawing unchanged = drawing(improved.before(), before, floor, 1);
    mark(unchanged, floor, here, Ink.MUTED);
    String numbers =
        here.stream()
            .map(change -> String.valueOf(change.number()))
            .collect(Collectors.joining(", "));
    return Optional.of(
        new Pair(
            name,
            (here.size() == 1 ? "change " : "changes ") + numbers,
            svg(unchanged, name + " before"),
            svg(changed, name + " after")));
  }

  private StoreyDrawing drawing(Survey survey, Storeys storeys, SurveyedStorey floor, int halves) {
    Envelope extent = after.extent(floor);
    SurveyedStorey own =
        survey.floors().stream()
            .filter(one -> one.id().equals(floor.id()))
            .findFirst()
            .orElseThrow();
    return new StoreyDrawing(
        survey,
        storeys,
        own,
        extent,
        Math.max(extent.getWidth() / (halves * WIDTH), extent.getHeight() / HEIGHT));
  }

  private static void mark(
      StoreyDrawing drawing, SurveyedStorey floor, List<ProposedChange> here, int rgb) {
    Canvas canvas = drawing.canvas();
    for (ProposedChange change : here) {
      String id = "change-" + change.number();
      if (change.work().kind() != Change.Kind.LIMIT_OCCUPANTS) {
        Geometry halo = change.surround(floor.id(), HALO_DOTS * canvas.dot());
        if (rgb == Ink.MUTED) {
          canvas.on(Layer.CHANGES, id).draw(halo, Ink.line(rgb, 0.8).dash());
        } else {
          canvas.on(Layer.SOURCE, id).draw(halo, Ink.fill(0xFFE58A));
        }
      }
      drawing.pin(id, change.shapes().position(floor.id()), String.valueOf(change.number()), rgb);
    }
  }

  private String svg(StoreyDrawing drawing, String title) {
    Canvas canvas = drawing.doubts().finish();
    Envelope page = drawing.page();
    Symbols.scaleBar(
        canvas.on(Layer.WALLS, "scale"),
        page.getMinX() + 16 * canvas.dot(),
        page.getMinY() + 6 * canvas.dot(),
        canvas.dot(),
        110);
    legend.addAll(drawing.legend());
    return Svg.document(canvas, page, title);
  }

  private static List<Place> places(HindrancePin pin, SurveyedStorey floor) {
    return pin.places().stream().filter(place -> place.storeyId().equals(floor.id())).toList();
  }
}
