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
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.plugin.DesignTarget;
import org.wayout.plugin.Improvement;
import org.wayout.plugin.ReviewFinding;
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

  /** Two storeys, each with a stair hall that is open to a corridor 18 m long. */
  private static Sketch wing() {
    Sketch sketch = new Sketch("Wing");
    for (int i = 0; i < 2; i++) {
      Level level = sketch.storey("Level " + i, 3 * i);
      level.room("Landing " + i, 0, 0, 6, 9).occupants(0);
      level.room("Corridor " + i, 6, 0, 24, 2).occupants(0);
      level.open(6, 0, 6, 2);
      level.room("Office " + i, 18, 2, 24, 9).occupants(60);
      level.door("Door " + i, 22, 2);
      if (i == 0) {
        level.stair("Stair", 1, 2, Heading.NORTH);
        level.door("Front", 3, 0);
      }
    }
    return sketch;
  }

  @Test
  void anEnclosureLeavesTheCorridorOutsideIt() {
    assertThat(building(wing(), "changes: [{enclose: Stair}]").review(IBC).findings())
        .filteredOn(
            finding -> finding.rule().equals("dead-end") && finding.title().equals("Corridor 1"))
        .singleElement()
        .satisfies(finding -> assertThat(finding.status()).isEqualTo(ReviewFinding.Status.FAIL));
  }

  /** The walk is 30 m to the landing, and the IBC allows 61 m to an exit. */
  @Test
  void aLongWalkDownAnOpenStairIsMendedByEnclosingIt() throws IOException {
    Sketch sketch = new Sketch("Tower");
    for (int i = 0; i < 6; i++) {
      Level level = sketch.storey("Level " + i, 3 * i);
      level.room("Landing " + i, 0, 0, 6, 9).occupants(0);
      level.room("Office " + i, 6, 0, 35, 9).occupants(5);
      level.opening("Way " + i, 6, 1);
      if (i < 5) {
        level.stair("Stair " + i, 3, 3, Heading.NORTH).dogLeg();
      }
      if (i == 0) {
        level.door("Front", 3, 0);
      }
    }
    Wayout tower = building(sketch, "improve: {never: [add-stair]}");

    Improvement proposal = tower.improve(LAWFUL);

    assertThat(kinds(proposal)).contains("enclose-stair");
    assertThat(failedRules(tower)).contains("travel-distance");
    assertThat(failedRules(tower.scenarioText(proposal.scenario())))
        .doesNotContain("travel-distance");
  }

  private static List<String> failedRules(Wayout building) {
    return building.review(IBC).findings().stream()
        .filter(finding -> finding.status() == ReviewFinding.Status.FAIL)
        .map(ReviewFinding::rule)
        .toList();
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
