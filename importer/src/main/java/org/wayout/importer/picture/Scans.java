package org.wayout.importer.picture;

import java.nio.file.Path;

/** What holds for every scan, whether it is a picture or a page of a PDF. */
public final class Scans {
  /** In pixels. Browsers and the JPEG format fail not far above it. */
  private static final int LONGEST_SIDE = 16_000;

  private Scans() {}

  /** For one that is given as a model. */
  public static String remedy(Path file) {
    String name = file.toString();
    return "Run `wayout open "
        + (name.contains(" ") ? '"' + name + '"' : name)
        + "` and trace it, or ask for the drawing as DXF or as a PDF plotted from the CAD program.";
  }

  /** The largest factor by which a sheet can be shown in so many pixels. */
  public static double zoom(double width, double height, int pixels) {
    return Math.min(Math.sqrt(pixels / (width * height)), LONGEST_SIDE / Math.max(width, height));
  }
}
