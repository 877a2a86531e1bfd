package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.review.finding.Finding.Status.PASS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;

/** Dwellings and sleeping units. */
class HomesTest extends Plans {
  /** A hall, a living room and a bedroom north of y = 2, entered from the south. */
  private void flat(Level level, String name, double x, double innerDoor) {
    level.room("Hallway " + name, x, 2, x + 6, 4);
    level.room("Living " + name, x, 4, x + 3, 8);
    level.room("Bedroom " + name, x + 3, 4, x + 6, 8);
    level.door("Entrance " + name, x + 3, 2).clearWidth(0.9).opens(Heading.NORTH);
    level.door("Living door " + name, x + 1.5, 4).clearWidth(innerDoor);
    level.door("Bedroom door " + name, x + 4.5, 4).clearWidth(innerDoor);
  }

  /** Flats along a corridor, on the top storey of a stair. */
  private void block(int flats, int level, double innerDoor) {
    Level top = ground;
    for (int i = 0; i <= level; i++) {
      top = i == 0 ? ground : sketch.storey("Level " + i, 3.0 * i);
      top.height(3).room("Stairwell " + i, 0, -7, 4, 0);
      if (i < level) {
        top.stair("Stair " + i, 1.1, -2, Heading.SOUTH).dogLeg();
      }
    }
    ground.door("Out", 0, -1);
    top.room("Corridor", 0, 0, 6 * flats, 2);
    top.door("To the stair", 2, 0);
    for (int i = 0; i < flats; i++) {
      flat(top, "F" + i, 6 * i, innerDoor);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {IBC, ADB, MBO})
  void twoHousesSideBySideFailNothing(String code) {
    flat(ground, "A", 0, 0.66);
    flat(ground, "B", 6, 0.66);
    Review review = review(code);
    assertThat(failures(review)).isEmpty();
    assertThat(review.assumptions())
        .anyMatch(line -> line.contains("2 dwellings"))
        .anyMatch(line -> line.contains("inferred from the rooms: house"));
  }

  @Test
  void volume2SaysThatItDoesNotCoverADwelling() {
    flat(ground, "A", 0, 0.66);
    assertThat(review(ADB).groups())
        .singleElement()
        .satisfies(group -> assertThat(group.worst().remedy()).contains("volume 1"));
    assertThat(review(ADB).count(PASS)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"0.813, PASS", "0.81, FAIL"})
  void oneEntranceNeeds32Inches(double width, Finding.Status status) {
    ground.room("Living", 0, 0, 6, 5);
    ground.room("Bedroom", 6, 0, 10, 5);
    ground.door("Inner", 6, 2).clearWidth(0.6);
    ground.door("Front", 0, 2).clearWidth(width);
    ground.door("Garden", 3, 5).clearWidth(0.7);
    Review review = review(IBC);
    judged(review, Rule.DOOR_WIDTH, "Front", status);
    judged(review, Rule.DOOR_WIDTH, "Garden", PASS);
  }

  @ParameterizedTest
  @CsvSource({
    "null, 0.7, UNCHECKED",
    "null, 0.813, PASS",
    "ordinary, 0.6, PASS",
    "type-b, 0.807, PASS",
    "type-b, 0.805, FAIL",
    "Type-A, 0.813, PASS",
    "accessible, 0.81, FAIL"
  })
  void theInnerDoorsOfAFlatGoByItsType(String type, double width, Finding.Status status) {
    block(3, 1, width);
    Review review = review(IBC, "unitType: " + type);
    judged(review, Rule.DOOR_WIDTH, "Bedroom door F1", status);
    assertThat(judged(review, Rule.DOOR_WIDTH, "Entrance F1", PASS).limit()).isNotNull();
  }

  @ParameterizedTest
  @CsvSource({
    "4, 2, true, true, PASS",
    "5, 2, true, true, FAIL",
    "4, 3, true, true, FAIL",
    "4, 2, false, true, FAIL",
    "4, 2, true, false, UNCHECKED",
    "4, 2, null, true, UNCHECKED"
  })
  void oneExitServesFourFlatsUpToTheThirdStorey(
      int flats, int level, String sprinklered, boolean windows, Finding.Status status) {
    block(flats, level, 0.85);
    Review review =
        review(
            IBC,
            "enclosedStairs: Stair 0, sprinklered: " + sprinklered + ", rescueWindows: " + windows);
    judged(review, Rule.EXIT_COUNT, "Level " + level, status);
    assertThat(review.assumptions()).anyMatch(line -> line.contains(flats + " dwellings"));
  }

  @ParameterizedTest
  @CsvSource({"R-2, 10, PASS", "R-2, 11, FAIL", "R-3, 11, UNCHECKED"})
  void aDwellingIsOneSpace(String group, int inBedroom, Finding.Status status) {
    ground.room("Corridor", 0, 0, 10, 2);
    ground.door("Out", 0, 1);
    ground.room("Living", 0, 2, 6, 7).occupants(10);
    ground.room("Bedroom", 6, 2, 10, 7).occupants(inBedroom);
    ground.door("A", 3, 2);
    ground.door("B", 8, 2);
    assertThat(review(IBC, "sprinklered: true, occupancy: " + group).findings())
        .filteredOn(finding -> finding.title().startsWith("The dwelling"))
        .singleElement()
        .extracting(Finding::status)
        .isEqualTo(status);
  }

  private void bedrooms(String use, int each, double corridor, double door) {
    ground.space("Corridor", 0, 0, 12, corridor).walled();
    ground.door("Out", 2, -0.1).clearWidth(1.2).opens(Heading.SOUTH);
    for (int i = 0; i < 2; i++) {
      ground
          .space("R" + i, 6 * i, corridor + 0.2, 6 * i + 5.8, 7)
          .walled()
          .longName(use)
          .occupants(each);
      ground.door("D" + i, 6 * i + 4, corridor + 0.1).clearWidth(door).opens(Heading.SOUTH);
    }
  }

  @ParameterizedTest
  @CsvSource({"5, true, PASS", "6, true, FAIL", "5, false, FAIL"})
  void sleepingUnitsShareOneExitUpToTenPeople(
      int each, boolean sprinklered, Finding.Status status) {
    bedrooms("Bedroom", each, 1.5, 0.9);
    judged(
        review(IBC, "occupancy: R-2, rescueWindows: true, sprinklered: " + sprinklered),
        Rule.EXIT_COUNT,
        "Ground",
        status);
  }

  @ParameterizedTest
  @CsvSource({
    "I-2, Patient room, 2.44, 1.055, PASS, PASS",
    "I-2, Patient room, 2.43, 1.05, FAIL, FAIL",
    "I-2, Office, 1.2, 0.82, PASS, PASS",
    "I-2, Z1, 1.2, 0.82, UNCHECKED, UNCHECKED",
    "I-3, Bedroom, 1.2, 0.712, PASS, PASS",
    "I-3, Bedroom, 1.2, 0.71, PASS, FAIL",
    "R-1, Bedroom, 1.2, 0.8, PASS, FAIL",
    "B, Plant, 0.61, 0.82, PASS, PASS",
    "B, Plant, 0.6, 0.82, FAIL, PASS"
  })
  void widthsGoByWhoPasses(
      String group,
      String use,
      double corridor,
      double door,
      Finding.Status ofCorridor,
      Finding.Status ofDoor) {
    bedrooms(use, 2, corridor, door);
    Review review = review(IBC, "sprinklered: true, occupancy: " + group);
    judged(review, Rule.CORRIDOR_WIDTH, "Corridor", ofCorridor);
    judged(review, Rule.DOOR_WIDTH, "D1", ofDoor);
  }

  @Test
  void theAsrHoldsForTheOfficeAndNotForTheFlatBesideIt() {
    flat(ground, "A", 0, 0.66);
    ground.room("Office", 10, 0, 20, 8).occupants(4);
    ground.door("Out", 20, 4).clearWidth(0.7).opens(Heading.WEST);
    assertThat(failures(review(MBO))).extracting(Finding::title).containsExactly("Out", "Out");
  }
}
