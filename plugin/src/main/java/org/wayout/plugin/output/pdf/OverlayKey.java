package org.wayout.plugin.output.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.draw.Canvas;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.draw.Legend;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.draw.Type;
import org.wayout.plugin.output.language.Wording;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Shapes;

/** The strip that explains an overlay and carries its warnings, in dots from its top left. */
final class OverlayKey {
  static final double WIDTH = 760;

  private static final double PAD = 8;
  private static final double LINE = 14;
  private static final double ROW = 24;
  private static final Type PLAIN = Type.plain(9);

  private final Canvas canvas = new Canvas(1);
  private final Fitness fitness;
  private double y = -PAD;

  OverlayKey(Survey survey, Wording wording, Set<Legend> legend) {
    fitness = Fitness.of(survey);
    if (fitness.unbuilt()) {
      write(
          fitness.stamp(wording) + " · " + wording.say("with-changes"),
          Type.bold(11, Layer.CHANGES.rgb()));
    }
    if (fitness.inDoubt()) {
      write(
          wording.say("draft")
              + " · "
              + wording.say("in-doubt")
              + " "
              + wording.say("doubts-in-report"),
          Type.bold(11, Layer.DOUBTS.rgb()));
    }
    if (survey.trapped() > 0) {
      write(wording.trapped(survey.trapped()), Type.bold(11, Layer.TRAPPED_ROOMS.rgb()));
    }
    write(wording.say("check-overlay"), PLAIN);
    double x = WIDTH;
    for (Legend entry : legend) {
      double width = 46 + PLAIN.width(entry.meaning(wording));
      if (x + width > WIDTH) {
        x = PAD;
        y -= ROW;
      }
      entry.draw(canvas, x + 15, y + ROW / 2);
      canvas.text(x + 34, y + ROW / 2 - 3, entry.meaning(wording), PLAIN, 0);
      x += width;
    }
  }

  double height() {
    return PAD / 2 - y;
  }

  List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    marks.add(
        new Mark.Figure(
            Layer.LABELS,
            "",
            Shapes.box(0, -height(), WIDTH, height()),
            Ink.fill(fitness.isFitToPost() ? Ink.WHITE : DoubtStrip.TINT).edged(Ink.TEXT, 0.6)));
    marks.addAll(canvas.marks());
    return marks;
  }

  private void write(String text, Type type) {
    for (String line : type.wrap(text, WIDTH - 2 * PAD)) {
      canvas.text(PAD, y - 9, line, type, 0);
      y -= LINE;
    }
  }
}
