package org.wayout.builder.use;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;

class UsageTest {
  @ParameterizedTest
  @CsvSource({
    "Classroom 2, CLASSROOM",
    "BÜRO, OFFICE",
    "Buero Meier, OFFICE",
    "Salle de réunion, MEETING",
    "Slaapkamer, DWELLING",
    "Pasillo norte, CORRIDOR",
    "WC Herren, TOILET",
    "Treppenhaus, STAIR",
    "Aufzugsschacht, LIFT",
    "Коридор, CORRIDOR",
    "Covered deck, OUTDOOR",
    "Parking deck, PARKING",
    "GREAT ROOM, DWELLING",
    "W.I.C., STORE",
    "CLO., STORE",
    "Møterom, MEETING",
    "Łazienka, TOILET",
    "Plenum, VOID",
    "Kjøkken vest, KITCHEN",
    "Kjoekken, KITCHEN",
    "Stue vest, DWELLING",
    "Vest, UNKNOWN",
    "Store sal, ASSEMBLY",
    "Stor møterom, MEETING",
    "Store, STORE",
    "Model room, UNKNOWN",
    "Heissjakt, LIFT",
    "Teknisk sjakt, SHAFT",
    "Hisshall, CORRIDOR",
    "Badeværelse, TOILET",
    "Uteplats, OUTDOOR",
    "Hissikuilu, LIFT",
    "Vano ascensore, LIFT",
    "Cavedio impianti, SHAFT",
    "Aula magna, ASSEMBLY",
    "Cortile, OUTDOOR",
    "Quarto de banho, TOILET",
    "Poço do elevador, LIFT",
    "Quintal, OUTDOOR",
    "Комната переговоров, MEETING",
    "Лифтовой холл, CORRIDOR",
    "Торговый зал, SHOP",
    "Детский сад, UNKNOWN",
    "主卧室, DWELLING",
    "2号电梯, LIFT",
    "电梯厅, CORRIDOR",
    "电梯机房, PLANT",
    "电梯间, LIFT",
    "楼梯间, STAIR",
    "客厅上空, VOID",
    "屋顶花园, OUTDOOR",
    "會議室A, MEETING",
    "Back yard, OUTDOOR",
    "Garden room, DWELLING",
    "Flat roof, ROOF",
    "Zeta, UNKNOWN"
  })
  void theNameGivesTheUse(String name, Use use) {
    assertThat(Usage.of(space(name, Map.of())).use()).isEqualTo(use);
  }

  @ParameterizedTest
  @CsvSource({
    "VEST., Office, CORRIDOR",
    "Vest, Kjøkken, UNKNOWN",
    "Fløy vest, Øst, UNKNOWN",
    "ELEV, Classroom, LIFT",
    "Elev, Klasserom, UNKNOWN",
    "Aula, Ufficio, CLASSROOM",
    "Aula, Lehrerzimmer, ASSEMBLY",
    "Aula, Toimisto, CORRIDOR",
    "Cantina, Soggiorno, STORE",
    "Cantina, Cozinha, DINING",
    "Oficina, Cocina, OFFICE",
    "Oficina, Cozinha, WORKSHOP",
    "Magasin, Couloir, SHOP",
    "Magasin, Förråd, STORE",
    "Plenum, Büro, ASSEMBLY",
    "Servering, Kontor, UNKNOWN",
    "Scale room, Warehouse, UNKNOWN",
    "Bad, Küche, TOILET",
    "Store, Bureau, STORE"
  })
  void aWordIsReadInTheLanguageOfTheOtherNames(String name, String other, Use use) {
    Space space = space(name, Map.of());
    Languages languages = Languages.of(List.of(space, space(other, Map.of())));

    assertThat(Usage.of(space, languages).use()).isEqualTo(use);
  }

  /** Each office of 50 m² is estimated at 4. A dash is a room that states nothing. */
  @ParameterizedTest
  @CsvSource({
    "0 12, 0 12",
    "0 -, 0 4",
    "0 0 7 9, 0 0 7 9",
    "0, 4",
    "0 0 0, 4 4 4",
    "0 0 0 30, 4 4 4 30",
    "0 0 0 - - -, 4 4 4 4 4 4"
  })
  void aZeroHoldsUnlessItIsTheExportersDefault(String stated, String people) {
    List<Space> spaces =
        Stream.of(stated.split(" "))
            .map(
                count ->
                    space(
                        "Office",
                        count.equals("-")
                            ? Map.of()
                            : Map.of("occupancynumber", Double.valueOf(count))))
            .toList();
    boolean meant = OccupantLoad.zerosAreMeant(spaces);

    assertThat(spaces)
        .map(space -> OccupantLoad.of(space, Usage.of(space), Use::areaPerPerson, meant).people())
        .map(String::valueOf)
        .containsExactly(people.split(" "));
  }

  @Test
  void aZeroThatIsPassedOverIsNamed() {
    assertThat(load(space("Office", Map.of("occupancynumber", 0.0))).basis())
        .endsWith("its OccupancyNumber of 0 is taken for the exporter's default");
  }

  @Test
  void theModelsCountWinsOverTheEstimate() {
    assertThat(load(space("Classroom", Map.of())))
        .extracting(OccupantLoad::people, OccupantLoad::source)
        .containsExactly(27, OccupantLoad.Source.ESTIMATE);
    assertThat(load(space("Classroom", Map.of("areaperoccupant", 5.0))).people()).isEqualTo(10);
    assertThat(
            load(space("Classroom", Map.of("areaperoccupant", 5.0, "occupancynumber", 12.0)))
                .people())
        .isEqualTo(12);
  }

  private static OccupantLoad load(Space space) {
    return OccupantLoad.of(space, Usage.of(space), Use::areaPerPerson);
  }

  private static Space space(String name, Map<String, Object> properties) {
    return new Space(
        "id",
        "1.01",
        name,
        "storey",
        Planar.FACTORY.toGeometry(new Envelope(0, 10, 0, 5)),
        0,
        3,
        List.of(),
        new PropertySets(properties));
  }
}
