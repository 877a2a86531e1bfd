package org.wayout.review.code;

import java.io.File;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Resources;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.model.Use;
import org.wayout.scenario.yaml.Quantities;
import org.wayout.scenario.yaml.YamlValue;

/** Reads a code from its YAML file. */
public final class CodeFile {
  /** The codes that come with wayout. */
  public static final List<String> BUILT_IN = List.of("ibc-2024", "adb-2", "mbo");

  private static final int VERSION = 2;

  private CodeFile() {}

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
            "sources",
            "groups",
            "defaultGroup",
            "infer",
            "needSprinklers",
            "notCovered",
            "loadSource",
            "loads",
            "loadsByGroup",
            "loadRanges",
            "gross",
            "lowLoadsNeedApproval",
            "storeysAdd",
            "rules");
    double version = top.get("version").optional(Quantities::number).orElse(1.0);
    if (version != 1 && version != VERSION) {
      throw top.get("version")
          .error(
              "this wayout reads code files of version 1 and " + VERSION + ". Use a newer wayout.");
    }
    String name = top.need("name").text();
    YamlValue.Fields units = top.need("units").fields("length", "width");
    List<Unit> lengths = Stream.of(Unit.values()).filter(Unit::isLength).toList();
    Unit length = units.need("length").choice(lengths, Unit::symbol);
    Unit width = units.need("width").choice(lengths, Unit::symbol);
    OccupancyGroups groups = new OccupancyGroups(name, top.need("groups"));
    Map<String, String> sources = new LinkedHashMap<>();
    top.get("sources")
        .entries()
        .forEach(source -> sources.put(source.getKey().text(), source.getValue().text()));
    Map<Purpose, List<String>> inferred = new EnumMap<>(Purpose.class);
    top.get("infer")
        .entries()
        .forEach(
            entry ->
                inferred.put(
                    Values.constant(entry.getKey(), Purpose.values()),
                    groups.list(entry.getValue())));
    ClauseReader reader =
        new ClauseReader(
            groups,
            length,
            width,
            List.copyOf(sources.keySet()),
            notCovered(top.get("notCovered"), groups));
    Map<Rule, Clause> clauses = new EnumMap<>(Rule.class);
    for (Map.Entry<YamlValue, YamlValue> entry : top.need("rules").entries()) {
      Rule rule = Rule.named(entry.getKey().name());
      clauses.put(rule, reader.read(rule, entry.getValue()));
    }
    return new Code(
        name,
        top.need("title").text(),
        length,
        width,
        groups,
        groups.named(top.need("defaultGroup").name()),
        inferred,
        Set.copyOf(groups.list(top.get("needSprinklers"))),
        sources,
        loads(top, groups),
        top.need("storeysAdd").flag(),
        clauses);
  }

  private static @Nullable Limit notCovered(YamlValue value, OccupancyGroups groups) {
    if (value.isAbsent()) {
      return null;
    }
    YamlValue.Fields fields = value.fields("groups", "why");
    List<String> outside = groups.list(fields.need("groups"));
    return new Limit(
        0,
        situation -> situation.scope().isUsual() && outside.contains(situation.setting().group()),
        false,
        null,
        Limit.Barred.NONE,
        false,
        new Limit.Remark(Limit.Kind.NOT_COVERED, fields.need("why").text()),
        "",
        "");
  }

  private static LoadTable loads(YamlValue.Fields top, OccupancyGroups groups) {
    Map<Use, Double> factors = new EnumMap<>(Use.class);
    top.get("loads")
        .entries()
        .forEach(load -> factors.put(Values.use(load.getKey()), factor(load.getValue())));
    Map<Use, LoadTable.Range> ranges = new EnumMap<>(Use.class);
    for (Map.Entry<YamlValue, YamlValue> range : top.get("loadRanges").entries()) {
      List<Double> ends = range.getValue().list().stream().map(CodeFile::factor).sorted().toList();
      if (ends.size() != 2) {
        throw range.getValue().error("a range has two areas, such as [0.5, 2]. Give both.");
      }
      ranges.put(Values.use(range.getKey()), new LoadTable.Range(ends.get(0), ends.get(1)));
    }
    return new LoadTable(
        top.need("loadSource").text(),
        factors,
        top.get("loadsByGroup").list().stream()
            .map(row -> row.fields("groups", "uses", "area"))
            .map(
                row ->
                    new LoadTable.ByGroup(
                        Set.copyOf(groups.list(row.need("groups"))),
                        Values.uses(row.need("uses")),
                        factor(row.need("area"))))
            .toList(),
        Values.uses(top.get("gross")),
        ranges,
        top.has("lowLoadsNeedApproval") && top.need("lowLoadsNeedApproval").flag());
  }

  private static double factor(YamlValue value) {
    if (Values.figure(value) == 0) {
      throw value.error("a person needs more than 0 m². Give the area for each.");
    }
    return Values.figure(value);
  }
}
