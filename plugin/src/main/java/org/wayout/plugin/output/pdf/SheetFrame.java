package org.wayout.plugin.output.pdf;

import static org.wayout.plugin.output.pdf.Paper.EDGE;
import static org.wayout.plugin.output.pdf.Paper.HEAD;

import java.util.List;
import org.wayout.plugin.output.draw.Canvas;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.draw.Symbols;
import org.wayout.plugin.output.draw.Type;
import org.wayout.plugin.output.language.Wording;
import org.wayout.plugin.output.layer.Shapes;

/** What surrounds a plan on its sheet: the border, heading, scale bar and north arrow. */
final class SheetFrame {
  static final Ink RULE = Ink.line(Ink.TEXT, 0.6);

  private final Canvas canvas = new Canvas(1);
  private final Paper paper;
  private final Wording wording;
  private final double right;

  SheetFrame(Paper paper, Wording wording) {
    this.paper = paper;
    this.wording = wording;
    right = paper.width() - EDGE;
    canvas.draw(Shapes.box(EDGE, EDGE, right - EDGE, paper.height() - 2 * EDGE), RULE);
  }

  List<Mark> marks() {
    return canvas.marks();
  }

  SheetFrame heading(String place, Fitness fitness) {
    int rgb = fitness.rgb();
    double middle = paper.height() - EDGE - HEAD / 2;
    double room = right - EDGE - 32;
    String title = fitness.title(wording);
    Type large = shrunk(title, 28, 0.58 * room);
    room -= large.width(title) + 24;
    Type small = Type.bold(Math.max(11, shrunk(place, 20, room).size()), Ink.WHITE);
    canvas
        .draw(
            Shapes.box(EDGE, middle - HEAD / 2, right - EDGE, HEAD), Ink.fill(rgb).edged(rgb, 0.6))
        .text(EDGE + 16, middle - 0.36 * large.size(), title, large, 0)
        .text(right - 16, middle - 0.36 * small.size(), small.fit(place, room + 1), small, 1);
    return this;
  }

  /** The scale bar, and a needle this far anticlockwise from up. They may lie over the plan. */
  SheetFrame bearings(double northRadians, boolean known, boolean overPlan) {
    double bottom = EDGE + paper.foot();
    if (overPlan) {
      Ink plate = Ink.fill(Ink.WHITE).edged(Ink.TEXT, 0.6);
      canvas
          .draw(Shapes.box(EDGE, bottom, 226, 31), plate)
          .draw(Shapes.box(right - 74, bottom, 74, 76), plate);
    }
    Symbols.scaleBar(canvas, EDGE + 18, bottom + 12, paper.dot(), 190);
    Symbols.north(canvas, right - 37, bottom + 44, northRadians, wording.say("north"));
    canvas.text(
        right - 37, bottom + 6, known ? "" : wording.say("north-assumed"), Type.muted(8), 0.5);
    return this;
  }

  private static Type shrunk(String text, double size, double width) {
    return Type.bold(Math.min(size, width / Type.bold(1, Ink.WHITE).width(text)), Ink.WHITE);
  }
}
