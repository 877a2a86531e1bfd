package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.review.finding.Finding.Status.FAIL;
import static org.wayout.review.finding.Finding.Status.PASS;
import static org.wayout.review.finding.Finding.Status.UNCHECKED;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;
import org.wayout.samples.Heading;

/** What counts as one exit, and what as none. */
class SpecialWaysTest extends Plans {
  @ParameterizedTest
  @CsvSource({"1.1,1", "1.3,1", "3,2"})
  void theLeavesOfOneDoorwayAreOneExit(double apart, double exits) {
    hall(100, 1.0);
    ground.door("Leaf", 0, 5.1 + apart).clearWidth(1.0).opens(Heading.WEST);
    Review review = review(IBC);

    assertThat(one(review, Rule.EXIT_COUNT, "Hall").measured()).isEqualTo(exits);
    assertThat(one(review, Rule.EXIT_COUNT, "Ground").measured()).isEqualTo(exits);
    assertThat(one(review, Rule.EXIT_CAPACITY, "Hall").measured()).isEqualTo(2.0);
  }

  @Test
  void twoLeavesGiveNoChoiceOfRoute() {
    hall(5, 1.0, 1.0);
    ground.room("Office", 5, 10.2, 11, 20).occupants(5);
    ground.door("Left", 7.5, 10.2);
    ground.door("Right", 8.5, 10.2);

    assertThat(one(review(IBC), Rule.COMMON_PATH, "Office").measured()).isGreaterThan(9.5);
  }

  @Test
  void anExitThatIsNeededAndRevolvesLeavesTheCountUnchecked() {
    hall(100, 1.0);
    ground.door("Drum", 20.2, 5.1).width(3).operation("REVOLVING");
    Review review = review(ADB);

    assertThat(judged(review, Rule.EXIT_COUNT, "Hall", UNCHECKED).remedy())
        .contains("Drum is a revolving door");
    judged(review, Rule.EXIT_CAPACITY, "Hall", PASS);
    judged(review, Rule.DOOR_SWING, "Drum", UNCHECKED);
  }

  /** The gap between the two is 3.0 or 3.1 m, against 10 ft. */
  @ParameterizedTest
  @CsvSource({"A, 3.0, UNCHECKED", "A, 3.1, FAIL", "H-4, 1, FAIL"})
  void aRevolvingDoorNeedsASwingingOneBesideIt(String group, double gap, Finding.Status status) {
    hall(100);
    ground.door("Drum", 5, 0).width(3).operation("REVOLVING");
    ground.door("Hinged", 7 + gap, 0).clearWidth(0.9).opens(Heading.SOUTH);
    Review review = review(IBC, "sprinklered: true, occupancy: " + group);

    judged(review, Rule.DOOR_SWING, "Drum", status);
    judged(review, Rule.EXIT_COUNT, "Hall", status);
  }

  /** The hinged door serves 180. */
  @ParameterizedTest
  @CsvSource({
    "REVOLVING, 180, PASS",
    "REVOLVING, 230, UNCHECKED",
    "REVOLVING, 231, FAIL",
    "Turnstile, 230, UNCHECKED",
    "Turnstile, 231, FAIL"
  })
  void eachCountsFor50(String kind, int people, Finding.Status status) {
    hall(people);
    ground
        .door(kind, 5, 0)
        .width(kind.equals("Turnstile") ? 0.6 : 3)
        .operation(kind.equals("Turnstile") ? "NOTDEFINED" : kind);
    ground.door("Hinged", 8, 0).clearWidth(0.9144).opens(Heading.SOUTH);
    judged(review(IBC, "occupancy: A"), Rule.EXIT_CAPACITY, "Hall", status);
  }

  /** Five turnstiles would serve 250, and the hinged door serves 160. */
  @ParameterizedTest
  @CsvSource({"320, UNCHECKED", "322, FAIL"})
  void togetherTheyCountForHalfAtMost(int people, Finding.Status status) {
    hall(people);
    for (int i = 0; i < 5; i++) {
      ground.door("Turnstile " + i, 2 + i, 0).width(0.6);
    }
    ground.door("Hinged", 8, 0).clearWidth(0.813).opens(Heading.SOUTH);
    judged(review(IBC, "occupancy: A"), Rule.EXIT_CAPACITY, "Hall", status);
  }

  @ParameterizedTest
  @CsvSource({"300, 15.4, UNCHECKED", "301, 15.1, UNCHECKED", "301, 15.4, FAIL"})
  void aTurnstileForOver300NeedsADoorWithin50Feet(int people, double gap, Finding.Status status) {
    hall(people);
    ground.door("Turnstile", 1, 0).width(0.6);
    ground.door("Hinged", 2.3 + gap, 0).clearWidth(1.9).opens(Heading.SOUTH);
    judged(review(IBC, "occupancy: A"), Rule.DOOR_SWING, "Turnstile", status);
  }

  @ParameterizedTest
  @CsvSource({"0.82, true, UNCHECKED", "0.80, true, FAIL", "0.82, false, FAIL"})
  void aWideLaneCountsByItsWidthWithSprinklers(
      double lane, boolean sprinklered, Finding.Status status) {
    hall(280);
    ground.door("Turnstile", 5, 0).width(lane);
    ground.door("Hinged", 8, 0).clearWidth(0.9144).opens(Heading.SOUTH);
    judged(
        review(IBC, "occupancy: A, sprinklered: " + sprinklered),
        Rule.EXIT_CAPACITY,
        "Hall",
        status);
  }

  @Test
  void anEscalatorIsNoWayOut() {
    hall(0, 1.0);
    ground.stair("Escalator", 4, 4, Heading.EAST);
    sketch.storey("First", 3).room("Shop", 0, 0, 20.2, 10.2).occupants(30);
    Review review = review(IBC);

    assertThat(judged(review, Rule.TRAVEL_DISTANCE, "Shop", FAIL).message())
        .contains("Escalators do not count");
    assertThat(review.assumptions()).anyMatch(line -> line.contains("counts as no way out"));
  }
}
