package org.wayout.plugin.output.pdf;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.wayout.plugin.output.draw.StoreyDrawing;

/**
 * An A3 sheet, in points, and the scale of its plan.
 *
 * @param scale 200 for 1:200
 * @param notes the height that is kept for notes between the heading and the plan
 */
record Paper(double width, double height, int scale, double notes) {
  static final double EDGE = 28;
  static final double HEAD = 50;
  static final double FOOT = 128;

  private static final double LONG = 420 * 72 / 25.4;
  private static final double SHORT = 297 * 72 / 25.4;
  private static final int[] SCALES = {50, 75, 100, 125, 150, 200, 250, 300, 350, 400};

  /** A landscape sheet with no plan. */
  static final Paper PLAIN = new Paper(LONG, SHORT, 1, 0);

  /**
   * The largest usual scale at which the extent fits; landscape unless upright is larger.
   *
   * @param notes their height on a sheet of a given width
   */
  static Paper fitting(Envelope extent, DoubleUnaryOperator notes) {
    double landscape = notes.applyAsDouble(LONG);
    double upright = notes.applyAsDouble(SHORT);
    for (int power = 1; ; power *= 10) {
      for (int scale : SCALES) {
        for (Paper paper :
            List.of(
                new Paper(LONG, SHORT, scale * power, landscape),
                new Paper(SHORT, LONG, scale * power, upright))) {
          if (extent.getWidth() / paper.dot() + 2 * StoreyDrawing.SIDE_MARGIN
                  <= paper.planArea().getWidth()
              && extent.getHeight() / paper.dot() + 2 * StoreyDrawing.MARGIN
                  <= paper.planArea().getHeight()) {
            return paper;
          }
        }
      }
    }
  }

  /** The metres of the building in a point on paper. */
  double dot() {
    return scale * 0.0254 / 72;
  }

  Envelope planArea() {
    return new Envelope(EDGE, width - EDGE, EDGE + FOOT, height - EDGE - HEAD - notes);
  }
}
