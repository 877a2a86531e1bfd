package org.wayout.plugin.output.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds text as UTF-8, for files of many megabytes that are mostly numbers. It grows by blocks, so
 * nothing is copied, and it makes no string for a number.
 */
public final class ByteText {
  private static final int LARGEST_BLOCK = 1 << 18;

  /** A sign, the digits of a long, a zero and a point. */
  private static final int LONGEST_NUMBER = 22;

  private record Block(byte[] bytes, int size) {}

  private final List<Block> full = new ArrayList<>();
  private byte[] bytes = new byte[LONGEST_NUMBER];
  private int size;

  /** Adds a character, which must be ASCII. */
  public ByteText add(char ascii) {
    if (size == bytes.length) {
      grow(1);
    }
    bytes[size++] = (byte) ascii;
    return this;
  }

  public ByteText add(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    return add(encoded, encoded.length);
  }

  public ByteText add(ByteText other) {
    for (int i = 0; i < other.full.size(); i++) {
      add(other.full.get(i).bytes, other.full.get(i).size);
    }
    return add(other.bytes, other.size);
  }

  private ByteText add(byte[] more, int count) {
    if (count > bytes.length - size) {
      grow(count);
    }
    System.arraycopy(more, 0, bytes, size, count);
    size += count;
    return this;
  }

  public ByteText whole(long number) {
    return decimal(number, 0);
  }

  /** Adds units / 10^decimals, with no exponent and no trailing zeros. At most 18 decimals. */
  public ByteText decimal(long units, int decimals) {
    if (LONGEST_NUMBER > bytes.length - size) {
      grow(LONGEST_NUMBER);
    }
    byte[] to = bytes;
    int end = size + LONGEST_NUMBER;
    int at = end;
    // Counted below zero, where every long has its opposite.
    long rest = units < 0 ? units : -units;
    for (int place = -decimals; place <= 0 || rest != 0; place++) {
      if (place == 0 && at < end) {
        to[--at] = '.';
      }
      long tenth = rest > Integer.MIN_VALUE ? -(-rest * 0xCCCCCCCDL >>> 35) : rest / 10;
      int digit = (int) (10 * tenth - rest);
      if (digit != 0 || place >= 0 || at < end) {
        to[--at] = (byte) ('0' + digit);
      }
      rest = tenth;
    }
    if (units < 0) {
      to[--at] = '-';
    }
    System.arraycopy(to, at, to, size, end - at);
    size += end - at;
    return this;
  }

  public ByteText clear() {
    if (!full.isEmpty()) {
      full.clear();
    }
    size = 0;
    return this;
  }

  public void writeTo(OutputStream out) throws IOException {
    for (Block block : full) {
      out.write(block.bytes, 0, block.size);
    }
    out.write(bytes, 0, size);
  }

  @Override
  public String toString() {
    if (full.isEmpty()) {
      return new String(bytes, 0, size, UTF_8);
    }
    ByteArrayOutputStream all =
        new ByteArrayOutputStream(size + full.stream().mapToInt(Block::size).sum());
    full.forEach(block -> all.write(block.bytes, 0, block.size));
    all.write(bytes, 0, size);
    return all.toString(UTF_8);
  }

  private void grow(int room) {
    full.add(new Block(bytes, size));
    bytes = new byte[Math.max(room, Math.min(LARGEST_BLOCK, 2 * bytes.length))];
    size = 0;
  }
}
