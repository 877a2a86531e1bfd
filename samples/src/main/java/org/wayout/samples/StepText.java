package org.wayout.samples;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The entity lines of a STEP file. Strings are quoted, doubles are reals, and null is unset. */
final class StepText {
  /** Written as it is: a reference, an enumeration or a typed value. */
  record Token(String text) {}

  private static final String DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

  private final StringBuilder lines = new StringBuilder();
  private final Map<String, Token> shared = new HashMap<>();
  private int count;

  static String globalId(String key) {
    String hex = UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)).toString();
    BigInteger bits = new BigInteger(hex.replace("-", ""), 16);
    StringBuilder id = new StringBuilder();
    for (int shift = 126; shift >= 0; shift -= 6) {
      id.append(DIGITS.charAt(bits.shiftRight(shift).intValue() & 63));
    }
    return id.toString();
  }

  static Token symbol(String name) {
    return new Token("." + name + ".");
  }

  static Token typed(String type, Object value) {
    return new Token(type + "(" + format(value) + ")");
  }

  Token add(String type, @Nullable Object... attributes) {
    return append(type + format(Arrays.asList(attributes)));
  }

  /** An entity with no identity of its own, written once however often it is asked for. */
  Token share(String type, @Nullable Object... attributes) {
    return shared.computeIfAbsent(type + format(Arrays.asList(attributes)), this::append);
  }

  String lines() {
    return lines.toString();
  }

  private Token append(String entity) {
    Token reference = new Token("#" + ++count);
    lines.append(reference.text).append('=').append(entity).append(";\n");
    return reference;
  }

  static String format(@Nullable Object value) {
    if (value == null) {
      return "$";
    } else if (value instanceof Token token) {
      return token.text;
    } else if (value instanceof String text) {
      return quote(text);
    } else if (value instanceof Boolean flag) {
      return flag ? ".T." : ".F.";
    } else if (value instanceof Double real) {
      BigDecimal rounded = new BigDecimal(real).setScale(10, RoundingMode.HALF_EVEN);
      return rounded.toPlainString().replaceFirst("0+$", "");
    } else if (value instanceof List<?> list) {
      return list.stream().map(StepText::format).collect(Collectors.joining(",", "(", ")"));
    }
    return value.toString();
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int c : text.codePoints().toArray()) {
      if (c > 0xFFFF) {
        quoted.append("\\X4\\%08X\\X0\\".formatted(c));
      } else if (c < ' ' || c > '~') {
        quoted.append("\\X2\\%04X\\X0\\".formatted(c));
      } else {
        quoted.append(Character.toString(c).repeat(c == '\'' || c == '\\' ? 2 : 1));
      }
    }
    return quoted.append('\'').toString();
  }
}
