package org.wayout.plugin.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.plugin.output.words.DoubtWords;

/**
 * The doubts that a network file carries from its building, for its solution to repeat. Fields of
 * the same names that hold something else are ignored, as any unknown field is.
 */
public final class CarriedDoubts {
  private static final String OPEN = "doubts";
  private static final String SETTLED = "settledDoubts";
  private static final List<String> FIELDS =
      List.of("id", "code", "message", "remedy", "storey", "position", "elements", "people");

  private final Map<String, List<Map<String, @Nullable Object>>> lists = new LinkedHashMap<>();

  CarriedDoubts(Fields top) {
    for (String name : List.of(OPEN, SETTLED)) {
      if (top.find(name) instanceof List<?> items) {
        List<Map<String, @Nullable Object>> doubts = new ArrayList<>();
        for (Object item : items) {
          if (item instanceof Map<?, ?> read && read.get("message") instanceof String) {
            doubts.add(inOrder(read));
          }
        }
        lists.put(name, doubts);
      }
    }
  }

  private static Map<String, @Nullable Object> inOrder(Map<?, ?> read) {
    Map<String, @Nullable Object> doubt = new LinkedHashMap<>();
    FIELDS.forEach(field -> doubt.put(field, read.get(field)));
    if (read.containsKey("reason")) {
      doubt.put("reason", read.get("reason"));
    }
    return doubt;
  }

  /** The lists that the file has, by name. */
  public Map<String, ?> fields() {
    return Collections.unmodifiableMap(lists);
  }

  /** The lines of a summary, after the open doubts and before the settled ones. */
  public List<String> around(List<String> summary) {
    List<String> lines = new ArrayList<>();
    for (Map<String, @Nullable Object> doubt : lists.getOrDefault(OPEN, List.of())) {
      lines.add("  " + doubt.get("message"));
    }
    if (!lines.isEmpty()) {
      lines.add(0, DoubtWords.WARNING);
      lines.addAll(
          List.of("  `wayout inspect` gives the remedies. Then write the network again.", ""));
    }
    lines.addAll(summary);
    for (Map<String, @Nullable Object> doubt : lists.getOrDefault(SETTLED, List.of())) {
      lines.add("Settled doubt: " + doubt.get("message") + " Reason: " + doubt.get("reason"));
    }
    return lines;
  }
}
