package org.wayout.plugin.output;

import static java.util.regex.Matcher.quoteReplacement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wayout.plugin.BadInputException;
import org.wayout.plugin.Export;
import org.wayout.plugin.Wayout;
import org.wayout.samples.Needs;
import org.wayout.samples.Sketch;
import org.xml.sax.InputSource;

class GisTest {
  private static final Coordinate ORIGIN = new Coordinate(456_000, 5_430_000);

  /** The middle of the hall, at 5, 5 in a model that is turned by 30°. */
  private static final Coordinate HALL = new Coordinate(ORIGIN.x + 1.830, ORIGIN.y + 6.830);

  @TempDir Path folder;

  @Test
  void aTurnedModelInMillimetresLandsInItsPlace() throws Exception {
    Sketch sketch =
        Fixtures.annexe()
            .unit(Sketch.Unit.MILLIMETRE)
            .mapConversion("EPSG:25832", ORIGIN.x, ORIGIN.y, 30);

    assertThat(export(sketch).to(folder).warnings()).isEmpty();

    assertHallInPlace();
    assertThat(Fixtures.run("ogrinfo", "-al", folder.resolve("evacuation.gpkg")))
        .contains(
            "ID[\"EPSG\",25832]",
            "Layer name: routes",
            "Layer name: trapped_rooms",
            Fixtures.HOSTILE,
            Fixtures.SCRIPTS);
    assertThat(Fixtures.run("ogrinfo", "-al", folder.resolve("evacuation.geojson")))
        .contains(Fixtures.HOSTILE, Fixtures.SCRIPTS);
    assertThat(Fixtures.features(folder.resolve("evacuation.gpkg"), "storeys"))
        .extracting(row -> row.at("/properties/name").asText())
        .containsExactly("Ground", "Upper");
  }

  @Test
  void optionsPlaceAModelThatHasNoPlace() throws Exception {
    export(Fixtures.annexe()).crs("epsg:25832").origin(ORIGIN.x, ORIGIN.y).north(-30).to(folder);

    assertHallInPlace();
  }

  @Test
  void aLongitudeAndLatitudeNeedNoReferenceSystem() throws Exception {
    export(Fixtures.annexe()).origin(9, 49).to(folder);

    Envelope hall =
        hall("evacuation.geojson", "-t_srs", "+proj=aeqd +lon_0=9 +lat_0=49 +datum=WGS84");
    assertThat(hall.centre().distance(new Coordinate(5, 5))).isLessThan(0.01);
  }

  @Test
  void aReferenceSystemInFeetGetsFeet() throws Exception {
    export(Fixtures.annexe()).crs("EPSG:2263").origin(990_000, 200_000).to(folder);

    assertThat(hall("evacuation.gpkg", "rooms").getWidth()).isCloseTo(32.81, within(0.01));
  }

  /** Each model puts its origin at 987,000 and 211,000 US survey feet, in New York. */
  @ParameterizedTest
  @CsvSource({
    "METRE, false, 987000, 211000, 3.280833, 0",
    "MILLIMETRE, false, 987000, 211000, 0.003280833, 0",
    "FOOT, false, 987000, 211000, 1., 0",
    "METRE, false, 987000, 211000, $, 1",
    "METRE, true, 987000, 211000, 1., 1",
    "METRE, true, 300838.202, 64312.929, 1., 1",
    "FOOT, false, 300838.202, 64312.929, 0.3048, 1"
  })
  void aMapInFeetGetsTheTrueSizeAndPlace(
      Sketch.Unit unit, boolean saysMetres, double east, double north, String scale, int warnings)
      throws Exception {
    String text =
        Fixtures.annexe()
            .unit(unit)
            .mapConversion("EPSG:2263", east, north, 0)
            .text()
            .replaceFirst("(IFCMAPCONVERSION.*,)[^,]*\\);", "$1" + quoteReplacement(scale) + ");")
            .replaceFirst("(IFCPROJECTEDCRS.*,)(#\\d+)", saysMetres ? "$1$2" : "$1\\$");
    Export export =
        Fixtures.plan(Files.writeString(folder.resolve("annexe.ifc"), text))
            .export()
            .formats(List.of("gpkg", "geojson"));

    assertThat(export.to(folder).warnings()).hasSize(warnings);

    Envelope hall = hall("evacuation.gpkg", "rooms");
    assertThat(hall.getWidth()).isCloseTo(32.81, within(0.01));
    assertThat(hall.getMinX()).isCloseTo(987_000, within(0.01));
    assertThat(upperHeight("evacuation.gpkg", "rooms")).isCloseTo(9.84, within(0.01));
    assertThat(upperHeight("evacuation.geojson")).isCloseTo(3, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"duplex", "office-a", "renga-house"})
  void gdalFindsEveryAreaOfAPublicModelValid(String model) throws Exception {
    Wayout.of(Needs.corpus(model + ".ifczip"))
        .plan()
        .export()
        .formats(List.of("gpkg", "geojson"))
        .origin(9, 49)
        .north(17)
        .to(folder);

    assertThat(invalid("evacuation.gpkg", "walls WHERE NOT ST_IsValid(geom)")).isEmpty();
    assertThat(
            invalid(
                "evacuation.geojson",
                "evacuation WHERE ST_Dimension(geometry) = 2"
                    + " AND NOT (ST_IsValid(geometry) AND ST_IsPolygonCCW(geometry))"))
        .isEmpty();
  }

  @Test
  void aConversionWithNoScaleGivesATenMetreRoomAndAWarning() throws Exception {
    export(
            Fixtures.annexe()
                .unit(Sketch.Unit.MILLIMETRE)
                .mapConversionWithoutScale("EPSG:25832", ORIGIN.x, ORIGIN.y, 0))
        .to(folder);

    assertThat(hall("evacuation.gpkg", "rooms").getWidth()).isCloseTo(10, within(0.01));
    assertThat(Fixtures.json(Files.readString(folder.resolve("plan.json"))).get("issues"))
        .anySatisfy(issue -> assertThat(issue.toString()).contains("warning", "scale"));
  }

  @Test
  void aModelWithNoPlaceStaysLocalAndSaysSo() throws Exception {
    assertThat(export(Fixtures.annexe()).to(folder).warnings())
        .singleElement()
        .asString()
        .contains("local metres", "--crs");

    assertThat(hall("evacuation.gpkg", "rooms").centre().distance(new Coordinate(5, 5)))
        .isLessThan(0.01);
    List<JsonNode> styles = Fixtures.features(folder.resolve("evacuation.gpkg"), "layer_styles");
    assertThat(styles).as("with the doubt about the room that is cut off").hasSize(14);
    for (JsonNode style : styles) {
      String qml = style.at("/properties/styleQML").asText().replaceFirst("<!DOCTYPE.*", "");
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(new InputSource(new StringReader(qml)))
                  .getElementsByTagName("symbol")
                  .getLength())
          .isPositive();
    }
  }

  @Test
  void aWrongPlaceIsRefusedAndEarlierOutputsStay() throws Exception {
    Export export = export(Fixtures.annexe());
    Files.writeString(folder.resolve("plan.json"), "earlier");

    assertThatThrownBy(() -> export.crs("EPSG:999999").to(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("EPSG:999999", "unknown");
    assertThatThrownBy(() -> export.crs("Mars").to(folder)).hasMessageContaining("unknown");
    assertThatThrownBy(() -> export.origin(ORIGIN.x, ORIGIN.y).to(folder))
        .hasMessageContaining("not a longitude and latitude");
    assertThat(folder.resolve("plan.json")).hasContent("earlier");
  }

  private List<JsonNode> invalid(String file, String where) throws Exception {
    return Fixtures.features(
        folder.resolve(file), "-dialect", "SQLite", "-sql", "SELECT name FROM " + where);
  }

  private double upperHeight(String file, Object... arguments) throws Exception {
    return Fixtures.features(folder.resolve(file), arguments).stream()
        .filter(feature -> feature.at("/properties/name").asText().equals("Landing"))
        .findFirst()
        .orElseThrow()
        .at("/geometry/coordinates/0/0/0/2")
        .asDouble();
  }

  private Export export(Sketch sketch) throws IOException {
    return Fixtures.plan(sketch, folder).export().formats(List.of("gpkg", "geojson"));
  }

  private void assertHallInPlace() throws Exception {
    for (Envelope hall :
        List.of(
            hall("evacuation.gpkg", "rooms"), hall("evacuation.geojson", "-t_srs", "EPSG:25832"))) {
      assertThat(hall.centre().distance(HALL)).isLessThan(0.01);
      assertThat(hall.getWidth()).isCloseTo(13.66, within(0.01));
    }
    JsonNode placement =
        Fixtures.features(folder.resolve("evacuation.gpkg"), "placement").get(0).get("properties");
    double[] terms =
        Stream.of("a", "b", "c", "d", "e", "f")
            .mapToDouble(term -> placement.get(term).asDouble())
            .toArray();
    assertThat(
            new AffineTransformation(terms)
                .transform(new Coordinate(5, 5), new Coordinate())
                .distance(HALL))
        .isLessThan(0.01);
  }

  private Envelope hall(String file, Object... arguments) throws Exception {
    return Fixtures.extent(
        Fixtures.features(folder.resolve(file), arguments).stream()
            .filter(feature -> feature.at("/properties/name").asText().equals("Hall"))
            .findFirst()
            .orElseThrow()
            .get("geometry"));
  }
}
