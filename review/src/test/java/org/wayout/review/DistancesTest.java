package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wayout.review.finding.Finding.Status.FAIL;
import static org.wayout.review.finding.Finding.Status.PASS;
import static org.wayout.review.finding.Finding.Status.UNCHECKED;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.importer.model.Point3;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;

class DistancesTest extends Plans {
  @ParameterizedTest
  @CsvSource({
    "ibc-2024, 60.7, PASS",
    "ibc-2024, 61.1, FAIL",
    "adb-2, 44.7, PASS",
    "adb-2, 45.1, FAIL",
    "mbo, 34.7, PASS",
    "mbo, 35.1, FAIL"
  })
  void travelRunsFromTheFarCorner(String code, double length, Finding.Status status) {
    ground.space("Office", 0, 0, length, 3).walled().occupants(5);
    ground.door("Out", -0.1, 1.5);
    Finding finding = judged(review(code), Rule.TRAVEL_DISTANCE, "Office", status);
    assertThat(finding.measured()).isCloseTo(Math.hypot(length + 0.1, 1.5), within(0.1));
    assertThat(Point3.length(finding.line())).isCloseTo(finding.measured(), within(0.2));
    assertThat(finding.elements()).contains(sketch.id("Out"));
  }

  @Test
  void aWalkOf57MetresRoundAUPassesOnlyTheIbcTravelDistance() {
    ground
        .space("Office", 0, 0, 13, 0, 13, 28, 10, 28, 10, 3, 3, 3, 3, 28, 0, 28)
        .walled()
        .occupants(40);
    ground.door("Out", 1.5, 28.1);
    Review ibc = review(IBC);
    assertThat(judged(ibc, Rule.TRAVEL_DISTANCE, "Office", PASS).measured())
        .isCloseTo(Math.hypot(3, 25) + 7 + Math.hypot(1.5, 25.1), within(0.2));
    assertThat(judged(ibc, Rule.COMMON_PATH, "Office", FAIL).measured())
        .isCloseTo(57.3, within(0.3));
    judged(review(ADB), Rule.TRAVEL_DISTANCE, "Office", FAIL);
    judged(review(ADB), Rule.COMMON_PATH, "Office", FAIL);
    judged(review(MBO), Rule.TRAVEL_DISTANCE, "Office", FAIL);
  }

  @ParameterizedTest
  @CsvSource({
    "ibc-2024, 22, PASS",
    "ibc-2024, 23.2, FAIL",
    "adb-2, 17.2, PASS",
    "adb-2, 18.3, FAIL"
  })
  void theCommonPathEndsAtACorridorWithTwoExits(String code, double depth, Finding.Status status) {
    ground.room("Corridor", 0, -2, 40, 0);
    ground.door("West", 0, -1);
    ground.door("East", 40, -1);
    ground.room("Office", 18, 0, 22, depth).occupants(35);
    ground.door("In", 20, 0);
    assertThat(judged(review(code), Rule.COMMON_PATH, "Office", status).measured())
        .isCloseTo(Math.hypot(depth - 0.1, 1.9), within(0.2));
  }

  @Test
  void aHallWithDoorsAtBothEndsHasNoCommonPath() {
    hall(100, 1, 1);
    assertThat(judged(review(IBC), Rule.COMMON_PATH, "Hall", PASS).measured()).isLessThan(8);
  }

  private void corridorWithAStub(double stub) {
    ground.room("Corridor", 0, -1.7, 20 + stub, 0);
    ground.door("West", 0, -0.85);
    ground.door("South", 19.5, -1.7);
    ground.room("Office", 0, 0, 20 + stub, 6).occupants(40);
    ground.door("In", 10, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "ibc-2024, false, 5.5, PASS",
    "ibc-2024, false, 6.6, FAIL",
    "ibc-2024, true, 14.6, PASS",
    "ibc-2024, true, 15.8, FAIL",
    "mbo, false, 15.6, PASS"
  })
  void aDeadEndIsTheCorridorPastItsLastExit(
      String code, boolean sprinklered, double stub, Finding.Status status) {
    corridorWithAStub(stub);
    assertThat(
            judged(review(code, "sprinklered: " + sprinklered), Rule.DEAD_END, "Corridor", status)
                .measured())
        .isCloseTo(stub, within(0.4));
  }

  @Test
  void aCorridorIsKnownByItsShapeWhereItsNameSaysNothing() {
    ground.space("Z1", 0, 0, 40, 0, 40, 2, 21, 2, 21, 14, 19, 14, 19, 2, 0, 2).walled();
    ground.door("West", -0.1, 1);
    ground.door("East", 40.1, 1);
    ground.space("Z2", 21.2, 8, 27, 8, 27, 14, 21.2, 14).walled().occupants(30);
    ground.door("In", 21.1, 13);
    Review review = review(IBC);
    assertThat(judged(review, Rule.DEAD_END, "Z1", FAIL).measured()).isCloseTo(12, within(0.2));
    assertThat(judged(review, Rule.CORRIDOR_WIDTH, "Z1", PASS).measured())
        .isCloseTo(2, within(0.01));
    assertThat(all(review, Rule.INNER_ROOM, "Z2")).isEmpty();
  }

  @Test
  void aCutOffRoomFails() {
    hall(10, 1);
    ground.room("Vault", 20.2, 0, 25, 5).occupants(7);
    assertThat(judged(review(MBO), Rule.TRAVEL_DISTANCE, "Vault", FAIL).message())
        .contains("cut off", "7 people");
  }

  @Test
  void whatCannotBeMeasuredOrHasNoLimitIsUnchecked() {
    hall(10, 1);
    ground.space("Ghost", 30, 0, 35, 5).withoutShape().occupants(3);
    judged(review(IBC), Rule.TRAVEL_DISTANCE, "Ghost", UNCHECKED);
    judged(review(IBC, "occupancy: I-2"), Rule.TRAVEL_DISTANCE, "Hall", UNCHECKED);
  }

  @Test
  void travelEndsAtAnEnclosedStairAndWalksAnOpenOne() {
    storey(ground, "0", 5, 1.2);
    ground.door("Out", 0, -1);
    storey(sketch.storey("First", 3.5), "1", 5, 0);
    Finding enclosed = one(review(IBC), Rule.TRAVEL_DISTANCE, "Office 1");
    assertThat(enclosed.measured()).isCloseTo(Math.hypot(17.9, 9.9), within(0.3));
    assertThat(enclosed.guesses()).anyMatch(guess -> guess.contains("enclosed stair"));
    assertThat(
            one(review(IBC, "openStairs: [Stair 0]"), Rule.TRAVEL_DISTANCE, "Office 1").measured())
        .isGreaterThan(enclosed.measured() + 8);
  }
}
