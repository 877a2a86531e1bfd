package org.wayout.importer.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** Makes a picture smaller by averaging, so that no thin line drops out. */
final class Shrinking {
  private Shrinking() {}

  /** In RGB, with white paper behind what is transparent. No side may grow. */
  static BufferedImage to(int width, int height, BufferedImage source) {
    BufferedImage small = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    BufferedImage row = new BufferedImage(source.getWidth(), 1, BufferedImage.TYPE_INT_RGB);
    int[] from = pixels(row);
    int[] to = pixels(small);
    int[] column = new int[from.length];
    Arrays.setAll(column, x -> (int) ((long) x * width / from.length));
    Graphics2D pen = row.createGraphics();
    // For each pixel of a row: red, green, blue, and how many were added.
    long[] sums = new long[4 * width];
    int next = 0;
    for (int y = 0; y < height; y++) {
      Arrays.fill(sums, 0);
      for (; (long) next * height / source.getHeight() == y; next++) {
        pen.drawImage(source.getSubimage(0, next, from.length, 1), 0, 0, Color.WHITE, null);
        for (int x = 0; x < from.length; x++) {
          int at = 4 * column[x];
          sums[at] += (from[x] >> 16) & 0xFF;
          sums[at + 1] += (from[x] >> 8) & 0xFF;
          sums[at + 2] += from[x] & 0xFF;
          sums[at + 3]++;
        }
      }
      for (int x = 0; x < width; x++) {
        long count = sums[4 * x + 3];
        to[y * width + x] =
            (int)
                ((sums[4 * x] / count) << 16
                    | (sums[4 * x + 1] / count) << 8
                    | (sums[4 * x + 2] / count));
      }
    }
    pen.dispose();
    return small;
  }

  private static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
