package org.wayout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** A hall of 150 with one exit of 0.9 m, which clears in a little over 192 s. */
class ImproveCommandTest {
  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void draw() {
    Sketch sketch = new Sketch("Hall");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Hall", 0, 0, 10, 10).occupants(150);
    ground.door("Front", 5, 0).clearWidth(0.9).opens(Heading.NORTH);
    model = sketch.write(folder.resolve("hall.ifc"));
  }

  @Test
  void planAndReviewTakeTheImprovedScenarioAndMeetEveryTarget() throws IOException {
    String given = "# Ours\npreMovement: 20 s\ncollapse: [{element: Front, from: 30 s}]\n";
    Path scenario = Files.writeString(folder.resolve("given.yaml"), given);
    Path out = folder.resolve("out");
    Path improved = out.resolve("improved.yaml");

    JsonNode result =
        Run.of(
                "improve",
                model,
                "--scenario",
                scenario,
                "--clear-within",
                "2min",
                "--guarantee-all",
                "--horizon",
                "2:30",
                "--code",
                "ibc-2024",
                "--json",
                "--out",
                out)
            .json();
    JsonNode plan = Run.of("plan", model, "--scenario", improved, "--json", "--out", out).json();

    assertThat(result.get("reached").asBoolean()).isTrue();
    assertThat(new PublishedSchema("improve").faults(result)).isEmpty();
    assertThat(Files.readString(improved)).startsWith(given);
    assertThat(new PublishedSchema("scenario").faults(Files.readString(improved))).isEmpty();
    assertThat(plan.get("clearanceSeconds").asDouble()).isLessThanOrEqualTo(120);
    assertThat(plan.get("horizonSeconds").asDouble()).isEqualTo(150);
    assertThat(plan.at("/guaranteed").asDouble()).isEqualTo(150);
    assertThat(new PublishedSchema("plan").faults(plan)).isEmpty();
    assertThat(Run.of("review", model, "--code", "ibc-2024").status()).isOne();
    assertThat(Run.of("review", model, "--scenario", improved, "--code", "ibc-2024").status())
        .isZero();
    assertThat(
            Run.of("improve", model, "--scenario", improved, "--guarantee-all", "--json")
                .json()
                .get("changes"))
        .isEmpty();
  }

  @Test
  void aMissedTargetEndsWithStatusOneAndItsObstacles() throws IOException {
    Run run = Run.of("improve", model, "--clear-within", 2, "--json");
    JsonNode result = new ObjectMapper().readTree(run.out());

    assertThat(run.status()).isOne();
    assertThat(result.get("reached").asBoolean()).isFalse();
    assertThat(result.get("changes")).isNotEmpty();
    assertThat(result.get("obstacles")).isNotEmpty();
    assertThat(new PublishedSchema("improve").faults(result)).isEmpty();
  }

  @Test
  void aTargetThatMakesNoSenseIsRefused() {
    Run.of("improve", model).isRefused("give a target");
    Run.of("improve", model, "--clear-within", 0).isRefused("1 s and 24 hours");
    Run.of("improve", model, "--clear-within", "-5").isRefused("--clear-within");
    Run.of("improve", model, "--clear-within", "soon").isRefused("soon");
    Run.of("improve", model, "--code", "ibc-1066").isRefused("ibc-2024");
    Run.of("improve", model, "--code", "mbo", "--by-signs").isRefused("needs a time");
    Run.of("improve", model, "--clear-within", 60, "--horizon", 60).isRefused("--guarantee-all");
  }
}
