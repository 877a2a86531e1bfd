package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wayout.review.finding.Finding.Status.FAIL;
import static org.wayout.review.finding.Finding.Status.PASS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;
import org.wayout.samples.Level;

/** Each limit on a walk, with one room 0.15 m inside it and one 0.15 m outside. */
class DistanceLimitsTest extends Plans {
  private static final double FOOT = 0.3048;

  private void check(
      String code,
      String brief,
      Rule rule,
      String use,
      double limit,
      int people,
      Finding.Status inside) {
    strip("Inside", use, 0, limit - 0.15, people);
    strip("Outside", use, 5, limit + 0.15, people);
    Review review = review(code, brief);
    judged(review, rule, "Inside", inside);
    assertThat(judged(review, rule, "Outside", FAIL).limit()).isCloseTo(limit, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "H-1, true, 75",
    "H-2, true, 100",
    "H-3, true, 150",
    "H-4, true, 175",
    "H-5, true, 200",
    "R-4, true, 250",
    "R-4, false, 200"
  })
  void ibcTravel(String group, boolean sprinklered, double feet) {
    check(
        IBC,
        "occupancy: " + group + ", sprinklered: " + sprinklered,
        Rule.TRAVEL_DISTANCE,
        "Office",
        feet * FOOT,
        2,
        PASS);
  }

  @ParameterizedTest
  @CsvSource({
    "H-1, true, 2, 25, PASS", "H-2, true, 2, 25, PASS", "H-3, true, 2, 25, PASS",
        "H-4, true, 2, 75, PASS", "H-5, true, 2, 75, PASS",
    "R-4, true, 2, 125, PASS", "I-1, true, 2, 75, PASS", "I-2, true, 2, 75, PASS",
        "I-3, true, 2, 100, PASS", "I-4, true, 2, 75, PASS",
    "U, true, 2, 75, PASS", "U, false, 30, 100, PASS", "U, false, 31, 75, PASS",
        "R-2, false, 2, 125, UNCHECKED", "I-4, false, 2, 75, UNCHECKED"
  })
  void ibcCommonPath(
      String group, boolean sprinklered, int people, double feet, Finding.Status inside) {
    check(
        IBC,
        "occupancy: " + group + ", sprinklered: " + sprinklered,
        Rule.COMMON_PATH,
        "Office",
        feet * FOOT,
        people,
        inside);
  }

  @ParameterizedTest
  @CsvSource({
    "office, Boiler room, COMMON_PATH, 9",
    "office, Switchgear, COMMON_PATH, 9",
    "office, Fuel store, COMMON_PATH, 9",
    "office, Boiler room, TRAVEL_DISTANCE, 18",
    "office, Plant room, COMMON_PATH, 9",
    "office, Plant room, TRAVEL_DISTANCE, 35",
    "residential, Bedroom, COMMON_PATH, 9",
    "residential, Bedroom, TRAVEL_DISTANCE, 18",
    "residential, Lounge, COMMON_PATH, 18",
    "residential, Lounge, TRAVEL_DISTANCE, 35",
    "industrial-higher-hazard, Workshop, COMMON_PATH, 12",
    "H-2, Workshop, TRAVEL_DISTANCE, 25",
    "storage-higher-hazard, Warehouse, COMMON_PATH, 15",
    "storage-higher-hazard, Warehouse, TRAVEL_DISTANCE, 32"
  })
  void adb(String group, String use, Rule rule, double metres) {
    check(ADB, "occupancy: " + group, rule, use, metres, 2, PASS);
  }

  @ParameterizedTest
  @CsvSource({"false, FAIL", "null, UNCHECKED", "true, PASS"})
  void groupHNeedsSprinklers(String sprinklered, Finding.Status status) {
    strip("Lab", "Workshop", 0, 6, 2);
    judged(
        review(IBC, "occupancy: H-3, sprinklered: " + sprinklered),
        Rule.TRAVEL_DISTANCE,
        "Lab",
        status);
  }

  /** A room of 4 by 3 m at the far end of a corridor with one exit. */
  private void atTheEnd(String use, double corridor) {
    ground.space("Corridor", 0, 0, corridor, 2).walled();
    ground.door("Out", -0.1, 1);
    ground.space(use, corridor - 4, 2.2, corridor, 5.2).walled().occupants(2);
    ground.door("In", corridor - 1, 2.1);
  }

  @ParameterizedTest
  @CsvSource({
    "COMMON_PATH, 8.6, PASS",
    "COMMON_PATH, 9.1, FAIL",
    "TRAVEL_DISTANCE, 34.7, PASS",
    "TRAVEL_DISTANCE, 35.1, FAIL"
  })
  void aBedroomCorridorIsMeasuredAndItsBedroomsOnlyInside(
      Rule rule, double length, Finding.Status status) {
    atTheEnd("Bedroom", length);
    Review review = review(ADB, "occupancy: residential");
    judged(review, rule, "Corridor", status);
    judged(review, rule, "Bedroom", PASS);
  }

  /** The walk is the corridor and 2.9 m more. In storage, other rooms may have 25 m. */
  @ParameterizedTest
  @CsvSource({
    "COMMON_PATH, 15, PASS",
    "COMMON_PATH, 15.3, FAIL",
    "TRAVEL_DISTANCE, 42, PASS",
    "TRAVEL_DISTANCE, 42.3, FAIL"
  })
  void theWholeWayFromAPlantRoom(Rule rule, double corridor, Finding.Status status) {
    atTheEnd("Plant", corridor);
    judged(review(ADB, "occupancy: storage"), rule, "Plant", status);
  }

  @ParameterizedTest
  @CsvSource({"14.4, true, PASS", "15.6, true, FAIL", "15.6, false, PASS"})
  void theMbosDeadEndHoldsOnTheWayToASafetyStair(
      double length, boolean safety, Finding.Status status) {
    Level first = tower(3.5, stairs(1.2), 2).get(1);
    first.space("Flur", 5.1, -2, 5.1 + length, -0.2).walled();
    first.door("To the stair", 5, -1);
    first.door("To the office", 10, 0);
    judged(review(MBO, safety ? "safetyStairs: West 0" : "{}"), Rule.DEAD_END, "Flur", status);
  }

  @Test
  void aWalkThroughAStoreDoesNotCount() {
    ground.room("Office", 0, 0, 70, 4).occupants(5);
    ground.door("Out", 0, 2);
    ground.room("Store", 70, 0, 73, 4);
    ground.door("In", 70, 2);
    ground.door("Back", 73, 2);
    judged(review(IBC), Rule.TRAVEL_DISTANCE, "Office", FAIL);
    judged(review(IBC), Rule.COMMON_PATH, "Office", FAIL);
    judged(review(ADB), Rule.TRAVEL_DISTANCE, "Office", PASS);
  }
}
