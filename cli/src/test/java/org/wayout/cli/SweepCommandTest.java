package org.wayout.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.plugin.Wayout;
import org.wayout.plugin.WorstSets;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/**
 * A hall of 130 with three exits, and a store of 4 behind a lobby with one. An exit passes 1.3
 * people a second for each metre beyond 0.3 m: 0.65, 1.3 and 2.6.
 */
class SweepCommandTest {
  @TempDir Path folder;
  private final Sketch sketch = new Sketch("Hall");
  private Path model;

  @BeforeEach
  void draw() {
    Level ground = sketch.storey("Ground", 0);
    ground.room("Hall", 0, 0, 10, 10).occupants(130);
    ground.door("Narrow", 0, 5).clearWidth(0.8);
    ground.door("Middle", 5, 0).clearWidth(1.3);
    ground.door("Wide", 5, 10).clearWidth(2.3);
    ground.room("Lobby", 10, 0, 14, 5).occupants(0);
    ground.room("Store", 10, 5, 14, 10).occupants(4);
    ground.door("Store door", 12, 5);
    ground.door("Side", 12, 0);
    model = sketch.write(folder.resolve("hall.ifc"));
  }

  @Test
  void theWorstPairsAreThoseWorkedByHand() throws IOException {
    JsonNode result = Run.of("sweep", model, "--failures", 2, "--json").json();
    JsonNode sets = result.get("worstSets");

    // Either loss traps the store, and the hall keeps two exits, or all three.
    double[] flows = {1.95, 1.95, 3.25, 3.25, 3.9, 3.9, 4.55, 0.65, 1.3, 2.6};
    assertThat(sets).hasSize(flows.length);
    for (int i = 0; i < flows.length; i++) {
      assertThat(sets.get(i).get("trapped").asInt()).isEqualTo(i < 7 ? 4 : 0);
      assertThat(sets.get(i).get("clearanceSeconds").asDouble())
          .isCloseTo(130 / flows[i] + 3, within(3.0));
    }
    assertThat(sets.at("/6/members").findValuesAsText("matters")).containsExactly("true", "false");
    assertThat(sets.at("/7/ids"))
        .map(JsonNode::asText)
        .containsExactlyInAnyOrder(sketch.id("Middle"), sketch.id("Wide"));
    assertThat(result.get("sets").asInt()).isEqualTo(10);
    assertThat(result.get("exact").asBoolean()).isTrue();
    assertThat(new PublishedSchema("sweep").faults(result)).isEmpty();
  }

  @Test
  void theTextSaysWhichMembersMatterAndWhatIsProven() {
    assertThat(Run.of("sweep", model, "--failures", 2).out())
        .contains(
            "any 2 of its 5 exits, stairs and spaces",
            "no worse with ",
            "The first cuts off 4 people, in Store.",
            "The list is exact.");
  }

  @Test
  void aTimeLimitGivesTheWorstSoFarWithBounds() throws IOException {
    WorstSets cut = Wayout.of(model).timeLimit(Duration.ZERO).worstSets(3);
    Run run = Run.of("sweep", model, "--failures", 3, "--time-limit", 0, "--json");

    assertThat(cut.exact()).isFalse();
    assertThat(cut.ids()).isNotEmpty().allMatch(ids -> ids.size() == 3);
    assertThat(cut.summary())
        .contains("FOUND SO FAR", "NOT PROVEN", "The first is proven to be the worst.");
    assertThat(run.err()).contains("cut short");
    assertThat(run.json().at("/worstSets/0/trapped").asInt()).isEqualTo(130);
    assertThat(run.json().at("/upperBounds/trapped").asInt()).isBetween(4, 130);
    assertThat(run.json().at("/upperBounds/clearanceSeconds").asDouble()).isGreaterThan(200);
    assertThat(new PublishedSchema("sweep").faults(run.json())).isEmpty();
  }

  @Test
  void aNumberThatMakesNoSenseIsRefused() throws IOException {
    Run.of("sweep", model, "--failures", 0).isRefused("1 or more");
    Run.of("sweep", model, "--failures", -1).isRefused("1 or more");
    Run.of("sweep", model, "--failures", "two").isRefused("--failures");
    Run.of("sweep", model, "--failures", 6).isRefused("hall.ifc", "5 elements");
    Run.of("sweep", model, "--time-limit", 5).isRefused("needs --failures");
    assertThat(Run.of("sweep", model, "--failures", 5, "--json").json().at("/worstSets/0/ids"))
        .hasSize(5);
  }
}
