package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.review.finding.Finding.Status.FAIL;
import static org.wayout.review.finding.Finding.Status.PASS;
import static org.wayout.review.finding.Finding.Status.UNCHECKED;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.builder.ledger.Discrepancy;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;

/** No verdict turns on a guess, or on a doubt. */
class GuessesTest extends Plans {
  @ParameterizedTest
  @CsvSource({
    "0.78, FAIL",
    "0.81, FAIL",
    "0.82, UNCHECKED",
    "0.9, UNCHECKED",
    "0.96, UNCHECKED",
    "0.97, PASS",
    "1.1, PASS"
  })
  void aDoorIsJudgedOverEveryFairFrame(double overall, Finding.Status status) {
    hall(10);
    ground.door("Out", 0, 5).width(overall);
    Finding finding = judged(review(IBC), Rule.DOOR_WIDTH, "Out", status);
    assertThat(finding.guesses()).anyMatch(guess -> guess.contains("frame"));
    assertThat(finding.remedy().contains("State its clear width")).isEqualTo(status == UNCHECKED);
  }

  /** A meeting room of 68 m² holds 49, and a store of 1,400 m² holds 51. */
  @ParameterizedTest
  @CsvSource({"6.8, PASS", "6.9, UNCHECKED", "136, UNCHECKED", "140, FAIL"})
  void aRoomOfUnknownUseMayBeAMeetingRoomOrAStore(double length, Finding.Status status) {
    ground.space("Z1", 0, 0, length, 10).walled();
    ground.door("Out", -0.1, 5);
    Finding finding = judged(review(IBC, "occupancy: B"), Rule.EXIT_COUNT, "Z1", status);
    assertThat(finding.remedy().equals("State the use or the people of Z1."))
        .isEqualTo(status == UNCHECKED);
  }

  /** Group B allows 100 ft for few people, and group A 75 ft. */
  @ParameterizedTest
  @CsvSource({"Office, 27, PASS", "Z1, 22, PASS", "Z1, 27, UNCHECKED", "Z1, 31, FAIL"})
  void theGroupIsAGuessWhereNoRoomTells(String use, double walk, Finding.Status status) {
    strip("R", use, 0, walk, 5);
    Finding finding = judged(review(IBC), Rule.COMMON_PATH, "R", status);
    assertThat(finding.remedy().contains("`occupancy`")).isEqualTo(status == UNCHECKED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"{} | UNCHECKED", "enclosedStairs: West 0 | PASS", "openStairs: West 0 | FAIL"})
  void anEnclosureIsAGuessUntilItIsStated(String brief, Finding.Status status) {
    tower(3.5, stairs(1.2), 5, 5, 5);
    Finding finding = judged(review(ADB, brief), Rule.TRAVEL_DISTANCE, "Office 3", status);
    assertThat(finding.remedy().contains("List West 0 under `enclosedStairs`"))
        .isEqualTo(status == UNCHECKED);
  }

  /** The table gives 121 people for 168 m². */
  @ParameterizedTest
  @CsvSource({
    "ibc-2024, 40, false, UNCHECKED",
    "ibc-2024, 40, true, PASS",
    "ibc-2024, 50, false, FAIL",
    "adb-2, 40, false, UNCHECKED"
  })
  void aStatedLoadBelowTheTablesNeedsApproval(
      String code, int people, boolean approved, Finding.Status status) {
    ground.space("Restaurant", 0, 0, 14, 12).walled().occupants(people);
    ground.door("Out", -0.1, 6);
    Review review = unapproved(code, "zones: {Restaurant: {loadsApproved: " + approved + "}}");
    judged(review, Rule.EXIT_COUNT, "Restaurant", status);
    judged(review, Rule.TRAVEL_DISTANCE, "Restaurant", PASS);
  }

  @Test
  void aStatedZeroIsBelowTheTableToo() {
    ground.space("Restaurant", 0, 0, 14, 12).walled().occupants(0);
    ground.door("Out", -0.1, 6);
    strip("Office", "Office", 20, 5, 2);
    judged(unapproved(IBC, "{}"), Rule.EXIT_COUNT, "Restaurant", UNCHECKED);
  }

  private Review doubted(String code, int people, String... elements) {
    Discrepancy doubt =
        new Discrepancy(
            code,
            "Odd.",
            "Mend it.",
            sketch.id("Ground"),
            null,
            Stream.of(elements).map(sketch::id).toList(),
            people);
    return Review.of(
        premises(IBC, "{loadsApproved: true, occupancy: B}"),
        Map.of(1, doubt),
        id -> Optional.empty());
  }

  @Test
  void aDoubtAboutTheScaleTouchesEverything() {
    hall(100, 1);
    assertThat(doubted("SIZES_IMPLAUSIBLE", 100).findings())
        .isNotEmpty()
        .allMatch(finding -> finding.status() == UNCHECKED);
  }

  @Test
  void anUnsureExitTouchesWhatRestsOnIt() {
    strip("Near", "Office", 0, 6, 2);
    strip("Far", "Office", 5, 6, 2);
    Review review = doubted("EXIT_UNSURE", 2, "Out of Near");
    assertThat(judged(review, Rule.TRAVEL_DISTANCE, "Near", UNCHECKED).message())
        .contains("doubt 1");
    judged(review, Rule.TRAVEL_DISTANCE, "Far", PASS);
  }

  @Test
  void aMissedExitTouchesFailuresThatItCouldMend() {
    hall(100, 0.7);
    Review review = doubted("EXIT_MISSED", 100);
    judged(review, Rule.EXIT_COUNT, "Ground", UNCHECKED);
    judged(review, Rule.DOOR_WIDTH, "D1", FAIL);
    judged(review, Rule.TRAVEL_DISTANCE, "Hall", PASS);
  }

  @ParameterizedTest
  @CsvSource({"9, PASS", "10, UNCHECKED"})
  void uncountedPeopleTouchWhatTheyCouldOverload(int uncounted, Finding.Status status) {
    hall(40, 1);
    judged(doubted("FLOOR_NOT_READ", uncounted), Rule.EXIT_COUNT, "Ground", status);
  }
}
