package org.wayout.importer.dxf;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the escapes and formatting out of DXF text. */
final class Texts {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\[Uu]\\+(\\p{XDigit}{4})|\\\\M\\+([1-5])(\\p{XDigit}{4})|%%(\\d{3}|.)");
  private static final Pattern FORMAT =
      Pattern.compile(
          "\\\\([\\\\{}])|\\\\[PNX]|\\^J|\\\\~|\\\\S([^;]*+);|\\\\[LlOoKk]|\\\\[ACcFfHQTWp][^;]*+;|[{}]");

  /** A digit before a stacked fraction, from which a space must part it. */
  private static final Pattern FRACTION =
      Pattern.compile("(\\d)(?=\\{?(?:\\\\[AH][\\d.x]{1,20};){0,2}\\\\S\\d{1,3}[/#])");

  private static final List<String> ASIAN_PAGES =
      List.of("ms932", "ms950", "ms949", "x-Johab", "ms936");

  private Texts() {}

  static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(match -> Matcher.quoteReplacement(character(match)))
        .strip();
  }

  /** An MTEXT's content, with a line feed between paragraphs. */
  static String plain(String formatted) {
    return unescaped(
        FORMAT
            .matcher(FRACTION.matcher(formatted).replaceAll("$1 "))
            .replaceAll(
                match -> {
                  if (match.group(1) != null || match.group(2) != null) {
                    return Matcher.quoteReplacement(
                        match.group(1) != null
                            ? match.group(1)
                            : match.group(2).replaceAll("\\^ ?", "").replace('#', '/'));
                  }
                  return match.group().equals("\\~")
                      ? " "
                      : match.group().matches("\\\\[PNX]|\\^J") ? "\n" : "";
                }));
  }

  private static String character(MatchResult match) {
    if (match.group(1) != null) {
      return Character.toString(HexFormat.fromHexDigits(match.group(1)));
    }
    if (match.group(2) != null) {
      String page = ASIAN_PAGES.get(Integer.parseInt(match.group(2)) - 1);
      return Charset.isSupported(page)
          ? new String(HexFormat.of().parseHex(match.group(3)), Charset.forName(page))
          : "?";
    }
    String code = match.group(4).toLowerCase(Locale.ROOT);
    return switch (code) {
      case "c" -> "Ø";
      case "d" -> "°";
      case "p" -> "±";
      case "%" -> "%";
      case "u", "o", "k" -> "";
      default -> code.length() == 3 ? Character.toString(Integer.parseInt(code)) : match.group();
    };
  }
}
