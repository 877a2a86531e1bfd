package org.wayout.plugin.output.layer;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A layer's features.
 *
 * @param dimension 0 for points, 1 for lines and 2 for multi-polygons
 * @param fields the names of the figures, each a String, Boolean, Integer or Double
 */
public record Table(
    Layer layer, int dimension, Map<String, Class<?>> fields, List<Feature> features) {
  /** Describes a table by how each of its figures follows from an item. */
  static final class Builder<T> {
    private final Map<String, Class<?>> fields = new LinkedHashMap<>();
    private final Map<String, Function<T, ? extends @Nullable Object>> values =
        new LinkedHashMap<>();

    <V> Builder<T> field(String name, Class<V> type, Function<T, @Nullable V> value) {
      fields.put(name, type);
      values.put(name, value);
      return this;
    }

    Table build(Layer layer, int dimension, List<T> items, Function<T, Feature> bare) {
      return new Table(
          layer,
          dimension,
          Collections.unmodifiableMap(new LinkedHashMap<>(fields)),
          items.stream().map(item -> filled(bare.apply(item), item)).toList());
    }

    private Feature filled(Feature bare, T item) {
      Map<String, Object> figures = new LinkedHashMap<>();
      values.forEach(
          (name, function) -> {
            Object value = function.apply(item);
            if (value instanceof Double number) {
              value = Double.isFinite(number) ? Math.round(number * 100) / 100.0 : null;
            }
            if (value != null) {
              figures.put(name, value);
            }
          });
      return new Feature(
          bare.id(),
          bare.name(),
          bare.storeyId(),
          bare.geometry(),
          Collections.unmodifiableMap(figures));
    }
  }
}
