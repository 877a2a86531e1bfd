package org.wayout.importer.backdrop;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.options.Role;
import org.wayout.importer.page.Text;

/**
 * All that is drawn on one page of a file, in the source's own coordinates. Those of a PNG or JPEG
 * are pixels of the upright picture, from its lower left corner with y up.
 *
 * @param page of a PDF, from 1; 0 for any other file
 * @param extent the paper or the picture; in a DXF file, what is drawn
 * @param layers in the order of their names
 * @param picture covers exactly the extent; null if the page is all lines
 */
public record Backdrop(
    Path file,
    int page,
    Envelope extent,
    List<Layer> layers,
    List<Text> texts,
    @Nullable Picture picture) {
  public Backdrop {
    layers = List.copyOf(layers);
    texts = List.copyOf(texts);
  }

  /**
   * The lines of one layer, with each fill as its outline.
   *
   * @param name without the prefix of a bound drawing; empty for lines on no layer
   * @param named the role that the options or its own name give
   */
  public record Layer(String name, Role named, List<Geometry> lines) {
    public Layer {
      lines = List.copyOf(lines);
    }
  }

  /** A PNG or JPEG that a browser shows upright. Its bytes are shared, and must not be changed. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Picture(byte[] bytes, String mediaType) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Picture picture && Arrays.equals(bytes, picture.bytes);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
      return mediaType + ", " + bytes.length + " bytes";
    }
  }
}
