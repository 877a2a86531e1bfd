package org.wayout.workbench.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.wayout.scenario.file.ScenarioSource;
import org.wayout.scenario.yaml.Quantities;
import org.wayout.scenario.yaml.YamlOutline.Statement;

/**
 * Keeps what a scenario places by position on its spot of the drawing when the scale changes.
 * Widths are true lengths, and stay.
 *
 * @param factor the new metres for each old one
 */
public record Rescaling(double factor) implements UnaryOperator<ScenarioSource> {
  private static final Set<List<String>> PLACED =
      Set.of(
          List.of("mends"),
          List.of("changes"),
          List.of("collapse"),
          List.of("doors"),
          List.of("equipment"),
          List.of("sheets", "places"));
  private static final Set<String> POINTS = Set.of("at", "from", "to", "via", "outline", "facing");

  @Override
  public ScenarioSource apply(ScenarioSource source) {
    ScenarioSource next = source;
    for (Statement statement : source.outline().statements()) {
      if (PLACED.contains(statement.keys())
          && statement.value() instanceof Map<?, ?> fields
          && !moved(fields).equals(fields)) {
        Map<Object, Object> moved = moved(fields);
        next =
            next.edit(
                statement.keys(),
                at -> statement.index() < 0 ? at.set(moved) : at.replace(statement.index(), moved));
      }
    }
    return next;
  }

  private Map<Object, Object> moved(Map<?, ?> fields) {
    Map<Object, Object> moved = new LinkedHashMap<>();
    fields.forEach(
        (key, value) -> {
          if (value instanceof List<?>
              && POINTS.contains(key.toString().toLowerCase(Locale.ROOT))) {
            moved.put(key, scaled(value));
          } else if (value != null) {
            moved.put(key, value);
          }
        });
    return moved;
  }

  private Object scaled(Object value) {
    return value instanceof List<?> list
        ? list.stream().map(this::scaled).toList()
        : Math.round(1000 * factor * Quantities.number(value.toString())) / 1000.0;
  }
}
