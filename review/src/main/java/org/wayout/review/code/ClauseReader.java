package org.wayout.review.code;

import static org.wayout.review.code.Values.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.model.Use;
import org.wayout.scenario.yaml.Quantities;
import org.wayout.scenario.yaml.YamlValue;

/**
 * Reads a rule and its rows from a code file.
 *
 * @param sources the keys that a row may cite
 * @param notCovered a row that comes before all others; null if the code covers every group
 */
record ClauseReader(
    OccupancyGroups groups,
    Unit length,
    Unit width,
    List<String> sources,
    @Nullable Limit notCovered) {
  private static final String FIRE_HAZARD = "fire-hazard";
  private static final List<String> FORMULA =
      List.of("formulaFromWidth", "peoplePerMetre", "peoplePerMetrePerStorey", "lessWidth");
  private static final Map<Rule, List<String>> SETTINGS =
      Map.of(
          Rule.DEAD_END,
          List.of("freeUpToWidths", "fromExits"),
          Rule.EXIT_SEPARATION,
          List.of("degrees"),
          Rule.INNER_ROOM,
          List.of("accessRooms"),
          Rule.STAIR_CAPACITY,
          Stream.concat(FORMULA.stream(), Stream.of("stairLost")).toList(),
          Rule.DOOR_WIDTH,
          List.of("leafWidth"),
          Rule.DOOR_SWING,
          List.of(
              "specialPeople",
              "specialShare",
              "revolvingDistance",
              "turnstileDistance",
              "turnstileAbovePeople",
              "laneWidth"),
          Rule.ACCESSIBLE_WAY_OUT,
          List.of(
              "routes",
              "refugeWidth",
              "refugeDepth",
              "peoplePerRefuge",
              "liftFromStoreys",
              "smallArea"));
  private static final List<String> CONDITIONS =
      List.of(
          "groups",
          "sprinklered",
          "voiceAlarm",
          "uses",
          "where",
          "unless",
          "scope",
          "levels",
          "upToPeople",
          "morePerStorey",
          "upToTravel",
          "upToHeight",
          "upToUnits",
          "fromArea");
  private static final List<String> FIGURES = List.of("limit", "perPerson", "atLeast");
  private static final List<String> REMARKS =
      List.of("unchecked", "provided", "exempt", "prohibited");
  private static final List<String> OTHERS =
      List.of("abovePeople", "barred", "except", "refuge", "clause", "source");

  Clause read(Rule rule, YamlValue value) {
    List<String> keys = SETTINGS.getOrDefault(rule, List.of());
    YamlValue.Fields fields = fields(value, List.of(List.of("clause", "source", "limits"), keys));
    Map<String, Double> settings = new HashMap<>();
    for (String key : keys) {
      if (fields.has(key) && (!key.equals("stairLost") || fields.need(key).flag())) {
        settings.put(key, setting(key, fields.need(key)));
      }
    }
    if (FORMULA.stream().anyMatch(settings::containsKey)) {
      FORMULA.forEach(fields::need);
    }
    String source = source(fields, "");
    List<Limit> limits = new ArrayList<>(Stream.ofNullable(notCovered).toList());
    boolean byGroup = notCovered != null;
    for (YamlValue item :
        (settings.containsKey("degrees") ? fields.get("limits") : fields.need("limits")).list()) {
      YamlValue.Fields row = fields(item, List.of(CONDITIONS, FIGURES, REMARKS, OTHERS));
      limits.add(limit(rule, row, limits.size(), source));
      byGroup |= row.has("groups");
    }
    return new Clause(
        rule, fields.need("clause").text(), source, List.copyOf(limits), byGroup, settings);
  }

  private static YamlValue.Fields fields(YamlValue value, List<List<String>> keys) {
    return value.fields(keys.stream().flatMap(List::stream).toArray(String[]::new));
  }

  private double setting(String key, YamlValue value) {
    if (key.equals("stairLost")) {
      return 1;
    } else if (key.endsWith("Width") || key.endsWith("Depth")) {
      return width.toSi(figure(value));
    }
    return key.endsWith("Distance") ? length.toSi(figure(value)) : figure(value);
  }

  private String source(YamlValue.Fields fields, String otherwise) {
    if (!fields.has("source")) {
      return otherwise;
    }
    List<String> choices = Stream.concat(sources.stream(), Stream.of(Limit.NOT_CONFIRMED)).toList();
    String key = fields.need("source").choice(choices, one -> one);
    return key.equals(Limit.NOT_CONFIRMED) ? "" : key;
  }

  private Limit limit(Rule rule, YamlValue.Fields row, int index, String source) {
    boolean hasFigure = FIGURES.stream().anyMatch(row::has);
    List<String> remarks = REMARKS.stream().filter(row::has).toList();
    if (remarks.size() > 1) {
      throw row.map()
          .error("a row has one of " + String.join(", ", REMARKS) + " at most. Keep one.");
    } else if (!hasFigure && !row.has("barred") && (remarks.isEmpty() || row.has("provided"))) {
      row.need("limit");
    }
    Unit unit =
        switch (rule) {
          case TRAVEL_DISTANCE, COMMON_PATH, DEAD_END -> length;
          case EXIT_CAPACITY,
              STAIR_CAPACITY,
              DOOR_WIDTH,
              CORRIDOR_WIDTH,
              STAIR_WIDTH,
              ACCESSIBLE_WAY_OUT ->
              width;
          default -> Unit.PEOPLE;
        };
    return new Limit(
        index,
        conditions(row),
        row.has("uses") || row.has("where"),
        hasFigure
            ? new Limit.Figure(
                unit.toSi(figure(row, "limit", 0)),
                unit.toSi(figure(row, "perPerson", 0)),
                (int) figure(row, "abovePeople", 0),
                unit.toSi(figure(row, "atLeast", 0)))
            : null,
        barred(row),
        row.has("refuge") && row.need("refuge").flag(),
        remarks.stream()
            .findFirst()
            .map(
                key ->
                    new Limit.Remark(
                        Limit.Kind.valueOf(key.toUpperCase(Locale.ROOT)), row.need(key).text()))
            .orElse(null),
        row.has("clause") ? row.need("clause").text() : "",
        source(row, source));
  }

  private static Limit.Barred barred(YamlValue.Fields row) {
    Map<Boolean, List<YamlValue>> items =
        row.get("barred").list().stream()
            .collect(
                Collectors.partitioningBy(item -> Spelling.fold(item.text()).equals(FIRE_HAZARD)));
    YamlValue.Fields except = row.get("except").fields("uses", "share", "provided");
    return new Limit.Barred(
        items.getOrDefault(false, List.of()).stream().map(Values::use).collect(Collectors.toSet()),
        !items.getOrDefault(true, List.of()).isEmpty(),
        Values.uses(except.get("uses")),
        figure(except, "share", 1),
        row.has("except") ? except.need("provided").text() : "");
  }

  private Predicate<Case> conditions(YamlValue.Fields row) {
    List<Predicate<Case>> all = new ArrayList<>();
    oneOf(
            row,
            "groups",
            value -> groups.named(value.name()),
            situation -> situation.setting().group())
        .ifPresent(all::add);
    oneOf(row, "sprinklered", YamlValue::flag, situation -> situation.setting().sprinklered())
        .ifPresent(all::add);
    oneOf(row, "voiceAlarm", YamlValue::flag, situation -> situation.setting().voiceAlarm())
        .ifPresent(all::add);
    oneOf(
            row,
            "levels",
            item -> item.as(Quantities::number).intValue(),
            situation -> situation.storey().level())
        .ifPresent(all::add);
    all.add(
        oneOf(row, "scope", item -> Values.constant(item, Case.Scope.values()), Case::scope)
            .orElse(situation -> situation.scope().isUsual()));
    if (row.has("uses")) {
      Set<Use> uses = Values.uses(row.need("uses"));
      all.add(
          situation ->
              uses.contains(situation.setting().use())
                  || uses.contains(situation.setting().use().broader()));
    }
    for (String key : List.of("where", "unless")) {
      boolean wanted = key.equals("where");
      for (YamlValue item : row.get(key).list()) {
        Trait trait = Values.constant(item, Trait.values());
        all.add(situation -> situation.setting().is(trait) == wanted);
      }
    }
    double people = figure(row, "upToPeople", Double.POSITIVE_INFINITY);
    double perStorey = figure(row, "morePerStorey", 0);
    double travel =
        length.toSi(figure(row, "upToTravel", Double.POSITIVE_INFINITY)) + Clause.TOLERANCE;
    double height =
        length.toSi(figure(row, "upToHeight", Double.POSITIVE_INFINITY)) + Clause.TOLERANCE;
    double units = figure(row, "upToUnits", Double.POSITIVE_INFINITY);
    double area = figure(row, "fromArea", 0) - 0.005;
    Predicate<Case> sizes =
        situation ->
            situation.people() <= people + perStorey * (situation.storeysServed() - 1)
                && situation.storey().travel() <= travel
                && situation.storey().height() <= height
                && situation.storey().units() <= units
                && situation.setting().area() >= area;
    return all.stream().reduce(sizes, Predicate::and);
  }

  private static <T> Optional<Predicate<Case>> oneOf(
      YamlValue.Fields row, String key, Function<YamlValue, T> reader, Function<Case, T> property) {
    if (!row.has(key)) {
      return Optional.empty();
    }
    Set<T> allowed = row.need(key).list().stream().map(reader).collect(Collectors.toSet());
    return Optional.of(situation -> allowed.contains(property.apply(situation)));
  }
}
