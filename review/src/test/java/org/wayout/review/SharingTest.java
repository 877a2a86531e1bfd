package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.wayout.review.finding.Finding.Status.FAIL;
import static org.wayout.review.finding.Finding.Status.PASS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;

/** A way fails only if no lawful sharing fits. */
class SharingTest extends Plans {
  private static final double INCH = 0.0254;

  private List<Finding> failed(Review review, Rule rule) {
    return failures(review).stream().filter(finding -> finding.rule() == rule).toList();
  }

  /** Two stairs of 47 in serve 313, though everyone sits beside one of them. */
  @ParameterizedTest
  @CsvSource({"300, 0", "313, 0", "314, 2"})
  void twoStairsServeAStoreyWhereverItsPeopleSit(int people, int failing) {
    Level first = tower(3.5, stairs(47 * INCH, 47 * INCH), 1).get(1);
    first.room("Meeting", -8, 0, 0, 10).occupants(people - 1);
    first.door("In", 0, 3).clearWidth(2);
    List<Finding> failed = failed(review(IBC, "occupancy: B"), Rule.STAIR_CAPACITY);
    assertThat(failed)
        .hasSize(failing)
        .allSatisfy(
            finding ->
                assertThat(finding.message())
                    .contains("No sharing fits: 314 people", "West 0", "East 0", "serve 313"));
  }

  @ParameterizedTest
  @CsvSource({"195, 0", "196, 1"})
  void aStairUnder44InchesTakes49AndTheOtherTheRest(int people, int failing) {
    tower(3.5, stairs(1.0, 44 * INCH), people);
    assertThat(failed(review(IBC, "occupancy: B"), Rule.STAIR_CAPACITY)).hasSize(failing);
  }

  /** Each corridor of 46 in serves 230. The west one is nearer to everyone. */
  @ParameterizedTest
  @CsvSource({"460, 0", "461, 2"})
  void corridorsShareALoad(int people, int failing) {
    ground.space("Corridor", 0, 0, 40, 46 * INCH).walled();
    ground.door("West", 1.5, -0.1).clearWidth(2);
    ground.door("East", 38.5, -0.1).clearWidth(2);
    ground.space("Meeting", 5, 46 * INCH + 0.2, 15, 12).walled().occupants(people);
    ground.door("In", 10, 46 * INCH + 0.1).clearWidth(2.5);
    Review review = review(IBC, "occupancy: A");
    Finding finding = judged(review, Rule.CORRIDOR_WIDTH, "Corridor", failing == 0 ? PASS : FAIL);
    assertThat(finding.message().contains("at 2 places")).isEqualTo(failing > 0);
  }

  @Test
  void aCutBehindAnotherIsFoundToo() {
    ground.room("Lobby", 0, 0, 10, 10);
    ground.door("Out", 10, 5).clearWidth(0.9);
    ground.room("Office", -10, 0, 0, 10).occupants(120);
    ground.door("In", 0, 5).clearWidth(0.8);
    assertThat(failed(review(ADB), Rule.DOOR_WIDTH))
        .extracting(Finding::title, Finding::remedy)
        .containsExactly(
            tuple("In", "Widen it by 250 mm, or move 60 people to another route."),
            tuple("Out", "Widen it by 150 mm, or move 10 people to another route."));
  }

  @Test
  void nobodyIsSharedThroughAKitchen() {
    hall(200, 0.9);
    ground.room("Kitchen", 20.2, 0, 25, 10.2).occupants(2);
    ground.door("In", 20.2, 5).clearWidth(1);
    ground.door("Back", 25, 5).clearWidth(1);
    judged(review(IBC, "occupancy: A"), Rule.DOOR_WIDTH, "D1", FAIL);
  }

  @ParameterizedTest
  @CsvSource({"B, 393, 262", "H-4, 295, 196", "I-2, 295, 196"})
  void groupsHAndI2KeepTheFullFactors(String group, int byDoor, int byStair) {
    strip("Inside", "Office", 20, 6, byDoor * 4 / 5);
    strip("Outside", "Office", 25, 6, byDoor * 4 / 5 + 2);
    tower(3.5, stairs(group.equals("B") ? 1.332 : 1.496), byStair, byStair + 1);
    Review review = review(IBC, "sprinklered: true, voiceAlarm: true, occupancy: " + group);
    judged(review, Rule.EXIT_CAPACITY, "Inside", PASS);
    judged(review, Rule.EXIT_CAPACITY, "Outside", FAIL);
    assertThat(judged(review, Rule.STAIR_CAPACITY, "West 1", FAIL).remedy())
        .contains("move 1 person");
  }

  @ParameterizedTest
  @CsvSource({"76, PASS", "77, FAIL"})
  void aStairOf1000MmServes40MoreForEachStorey(int top, Finding.Status status) {
    tower(3.5, stairs(1.0), 77, 77, top);
    Review review = review(ADB);
    judged(review, Rule.STAIR_CAPACITY, "West 0", status);
    judged(review, Rule.STAIR_WIDTH, "West 0", PASS);
  }

  @ParameterizedTest
  @CsvSource({
    "assembly, 10.1, 1.1, PASS",
    "assembly, 10.1, 1.09, FAIL",
    "assembly, 9.9, 0.8, PASS",
    "institutional, 5, 1.0, PASS",
    "institutional, 5, 0.99, FAIL"
  })
  void theLeastWidthOfAStairGoesByWhatItServes(
      String group, double depth, double width, Finding.Status status) {
    Level first = tower(3.5, stairs(width), 1).get(1);
    first.space("Assembly", 0, 10.1, 10, 10.1 + depth).walled().occupants(20);
    first.door("In", 5, 10);
    judged(review(ADB, "occupancy: " + group), Rule.STAIR_WIDTH, "West 0", status);
  }

  /** One stair of 1100 mm serves 260 from two storeys. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "130 | {} | PASS | PASS",
        "131 | {} | FAIL | FAIL",
        "131 | lobbiedStairs: West 0 | FAIL | PASS",
        "200 | smokeControlledStairs: [West 0, East 0] | PASS | PASS"
      })
  void eachStairIsLeftOutInTurn(int top, String brief, Finding.Status west, Finding.Status east) {
    tower(3.5, stairs(1.1, 1.1), 130, top);
    Review review = review(ADB, brief);
    judged(review, Rule.STAIR_CAPACITY, "West 0", west);
    judged(review, Rule.STAIR_CAPACITY, "East 0", east);
  }

  @ParameterizedTest
  @CsvSource({"Lobby, UNCHECKED", "Protected lobby, PASS", "Store, FAIL"})
  void aStairBehindLobbiesIsNotLeftOut(String lobby, Finding.Status status) {
    List<Level> levels = List.of(ground, sketch.storey("First", 3.5), sketch.storey("Second", 7));
    for (int i = 0; i < 3; i++) {
      Level level = levels.get(i);
      level.room("Office " + i, 0, 2, 20, 12).occupants(i == 0 ? 0 : 200);
      for (int x : new int[] {0, 15}) {
        String name = i + "/" + x;
        level.room("Stairwell " + name, x, -7, x + 5, 0);
        level.room("Z" + name, x, 0, x + 5, 2).longName(lobby);
        level.door("A" + name, x + 2, 0).clearWidth(1.2);
        level.door("B" + name, x + 2, 2).clearWidth(1.2);
        if (i < 2) {
          level.stair("S" + name, x + 1.1, -2, Heading.SOUTH).width(1.1).dogLeg();
        }
      }
    }
    ground.door("West", 0, -1.3).clearWidth(2);
    ground.door("East", 20, -1.3).clearWidth(2);
    judged(review(ADB, "occupancy: office"), Rule.STAIR_CAPACITY, "S0/0", status);
  }
}
