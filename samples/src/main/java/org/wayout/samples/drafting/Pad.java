package org.wayout.samples.drafting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.wayout.samples.DxfSketch;
import org.wayout.samples.Xy;

/** Collects lines in metres, and writes them as a drafter would: as DXF, or as a PDF at 1:100. */
final class Pad {
  private static final double POINTS_PER_METRE = 720 / 25.4;
  private static final Map<Double, Integer> HEADERS =
      Map.of(0.001, 4, 0.01, 5, 1.0, 6, 0.0254, 1, 0.3048, 2);

  private final Drafting style;
  private final List<Mark> marks = new ArrayList<>();
  private final List<String> layers = new ArrayList<>();
  private String layer = "0";

  /** A line, a filled quadrilateral, or a text along the line through two points. */
  private record Mark(String layer, boolean filled, String text, double height, List<Xy> points) {}

  Pad(Drafting style) {
    this.style = style;
  }

  Pad layer(String name) {
    if (!layers.contains(name)) {
      layers.add(name);
    }
    layer =
        switch (style.layers()) {
          case USUAL -> name;
          case PENS -> "Pen " + layers.indexOf(name);
          case ONE -> "0";
        };
    return this;
  }

  /** Through x, y pairs. */
  void line(double... xy) {
    marks.add(new Mark(layer, false, "", 0, points(xy)));
  }

  void rectangle(double x0, double y0, double x1, double y1) {
    line(x0, y0, x1, y0, x1, y1, x0, y1, x0, y0);
  }

  void fill(double x0, double y0, double x1, double y1) {
    marks.add(new Mark(layer, true, "", 0, points(x0, y0, x1, y0, x1, y1, x0, y1)));
  }

  void text(String words, double x, double y, double height) {
    marks.add(
        new Mark(layer, false, words, height, points(x, y, x + (style.mirrored() ? -1 : 1), y)));
  }

  private List<Xy> points(double... xy) {
    double cos = Math.cos(Math.toRadians(style.turnDegrees()));
    double sin = Math.sin(Math.toRadians(style.turnDegrees()));
    List<Xy> points = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      double x = style.mirrored() ? -xy[i] : xy[i];
      points.add(new Xy(cos * x - sin * xy[i + 1], sin * x + cos * xy[i + 1]));
    }
    return points;
  }

  int strokes() {
    return marks.size();
  }

  Path write(Path folder, String name) {
    if (style.shuffled()) {
      Collections.shuffle(marks, new Random(marks.size()));
    }
    try {
      return style.paper()
          ? Files.writeString(folder.resolve(name + ".pdf"), pdf())
          : dxf().write(folder.resolve(name + ".dxf"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private DxfSketch dxf() {
    DxfSketch dxf =
        new DxfSketch()
            .header(
                "$INSUNITS",
                70,
                style.header() ? HEADERS.getOrDefault(style.metresPerUnit(), 0) : 0);
    double k = 1 / style.metresPerUnit();
    for (Mark mark : marks) {
      dxf.layer(mark.layer);
      List<Object> tags = new ArrayList<>();
      Xy first = mark.points.get(0);
      if (!mark.text.isEmpty()) {
        Xy ahead = mark.points.get(1);
        double degrees = Math.toDegrees(Math.atan2(ahead.y() - first.y(), ahead.x() - first.x()));
        dxf.entity(
            "MTEXT",
            10,
            k * first.x(),
            20,
            k * first.y(),
            40,
            k * mark.height,
            71,
            5,
            1,
            mark.text,
            50,
            degrees);
      } else if (mark.filled) {
        int code = 10;
        for (int corner : new int[] {0, 1, 3, 2}) {
          Collections.addAll(
              tags,
              code,
              k * mark.points.get(corner).x(),
              10 + code++,
              k * mark.points.get(corner).y());
        }
        dxf.entity("SOLID", tags.toArray());
      } else {
        mark.points.forEach(at -> Collections.addAll(tags, 10, k * at.x(), 20, k * at.y()));
        dxf.entity("LWPOLYLINE", tags.toArray());
      }
    }
    return dxf;
  }

  /** Each layer has a grey of its own. */
  private String pdf() {
    DoubleSummaryStatistics xs =
        marks.stream().flatMap(mark -> mark.points.stream()).mapToDouble(Xy::x).summaryStatistics();
    DoubleSummaryStatistics ys =
        marks.stream().flatMap(mark -> mark.points.stream()).mapToDouble(Xy::y).summaryStatistics();
    Function<Xy, String> place =
        at ->
            format(
                "%.2f %.2f",
                (at.x() - xs.getMin() + 3) * POINTS_PER_METRE,
                (at.y() - ys.getMin() + 3) * POINTS_PER_METRE);
    List<String> pens = marks.stream().map(Mark::layer).distinct().toList();
    StringBuilder page = new StringBuilder();
    for (Mark mark : marks) {
      Xy first = mark.points.get(0);
      page.append(format("%.2f G %<.2f g ", 0.05 * pens.indexOf(mark.layer)));
      if (mark.text.isEmpty()) {
        page.append(place.apply(first)).append(" m ");
        mark.points.stream().skip(1).forEach(at -> page.append(place.apply(at)).append(" l "));
        page.append(mark.filled ? "f\n" : "S\n");
      } else {
        double cos = mark.points.get(1).x() - first.x();
        double sin = mark.points.get(1).y() - first.y();
        double size = mark.height * POINTS_PER_METRE / 0.6;
        page.append(
                format(
                    "BT /F %.2f Tf %f %f %f %f %s Tm ",
                    size, cos, sin, -sin, cos, place.apply(first)))
            .append(
                format(
                    "%.2f %.2f Td (%s) Tj ET\n",
                    -0.3 * size * mark.text.length(), -0.3 * size, mark.text));
      }
    }
    return document(place.apply(new Xy(xs.getMax() + 3, ys.getMax() + 3)), page.toString());
  }

  private static String document(String size, String page) {
    List<String> objects =
        List.of(
            "<</Type/Catalog/Pages 2 0 R>>",
            "<</Type/Pages/Kids[3 0 R]/Count 1>>",
            "<</Type/Page/Parent 2 0 R/MediaBox[0 0 "
                + size
                + "]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>>>",
            "<</Length " + page.length() + ">>\nstream\n" + page + "\nendstream",
            "<</Type/Font/Subtype/Type1/BaseFont/Courier>>");
    StringBuilder file = new StringBuilder("%PDF-1.4\n");
    StringBuilder table = new StringBuilder("xref\n0 6\n0000000000 65535 f \n");
    for (int i = 0; i < objects.size(); i++) {
      table.append(format("%010d 00000 n \n", file.length()));
      file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
    }
    return file
        + table.toString()
        + "trailer\n<</Size 6/Root 1 0 R>>\nstartxref\n"
        + file.length()
        + "\n%%EOF\n";
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is no dependency.
  private static String format(String form, Object... values) {
    return String.format(Locale.ROOT, form, values);
  }
}
