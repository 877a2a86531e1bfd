package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wayout.review.finding.Finding.Status.PASS;
import static org.wayout.review.finding.Finding.Status.UNCHECKED;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;
import org.wayout.samples.Heading;

class WidthsTest extends Plans {
  @ParameterizedTest
  @CsvSource({
    "ibc-2024, 10, 0.813, PASS",
    "ibc-2024, 10, 0.81, FAIL",
    "adb-2, 60, 0.75, PASS",
    "adb-2, 61, 0.75, FAIL",
    "mbo, 5, 0.8, PASS",
    "mbo, 6, 0.8, FAIL",
    "mbo, 200, 1.05, PASS",
    "mbo, 201, 1.05, FAIL",
    "mbo, 250, 1.35, PASS",
    "mbo, 251, 1.35, FAIL",
    "mbo, 400, 2.25, PASS",
    "mbo, 401, 3, UNCHECKED",
    "mbo, 401, 2, FAIL"
  })
  void doorWidth(String code, int people, double width, Finding.Status status) {
    hall(people, width);
    assertThat(judged(review(code), Rule.DOOR_WIDTH, "D1", status).guesses())
        .noneMatch(guess -> guess.contains("frame"));
  }

  @Test
  void doorsSideBySideShareTheirPeople() {
    ground.room("Lobby", 0, 0, 10, 10);
    ground.door("Left", 4, 0).clearWidth(0.9);
    ground.door("Right", 5.2, 0).clearWidth(0.9);
    ground.room("Office", -10, 0, 0, 10).occupants(200);
    ground.door("In", 0, 5).clearWidth(1.2);
    assertThat(judged(review(ADB), Rule.DOOR_WIDTH, "Left", PASS).message()).contains("100 people");
  }

  @Test
  void stallsCupboardsAndLiftsHaveNoEscapeDoors() {
    hall(10, 1);
    ground.room("WC", 2, 10.2, 3.1, 11.8);
    ground.room("Closet", 5, 10.2, 6.5, 11.2);
    ground.room("Lift", 8, 10.2, 10.4, 12.8);
    ground.door("A", 2.55, 10.2).width(0.7);
    ground.door("B", 5.75, 10.2).width(0.7);
    ground.door("C", 9.2, 10.2).width(0.8);
    assertThat(review(IBC).findings())
        .filteredOn(finding -> finding.rule() == Rule.DOOR_WIDTH)
        .extracting(Finding::title)
        .containsExactly("D1");
  }

  @ParameterizedTest
  @CsvSource({
    "ibc-2024, 49, EAST, PASS",
    "ibc-2024, 50, EAST, FAIL",
    "ibc-2024, 50, WEST, PASS",
    "adb-2, 60, EAST, PASS",
    "adb-2, 61, EAST, FAIL",
    "mbo, 1, EAST, FAIL",
    "mbo, 1, WEST, PASS"
  })
  void doorSwing(String code, int people, Heading opens, Finding.Status status) {
    hall(people);
    ground.door("Out", 0, 5).opens(opens);
    judged(review(code), Rule.DOOR_SWING, "Out", status);
  }

  @ParameterizedTest
  @CsvSource({"NOTDEFINED", "SLIDING_TO_LEFT"})
  void aSwingThatTheModelDoesNotShowIsUnchecked(String operation) {
    hall(80);
    ground.door("Out", 0, 5).operation(operation);
    judged(review(IBC), Rule.DOOR_SWING, "Out", UNCHECKED);
  }

  /** A 2 m corridor with one pinch, which the people of two rooms pass. */
  @ParameterizedTest
  @CsvSource({
    "ibc-2024, 49, 0.92, PASS",
    "ibc-2024, 50, 0.92, FAIL",
    "ibc-2024, 50, 1.12, PASS",
    "adb-2, 110, 0.85, PASS",
    "adb-2, 111, 0.85, FAIL",
    "mbo, 20, 1.0, PASS",
    "mbo, 21, 1.0, FAIL",
    "mbo, 250, 1.5, PASS",
    "mbo, 251, 1.5, FAIL",
    "ibc-2024, 250, 1.27, PASS",
    "ibc-2024, 251, 1.27, FAIL"
  })
  void aCorridorIsAsWideAsItsPinch(String code, int people, double pinch, Finding.Status status) {
    ground
        .space(
            "Corridor",
            0,
            -2.2,
            4,
            -2.2,
            4,
            -0.2 - pinch,
            6,
            -0.2 - pinch,
            6,
            -2.2,
            20,
            -2.2,
            20,
            -0.2,
            0,
            -0.2)
        .walled();
    ground.door("Out", -0.1, -1.2).clearWidth(1.5);
    ground.space("A", 8, 0, 13.8, 8).walled().occupants(10);
    ground.space("B", 14, 0, 20, 8).walled().occupants(people - 10);
    ground.door("In A", 11, -0.1);
    ground.door("In B", 17, -0.1);
    Finding finding = judged(review(code), Rule.CORRIDOR_WIDTH, "Corridor", status);
    assertThat(finding.measured()).isCloseTo(pinch, within(0.001));
    assertThat(finding.message()).contains(people + " people");
  }

  private void twoUpperStoreys(int first, int second, double width) {
    storey(ground, "0", 0, width);
    ground.door("Out", 0, -1).clearWidth(1.5);
    storey(sketch.storey("First", 3.5), "1", first, width);
    storey(sketch.storey("Second", 7), "2", second, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "ibc-2024, 49, 1.0, PASS",
    "ibc-2024, 50, 1.0, FAIL",
    "ibc-2024, 50, 1.12, PASS",
    "adb-2, 50, 0.8, PASS",
    "adb-2, 51, 0.8, FAIL",
    "mbo, 20, 1.0, PASS",
    "mbo, 21, 1.0, FAIL"
  })
  void stairWidthCountsEveryoneAbove(String code, int people, double width, Finding.Status status) {
    twoUpperStoreys(10, people - 10, width);
    assertThat(judged(review(code), Rule.STAIR_WIDTH, "Stair 0", status).measured())
        .isCloseTo(width, within(0.001));
  }

  /** 1.2 m serves 157 from one storey at a time by the IBC, and 240 + 45 from two by the ADB. */
  @ParameterizedTest
  @CsvSource({
    "ibc-2024, 157, 157, PASS",
    "ibc-2024, 10, 158, FAIL",
    "adb-2, 140, 145, PASS",
    "adb-2, 140, 146, FAIL"
  })
  void stairCapacity(String code, int first, int second, Finding.Status status) {
    twoUpperStoreys(first, second, 1.2);
    judged(review(code), Rule.STAIR_CAPACITY, "Stair 0", status);
  }

  /** Half a millimetre is allowed, in the figure shown as in the verdict. */
  @ParameterizedTest
  @CsvSource({"0.7997, 800, 50, PASS", "0.79946, 799, 0, FAIL"})
  void aStairsWidthReadsAsItIsJudged(double width, int shown, int serves, Finding.Status status) {
    twoUpperStoreys(10, 10, width);
    Review review = review(ADB);
    assertThat(judged(review, Rule.STAIR_WIDTH, "Stair 0", status).message())
        .startsWith("It is " + shown + " mm wide, and needs 800 mm");
    assertThat(judged(review, Rule.STAIR_CAPACITY, "Stair 0", status).message())
        .startsWith("At " + shown + " mm wide it serves " + serves + " people");
  }

  @ParameterizedTest
  @CsvSource({"0.8497, 850, 110", "0.8493, 849, 60"})
  void theWidthOfExitsReadsAsItIsJudged(double width, int shown, int serves) {
    hall(100, width, width);
    assertThat(review(ADB).findings())
        .extracting(Finding::message)
        .anyMatch(text -> text.contains("exits (" + shown + " mm) serve " + serves + " people"));
  }

  /** 1 m serves 196, and either storey alone would pass. */
  @ParameterizedTest
  @CsvSource({"96, PASS", "97, FAIL"})
  void loadsFromAboveAndBelowAddWhereTheyMeet(int below, Finding.Status status) {
    storey(sketch.storey("Basement", -3.5), "B", below, 1.2);
    storey(ground, "0", 0, 1.2);
    ground.door("Out", 0, -1).clearWidth(1.0);
    storey(sketch.storey("First", 3.5), "1", 100, 0);
    assertThat(review(IBC).findings())
        .filteredOn(
            finding ->
                finding.rule() == Rule.EXIT_CAPACITY && finding.title().startsWith("The way out"))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.status()).isEqualTo(status);
              assertThat(finding.message()).contains(100 + below + " people");
            });
  }
}
