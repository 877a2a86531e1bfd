package org.wayout.importer.pdf;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDColorSpace;
import org.apache.pdfbox.pdmodel.graphics.color.PDPattern;
import org.apache.pdfbox.pdmodel.graphics.color.PDSpecialColorSpace;
import org.apache.pdfbox.pdmodel.graphics.pattern.PDTilingPattern;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.page.Pen;

/** The pens of one page. What has the colour of the paper, or is transparent, has none. */
final class Inks {
  /** Stands for the colours of a gradient or a pattern. */
  static final int MIXED = 1 << 24;

  private static final double HUNDREDTHS_OF_MM_PER_POINT = 2540.0 / 72;
  private static final double TRANSPARENT = 0.02;

  /** How far each of red, green and blue may be from the paper's, out of 255. */
  private static final int UNSEEN = 4;

  private final Map<Pen, Pen> known = new HashMap<>();
  private int paper = 0xFFFFFF;

  /** The whole page has been painted, as that of a blueprint is. */
  void paintPaper(Pen pen) {
    paper = pen.colour() == MIXED ? paper : pen.colour();
  }

  /** The scale is in points to a unit of the line's width. */
  @Nullable Pen stroke(PDGraphicsState state, String layer, double scale) throws IOException {
    float[] dashes = state.getLineDashPattern().getDashArray();
    boolean gaps = false;
    for (int i = 0; i < dashes.length; i++) {
      gaps |= dashes[i] > 0 && (i % 2 == 1 || dashes.length % 2 == 1);
    }
    double weight = Math.abs(state.getLineWidth()) * scale * HUNDREDTHS_OF_MM_PER_POINT;
    return seen(
        new Pen(
            layer,
            rgb(state.getStrokingColor()),
            (int) Math.rint(weight),
            gaps ? Pen.Style.DASHED : Pen.Style.SOLID),
        state.getAlphaConstant());
  }

  @Nullable Pen fill(PDGraphicsState state, String layer) throws IOException {
    PDColor colour = state.getNonStrokingColor();
    boolean tiled =
        colour.getColorSpace() instanceof PDPattern patterns
            && colour.getPatternName() != null
            && patterns.getPattern(colour) instanceof PDTilingPattern;
    return seen(
        new Pen(layer, rgb(colour), 0, tiled ? Pen.Style.HATCHED : Pen.Style.FILLED),
        state.getNonStrokeAlphaConstant());
  }

  private @Nullable Pen seen(Pen pen, double opacity) {
    boolean differs = false;
    for (int shift = 0; shift <= 24; shift += 8) {
      int difference = Math.abs((pen.colour() >> shift & 0xFF) - (paper >> shift & 0xFF));
      differs |= difference > (shift == 24 ? 0 : UNSEEN);
    }
    return differs && opacity > TRANSPARENT ? known.computeIfAbsent(pen, same -> same) : null;
  }

  /** Without colour profiles where that can be, as they are slow and only likeness counts. */
  private static int rgb(PDColor colour) throws IOException {
    PDColorSpace space = colour.getColorSpace();
    if (space == null || space instanceof PDPattern) {
      return MIXED;
    }
    float[] c = colour.getComponents();
    if (space instanceof PDSpecialColorSpace || space.getName().equals("Lab")) {
      return colour.toRGB();
    }
    int rgb = 0;
    for (int i = 0; i < 3 && c.length > 0; i++) {
      double share = c.length == 4 ? (1 - c[i]) * (1 - c[3]) : c[Math.min(i, c.length - 1)];
      rgb = rgb << 8 | (int) Math.rint(255 * Math.max(0, Math.min(1, share)));
    }
    return rgb;
  }
}
