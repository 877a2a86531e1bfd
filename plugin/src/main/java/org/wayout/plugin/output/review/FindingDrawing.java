package org.wayout.plugin.output.review;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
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
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.FindingGroup;
import org.wayout.review.finding.Reach;

/** Draws a finding over its storey. A storey is drawn once, however many findings it has. */
final class FindingDrawing {
  /** The proportions of a finding's picture. */
  static final double ASPECT = 1.6;

  private static final double LEAST_VIEW_METRES = 16;
  private static final int STEP_FREE = 0x3D9A6A;

  private final Survey survey;
  private final Storeys storeys;
  private final Map<String, Base> bases = new ConcurrentHashMap<>();

  /** A storey with no findings on it. */
  record Base(List<Mark> marks, Envelope page, double dot) {}

  /** The part of a storey that shows a finding, and the marks to lay over it. */
  record View(Base base, Envelope window, Canvas overlay) {}

  FindingDrawing(Survey survey, Storeys storeys) {
    this.survey = survey;
    this.storeys = storeys;
  }

  static int rgb(Finding finding) {
    return finding.isOpenFailure() ? 0xC1121F : finding.accepted() != null ? Ink.BLUE : 0xA15C00;
  }

  Base base(String storeyId) {
    return bases.computeIfAbsent(
        storeyId,
        id -> {
          StoreyDrawing drawing = StoreyDrawing.fitted(survey, storeys, floor(id));
          return new Base(drawing.finish().marks(), drawing.page(), drawing.canvas().dot());
        });
  }

  /** The whole storey, with the number of its group at each of its findings. */
  String overview(String storeyId, List<FindingGroup> groups) {
    StoreyDrawing drawing = StoreyDrawing.fitted(survey, storeys, floor(storeyId));
    for (int number = 1; number <= groups.size(); number++) {
      for (Finding finding : groups.get(number - 1).findings()) {
        if (finding.position() != null && finding.storeyId().equals(storeyId)) {
          drawing.pin(
              "finding-" + number, finding.position(), String.valueOf(number), rgb(finding));
        }
      }
    }
    return Svg.document(drawing.finish(), drawing.page(), "Findings on " + storeys.name(storeyId));
  }

  /** The whole storey, with the floor from which people get out with no step. */
  String stepFree(Reach reach) {
    StoreyDrawing drawing = StoreyDrawing.fitted(survey, storeys, floor(reach.storeyId()));
    Canvas canvas = drawing.canvas().on(Layer.JUNCTIONS, "step-free");
    reach
        .regions()
        .forEach(
            region ->
                canvas
                    .hatch(region.area(), 1, Ink.line(STEP_FREE, 1))
                    .draw(region.area(), Ink.line(STEP_FREE, 1.5)));
    return Svg.document(
        drawing.finish(), drawing.page(), "Step-free reach on " + storeys.name(reach.storeyId()));
  }

  /** The whole storey with its doubts. */
  String doubts(String storeyId) {
    StoreyDrawing drawing = StoreyDrawing.fitted(survey, storeys, floor(storeyId)).doubts();
    return Svg.document(drawing.finish(), drawing.page(), "Doubts on " + storeys.name(storeyId));
  }

  /** The whole storey, or the lowest if the doubt has none, with a ring round its place. */
  View view(DoubtPin pin) {
    SurveyedStorey floor =
        pin.storeyId().isEmpty() ? storeys.floors().get(0) : floor(pin.storeyId());
    Envelope window = storeys.extent(floor);
    Canvas overlay = overlay(window);
    Point3 at = pin.position();
    if (at != null) {
      overlay.stamp(at.x(), at.y(), Shapes.disc(0, 0, 14), Ink.line(Layer.DOUBTS.rgb(), 3));
    }
    return new View(base(floor.id()), window, overlay);
  }

  /** Widens a window to a picture's proportions, and returns a canvas for it. */
  private static Canvas overlay(Envelope window) {
    double width =
        Math.max(
            LEAST_VIEW_METRES, 1.15 * Math.max(window.getWidth(), ASPECT * window.getHeight()) + 2);
    window.expandBy((width - window.getWidth()) / 2, (width / ASPECT - window.getHeight()) / 2);
    return new Canvas(width / 480).on(Layer.ISSUES, "");
  }

  View view(Finding finding) {
    Base base = base(finding.storeyId());
    List<Geometry> outlines =
        storeys.room(finding.subject()).map(room -> room.space().outline()).stream().toList();
    List<Point3> doors =
        survey.doors().stream()
            .filter(
                door ->
                    finding.elements().contains(door.id())
                        && door.door().storeyId().equals(finding.storeyId()))
            .map(door -> door.door().centre())
            .toList();
    Envelope window = new Envelope();
    Stream.concat(finding.line().stream(), Stream.ofNullable(finding.position()))
        .forEach(point -> window.expandToInclude(point.plan()));
    if (finding.line().isEmpty()) {
      outlines.forEach(outline -> window.expandToInclude(outline.getEnvelopeInternal()));
    }
    if (window.isNull() || finding.elements().get(0).equals(finding.storeyId())) {
      window.expandToInclude(storeys.extent(floor(finding.storeyId())));
    }
    Canvas overlay = overlay(window);
    int rgb = rgb(finding);
    outlines.forEach(outline -> overlay.draw(outline, Ink.line(rgb, 1.2).dash()));
    doors.forEach(
        door -> overlay.stamp(door.x(), door.y(), Shapes.disc(0, 0, 11), Ink.line(rgb, 1.5)));
    measure(overlay, finding, rgb);
    return new View(base, window, overlay);
  }

  /** The measured line, dashed where it has left the storey. */
  private static void measure(Canvas overlay, Finding finding, int rgb) {
    List<Point3> line = finding.line();
    if (line.size() < 2) {
      return;
    }
    List<Point3> level =
        line.stream().takeWhile(point -> Math.abs(point.z() - line.get(0).z()) < 1).toList();
    if (level.size() > 1) {
      overlay
          .draw(Shapes.line(level), Ink.line(Ink.WHITE, 6))
          .draw(Shapes.line(level), Ink.line(rgb, 3));
    }
    if (level.size() < line.size()) {
      overlay.draw(
          Shapes.line(line.subList(level.size() - 1, line.size())), Ink.line(rgb, 2).dash());
    }
    for (Point3 end : List.of(line.get(0), line.get(line.size() - 1))) {
      overlay.stamp(end.x(), end.y(), Shapes.disc(0, 0, 3.5), Ink.fill(rgb).edged(Ink.WHITE, 1));
    }
  }

  private SurveyedStorey floor(String id) {
    return survey.floors().stream()
        .filter(floor -> floor.id().equals(id))
        .findFirst()
        .orElse(survey.floors().get(0));
  }
}
