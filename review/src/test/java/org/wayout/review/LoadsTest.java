package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.review.finding.Finding.Status.FAIL;
import static org.wayout.review.finding.Finding.Status.PASS;
import static org.wayout.review.finding.Finding.Status.UNCHECKED;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.review.code.CodeFile;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;

/** The load tables, and the groups that a model states or its rooms show. */
class LoadsTest extends Plans {
  private int people(String code, String brief, String name) {
    return premises(code, brief)
        .egress()
        .floor()
        .room(sketch.id(name))
        .orElseThrow()
        .load()
        .people();
  }

  @ParameterizedTest
  @CsvSource({
    "B, Day care, 3.25",
    "B, Dormitory, 4.65",
    "B, Stage, 1.39",
    "B, Museum, 2.79",
    "B, Courtroom, 3.72",
    "B, Factory floor, 9.29",
    "H-5, Fabrication, 18.6",
    "B, Inpatient treatment, 22.3",
    "B, Outpatient, 9.29",
    "B, Ward, 11.1",
    "I-1, Bedroom, 11.1",
    "R-1, Bedroom, 18.6",
    "B, Library reading room, 4.65",
    "B, Library stacks, 9.29",
    "B, Exercise room, 4.65",
    "B, Locker room, 4.65",
    "B, Skating rink, 4.65",
    "B, Swimming pool, 4.65",
    "B, Pool deck, 1.39",
    "B, Gaming floor, 1.02",
    "B, Bowling, 0.65",
    "B, Baggage claim, 1.86",
    "B, Baggage handling, 27.9",
    "B, Concourse, 9.29",
    "B, Waiting area, 1.39",
    "B, Barn, 27.9",
    "B, Hangar, 46.5",
    "B, Call centre, 4.65",
    "B, Data hall, 27.9"
  })
  void everyRowOfTheIbcTable(String group, String use, double factor) {
    ground.space("Inside", 0, 0, 4 * factor - 0.01, 5).walled().longName(use);
    ground.space("Outside", 0, 10, 4 * factor + 0.01, 15).walled().longName(use);
    ground.door("A", -0.1, 2);
    ground.door("B", -0.1, 12);
    assertThat(premises(IBC, "occupancy: " + group).egress().floor().rooms())
        .extracting(room -> room.load().people())
        .containsExactlyInAnyOrder(20, 21);
  }

  /** The floor inside the outer walls is 22 by 20.4 m, and the rooms have 324 m². */
  @ParameterizedTest
  @CsvSource({"ibc-2024, Office, 33", "ibc-2024, Classroom, 176", "adb-2, Office, 54"})
  void aGrossFactorCoversCorridorsToiletsAndPartitions(String code, String use, int people) {
    ground.space("North", 0, 11.4, 18, 20.4).walled().longName(use);
    ground.space("South", 0, 0, 18, 9).walled().longName(use);
    ground.space("Corridor", 0, 9.2, 18, 11.2).walled();
    ground.space("WC", 18.2, 0, 22, 20.4).walled();
    ground.door("N", 3, 11.3);
    ground.door("S", 3, 9.1);
    ground.door("T", 18.1, 10.2);
    ground.door("Out", -0.1, 10.2);
    assertThat(premises(code, "{}").egress().occupants()).isEqualTo(people);
    assertThat(people(code, "{}", "North"))
        .isEqualTo(use.equals("Classroom") ? 88 : code.equals(IBC) ? 12 : 27);
  }

  @ParameterizedTest
  @CsvSource({
    "ibc-2024, Auditorium, 30",
    "ibc-2024, Bowling, 100",
    "ibc-2024, Call centre, 200",
    "adb-2, Day care, 180",
    "mbo, Office, 560"
  })
  void whatAnAreaDoesNotTellIsUncheckedWhereItMatters(String code, String use, double area) {
    ground.space(use, 0, 0, area / 5, 5).walled();
    ground.door("Out", -0.1, 2).clearWidth(0.9);
    Review review = review(code);
    judged(
        review,
        code.equals(MBO) ? Rule.DOOR_WIDTH : Rule.EXIT_COUNT,
        code.equals(MBO) ? "Out" : use,
        UNCHECKED);
  }

  @Test
  void fixedSeatsAreCounted() {
    ground.space("Auditorium", 0, 0, 12, 8).walled().occupants(40);
    ground.door("Out", -0.1, 2);
    judged(unapproved(IBC, "{}"), Rule.EXIT_COUNT, "Auditorium", PASS);
  }

  /** A walk of 40 m is lawful in B and in H-3 to H-5. */
  @ParameterizedTest
  @CsvSource({
    "OccupancyType, H-2, FAIL",
    "OccupancyGroup, group h2, FAIL",
    "OccupancyType, H-2 High hazard, FAIL",
    "OccupancyType, H, UNCHECKED",
    "OccupancyType, Z-9, UNCHECKED",
    "OccupancyGroup, Sonderbau, UNCHECKED",
    "OccupancyType, Open plan, PASS"
  })
  void aGroupThatTheModelStatesIsNeverTheDefault(
      String property, String text, Finding.Status status) {
    strip("R", "Office", 0, 40, 2).property(property, text);
    judged(review(IBC, "sprinklered: true"), Rule.TRAVEL_DISTANCE, "R", status);
  }

  @ParameterizedTest
  @ValueSource(strings = {IBC, ADB, MBO})
  void everyGroupIsJudgedOrUnchecked(String code) {
    hall(5, 1);
    for (String group : CodeFile.read(code).groups().all()) {
      assertThat(all(review(code, "occupancy: " + group), Rule.TRAVEL_DISTANCE, "Hall"))
          .as(group)
          .hasSize(1);
    }
  }

  @Test
  void eachPartOfAMixedBuildingTakesItsOwnGroup() {
    strip("Shop", "Retail", 0, 27, 5);
    strip("Office", "Office", 5, 27, 5);
    Review review = review(IBC);
    judged(review, Rule.COMMON_PATH, "Shop", FAIL);
    judged(review, Rule.COMMON_PATH, "Office", PASS);
    assertThat(review.assumptions())
        .anyMatch(line -> line.contains("group M (inferred from the rooms: shop)"));
  }
}
