package org.wayout.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayout.review.finding.Finding.Status.FAIL;
import static org.wayout.review.finding.Finding.Status.PASS;
import static org.wayout.review.finding.Finding.Status.UNCHECKED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Use;
import org.wayout.review.code.Case;
import org.wayout.review.code.CodeFile;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Setting;
import org.wayout.review.code.Trait;

/** Code files as users keep them. */
class CodeFilesTest extends Plans {
  private String saved(String text) throws IOException {
    return Files.writeString(folder.resolve("local.yaml"), text).toString();
  }

  private String version1(String code) throws IOException {
    return saved(Files.readString(Path.of("../releases/bcc03d2", code + ".yaml")));
  }

  @ParameterizedTest
  @CsvSource({"ibc-2024, 60.96", "adb-2, 45", "mbo, 35"})
  void aFileOfVersion1KeepsItsLimits(String code, double limit) throws IOException {
    strip("Inside", "Boiler room", 0, limit - 0.2, 2);
    strip("Outside", "Boiler room", 5, limit + 0.2, 2);
    Review review = review(version1(code));
    assertThat(judged(review, Rule.TRAVEL_DISTANCE, "Inside", PASS).grounds().source()).isEmpty();
    judged(review, Rule.TRAVEL_DISTANCE, "Outside", FAIL);
    assertThat(review.rulesNotInCode()).contains(Rule.ACCESSIBLE_WAY_OUT);
  }

  @Test
  void aGroupThatAnOldFileLacksIsUnchecked() throws IOException {
    strip("R", "Office", 0, 10, 2).property("OccupancyType", "H-2");
    assertThat(judged(review(version1(IBC)), Rule.TRAVEL_DISTANCE, "R", UNCHECKED).message())
        .contains("no group \"H-2\"");
  }

  @Test
  void anOldFilesWorkshopFactorStillHoldsForALibrary() throws IOException {
    ground.space("Library", 0, 0, 10, 10).walled();
    ground.door("Out", -0.1, 5);
    assertThat(premises(version1(ADB), "{}").egress().occupants()).isEqualTo(20);
  }

  @Test
  void aFindingNamesTheSourceOfItsLimit() {
    hall(10, 1);
    Review review = review(ADB);
    assertThat(review.code().sources())
        .containsKey(one(review, Rule.DOOR_WIDTH, "D1").grounds().source());
    assertThat(one(review, Rule.DOOR_SWING, "D1").grounds().source()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"COMMON_PATH, 60", "TRAVEL_DISTANCE, 100"})
  void plantInTheOpenAirMayBeFarther(Rule rule, double metres) {
    Setting roof = new Setting("office", true, false, false, Use.PLANT, Set.of(Trait.OPEN_AIR), 20);
    assertThat(
            CodeFile.read(ADB)
                .clause(rule)
                .orElseThrow()
                .limit(Case.of(roof, 1))
                .flatMap(row -> row.forPeople(1)))
        .contains(metres);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "version: 2 | version: 3 | newer", "source: NYC | source: NY | NYC",
            "where: bed-route | where: beds | bed-route",
        "[0.65, 8] | [0.65] | two areas",
            "{where: sliding, limit: 10} | {exempt: a, prohibited: b} | Keep one",
            "flats: R-2 | flats: R-9 | Its groups"
      })
  void aMistakeIsRefusedWithItsLine(String right, String wrong, String hint) throws IOException {
    String file = saved(CodeFile.text(IBC).replace(right, wrong));
    assertThatThrownBy(() -> CodeFile.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("local.yaml", "line", hint);
  }
}
