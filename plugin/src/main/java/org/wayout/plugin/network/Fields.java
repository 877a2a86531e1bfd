package org.wayout.plugin.network;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;

/** One object of a network file. Its errors name the file and the place. */
final class Fields {
  private final Path file;
  private final String place;
  private final Map<?, ?> values;

  /** The place is empty for the top level, and otherwise ends in a colon and a space. */
  Fields(Path file, String place, @Nullable Object object) {
    this.file = file;
    this.place = place;
    if (!(object instanceof Map<?, ?> map)) {
      throw fault("an object in { } is expected, not " + shown(object) + ".");
    }
    values = map;
    for (Object name : map.keySet()) {
      refuseOtherCase(name.toString());
    }
  }

  private static final List<String> NAMES =
      List.of(
          "format",
          "version",
          "stepSeconds",
          "horizonSteps",
          "nodes",
          "arcs",
          "id",
          "occupants",
          "capacity",
          "exit",
          "hazard",
          "gamma",
          "from",
          "to",
          "steps",
          "collapsible");

  /** Unknown fields are ignored, but an ignored "Occupants" would make people vanish. */
  private void refuseOtherCase(String name) {
    for (String known : NAMES) {
      if (known.equalsIgnoreCase(name) && !values.containsKey(known)) {
        throw fault("\"" + name + "\" must be written \"" + known + "\".");
      }
    }
  }

  Fields at(String otherPlace) {
    return new Fields(file, otherPlace, values);
  }

  InputException fault(String message) {
    return new InputException(file + ": " + place + message);
  }

  @Nullable Object find(String name) {
    return values.get(name);
  }

  Object get(String name) {
    Object value = values.get(name);
    if (value == null) {
      throw fault("\"" + name + "\" is missing. Add it.");
    }
    return value;
  }

  /** An id, which may be written as a number. */
  String id(String name) {
    Object value = get(name);
    if (value instanceof String || value instanceof Number) {
      return value.toString();
    }
    throw wrong(name, "text", value);
  }

  double number(String name) {
    if (get(name) instanceof Number number) {
      return number.doubleValue();
    }
    throw wrong(name, "a number", get(name));
  }

  double number(String name, double otherwise) {
    return values.containsKey(name) ? number(name) : otherwise;
  }

  int whole(String name, @Nullable Object value) {
    if (value instanceof Number number && number.doubleValue() == number.intValue()) {
      return number.intValue();
    }
    throw wrong(name, "a whole number below 2 billion", value);
  }

  boolean flag(String name, boolean otherwise) {
    Object value = values.get(name);
    if (value == null) {
      return otherwise;
    }
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw wrong(name, "true or false", value);
  }

  List<?> list(String name) {
    if (get(name) instanceof List<?> items) {
      return items;
    }
    throw wrong(name, "a list in [ ]", get(name));
  }

  private InputException wrong(String name, String expected, @Nullable Object value) {
    return fault("\"" + name + "\" must be " + expected + ", not " + shown(value) + ".");
  }

  private static String shown(@Nullable Object value) {
    if (value instanceof Map<?, ?>) {
      return "an object";
    }
    if (value instanceof List<?>) {
      return "a list";
    }
    return value instanceof String ? "the text \"" + value + "\"" : String.valueOf(value);
  }
}
