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
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Point3;
import org.wayout.plugin.output.words.ByteText;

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
    long units = Math.round(value * 1e4);
    if (isOrdinary(units) && units % 10_000 != 0) {
      return DecimalNode.valueOf(BigDecimal.valueOf(units, 4).stripTrailingZeros());
    }
    double rounded = units / 1e4;
    return rounded == Math.rint(rounded)
        ? LongNode.valueOf((long) rounded)
        : DecimalNode.valueOf(BigDecimal.valueOf(rounded));
  }

  /** Whether Java writes so many ten-thousandths with no exponent. */
  private static boolean isOrdinary(long units) {
    return units == 0 || (Math.abs(units) >= 10 && Math.abs(units) < 100_000_000_000L);
  }

  /** The same as a list of {@link #point}s, with no node for each number. */
  static JsonNode line(Frame frame, List<Point3> points) {
    return JsonTree.direct(
        out -> {
          out.add('[');
          for (int i = 0; i < points.size(); i++) {
            Point3 world = frame.toWorld(points.get(i));
            write(world.x(), (i == 0 ? out : out.add(',')).add('['));
            write(world.y(), out.add(','));
            write(world.z(), out.add(','));
            out.add(']');
          }
          out.add(']');
        });
  }

  private static void write(double value, ByteText out) {
    long units = Math.round(value * 1e4);
    if (Double.isFinite(value) && isOrdinary(units)) {
      out.decimal(units, 4);
    } else {
      JsonTree.write(number(value), out);
    }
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
  static ByteText bytes(ObjectNode root) {
    boolean inDoubt = !root.path("doubts").isEmpty();
    ByteText out = new ByteText().add(inDoubt ? "{ " : "{\n  ");
    ObjectNode ordered = object();
    if (inDoubt) {
      ordered.set("doubts", root.get("doubts"));
    }
    ordered.setAll(root);
    String separator = "";
    for (Map.Entry<String, JsonNode> field : ordered.properties()) {
      out.add(separator).add('"').add(field.getKey()).add("\": ");
      separator = ",\n  ";
      JsonNode value = field.getValue();
      if (value.isArray() && value.path(0).isObject()) {
        for (int i = 0; i < value.size(); i++) {
          JsonTree.write(value.get(i), out.add(i == 0 ? "[\n    " : ",\n    "));
        }
        out.add("\n  ]");
      } else {
        JsonTree.write(value, out);
      }
    }
    return out.add("\n}\n");
  }

  static String text(ObjectNode root) {
    return bytes(root).toString();
  }
}
