package org.wayout.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.wayout.benchmark.generated.Tower;
import org.wayout.importer.input.Resources;
import org.wayout.samples.Chromium;

/** How long the workbench's user waits after an edit, and how a tower pans, in real Chromium. */
final class Editing {
  private static final List<String> MODELS = List.of("school", "digital-hub");

  private final Bench bench;
  private final Targets targets;
  private final ChromeDriver browser;

  private Editing(Bench bench, Targets targets, ChromeDriver browser) {
    this.bench = bench;
    this.targets = targets;
    this.browser = browser;
  }

  static void run(Bench bench, Targets targets, List<Path> models) throws IOException {
    ChromeDriver browser = Chromium.start(1366, 768);
    try {
      browser.manage().timeouts().scriptTimeout(Duration.ofSeconds(Bench.PATIENCE_SECONDS));
      Editing editing = new Editing(bench, targets, browser);
      editing.edits(models.stream().filter(one -> MODELS.contains(Bench.nameOf(one))).toList());
      editing.tower();
    } finally {
      browser.quit();
    }
  }

  private void edits(List<Path> models) throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            "Edits in the workbench",
            "model",
            "close an exit",
            "widen it",
            "lose a stair",
            "a junction",
            "add a wall",
            "delete a door",
            "add a void");
    List<Double> allWhatIfs = new ArrayList<>();
    List<Double> allMends = new ArrayList<>();
    for (Path model : models) {
      opened(
          model,
          building -> {
            List<Double> whatIfs = whatIfs(building).stream().map(this::seconds).toList();
            List<Double> mends = mends(building).stream().map(this::seconds).toList();
            List<String> cells = new ArrayList<>(List.of(Bench.nameOf(model)));
            Stream.concat(whatIfs.stream(), mends.stream())
                .forEach(time -> cells.add(MarkdownTable.seconds(time)));
            table.row(cells.toArray(String[]::new));
            allWhatIfs.addAll(whatIfs);
            allMends.addAll(mends);
          });
    }
    targets.atMost("slowest what-if", 1, Targets.worst(allWhatIfs), "%.2f s");
    targets.atMost("slowest mend", 3, Targets.worst(allMends), "%.2f s");
  }

  private void tower() throws IOException {
    opened(
        Tower.of(30).write(bench.file("tower.ifc")),
        building -> {
          double storey = number("pan(0)");
          double stack = number("pan(-1)");
          targets
              .atMost("nine in ten frames of a tower's pan", 34, Math.max(storey, stack), "%.0f ms")
              .from(MarkdownTable.text("one storey %.0f ms; 30 storeys %.0f ms", storey, stack));
        });
  }

  private static List<Map<String, Object>> whatIfs(JsonNode building) {
    String exit = key(largest(building, "doors", "width", door -> door.path("exit").asBoolean()));
    String stair = key(largest(building, "stairs", "width", any -> true));
    String corridor =
        key(
            largest(
                building, "rooms", "area", room -> room.path("use").asText().equals("corridor")));
    return List.of(
        Map.of("add", List.of("closed"), "value", exit),
        Map.of("set", List.of("widths", exit), "value", 2.4),
        Map.of("add", List.of("closed"), "value", stair),
        Map.of(
            "set",
            List.of("collapse"),
            "value",
            List.of(Map.of("junction", corridor, "budget", 2))));
  }

  private static List<Map<String, Object>> mends(JsonNode building) {
    JsonNode room = largest(building, "rooms", "people", any -> true);
    JsonNode door = largest(building, "doors", "width", one -> !one.path("exit").asBoolean());
    double x = room.at("/at/0").asDouble();
    double y = room.at("/at/1").asDouble();
    List<Double> doorAt = List.of(door.at("/at/0").asDouble(), door.at("/at/1").asDouble());
    String storey = room.path("storey").asText();
    return Stream.of(
            Map.of(
                "add",
                "wall",
                "from",
                List.of(x - 1, y),
                "to",
                List.of(x + 1, y),
                "storey",
                storey),
            Map.of("remove", "door", "at", doorAt, "storey", door.path("storey").asText()),
            Map.of("add", "void", "at", List.of(x, y), "storey", storey))
        .map(mend -> Map.<String, Object>of("add", List.of("mends"), "value", mend))
        .toList();
  }

  private static JsonNode largest(
      JsonNode building, String list, String measure, Predicate<JsonNode> wanted) {
    return building
        .path(list)
        .valueStream()
        .filter(wanted)
        .max(Comparator.comparingDouble(part -> part.path(measure).asDouble()))
        .orElseThrow();
  }

  private static String key(JsonNode part) {
    return part.at("/naming/key").asText();
  }

  /** In a fresh process, with a copy of the model's scenario if it has one. */
  private void opened(Path model, Consumer<JsonNode> use) throws IOException {
    Path scenario = bench.file(Bench.nameOf(model) + "-edits.yaml");
    Path given = model.resolveSibling(Bench.nameOf(model) + ".yaml");
    Files.writeString(scenario, Files.exists(given) ? Files.readString(given) : "");
    Process workbench = bench.start("open", model, "--scenario", scenario, "--no-browser");
    try {
      String line = Objects.requireNonNull(workbench.inputReader().readLine());
      browser.get(line.substring(line.indexOf("http")));
      browser.executeScript(Resources.text(Editing.class, "stopwatch.js"));
      call("rest()", Map.of());
      use.accept(new ObjectMapper().valueToTree(call("ask('building')", Map.of())));
      browser.get("about:blank");
    } finally {
      workbench.destroy();
      workbench.onExit().join();
    }
  }

  private double seconds(Map<String, Object> change) {
    return figure(call("edit(arguments[0])", change));
  }

  private double number(String method) {
    return figure(call(method, Map.of()));
  }

  /** NaN, after the reason, if the page failed. */
  private static double figure(Object result) {
    if (result instanceof Number number) {
      return number.doubleValue();
    }
    System.err.println(result);
    return Double.NaN;
  }

  private Object call(String method, Map<String, Object> argument) {
    String script = "stopwatch." + method + ".catch(String).then(arguments[1])";
    return Objects.requireNonNullElse(browser.executeAsyncScript(script, argument), "");
  }
}
