package org.wayout.importer.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.importer.drawing.sheet.Label;
import org.wayout.importer.options.Role;
import org.wayout.importer.shapes.pieces.WrittenLength;

/** The titles and figures that drawings bear. */
class WordsTest {
  private static Optional<Title> title(String words) {
    return Title.of(new Label(Role.OTHER, words, new Coordinate(0, 0), 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GROUND FLOOR PLAN | 0
          Ground floor plan 1:100 | 0
          2ND FLOOR | 2
          Level 3 | 3
          LOWER GROUND FLOOR | -1
          Grundriss Erdgeschoss | 0
          2. OG | 2
          Plan du rez-de-chaussée | 0
          PLANTA BAJA | 0
          SEGUNDO PISO | 2
          地下一层平面图 | -1
          二层平面图 | 2
          21F | 21
          """)
  void aTitleGivesItsLevel(String words, double level) {
    assertThat(title(words))
        .get()
        .extracting(Title::kind, Title::level)
        .containsExactly(Title.Kind.STOREY, level);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SECTION A-A",
        "North elevation",
        "Schnitt B-B",
        "ROOF PLAN",
        "南立面图",
        "DOOR SCHEDULE"
      })
  void otherTitlesNameNoStorey(String words) {
    assertThat(title(words)).get().extracting(Title::kind).isNotEqualTo(Title.Kind.STOREY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Office", "Up to first floor", "Floor level +0.15", "Floor area 120"})
  void notesAreNoTitles(String words) {
    assertThat(title(words)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          3.5 X 4.5 M | 3.5 | 4.5
          Bedroom 350 x 450 cm | 3.5 | 4.5
          10'-6"x12' | 3.2004 | 3.6576
          11'-2 1/2" X 13'-9" | 3.4163 | 4.191
          """)
  void aRoomsSizeIsReadInMetres(String words, double width, double depth) {
    assertThat(WrittenLength.sides(words).stream().mapToDouble(WrittenLength::value).toArray())
        .containsExactly(new double[] {width, depth}, within(1e-4));
  }
}
