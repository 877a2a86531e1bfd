package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.review.finding.Finding.Status.FAIL;
import static org.wayout.review.finding.Finding.Status.PASS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;
import org.wayout.samples.Heading;

/** Where one exit is enough, and which exits count. */
class SingleExitsTest extends Plans {
  private static final double FOOT = 0.3048;

  @ParameterizedTest
  @CsvSource({
    "ibc-2024, H-1, 3",
    "ibc-2024, H-3, 3",
    "ibc-2024, H-4, 10",
    "ibc-2024, H-5, 10",
    "ibc-2024, R-4, 20",
    "ibc-2024, R-3, 20",
    "adb-2, institutional, 30"
  })
  void aRoom(String code, String group, int most) {
    strip("Inside", "Office", 0, 6, most);
    strip("Outside", "Office", 5, 6, most + 1);
    Review review = review(code, "sprinklered: true, occupancy: " + group);
    judged(review, Rule.EXIT_COUNT, "Inside", PASS);
    judged(review, Rule.EXIT_COUNT, "Outside", FAIL);
  }

  @ParameterizedTest
  @CsvSource({
    "H-2, true, 3, 24, PASS",
    "H-2, true, 4, 24, FAIL",
    "H-2, true, 3, 26, FAIL",
    "H-1, true, 1, 20, FAIL",
    "H-4, true, 10, 74, PASS",
    "H-4, true, 11, 74, FAIL",
    "I-2, true, 10, 76, FAIL",
    "S-1, true, 29, 99, PASS",
    "S-1, true, 29, 101, FAIL",
    "S-1, true, 30, 99, FAIL",
    "S-1, false, 29, 76, FAIL",
    "B, false, 49, 74, PASS",
    "B, false, 12, 76, FAIL",
    "R-3, true, 40, 120, PASS",
    "R-4, true, 40, 120, PASS"
  })
  void aStoreyBehindALobby(
      String group, boolean sprinklered, int people, double feet, Finding.Status status) {
    ground.space("Lobby", 0, 0, 2, 2).walled();
    ground.door("Out", -0.1, 1);
    ground.space("Office", 2.2, 0, feet * FOOT - 0.2, 2).walled().occupants(people);
    ground.door("In", 2.1, 1);
    judged(
        review(IBC, "occupancy: " + group + ", sprinklered: " + sprinklered),
        Rule.EXIT_COUNT,
        "Ground",
        status);
  }

  @ParameterizedTest
  @CsvSource({
    "B, 49, PASS",
    "B, 50, FAIL",
    "S-2, 29, PASS",
    "S-2, 30, FAIL",
    "R-2, 20, PASS",
    "R-2, 21, FAIL",
    "H-1, 3, PASS",
    "H-1, 4, FAIL",
    "I-3, 10, PASS",
    "I-3, 11, FAIL"
  })
  void aRoomThatOpensStraightOutsideIsJudgedAsARoom(
      String group, int people, Finding.Status status) {
    strip("Room", "Office", 0, 40, people);
    judged(
        review(IBC, "sprinklered: false, occupancy: " + group), Rule.EXIT_COUNT, "Ground", status);
  }

  @ParameterizedTest
  @CsvSource({"3.66, PASS", "3.68, FAIL"})
  void oneStairServesNoFloorAbove11Metres(double rise, Finding.Status status) {
    tower(rise, stairs(1.2), 10, 10, 10);
    Review review = review(ADB);
    judged(review, Rule.EXIT_COUNT, "Level 2", PASS);
    assertThat(judged(review, Rule.EXIT_COUNT, "Level 3", status).clause())
        .isEqualTo(status == PASS ? "Table 2.2" : "3.3");
  }

  @ParameterizedTest
  @CsvSource({
    "A, Office, PASS",
    "A, Kitchen, FAIL",
    "A, Store, FAIL",
    "A, Z1, UNCHECKED",
    "M, Stockroom, UNCHECKED",
    "M, Kitchen, FAIL"
  })
  void theSecondWayOutMayNotLeadThroughAKitchenOrStore(
      String group, String beyond, Finding.Status status) {
    hall(100, 1);
    ground.room(beyond, 20.2, 0, 25, 10.2).occupants(2);
    ground.door("In", 20.2, 5).clearWidth(1).opens(Heading.EAST);
    ground.door("Back", 25, 5).clearWidth(1).opens(Heading.EAST);
    Review review = review(IBC, "occupancy: " + group);
    judged(review, Rule.EXIT_COUNT, "Hall", status);
    judged(review, Rule.EXIT_COUNT, "Ground", status);
  }

  private void innerRoom(String access, String inner, int people) {
    ground.room(access, 0, 0, 8, 8).occupants(2);
    ground.door("Out", 0, 4);
    ground.room(inner, 8, 0, 14, 8).occupants(people);
    ground.door("In", 8, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "adb-2, residential, Living room, Bedroom, 2, FAIL",
    "adb-2, residential, Bedroom, Living room, 2, PASS",
    "adb-2, institutional, Office, Meeting, 30, PASS",
    "adb-2, institutional, Office, Meeting, 31, FAIL",
    "adb-2, office, Boiler room, Office, 2, FAIL",
    "adb-2, office, Plant room, Office, 2, PASS",
    "ibc-2024, M, Stockroom, Office, 2, FAIL",
    "ibc-2024, S-1, Storage, Office, 2, UNCHECKED",
    "ibc-2024, R-2, Kitchen, Bedroom, 2, PASS",
    "ibc-2024, R-2, Kitchen, Meeting, 2, FAIL",
    "ibc-2024, B, Z1, Office, 2, UNCHECKED"
  })
  void anInnerRoom(
      String code, String group, String access, String inner, int people, Finding.Status status) {
    innerRoom(access, inner, people);
    judged(review(code, "occupancy: " + group), Rule.INNER_ROOM, inner, status);
  }

  @Test
  void aPassageFromAStairToTheOutsideIsPartOfIt() {
    storey(ground, "0", 100, 1.2);
    storey(sketch.storey("First", 3.5), "1", 5, 0);
    ground.door("Front", 20, 5);
    ground.room("Corridor", -6, -2.5, 0, 0);
    ground.door("On", 0, -1);
    ground.door("Out", -6, -1);
    assertThat(judged(review(ADB), Rule.EXIT_COUNT, "Ground", PASS).measured()).isEqualTo(2);
  }
}
