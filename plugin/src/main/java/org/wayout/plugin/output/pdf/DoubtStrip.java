package org.wayout.plugin.output.pdf;

import static org.wayout.plugin.output.pdf.Paper.EDGE;
import static org.wayout.plugin.output.pdf.Paper.HEAD;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wayout.builder.ledger.Doubts;
import org.wayout.plugin.output.draw.Canvas;
import org.wayout.plugin.output.draw.DoubtNotes;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.draw.Type;
import org.wayout.plugin.output.language.Wording;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Storeys;

/**
 * The open doubts beneath the heading of a sheet, as many as leave room for the plan.
 *
 * @param warning empty if the sheet is fit to post
 * @param paperWidth in points
 */
record DoubtStrip(
    Storeys storeys, Wording wording, String warning, List<Doubts.Item> items, double paperWidth) {
  /** The ground of a warning. */
  static final int TINT = 0xFCEEF5;

  private static final double PAD = 10;
  private static final double TALLEST_LIST = 130;
  private static final double LINE = 16;
  private static final Type WARNING = Type.bold(12, Layer.DOUBTS.rgb());

  /** Whole pages for the settled doubts, and those that the sheets have no room for. */
  static List<List<Mark>> pages(Storeys storeys, Wording wording, List<Doubts.Item> items) {
    Paper paper = Paper.PLAIN;
    DoubtNotes notes = new DoubtNotes(storeys, 10, paper.width() - 2 * EDGE);
    List<List<Mark>> pages = new ArrayList<>();
    double top = paper.height() - EDGE - HEAD;
    for (int from = 0; from < items.size(); ) {
      List<Doubts.Item> rest = items.subList(from, items.size());
      int count = Math.max(1, fitting(notes, rest, top - EDGE));
      Canvas canvas =
          new Canvas(1)
              .text(
                  EDGE, top + 18, wording.say("doubts-page"), Type.bold(20, Layer.DOUBTS.rgb()), 0);
      notes.write(canvas, EDGE, top, rest.subList(0, count));
      pages.add(canvas.marks());
      from += count;
    }
    return pages;
  }

  /** Those that do not fit. */
  List<Doubts.Item> left() {
    return items.subList(shown().size(), items.size());
  }

  double height() {
    if (warning.isEmpty()) {
      return 0;
    }
    return 1.5 * PAD
        + LINE * (warningLines().size() + (left().isEmpty() ? 0 : 1))
        + shown().stream().mapToDouble(notes()::height).sum();
  }

  List<Mark> marks(Paper paper) {
    Canvas canvas = new Canvas(1);
    if (height() == 0) {
      return List.of();
    }
    double top = paper.height() - EDGE - HEAD;
    canvas.draw(
        Shapes.box(EDGE, top - height(), paperWidth - 2 * EDGE, height()),
        Ink.fill(TINT).edged(Ink.TEXT, 0.6));
    double y = top - PAD;
    for (String line : warningLines()) {
      canvas.text(EDGE + PAD, y - 9, line, WARNING, 0);
      y -= LINE;
    }
    y = notes().write(canvas, EDGE + PAD, y, shown());
    if (!left().isEmpty()) {
      canvas.text(
          EDGE + PAD,
          y - 11,
          wording.say("doubts-more", Map.of("count", left().size())),
          Type.bold(9, Ink.TEXT),
          0);
    }
    return canvas.marks();
  }

  private List<String> warningLines() {
    return WARNING.wrap(warning, notes().width());
  }

  private DoubtNotes notes() {
    return new DoubtNotes(storeys, 9, paperWidth - 2 * EDGE - 3 * PAD);
  }

  private List<Doubts.Item> shown() {
    return items.subList(0, fitting(notes(), items, TALLEST_LIST));
  }

  private static int fitting(DoubtNotes notes, List<Doubts.Item> items, double height) {
    int count = 0;
    double used = 0;
    for (Doubts.Item item : items) {
      used += notes.height(item);
      if (used > height) {
        break;
      }
      count++;
    }
    return count;
  }
}
