package org.wayout.importer.dxf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;
import org.wayout.importer.input.TextFiles;

/** Splits a DXF file into its groups of tags. */
final class Tags {
  private static final byte[] BINARY =
      "AutoCAD Binary DXF\r\n\u001a\0".getBytes(StandardCharsets.ISO_8859_1);
  private static final Pattern CODE_PAGE =
      Pattern.compile("(?i)\\$DWGCODEPAGE[\\s\\x00-\\x03]+3?\\s*(ANSI_|DOS)(\\d+)");
  private static final int COMMENT = 999;

  private final Path file;
  private final List<Group> groups = new ArrayList<>();

  private Tags(Path file) {
    this.file = file;
  }

  static List<Group> read(Path file) {
    byte[] bytes;
    try {
      Limits.checkDrawingSize(file, Files.size(file));
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
    Tags tags = new Tags(file);
    if (bytes.length > BINARY.length
        && Arrays.equals(bytes, 0, BINARY.length, BINARY, 0, BINARY.length)) {
      tags.readBinary(bytes);
    } else {
      tags.readText(TextFiles.decode(bytes, codePage(bytes)));
    }
    return tags.groups;
  }

  /** What text that is not Unicode is written in. */
  private static Charset codePage(byte[] bytes) {
    Matcher stated =
        CODE_PAGE.matcher(
            new String(bytes, 0, Math.min(bytes.length, 4000), StandardCharsets.ISO_8859_1));
    String page = stated.find() ? stated.group(2) : "1252";
    return Stream.of("windows-" + page, "ms" + page, "cp" + page)
        .filter(Charset::isSupported)
        .findFirst()
        .map(Charset::forName)
        .orElse(StandardCharsets.ISO_8859_1);
  }

  private void readText(String text) {
    Iterator<String> lines = text.lines().iterator();
    for (int line = 1; lines.hasNext(); line++) {
      String code = lines.next().strip();
      if (code.isEmpty()) {
        continue;
      }
      if (code.length() > 4 || !code.chars().allMatch(c -> c >= '0' && c <= '9')) {
        throw new InputException(
            file
                + (groups.isEmpty()
                    ? ": this is not a DXF file, as line "
                    : ": the file is damaged, as line ")
                + line
                + " holds no group code. Export the drawing as DXF again.");
      }
      if (lines.hasNext() && add(Integer.parseInt(code), lines.next(), ++line)) {
        return;
      }
    }
  }

  private void readBinary(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(BINARY.length);
    Charset page = codePage(bytes);
    try {
      boolean wide = in.remaining() > 1 && bytes[BINARY.length + 1] == 0;
      for (int tag = 1; in.hasRemaining(); tag++) {
        int code = wide ? in.getShort() : in.get() & 0xFF;
        code = !wide && code == 0xFF ? in.getShort() : code;
        if (add(code, binaryValue(code, in, page), 2 * tag)) {
          return;
        }
      }
    } catch (BufferUnderflowException e) {
      throw new InputException(
          file + ": the file is cut off. Export or copy the drawing again.", e);
    }
  }

  private static String binaryValue(int code, ByteBuffer in, Charset page) {
    if (among(code, 10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059)) {
      return Double.toString(in.getDouble());
    } else if (among(code, 60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070)) {
      return Short.toString(in.getShort());
    } else if (among(code, 90, 99, 420, 429, 440, 459, 1071, 1071)) {
      return Integer.toString(in.getInt());
    } else if (among(code, 160, 169)) {
      return Long.toString(in.getLong());
    } else if (among(code, 290, 299)) {
      return Byte.toString(in.get());
    } else if (among(code, 310, 319, 1004, 1004)) {
      in.get(new byte[in.get() & 0xFF]);
      return "";
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (byte c = in.get(); c != 0; c = in.get()) {
      text.write(c);
    }
    String unicode = text.toString(StandardCharsets.UTF_8);
    return unicode.indexOf('\uFFFD') < 0 ? unicode : text.toString(page);
  }

  /** Ranges are given by their first and last code. */
  private static boolean among(int code, int... ranges) {
    for (int i = 0; i < ranges.length; i += 2) {
      if (code >= ranges[i] && code <= ranges[i + 1]) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the file ends here. */
  private boolean add(int code, String value, int line) {
    if (code == 0) {
      groups.add(new Group(file, value, line));
      return groups.get(groups.size() - 1).type().equals("EOF");
    }
    Group last = groups.isEmpty() ? null : groups.get(groups.size() - 1);
    // Of extended data, only that by which a dimension overrules its style is of use.
    if (last != null && (code < COMMENT || (code > COMMENT && last.type().equals("DIMENSION")))) {
      last.tags().add(new Group.Tag(code, value));
    }
    return false;
  }
}
