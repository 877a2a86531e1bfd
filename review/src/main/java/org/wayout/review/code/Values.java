package org.wayout.review.code;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.wayout.importer.model.Use;
import org.wayout.scenario.yaml.Quantities;
import org.wayout.scenario.yaml.YamlValue;

/** Reads the single values of a code file. */
final class Values {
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
    return value.choice(
        List.of(constants), one -> one.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }
}
