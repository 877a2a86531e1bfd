package org.wayout.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.samples.DxfSketch;

/** The plan of an upper floor lists its stairs as its exits. */
class StairExitsTest {
  @TempDir Path folder;

  @Test
  void aStairThatLeadsAwayIsListedOnceAtItsMiddle() throws IOException {
    DxfSketch plan =
        new DxfSketch().header("$INSUNITS", 70, 6).layer("Walls").rectangle(0, 0, 10, 6);
    plan.layer("Text").label("Office", 3, 3, 0.2).layer("Stairs");
    IntStream.range(0, 10).forEach(i -> plan.rectangle(7.1 + 0.28 * i, 4.9, 7.38 + 0.28 * i, 5.9));
    Inspection inspection = Wayout.of(plan.write(folder.resolve("plan.dxf"))).inspect();
    JsonNode json = new ObjectMapper().readTree(inspection.json());

    assertThat(json.get("doors")).hasSize(1);
    JsonNode exit = json.at("/doors/0");
    assertThat(exit.get("kind").asText()).isEqualTo("stair");
    assertThat(exit.get("exit").asBoolean()).isTrue();
    assertThat(exit.get("storey")).isEqualTo(json.at("/storeys/0/id"));
    assertThat(exit.get("position").valueStream().mapToDouble(JsonNode::asDouble).toArray())
        .containsExactly(new double[] {8.5, 5.4, 0}, within(0.2));
    assertThat(inspection.summary())
        .contains("0 doors, 1 stair, 1 exit,")
        .containsOnlyOnce("Exit \"");
  }
}
