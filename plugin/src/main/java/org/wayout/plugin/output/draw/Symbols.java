package org.wayout.plugin.output.draw;

import static org.wayout.plugin.output.layer.Shapes.box;
import static org.wayout.plugin.output.layer.Shapes.disc;
import static org.wayout.plugin.output.layer.Shapes.line;
import static org.wayout.plugin.output.layer.Shapes.polygon;

import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.words.Words;

/** The signs on a plan, each centred on a point. No two differ by colour alone. */
public final class Symbols {
  /** Half the side of a sign, in dots. */
  static final double RADIUS = 9;

  /** The width of the sign for a doubt, in dots. */
  static final double DOUBT_WIDTH = 26;

  private Symbols() {}

  /** A warning triangle. */
  public static void junction(Canvas canvas, double x, double y) {
    canvas.stamp(
        x,
        y,
        polygon(-9.5, -7.5, 9.5, -7.5, 0, 9),
        Ink.fill(Layer.JUNCTIONS.rgb()).edged(Ink.WHITE, 1));
    letter(canvas, x, y - 1.6 * canvas.dot(), "!");
  }

  /** A diamond with a number. */
  public static void bottleneck(Canvas canvas, double x, double y, String number) {
    canvas.stamp(
        x,
        y,
        polygon(-10, 0, 0, -10, 10, 0, 0, 10),
        Ink.fill(Layer.BOTTLENECKS.rgb()).edged(Ink.WHITE, 1));
    letter(canvas, x, y, number);
  }

  /** A disc with a number or letter. */
  public static void pin(Canvas canvas, double x, double y, String number, int rgb) {
    canvas.stamp(x, y, disc(0, 0, 8.5), Ink.fill(rgb).edged(Ink.WHITE, 1));
    letter(canvas, x, y, number);
  }

  /** A hexagon with a number, after a question mark while the doubt is open. */
  public static void doubt(Canvas canvas, double x, double y, int number, boolean open) {
    Geometry hexagon = polygon(-13, 0, -8, -9, 8, -9, 13, 0, 8, 9, -8, 9);
    canvas.stamp(x, y, hexagon, Ink.fill(doubtRgb(open)).edged(Ink.WHITE, 1));
    letter(canvas, x, y, (open ? "?" : "") + number);
  }

  static int doubtRgb(boolean open) {
    return open ? Layer.DOUBTS.rgb() : Ink.MUTED;
  }

  /** A blue target. */
  public static void here(Canvas canvas, double x, double y) {
    canvas
        .stamp(x, y, disc(0, 0, 8), Ink.fill(Ink.WHITE).edged(Ink.BLUE, 2.2))
        .stamp(x, y, disc(0, 0, 4.2), Ink.fill(Ink.BLUE));
  }

  /** A red cross. */
  public static void closed(Canvas canvas, double x, double y) {
    Ink ink = Ink.line(Layer.TRAPPED_ROOMS.rgb(), 2.2);
    canvas.stamp(x, y, line(-5, -5, 5, 5), ink).stamp(x, y, line(-5, 5, 5, -5), ink);
  }

  /** An arrowhead for a line of this width in dots. */
  public static void arrow(
      Canvas canvas, double x, double y, double radians, double width, int rgb) {
    double half = 3 + 0.62 * width;
    canvas.stamp(
        x,
        y,
        AffineTransformation.rotationInstance(radians)
            .transform(polygon(-0.8 * half, half, 1.1 * half, 0, -0.8 * half, -half)),
        Ink.fill(rgb).edged(Ink.WHITE, 0.8));
  }

  /** A compass needle that points this far anticlockwise from up. */
  public static void north(Canvas canvas, double x, double y, double radians, String letter) {
    AffineTransformation turn = AffineTransformation.rotationInstance(radians);
    canvas
        .stamp(x, y, disc(0, 0, 14), Ink.line(Ink.TEXT, 0.6))
        .stamp(x, y, turn.transform(polygon(0, 14, 6, -10, 0, -5, -6, -10)), Ink.fill(Ink.TEXT))
        .text(
            x - 22 * Math.sin(radians) * canvas.dot(),
            y + (22 * Math.cos(radians) - 3.5) * canvas.dot(),
            letter,
            Type.bold(10, Ink.TEXT),
            0.5);
  }

  /** A bar of a round number of metres, at most this many dots long, from its left end. */
  public static void scaleBar(
      Canvas canvas, double x, double y, double metresPerDot, double longest) {
    double metres = roundStep(longest * metresPerDot / 2.5);
    double part = metres / metresPerDot / 5;
    for (int i = 0; i < 5; i++) {
      canvas.stamp(
          x,
          y,
          box(i * part, 0, part, 3.5),
          Ink.fill(i % 2 == 0 ? Ink.TEXT : Ink.WHITE).edged(Ink.TEXT, 0.5));
    }
    double baseline = y + 7 * canvas.dot();
    canvas
        .text(x, baseline, "0", Type.muted(9), 0.5)
        .text(
            x + 5 * part * canvas.dot(),
            baseline,
            Words.decimal(metres, 2) + " m",
            Type.muted(9),
            0.5);
  }

  /** The least of 1, 2, 5, 10, 20… that is at least this. */
  public static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(Math.max(least, 1e-3))));
    return DoubleStream.of(1, 2, 5)
        .map(digit -> digit * power)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(10 * power);
  }

  private static void letter(Canvas canvas, double x, double y, String text) {
    double size = text.length() > 2 ? 7 : 10;
    canvas.text(x, y - 0.36 * size * canvas.dot(), text, Type.bold(size, Ink.WHITE), 0.5);
  }
}
