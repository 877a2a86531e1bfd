package org.wayout.importer.step;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes STEP strings: the standard's escapes, and the raw UTF-8 or Latin-1 that programs write.
 */
final class StepStrings {
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:\\\\|X\\\\(?<byte>\\p{XDigit}{2})|X(?<width>[24])\\\\(?<hex>\\p{XDigit}*+)\\\\X0\\\\|S\\\\(?<upper>["
              + " -~])|P(?<page>[A-I])\\\\)");

  private StepStrings() {}

  /** The text between a string's quotes. */
  static String decode(byte[] bytes, int from, int to) {
    boolean plain = true;
    for (int at = from; at < to && plain; at++) {
      plain = bytes[at] >= ' ' && bytes[at] != '\\' && bytes[at] != '\'';
    }
    if (plain) {
      return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }
    String raw = unwrapped(bytes, from, to).replace("''", "'");
    return Normalizer.normalize(unescape(raw), Normalizer.Form.NFC);
  }

  private static String unwrapped(byte[] bytes, int from, int to) {
    ByteBuffer kept = ByteBuffer.allocate(to - from);
    for (int at = from; at < to; at++) {
      if (!Syntax.isLineBreak(bytes[at])) {
        kept.put(bytes[at]);
      }
    }
    String text = new String(kept.array(), 0, kept.position(), StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0
        ? text
        : new String(kept.array(), 0, kept.position(), Charset.forName("windows-1252"));
  }

  private static String unescape(String raw) {
    StringBuilder text = new StringBuilder();
    Charset page = StandardCharsets.ISO_8859_1;
    Matcher escape = ESCAPE.matcher(raw);
    int done = 0;
    for (; escape.find(); done = escape.end()) {
      text.append(raw, done, escape.start());
      if (escape.group("byte") != null) {
        text.append((char) HexFormat.fromHexDigits(escape.group("byte")));
      } else if (escape.group("hex") != null) {
        String hex = escape.group("hex");
        Charset form = Charset.forName(escape.group("width").equals("2") ? "UTF-16BE" : "UTF-32BE");
        text.append(new String(HexFormat.of().parseHex(hex, 0, hex.length() & ~1), form));
      } else if (escape.group("upper") != null) {
        text.append(new String(new byte[] {(byte) (escape.group("upper").charAt(0) + 128)}, page));
      } else if (escape.group("page") != null) {
        page = Charset.forName("ISO-8859-" + (escape.group("page").charAt(0) - 'A' + 1));
      } else {
        text.append('\\');
      }
    }
    return text.append(raw, done, raw.length()).toString();
  }
}
