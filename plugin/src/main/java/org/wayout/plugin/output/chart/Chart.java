package org.wayout.plugin.output.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.wayout.plugin.output.draw.Canvas;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.draw.Svg;
import org.wayout.plugin.output.draw.Symbols;
import org.wayout.plugin.output.draw.Type;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.words.Words;

/** A line chart of people over time. Its lines differ by dashes and markers as well as colour. */
public final class Chart {
  static final double WIDTH = 540;
  static final double HEIGHT = 230;
  private static final double LEFT = 46;
  private static final double ROW = 18;

  private final Canvas canvas = new Canvas(1);
  private final double seconds;
  private final double people;
  private int lines;

  /** Axes that reach at least this far. */
  public Chart(double longest, double most, String timeTitle) {
    double timeStep = timeStep(longest, 8);
    double peopleStep = Math.max(1, Symbols.roundStep(most / 6));
    seconds = Math.max(1, Math.ceil(longest / timeStep - 1e-9)) * timeStep;
    people = Math.max(1, Math.ceil(most / peopleStep - 1e-9)) * peopleStep;
    countAxis(canvas, people, peopleStep, "People out");
    for (double t = 0; t <= seconds; t += timeStep) {
      timeTick(canvas, x(t), t);
    }
    canvas.text(WIDTH / 2, -36, timeTitle, Type.muted(12), 0.5);
  }

  /** The shortest round time that cuts a span into at most so many parts. */
  static double timeStep(double span, int parts) {
    return DoubleStream.of(1, 2, 5, 10, 15, 30, 60, 120, 300, 600)
        .filter(step -> span / step <= parts)
        .findFirst()
        .orElse(60 * Symbols.roundStep(span / 60 / parts));
  }

  static void countAxis(Canvas canvas, double top, double step, String title) {
    for (double n = 0; n <= top; n += step) {
      double y = HEIGHT * n / top;
      canvas
          .draw(Shapes.line(0, y, WIDTH, y), Ink.line(n == 0 ? Ink.MUTED : 0xE6E9EB, 1))
          .text(-8, y - 4, Words.count((long) n), Type.muted(12), 1);
    }
    canvas.text(-LEFT + 4, HEIGHT + 14, title, Type.muted(12), 0);
  }

  static void timeTick(Canvas canvas, double x, double seconds) {
    canvas
        .draw(Shapes.line(x, 0, x, -4), Ink.line(Ink.MUTED, 1))
        .text(x, -18, Words.clock(seconds), Type.muted(12), 0.5);
  }

  /** Marks a time with an upright rule. */
  public Chart rule(double time, String label) {
    canvas
        .draw(Shapes.line(x(time), 0, x(time), HEIGHT + 8), Ink.line(Ink.TEXT, 1).dash())
        .text(
            Math.max(90, x(time)),
            HEIGHT + 14,
            label,
            Type.bold(12, Ink.TEXT),
            x(time) > WIDTH - 40 ? 1 : 0.5);
    return this;
  }

  /** Adds a line through points of seconds and people, with markers of this many corners or 0. */
  public Chart line(String label, List<Coordinate> points, Ink ink, int corners) {
    if (points.isEmpty()) {
      return this;
    }
    if (points.size() > 1) {
      canvas.draw(
          DouglasPeuckerSimplifier.simplify(
              Shapes.line(
                  points.stream()
                      .flatMapToDouble(point -> DoubleStream.of(x(point.x), y(point.y)))
                      .toArray()),
              0.2),
          ink);
    }
    points.forEach(point -> marker(x(point.x), y(point.y), corners, ink));
    double keyX = lines % 2 * WIDTH / 2;
    int row = lines++ / 2;
    double keyY = -58 - row * ROW;
    canvas
        .draw(Shapes.line(keyX, keyY, keyX + 28, keyY), ink)
        .text(keyX + 36, keyY - 4, label, Type.plain(12), 0);
    marker(keyX + 14, keyY, corners, ink);
    return this;
  }

  public String svg(String title) {
    int rows = (lines + 1) / 2;
    return Svg.document(
        canvas, new Envelope(-LEFT, WIDTH + 20, -52 - rows * ROW, HEIGHT + 28), title);
  }

  private void marker(double x, double y, int corners, Ink ink) {
    if (corners > 0) {
      canvas.stamp(
          x,
          y,
          Shapes.polygon(
              IntStream.range(0, corners)
                  .mapToDouble(i -> 2 * Math.PI * i / corners)
                  .flatMap(angle -> DoubleStream.of(5 * Math.sin(angle), 5 * Math.cos(angle)))
                  .toArray()),
          Ink.fill(ink.stroke()).edged(Ink.WHITE, 0.8));
    }
  }

  private double x(double time) {
    return WIDTH * time / seconds;
  }

  private double y(double count) {
    return HEIGHT * count / people;
  }
}
