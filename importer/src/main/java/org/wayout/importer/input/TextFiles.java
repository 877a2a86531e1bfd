package org.wayout.importer.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;

/** Decodes text as editors and spreadsheets save it. */
public final class TextFiles {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private TextFiles() {}

  /** The file's text, by {@link #decode}. */
  public static String read(Path file) {
    return decode(bytes(file));
  }

  /** The file's bytes, for a reader that chooses the code page itself. */
  public static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /**
   * Decodes UTF-32, UTF-16 or UTF-8, with or without a byte-order mark, and anything else as
   * Windows-1252. Lines end in a line feed, and accents are composed.
   */
  public static String decode(byte[] bytes) {
    return decode(bytes, WESTERN);
  }

  /** The same, with another code page for text that is not Unicode. */
  public static String decode(byte[] bytes, Charset codePage) {
    String text;
    try {
      text = unicodeForm(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUnicode) {
      text = codePage.equals(WESTERN) ? mixed(bytes) : new String(bytes, codePage);
    }
    text = text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Whether {@link #decode} needs no guess at a code page. */
  public static boolean isUnicode(byte[] bytes) {
    try {
      unicodeForm(bytes).newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException notUnicode) {
      return false;
    }
  }

  /** A stray byte in UTF-8 spoils only itself. Text in which such bytes prevail is no UTF-8. */
  private static String mixed(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int strays = 0;
    for (; decoder.decode(in, out, true).isError(); strays++) {
      out.put(new String(new byte[] {in.get()}, WESTERN));
    }
    int trailingBytes = bytes.length - out.position();
    return trailingBytes >= strays ? out.flip().toString() : new String(bytes, WESTERN);
  }

  private static Charset unicodeForm(byte[] bytes) {
    int head = bytes.length < 4 ? 0x20202020 : ByteBuffer.wrap(bytes).getInt();
    if (head == 0xFFFE0000 || head == 0x0000FEFF) {
      return Charset.forName("UTF-32");
    }
    if (head >>> 16 == 0xFFFE || (head & 0x00FF00FF) == 0) {
      return StandardCharsets.UTF_16LE;
    }
    if (head >>> 16 == 0xFEFF || (head & 0xFF00FF00) == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  /** A file's name without its folder and ending. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
