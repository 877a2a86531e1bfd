package org.wayout.scenario.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.input.InputException;
import org.wayout.importer.options.ImportOptions;
import org.wayout.importer.options.LengthUnit;
import org.wayout.importer.options.Role;
import org.wayout.importer.options.StoreyRegion;
import org.wayout.scenario.Scenario;

class ScenarioFileTest {
  @TempDir Path folder;

  private Scenario read(String text, Charset charset) throws IOException {
    return ScenarioFile.read(Files.write(folder.resolve("s.yaml"), text.getBytes(charset)))
        .scenario();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "occupants:\n  A: 1\n\tB: 2",
        "occupants:\n    A: 1\n\tB: 2",
        "occupants:\n\tA: 1\n\tB: 2\ncollapse:\n\t- junction: A\n\t\tbudget: 2"
      })
  void aTabIsOneLevelOfIndent(String text) throws IOException {
    assertThat(read(text, UTF_8).occupants())
        .extracting(Scenario.Figure::value)
        .containsExactly(1.0, 2.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void itReadsAsEditorsSaveIt(String charset) throws IOException {
    Scenario scenario =
        read(
            "HORIZON: 5:00\r\n"
                + "walking_speed: 1,1\r\n"
                + "preMovement: 1,5 Min\r\n"
                + "Occupants:\r\n"
                + "\t1.10: 30\r\n"
                + "\tKüche: 4\r\n"
                + "\tNo: 2\r\n",
            Charset.forName(charset));
    assertThat(
            List.of(
                scenario.horizonSeconds(), scenario.walkingSpeed(), scenario.preMovementSeconds()))
        .containsExactly(300.0, 1.1, 90.0);
    assertThat(scenario.occupants())
        .extracting(figure -> figure.name().text(), Scenario.Figure::value)
        .containsExactly(tuple("1.10", 30.0), tuple("Küche", 4.0), tuple("No", 2.0));
  }

  @Test
  void theDrawingSectionBecomesImportOptions() {
    ScenarioFile file =
        ScenarioFile.parse(
            "s.yaml",
            """
            drawing:
              unit: Inches
              pages: [1, 3-4]
              layers: {Walls: "x1*", doors: [X20], stairs: ""}
              storeys:
                - {name: First, elevation: "3,4 m", region: [1, 2, 3, 4], origin: ""}
            """);

    assertThat(file.drawing())
        .isEqualTo(
            new ImportOptions(
                LengthUnit.IN,
                Map.of(Role.WALLS, List.of("x1*"), Role.DOORS, List.of("X20")),
                List.of(new StoreyRegion("First", "", 3.4, new Envelope(1, 3, 2, 4), null)),
                List.of(1, 3, 4),
                null));
  }

  @Test
  void aMistakeUnderReviewStopsOnlyAReview() {
    ScenarioFile file = ScenarioFile.parse("s.yaml", "horizon: 60\nreview: {sprinklerd: true}");

    assertThat(file.scenario().horizonSeconds()).isEqualTo(60);
    assertThatThrownBy(file::review).hasMessageContainingAll("line 2", "\"sprinklered\"?");
  }

  @Test
  void anEmptyFileIsNoScenario() throws IOException {
    assertThat(read("# nothing\n", StandardCharsets.UTF_8)).isEqualTo(Scenario.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          horizn: 300 | Did you mean "horizon"?
          horizon: soon | 300, 300s, 5min or 5:00
          horizon: 0 | too short
          step: -1 | not a time
          occupants: {A: -3} | number of people
          occupants: {A: 1.200} | thousands separator
          occupants: {A: 1, A: 2} | given twice
          occupants: [A] | key: value
          widths: {D: 1,6} | decimals with a point
          widths: {D: 900} | 1200 mm
          links: [{from: A, to: B}] | needs `width:`
          collapse: [{junction: A, budget: 1.5}] | not a budget
          collapse: [{junction: A, budget: {0: 2, 60: 1}}] | falls with time
          collapse: [{element: A, budget: 1}] | unknown key "budget"
          drawing: {storys: x} | Did you mean "storeys"?
          drawing: {unit: yards} | Use mm, cm, m, in or ft
          drawing: {pages: 4-2} | drawing.pages
          drawing: {pages: [1, two]} | no choice of pages
          drawing: {layers: {wall: A}} | Did you mean "walls"?
          drawing: {storeys: [{region: [1, 2]}]} | [x0, y0, x1, y1]
          drawing: {storeys: [{elevation: 3400}]} | in metres
          closed: [A | not valid YAML
          closed: &loop [*loop] | one value belongs here
          """)
  void aMistakeNamesItsLineAndRemedy(String line, String remedy) {
    assertThatThrownBy(() -> read("# first\n" + line, StandardCharsets.UTF_8))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("s.yaml, line 2", remedy);
  }
}
