package org.wayout.review.code;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.builder.scenario.Quantities;
import org.wayout.builder.scenario.YamlValue;
import org.wayout.builder.use.Use;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Resources;
import org.wayout.importer.input.Spelling;

/** Reads a code from its YAML file. */
public final class CodeFile {
  /** The codes that come with wayout. */
  public static final List<String> BUILT_IN = List.of("ibc-2024", "adb-2", "mbo");

  private static final int VERSION = 1;
  private static final Map<Rule, List<String>> SETTINGS =
      Map.of(
          Rule.DEAD_END,
          List.of("freeUpToWidths", "fromExits"),
          Rule.EXIT_SEPARATION,
          List.of("degrees"),
          Rule.INNER_ROOM,
          List.of("accessRooms"),
          Rule.STAIR_CAPACITY,
          List.of("formulaFromWidth", "peoplePerMetre", "peoplePerMetrePerStorey", "lessWidth"));

  private final String name;
  private final Unit length;
  private final Unit width;
  private final Map<String, String> groups = new LinkedHashMap<>();

  private CodeFile(YamlValue.Fields top) {
    name = top.need("name").text();
    YamlValue.Fields units = top.need("units").fields("length", "width");
    length =
        choice(
            units.need("length"),
            Stream.of(Unit.values()).filter(Unit::isLength).toList(),
            Unit::symbol);
    width =
        choice(
            units.need("width"),
            Stream.of(Unit.values()).filter(Unit::isLength).toList(),
            Unit::symbol);
    for (Map.Entry<YamlValue, YamlValue> group : top.need("groups").entries()) {
      groups.put(Spelling.fold(group.getKey().text()), group.getKey().text());
      group
          .getValue()
          .list()
          .forEach(alias -> groups.putIfAbsent(Spelling.fold(alias.text()), group.getKey().text()));
    }
  }

  /** A built-in code by its name, or else a file by its path. */
  public static Code read(String nameOrPath) {
    if (BUILT_IN.contains(Spelling.fold(nameOrPath))) {
      return parse(YamlValue.parse(nameOrPath, text(nameOrPath)));
    }
    if (!new File(nameOrPath).exists()) {
      throw unknown(nameOrPath, ", or give the path of a code file");
    }
    return parse(YamlValue.read(Path.of(nameOrPath)));
  }

  /** A built-in code's file, to copy and amend. */
  public static String text(String name) {
    if (!BUILT_IN.contains(Spelling.fold(name))) {
      throw unknown(name, "");
    }
    return Resources.text(CodeFile.class, Spelling.fold(name) + ".yaml");
  }

  private static InputException unknown(String name, String otherwise) {
    return new InputException(
        "There is no code \""
            + name
            + "\"."
            + Spelling.suggest(name, BUILT_IN)
            + " Choose from "
            + String.join(", ", BUILT_IN)
            + otherwise
            + ".");
  }

  private static Code parse(YamlValue file) {
    YamlValue.Fields top =
        file.fields(
            "version",
            "name",
            "title",
            "units",
            "groups",
            "defaultGroup",
            "loadSource",
            "loads",
            "storeysAdd",
            "rules");
    if (top.get("version").optional(Quantities::number).orElse(1.0) != VERSION) {
      throw top.get("version")
          .error("this wayout reads code files of version " + VERSION + ". Use a newer wayout.");
    }
    CodeFile reader = new CodeFile(top);
    Map<Use, Double> loads = new EnumMap<>(Use.class);
    for (Map.Entry<YamlValue, YamlValue> load : top.get("loads").entries()) {
      if (figure(load.getValue()) == 0) {
        throw load.getValue().error("a person needs more than 0 m². Give the area for each.");
      }
      loads.put(use(load.getKey()), figure(load.getValue()));
    }
    Map<Rule, Clause> clauses = new EnumMap<>(Rule.class);
    top.need("rules")
        .entries()
        .forEach(
            rule ->
                clauses.put(
                    Rule.named(rule.getKey()),
                    reader.clause(Rule.named(rule.getKey()), rule.getValue())));
    return new Code(
        reader.name,
        top.need("title").text(),
        reader.length,
        reader.width,
        reader.groups,
        Code.group(reader.groups, reader.name, top.need("defaultGroup")),
        top.need("loadSource").text(),
        loads,
        top.need("storeysAdd").flag(),
        clauses);
  }

  private Clause clause(Rule rule, YamlValue value) {
    List<String> keys = SETTINGS.getOrDefault(rule, List.of());
    YamlValue.Fields fields =
        value.fields(
            Stream.concat(Stream.of("clause", "limits"), keys.stream()).toArray(String[]::new));
    Map<String, Double> settings = new HashMap<>();
    keys.stream()
        .filter(fields::has)
        .forEach(
            key ->
                settings.put(
                    key,
                    key.endsWith("Width")
                        ? width.toSi(figure(fields.need(key)))
                        : figure(fields.need(key))));
    if (rule == Rule.STAIR_CAPACITY && !settings.isEmpty()) {
      keys.forEach(fields::need);
    }
    return new Clause(
        rule,
        fields.need("clause").text(),
        (settings.containsKey("degrees") ? fields.get("limits") : fields.need("limits"))
            .list().stream().map(row -> limit(rule, row)).toList(),
        settings);
  }

  private Limit limit(Rule rule, YamlValue value) {
    YamlValue.Fields row =
        value.fields(
            "groups",
            "sprinklered",
            "voiceAlarm",
            "uses",
            "upToPeople",
            "scope",
            "levels",
            "upToTravel",
            "limit",
            "perPerson",
            "barred",
            "unchecked");
    if (Stream.of("limit", "perPerson", "barred", "unchecked").noneMatch(row::has)) {
      row.need("limit");
    }
    Unit unit =
        switch (rule) {
          case TRAVEL_DISTANCE, COMMON_PATH, DEAD_END -> length;
          case EXIT_CAPACITY, STAIR_CAPACITY, DOOR_WIDTH, CORRIDOR_WIDTH, STAIR_WIDTH -> width;
          default -> Unit.PEOPLE;
        };
    List<Predicate<Case>> conditions = new ArrayList<>();
    oneOf(row, "groups", item -> Code.group(groups, name, item), Case::group)
        .ifPresent(conditions::add);
    oneOf(row, "sprinklered", YamlValue::flag, Case::sprinklered).ifPresent(conditions::add);
    oneOf(row, "voiceAlarm", YamlValue::flag, Case::voiceAlarm).ifPresent(conditions::add);
    oneOf(row, "uses", CodeFile::use, Case::use).ifPresent(conditions::add);
    oneOf(
            row,
            "scope",
            item ->
                choice(item, List.of(Case.Scope.values()), scope -> Spelling.fold(scope.name())),
            Case::scope)
        .ifPresent(conditions::add);
    oneOf(row, "levels", item -> item.as(Quantities::number).intValue(), Case::level)
        .ifPresent(conditions::add);
    double people =
        row.has("upToPeople") ? figure(row.need("upToPeople")) : Double.POSITIVE_INFINITY;
    double travel =
        row.has("upToTravel")
            ? length.toSi(figure(row.need("upToTravel")))
            : Double.POSITIVE_INFINITY;
    return new Limit(
        situation ->
            situation.people() <= people
                && situation.travel() <= travel
                && conditions.stream().allMatch(condition -> condition.test(situation)),
        row.has("limit") ? unit.toSi(figure(row.need("limit"))) : null,
        row.has("perPerson") ? unit.toSi(figure(row.need("perPerson"))) : 0,
        row.get("barred").list().stream().map(CodeFile::use).collect(Collectors.toSet()),
        row.has("unchecked") ? row.need("unchecked").text() : null);
  }

  private static <T> Optional<Predicate<Case>> oneOf(
      YamlValue.Fields row, String key, Function<YamlValue, T> reader, Function<Case, T> property) {
    if (!row.has(key)) {
      return Optional.empty();
    }
    List<T> allowed = row.need(key).list().stream().map(reader).toList();
    return Optional.of(situation -> allowed.contains(property.apply(situation)));
  }

  private static double figure(YamlValue value) {
    double number = value.as(Quantities::number);
    if (number < 0) {
      throw value.error("\"" + value.text() + "\" is negative. Give 0 or more.");
    }
    return number;
  }

  private static Use use(YamlValue value) {
    return choice(value, List.of(Use.values()), Use::key);
  }

  private static <T> T choice(YamlValue value, List<T> choices, Function<T, String> key) {
    List<String> keys = choices.stream().map(key).toList();
    int index = keys.indexOf(Spelling.fold(value.text()));
    if (index < 0) {
      throw value.error(
          "\""
              + value.text()
              + "\" is not known here."
              + Spelling.suggest(value.text(), keys)
              + " Choose from "
              + String.join(", ", keys)
              + ".");
    }
    return choices.get(index);
  }
}
