package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.FindingGroup;
import org.wayout.samples.Heading;
import org.wayout.samples.OpeningSketch;

/** Pairs of leaves, and doors that slide. */
class DoorKindsTest extends Plans {
  @ParameterizedTest
  @CsvSource({
    "ibc-2024, 1.63, 0.5, PASS",
    "ibc-2024, 1.62, 0.5, FAIL",
    "ibc-2024, 1.2, 0.7, PASS",
    "ibc-2024, 1.2, 0.65, FAIL",
    "adb-2, 1.2, 0.5, PASS"
  })
  void oneLeafOfAPairMustDoAlone(String code, double clear, double share, Finding.Status status) {
    hall(10);
    ground.door("Out", 0, 5).clearWidth(clear).pair(share);
    judged(review(code), Rule.DOOR_WIDTH, "Out", status);
  }

  @ParameterizedTest
  @CsvSource({
    "B, 10, false, PASS",
    "B, 11, false, FAIL",
    "B, 11, true, UNCHECKED",
    "B, 11, , UNCHECKED",
    "H-4, 1, false, FAIL",
    "I-3, 30, false, PASS",
    "R-3, 20, false, PASS",
    "R-3, 21, false, FAIL"
  })
  void aDoorThatSlidesByHandServesTen(
      String group, int people, Boolean driven, Finding.Status status) {
    hall(people);
    OpeningSketch door = ground.door("Out", 0, 5).operation("SLIDING_TO_LEFT");
    if (driven != null) {
      door.property("HasDrive", driven);
    }
    judged(review(IBC, "sprinklered: true, occupancy: " + group), Rule.DOOR_SWING, "Out", status);
  }

  @ParameterizedTest
  @CsvSource({"WEST, PASS", "EAST, FAIL"})
  void inGroupHEveryDoorOpensOutwards(Heading opens, Finding.Status status) {
    hall(1);
    ground.door("Out", 0, 5).opens(opens);
    judged(review(IBC, "sprinklered: true, occupancy: H-3"), Rule.DOOR_SWING, "Out", status);
  }

  @Test
  void doorsOfOneTypeAreOneFault() {
    double[] widths = {0.7, 0.6, 0.7, 0.7, 0.9};
    for (int i = 0; i < widths.length; i++) {
      ground.room("Office " + i, 4 * i, 0, 4 * i + 4, 4).occupants(1);
      ground.door("D" + i, 4 * i + 2, 0).clearWidth(widths[i]);
    }
    Review review = review(IBC);
    assertThat(review.groups())
        .extracting(FindingGroup::title)
        .containsExactly("D1", "3 doors of this type");
    assertThat(review.openFailures()).isEqualTo(4);
    assertThat(review.groups().get(1).worst().remedy()).isEqualTo("Widen it by 4.5 in.");
  }
}
