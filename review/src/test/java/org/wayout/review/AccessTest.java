package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.review.finding.Finding.Status.PASS;
import static org.wayout.review.finding.Finding.Status.UNCHECKED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.Reach;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;

/** The way out for people who cannot take steps. */
class AccessTest extends Plans {
  private static final Rule RULE = Rule.ACCESSIBLE_WAY_OUT;

  @Test
  void theGroundFloorIsFreeOfStepsAndTheOneAboveIsNot() {
    storey(ground, "0", 7, 1.2);
    ground.door("Out", 0, -1);
    storey(sketch.storey("First", 3.5), "1", 5, 0);
    Review review = review(ADB);
    judged(review, RULE, "Ground", PASS);
    assertThat(judged(review, RULE, "First", UNCHECKED).message())
        .contains("5 people cannot", "900 mm by 1400 mm");
    assertThat(review.reaches())
        .extracting(reach -> List.of(reach.people(), reach.stepFree()))
        .containsExactly(List.of(7, 7), List.of(5, 0));
  }

  @ParameterizedTest
  @CsvSource({"6.1, 5", "5.7, 0"})
  void aRampIsFreeOfStepsUpTo1In12(double run, int free) {
    hall(0, 1);
    ground.ramp("Ramp", 16 - run, 5, Heading.EAST, run, 0.5);
    sketch.storey("Dais", 0.5).space("Office", 16, 1, 20, 9).occupants(5);
    assertThat(review(IBC).reaches().stream().mapToInt(Reach::stepFree).sum()).isEqualTo(free);
  }

  /** Handrails may take 0.2 m. Two storeys are too large to do without an accessible route. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.218 | refuges: [West 0, East 0] | FAIL",
        "1.22 | refuges: [West 0, East 0] | UNCHECKED",
        "1.42 | refuges: [West 0, East 0] | PASS",
        "1.42 | refuges: West 0 | UNCHECKED",
        "1.42 | occupancy: R-2, sprinklered: false | PASS",
        "1.12 | sprinklered: true | PASS",
        "1.12 | horizontalExit: true | PASS"
      })
  void anAccessibleStairIsWideAndHasARefuge(double width, String brief, Finding.Status status) {
    tower(3.5, stairs(width, width), 60, 60);
    judged(review(IBC, brief), RULE, "Level 2", status);
  }

  @Test
  void aSmallStoreyMayNeedNoAccessibleRoute() {
    tower(3.5, stairs(1.12, 1.12), 60);
    assertThat(judged(review(IBC), RULE, "Level 1", UNCHECKED).remedy())
        .contains("this small", "Widen");
  }

  @ParameterizedTest
  @CsvSource({"false, FAIL", "true, PASS"})
  void fromFourStoreysUpOneRouteIsALift(boolean lift, Finding.Status status) {
    tower(3.2, stairs(1.2, 1.2), 5, 5, 5, 5);
    Review review = review(IBC, "sprinklered: true, evacuationLift: " + lift);
    judged(review, RULE, "Level 3", PASS);
    judged(review, RULE, "Level 4", status);
  }

  @ParameterizedTest
  @CsvSource({
    "adb-2, 5, 0.9, 1.4, PASS",
    "adb-2, 5, 0.85, 1.6, UNCHECKED",
    "ibc-2024, 200, 0.77, 1.33, PASS",
    "ibc-2024, 200, 0.77, 1.25, UNCHECKED",
    "ibc-2024, 201, 0.77, 1.33, UNCHECKED"
  })
  void aNamedRefugeCountsIfItIsLargeEnough(
      String code, int people, double width, double depth, Finding.Status status) {
    Level first = tower(3.5, stairs(1.5), people).get(1);
    first.space("Refuge", 5.1, -0.2 - depth, 5.1 + width, -0.2).walled();
    first.door("To the refuge", 5, -0.9).width(0.9);
    judged(review(code), RULE, "Level 1", status);
  }

  @ParameterizedTest
  @CsvSource({"Office, FAIL", "Plant, PASS"})
  void aTightLandingHasNoRoomForARefuge(String use, Finding.Status status) {
    Level first = sketch.storey("First", 3.5);
    for (Level level : List.of(ground, first)) {
      level.room(level == ground ? "Shop" : use, 0, 0, 10, 6).occupants(2);
      level.room(level == ground ? "Stair below" : "Stair above", 0, -5.1, 2.4, 0);
      level.door(level == ground ? "Below" : "Above", 0.7, 0).clearWidth(0.8);
    }
    ground.stair("Stair", 0.62, -1.2, Heading.SOUTH).width(1.0).dogLeg();
    ground.door("Out", 0, -0.65).clearWidth(0.8);
    judged(review(ADB), RULE, "First", status);
  }
}
