package org.wayout.plugin.output.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.util.Map;
import java.util.function.Consumer;
import org.wayout.plugin.output.words.ByteText;

/**
 * Spells a tree as {@link JsonNode#toString} does. That starts an ObjectMapper, which takes longer
 * than all the other writing of a small plan.
 */
public final class JsonTree {
  private record Direct(Consumer<ByteText> speller) {}

  private JsonTree() {}

  public static String text(JsonNode tree) {
    ByteText out = new ByteText();
    write(tree, out);
    return out.toString();
  }

  /** A value that spells itself, for one that would take very many nodes. */
  static JsonNode direct(Consumer<ByteText> speller) {
    return new POJONode(new Direct(speller));
  }

  static void write(JsonNode node, ByteText out) {
    switch (node.getNodeType()) {
      case OBJECT -> object(node, out);
      case ARRAY -> {
        out.add('[');
        for (int i = 0; i < node.size(); i++) {
          write(node.get(i), i == 0 ? out : out.add(','));
        }
        out.add(']');
      }
      case STRING -> quote(node.textValue(), out);
      case NUMBER -> {
        if (node.isInt() || node.isLong()) {
          out.whole(node.longValue());
        } else if (node.isDouble() && !Double.isFinite(node.doubleValue())) {
          quote(node.asText(), out);
        } else {
          out.add(node.asText());
        }
      }
      case POJO -> ((Direct) ((POJONode) node).getPojo()).speller.accept(out);
      default -> out.add(node.asText());
    }
  }

  private static void object(JsonNode node, ByteText out) {
    out.add('{');
    boolean first = true;
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      quote(field.getKey(), first ? out : out.add(','));
      write(field.getValue(), out.add(':'));
      first = false;
    }
    out.add('}');
  }

  static void quote(String text, ByteText out) {
    out.add('"').add(isPlain(text) ? text : escaped(text)).add('"');
  }

  private static boolean isPlain(String text) {
    for (char c : text.toCharArray()) {
      if (c < ' ' || c == '"' || c == '\\') {
        return false;
      }
    }
    return true;
  }

  private static String escaped(String text) {
    return new String(JsonStringEncoder.getInstance().quoteAsString(text));
  }
}
