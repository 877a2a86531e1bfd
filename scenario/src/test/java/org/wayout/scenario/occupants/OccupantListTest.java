package org.wayout.scenario.occupants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Space;

class OccupantListTest {
  private static final List<Space> SPACES =
      List.of(space("1.10", "Class"), space("1.1", "Class"), space("101", "Küche"));

  @TempDir Path folder;

  private static Space space(String name, String longName) {
    return new Space(
        "id" + name, name, longName, "storey", Polygons.EMPTY, 0, 3, List.of(), PropertySets.NONE);
  }

  private List<String> read(String text, Charset charset) throws IOException {
    return OccupantList.read(
            Files.write(folder.resolve("people.csv"), text.getBytes(charset)), SPACES)
        .stream()
        .map(figure -> figure.name().text() + "=" + (int) figure.value())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.10,30\nKüche,4\n",
        "room,occupants\n1.10,30\nKüche,4",
        "Raum;Personen\r\n1.10;30,0\r\nKüche;4,0\r\n",
        "sep=;\nROOM;COUNT\n1.10;30\nKüche;4\n",
        "People by room, 2026\n\nSpace\tPeople\n1.10\t30\n\t\nKüche\t4\nTotal\t34\n",
        "Occupants,Area,Name\n30,54.5,\"1.10\"\n4,12,Küche\n",
        ",room,n\n,\"=\"\"1.10\"\"\",30\n, Küche , 4\n"
      })
  void everyFormGivesTheSameList(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16", "windows-1252", "x-MacRoman")) {
      assertThat(read(text, Charset.forName(charset))).containsExactly("1.10=30", "Küche=4");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.10,30/Küche,4/Grand total: 2,",
        "1.10,30/Küche,4/Total (all rooms),34",
        "1.10,30/Küche,4/Итого:,34",
        "1.10,30/Küche,4/合计,34",
        "1.10,30/Küche,4/Everybody,34",
        "1.10,30/Küche,4/,34",
        "Whole house,34/1.10,30/Küche,4",
        "1.10,30/Summe EG,30/Küche,4/Summe OG,4/Haus,34",
        "Level 1,/1.10,30/Level 1: 1,30/Level 2,/Küche,4/Level 2: 1,4/Toplam: 2,"
      })
  void aTotalIsPassedOverHoweverItIsWorded(String rows) throws IOException {
    assertThat(read("Room,People\n" + rows.replace('/', '\n'), StandardCharsets.UTF_8))
        .containsExactly("1.10=30", "Küche=4");
  }

  @Test
  void subtotalsWithNoWordAreKnownByTheirSums() throws IOException {
    assertThat(read("1.10,30\n1.1,20\nUpstairs,50\nKüche,4\nDownstairs,4", StandardCharsets.UTF_8))
        .containsExactly("1.10=30", "1.1=20", "Küche=4");
  }

  /** It stays in the list, where its unknown name is refused. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.10,30/1.1,30/Kücke,60 | Kücke=60
          1.10,30/Annexe,30 | Annexe=30
          1.10,30/Küche,4/Annexe,35 | Annexe=35
          1.10,30/Küche,4/Total Fitness,12 | Total Fitness=12
          1.10,2/1.1,2/Annexe,4/Küche,9 | Annexe=4
          """)
  void aRowThatMayBeARoomIsNoTotal(String rows, String kept) throws IOException {
    assertThat(read(rows.replace('/', '\n'), StandardCharsets.UTF_8)).contains(kept);
  }

  @ParameterizedTest
  @CsvSource({"x-MacRoman, Møterom øst", "windows-1251, Столовая", "GBK, 会议室", "IBM850, Café"})
  void theCodePageIsTheOneInWhichTheNamesMatch(String charset, String name) throws IOException {
    Path file =
        Files.write(
            folder.resolve("people.csv"), (name + ";7\r").getBytes(Charset.forName(charset)));

    assertThat(OccupantList.read(file, List.of(space("1", name))))
        .singleElement()
        .satisfies(figure -> assertThat(figure.name().text()).isEqualTo(name));
  }

  @Test
  void theColumnThatTellsRoomsApartHoldsTheNames() throws IOException {
    assertThat(read("Name,Number,People\nClass,1.10,30\nClass,1.1,20\n", StandardCharsets.UTF_8))
        .containsExactly("1.10=30", "1.1=20");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Küche,many/1.10,30 | line 1: "many" is not a number of people
          room,people/Küche,/1.10,30 | line 2: this row needs both
          room;people/Küche;1.200 | line 2: "1.200" may have a decimal or a thousands separator
          room,people/Küche,1,200 | line 2: this row has more cells
          room,day,night/Küche,4,1 | columns 2 and 3 could each be
          room,people | it lists no spaces
          """)
  void whatIsUnclearIsRefusedWithItsCause(String rows, String message) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n'), StandardCharsets.UTF_8))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("people.csv", message);
  }
}
