package org.wayout.plugin.output.pdf;

import static org.wayout.plugin.output.pdf.Paper.EDGE;
import static org.wayout.plugin.output.pdf.Paper.FOOT;
import static org.wayout.plugin.output.pdf.Paper.HEAD;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.wayout.plugin.output.draw.Canvas;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.draw.Legend;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.draw.Symbols;
import org.wayout.plugin.output.draw.Type;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Shapes;

/** What surrounds a plan on its sheet: the heading, legend, notices and title block. */
final class SheetFrame {
  private static final double PAD = 12;
  private static final double TOP = EDGE + FOOT;
  private static final int LEGEND_ROWS = 4;
  private static final Ink RULE = Ink.line(Ink.TEXT, 0.6);

  private final Canvas canvas = new Canvas(1);
  private final Paper paper;
  private final double right;
  private final double notices;
  private final double titles;

  SheetFrame(Paper paper) {
    this.paper = paper;
    right = paper.width() - EDGE;
    notices = EDGE + 0.37 * (right - EDGE);
    titles = EDGE + 0.69 * (right - EDGE);
    canvas
        .draw(Shapes.box(EDGE, EDGE, right - EDGE, paper.height() - 2 * EDGE), RULE)
        .draw(Shapes.line(EDGE, TOP, right, TOP), RULE)
        .draw(Shapes.line(notices, EDGE, notices, TOP), RULE)
        .draw(Shapes.line(titles, EDGE, titles, TOP), RULE);
  }

  List<Mark> marks() {
    return canvas.marks();
  }

  /** A sheet in doubt lacks the green of one that is fit to post. */
  void heading(String place, boolean inDoubt) {
    int rgb = (inDoubt ? Layer.DOUBTS : Layer.EXITS).rgb();
    double bottom = paper.height() - EDGE - HEAD;
    Type type = Type.bold(20, Ink.WHITE);
    canvas
        .draw(Shapes.box(EDGE, bottom, right - EDGE, HEAD), Ink.fill(rgb).edged(rgb, 0.6))
        .text(
            EDGE + 16,
            bottom + 15,
            inDoubt ? "ESCAPE PLAN IN DOUBT" : "ESCAPE PLAN",
            Type.bold(28, Ink.WHITE),
            0)
        .text(
            right - 16,
            bottom + 17,
            type.fit(place, right - EDGE - (inDoubt ? 410 : 270)),
            type,
            1);
  }

  void legend(Set<Legend> entries) {
    caption(EDGE, "Legend");
    double column =
        (notices - EDGE - PAD) / Math.max(2, Math.ceil((double) entries.size() / LEGEND_ROWS));
    int i = 0;
    for (Legend entry : entries) {
      int across = i / LEGEND_ROWS;
      double x = EDGE + PAD + across * column;
      double y = TOP - 40 - i++ % LEGEND_ROWS * 24;
      entry.draw(canvas, x + 14, y);
      List<String> lines = Type.plain(9.5).wrap(entry.meaning(), column - 40);
      for (int line = 0; line < lines.size(); line++) {
        canvas.text(
            x + 36,
            y - 3.3 + 5.2 * (lines.size() - 1) - 10.4 * line,
            lines.get(line),
            Type.plain(9.5),
            0);
      }
    }
  }

  /** Paragraphs, in the largest type that lets them fit. */
  void notices(String title, List<String> paragraphs) {
    caption(notices, title);
    double width = titles - notices - 2 * PAD;
    Type type =
        DoubleStream.of(11, 10, 9, 8, 7)
            .mapToObj(Type::plain)
            .filter(
                tried ->
                    paragraphs.stream()
                            .mapToDouble(
                                text -> 4 + 1.2 * tried.size() * tried.wrap(text, width).size())
                            .sum()
                        < FOOT - 34)
            .findFirst()
            .orElse(Type.plain(6));
    double y = TOP - 40;
    for (String paragraph : paragraphs) {
      for (String line : type.wrap(paragraph, width)) {
        canvas.text(notices + PAD, y, type.fit(line, width), type, 0);
        y -= 1.2 * type.size();
      }
      y -= 4;
    }
  }

  /** The building and storey, a line on the result, and the sheet's number. */
  void titleBlock(String building, String storey, String result, boolean alarming, String sheet) {
    double width = right - titles - 2 * PAD;
    Type name = Type.bold(14, Ink.TEXT);
    canvas
        .text(titles + PAD, TOP - 23, name.fit(building, width), name, 0)
        .text(
            titles + PAD,
            TOP - 40,
            Type.plain(12).fit(storey.equals(building) ? "" : storey, width),
            Type.plain(12),
            0);
    Type type = alarming ? Type.bold(8.5, Layer.TRAPPED_ROOMS.rgb()) : Type.muted(8.5);
    List<String> lines = type.wrap(result, width);
    for (int i = 0; i < Math.min(4, lines.size()); i++) {
      canvas.text(titles + PAD, TOP - 57 - 10.5 * i, lines.get(i), type, 0);
    }
    canvas
        .draw(Shapes.line(titles, EDGE + 28, right, EDGE + 28), RULE)
        .text(
            titles + PAD,
            EDGE + 10,
            "Scale 1:" + paper.scale() + " on A3",
            Type.bold(10, Ink.TEXT),
            0)
        .text(right - PAD, EDGE + 10, sheet, Type.plain(10), 1);
  }

  /** The scale bar, and a needle this far anticlockwise from up. */
  void bearings(double northRadians, boolean known) {
    Symbols.scaleBar(canvas, EDGE + 18, TOP + 12, paper.dot(), 190);
    Symbols.north(canvas, right - 38, TOP + 42, northRadians);
    canvas.text(right - 38, TOP + 6, known ? "" : "assumed", Type.muted(8), 0.5);
  }

  private void caption(double left, String text) {
    canvas.text(
        left + PAD, TOP - 20, text.toUpperCase(Locale.ROOT), Type.bold(10, Layer.EXITS.rgb()), 0);
  }
}
