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
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** Two rooms of 60 behind a lobby. Only the second has another door. */
class StudiesTest {
  @TempDir Path folder;
  private final Sketch sketch = new Sketch("Lobby");
  private Wayout wayout;

  @BeforeEach
  void draw() {
    Level ground = sketch.storey("Ground", 0);
    ground.room("Lobby", 0, -5, 16, 0);
    ground.door("Front", 8, -5).clearWidth(3);
    ground.room("A", 0, 0, 8, 7).occupants(60);
    ground.room("B", 8, 0, 16, 7).occupants(60);
    ground.door("In A", 4, 0).clearWidth(0.8);
    ground.door("In B", 12, 0).clearWidth(1);
    ground.door("Side", 16, 3).clearWidth(1);
    ground.room("Vault", 0, 7, 4, 10).occupants(2);
    wayout = Wayout.of(sketch.write(folder.resolve("lobby.ifc")));
  }

  private Wayout with(String scenario) throws IOException {
    return wayout.scenario(Files.writeString(folder.resolve("scenario.yaml"), scenario));
  }

  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }

  @Test
  void theStudiesAreInOrderAndNameTheJunction() throws IOException {
    JsonNode plan = json(with("collapse: [{junction: Lobby}]").plan().json());
    assertThat(plan.get("comparison"))
        .hasSizeGreaterThanOrEqualTo(5)
        .allSatisfy(
            row ->
                assertThat(row.get("robust").asDouble())
                    .isBetween(
                        row.get("interdiction").asDouble() - 1e-3,
                        row.get("nominal").asDouble() + 1e-3));
    assertThat(plan.at("/junctions/0/id").asText()).isEqualTo(sketch.id("Lobby"));
    assertThat(plan.at("/junctions/0/inbound").asDouble())
        .isGreaterThan(plan.at("/junctions/0/outbound").asDouble());
    assertThat(plan.at("/budgets/0/guaranteed").asDouble()).isEqualTo(120);
    assertThat(plan.get("quickestReason").asText()).contains("Vault", "Lobby");
  }

  @Test
  void aBottlenecksGainIsWhatWideningItGives() throws IOException {
    JsonNode plan = json(with("collapse: []").plan().json());
    assertThat(plan.at("/bottlenecks/0/id").asText()).isEqualTo(sketch.id("In A"));
    assertThat(plan.at("/bottlenecks/0/people").asInt()).isEqualTo(60);
    long wider = with("{collapse: [], widths: {In A: 1.1}}").plan().clearance().toSeconds();
    assertThat(plan.at("/bottlenecks/0/gainSeconds").asDouble())
        .isEqualTo(plan.get("clearanceSeconds").asDouble() - wider)
        .isCloseTo(60 / 0.65 - 60 / 1.04, within(2.0));
  }

  @Test
  void anElementThatMayBeLostIsOneJunction() throws IOException {
    JsonNode junctions =
        json(with("collapse: [{element: In A, from: 20 s}]").plan().json()).get("junctions");
    assertThat(junctions).hasSize(1);
    assertThat(junctions.at("/0/inbound").asInt()).isEqualTo(60);
    assertThat(junctions.at("/0/outbound").asDouble()).isBetween(5.0, 20 * 0.65);
  }

  @Test
  void eachLossOfTheSweepIsThePlanWithThatClosed() throws IOException {
    Sweep sweep = wayout.sweep();
    assertThat(sweep.singlePointsOfFailure()).containsExactly(sketch.id("Lobby"));
    assertThat(sweep.summary())
        .contains("Lobby (Ground) cuts off 60 people, in A.", "TRAPPED with no way out, in Vault");
    JsonNode losses = json(sweep.json()).get("losses");
    assertThat(losses.findValuesAsText("id")).contains(sketch.id("Front"), sketch.id("Side"));
    assertThat(losses.at("/0/trapped").asInt()).isEqualTo(62);
    for (JsonNode loss : losses) {
      EvacuationPlan closed =
          with("{collapse: [], closed: ['" + loss.get("id").asText() + "']}").plan();
      assertThat(loss.get("trapped").asInt()).isEqualTo(closed.trapped());
      assertThat(loss.get("clearanceSeconds").asDouble())
          .isCloseTo(closed.clearance().toSeconds(), within(2.0));
    }
  }
}
