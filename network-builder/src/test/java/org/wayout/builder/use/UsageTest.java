package org.wayout.builder.use;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Space;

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
    "Zeta, UNKNOWN"
  })
  void theNameGivesTheUse(String name, Use use) {
    assertThat(Usage.of(space(name, Map.of())).use()).isEqualTo(use);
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
