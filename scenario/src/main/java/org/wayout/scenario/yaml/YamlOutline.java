package org.wayout.scenario.yaml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A YAML text as a list of statements: each item of a list, and each other value of a section. */
public final class YamlOutline {
  private final Predicate<List<String>> isSection;
  private final Predicate<List<String>> namesKeys;
  private final List<String> lines = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();
  private final Map<Integer, Statement> byLine = new HashMap<>();

  /**
   * Something that the text says.
   *
   * @param keys that lead to it: fixed ones {@linkplain YamlValue#bare bare}, and names as spelt
   * @param index in its list; -1 if it is the whole value of its key
   * @param line in the text, from 1
   * @param value of texts, lists and maps
   */
  public record Statement(List<String> keys, int index, int line, Object value) {
    /** Such as {@code closed: Stair A}. */
    public String text() {
      return String.join(": ", keys) + ": " + FlowText.of(value);
    }
  }

  /**
   * Takes a parsed text apart.
   *
   * @param isSection whether the map at a path holds statements under fixed keys
   * @param namesKeys whether it holds them under the user's names
   */
  public YamlOutline(
      YamlValue root, Predicate<List<String>> isSection, Predicate<List<String>> namesKeys) {
    this.isSection = isSection;
    this.namesKeys = namesKeys;
    lines.add("{");
    section(root, List.of());
    lines.add("}");
  }

  public List<Statement> statements() {
    return List.copyOf(statements);
  }

  /** The same YAML with a line for each statement, which is blank for those left out. */
  public String spread(Collection<Statement> leftOut) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            i -> onSpreadLine(i + 1).filter(leftOut::contains).isPresent() ? "" : lines.get(i))
        .collect(Collectors.joining("\n"));
  }

  /** The statement on a line of {@link #spread}, counted from 1. */
  public Optional<Statement> onSpreadLine(int line) {
    return Optional.ofNullable(byLine.get(line));
  }

  private void section(YamlValue map, List<String> path) {
    for (Map.Entry<YamlValue, YamlValue> pair : map.entries()) {
      String typed = pair.getKey().text();
      List<String> keys = new ArrayList<>(path);
      keys.add(namesKeys.test(path) ? typed : YamlValue.bare(typed));
      String head = FlowText.of(typed) + ": ";
      YamlValue value = pair.getValue();
      if (value.isMap() && (isSection.test(keys) || namesKeys.test(keys))) {
        lines.add(head + "{");
        section(value, keys);
        lines.add("},");
      } else if (value.node() instanceof SequenceNode) {
        lines.add(head + "[");
        List<YamlValue> items = value.list();
        for (int i = 0; i < items.size(); i++) {
          statement(keys, i, items.get(i), "");
        }
        lines.add("],");
      } else {
        statement(keys, -1, value, head);
      }
    }
  }

  private void statement(List<String> keys, int index, YamlValue value, String head) {
    Object tree = YamlEditor.tree(value);
    if (tree != null) {
      Statement statement = new Statement(List.copyOf(keys), index, value.origin().line(), tree);
      lines.add(head + FlowText.of(tree) + ",");
      statements.add(statement);
      byLine.put(lines.size(), statement);
    }
  }
}
