package org.wayout.plugin.output.ifc;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.step.Entity;
import org.wayout.plugin.output.words.Words;

/** Numbers and spells new STEP entities. Those that are only values are written once. */
final class StepWriter {
  private static final String GUID_DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

  /** Text that is already STEP, such as a reference or an enumeration's value. */
  record Token(String text) {}

  private final StringBuilder lines = new StringBuilder();
  private final Map<String, Token> values = new HashMap<>();
  private final Map<String, Integer> keys = new HashMap<>();
  private final String lineEnd;
  private final String project;
  private long lastId;

  /** The project is a text that sets its GlobalIds apart from those of other projects. */
  StepWriter(long lastId, String lineEnd, String project) {
    this.project = project;
    this.lastId = lastId;
    this.lineEnd = lineEnd;
  }

  static Token symbol(String name) {
    return new Token("." + name + ".");
  }

  static @Nullable Token reference(@Nullable Entity entity) {
    return entity == null ? null : new Token("#" + entity.id());
  }

  static Token typed(String type, Object value) {
    return new Token(type + "(" + spell(value) + ")");
  }

  /** Adds an entity. An attribute is null, a string, number, boolean, token or list. */
  Token add(String type, @Nullable Object... attributes) {
    return append(type + spell(Arrays.asList(attributes)));
  }

  Token shared(String type, @Nullable Object... attributes) {
    return values.computeIfAbsent(type + spell(Arrays.asList(attributes)), this::append);
  }

  /** A GlobalId that follows from the project, the key, and how often the key was used before. */
  String globalId(String key) {
    UUID uuid =
        UUID.nameUUIDFromBytes(
            ("wayout/" + project + "/" + key + "/" + keys.merge(key, 1, Integer::sum))
                .getBytes(StandardCharsets.UTF_8));
    BigInteger bits = new BigInteger(uuid.toString().replace("-", ""), 16);
    StringBuilder id = new StringBuilder();
    for (int shift = 126; shift >= 0; shift -= 6) {
      id.append(GUID_DIGITS.charAt(bits.shiftRight(shift).intValue() & 63));
    }
    return id.toString();
  }

  byte[] bytes() {
    return lines.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private Token append(String entity) {
    lines.append('#').append(++lastId).append('=').append(entity).append(';').append(lineEnd);
    return new Token("#" + lastId);
  }

  private static String spell(@Nullable Object value) {
    if (value instanceof Token token) {
      return token.text;
    }
    if (value instanceof String text) {
      return quoted(text);
    }
    if (value instanceof Double number) {
      String digits = Words.decimal(number, 8);
      return digits.contains(".") ? digits : digits + ".";
    }
    if (value instanceof Boolean flag) {
      return flag ? ".T." : ".F.";
    }
    if (value instanceof List<?> list) {
      return list.stream().map(StepWriter::spell).collect(Collectors.joining(",", "(", ")"));
    }
    return value == null ? "$" : value.toString();
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("'");
    HexFormat hex = HexFormat.of().withUpperCase();
    text.codePoints()
        .forEach(
            c -> {
              if (c > 0xFFFF) {
                out.append("\\X4\\").append(hex.toHexDigits(c)).append("\\X0\\");
              } else if (c < ' ' || c > '~') {
                out.append("\\X2\\").append(hex.toHexDigits((char) c)).append("\\X0\\");
              } else {
                out.append(Character.toString(c).repeat(c == '\'' || c == '\\' ? 2 : 1));
              }
            });
    return out.append('\'').toString();
  }
}
