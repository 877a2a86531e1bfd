package org.wayout.importer.picture;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Set;

/** Drops a PNG's packed texts and profile, which the libraries unpack to any size. */
final class PngChunks {
  private static final int SIGNATURE = 8;

  /** A chunk's length, type and checksum. */
  private static final int FRAME = 12;

  private static final Set<String> PACKED = Set.of("zTXt", "iTXt", "iCCP");

  private PngChunks() {}

  /** Any other file is returned as it is. A PNG ends before the first chunk that is cut off. */
  static byte[] withoutPackedTags(byte[] file) {
    if (file.length < SIGNATURE || file[1] != 'P') {
      return file;
    }
    ByteArrayOutputStream kept = new ByteArrayOutputStream(file.length);
    kept.write(file, 0, SIGNATURE);
    int at = SIGNATURE;
    while (file.length - at >= FRAME) {
      int length = ByteBuffer.wrap(file).getInt(at);
      if (length < 0 || length > file.length - at - FRAME) {
        break;
      }
      if (!PACKED.contains(new String(file, at + 4, 4, StandardCharsets.ISO_8859_1))) {
        kept.write(file, at, length + FRAME);
      }
      at += length + FRAME;
    }
    return kept.toByteArray();
  }
}
