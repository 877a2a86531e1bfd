package org.wayout.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

class ReviewCommandTest {
  @TempDir Path folder;

  private Path model(int people, boolean door) {
    Sketch sketch = new Sketch("Room");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Office", 0, 0, 10, 8).occupants(people);
    if (door) {
      ground.door("Out", 0, 4).clearWidth(0.9144).opens(Heading.WEST);
    }
    return sketch.write(folder.resolve("room.ifc"));
  }

  @Test
  void theStatusSaysWhetherAnythingFails() throws IOException {
    JsonNode width =
        Run.of("review", model(49, true), "--code", "IBC-2024", "--json")
            .json()
            .get("findings")
            .valueStream()
            .filter(finding -> finding.get("rule").asText().equals("door-width"))
            .findFirst()
            .orElseThrow();
    assertThat(List.of(width.get("limit").asText(), width.get("unit").asText()))
        .containsExactly("32", "in");
    assertThat(width.get("measured").asDouble()).isCloseTo(36, within(0.05));
    Run crowded = Run.of("review", model(50, true), "--code", "ibc-2024");
    assertThat(crowded.status()).isEqualTo(1);
    assertThat(crowded.out())
        .contains("FAIL exit-count", "Add 1 exit, or move 1 person", "no approval");
  }

  @Test
  void aFindingOnAWholeStoreyNamesItOnce() {
    Sketch sketch = new Sketch("Two rooms");
    Level ground = sketch.storey("Ground", 0);
    ground.room("West", 0, 0, 10, 8).occupants(40);
    ground.room("East", 10, 0, 20, 8).occupants(40);
    ground.door("Between", 10, 4);
    ground.door("Out", 0, 4).opens(Heading.WEST);
    Run run = Run.of("review", sketch.write(folder.resolve("two.ifc")), "--code", "adb-2");
    assertThat(run.out().lines()).contains("FAIL exit-count (Table 2.2): Ground");
  }

  @Test
  void aBaselineShowsWhatWasFixed() throws IOException {
    Path out = folder.resolve("out");
    Run.of("review", model(50, true), "--code", "ibc-2024", "--out", out);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("review.html", "review.json", "review.bcf");
    Path baseline = out.resolve("review.json");
    Run.of("review", model(49, true), "--code", "mbo", "--baseline", baseline)
        .isRefused("review.json", "same code");
    Run.of("review", model(49, true), "--code", "mbo", "--baseline", out.resolve("review.html"))
        .isRefused("review.html", "JSON");
    JsonNode changes =
        Run.of(
                "review",
                model(49, true),
                "--code",
                "ibc-2024",
                "--baseline",
                baseline,
                "--out",
                out,
                "--json")
            .json()
            .get("baseline");
    assertThat(changes.get("fixed").findValuesAsText("rule")).containsOnly("exit-count");
    assertThat(changes.get("new")).isEmpty();
    assertThat(
            Run.of("review", model(50, true), "--code", "ibc-2024", "--baseline", baseline).out())
        .contains("new: exit-count, Office");
  }

  @Test
  void aPrintedCodeFileGivesTheSameReview() throws IOException {
    Path model = model(10, true);
    Path copy = Files.writeString(folder.resolve("mine.yaml"), Run.of("code", "adb-2").out());
    assertThat(Run.of("review", model, "--code", copy, "--json").json())
        .isEqualTo(Run.of("review", model, "--code", "adb-2", "--json").json());
    Run.of("review", model, "--code", "adb").isRefused("adb-2");
  }

  @Test
  void aBuildingWithNoExitIsRefused() {
    Run.of("review", model(10, false), "--code", "mbo").isRefused("room.ifc", "no exit");
  }

  @Test
  void anUnknownCodeIsRefusedBeforeTheModelIsRead() {
    Run.of("review", "absent.ifc", "--code", "nope").isRefused("There is no code \"nope\"");
  }
}
