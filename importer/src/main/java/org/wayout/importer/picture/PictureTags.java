package org.wayout.importer.picture;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.jfif.JfifDirectory;
import com.drew.metadata.png.PngDirectory;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * What a picture's file says of how to show it.
 *
 * @param orientation as EXIF numbers it, from 1 for upright to 8
 * @param pixelAspect a pixel's height over its width
 * @param dotsPerInch 0 if it is not stated
 */
record PictureTags(int orientation, double pixelAspect, double dotsPerInch) {
  /** Tags that cannot be read count as none, as they do in a viewer. */
  static PictureTags of(byte[] file) {
    Metadata tags;
    try {
      tags = ImageMetadataReader.readMetadata(new ByteArrayInputStream(file));
    } catch (ImageProcessingException | IOException | RuntimeException e) {
      return new PictureTags(1, 1, 0);
    }
    double turned =
        number(tags, ExifIFD0Directory.class, ExifDirectoryBase.TAG_ORIENTATION).orElse(1);
    return new PictureTags(
        turned > 8 ? 1 : (int) turned,
        ratio(tags, JfifDirectory.class, JfifDirectory.TAG_RESX, JfifDirectory.TAG_RESY)
            * ratio(
                tags,
                PngDirectory.class,
                PngDirectory.TAG_PIXELS_PER_UNIT_X,
                PngDirectory.TAG_PIXELS_PER_UNIT_Y),
        dotsPerInch(tags));
  }

  boolean swapsSides() {
    return orientation > 4;
  }

  /** From the stored pixels to the upright ones, both counted from the top left. */
  AffineTransform toUpright(int width, int height) {
    return switch (orientation) {
      case 2 -> new AffineTransform(-1, 0, 0, 1, width, 0);
      case 3 -> new AffineTransform(-1, 0, 0, -1, width, height);
      case 4 -> new AffineTransform(1, 0, 0, -1, 0, height);
      case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
      case 6 -> new AffineTransform(0, 1, -1, 0, height, 0);
      case 7 -> new AffineTransform(0, -1, -1, 0, height, width);
      case 8 -> new AffineTransform(0, -1, 1, 0, 0, width);
      default -> new AffineTransform();
    };
  }

  private static double dotsPerInch(Metadata tags) {
    if (number(tags, PngDirectory.class, PngDirectory.TAG_UNIT_SPECIFIER).isPresent()) {
      return 0.0254
          * number(tags, PngDirectory.class, PngDirectory.TAG_PIXELS_PER_UNIT_X).orElse(0);
    }
    // JFIF counts by the inch in unit 1, and by the centimetre in unit 2.
    double unit = number(tags, JfifDirectory.class, JfifDirectory.TAG_UNITS).orElse(0);
    return (unit == 2 ? 2.54 : unit)
        * number(tags, JfifDirectory.class, JfifDirectory.TAG_RESX).orElse(0);
  }

  private static double ratio(Metadata tags, Class<? extends Directory> kind, int x, int y) {
    OptionalDouble across = number(tags, kind, x);
    OptionalDouble down = number(tags, kind, y);
    return across.isPresent() && down.isPresent() ? across.getAsDouble() / down.getAsDouble() : 1;
  }

  private static OptionalDouble number(Metadata tags, Class<? extends Directory> kind, int tag) {
    return tags.getDirectoriesOfType(kind).stream()
        .map(directory -> directory.getInteger(tag))
        .filter(Objects::nonNull)
        .mapToDouble(Integer::doubleValue)
        .filter(value -> value > 0)
        .findFirst();
  }
}
