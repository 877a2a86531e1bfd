package org.wayout.scenario.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.TextFiles;
import org.wayout.importer.options.ImportOptions;
import org.wayout.scenario.Change;
import org.wayout.scenario.ImproveSection;
import org.wayout.scenario.Mend;
import org.wayout.scenario.Name;
import org.wayout.scenario.ReviewSection;
import org.wayout.scenario.Scenario;
import org.wayout.scenario.Settlement;
import org.wayout.scenario.WallSection;
import org.wayout.scenario.yaml.Quantities;
import org.wayout.scenario.yaml.YamlValue;

/**
 * A scenario file, as a typed value for each stage that it concerns.
 *
 * @param drawing how to read the files, with the scenario's scale
 * @param reviewSection read when it is asked for, so a mistake in it stops only a review
 */
public record ScenarioFile(
    ImportOptions drawing,
    List<Mend> mends,
    List<Change> changes,
    Scenario scenario,
    List<Settlement> settled,
    WallSection wall,
    ImproveSection improve,
    Supplier<ReviewSection> reviewSection) {
  private static final int LARGEST_BUDGET = 1000;

  public ScenarioFile {
    settled = List.copyOf(settled);
    mends = List.copyOf(mends);
    changes = List.copyOf(changes);
  }

  public static ScenarioFile none() {
    return new ScenarioFile(
        ImportOptions.DEFAULT,
        List.of(),
        List.of(),
        Scenario.NONE,
        List.of(),
        WallSection.NONE,
        ImproveSection.NONE,
        () -> ReviewKeys.read(YamlValue.parse("", "")));
  }

  public static ScenarioFile read(Path file) {
    return parse(file.toString(), TextFiles.read(file));
  }

  public ReviewSection review() {
    return reviewSection.get();
  }

  /** Parses and checks a text, which messages call by this file name. */
  public static ScenarioFile parse(String file, String yaml) {
    YamlValue.Fields top =
        YamlValue.parse(file, yaml)
            .fields(
                "horizon",
                "step",
                "walkingSpeed",
                "preMovement",
                "occupancy",
                "specificFlow",
                "boundaryLayer",
                "occupants",
                "exits",
                "closed",
                "hazards",
                "widths",
                "links",
                "doors",
                "mends",
                "changes",
                "improve",
                "scale",
                "collapse",
                "settled",
                "equipment",
                "sheets",
                "review",
                "drawing");
    YamlValue.Fields exits = top.get("exits").fields("add", "remove");
    Scenario.Alterations alterations =
        new Scenario.Alterations(
            exits.get("add").names(),
            exits.get("remove").names(),
            top.get("closed").names(),
            top.get("hazards").names(),
            figures(top.get("widths"), Quantities::width),
            top.get("links").list().stream().map(ScenarioFile::link).toList(),
            top.get("doors").list().stream().map(ScenarioFile::door).toList());
    Scenario scenario =
        new Scenario(
            duration(top.get("horizon"), 1),
            duration(top.get("step"), 0.1),
            CrowdKeys.population(top),
            CrowdKeys.flows(top),
            figures(top.get("occupants"), text -> (double) Quantities.people(text)),
            alterations,
            top.get("collapse").isAbsent() ? null : collapse(top.get("collapse")));
    return new ScenarioFile(
        DrawingKeys.read(top.get("drawing"), MendKeys.ruler(top.get("scale"))),
        MendKeys.mends(top.get("mends")),
        ChangeKeys.changes(top.get("changes")),
        scenario,
        settlements(top.get("settled")),
        WallKeys.read(top.get("equipment"), top.get("sheets")),
        ChangeKeys.improve(top.get("improve")),
        () -> ReviewKeys.read(top.get("review")));
  }

  private static List<Settlement> settlements(YamlValue value) {
    List<Settlement> settlements = new ArrayList<>();
    for (YamlValue item : value.list()) {
      if (!item.isMap()) {
        throw item.error("a doubt is settled with a reason. Write {doubt: ID, reason: TEXT}.");
      }
      YamlValue.Fields fields = item.fields("doubt", "reason");
      Name doubt = fields.need("doubt").name();
      String reason = fields.need("reason").text();
      if (reason.isBlank() || reason.equals("...")) {
        throw fields
            .get("reason")
            .error("the reason is missing. Say what you checked, and why the doubt is unfounded.");
      }
      if (settlements.stream().anyMatch(one -> one.doubt().text().equalsIgnoreCase(doubt.text()))) {
        throw doubt.error("\"" + doubt.text() + "\" is settled twice. Keep one.");
      }
      settlements.add(new Settlement(doubt, reason));
    }
    return settlements;
  }

  private static @Nullable Double duration(YamlValue value, double least) {
    Double seconds = value.optional(Quantities::seconds).orElse(null);
    if (seconds != null && seconds < least) {
      throw value.error(
          "\""
              + value.text()
              + "\" is too short. Give "
              + least
              + " s or more, or remove the key.");
    }
    return seconds;
  }

  private static List<Scenario.Figure> figures(YamlValue value, Function<String, Double> reader) {
    return value.entries().stream()
        .map(entry -> new Scenario.Figure(entry.getKey().name(), entry.getValue().as(reader)))
        .toList();
  }

  private static Scenario.Link link(YamlValue value) {
    YamlValue.Fields link = value.fields("from", "to", "width");
    List<Name> ends =
        Stream.of("from", "to")
            .map(key -> link.need(key).name())
            .filter(name -> !name.text().equalsIgnoreCase("outside"))
            .toList();
    if (ends.isEmpty()) {
      throw value.error("both ends of this link are outside. Name a space under `from:`.");
    }
    return new Scenario.Link(
        ends.get(0),
        ends.size() > 1 ? ends.get(1) : null,
        link.need("width").as(Quantities::width));
  }

  private static Scenario.PlacedDoor door(YamlValue value) {
    YamlValue.Fields door = value.fields("name", "at", "storey", "width", "exit");
    List<YamlValue> at = door.need("at").list();
    if (at.size() != 2) {
      throw door.get("at")
          .error("`at` takes two numbers. Write it as [12.5, 3.0], with decimal points.");
    }
    return new Scenario.PlacedDoor(
        door.need("name").name(),
        at.get(0).as(Quantities::number),
        at.get(1).as(Quantities::number),
        door.get("storey").isAbsent() ? null : door.get("storey").name(),
        door.need("width").as(Quantities::width),
        !door.get("exit").isAbsent() && door.get("exit").flag());
  }

  private static Scenario.Collapse collapse(YamlValue value) {
    List<Scenario.Junction> junctions = new ArrayList<>();
    List<Scenario.Loss> losses = new ArrayList<>();
    List<Scenario.Hub> hubs = new ArrayList<>();
    for (YamlValue item : value.list()) {
      YamlValue.Fields any = item.fields("junction", "budget", "element", "from", "hub", "at");
      if (any.has("hub")) {
        YamlValue.Fields hub = item.fields("hub", "at");
        hubs.add(new Scenario.Hub(hub.need("hub").name(), MendKeys.point(hub.need("at"))));
      } else if (any.has("element")) {
        YamlValue.Fields loss = item.fields("element", "from");
        losses.add(
            new Scenario.Loss(
                loss.need("element").name(),
                loss.get("from").optional(Quantities::seconds).orElse(0.0)));
      } else {
        YamlValue.Fields junction = item.fields("junction", "budget");
        junctions.add(
            new Scenario.Junction(
                junction.need("junction").name(), budget(junction.get("budget"))));
      }
    }
    return new Scenario.Collapse(junctions, losses, hubs);
  }

  private static NavigableMap<Double, Integer> budget(YamlValue value) {
    NavigableMap<Double, Integer> budget = new TreeMap<>();
    if (value.isMap()) {
      for (Map.Entry<YamlValue, YamlValue> entry : value.entries()) {
        if (budget.put(
                entry.getKey().as(Quantities::seconds), entry.getValue().as(ScenarioFile::ways))
            != null) {
          throw entry.getKey().error("this time has two budgets. Keep one.");
        }
      }
    }
    if (budget.isEmpty()) {
      budget.put(0.0, value.optional(ScenarioFile::ways).orElse(1));
    }
    if (!List.copyOf(budget.values()).equals(budget.values().stream().sorted().toList())) {
      throw value.error(
          "this budget falls with time, but what has collapsed stays so. Let it only rise.");
    }
    return budget;
  }

  private static int ways(String text) {
    double ways = Quantities.isNumber(text) ? Quantities.number(text) : -1;
    if (ways < 0 || ways > LARGEST_BUDGET || ways != Math.rint(ways)) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a budget. Give the number of ways in that may fail, such as 1.");
    }
    return (int) ways;
  }
}
