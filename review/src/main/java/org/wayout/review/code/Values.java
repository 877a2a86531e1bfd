package org.wayout.review.code;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wayout.builder.scenario.Quantities;
import org.wayout.builder.scenario.YamlValue;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.model.Use;

/** Reads the single values of a code file. */
public final class Values {
  private Values() {}

  static double figure(YamlValue value) {
    double number = value.as(Quantities::number);
    if (number < 0) {
      throw value.error("\"" + value.text() + "\" is negative. Give 0 or more.");
    }
    return number;
  }

  static double figure(YamlValue.Fields fields, String key, double otherwise) {
    return fields.has(key) ? figure(fields.need(key)) : otherwise;
  }

  static Use use(YamlValue value) {
    return constant(value, Use.values());
  }

  static Set<Use> uses(YamlValue values) {
    return values.list().stream().map(Values::use).collect(Collectors.toUnmodifiableSet());
  }

  /** The constant whose name is written in small letters, with hyphens. */
  static <T extends Enum<T>> T constant(YamlValue value, T[] constants) {
    return choice(
        value, List.of(constants), one -> one.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** The choice that a value names, in any letter case. */
  public static <T> T choice(YamlValue value, List<T> choices, Function<T, String> key) {
    List<String> keys = choices.stream().map(key).toList();
    int index = keys.stream().map(Spelling::fold).toList().indexOf(Spelling.fold(value.text()));
    if (index < 0) {
      throw value.error(
          "\""
              + value.text()
              + "\" is not known here."
              + Spelling.suggest(value.text(), keys)
              + " Choose from "
              + String.join(", ", keys)
              + ".");
    }
    return choices.get(index);
  }
}
