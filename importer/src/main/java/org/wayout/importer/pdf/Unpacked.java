package org.wayout.importer.pdf;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.Adler32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/** A stream's content, which fails if it is damaged. PDFBox would give what it can in silence. */
final class Unpacked extends InflaterInputStream {
  private static final int HEADER = 2;

  /** Some programs end with this mark of a flush, and no last block. */
  private static final String FLUSH = "\0\0\u00ff\u00ff";

  private static final int TAIL = 6;

  private final COSStream stream;
  private final Adler32 sum = new Adler32();

  private Unpacked(COSStream stream) throws IOException {
    super(stream.createRawInputStream(), new Inflater(true), 1 << 14);
    this.stream = stream;
    in.readNBytes(HEADER);
  }

  /** Only content that is packed with Flate alone, as nearly all is, has a sum to check. */
  static InputStream of(COSStream stream) throws IOException {
    boolean predicted =
        single(stream.getDictionaryObject(COSName.DECODE_PARMS)) instanceof COSDictionary settings
            && settings.getInt(COSName.PREDICTOR, 1) > 1;
    return COSName.FLATE_DECODE.equals(single(stream.getFilters())) && !predicted
        ? new Unpacked(stream)
        : stream.createInputStream();
  }

  /** What the first filter gives, which must be Flate. */
  static InputStream inflated(COSStream stream) throws IOException {
    return new Unpacked(stream);
  }

  @Override
  public int read(byte[] into, int offset, int most) throws IOException {
    int length;
    try {
      length = super.read(into, offset, most);
    } catch (EOFException unfinished) {
      byte[] tail = raw(Math.max(0, stream.getLength() - TAIL), TAIL);
      if (stream.getLength() > HEADER
          && !new String(tail, StandardCharsets.ISO_8859_1).contains(FLUSH)) {
        throw unfinished;
      }
      return -1;
    }
    if (length >= 0) {
      sum.update(into, offset, length);
    } else {
      checkSum();
    }
    return length;
  }

  @Override
  public void close() throws IOException {
    super.close();
    inf.end();
  }

  private static @Nullable COSBase single(@Nullable COSBase value) {
    return value instanceof COSArray all && all.size() == 1 ? all.getObject(0) : value;
  }

  /** Some programs write no sum, or zero. */
  private void checkSum() throws IOException {
    byte[] trailer = raw(HEADER + inf.getBytesRead(), Integer.BYTES);
    int stated = trailer.length < Integer.BYTES ? 0 : ByteBuffer.wrap(trailer).getInt();
    if (stated != 0 && stated != (int) sum.getValue()) {
      throw new IOException("The content does not match its checksum");
    }
  }

  private byte[] raw(long from, int count) throws IOException {
    try (InputStream packed = stream.createRawInputStream()) {
      packed.skipNBytes(from);
      return packed.readNBytes(count);
    }
  }
}
