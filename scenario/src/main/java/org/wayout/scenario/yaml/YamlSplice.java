package org.wayout.scenario.yaml;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.CollectionNode;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * Single changes to a YAML text, at the places that the parser gives. All other characters stay,
 * and so does every comment. The library's own writer would lay the whole text out anew.
 */
final class YamlSplice {
  private final String text;

  YamlSplice(String text) {
    this.text = text;
  }

  /**
   * With another value for a key. A key with no value gets a list or map on lines beneath it, if it
   * stands on a line of its own.
   */
  String withValue(MappingNode map, NodeTuple pair, Object tree) {
    Node old = pair.getValueNode();
    int afterColon = text.indexOf(':', end(pair.getKeyNode())) + 1;
    if (start(old) == end(old)) {
      String lines = isFlow(map) ? "" : lines(tree, column(pair.getKeyNode()) + 2);
      return lines.isEmpty()
          ? insert(afterColon, " " + FlowText.of(tree))
          : insert(lineEnd(afterColon), lines);
    }
    boolean block = old instanceof CollectionNode<?> && !isFlow(old);
    return replace(
        block ? afterColon : start(old), end(old), (block ? " " : "") + FlowText.of(tree), old);
  }

  /** With a pair at the end of a map. */
  String withPair(MappingNode map, String key, Object tree) {
    if (isFlow(map)) {
      return inFlow(map, FlowText.of(key) + ": " + FlowText.of(tree));
    }
    return insert(lineEnd(end(map)), line(key, tree, column(map.getValue().get(0).getKeyNode())));
  }

  /** With a first pair, after the comments of a text that has none. */
  String withFirstPair(String key, Object tree) {
    return text
        + (text.isEmpty() || text.endsWith("\n") ? "" : "\n")
        + line(key, tree, 0).substring(1)
        + "\n";
  }

  /** With an item at the end of a list. */
  String withItem(SequenceNode list, Object tree) {
    return isFlow(list)
        ? inFlow(list, FlowText.of(tree))
        : insert(lineEnd(end(list)), lines(List.of(tree), column(list)));
  }

  /** With another item in place of one of a list. */
  String withItemAt(SequenceNode list, int index, Object tree) {
    Node old = list.getValue().get(index);
    return replace(start(old), end(old), FlowText.of(tree), old);
  }

  /** Without one pair of a map or one item of a list. */
  String without(CollectionNode<?> whole, int index) {
    List<List<Node>> parts = parts(whole);
    List<Node> part = parts.get(index);
    int from = start(part.get(0));
    int to = end(part.get(part.size() - 1));
    boolean last = index + 1 == parts.size();
    if (isFlow(whole)) {
      int comma = outsideComments(',', to, last ? end(whole) : start(parts.get(index + 1).get(0)));
      to =
          comma < 0
              ? to
              : text.startsWith(", ", comma) && !text.startsWith(", #", comma)
                  ? comma + 2
                  : comma + 1;
      from = comma < 0 && index > 0 && text.startsWith(", ", from - 2) ? from - 2 : from;
      return replace(from, to, "", whole);
    }
    from = whole instanceof SequenceNode ? dash(whole, index) : from;
    to = lineEnd(to);
    String comments = comments(from, to, whole);
    return text.substring(0, lineStart(from))
        + (comments.isEmpty()
            ? text.substring(Math.min(to + 1, text.length()))
            : comments.substring(1) + text.substring(to));
  }

  private int dash(Node list, int index) {
    List<List<Node>> items = parts(list);
    return index == 0
        ? start(list)
        : outsideComments('-', end(items.get(index - 1).get(0)), start(items.get(index).get(0)));
  }

  private String inFlow(CollectionNode<?> whole, String part) {
    List<List<Node>> parts = parts(whole);
    if (parts.isEmpty()) {
      return insert(end(whole) - 1, part);
    }
    List<Node> last = parts.get(parts.size() - 1);
    Node value = last.get(last.size() - 1);
    return insert(end(value), (start(value) == end(value) ? " , " : ", ") + part);
  }

  private String insert(int at, String more) {
    return text.substring(0, at) + more + text.substring(at);
  }

  /** The comments of what is replaced follow on lines of their own. */
  private String replace(int from, int to, String other, Node within) {
    String comments = comments(from, to, within);
    boolean endsLine = text.substring(to, lineEnd(to)).matches("\\s*(#.*)?");
    return text.substring(0, from)
        + other
        + comments
        + (comments.isEmpty() || endsLine ? "" : "\n" + " ".repeat(column(within) + 1))
        + text.substring(to);
  }

  /**
   * Those in a stretch of a node's text, each after a line feed and with the indent of its line.
   */
  private String comments(int from, int to, Node within) {
    BitSet inScalar = new BitSet();
    markScalars(within, inScalar);
    StringBuilder comments = new StringBuilder();
    int at = text.indexOf('#', from);
    while (at >= 0 && at < to) {
      if (!inScalar.get(at)) {
        String line = text.substring(lineStart(at), at);
        comments
            .append('\n')
            .append(" ".repeat(line.length() - line.stripLeading().length()))
            .append(text, at, lineEnd(at));
        at = lineEnd(at);
      }
      at = text.indexOf('#', at + 1);
    }
    return comments.toString();
  }

  private void markScalars(Node node, BitSet inScalar) {
    if (node instanceof ScalarNode scalar) {
      // The head of a folded or literal text may have a comment.
      boolean headed = "|>".contains(scalar.getScalarStyle().toString());
      inScalar.set(headed ? Math.min(lineEnd(start(node)), end(node)) : start(node), end(node));
    }
    parts(node).forEach(part -> part.forEach(inner -> markScalars(inner, inScalar)));
  }

  /** Where a sign stands between two nodes; -1 if nowhere. */
  private int outsideComments(char sign, int from, int to) {
    int at = from;
    while (at < to && text.charAt(at) != sign) {
      at = text.charAt(at) == '#' ? lineEnd(at) : at + 1;
    }
    return at < to ? at : -1;
  }

  private static String line(Object key, Object tree, int indent) {
    String beneath = lines(tree, indent + 2);
    return "\n"
        + " ".repeat(indent)
        + FlowText.of(key)
        + ":"
        + (beneath.isEmpty() ? " " + FlowText.of(tree) : beneath);
  }

  /** A line for each pair or item, each after a line feed; empty for a text. */
  private static String lines(Object tree, int indent) {
    String start = "\n" + " ".repeat(indent);
    Stream<String> lines = Stream.empty();
    if (tree instanceof Map<?, ?> map) {
      lines =
          map.entrySet().stream()
              .map(pair -> FlowText.of(pair.getKey()) + ": " + FlowText.of(pair.getValue()));
    } else if (tree instanceof List<?> list) {
      lines = list.stream().map(item -> "- " + FlowText.of(item));
    }
    return lines.map(line -> start + line).collect(Collectors.joining());
  }

  /** Each key with its value, or each item alone. */
  private static List<List<Node>> parts(Node node) {
    if (node instanceof MappingNode map) {
      return map.getValue().stream()
          .map(pair -> List.of(pair.getKeyNode(), pair.getValueNode()))
          .toList();
    }
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(List::of).toList()
        : List.of();
  }

  static boolean isFlow(Node node) {
    return node instanceof CollectionNode<?> whole && whole.getFlowStyle() == FlowStyle.FLOW;
  }

  private int start(Node node) {
    return offset(node.getStartMark());
  }

  /** After its last character. The parser's end of a block takes in the comments that follow. */
  private int end(Node node) {
    if (node instanceof CollectionNode<?> && !isFlow(node)) {
      List<List<Node>> parts = parts(node);
      List<Node> last = parts.get(parts.size() - 1);
      return end(last.get(last.size() - 1));
    }
    int end = offset(node.getEndMark());
    while (end > start(node) && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  private int offset(Optional<Mark> mark) {
    return text.offsetByCodePoints(0, mark.orElseThrow().getIndex());
  }

  private static int column(Node node) {
    return node.getStartMark().orElseThrow().getColumn();
  }

  private int lineStart(int at) {
    return text.lastIndexOf('\n', at - 1) + 1;
  }

  private int lineEnd(int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }
}
