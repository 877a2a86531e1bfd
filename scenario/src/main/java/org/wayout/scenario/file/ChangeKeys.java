package org.wayout.scenario.file;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.scenario.Change;
import org.wayout.scenario.ImproveSection;
import org.wayout.scenario.Name;
import org.wayout.scenario.yaml.Quantities;
import org.wayout.scenario.yaml.YamlValue;

/** Reads a scenario's {@code changes} and {@code improve}, and writes a change. */
public final class ChangeKeys {
  private static final List<String> VERBS = List.of("widen", "turn", "enclose", "limit", "add");
  private static final double DEAREST = 1e6;

  private ChangeKeys() {}

  static List<Change> changes(YamlValue list) {
    return list.list().stream().map(ChangeKeys::change).toList();
  }

  static ImproveSection improve(YamlValue section) {
    YamlValue.Fields top = section.fields("costs", "locked", "never");
    List<Change.Kind> kinds = List.of(Change.Kind.values());
    YamlValue.Fields stated =
        top.get("costs").fields(kinds.stream().map(Change.Kind::key).toArray(String[]::new));
    Map<Change.Kind, Double> costs = new EnumMap<>(Change.Kind.class);
    for (Change.Kind kind : kinds) {
      stated.get(kind.key()).optional(ChangeKeys::cost).ifPresent(cost -> costs.put(kind, cost));
    }
    return new ImproveSection(
        costs,
        top.get("locked").names(),
        top.get("never").list().stream()
            .map(kind -> kind.choice(kinds, Change.Kind::key))
            .collect(Collectors.toSet()));
  }

  /** The item of {@code changes} that reads as this change. */
  public static Map<String, Object> written(Change change) {
    Map<String, Object> item = new LinkedHashMap<>();
    String verb = verb(change.action());
    Name element = change.element();
    item.put(verb, element == null ? thing(change.action()) : element.text());
    Optional.ofNullable(change.at()).ifPresent(at -> item.put("at", List.of(at.x(), at.y())));
    List<String> storeys = change.storeys().stream().map(Name::text).toList();
    if (change.action() == Change.Action.ADD_STAIR) {
      item.put("storeys", storeys);
    } else if (!storeys.isEmpty()) {
      item.put("storey", storeys.get(0));
    }
    Optional.ofNullable(change.width()).ifPresent(width -> item.put("width", width));
    Optional.ofNullable(change.towards()).ifPresent(side -> item.put("towards", side.text()));
    Optional.ofNullable(change.people()).ifPresent(people -> item.put("people", people));
    Optional.ofNullable(change.name()).ifPresent(name -> item.put("name", name));
    return item;
  }

  private static Change change(YamlValue value) {
    Change.Action action = action(value);
    List<String> needed =
        switch (action) {
          case WIDEN -> List.of("width");
          case TURN -> List.of("towards");
          case ENCLOSE -> List.of();
          case LIMIT -> List.of("people");
          case ADD_DOOR, ADD_EXIT, ADD_STAIR -> List.of("at", "width");
        };
    List<String> optional =
        switch (action) {
          case WIDEN -> List.of("towards");
          case TURN, ENCLOSE, LIMIT -> List.of();
          case ADD_DOOR -> List.of("storey", "towards", "name");
          case ADD_EXIT -> List.of("storey", "name");
          case ADD_STAIR -> List.of("storeys", "name");
        };
    String verb = verb(action);
    YamlValue.Fields fields =
        value.fields(
            Stream.of(List.of(verb), needed, optional)
                .flatMap(List::stream)
                .toArray(String[]::new));
    needed.forEach(fields::need);
    return new Change(
        value.origin(),
        action,
        verb.equals("add") ? null : fields.need(verb).name(),
        fields.get("at").isAbsent() ? null : MendKeys.point(fields.get("at")),
        fields.get("storey").isAbsent()
            ? fields.get("storeys").names()
            : List.of(fields.get("storey").name()),
        fields.get("width").optional(MendKeys::width).orElse(null),
        fields.get("towards").isAbsent() ? null : fields.get("towards").name(),
        fields.get("people").optional(Quantities::people).orElse(null),
        fields.get("name").optional(String::strip).filter(name -> !name.isEmpty()).orElse(null));
  }

  private static Change.Action action(YamlValue value) {
    String advice =
        "a change has one of `widen:`, `turn:`, `enclose:`, `limit:` and `add:`. Write it as"
            + " {widen: D-12, width: 1.2}.";
    if (!value.isMap()) {
      throw value.error(advice);
    }
    YamlValue.Fields fields =
        value.fields(
            "widen", "turn", "enclose", "limit", "add", "at", "storey", "storeys", "width",
            "towards", "people", "name");
    List<String> verbs = VERBS.stream().filter(fields::has).toList();
    if (verbs.size() != 1) {
      throw value.error(advice);
    }
    List<Change.Action> meant =
        Stream.of(Change.Action.values()).filter(one -> verb(one).equals(verbs.get(0))).toList();
    return meant.size() == 1 ? meant.get(0) : fields.need("add").choice(meant, ChangeKeys::thing);
  }

  private static String verb(Change.Action action) {
    return action.name().toLowerCase(Locale.ROOT).replaceFirst("_.*", "");
  }

  private static String thing(Change.Action action) {
    return action.name().toLowerCase(Locale.ROOT).replaceFirst(".*_", "");
  }

  private static double cost(String text) {
    double cost = Quantities.isNumber(text) ? Quantities.unambiguous(text) : -1;
    if (cost < 0.01 || cost > DEAREST) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" is not a cost. Give a number from 0.01 to 1000000. To rule a kind of change"
              + " out, list it under `never`.");
    }
    return cost;
  }
}
