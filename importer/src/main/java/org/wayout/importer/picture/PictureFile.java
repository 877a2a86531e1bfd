package org.wayout.importer.picture;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;

/** A PNG or JPEG file. Its coordinates are pixels of the upright picture, from the lower left. */
public final class PictureFile {
  /** A picture that would unpack to more is read with rows and columns left out. */
  private static final double UNPACKED_BYTES = 200e6;

  private final Path file;
  private final byte[] bytes;
  private final PictureTags tags;
  private final int storedWidth;
  private final int storedHeight;

  private interface Reading<T> {
    T from(ImageReader reader) throws IOException;
  }

  private PictureFile(
      Path file, byte[] bytes, PictureTags tags, int storedWidth, int storedHeight) {
    this.file = file;
    this.bytes = bytes;
    this.tags = tags;
    this.storedWidth = storedWidth;
    this.storedHeight = storedHeight;
  }

  /**
   * Reads its size, and none of its pixels.
   *
   * @throws InputException if it is too large or distorted, or its start is damaged
   */
  public static PictureFile open(Path file) {
    byte[] bytes;
    try {
      Limits.checkDrawingSize(file, Files.size(file));
      bytes = PngChunks.withoutPackedTags(Files.readAllBytes(file));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
    List<Integer> size =
        read(file, bytes, reader -> List.of(reader.getWidth(0), reader.getHeight(0)));
    Limits.checkPixels(file.toString(), size.get(0), size.get(1));
    PictureTags tags = PictureTags.of(bytes);
    if (Math.abs(Math.log(tags.pixelAspect())) > 0.02) {
      throw new InputException(
          file
              + ": its pixels are not square, as in a fax, so one scale cannot fit both ways. Scan"
              + " or save it with the same resolution across and down.");
    }
    return new PictureFile(file, bytes, tags, size.get(0), size.get(1));
  }

  public Envelope extent() {
    return tags.swapsSides()
        ? new Envelope(0, storedHeight, 0, storedWidth)
        : new Envelope(0, storedWidth, 0, storedHeight);
  }

  /** As the file states it; 0 if it does not. */
  public double dotsPerInch() {
    return tags.dotsPerInch();
  }

  /**
   * Reads it to its end, and keeps nothing.
   *
   * @throws InputException if it is damaged
   */
  public void check() {
    read(
        file,
        bytes,
        reader -> decoded(reader, Math.max(1, Math.max(storedWidth, storedHeight) / 100)));
  }

  /**
   * The whole picture in RGB, in no more than so many pixels.
   *
   * @throws InputException if it is damaged
   */
  public BufferedImage upright(int pixels) {
    BufferedImage stored = read(file, bytes, reader -> decoded(reader, step(reader)));
    double zoom = Math.min(1, Scans.zoom(stored.getWidth(), stored.getHeight(), pixels));
    int width = Math.max(1, (int) (zoom * stored.getWidth()));
    int height = Math.max(1, (int) (zoom * stored.getHeight()));
    BufferedImage small = Shrinking.to(width, height, stored);
    if (tags.orientation() == 1) {
      return small;
    }
    BufferedImage turned =
        new BufferedImage(
            tags.swapsSides() ? height : width,
            tags.swapsSides() ? width : height,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = turned.createGraphics();
    pen.drawImage(small, tags.toUpright(width, height), null);
    pen.dispose();
    return turned;
  }

  private int step(ImageReader reader) throws IOException {
    double bytesPerPixel = reader.getImageTypes(0).next().getColorModel().getPixelSize() / 8.0;
    return (int) Math.ceil(Math.sqrt(bytesPerPixel * storedWidth * storedHeight / UNPACKED_BYTES));
  }

  /** The JPEG reader fills what is lost with grey and only warns, but half a plan is no plan. */
  private static BufferedImage decoded(ImageReader reader, int step) throws IOException {
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    ImageReadParam settings = reader.getDefaultReadParam();
    settings.setSourceSubsampling(step, step, 0, 0);
    BufferedImage image = reader.read(0, settings);
    for (String warning : warnings) {
      if (warning.matches("(?is).*(truncated|premature|bad huffman|instead of RST).*")) {
        throw new IOException(warning);
      }
    }
    return image;
  }

  private static <T> T read(Path file, byte[] bytes, Reading<T> reading) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      try {
        reader.setInput(in, true, true);
        return reading.from(reader);
      } finally {
        reader.dispose();
      }
    } catch (IOException | RuntimeException e) {
      // The decoders meet malformed data with every kind of exception.
      throw new InputException(
          file
              + ": the picture is damaged, cut off, or of a rare kind. Copy it again, or open it"
              + " and save it as PNG.",
          e);
    }
  }
}
