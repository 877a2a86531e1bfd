package org.wayout.importer.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.wayout.importer.input.Limits;

/** Checks an image before PDFBox unpacks it, which would draw a part, or fill the memory. */
final class PackedImages {
  /** Four colours of 16 bits. */
  private static final int MOST_BYTES_A_PIXEL = 8;

  private static final int SLACK_BYTES = 1 << 16;
  private static final String JPEG_END = "\u00ff\u00d9";

  private PackedImages() {}

  /**
   * With its masks.
   *
   * @param place the file and the page
   * @throws IOException if it is damaged
   */
  static void check(COSStream image, String place) throws IOException {
    checkOne(image, place);
    for (COSName key : List.of(COSName.SMASK, COSName.MASK)) {
      if (image.getDictionaryObject(key) instanceof COSStream mask) {
        checkOne(mask, place);
      }
    }
  }

  private static void checkOne(COSStream image, String place) throws IOException {
    int width = image.getInt(COSName.WIDTH);
    int height = image.getInt(COSName.HEIGHT);
    Limits.checkPixels(place, width, height);
    List<COSName> filters = new PDStream(image).getFilters();
    if (filters.indexOf(COSName.FLATE_DECODE) == 0) {
      long left = (width + 1L) * height * MOST_BYTES_A_PIXEL + SLACK_BYTES;
      byte[] buffer = new byte[SLACK_BYTES];
      try (InputStream in = Unpacked.inflated(image)) {
        for (int read = 0; read >= 0; read = in.read(buffer)) {
          left -= read;
          if (left < 0) {
            throw new IOException("An image unpacks to more than its pixels");
          }
        }
      }
    } else if (filters.indexOf(COSName.DCT_DECODE) == 0) {
      try (InputStream in = image.createRawInputStream()) {
        in.skipNBytes(Math.max(0, image.getLength() - SLACK_BYTES));
        if (!new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).contains(JPEG_END)) {
          throw new IOException("An image is cut off");
        }
      }
    }
  }
}
