package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.review.Finding.Status.FAIL;
import static org.wayout.review.Finding.Status.PASS;
import static org.wayout.review.Finding.Status.UNCHECKED;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.review.code.Rule;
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
    Review review = review(IBC);

    assertThat(judged(review, Rule.EXIT_COUNT, "Hall", UNCHECKED).message())
        .contains("Drum, which is a revolving door");
    judged(review, Rule.EXIT_CAPACITY, "Hall", PASS);
    judged(review, Rule.DOOR_SWING, "Drum", UNCHECKED);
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
