package org.wayout.plugin.output.review;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.draw.Canvas;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.draw.StoreyDrawing;
import org.wayout.plugin.output.draw.Svg;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.topic.CloseUps;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.FindingGroup;
import org.wayout.review.finding.Reach;

/** Draws a finding over its storey. */
final class FindingDrawing {
  private static final int STEP_FREE = 0x3D9A6A;

  private final Survey survey;
  private final Storeys storeys;
  private final CloseUps closeUps;

  FindingDrawing(Survey survey, Storeys storeys, CloseUps closeUps) {
    this.closeUps = closeUps;
    this.survey = survey;
    this.storeys = storeys;
  }

  static int rgb(Finding finding) {
    return finding.isOpenFailure() ? 0xC1121F : finding.accepted() != null ? Ink.BLUE : 0xA15C00;
  }

  /** The whole storey, with the number of its group at each of its findings. */
  String overview(String storeyId, List<FindingGroup> groups) {
    StoreyDrawing drawing = StoreyDrawing.fitted(survey, storeys, closeUps.floor(storeyId));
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
    StoreyDrawing drawing = StoreyDrawing.fitted(survey, storeys, closeUps.floor(reach.storeyId()));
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

  CloseUps.Window view(Finding finding) {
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
      window.expandToInclude(storeys.extent(closeUps.floor(finding.storeyId())));
    }
    CloseUps.Window view = closeUps.around(finding.storeyId(), window);
    Canvas overlay = view.overlay();
    int rgb = rgb(finding);
    outlines.forEach(outline -> overlay.draw(outline, Ink.line(rgb, 1.2).dash()));
    doors.forEach(
        door -> overlay.stamp(door.x(), door.y(), Shapes.disc(0, 0, 11), Ink.line(rgb, 1.5)));
    measure(overlay, finding, rgb);
    return view;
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
}
