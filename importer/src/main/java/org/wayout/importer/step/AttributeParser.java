package org.wayout.importer.step;

import java.util.ArrayList;
import java.util.List;
import org.wayout.importer.input.Limits;

/** Parses the attributes of one entity. */
final class AttributeParser {
  /** Powers of ten that a double holds exactly. */
  private static final double[] TENS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private static final long LARGEST_MANTISSA = Long.MAX_VALUE / 20;

  private final Entity entity;
  private final byte[] text;
  private int at;

  private AttributeParser(Entity entity, byte[] text, int offset) {
    this.entity = entity;
    this.text = text;
    at = offset;
  }

  /** The index has seen a semicolon after the offset, and no token goes past one. */
  static List<Object> parse(Entity entity, byte[] text, int offset) {
    return new AttributeParser(entity, text, offset).list(0);
  }

  private List<Object> list(int depth) {
    if (depth > Limits.NESTING) {
      throw entity.fault("nests brackets more than " + Limits.NESTING + " deep");
    }
    if (token() != '(') {
      throw damaged();
    }
    at++;
    List<Object> items = new ArrayList<>(4);
    while (token() != ')') {
      items.add(value(depth));
      byte separator = token();
      if (separator == ',') {
        at++;
      } else if (separator != ')') {
        throw damaged();
      }
    }
    at++;
    return items;
  }

  private Object value(int depth) {
    byte first = text[at];
    if (first == '#') {
      at++;
      return new Entity.Reference(digits());
    } else if (Syntax.isDigit(first) || first == '-' || first == '+') {
      return number();
    } else if (first == '(') {
      return list(depth + 1);
    } else if (first == '$' || first == '*') {
      at++;
      return Entity.Absent.VALUE;
    } else if (first == ',') {
      return Entity.Absent.VALUE;
    } else if (first == '\'') {
      int start = at + 1;
      at = Syntax.closingQuote(text, at) + 1;
      return StepStrings.decode(text, start, at - 1);
    } else if (first == '.') {
      return Syntax.isDigit(text[at + 1]) ? number() : new Entity.Symbol(enclosedWord());
    } else if (first == '"') {
      return enclosedWord();
    }
    String type = word();
    List<Object> inside = list(depth + 1);
    return new Entity.Typed(type, inside.size() == 1 ? inside.get(0) : inside);
  }

  private String enclosedWord() {
    byte mark = text[at++];
    String word = word();
    if (peek() != mark) {
      throw damaged();
    }
    at++;
    return word;
  }

  private String word() {
    StringBuilder word = new StringBuilder();
    for (byte c = peek(); Syntax.isWordPart(c); c = advance()) {
      word.append((char) (c >= 'a' ? c - 32 : c));
    }
    return word.toString();
  }

  private long digits() {
    long value = 0;
    for (byte c = peek(); Syntax.isDigit(c) && value < LARGEST_MANTISSA; c = advance()) {
      value = value * 10 + (c - '0');
    }
    return value;
  }

  /** Exact up to 15 digits, and within two units in the last place beyond. */
  private Double number() {
    int sign = sign();
    long mantissa = 0;
    long exponent = 0;
    boolean fraction = false;
    for (byte c = peek(); Syntax.isDigit(c) || (c == '.' && !fraction); c = advance()) {
      if (c == '.') {
        fraction = true;
      } else if (mantissa < LARGEST_MANTISSA) {
        mantissa = mantissa * 10 + (c - '0');
        exponent -= fraction ? 1 : 0;
      } else {
        exponent += fraction ? 0 : 1;
      }
    }
    if (peek() == 'E' || peek() == 'e') {
      at++;
      exponent += sign() * digits();
    }
    long size = Math.abs(exponent);
    double power = size < TENS.length ? TENS[(int) size] : Math.pow(10, (double) size);
    double value = exponent < 0 ? mantissa / power : mantissa * power;
    if (!Double.isFinite(value)) {
      throw entity.fault("holds a number that is too large");
    }
    return sign * value;
  }

  private int sign() {
    byte c = peek();
    if (c == '-' || c == '+') {
      at++;
    }
    return c == '-' ? -1 : 1;
  }

  /** The first byte of the next token. */
  private byte token() {
    if (at < text.length && (text[at] <= ' ' || text[at] == '/')) {
      at = Syntax.skipBlanks(text, at);
    }
    if (at >= text.length) {
      throw damaged();
    }
    return text[at];
  }

  /** The next byte within a token, where a line may be wrapped. */
  private byte peek() {
    while (text[at] == '\n' || text[at] == '\r') {
      at++;
    }
    return text[at];
  }

  private byte advance() {
    at++;
    return peek();
  }

  private EntityException damaged() {
    return entity.fault("is damaged");
  }
}
