package org.wayout.scenario.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.wayout.importer.input.InputException;

/**
 * Changes one place of a YAML text, and keeps its comments and order. Each result is parsed again,
 * and refused unless it differs from the text in that change alone.
 */
public final class YamlEditor {
  private static final int MOST_VALUES = 1_000_000;
  private static final int DEEPEST = 32;

  private final String file;
  private final YamlValue root;
  private final YamlSplice splice;
  private final String text;

  /** The keys that lead to the place, those that are there as the text spells them. */
  private final List<String> keys;

  /** The maps that are there, from the top, and the pair that the path takes in each. */
  private final List<MappingNode> maps = new ArrayList<>();

  private final List<NodeTuple> pairs = new ArrayList<>();

  /** Where the path ends in the text. */
  private YamlValue reached;

  /**
   * Finds a place, which need not be there yet. Tabs that indent become spaces.
   *
   * @param namesKeys whether the map at a path has the user's names as keys, which must be spelt
   *     exactly
   */
  public YamlEditor(
      String file, String original, List<String> path, Predicate<List<String>> namesKeys) {
    if (path.isEmpty()) {
      throw new IllegalArgumentException("Name at least one key.");
    }
    this.file = file;
    text = YamlValue.untabbed(original);
    splice = new YamlSplice(text);
    root = YamlValue.parse(file, text);
    keys = new ArrayList<>(path.stream().map(key -> FlowText.tree(key).toString()).toList());
    reached = root;
    for (int depth = 0; depth < keys.size() && pairs.size() == depth; depth++) {
      UnaryOperator<String> spelling =
          namesKeys.test(path.subList(0, depth)) ? key -> key : YamlValue::bare;
      List<Map.Entry<YamlValue, YamlValue>> entries = reached.entries();
      String wanted = spelling.apply(keys.get(depth));
      int index =
          entries.stream()
              .map(entry -> spelling.apply(entry.getKey().text()))
              .toList()
              .indexOf(wanted);
      if (index >= 0 && reached.node() instanceof MappingNode map) {
        maps.add(map);
        pairs.add(map.getValue().get(index));
        keys.set(depth, entries.get(index).getKey().text());
        reached = entries.get(index).getValue();
      }
    }
  }

  /** With this value there. */
  public String set(Object value) {
    Object tree = FlowText.tree(value);
    return checked(() -> put(tree), tree);
  }

  /** With an item at the end of the list there. A single value is a list of one. */
  public String add(Object item) {
    Object tree = FlowText.tree(item);
    List<@Nullable Object> items = items();
    items.add(tree);
    return checked(
        () ->
            isThere() && reached.node() instanceof SequenceNode list
                ? splice.withItem(list, tree)
                : put(items),
        items);
  }

  /** With another item in place of one of the list there, counted from 0. */
  public String replace(int index, Object item) {
    Object tree = FlowText.tree(item);
    List<@Nullable Object> items = items();
    items.set(index, tree);
    return checked(
        () ->
            reached.node() instanceof SequenceNode list
                ? splice.withItemAt(list, index, tree)
                : put(items),
        items);
  }

  /** Without an item of the list there, counted from 0. A list of one becomes {@code []}. */
  public String remove(int index) {
    List<@Nullable Object> items = items();
    items.remove(index);
    return checked(
        () ->
            !items.isEmpty() && reached.node() instanceof SequenceNode list
                ? splice.without(list, index)
                : put(items),
        items);
  }

  /** Without the key, if it is there. */
  public String remove() {
    if (!isThere()) {
      return text;
    }
    int last = pairs.size() - 1;
    MappingNode map = maps.get(last);
    return checked(
        () ->
            map.getValue().size() == 1 && last > 0 && !YamlSplice.isFlow(map)
                ? splice.withValue(maps.get(last - 1), pairs.get(last - 1), Map.of())
                : splice.without(map, map.getValue().indexOf(pairs.get(last))),
        null);
  }

  private boolean isThere() {
    return pairs.size() == keys.size();
  }

  private List<@Nullable Object> items() {
    List<@Nullable Object> items = new ArrayList<>();
    if (isThere()) {
      reached.list().forEach(item -> items.add(tree(item)));
    }
    return items;
  }

  private String put(Object tree) {
    int depth = pairs.size();
    Object nested = tree;
    for (int i = keys.size() - 1; i > depth; i--) {
      nested = Map.of(keys.get(i), nested);
    }
    if (!isThere() && reached.node() instanceof MappingNode map) {
      return splice.withPair(map, keys.get(depth), nested);
    } else if (depth == 0) {
      return splice.withFirstPair(keys.get(0), nested);
    }
    return splice.withValue(
        maps.get(depth - 1),
        pairs.get(depth - 1),
        isThere() ? tree : Map.of(keys.get(depth), nested));
  }

  /**
   * The changed text, if it has this tree at the place, or for null no key, and is otherwise the
   * same.
   */
  private String checked(Supplier<String> change, @Nullable Object there) {
    String wanted = FlowText.of(with(tree(root), keys, there));
    try {
      String changed = change.get();
      if (FlowText.of(Objects.requireNonNullElse(tree(YamlValue.parse(file, changed)), Map.of()))
          .equals(wanted)) {
        return changed;
      }
    } catch (InputException | IndexOutOfBoundsException misplaced) {
      throw refusal();
    }
    throw refusal();
  }

  private InputException refusal() {
    return reached.error(
        "`"
            + String.join(": ", keys)
            + "` cannot be changed without changing more. Write it out as plain `key: value` lines,"
            + " with no & or * that shares a value, or change it in an editor.");
  }

  private static Map<Object, @Nullable Object> with(
      @Nullable Object tree, List<String> path, @Nullable Object there) {
    Map<Object, @Nullable Object> map =
        tree instanceof Map<?, ?> old ? new LinkedHashMap<>(old) : new LinkedHashMap<>();
    if (path.size() > 1) {
      map.put(path.get(0), with(map.get(path.get(0)), path.subList(1, path.size()), there));
    } else if (there == null) {
      map.remove(path.get(0));
    } else {
      map.put(path.get(0), there);
    }
    return map;
  }

  /** A value as texts, lists and maps; null if it is absent. */
  static @Nullable Object tree(YamlValue value) {
    return tree(value, 0, new AtomicInteger());
  }

  private static @Nullable Object tree(YamlValue value, int depth, AtomicInteger count) {
    if (depth > DEEPEST || count.incrementAndGet() > MOST_VALUES) {
      throw value.error("this is nested too deeply, or refers to itself. Write it out.");
    } else if (value.node() instanceof SequenceNode) {
      List<@Nullable Object> items = new ArrayList<>();
      value.list().forEach(item -> items.add(tree(item, depth + 1, count)));
      return items;
    } else if (value.isMap()) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      value
          .entries()
          .forEach(pair -> map.put(pair.getKey().text(), tree(pair.getValue(), depth + 1, count)));
      return map;
    }
    return value.isAbsent() ? null : value.text();
  }
}
