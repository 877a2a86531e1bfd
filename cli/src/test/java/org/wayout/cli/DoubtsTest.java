package org.wayout.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.plugin.Doubt;
import org.wayout.plugin.Wayout;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** A house whose upper storey has walls and nothing else, through every command. */
class DoubtsTest {
  private static final String REASON = "An empty shell, seen on site";

  @TempDir Path folder;
  private final Sketch sketch = new Sketch("House").offset(100, 200);
  private Path sound;
  private Path model;

  @BeforeEach
  void draw() {
    Level ground = sketch.storey("Ground", 0);
    ground.room("Office", 0, 0, 8, 8).occupants(5);
    ground.door("Front", 4, 0);
    sound = sketch.write(folder.resolve("sound.ifc"));
    Level upper = sketch.storey("Upper", 3);
    upper.roof(0, 0, 8, 8);
    upper.wall(0, 0, 8, 0);
    upper.wall(8, 0, 8, 8);
    upper.wall(8, 8, 0, 8);
    upper.wall(0, 8, 0, 0);
    model = sketch.write(folder.resolve("house.ifc"));
  }

  private Run run(String command, Object... more) {
    List<Object> args = new ArrayList<>(List.of(command));
    args.addAll(List.of(more));
    args.addAll(
        switch (command) {
          case "sweep" -> List.of();
          case "network" -> List.of("--out", folder.resolve("network.json"));
          case "review" -> List.of("--code", "ibc-2024", "--out", folder.resolve("out"));
          default -> List.of("--out", folder.resolve("out"));
        });
    return Run.of(args.toArray());
  }

  private JsonNode json(String command, Object... more) throws IOException {
    if (command.equals("network")) {
      run(command, more);
      return new ObjectMapper().readTree(folder.resolve("network.json").toFile());
    }
    return run(command, Stream.concat(Stream.of(more), Stream.of("--json")).toArray()).json();
  }

  private static String firstLine(Run run) {
    return run.out().lines().findFirst().orElseThrow();
  }

  private Path scenario(String text) throws IOException {
    return Files.writeString(folder.resolve("s.yaml"), text);
  }

  /** The scenario that a summary suggests, with a reason filled in. */
  private Path settling(Run run) throws IOException {
    String suggested =
        run.out().substring(run.out().indexOf("settled: [")).lines().findFirst().orElseThrow();
    return scenario(suggested.replace("...", REASON));
  }

  @ParameterizedTest
  @ValueSource(strings = {"inspect", "plan", "sweep", "review", "network"})
  void aDoubtComesFirstAndFailsOnlyAStrictRun(String command) throws IOException {
    Run strict = run(command, model, "--strict");

    assertThat(strict.status()).as(strict.err()).isEqualTo(1);
    assertThat(firstLine(strict)).contains("doubt").doesNotContainPattern("\\d");
    assertThat(strict.out()).contains("(Upper)", "It may concern");
    assertThat(strict.out().contains("Wrote ")).isEqualTo(!command.equals("sweep"));
    assertThat(run(command, model).status()).isZero();
    JsonNode doubts = json(command, model).get("doubts");
    assertThat(doubts.findValuesAsText("code")).containsExactly("STOREY_NOT_READ");
    assertThat(doubts.get(0).fieldNames())
        .toIterable()
        .contains("message", "remedy", "storey", "position", "elements");
  }

  @Test
  void aDoubtLeadsTheWorstSetsToo() throws IOException {
    Run strict = run("sweep", model, "--failures", 1, "--strict");

    assertThat(strict.status()).as(strict.err()).isEqualTo(1);
    assertThat(firstLine(strict)).contains("doubt");
    assertThat(json("sweep", model, "--failures", 1).get("doubts")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"inspect", "plan", "sweep", "review", "network"})
  void aSoundModelRaisesNone(String command) throws IOException {
    Run run = run(command, sound, "--strict");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(firstLine(run)).doesNotContainIgnoringCase("doubt");
    assertThat(json(command, sound).get("doubts")).hasToString("[]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"inspect", "plan", "sweep", "review", "network"})
  void theSuggestedEntrySettlesItAndTheReasonStays(String command) throws IOException {
    Path scenario = settling(run(command, model));

    Run run = run(command, model, "--scenario", scenario, "--strict");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(firstLine(run)).doesNotContainIgnoringCase("doubt");
    assertThat(run.out()).contains(REASON);
    JsonNode json = json(command, model, "--scenario", scenario);
    assertThat(json.get("doubts")).isEmpty();
    assertThat(json.at("/settledDoubts/0/reason").asText()).isEqualTo(REASON);
  }

  @Test
  void theStarterScenarioSettlesNothingUntilAReasonIsGiven() throws IOException {
    run("inspect", model);
    String starter = Files.readString(folder.resolve("out/scenario.yaml"));
    String entered = starter.replace("#  - {doubt", "  - {doubt");

    assertThat(run("sweep", model, "--strict", "--scenario", scenario(starter)).status())
        .isEqualTo(1);
    run("sweep", model, "--scenario", scenario(entered))
        .isRefused("s.yaml, line", "the reason is missing");
    assertThat(
            run("sweep", model, "--strict", "--scenario", scenario(entered.replace("...", REASON)))
                .status())
        .isZero();
  }

  @Test
  void anEntryThatSettlesNothingGivesAWarning() throws IOException {
    Path scenario = settling(run("sweep", model));

    Run run = run("plan", sound, "--scenario", scenario, "--strict", "--json");

    assertThat(run.err()).contains("warning: Line 1 of the scenario settles", "was not raised");
    assertThat(run.json().get("issues").findValuesAsText("code")).contains("SETTLES_NOTHING");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          settled: [A-1] | {doubt: ID, reason: TEXT}
          settled: [{doubt: A-1}] | needs `reason:`
          settled: [{doubt: A-1, reason: " "}] | the reason is missing
          settled: [{doubt: A-1, reason: a}, {doubt: a-1, reason: b}] | settled twice
          """)
  void aFaultyEntryIsRefused(String text, String remedy) throws IOException {
    run("inspect", sound, "--scenario", scenario(text)).isRefused("s.yaml, line 1", remedy);
  }

  @Test
  void aNetworkCarriesItsDoubtsToItsSolution() throws IOException {
    JsonNode written = json("network", model);
    Path network = folder.resolve("network.json");

    assertThat(firstLine(Run.of("solve", network))).contains("doubt");
    assertThat(Run.of("solve", network, "--json").json().get("doubts"))
        .isEqualTo(written.get("doubts"));

    run("network", sound);
    assertThat(Run.of("solve", network).out()).doesNotContain("doubt");
  }

  @Test
  void theApiGivesThemAsValuesInTheModelsWorld() throws IOException {
    Wayout house = Wayout.of(model);

    List<Doubt> doubts = house.inspect().doubts();

    Doubt.Position at = doubts.get(0).position().orElseThrow();
    assertThat(at.x()).isBetween(100.0, 108.0);
    assertThat(at.y()).isBetween(200.0, 208.0);
    assertThat(doubts.get(0).storey()).contains(sketch.id("Upper"));
    assertThat(house.plan().doubts()).isEqualTo(doubts);
    assertThat(house.scenario(settling(run("sweep", model))).sweep().settledDoubts())
        .extracting(Doubt::id, doubt -> doubt.reason().orElseThrow())
        .containsExactly(tuple(doubts.get(0).id(), REASON));
  }
}
