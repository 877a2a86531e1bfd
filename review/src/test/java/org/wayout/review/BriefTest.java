package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.wayout.review.finding.Finding.Status.FAIL;
import static org.wayout.review.finding.Finding.Status.PASS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.importer.input.InputException;
import org.wayout.review.code.CodeFile;
import org.wayout.review.code.Rule;

class BriefTest extends Plans {
  private void longOffice() {
    ground.room("Office", 0, 0, 70, 4).occupants(5);
    ground.door("Out", 0, 2);
  }

  @Test
  void aSpaceWinsOverItsStoreyAndTheBuilding() {
    longOffice();
    assertThat(
            String.join("; ", judged(review(IBC), Rule.TRAVEL_DISTANCE, "Office", FAIL).guesses()))
        .contains("group", "sprinklers");
    assertThat(
            judged(
                    review(IBC, "{occupancy: b, sprinklered: true}"),
                    Rule.TRAVEL_DISTANCE,
                    "Office",
                    PASS)
                .guesses())
        .isEmpty();
    judged(
        review(IBC, "{sprinklered: true, zones: {Ground: {sprinklered: false}}}"),
        Rule.TRAVEL_DISTANCE,
        "Office",
        FAIL);
    judged(
        review(IBC, "zones: {Ground: {sprinklered: false}, Office: {sprinklered: true}}"),
        Rule.TRAVEL_DISTANCE,
        "Office",
        PASS);
  }

  @Test
  void theModelCanStateSprinklers() {
    ground.room("Office", 0, 0, 70, 4).occupants(5).property("SprinklerProtection", true);
    ground.door("Out", 0, 2);
    judged(review(IBC), Rule.TRAVEL_DISTANCE, "Office", PASS);
  }

  @Test
  void anAcceptedFailureStaysAFailureButIsNotOpen() {
    longOffice();
    Review review =
        review(
            MBO,
            "accept: [{rule: travel-distance, element: Office, reason: Agreed}, {rule: dead-end,"
                + " element: Office, reason: Stale}]");
    assertThat(judged(review, Rule.TRAVEL_DISTANCE, "Office", FAIL).accepted()).isEqualTo("Agreed");
    assertThat(review.openFailures()).isEqualTo(review(MBO).openFailures() - 1);
    assertThat(review.assumptions()).anyMatch(line -> line.contains("no such failure"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ibc-2042 | {} | ibc-2024
          ibc-2024 | occupancy: X-9 | Its groups are A, B
          ibc-2024 | sprinklerd: true | sprinklered
          ibc-2024 | accept: [{rule: dead-ends, element: Office, reason: x}] | dead-end
          """)
  void whatIsUnknownIsRefusedWithAHint(String code, String brief, String hint) {
    longOffice();
    assertThatThrownBy(() -> review(code, brief))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(hint);
  }

  @Test
  void aCopyOfACodeCanBeAmended() throws IOException {
    longOffice();
    Path local = folder.resolve("local.yaml");
    Files.writeString(local, CodeFile.text(MBO).replace("limit: 35", "limit: 75"));
    judged(review(local.toString()), Rule.TRAVEL_DISTANCE, "Office", PASS);
    Files.writeString(local, CodeFile.text(MBO).replace("dead-end:", "dead-ned:"));
    assertThatThrownBy(() -> review(local.toString()))
        .hasMessageContainingAll("local.yaml", "line", "dead-end");
  }

  @Test
  void aFailureThatCanNoLongerBeCheckedIsNotFixed() {
    longOffice();
    Baseline before =
        new Baseline(
            review(IBC).findings().stream()
                .map(
                    finding ->
                        new Baseline.Entry(
                            finding.id(), finding.rule().key(), finding.title(), finding.status()))
                .toList());
    String travel = "travel-distance:" + sketch.id("Office");
    assertThat(before.compare(review(IBC)))
        .isNotEmpty()
        .allMatch(change -> change.kind() == Baseline.Kind.UNCHANGED);
    assertThat(before.compare(review(IBC, "sprinklered: true")))
        .extracting(Baseline.Change::id, Baseline.Change::kind)
        .contains(tuple(travel, Baseline.Kind.FIXED));
    assertThat(before.compare(review(IBC, "occupancy: R-1")))
        .extracting(Baseline.Change::id, Baseline.Change::kind)
        .contains(tuple(travel, Baseline.Kind.NOW_UNCHECKED));
  }
}
