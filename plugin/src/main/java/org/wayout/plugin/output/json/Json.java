package org.wayout.plugin.output.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Point3;

/** JSON in world coordinates, with numbers that are short and the same on every run. */
final class Json {
  private Json() {}

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** Rounded to four decimals, and whole where it can be; null if it is absent or infinite. */
  static JsonNode number(@Nullable Double value) {
    if (value == null || !Double.isFinite(value)) {
      return NullNode.getInstance();
    }
    double rounded = Math.round(value * 1e4) / 1e4;
    return rounded == Math.rint(rounded)
        ? LongNode.valueOf((long) rounded)
        : DecimalNode.valueOf(BigDecimal.valueOf(rounded));
  }

  /** With every digit, for a factor by which large coordinates are multiplied. */
  static JsonNode exact(double value) {
    return value == Math.rint(value) && Math.abs(value) < Long.MAX_VALUE
        ? LongNode.valueOf((long) value)
        : DecimalNode.valueOf(BigDecimal.valueOf(value));
  }

  static ArrayNode point(Frame frame, Point3 local) {
    Point3 world = frame.toWorld(local);
    return JsonNodeFactory.instance
        .arrayNode()
        .add(number(world.x()))
        .add(number(world.y()))
        .add(number(world.z()));
  }

  static <T> ArrayNode list(List<T> items, BiConsumer<T, ObjectNode> fields) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    items.forEach(item -> fields.accept(item, array.addObject()));
    return array;
  }

  static ArrayNode strings(List<String> items) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    items.forEach(array::add);
    return array;
  }

  static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * One field a line, and one line for each object in a list, so that files compare well. Open
   * doubts begin on the first line, as in every summary.
   */
  static String text(ObjectNode root) {
    boolean inDoubt = !root.path("doubts").isEmpty();
    StringJoiner fields = new StringJoiner(",\n  ", inDoubt ? "{ " : "{\n  ", "\n}\n");
    ObjectNode ordered = object();
    if (inDoubt) {
      ordered.set("doubts", root.get("doubts"));
    }
    ordered.setAll(root);
    for (Map.Entry<String, JsonNode> field : ordered.properties()) {
      JsonNode value = field.getValue();
      String text =
          value.isArray() && value.path(0).isObject()
              ? value
                  .valueStream()
                  .map(JsonNode::toString)
                  .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"))
              : value.toString();
      fields.add("\"" + field.getKey() + "\": " + text);
    }
    return fields.toString();
  }
}
