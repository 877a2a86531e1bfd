package org.wayout.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.samples.Level;
import org.wayout.samples.Needs;
import org.wayout.samples.Sketch;

class MainTest {
  @TempDir Path folder;
  private final Sketch sketch = new Sketch("House");
  private Path model;
  private Path out;

  @BeforeEach
  void draw() {
    Level ground = sketch.storey("Ground", 0);
    ground.room("1.10", 0, 0, 8, 6).longName("Office").occupants(20);
    ground.room("1.11", 0, 6, 8, 12).longName("Office").occupants(10);
    ground.room("Corridor", 8, 0, 11, 12);
    ground.door("D1", 8, 3);
    ground.door("D2", 8, 9);
    ground.door("Front", 9.5, 0);
    ground.door("Back", 9.5, 12);
    model = sketch.write(folder.resolve("my house.ifc"));
    out = folder.resolve("out");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void planWritesItsFilesAndSaysWhichDefaultsItUsed() throws IOException {
    Run run = Run.of("plan", model, "--out", out);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .contains(
            "30 of 30 people guaranteed out within 1 min", "Default horizon", "Default collapse");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("plan.json", "report.html", "my house.evacuation.ifc");
    assertThat(Files.readString(model)).isEqualTo(sketch.text());
  }

  @Test
  void theOptionsWinOverTheScenario() throws IOException {
    JsonNode plan =
        Run.of(
                "plan",
                model,
                "--scenario",
                file("s.yaml", "{horizon: 1 min, occupants: {1.10: 5, 1.11: 6}}"),
                "--occupants",
                file("p.csv", "1.10;40"),
                "--horizon",
                "2:30",
                "--out",
                out,
                "--json")
            .json();
    assertThat(plan.get("horizonSeconds").asInt()).isEqualTo(150);
    assertThat(plan.get("occupants").asInt()).isEqualTo(46);
  }

  @Test
  void solvingTheNetworkGivesThePlansGuarantee() throws IOException {
    Path network = folder.resolve("network.json");
    assertThat(Run.of("network", model, "--horizon", "15", "--out", network).status()).isZero();
    double guaranteed =
        Run.of("plan", model, "--horizon", "15", "--out", out, "--json")
            .json()
            .get("upperBound")
            .asDouble();
    assertThat(guaranteed).isBetween(1.0, 29.0);
    assertThat(Run.of("solve", network, "--json").json().get("evacuated").asDouble())
        .isCloseTo(guaranteed, within(1e-3));
  }

  @Test
  void inspectWritesAScenarioThatChangesNothingUntilItIsEdited() throws IOException {
    JsonNode building = Run.of("inspect", model, "--json", "--out", out).json();
    assertThat(building.get("format").asText()).isEqualTo("wayout-building");
    Path scenario = out.resolve("scenario.yaml");
    assertThat(Run.of("inspect", model, "--json", "--scenario", scenario).json())
        .isEqualTo(building);

    String edited =
        Files.readString(scenario).replace("#  \"1.10 Office\": 20", "  \"1.10 Office\": 77");
    Files.writeString(scenario, edited);
    assertThat(Run.of("inspect", model, "--scenario", scenario, "--out", out).out())
        .contains("87 people");
    assertThat(scenario).hasContent(edited);
  }

  @Test
  void aFileThatIsNoModelIsRefusedAndNothingIsWritten() throws IOException {
    Run.of("plan", folder.resolve("missing.ifc"), "--out", out)
        .isRefused("missing.ifc", "no such file");
    Run.of("plan", file("empty.ifc", ""), "--out", out).isRefused("empty.ifc", "empty");
    Run.of("plan", file("cut.ifc", sketch.text().substring(0, 3000)), "--out", out)
        .isRefused("cut.ifc", "cut off");
    Run.of("plan", file("letter.ifc", "Dear all"), "--out", out).isRefused("letter.ifc", "IFC");
    assertThat(out).doesNotExist();
  }

  @Test
  void aBadScenarioIsRefused() throws IOException {
    Run.of("plan", model, "--scenario", file("s.yaml", "\nclosed: [Frnot]"), "--out", out)
        .isRefused("s.yaml, line 2", "Did you mean \"Front\"");
    Run.of("plan", model, "--scenario", file("s.yaml", "occupants: {Office: 3}"), "--out", out)
        .isRefused("ambiguous", "1.10 Office");
    Run.of(
            "plan",
            model,
            "--scenario",
            file("s.yaml", "exits: {remove: [Front, Back]}"),
            "--out",
            out)
        .isRefused("my house.ifc", "no exit", "exits: {add:");
  }

  @Test
  void badUsageIsRefused() {
    Run.of().isRefused("Usage", "plan", "inspect");
    Run.of("plna", model).isRefused("plan");
    Run.of("plan").isRefused("MODEL");
    Run.of("plan", model, "--horizon", "soon").isRefused("5min");
    Run.of("plan", model, "--formats", "pfd", "--out", out).isRefused("Did you mean \"pdf\"");
    Run.of("network", model, "--out", model).isRefused("is an input");
  }

  @Test
  void onlyAPdfHasPagesToChoose() throws IOException {
    for (String command : List.of("inspect", "plan", "sweep")) {
      Run.of(command, model, "--page", "2-4").isRefused("my house.ifc", "not a PDF", "--page");
    }
    Run.of("inspect", model, "--page", "1", "--page", "0").isRefused("--page", "Count from 1");
    Run.of("inspect", model, "--scenario", file("s.yaml", "drawing: {pages: [1, 3]}"))
        .isRefused("not a PDF");
    Run.of("inspect", model, "--scenario", file("s.yaml", "drawing: {pages: last}"))
        .isRefused("s.yaml", "drawing.pages");
  }

  @Test
  void helpAndVersionAreThere() {
    assertThat(Run.of("--help").out())
        .contains("plan", "inspect", "network", "solve", "Exit status");
    assertThat(Run.of("plan", "--help").out()).contains("--collapse-hubs");
    assertThat(Run.of("--version").out()).startsWith("wayout ");
  }

  @Test
  void aPublicModelWithNoExitIsInspectedButNotPlanned() {
    assertThat(Run.of("inspect", Needs.corpus("kit-edc.ifczip")).out())
        .contains("NO_EXIT", "NO_STAIR");
    Run.of("plan", Needs.corpus("kit-edc.ifczip"), "--out", out).isRefused("no exit", "links:");
  }

  @Test
  void theWorkbenchDoesNotStartOnAMistakeInItsOptions() {
    Run.of("open", "missing.ifc").isRefused("missing.ifc", "no such file");
    Run.of("open", "--scenario", "mine.yaml").isRefused("need a model");
    Run.of("open", "../samples/office.dxf", "--scenario", ".").isRefused("ordinary file");
    Run.of("open", "--port", "70000").isRefused("--port", "65535");
    Run.of("open", "bimserver:http://127.0.0.1#School").isRefused("--scenario");
  }

  @Test
  void aCommandSaysThatItLeavesOutTheWorkbenchsEdits() throws IOException {
    Path model = Files.copy(Path.of("../samples/office.dxf"), folder.resolve("office.dxf"));
    Path edits = Files.writeString(folder.resolve("office.dxf.yaml"), "horizon: 4 min\n");

    assertThat(Run.of("inspect", model).err()).contains("office.dxf.yaml", "--scenario");
    assertThat(Run.of("inspect", model, "--scenario", edits).err()).doesNotContain("left out");
  }
}
