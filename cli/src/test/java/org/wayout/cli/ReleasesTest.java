package org.wayout.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts written against a release keep working, and what it stored still opens. */
@ParameterizedClass
@MethodSource("org.wayout.cli.Release#all")
class ReleasesTest {
  @Parameter Release release;
  @TempDir Path folder;

  @Test
  void everyCommandKeepsItsOptions() throws IOException {
    List<String> commands = Files.readAllLines(release.file("options.txt"));

    assertThat(commands).isNotEmpty();
    for (String line : commands) {
      List<String> words = List.of(line.split(" "));
      Run help = Run.of(words.get(0), "--help");
      assertThat(help.out()).startsWith("Usage: wayout " + words.get(0));
      assertThat(help.out().split("\\s+")).containsAll(words.subList(1, words.size()));
    }
  }

  @Test
  void everyJsonFieldKeepsItsPlaceAndType() throws IOException {
    // With no scenario, findings rest on guesses.
    Run guessing = Run.of("review", release.file("annexe.ifc"), "--code", "ibc-2024", "--json");
    for (Map.Entry<String, JsonNode> now : release.results(folder).entrySet()) {
      Set<String> fields = fields(now.getValue());
      if (now.getKey().equals("review")) {
        fields.addAll(fields(new ObjectMapper().readTree(guessing.out())));
        assertThat(fields).containsAll(fields(release.json("baseline.json")));
      }
      JsonNode then = release.json(now.getKey() + ".json");
      assertThat(fields).as(now.getKey()).containsAll(fields(then));
      for (String field : List.of("format", "version", "occupants", "trapped")) {
        assertThat(now.getValue().get(field)).as(field).isEqualTo(then.get(field));
      }
    }
  }

  @Test
  void itsScenarioMeansTheSame() throws IOException {
    JsonNode building = release.run("inspect", "--json").json();
    JsonNode plan = release.run("plan", "--out", folder, "--json").json();

    assertThat(rows(building, "spaces", "id", "occupants", "reachesExit"))
        .isEqualTo(rows(release.json("building.json"), "spaces", "id", "occupants", "reachesExit"));
    assertThat(rows(building, "doors", "id", "clearWidth", "exit", "closed"))
        .isEqualTo(
            rows(release.json("building.json"), "doors", "id", "clearWidth", "exit", "closed"));
    assertThat(rows(plan, "junctions", "id", "rule"))
        .isEqualTo(rows(release.json("plan.json"), "junctions", "id", "rule"));
    assertThat(rows(plan, "assumptions", "topic", "default"))
        .isEqualTo(rows(release.json("plan.json"), "assumptions", "topic", "default"));
    assertThat(plan.get("horizonSeconds"))
        .isEqualTo(release.json("plan.json").get("horizonSeconds"));
  }

  @Test
  void itsStarterAndItsDrawingSectionOpen() throws IOException {
    Run starter =
        Run.of(
            "inspect",
            release.file("annexe.ifc"),
            "--scenario",
            release.file("starter.yaml"),
            "--json");
    Run drawing =
        Run.of(
            "inspect",
            "../samples/office.dxf",
            "--scenario",
            release.file("drawing.yaml"),
            "--json");

    assertThat(starter.json())
        .isEqualTo(Run.of("inspect", release.file("annexe.ifc"), "--json").json());
    assertThat(rows(drawing.json(), "storeys", "name", "elevation"))
        .containsExactly("Ground floor 0", "First floor 3.4");
    assertThat(drawing.json().get("trapped").asInt()).isZero();
  }

  @Test
  void itsNetworkHasTheSameOptimum() throws IOException {
    JsonNode solved = Run.of("solve", release.file("network.json"), "--quickest", "--json").json();
    JsonNode then = release.json("solve.json");

    assertThat(solved.get("evacuated").asDouble())
        .isCloseTo(then.get("evacuated").asDouble(), within(1e-6));
    assertThat(solved.get("reason")).isEqualTo(then.get("reason"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ibc-2024", "adb-2", "mbo"})
  void itsCodeFilesStillJudge(String code) throws IOException {
    Run run =
        Run.of(
            "review", release.file("annexe.ifc"), "--code", release.file(code + ".yaml"), "--json");

    assertThat(run.status()).as(run.err()).isLessThan(2);
    assertThat(rows(new ObjectMapper().readTree(run.out()), "findings", "rule", "status"))
        .contains("travel-distance pass", "door-width pass");
  }

  @Test
  void eachFailureOfItsBaselineIsAccountedFor() throws IOException {
    Run run =
        release.run(
            "review", "--code", "ibc-2024", "--baseline", release.file("baseline.json"), "--json");
    JsonNode changes = new ObjectMapper().readTree(run.out()).get("baseline");

    assertThat(rows(release.json("baseline.json"), "findings", "status", "id"))
        .filteredOn(row -> row.startsWith("fail "))
        .isNotEmpty()
        .allSatisfy(row -> assertThat(changes.findValuesAsText("id")).contains(row.substring(5)));
    assertThat(changes.get("unchanged")).isNotEmpty();
    assertThat(rows(new ObjectMapper().readTree(run.out()), "findings", "rule", "accepted"))
        .contains("door-width Listed fabric");
  }

  @Test
  void itsAnnotatedModelIsReadAsItsSourceAndGetsNewLayers() throws IOException {
    Path fresh = folder.resolve("fresh");
    Path again = folder.resolve("again");
    JsonNode ofSource = Run.of("plan", release.file("annexe.ifc"), "--out", fresh, "--json").json();
    JsonNode ofCopy =
        Run.of("plan", release.file("annexe.evacuation.ifc"), "--out", again, "--json").json();

    assertThat(ofCopy).isEqualTo(ofSource);
    assertThat(entities(again)).isEqualTo(entities(fresh));
  }

  private static Map<String, Long> entities(Path out) throws IOException {
    return Pattern.compile("= ?(IFC\\w+)\\(")
        .matcher(Files.readString(out.resolve("annexe.evacuation.ifc")))
        .results()
        .collect(Collectors.groupingBy(match -> match.group(1), Collectors.counting()));
  }

  private static List<String> rows(JsonNode result, String list, String... fields) {
    return result
        .get(list)
        .valueStream()
        .map(
            row ->
                Stream.of(fields)
                    .map(field -> row.get(field).asText())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  /** The path of each value with its type, such as "/routes[]/people NUMBER". */
  private static Set<String> fields(JsonNode json) {
    Set<String> fields = new TreeSet<>();
    if (json.isArray()) {
      json.forEach(item -> fields(item).forEach(field -> fields.add("[]" + field)));
    }
    json.forEachEntry(
        (key, value) -> {
          fields.add("/" + key);
          fields(value).forEach(field -> fields.add("/" + key + field));
        });
    if (!json.isNull()) {
      fields.add(" " + json.getNodeType());
    }
    return fields;
  }
}
