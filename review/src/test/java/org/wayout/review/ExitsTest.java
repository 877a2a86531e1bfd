package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wayout.review.finding.Finding.Status.FAIL;
import static org.wayout.review.finding.Finding.Status.PASS;
import static org.wayout.review.finding.Finding.Status.UNCHECKED;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;

class ExitsTest extends Plans {
  @ParameterizedTest
  @CsvSource({
    "ibc-2024, 49, 1, PASS",
    "ibc-2024, 50, 1, FAIL",
    "ibc-2024, 500, 2, PASS",
    "ibc-2024, 501, 2, FAIL",
    "ibc-2024, 1000, 3, PASS",
    "ibc-2024, 1001, 3, FAIL",
    "adb-2, 60, 1, PASS",
    "adb-2, 61, 1, FAIL",
    "adb-2, 600, 2, PASS",
    "adb-2, 601, 2, FAIL"
  })
  void moreCrowdedRoomsNeedMoreExits(String code, int people, int doors, Finding.Status status) {
    hall(people, DoubleStream.generate(() -> 1).limit(doors).toArray());
    assertThat(judged(review(code), Rule.EXIT_COUNT, "Hall", status).measured()).isEqualTo(doors);
  }

  @Test
  void theSecondRouteOfTheMboMayBeALadder() {
    hall(10, 1);
    assertThat(judged(review(MBO), Rule.EXIT_COUNT, "Ground", UNCHECKED).remedy())
        .contains("ladder");
    ground.door("Second", 20.2, 5);
    judged(review(MBO), Rule.EXIT_COUNT, "Ground", PASS);
  }

  @ParameterizedTest
  @CsvSource({
    "ibc-2024, 700, PASS",
    "ibc-2024, 787, PASS",
    "ibc-2024, 788, FAIL",
    "ibc-2024, 1000, FAIL",
    "adb-2, 800, PASS",
    "adb-2, 801, FAIL"
  })
  void fourMetresOfExits(String code, int people, Finding.Status status) {
    hall(people, 2, 2);
    judged(review(code), Rule.EXIT_CAPACITY, "Hall", status);
  }

  @Test
  void aRemedyHasItsFigures() {
    hall(1000, 1, 1, 1, 1);
    Finding finding = judged(review(IBC), Rule.EXIT_CAPACITY, "Hall", FAIL);
    assertThat(finding.limit()).isCloseTo(5.08, within(1e-9));
    assertThat(finding.remedy()).contains("42.6 in", "213 people");
    judged(review(IBC, "{sprinklered: true, voiceAlarm: true}"), Rule.EXIT_CAPACITY, "Hall", PASS);
  }

  @ParameterizedTest
  @CsvSource({"ibc-2024, 392, PASS", "ibc-2024, 394, FAIL", "adb-2, 110, PASS", "adb-2, 111, FAIL"})
  void theNarrowExitMustDoWhenTheWideOneIsLost(String code, int people, Finding.Status status) {
    hall(people, 3, 1);
    assertThat(judged(review(code), Rule.EXIT_LOSS, "Hall", status).message())
        .contains("Without D1");
  }

  /** The diagonal is 22.36 m, and the middle is 5.1 m from the doors' wall. */
  @ParameterizedTest
  @CsvSource({
    "ibc-2024, false, 11.3, PASS",
    "ibc-2024, false, 11.0, FAIL",
    "ibc-2024, true, 7.6, PASS",
    "ibc-2024, true, 7.3, FAIL",
    "adb-2, false, 4.4, PASS",
    "adb-2, false, 4.0, FAIL"
  })
  void exitsLieApart(String code, boolean sprinklered, double apart, Finding.Status status) {
    hall(100);
    ground.door("D1", 10.1 - apart / 2, 0);
    ground.door("D2", 10.1 + apart / 2, 0);
    judged(review(code, "sprinklered: " + sprinklered), Rule.EXIT_SEPARATION, "Hall", status);
  }

  @Test
  void peopleInALiftDoNotMakeASecondStorey() {
    hall(10, 1);
    ground.room("Lift", 20.2, 0, 23, 3).occupants(4);
    ground.door("Landing door", 20.2, 1.5);
    assertThat(one(review(IBC), Rule.EXIT_COUNT, "Ground").message()).contains("14 people");
  }

  @Test
  void thePartsOfARoomThatAWallCutsAreJudgedApart() {
    hall(20, 1, 1);
    ground.wall(10.1, 0, 10.1, 10.2);
    assertThat(all(review(IBC), Rule.EXIT_COUNT, "Ground"))
        .extracting(Finding::subject)
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  private void innerRoom(String access, int people) {
    ground.room(access, 0, 0, 8, 8).occupants(2);
    ground.door("Out", 0, 4);
    ground.room("Meeting", 8, 0, 16, 8).occupants(people);
    ground.door("In", 8, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "ibc-2024, Office, 10, PASS",
    "ibc-2024, Kitchen, 10, FAIL",
    "ibc-2024, Store, 10, FAIL",
    "adb-2, Office, 60, PASS",
    "adb-2, Office, 61, FAIL"
  })
  void anInnerRoom(String code, String access, int people, Finding.Status status) {
    innerRoom(access, people);
    assertThat(judged(review(code), Rule.INNER_ROOM, "Meeting", status).elements())
        .contains(sketch.id(access));
  }

  @Test
  void twoAccessRoomsAreOneTooMany() {
    innerRoom("Office", 5);
    ground.room("Study", 16, 0, 20, 8).occupants(2);
    ground.door("On", 16, 4);
    assertThat(judged(review(ADB), Rule.INNER_ROOM, "Study", FAIL).measured()).isEqualTo(2);
  }
}
