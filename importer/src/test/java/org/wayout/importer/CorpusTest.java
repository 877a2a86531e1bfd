package org.wayout.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Storey;
import org.wayout.samples.Needs;

/** Other people's models, against figures that another program measured in them. */
class CorpusTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "fzk-haus",
        "duplex",
        "office-a",
        "institute",
        "digital-hub",
        "smiley-west",
        "kit-edc",
        "jesse"
      })
  void spacesDoorsAndStairsMatchTheReference(String name) throws IOException {
    JsonNode reference =
        new ObjectMapper().readTree(Needs.corpus("reference/" + name + ".json").toFile());

    Building building = Importer.read(Needs.corpus(name + ".ifczip"));

    Map<String, Space> spaces =
        building.spaces().stream().collect(Collectors.toMap(Space::id, space -> space));
    assertThat(spaces).hasSize(reference.get("spaces").size());
    for (JsonNode space : reference.get("spaces")) {
      assertThat(spaces.get(space.get("id").asText()).outline().getArea())
          .isCloseTo(space.get("area").asDouble(), withinPercentage(1));
    }
    for (JsonNode door : reference.get("doors")) {
      JsonNode at = door.get("position");
      Point3 place =
          building
              .frame()
              .toLocal(
                  new Point3(at.get(0).asDouble(), at.get(1).asDouble(), at.get(2).asDouble()));
      assertThat(building.doors())
          .as("%s", door)
          .anyMatch(found -> found.centre().distance(place) < 0.25);
    }
    assertThat(building.stairs())
        .hasSize(reference.get("stairs").size())
        .allMatch(stair -> !stair.flights().isEmpty());
    assertThat(building.issues()).noneMatch(issue -> issue.code().endsWith("UNREADABLE"));
  }

  @Test
  void storeysPlacedAtZeroTakeTheirStatedElevations() {
    Building building = Importer.read(Needs.corpus("renga-house.ifczip"));

    assertThat(building.storeys())
        .extracting(Storey::name, Storey::elevation)
        .contains(tuple("Уровень 2", 2.85));
  }

  @ParameterizedTest
  @CsvSource({
    "bungalow.dxf,20.2,14.3,MASTER BEDROOM",
    "architecture-school.dxf,124.2,42.7,Library"
  })
  void drawingsHaveTheirTrueSizeAndNames(String name, double width, double depth, String room) {
    Building building = Importer.read(Needs.corpus(name));

    Envelope extent = Found.cut(building, 1).getEnvelopeInternal();
    assertThat(extent.getWidth()).isCloseTo(width, within(0.1));
    assertThat(extent.getHeight()).isCloseTo(depth, within(0.1));
    assertThat(building.spaces()).extracting(Space::name).contains(room);
    assertThat(Found.codes(building)).doesNotContain("ROOM_NOT_CLOSED", "DOOR_UNREADABLE");
  }
}
