package org.wayout.plugin.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.wayout.plugin.Drill;
import org.wayout.plugin.EvacuationPlan;
import org.wayout.plugin.Export;
import org.wayout.plugin.ScenarioText;
import org.wayout.plugin.Wayout;
import org.wayout.plugin.output.language.Wording;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** A scenario with changes describes a building that is not there yet. */
class UnbuiltOutputsTest {
  private static final String WARNING = "Not built yet: this is the building with the scenario";
  private static final String CHANGES =
      """
      changes:
        - {add: stair, at: [0, 3], storeys: [Loft], width: 1.2, name: New stair 1}
        - {add: exit, at: [3, 0], storey: Ground, width: 1.2, name: '<i>&"Side'}
        - {limit: Hall, people: 30}
      """;

  @TempDir static Path folder;
  private static Wayout wayout;
  private static EvacuationPlan plan;
  private static Path out;

  /** Three storeys of 20 by 12 m. The one stair lies in the east, with a nameless exit. */
  @BeforeAll
  static void plan() {
    Sketch sketch = new Sketch("House");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Hall", 0, 0, 20, 12).occupants(40);
    ground.door("Type:0915", 20, 2);
    ground.stair("Lower stair", 11, 10, Heading.EAST);
    Level first = sketch.storey("First", 3);
    first.room("Office", 0, 0, 20, 12).occupants(4);
    first.stair("Upper stair", 11, 6, Heading.EAST);
    sketch.storey("Loft", 6).room("Studio", 0, 0, 20, 12).occupants(9);
    wayout =
        Wayout.of(sketch.write(folder.resolve("house.ifc")))
            .scenarioText(ScenarioText.of(CHANGES))
            .open();
    plan = wayout.plan();
    out = folder.resolve("out");
    plan.export().formats(List.of("all")).to(out);
  }

  @Test
  void everySummaryBeginsWithTheWarning() {
    assertThat(
            List.of(
                plan.summary(),
                wayout.inspect().summary(),
                wayout.review("mbo").summary(),
                wayout.sweep().summary(),
                wayout.worstSets(2).summary(),
                wayout.drill(2, 1, List.of()).summary()))
        .allSatisfy(summary -> assertThat(summary).startsWith(WARNING + "'s 3 changes"));
    assertThat(wayout.scenarioText(ScenarioText.of("")).inspect().summary())
        .doesNotContain("Not built");
  }

  @Test
  void everyPageSaysSoBeforeItsVerdict() {
    wayout.review("mbo").write(out);
    Drill drill = wayout.drill(2, 1, List.of());
    drill.write(out);
    wayout.inspect().write(out);

    for (String page : List.of("report.html", "review.html", "drill.html")) {
      assertThat(out.resolve(page))
          .content()
          .containsSubsequence(WARNING, "id=\"verdict\"")
          .contains("class=\"changes\"")
          .doesNotContain("<i>&\"");
    }
    assertThat(out.resolve("storey-00-ground.svg")).content().contains(WARNING);
    assertThat(drill.stranded()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "en, NOT BUILT YET",
    "de, NOCH NICHT GEBAUT",
    "fr, NON RÉALISÉ",
    "es, AÚN SIN CONSTRUIR",
    "nl, NOG NIET GEBOUWD"
  })
  void noSheetPassesForOneOfTheBuildingAsItStands(String language, String stamp)
      throws IOException {
    Path sheets = folder.resolve(language);
    Export.Result result = plan.export().formats(List.of("pdf")).language(language).to(sheets);

    List<Printed> pages = Printed.pages(sheets.resolve("evacuation.pdf"));
    Wording wording = Wording.of(language);
    assertThat(pages)
        .hasSize(3)
        .allSatisfy(
            page ->
                assertThat(page.text())
                    .contains(
                        stamp + " · " + wording.say("title"),
                        wording.say("with-changes").substring(0, 30),
                        wording.say("change").substring(0, 6)));
    assertThat(pages.get(2).text()).contains(wording.say("name-new-stair").split(" ", -1)[0]);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("not built yet"));
  }

  @Test
  void aStairIsNoWayOutOfAStoreyThatItOnlyPasses() throws IOException {
    Printed first = Printed.pages(out.resolve("evacuation.pdf")).get(1);

    assertThat(first.text())
        .contains("Change: not built yet", "Lower stair")
        .doesNotContain("New stair");
    assertThat(first.picture().getRGB(40, 40) & 0xFFFFFF)
        .as("the heading")
        .isEqualTo(Layer.CHANGES.rgb());
  }

  @Test
  void signsLeadToTheNewWaysAndOldExitsKeepTheirNumbers() throws IOException {
    assertThat(out.resolve("signs.csv"))
        .content()
        .contains("New stair 1, door on Loft", "<i>&\"\"Side")
        .containsPattern("Ground,exit,Exit 1,(19|20)");
  }

  @Test
  void theLayersHoldEachChangeOnEachOfItsStoreys() throws Exception {
    assertThat(out.resolve("evacuation.dxf"))
        .content(StandardCharsets.ISO_8859_1)
        .contains(WARNING, "WAYOUT-00_GROUND-CHANGES", "WAYOUT-01_FIRST-CHANGES");
    List<JsonNode> parts = Fixtures.features(out.resolve("evacuation.gpkg"), "changes");

    assertThat(parts)
        .extracting(
            part ->
                part.at("/properties/kind").asText() + " " + part.at("/properties/storey").asText())
        .containsExactly(
            "add-stair Ground",
            "add-stair First",
            "add-stair Loft",
            "add-exit Ground",
            "limit-occupants Ground");
    Envelope exit = Fixtures.extent(parts.get(3).get("geometry"));
    assertThat(exit.centre().x).isCloseTo(3, within(0.01));
    assertThat(exit.getWidth()).isCloseTo(1.3, within(0.01));
    assertThat(Fixtures.extent(parts.get(1).get("geometry")).getMaxX()).isLessThanOrEqualTo(0);
  }

  @Test
  void theAnnotatedModelShowsTheChangesAndIsStillReadAsItStands() throws IOException {
    Path annotated = out.resolve("house.evacuation.ifc");

    assertThat(Files.readAllLines(annotated))
        .filteredOn(
            line -> line.contains("IFCBUILDINGELEMENTPROXY") && line.contains("'Wayout_Change'"))
        .hasSize(3);
    assertThat(annotated).content().contains(WARNING);
    Wayout.of(annotated).plan().export().to(folder.resolve("again"));
    assertThat(folder.resolve("again/house.evacuation.ifc"))
        .content()
        .doesNotContain("Wayout_Change", WARNING);
    assertThat(Wayout.of(annotated).inspect().doors()).hasSize(1);
  }
}
