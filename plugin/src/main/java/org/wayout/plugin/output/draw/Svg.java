package org.wayout.plugin.output.draw;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.words.Words;

/** Renders marks as SVG, one user unit to the dot. Layers are classes, and elements data-id. */
public final class Svg {
  private static final char LATIN_END = 0x100;
  private static final Ink UNSTROKED = Ink.fill(Ink.NONE);

  private final StringBuilder out = new StringBuilder();
  private final Envelope page;
  private final double dot;
  private Ink inherited = UNSTROKED;

  private Svg(Envelope page, double dot) {
    this.page = page;
    this.dot = dot;
  }

  /** An svg element that stands alone as a file, or within a page. */
  public static String document(Canvas canvas, Envelope page, String title) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\""
        + viewBox(page, canvas.dot())
        + "\" role=\"img\" aria-label=\""
        + escape(title)
        + "\">"
        + group(canvas.marks(), page, canvas.dot())
        + "</svg>\n";
  }

  public static String viewBox(Envelope page, double dot) {
    return "0 0 "
        + Words.decimal(page.getWidth() / dot, 1)
        + " "
        + Words.decimal(page.getHeight() / dot, 1);
  }

  /** A g element, with the page's top left corner at 0, 0. */
  public static String group(List<Mark> marks, Envelope page, double dot) {
    Svg svg = new Svg(page, dot);
    svg.out.append(
        "<g font-family=\"Arial,'Liberation Sans',Helvetica,sans-serif\" fill=\"none\""
            + " fill-rule=\"evenodd\" stroke-linejoin=\"round\" stroke-linecap=\"round\">");
    Mark before = null;
    for (Mark mark : marks) {
      boolean newLayer = before == null || before.layer() != mark.layer();
      if (newLayer) {
        svg.out
            .append(before == null ? "" : "</g></g>")
            .append("\n<g class=\"")
            .append(mark.layer().key())
            .append('"');
        svg.inherit(mark);
        svg.out.append('>');
      }
      if (before == null || newLayer || !before.element().equals(mark.element())) {
        svg.out
            .append(newLayer ? "" : "</g>")
            .append(
                mark.element().isEmpty()
                    ? "<g>"
                    : "<g data-id=\"" + escape(mark.element()) + "\">");
      }
      if (mark instanceof Mark.Figure figure) {
        svg.figure(figure);
      } else {
        svg.text((Mark.Text) mark);
      }
      before = mark;
    }
    return svg.out.append(before == null ? "" : "</g></g>").append("</g>").toString();
  }

  /** Text that is safe between tags and in a quoted attribute. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\'') {
        safe.append("&#").append(c).append(';');
      } else {
        safe.appendCodePoint(
            c < ' ' || c == 0xFFFE || c == 0xFFFF || (c >= 0xD800 && c <= 0xDFFF) ? ' ' : c);
      }
    }
    return safe.toString();
  }

  private void figure(Mark.Figure figure) {
    out.append("<path d=\"");
    for (LineString line : Shapes.lines(figure.geometry())) {
      long lastX = 0;
      long lastY = 0;
      boolean ring = line instanceof LinearRing;
      for (int i = 0; i < line.getNumPoints() - (ring ? 1 : 0); i++) {
        long x = Math.round(10 * x(line.getCoordinateN(i).x));
        long y = Math.round(10 * y(line.getCoordinateN(i).y));
        // A minus sign parts two numbers as well as a space does.
        out.append(i == 0 ? "M" : i == 1 ? "l" : x < lastX ? "" : " ");
        tenths(x - lastX).append(y < lastY ? "" : " ");
        tenths(y - lastY);
        lastX = x;
        lastY = y;
      }
      out.append(ring ? "z" : "");
    }
    out.append('"');
    Ink ink = figure.ink();
    if (ink.fill() != Ink.NONE) {
      attribute("fill", Words.colour(ink.fill()));
    }
    stroke(ink);
    out.append("/>");
  }

  /** A layer takes the stroke of its first mark, so that the others need not repeat it. */
  private void inherit(Mark first) {
    inherited = UNSTROKED;
    if (first instanceof Mark.Figure line && line.ink().stroke() != Ink.NONE) {
      stroke(line.ink());
      inherited = line.ink();
    }
  }

  /** Only what differs from the layer's own. */
  private void stroke(Ink ink) {
    if (ink.stroke() != inherited.stroke()) {
      attribute("stroke", ink.stroke() == Ink.NONE ? "none" : Words.colour(ink.stroke()));
    }
    if (ink.stroke() != Ink.NONE) {
      if (inherited.stroke() == Ink.NONE || ink.width() != inherited.width()) {
        attribute("stroke-width", Words.decimal(ink.width(), 1));
      }
      if (!dashes(ink).equals(dashes(inherited))) {
        attribute("stroke-dasharray", dashes(ink));
      }
    }
  }

  private static String dashes(Ink ink) {
    return ink.dashed() ? Words.decimal(ink.dashLength(), 1) : "none";
  }

  private void text(Mark.Text text) {
    String x = Words.decimal(x(text.x()), 1);
    String y = Words.decimal(y(text.y()), 1);
    out.append("<text");
    attribute("x", x);
    attribute("y", y);
    attribute("font-size", Words.decimal(text.type().size(), 1));
    attribute("fill", Words.colour(text.type().rgb()));
    stroke(UNSTROKED);
    if (text.anchor() > 0) {
      attribute("text-anchor", text.anchor() < 1 ? "middle" : "end");
    }
    if (text.type().bold()) {
      attribute("font-weight", "bold");
    }
    if (text.type().size() < StoreyDrawing.FINE_PRINT) {
      attribute("class", "fine");
    }
    if (text.text().length() > 3
        && text.text().chars().allMatch(c -> c < LATIN_END || "↑↓…".indexOf(c) >= 0)) {
      // Keeps labels in their places where a wider face stands in for Arial.
      attribute("textLength", Words.decimal(text.type().width(text.text()), 1));
      attribute("lengthAdjust", "spacingAndGlyphs");
    }
    if (text.upright()) {
      attribute("transform", "rotate(-90 " + x + " " + y + ")");
    }
    out.append('>').append(escape(text.text())).append("</text>");
  }

  private StringBuilder tenths(long value) {
    long size = Math.abs(value);
    out.append(value < 0 ? "-" : "").append(size / 10);
    return size % 10 == 0 ? out : out.append('.').append(size % 10);
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private double x(double x) {
    return (x - page.getMinX()) / dot;
  }

  private double y(double y) {
    return (page.getMaxY() - y) / dot;
  }
}
