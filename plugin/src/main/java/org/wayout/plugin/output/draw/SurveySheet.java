package org.wayout.plugin.output.draw;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.wayout.builder.ledger.Doubts;
import org.wayout.importer.model.Issue;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.UnbuiltWords;
import org.wayout.plugin.output.words.Words;

/** A storey as an SVG file, with its doubts and issues marked in place and listed beneath. */
public final class SurveySheet {
  private static final double HEAD = 64;
  private static final double EDGE = 28;
  private static final double LEAST_WIDTH = 900;

  private SurveySheet() {}

  public static String svg(Survey survey, Storeys storeys, SurveyedStorey floor) {
    StoreyDrawing drawing = StoreyDrawing.withSource(survey, storeys, floor).doubts().equipment();
    List<IssuePin> pins = new ArrayList<>(drawing.issues());
    IssuePin.all(survey, storeys).stream()
        .filter(pin -> pin.position() == null && pin.issue().severity() != Issue.Severity.INFO)
        .forEach(pins::add);
    Canvas plan = drawing.finish();
    double planWidth = drawing.page().getWidth() / plan.dot();
    double width = Math.max(LEAST_WIDTH, planWidth);
    String title = Words.line(survey.building().name() + " · " + storeys.name(floor.id()));
    Canvas sheet = new Canvas(1);
    Type heading = Type.bold(20, Ink.TEXT);
    sheet.text(EDGE, -36, heading.fit(title, width - 2 * EDGE), heading, 0);
    List<Doubts.Item> doubts = DoubtNotes.of(survey, storeys, floor, storeys.floors());
    double head =
        HEAD
            + warn(
                sheet,
                (DoubtNotes.warning(survey, storeys, doubts) + " " + UnbuiltWords.warning(survey))
                    .strip(),
                width);
    sheet.text(
        EDGE,
        8 - head,
        survey.rooms().isEmpty()
            ? "No room was found"
            : Words.people(survey.occupants())
                + " in the building, "
                + (survey.trapped() == 0 ? "none" : Words.count(survey.trapped()))
                + " with no way out",
        survey.trapped() == 0 ? Type.muted(13) : Type.bold(13, Layer.TRAPPED_ROOMS.rgb()),
        0);
    double y = -head - drawing.page().getHeight() / plan.dot() - 16;
    double x = EDGE;
    for (Legend entry : drawing.legend()) {
      if (x + 34 + Type.plain(12).width(entry.meaning()) > width - 210) {
        x = EDGE;
        y -= 28;
      }
      entry.draw(sheet, x + 14, y);
      sheet.text(x + 34, y - 4, entry.meaning(), Type.plain(12), 0);
      x += 62 + Type.plain(12).width(entry.meaning());
    }
    Symbols.scaleBar(sheet, width - 190, y - 6, plan.dot(), 150);
    y -= 44;
    y = new DoubtNotes(storeys, 12, 0.8 * width).write(sheet, EDGE, y + 12, doubts) - 12;
    for (IssuePin pin : pins) {
      Symbols.pin(sheet, EDGE + 14, y + 4, String.valueOf(pin.number()), pin.rgb());
      for (String line :
          Type.plain(12)
              .wrap(
                  pin.severity() + ": " + pin.issue().message() + " " + pin.issue().remedy(),
                  0.8 * width)) {
        sheet.text(EDGE + 34, y, line, Type.plain(12), 0);
        y -= 16;
      }
      y -= 8;
    }
    Envelope page = new Envelope(0, width, y, 0);
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"%s\"><title>%s</title><rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/><g transform=\"translate(%s %s)\">%s</g>%s</svg>\n"
        .formatted(
            Svg.viewBox(page, 1),
            Svg.escape(title),
            Words.decimal((width - planWidth) / 2, 1),
            Words.decimal(head, 0),
            Svg.group(plan.marks(), drawing.page(), plan.dot()),
            Svg.group(sheet.marks(), page, 1));
  }

  /** Writes a warning beneath the title, and returns its height. */
  private static double warn(Canvas sheet, String warning, double width) {
    Type type = Type.bold(14, Layer.DOUBTS.rgb());
    List<String> lines = warning.isEmpty() ? List.of() : type.wrap(warning, width - 2 * EDGE);
    for (int i = 0; i < lines.size(); i++) {
      sheet.text(EDGE, -57 - 20 * i, lines.get(i), type, 0);
    }
    return 20 * lines.size();
  }
}
