package org.wayout.importer.input;

import java.nio.file.Path;

/** The largest input that is read. Each limit lies well above what real projects bring. */
public final class Limits {
  /** The size of a model file, and of what a zip archive unpacks to. */
  public static final int FILE_BYTES = 2_000_000_000;

  /** Entities in one IFC file. */
  public static final int ENTITIES = 50_000_000;

  /** Levels of brackets, of blocks within blocks, and of shapes within shapes. */
  public static final int NESTING = 64;

  /** The size of a DXF, GeoJSON or PDF file, and of what the pages of a PDF unpack to. */
  public static final int DRAWING_BYTES = 300_000_000;

  /** Entities in a drawing, with each block counted as often as it is placed. */
  public static final int DRAWN_ENTITIES = 5_000_000;

  /** Pages that are read from one PDF. */
  public static final int PDF_PAGES = 100;

  /** Lines, curves and letters on those pages, with each form counted as often as it is placed. */
  public static final int PDF_STROKES = 2_000_000;

  /** Pixels in a picture. An A0 sheet at 400 dpi has 250 million. */
  public static final int PIXELS = 300_000_000;

  /** The length of a space in metres. The longest airport piers stay under it. */
  public static final int SPACE_METRES = 2000;

  private Limits() {}

  /** Refuses a file of more than {@link #DRAWING_BYTES}. */
  public static void checkDrawingSize(Path file, long bytes) {
    if (bytes > DRAWING_BYTES) {
      throw new InputException(
          file
              + ": it holds more than "
              + DRAWING_BYTES / 1_000_000
              + " MB, which is the limit for a plan. Export the walls, doors, windows, stairs and"
              + " room names alone.");
    }
  }

  /**
   * Refuses a picture of more than {@link #PIXELS}.
   *
   * @param place the file, with the page if it has any
   */
  public static void checkPixels(String place, int width, int height) {
    if ((long) width * height > PIXELS) {
      throw new InputException(
          place
              + ": the picture has "
              + width
              + " by "
              + height
              + " pixels, and the limit is "
              + PIXELS / 1_000_000
              + " million. Scan or save it at a lower resolution: 200 dpi is enough.");
    }
  }

  /** Refuses a file of more than {@link #FILE_BYTES}. */
  public static void checkSize(Path file, long bytes) {
    if (bytes > FILE_BYTES) {
      throw new InputException(
          file
              + ": it holds more than "
              + FILE_BYTES / 1_000_000
              + " MB, which is the limit."
              + " Export the architecture alone, without furniture and services.");
    }
  }
}
