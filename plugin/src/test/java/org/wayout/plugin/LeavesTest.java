package org.wayout.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** A hall whose one doorway, and the lobby's beyond it, each have two leaves. */
class LeavesTest {
  @TempDir Path folder;
  private final Sketch sketch = new Sketch("Hall");
  private Wayout wayout;

  @BeforeEach
  void draw() {
    Level ground = sketch.storey("Ground", 0);
    ground.room("Hall", 0, 0, 8, 7).occupants(100);
    ground.room("Lobby", 0, -5, 8, 0);
    ground.door("In left", 3.5, 0);
    ground.door("In right", 4.5, 0);
    ground.door("Out left", 3.5, -5);
    ground.door("Out right", 4.5, -5);
    wayout = Wayout.of(sketch.write(folder.resolve("hall.ifc")));
  }

  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }

  private JsonNode plan(String scenario) throws IOException {
    return json(
        wayout.scenario(Files.writeString(folder.resolve("s.yaml"), scenario)).plan().json());
  }

  @Test
  void bothAreListedAsDoorsOfOneExit() throws IOException {
    Inspection inspection = wayout.inspect();

    assertThat(inspection.summary()).contains("4 doors", "1 exit,");
    assertThat(json(inspection.json()).get("doors"))
        .filteredOn(door -> door.get("exit").asBoolean())
        .extracting(door -> door.get("doorway").asText())
        .containsExactly(sketch.id("Out left"), sketch.id("Out left"));
  }

  @Test
  void bothPassPeople() throws IOException {
    JsonNode plan = plan("collapse: []");

    assertThat(plan.get("exits")).hasSize(1);
    assertThat(plan.at("/exits/0/people").asInt()).isEqualTo(100);
    assertThat(plan.at("/exits/0/clearWidth").asDouble()).isEqualTo(1.8);
    assertThat(plan.get("clearanceSeconds").asDouble())
        .isCloseTo(100 / (2 * 0.78) + 7, within(4.0));
  }

  @Test
  void theSweepLosesBothAtOnce() throws IOException {
    assertThat(json(wayout.sweep().json()).get("losses"))
        .filteredOn(loss -> loss.get("kind").asText().equals("exit"))
        .extracting(loss -> loss.get("trapped").asInt())
        .containsExactly(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{element: Out left}",
        "{element: Out right}",
        "{element: In right}",
        "{junction: Lobby, budget: 1}"
      })
  void oneFailureBlocksBoth(String failure) throws IOException {
    assertThat(plan("collapse: [" + failure + "]").get("guaranteed").asDouble()).isZero();
  }

  @Test
  void aClosedLeafLeavesTheOther() throws IOException {
    assertThat(plan("{collapse: [], closed: [Out left]}").at("/exits/0/id").asText())
        .isEqualTo(sketch.id("Out right"));
  }
}
