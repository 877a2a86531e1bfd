package org.wayout.plugin.improve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.plugin.BadInputException;
import org.wayout.plugin.DesignTarget;
import org.wayout.plugin.EvacuationPlan;
import org.wayout.plugin.Improvement;
import org.wayout.plugin.Wayout;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** Proposals for a time or a guarantee, with answers worked by hand. */
class TimeTargetTest {
  @TempDir Path folder;

  /**
   * 150 people queue for 192 s at 0.9 m, 154 at 1.05, 128 at 1.2, 96 at 1.5, 77 at 1.8 and 55 at
   * 2.4, which cost 2 a metre. With a second exit of 0.9 m, for 4.5 more, they queue for 43 s.
   */
  @ParameterizedTest
  @CsvSource({"200,0,0", "160,1,2.1", "135,1,2.4", "110,1,3", "85,1,3.6", "60,1,4.8", "47,2,9.3"})
  void theCheapestWidthsAreFoundAndProven(int seconds, int changes, double cost)
      throws IOException {
    Wayout hall = open(hall(150), folder);

    Improvement proposal = hall.improve(within(seconds));

    assertThat(proposal.reached()).isTrue();
    assertThat(proposal.changes()).hasSize(changes);
    assertThat(proposal.cost()).isEqualTo(cost);
    assertThat(json(proposal).get("lowerBound").asDouble()).isEqualTo(cost);
    assertThat(hall.scenarioText(proposal.scenario()).plan().clearance().toSeconds())
        .isLessThanOrEqualTo(seconds)
        .isEqualTo(json(proposal).at("/after/clearanceSeconds").asLong());
  }

  /** Two exits of 0.9 m pass as many as one of 1.5 m. 0.78 a second for 107 s are 83 people. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {locked: [Front]}                | add-exit        | 4.5
          {never: [widen-door]}            | add-exit        | 4.5
          {costs: {widen-door: 4}}         | add-exit        | 4.5
          {costs: {widen-door: 2.9}}       | widen-door      | 4.35
          {never: [widen-door, add-exit]}  | limit-occupants | 750
          {costs: {limit-occupants: 0.01}} | limit-occupants | 0.75
          """)
  void theScenarioSetsCostsAndLocks(String terms, String kind, double cost) throws IOException {
    Improvement proposal = with(open(hall(150), folder), "improve: " + terms).improve(within(110));

    assertThat(kinds(proposal)).containsExactly(kind);
    assertThat(proposal.cost()).isEqualTo(cost);
    assertThat(proposal.summary()).contains("at a cost of " + (cost == 750 ? "750" : cost) + ".");
    assertThat(proposal.reached()).isTrue();
  }

  @Test
  void aLimitIsTheLastResortHoweverDearTheRest() throws IOException {
    String dear = "improve: {costs: {widen-door: 1000, add-exit: 1000}}";

    assertThat(kinds(with(open(hall(150), folder), dear).improve(within(110))))
        .containsExactly("add-exit");
  }

  @Test
  void aDoorGrowsOnlyAsFarAsItsWallAllows() throws IOException {
    Sketch sketch = new Sketch("Passage");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Hall", 0, 0, 10, 10).occupants(150);
    ground.door("Front", 5, 0).clearWidth(0.9);
    ground.column(3.9, 0, 0.4).column(6.1, 0, 0.4);
    Wayout hall = with(open(sketch, folder), "improve: {never: [add-exit, limit-occupants]}");

    Improvement proposal = hall.improve(within(85));

    // The columns stand 1.8 m apart, which a door of that clear width needs more than.
    assertThat(proposal.reached()).isFalse();
    assertThat(json(proposal).at("/changes/0/width").asDouble()).isBetween(1.2, 1.5);
    assertThat(json(proposal).get("lowerBound").isNull()).isTrue();
    assertThat(proposal.summary())
        .containsSubsequence("TARGET MISSED", "The best found is 1 change", "Front", "is full");
  }

  @Test
  void aNewExitKeepsClearOfColumnsAndCorners() throws IOException {
    Sketch sketch = new Sketch("Colonnade");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Hall", 0, 0, 10, 10).occupants(150);
    ground.door("Front", 5, 0).clearWidth(0.9);
    for (int along = 1; along < 10; along++) {
      ground.column(0.2, along, 0.3).column(9.8, along, 0.3);
      if (along != 7 && along != 8) {
        ground.column(along, 9.8, 0.3);
      }
      if (along != 5) {
        ground.column(along, 0.2, 0.3);
      }
    }

    JsonNode changes =
        json(with(open(sketch, folder), "improve: {locked: [Front]}").improve(within(110)))
            .get("changes");

    assertThat(changes).hasSize(1);
    assertThat(changes.at("/0/position/0").asDouble()).isBetween(6.6, 8.4);
    assertThat(changes.at("/0/position/1").asDouble()).isBetween(9.9, 10.1);
  }

  /**
   * A stair passes about one person a second for each metre beyond 0.3 m, so 180 need 200 s. For
   * 140 s, with the walk, they need 1.4 m of that: a second stair of 1.25 m, at 12 a metre and 5
   * for each of its door's 1.2 m, or this one at 1.8 m, at 16 a metre.
   */
  @Test
  void anUpperFloorGetsAnOutsideStairOrElseAWiderOne() throws IOException {
    Wayout loft = open(loft(180), folder);

    Improvement outside = loft.improve(within(140));
    Improvement inside = with(loft, "improve: {never: [add-stair]}").improve(within(140));

    assertThat(kinds(outside)).containsExactly("add-stair");
    assertThat(outside.cost()).isEqualTo(21);
    assertThat(kinds(inside)).containsExactly("widen-stair");
    assertThat(inside.cost()).isEqualTo(28.8);
    assertThat(outside.reached() && inside.reached()).isTrue();
  }

  @Test
  void theSignsUseAnOutsideStairThatGoesFartherDownThanTheInnerOne() {
    Sketch sketch = new Sketch("Loft");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Lobby", 0, 0, 14, 10).occupants(0);
    ground.door("Front", 0, 5).clearWidth(2.4);
    ground.stair("Stair", 3, 5, Heading.EAST);
    // Four flights of 112.5 cm round to more than one of 450.
    sketch.storey("First", 4.5).room("Loft", 0, 0, 14, 10).occupants(180);

    EvacuationPlan plan =
        with(
                open(sketch, folder),
                "changes: [{add: stair, at: [3, 10], storeys: [First], width: 1.25}]")
            .plan();

    assertThat(plan.signedClearance().toSeconds()).isLessThan(140);
  }

  @Test
  void aTimeByTheSignsHoldsInThePlan() {
    Wayout loft = open(loft(180), folder);

    Improvement proposal = loft.improve(within(90).bySigns());

    assertThat(proposal.reached()).isTrue();
    assertThat(loft.scenarioText(proposal.scenario()).plan().signedClearance().toSeconds())
        .isLessThanOrEqualTo(90);
  }

  @Test
  void roomsWithNoDoorAreNotStrungTogether() throws IOException {
    Sketch sketch = new Sketch("Row");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Corridor", 0, 0, 4, 6).occupants(0);
    ground.door("Front", 2, 0);
    ground.room("Near", 4, 0, 8, 6).occupants(3);
    ground.room("Far", 8, 0, 12, 6).occupants(3);

    Improvement proposal = open(sketch, folder).improve(within(60));

    assertThat(kinds(proposal)).containsExactlyInAnyOrder("add-door", "add-exit");
    assertThat(proposal.cost()).isEqualTo(7.2);
  }

  @Test
  void anExitThatMayCollapseGetsASecondOne() throws IOException {
    Wayout hall =
        with(open(hall(60), folder), "horizon: 100 s\ncollapse: [{element: Front, from: 10 s}]");

    Improvement proposal = hall.improve(DesignTarget.NONE.guaranteeAll());

    assertThat(kinds(proposal)).containsExactly("add-exit");
    assertThat(proposal.cost()).isEqualTo(4.5);
    assertThat(hall.plan().guaranteed()).isLessThan(10);
    assertThat(hall.scenarioText(proposal.scenario()).plan().guaranteed()).isEqualTo(60);
  }

  @Test
  void theStressTestThatWasMetIsTheOneThatThePlanRuns() throws IOException {
    Sketch sketch = new Sketch("Wing");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Lobby", 0, 0, 5, 5).occupants(0);
    ground.door("Front", 2.5, 0).clearWidth(1.2);
    ground.room("West class", -7, 0, 0, 5).occupants(25);
    ground.door("West door", 0, 2.5);
    ground.room("East class", 5, 0, 12, 5).occupants(25);
    ground.door("East door", 5, 2.5);
    ground.room("North class", 0, 5, 5, 12).occupants(25);
    ground.door("North door", 2.5, 5);
    Wayout wing = open(sketch, folder);

    Improvement proposal = wing.improve(DesignTarget.NONE.guaranteeAll());
    EvacuationPlan plan = wing.scenarioText(proposal.scenario()).plan();

    assertThat(wing.plan().guaranteed()).isLessThan(75);
    assertThat(proposal.reached()).isTrue();
    assertThat(plan.guaranteed()).isEqualTo(75);
    assertThat(plan.horizon()).isEqualTo(wing.plan().horizon());
    assertThat(proposal.summary()).contains("The guarantee is for the stress test");
  }

  @Test
  void whatStandsInTheWayIsNamed() {
    Wayout hall = open(hall(150), folder);
    String locked = "improve: {locked: [Front], never: [add-exit, limit-occupants]}";

    assertThat(with(hall, locked).improve(within(110)).summary())
        .contains("no change that helps", "the scenario locks it");
    assertThat(with(hall, "preMovement: 60 s").improve(within(30)).summary())
        .contains("TARGET MISSED", "People start to move only after 1 min.");
  }

  @Test
  void aTimeLimitGivesTheBestSoFarAndSaysSo() throws IOException {
    Improvement proposal = open(hall(150), folder).timeLimit(Duration.ZERO).improve(within(47));

    assertThat(json(proposal).get("finished").asBoolean()).isFalse();
    assertThat(proposal.summary()).contains("time limit");
  }

  @Test
  void aLockOnNothingIsRefused() {
    Wayout hall = with(open(hall(1), folder), "improve: {locked: [Fornt]}");

    assertThatThrownBy(() -> hall.improve(within(100)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("line 1", "Fornt", "Front");
  }
}
