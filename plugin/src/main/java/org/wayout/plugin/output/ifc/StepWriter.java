package org.wayout.plugin.output.ifc;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.step.Entity;
import org.wayout.plugin.output.words.ByteText;

/** Numbers and spells new STEP entities. Those that are only values are written once. */
final class StepWriter {
  private static final String GUID_DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final int DECIMALS = 8;
  private static final long UNITS = 100_000_000;

  /** A value that is not a plain string or number. */
  sealed interface Token {}

  private record Reference(long id) implements Token {}

  private record Symbol(String name) implements Token {}

  private record Typed(String type, Object value) implements Token {}

  private final ByteText lines = new ByteText();
  private final ByteText draft = new ByteText();
  private final Map<String, Token> values = new HashMap<>();
  private final Map<String, Integer> keys = new HashMap<>();
  private final String lineEnd;
  private final String project;
  private long lastId;

  /** The project is a text that sets its GlobalIds apart from those of other projects. */
  StepWriter(long lastId, String lineEnd, String project) {
    this.project = project;
    this.lastId = lastId;
    this.lineEnd = ";" + lineEnd;
  }

  static Token symbol(String name) {
    return new Symbol(name);
  }

  static @Nullable Token reference(@Nullable Entity entity) {
    return entity == null ? null : new Reference(entity.id());
  }

  static Token typed(String type, Object value) {
    return new Typed(type, value);
  }

  /**
   * Adds an entity. An attribute is null, a string, number, boolean, token, list or array of
   * doubles.
   */
  Token add(String type, @Nullable Object... attributes) {
    spellAll(attributes, begin().add(type));
    return end();
  }

  Token shared(String type, @Nullable Object... attributes) {
    spellAll(attributes, draft.clear().add(type));
    String entity = draft.toString();
    Token token = values.get(entity);
    if (token == null) {
      begin().add(draft);
      token = end();
      values.put(entity, token);
    }
    return token;
  }

  /** A GlobalId that follows from the project, the key, and how often the key was used before. */
  String globalId(String key) {
    UUID uuid =
        UUID.nameUUIDFromBytes(
            ("wayout/" + project + "/" + key + "/" + keys.merge(key, 1, Integer::sum))
                .getBytes(StandardCharsets.UTF_8));
    long high = uuid.getMostSignificantBits();
    long low = uuid.getLeastSignificantBits();
    char[] id = new char[22];
    for (int at = id.length - 1; at >= 0; at--) {
      id[at] = GUID_DIGITS.charAt((int) low & 63);
      low = low >>> 6 | high << 58;
      high >>>= 6;
    }
    return new String(id);
  }

  ByteText lines() {
    return lines;
  }

  private ByteText begin() {
    return lines.add('#').whole(++lastId).add('=');
  }

  private Token end() {
    lines.add(lineEnd);
    return new Reference(lastId);
  }

  private static void spellAll(@Nullable Object[] values, ByteText out) {
    out.add('(');
    for (int i = 0; i < values.length; i++) {
      spell(values[i], i == 0 ? out : out.add(','));
    }
    out.add(')');
  }

  private static void spell(@Nullable Object value, ByteText out) {
    if (value == null) {
      out.add('$');
    } else if (value instanceof Reference reference) {
      out.add('#').whole(reference.id);
    } else if (value instanceof String text) {
      quote(text, out);
    } else if (value instanceof double[] numbers) {
      out.add('(');
      for (int i = 0; i < numbers.length; i++) {
        real(numbers[i], i == 0 ? out : out.add(','));
      }
      out.add(')');
    } else if (value instanceof Double number) {
      real(number, out);
    } else if (value instanceof Symbol symbol) {
      out.add('.').add(symbol.name).add('.');
    } else if (value instanceof Typed typed) {
      spell(typed.value, out.add(typed.type).add('('));
      out.add(')');
    } else if (value instanceof Boolean flag) {
      out.add(flag ? ".T." : ".F.");
    } else if (value instanceof List<?> list) {
      spellAll(list.toArray(), out);
    } else {
      out.add(value.toString());
    }
  }

  private static void real(double number, ByteText out) {
    long units = Math.round(number * UNITS);
    out.decimal(units, DECIMALS);
    if (units % UNITS == 0) {
      out.add('.');
    }
  }

  private static void quote(String text, ByteText out) {
    out.add('\'');
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\'' || c == '\\') {
        out.add(c).add(c);
      } else if (c >= ' ' && c <= '~') {
        out.add(c);
      } else if (text.codePointAt(at) > 0xFFFF) {
        out.add("\\X4\\").add(HEX.toHexDigits(text.codePointAt(at++))).add("\\X0\\");
      } else {
        out.add("\\X2\\").add(HEX.toHexDigits(c)).add("\\X0\\");
      }
    }
    out.add('\'');
  }
}
