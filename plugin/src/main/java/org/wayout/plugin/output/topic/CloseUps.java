package org.wayout.plugin.output.topic;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.draw.Canvas;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.draw.StoreyDrawing;
import org.wayout.plugin.output.draw.Svg;
import org.wayout.plugin.output.layer.DoubtPin;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.Words;

/** Pictures of places on their storeys. A storey is drawn once, however many it has. */
public final class CloseUps {
  /** The proportions of a picture. */
  static final double ASPECT = 1.6;

  private static final double LEAST_VIEW_METRES = 16;

  private final Survey survey;
  private final Storeys storeys;
  private final double dot;
  private final Map<String, Base> bases = new ConcurrentHashMap<>();

  /** A storey with nothing marked on it. The index is its place in the survey. */
  public record Base(int index, List<Mark> marks, Envelope page, double dot) {}

  /** The part of a storey that shows a place, and the marks to lay over it. */
  public record Window(Base base, Envelope box, Canvas overlay) {
    /** For a page that has the {@link #definitions} of its storey. */
    public String svg() {
      double dot = overlay.dot();
      return "<svg viewBox=\"%s\" role=\"img\" aria-label=\"Where it is\"><use href=\"#storey-%s\" transform=\"translate(%s %s) scale(%s)\"/>%s</svg>"
          .formatted(
              Svg.viewBox(box, dot),
              base.index,
              Words.decimal((base.page.getMinX() - box.getMinX()) / dot, 2),
              Words.decimal((box.getMaxY() - base.page.getMaxY()) / dot, 2),
              Words.decimal(base.dot / dot, 5),
              Svg.group(overlay.marks(), box, dot));
    }
  }

  /** With each storey drawn to fit the screen. */
  public CloseUps(Survey survey, Storeys storeys) {
    this(survey, storeys, StoreyDrawing.fittedDot(storeys.extent()));
  }

  /** With a dot this many metres long. */
  public CloseUps(Survey survey, Storeys storeys, double dot) {
    this.dot = dot;
    this.survey = survey;
    this.storeys = storeys;
  }

  /** A picture that holds this much of a storey, with nothing on its overlay yet. */
  public Window around(String storeyId, Envelope least) {
    Envelope box = new Envelope(least);
    double width =
        Math.max(LEAST_VIEW_METRES, 1.15 * Math.max(box.getWidth(), ASPECT * box.getHeight()) + 2);
    box.expandBy((width - box.getWidth()) / 2, (width / ASPECT - box.getHeight()) / 2);
    return new Window(base(storeyId), box, new Canvas(width / 480).on(Layer.ISSUES, ""));
  }

  /** The whole storey, or the lowest if the doubt has none, with a ring round its place. */
  Window of(DoubtPin pin) {
    SurveyedStorey floor =
        pin.storeyId().isEmpty() ? storeys.floors().get(0) : floor(pin.storeyId());
    Window window = around(floor.id(), storeys.extent(floor));
    Point3 at = pin.position();
    if (at != null) {
      window.overlay.stamp(at.x(), at.y(), Shapes.disc(0, 0, 14), Ink.line(Layer.DOUBTS.rgb(), 3));
    }
    return window;
  }

  /** The g elements that the pictures of these storeys refer to. */
  public String definitions(List<String> storeyIds) {
    return storeyIds.parallelStream()
        .map(this::base)
        .map(
            base ->
                "<g id=\"storey-"
                    + base.index
                    + "\">"
                    + Svg.group(base.marks, base.page, base.dot)
                    + "</g>")
        .collect(Collectors.joining());
  }

  /** The lowest if there is none with this id. */
  public SurveyedStorey floor(String id) {
    return survey.floors().stream()
        .filter(floor -> floor.id().equals(id))
        .findFirst()
        .orElse(survey.floors().get(0));
  }

  private Base base(String storeyId) {
    return bases.computeIfAbsent(
        storeyId,
        id -> {
          StoreyDrawing drawing =
              new StoreyDrawing(survey, storeys, floor(id), storeys.extent(), dot);
          return new Base(
              survey.floors().stream().map(SurveyedStorey::id).toList().indexOf(floor(id).id()),
              drawing.finish().marks(),
              drawing.page(),
              dot);
        });
  }
}
