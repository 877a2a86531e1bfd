package org.wayout.review.code;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayout.importer.input.Spelling;
import org.wayout.scenario.Name;
import org.wayout.scenario.yaml.YamlValue;

/** A code's occupancy groups, by every name that they answer to. */
public final class OccupancyGroups {
  /** Such as "H-2" or "2(a)": surely meant as a group, whether the code has it or not. */
  private static final Pattern LABEL = Pattern.compile("\\p{L}\\d{0,2}|\\d\\(?\\p{L}?\\)?");

  /** A label among other words, as in "H-2 High hazard". */
  private static final Pattern AMONG_WORDS =
      Pattern.compile("\\b\\p{L}-\\d\\b|(?<=\\bgroup )\\p{L}\\b");

  private final String code;
  private final Map<String, String> byName = new LinkedHashMap<>();

  OccupancyGroups(String code, YamlValue section) {
    this.code = code;
    for (Map.Entry<YamlValue, YamlValue> entry : section.entries()) {
      String group = entry.getKey().text();
      byName.put(key(group), group);
      entry.getValue().list().forEach(alias -> byName.putIfAbsent(key(alias.text()), group));
    }
  }

  /** Whether a text is written like the label of a group. */
  public static boolean isLabel(String text) {
    return LABEL.matcher(key(text)).matches() || AMONG_WORDS.matcher(Spelling.fold(text)).find();
  }

  public List<String> all() {
    return byName.values().stream().distinct().toList();
  }

  public boolean has(String group) {
    return group.equals(byName.get(key(group)));
  }

  /** Those that a model's text may mean: "H" is any of H-1 to H-5. Empty if it names none. */
  public List<String> meantBy(String text) {
    Matcher label = AMONG_WORDS.matcher(Spelling.fold(text));
    String key = byName.containsKey(key(text)) || !label.find() ? key(text) : key(label.group());
    String exact = byName.get(key);
    return exact != null
        ? List.of(exact)
        : byName.entrySet().stream()
            .filter(
                name ->
                    key.length() == 1
                        && name.getKey().length() == 2
                        && name.getKey().startsWith(key))
            .map(Map.Entry::getValue)
            .distinct()
            .toList();
  }

  /** The group that has this name. */
  public String named(Name name) {
    String group = byName.get(key(name.text()));
    if (group == null) {
      throw name.error(
          code
              + " has no occupancy group \""
              + name.text()
              + "\"."
              + Spelling.suggest(name.text(), all())
              + " Its groups are "
              + String.join(", ", all())
              + ".");
    }
    return group;
  }

  List<String> list(YamlValue values) {
    return values.list().stream().map(value -> named(value.name())).distinct().toList();
  }

  private static String key(String name) {
    return Spelling.fold(name)
        .replaceFirst("^(purpose |occupancy )?group ", "")
        .replaceAll("[\\s\\p{Pd}_]", "");
  }
}
