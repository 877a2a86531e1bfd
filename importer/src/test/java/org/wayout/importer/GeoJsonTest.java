package org.wayout.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Storey;
import org.wayout.importer.options.ImportOptions;

class GeoJsonTest {
  private static final Pattern POSITION = Pattern.compile("\\[(-?[\\d.]+),(-?[\\d.]+)]");

  @TempDir Path folder;

  static String twoStoreys() {
    return collection(
        feature(
            "Polygon",
            "[[[0,0],[10,0],[10,6],[0,6],[0,0]]]",
            "'name':'Loft','storey':1,'elevation':3.2"),
        feature("Polygon", "[[[0,0],[6,0],[6,6],[0,6],[0,0]]]", "'name':'Hall','storey':0"),
        feature(
            "MultiPolygon",
            "[[[[6.2,0],[10,0],[10,6],[6.2,6],[6.2,0]]]]",
            "'Name':'1.10','USE':'office','Occupants':'4','Storey':'0'"),
        feature("Point", "[6.05,3]", "'kind':'door','name':'Inner','width':'1,0','storey':0"),
        feature(
            "LineString",
            "[[1,0],[2.2,0]]",
            "'kind':'exit','name':'Front','clear_width':1.05,'storey':0"),
        feature(
            "LineString", "[[1,5],[5,5]]", "'kind':'stair','name':'Stair','width':1.1,'storey':0"));
  }

  private static String feature(String type, String coordinates, String properties) {
    return "{'type':'Feature','properties':{"
        + properties
        + "},'geometry':{'type':'"
        + type
        + "','coordinates':"
        + coordinates
        + "}}";
  }

  private static String collection(String... features) {
    return ("{'type':'FeatureCollection','features':[" + String.join(",\n", features) + "]}")
        .replace('\'', '"');
  }

  private static String moved(String text, double x, double y, double perMetreX, double perMetreY) {
    return POSITION
        .matcher(text)
        .replaceAll(
            at ->
                "["
                    + (x + perMetreX * Double.parseDouble(at.group(1)))
                    + ","
                    + (y + perMetreY * Double.parseDouble(at.group(2)))
                    + "]");
  }

  private static String inSystem(int code, String text) {
    return "{\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::"
        + code
        + "\"}},"
        + text.substring(1);
  }

  private Building read(String text) throws IOException {
    return Importer.read(Files.writeString(folder.resolve("plan.geojson"), text));
  }

  @Test
  void aRoomFarFromTheOnlyDrawnWallIsKept() throws IOException {
    Building building =
        read(
            collection(
                feature("Polygon", "[[[0,0],[8,0],[8,5],[0,5],[0,0]]]", "'name':'Hall'"),
                feature("Polygon", "[[[300,0],[304,0],[304,4],[300,4],[300,0]]]", "'name':'Far'"),
                feature("LineString", "[[1,2],[5,2]]", "'kind':'wall'"),
                feature("LineString", "[[3,0],[4,0]]", "'kind':'door'")));

    assertThat(building.spaces()).extracting(Space::label).containsExactly("Hall", "Far");
  }

  @Test
  void roomsHaveWallsThatOnlyDoorsBreak() throws IOException {
    Building building = read(twoStoreys());

    assertThat(building.storeys()).extracting(Storey::elevation).containsExactly(0.0, 3.2);
    assertThat(building.spaces())
        .extracting(Space::label)
        .containsExactly("Hall", "1.10 office", "Loft");
    assertThat(Found.space(building, "1.10").properties().number("OccupancyNumber")).contains(4.0);
    assertThat(building.doors())
        .extracting(Door::name, Door::clearWidth)
        .containsExactly(tuple("Inner", 0.9), tuple("Front", 1.05));
    Found.assertAt(building, Found.door(building, "Inner").centre(), 6.1, 3, 0);
    assertThat(Found.blocked(building, 6.1, 1, 1)).isTrue();
    assertThat(Found.blocked(building, 6.1, 3, 1)).isFalse();
    Found.assertAt(building, building.stairs().get(0).flights().get(0).head(), 5, 5, 3.2);
    assertThat(building.issues()).isEmpty();
    assertThat(building.georeference()).isNull();
  }

  @Test
  void mapCoordinatesAndDegreesGiveTheSameBuilding() throws IOException {
    List<String> local = Found.digest(read(twoStoreys()));

    Building utm = read(inSystem(25832, moved(twoStoreys(), 456_000, 5_430_000, 1, 1)));
    // At 60° north a degree is 55,800 m east and 111,412 m north.
    Building degrees = read(moved(twoStoreys(), 10, 60, 1 / 55_800.0, 1 / 111_412.0));
    Building mercator = read(inSystem(3857, moved(twoStoreys(), 1e6, 8_399_738, 1.99497, 1.99832)));

    assertThat(List.of(utm, degrees, mercator)).extracting(Found::digest).containsOnly(local);
    assertThat(utm.georeference().crs()).isEqualTo("EPSG:25832");
    assertThat(degrees.georeference().northings()).isCloseTo(60, within(1e-3));
  }

  @Test
  void roomsAndDoorsMayBeSeparateFilesWithoutKinds() throws IOException {
    Path rooms =
        Files.writeString(
            folder.resolve("rooms.geojson"),
            collection(feature("Polygon", "[[[0,0],[6,0],[6,6],[0,6],[0,0]]]", "")));
    Path doors =
        Files.writeString(
            folder.resolve("doors.geojson"),
            collection(feature("Point", "[3,0.1]", ""), feature("Point", "[3,3]", "")));

    Building building = Importer.read(List.of(rooms, doors), ImportOptions.DEFAULT);

    assertThat(building.doors()).extracting(Door::width).containsExactly(0.9);
    assertThat(Found.codes(building)).containsExactly("DOOR_UNREADABLE", "DOOR_WIDTH_ASSUMED");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "door"          | "dor"      | feature 4 (Inner) is of the kind "dor"
          "4"             | "many"     | feature 3 (1.10) has "many" as its occupants
          "4"             | "1,200"    | has "1,200" as its occupants. Write the number without
          "4"             | "1.200"    | has "1.200" as its occupants. Write the number without
          "Hall","storey" | "Hall","x" | feature 2 (Hall) has no storey
          """)
  void aFaultyFeatureIsNamed(String good, String bad, String message) {
    assertThatThrownBy(() -> read(twoStoreys().replace(good, bad)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aStrayByteSpoilsNoOtherNameAndAnEmptyCellIsNoValue() throws IOException {
    String text =
        """
        {"features": [{"properties": {"name": "B\u00c3\u00bcro", "use": "Caf\u00e9", "occupants": NaN},
        "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [8, 0], [8, 5], [0, 5]]]}}]}
        """;
    Building building =
        Importer.read(
            Files.writeString(folder.resolve("a.geojson"), text, StandardCharsets.ISO_8859_1));

    assertThat(building.spaces()).extracting(Space::label).containsExactly("Büro Café");
    assertThat(Found.codes(building)).containsExactly("ENCODING_ASSUMED");
  }
}
