package org.wayout.plugin.output.draw;

/**
 * How a shape is painted.
 *
 * @param fill an RGB colour, or {@link #NONE}
 * @param stroke the same
 * @param width of the stroke, in dots
 */
public record Ink(int fill, int stroke, double width, boolean dashed) {
  public static final int NONE = -1;
  public static final int WHITE = 0xFFFFFF;
  public static final int TEXT = 0x20262B;
  public static final int MUTED = 0x59636C;
  public static final int RULE = 0xD9DDE0;
  public static final int BLUE = 0x1D5FBF;

  public static Ink fill(int rgb) {
    return new Ink(rgb, NONE, 0, false);
  }

  public static Ink line(int rgb, double width) {
    return new Ink(NONE, rgb, width, false);
  }

  public Ink edged(int rgb, double dots) {
    return new Ink(fill, rgb, dots, dashed);
  }

  public Ink dash() {
    return new Ink(fill, stroke, width, true);
  }

  /** The length of a dash, and of the gap after it, in dots. */
  public double dashLength() {
    return 2 + 1.6 * width;
  }
}
