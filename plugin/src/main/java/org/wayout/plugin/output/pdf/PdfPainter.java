package org.wayout.plugin.output.pdf;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.draw.Type;
import org.wayout.plugin.output.layer.Shapes;

/** Renders marks as PDF vectors and text, one point to the dot. */
final class PdfPainter {
  /** PDFBox brings this face, which has Latin, Greek and Cyrillic letters. */
  private static final String FACE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private final PDType0Font font;
  private final CmapLookup letters;
  private final Set<String> unprintable = new LinkedHashSet<>();

  PdfPainter(PDDocument document) throws IOException {
    try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FACE))) {
      TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(in));
      face.setEnableGsub(false);
      letters = face.getUnicodeCmapLookup();
      font = PDType0Font.load(document, face, true);
    }
  }

  /** For the user, if a text had letters which the face lacks. */
  List<String> warnings() {
    return unprintable.stream()
        .limit(1)
        .map(
            text ->
                "The PDF prints Latin, Greek and Cyrillic letters. Others show as ?, as in \""
                    + text
                    + "\".")
        .toList();
  }

  /** Paints marks, whose coordinates the transformation turns into points on the page. */
  void paint(PDPageContentStream page, List<Mark> marks, AffineTransformation toPage)
      throws IOException {
    page.setLineCapStyle(1);
    page.setLineJoinStyle(1);
    for (Mark mark : marks) {
      if (mark instanceof Mark.Figure figure) {
        figure(page, toPage.transform(figure.geometry()), figure.ink());
      } else if (mark instanceof Mark.Text text) {
        text(page, text, toPage.transform(new Coordinate(text.x(), text.y()), new Coordinate()));
      }
    }
  }

  private static void figure(PDPageContentStream page, Geometry geometry, Ink ink)
      throws IOException {
    List<LineString> lines = Shapes.lines(geometry);
    if (lines.isEmpty()) {
      return;
    }
    page.setNonStrokingColor(new Color(ink.fill()));
    page.setStrokingColor(new Color(ink.stroke()));
    page.setLineWidth((float) ink.width());
    page.setLineDashPattern(
        ink.dashed() ? new float[] {(float) ink.dashLength()} : new float[0], 0);
    for (LineString line : lines) {
      Coordinate[] points = line.getCoordinates();
      page.moveTo((float) points[0].x, (float) points[0].y);
      for (int i = 1; i < points.length; i++) {
        page.lineTo((float) points[i].x, (float) points[i].y);
      }
      if (line instanceof LinearRing) {
        page.closePath();
      }
    }
    if (ink.fill() == Ink.NONE) {
      page.stroke();
    } else if (ink.stroke() == Ink.NONE) {
      page.fillEvenOdd();
    } else {
      page.fillAndStrokeEvenOdd();
    }
  }

  private void text(PDPageContentStream page, Mark.Text text, Coordinate at) throws IOException {
    StringBuilder printable = new StringBuilder();
    text.text()
        .codePoints()
        .forEach(c -> printable.appendCodePoint(letters.getGlyphId(c) == 0 ? '?' : c));
    String shown = printable.toString();
    if (!shown.equals(text.text())) {
      unprintable.add(text.text());
    }
    Type type = text.type();
    Matrix place =
        Matrix.getRotateInstance(text.upright() ? Math.PI / 2 : 0, (float) at.x, (float) at.y);
    place.translate((float) (-text.anchor() * font.getStringWidth(shown) * type.size() / 1000), 0);
    page.setNonStrokingColor(new Color(type.rgb()));
    page.setStrokingColor(new Color(type.rgb()));
    page.setLineWidth((float) (type.size() / 28));
    page.setLineDashPattern(new float[0], 0);
    page.beginText();
    page.setFont(font, (float) type.size());
    page.setRenderingMode(type.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
    page.setTextMatrix(place);
    page.showText(shown);
    page.endText();
  }
}
