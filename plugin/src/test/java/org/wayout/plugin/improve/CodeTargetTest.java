package org.wayout.plugin.improve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.plugin.improve.Designs.hall;
import static org.wayout.plugin.improve.Designs.json;
import static org.wayout.plugin.improve.Designs.kinds;
import static org.wayout.plugin.improve.Designs.loft;
import static org.wayout.plugin.improve.Designs.open;
import static org.wayout.plugin.improve.Designs.with;
import static org.wayout.plugin.improve.Designs.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.plugin.DesignTarget;
import org.wayout.plugin.Improvement;
import org.wayout.plugin.Wayout;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** Proposals under the IBC, which asks 50 people for two exits that open outwards. */
class CodeTargetTest {
  private static final String IBC = "ibc-2024";
  private static final DesignTarget LAWFUL = DesignTarget.NONE.code(IBC);
  private static final String UNSPRINKLERED = "review: {sprinklered: false}\n";

  @TempDir Path folder;

  private Wayout building(Sketch sketch, String scenario) {
    return with(open(sketch, folder), UNSPRINKLERED + scenario);
  }

  private static Improvement proven(Wayout building, DesignTarget target) {
    Improvement proposal = building.improve(target);
    assertThat(proposal.reached()).as(proposal.summary()).isTrue();
    assertThat(building.scenarioText(proposal.scenario()).review(IBC).failures()).isZero();
    return proposal;
  }

  @Test
  void aLawfulHallGetsNoChange() {
    assertThat(proven(building(hall(49), ""), LAWFUL).changes()).isEmpty();
  }

  @Test
  void theFiftiethPersonNeedsASecondExitHalfTheDiagonalAway() throws IOException {
    Improvement proposal = proven(building(hall(50), ""), LAWFUL);
    JsonNode at = json(proposal).at("/changes/0/position");

    assertThat(kinds(proposal)).containsExactly("add-exit");
    assertThat(proposal.cost()).isEqualTo(4.5);
    assertThat(Math.hypot(at.get(0).asDouble() - 5, at.get(1).asDouble())).isGreaterThan(6);
    assertThat(proposal.summary()).contains("There is no lower bound");
  }

  @Test
  void whereNoExitMayBeAddedOnePersonFewerWillDo() throws IOException {
    Improvement proposal = proven(building(hall(50), "improve: {never: [add-exit]}"), LAWFUL);

    assertThat(proposal.changes()).containsExactly("Limit \"Canteen\" to 49 people.");
  }

  @Test
  void anExitThatOpensInwardsIsTurned() throws IOException {
    Sketch sketch = new Sketch("Hall");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Hall", 0, 0, 10, 10).occupants(80);
    ground.door("Front", 5, 0).clearWidth(0.9).opens(Heading.SOUTH);
    ground.door("Back", 5, 10).clearWidth(0.9).opens(Heading.SOUTH);

    Improvement proposal = proven(building(sketch, ""), LAWFUL);

    assertThat(kinds(proposal)).containsExactly("turn-door");
    assertThat(json(proposal).at("/changes/0/element").asText()).isEqualTo(sketch.id("Back"));
    assertThat(proposal.cost()).isOne();
  }

  @Test
  void anUpperFloorWithOneStairGetsASecond() throws IOException {
    assertThat(kinds(proven(building(loft(80), ""), LAWFUL))).contains("add-stair");
  }

  /** For 110 s alone the exit would be widened. The second exit, which the code asks for, does. */
  @Test
  void oneChangeServesTheCodeAndTheTime() throws IOException {
    Improvement proposal = proven(building(hall(150), ""), within(110).code(IBC));

    assertThat(kinds(proposal)).containsExactly("add-exit");
    assertThat(proposal.cost()).isEqualTo(4.5);
  }

  @Test
  void aFailureThatNoChangeMendsIsNamed() {
    Wayout hall = building(hall(200), "improve: {never: [add-exit]}");

    Improvement proposal = hall.improve(LAWFUL);

    assertThat(proposal.reached()).isFalse();
    assertThat(proposal.summary()).contains("TARGET MISSED", "fails for");
    assertThat(hall.scenarioText(proposal.scenario()).review(IBC).failures())
        .isBetween(1, hall.review(IBC).failures());
  }
}
