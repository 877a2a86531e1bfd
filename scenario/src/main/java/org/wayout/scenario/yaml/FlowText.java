package org.wayout.scenario.yaml;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes values as YAML on one line. */
final class FlowText {
  /** What every YAML reader takes as it is meant. A name such as 1.10 is not among it. */
  private static final Pattern PLAIN =
      Pattern.compile(
          "-?(0|[1-9]\\d*)(\\.\\d*[1-9])?|(\\d+(\\.\\d+)? )?\\p{L}([\\p{L}\\p{N}"
              + " ./_-]*[\\p{L}\\p{N}])?");

  private static final Pattern KEYWORD = Pattern.compile("(?i)null|yes|no|on|off|y|n");
  private static final Pattern ESCAPED =
      Pattern.compile("[\"\\\\\\p{Cc}\\p{Zl}\\p{Zp}\\u00A0\\uFEFF\\uFFFE\\uFFFF]");

  private FlowText() {}

  /**
   * A value as a tree of texts, lists and maps in their order.
   *
   * @throws IllegalArgumentException unless it is made of texts, finite numbers, booleans, lists
   *     and maps
   */
  static Object tree(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<String, Object> pairs = new LinkedHashMap<>();
      map.forEach((key, item) -> pairs.put(tree(key).toString(), tree(item)));
      return pairs;
    } else if (value instanceof List<?> list) {
      return list.stream().map(FlowText::tree).toList();
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    } else if (value instanceof CharSequence || value instanceof Boolean) {
      return Normalizer.normalize(value.toString(), Normalizer.Form.NFC).strip();
    }
    throw new IllegalArgumentException(value + " is no text, finite number, boolean, list or map.");
  }

  /** The text of a tree. Null stands for a key with no value. */
  static String of(@Nullable Object tree) {
    if (tree instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(pair -> of(pair.getKey()) + ": " + of(pair.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (tree instanceof List<?> list) {
      return list.stream().map(FlowText::of).collect(Collectors.joining(", ", "[", "]"));
    } else if (!(tree instanceof String text)) {
      return "null";
    } else if (PLAIN.matcher(text).matches() && !KEYWORD.matcher(text).matches()) {
      return text;
    } else {
      return '"'
          + ESCAPED
              .matcher(text)
              .replaceAll(letter -> Matcher.quoteReplacement(escape(letter.group().charAt(0))))
          + '"';
    }
  }

  private static String escape(char letter) {
    return letter == '"' || letter == '\\'
        ? "\\" + letter
        : "\\u" + HexFormat.of().toHexDigits(letter);
  }
}
