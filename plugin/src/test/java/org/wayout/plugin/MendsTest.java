package org.wayout.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.mend.Mended;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.Importer;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Issue;
import org.wayout.importer.model.Point3;
import org.wayout.samples.DxfSketch;
import org.wayout.samples.Sketch;
import org.wayout.scenario.Scenario;
import org.wayout.scenario.file.ScenarioFile;

/** Mends by position, on models and drawings alike. */
class MendsTest {
  @TempDir Path folder;

  private Wayout with(Path model, String scenario) throws IOException {
    return Wayout.of(model).scenario(Files.writeString(folder.resolve("scenario.yaml"), scenario));
  }

  private Wayout mending(Path model, String... mends) throws IOException {
    return with(
        model,
        "mends:\n"
            + Stream.of(mends).map(mend -> "  - {" + mend + "}\n").collect(Collectors.joining()));
  }

  private JsonNode mended(Path model, String... mends) throws IOException {
    return json(mending(model, mends));
  }

  private static JsonNode json(Wayout wayout) throws IOException {
    return new ObjectMapper().readTree(wayout.inspect().json());
  }

  private static List<JsonNode> exits(JsonNode building) {
    return building
        .get("doors")
        .valueStream()
        .filter(door -> door.get("exit").asBoolean())
        .toList();
  }

  private static JsonNode roomAt(JsonNode building, double x, double y) {
    return building
        .get("spaces")
        .valueStream()
        .filter(
            space -> {
              Polygon outer =
                  Planar.FACTORY.createPolygon(
                      space
                          .at("/outline/0")
                          .valueStream()
                          .map(at -> new Coordinate(at.get(0).asDouble(), at.get(1).asDouble()))
                          .toArray(Coordinate[]::new));
              return Planar.covers(outer, new Coordinate(x, y));
            })
        .min(Comparator.comparingDouble(space -> space.get("area").asDouble()))
        .orElseThrow();
  }

  private static int trapped(JsonNode building) {
    return building.get("trapped").asInt();
  }

  @ParameterizedTest
  @EnumSource
  void aWallAcrossALeakMakesARoomWithPeople(Annexe annexe) throws IOException {
    JsonNode building =
        mended(annexe.write(folder, 0.2, 6), "add: wall, from: [4.2, 10], to: [9.8, 10]");

    JsonNode hall = roomAt(building, 8, 8);
    assertThat(hall.get("area").asDouble()).isCloseTo(60, within(2.0));
    assertThat(hall.get("occupants").asInt()).isEqualTo(5);
    assertThat(exits(building)).hasSize(1);
    assertThat(trapped(building)).isZero();
    assertThat(building.get("doubts")).isEmpty();
  }

  /** Lines from the point to the ends of other walls are no gaps that it could mean. */
  @Test
  void aPointJustBesideAThinWallMeansThatWall() throws IOException {
    DxfSketch plan = new DxfSketch().header("$INSUNITS", 70, 6);
    plan.layer("A-WALL").rectangle(0, 0, 12, 8);
    plan.layer("A-DOOR").line(1, 0, 1, 0.9).arc(1, 0, 0.9, 0, 90);

    JsonNode building =
        mended(
            plan.write(folder.resolve("hall.dxf")),
            "add: wall, from: [4, 2], to: [6, 2.8]",
            "add: wall, from: [8.5, 0.7], to: [8.5, 1.4]",
            "add: exit, at: [6, 0.03], name: New");

    assertThat(exits(building))
        .filteredOn(exit -> exit.get("name").asText().equals("New"))
        .singleElement()
        .satisfies(exit -> assertThat(exit.at("/position/0").asDouble()).isCloseTo(6, within(0.05)))
        .satisfies(
            exit -> assertThat(exit.at("/position/1").asDouble()).isCloseTo(0, within(0.05)));
  }

  @ParameterizedTest
  @EnumSource
  void anExitInAGapClosesTheLeak(Annexe annexe) throws IOException {
    JsonNode building =
        mended(annexe.write(folder, 0.2, 4), "add: exit, at: [6, 10.2], width: 3.8");

    assertThat(roomAt(building, 8, 8).get("occupants").asInt()).isEqualTo(5);
    assertThat(exits(building))
        .extracting(exit -> exit.get("clearWidth").asDouble())
        .containsExactly(0.9, 3.8);
    assertThat(building.get("doubts")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aWallSplitsARoomAndSharesItsPeopleAndADoorJoinsTheParts(Annexe annexe) throws IOException {
    Path model = annexe.write(folder);
    String people = "room: Studio, at: [13, 1], people: 30";
    String wall = "add: wall, from: [14, 0.3], to: [14, 5.7]";
    JsonNode split = mended(model, people, wall);

    assertThat(roomAt(split, 12, 3).get("occupants").asInt()).isEqualTo(21);
    assertThat(roomAt(split, 15, 3).get("occupants").asInt()).isEqualTo(9);
    assertThat(trapped(split)).isEqualTo(9);
    assertThat(
            mended(model, people, wall, "add: wall, from: [12, 0], to: [12, 6]")
                .get("spaces")
                .findValuesAsText("name"))
        .doesNotHaveDuplicates()
        .contains("Studio (2)", "Studio (3)");
    assertThat(trapped(mended(model, people, wall, "add: door, at: [14.2, 3]"))).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void aRemovedDoorLeavesWallAndARemovedWallLeavesFloor(Annexe annexe) throws IOException {
    Path model = annexe.write(folder);
    String door = "remove: door, at: [10.2, 3.1]";
    JsonNode shut = mended(model, door);
    assertThat(trapped(shut)).isPositive().isEqualTo(roomAt(shut, 13, 3).get("occupants").asInt());
    assertThat(trapped(mended(model, "add: wall, from: [10, 2], to: [10, 4]")))
        .isEqualTo(trapped(shut));

    for (String place :
        List.of(
            "at: [10, 1]",
            "from: [10.1, 0], to: [9.9, 6]",
            "from: [10, 4], to: [10, 5]",
            "outline: [[9, 1], [11, 1], [11, 2], [9, 2]]")) {
      JsonNode open = mended(model, door, "remove: wall, " + place);
      assertThat(trapped(open)).as(place).isZero();
      assertThat(open.get("spaces")).as(place).hasSize(2);
      assertThat(open.get("doubts")).as(place).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRemovedWallTakesItsDoorAndSparesTheWallsThatItMeets(Annexe annexe) throws IOException {
    Building building =
        Mended.of(
                Importer.read(annexe.write(folder)),
                ScenarioFile.read(
                        Files.writeString(
                            folder.resolve("s.yaml"), "mends: [{remove: wall, at: [10, 1]}]"))
                    .mends())
            .building();
    Geometry walls =
        building.frame().toWorld(Egress.of(building, Scenario.NONE).floor().wallsAt(0));

    assertThat(building.doors()).hasSize(1);
    assertThat(walls.intersects(Planar.line(new Coordinate(10, 0.15), new Coordinate(10, 5.85))))
        .isFalse();
    assertThat(walls.covers(Planar.line(new Coordinate(8, 0), new Coordinate(12, 0)))).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void anExitCutsThroughAThickWallAndAnotherIsRemoved(Annexe annexe) throws IOException {
    Wayout wayout =
        mending(
            annexe.write(folder, 1.3, 0),
            "add: exit, at: [15.8, 3], width: 1200 mm, name: East",
            "remove: exit, at: [3, 0]");
    JsonNode building = json(wayout);

    assertThat(exits(building))
        .singleElement()
        .satisfies(
            exit -> {
              assertThat(exit.get("name").asText()).isEqualTo("East");
              assertThat(exit.get("clearWidth").asDouble()).isEqualTo(1.2);
            });
    assertThat(building.get("spaces")).hasSize(2);
    assertThat(trapped(building)).isZero();
    assertThat(wayout.plan().json()).contains("Mend 1", "Mend 2", "is no exit");
  }

  @ParameterizedTest
  @EnumSource
  void aDoorInAnOuterWallIsAnExitAndAnInnerDoorCanBeMadeOne(Annexe annexe) throws IOException {
    Path model = annexe.write(folder);

    assertThat(exits(mended(model, "add: door, at: [13, -0.4]")))
        .hasSize(2)
        .last()
        .satisfies(door -> assertThat(door.get("widthSource").asText()).isEqualTo("allowance"));
    JsonNode building = mended(model, "add: exit, at: [10, 3]");
    assertThat(exits(building)).hasSize(2);
    assertThat(building.get("doors")).hasSize(2);
  }

  @ParameterizedTest
  @EnumSource
  void aVoidHoldsNobodyAndIsWalkedRound(Annexe annexe) throws IOException {
    Path model = annexe.write(folder);
    JsonNode before = json(Wayout.of(model));
    JsonNode whole = mended(model, "add: void, at: [13, 3]");
    assertThat(roomAt(whole, 13, 3).get("use").asText()).isEqualTo("void");
    assertThat(whole.get("occupants")).isEqualTo(roomAt(before, 5, 3).get("occupants"));
    assertThat(whole.get("doubts")).isEmpty();

    String hole = "add: void, outline: [[5, -1], [8, -1], [8, 4.5], [5, 4.5]]";
    double direct = roomAt(before, 13, 3).get("travelDistance").asDouble();
    assertThat(roomAt(mended(model, hole), 13, 3).get("travelDistance").asDouble())
        .isGreaterThan(direct + 1.5);
    assertThat(
            roomAt(mended(model, hole, "remove: void, at: [6, 2]"), 13, 3)
                .get("travelDistance")
                .asDouble())
        .isCloseTo(direct, within(0.3));
  }

  @ParameterizedTest
  @EnumSource
  void aRoomTakesANameThatOtherKeysAndListsCanUse(Annexe annexe) throws IOException {
    Path model = annexe.write(folder);
    JsonNode canteen = roomAt(mended(model, "room: Canteen, at: [5, 3]"), 5, 3);
    assertThat(canteen.get("use").asText()).isEqualTo("dining");
    assertThat(canteen.get("occupants").asInt()).isEqualTo(41);

    Wayout stated =
        with(
            model,
            "mends: [{room: Blue, at: [5, 3], use: classroom, people: 80}, {room: Red, outline:"
                + " [[13, 0], [16, 0], [16, 6], [13, 6]]}]\n"
                + "occupants: {Red: 7}");
    assertThat(roomAt(json(stated), 5, 3).get("occupants").asInt()).isEqualTo(80);
    assertThat(roomAt(json(stated), 15, 3).get("occupants").asInt()).isEqualTo(7);
    JsonNode listed =
        json(
            stated.occupants(
                Files.writeString(folder.resolve("people.csv"), "Room,People\nBlue,12\n")));
    assertThat(roomAt(listed, 5, 3).get("occupants").asInt()).isEqualTo(12);
    assertThat(trapped(listed)).isZero();
    assertThat(stated.review("ibc-2024").summary()).contains("Mend 1", "Blue");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          add: exit, at: [3, 0] | 0
          remove: exit, at: [3, 0] | 0
          remove: door, at: [3, 0] | 0
          add: wall, from: [2, 0], to: [4, 0] | 0
          add: door, at: [8, 0] | 1
          """)
  void aMendAtAGapAnswersTheReadersGuessAboutIt(String mend, int left) throws IOException {
    Building read = Importer.read(Annexe.IFC.write(folder));
    Issue gap =
        new Issue(
            Issue.Severity.WARNING,
            "OUTER_WALL_OPEN",
            "A gap.",
            "Mend it.",
            List.of(),
            read.frame().toLocal(new Point3(3, 0, 0)));
    Building guessed =
        new Building(
            read.name(),
            read.frame(),
            null,
            read.storeys(),
            read.spaces(),
            read.obstacles(),
            read.slabs(),
            read.doors(),
            read.stairs(),
            List.of(),
            read.properties(),
            false,
            List.of(gap));
    Path scenario = Files.writeString(folder.resolve("s.yaml"), "mends: [{" + mend + "}]");

    assertThat(Mended.of(guessed, ScenarioFile.read(scenario).mends()).building().issues())
        .hasSize(left);
  }

  @Test
  void unmarkedRoomsKeepTheirNumbers() throws IOException {
    Path model = Annexe.IFC_WITHOUT_SPACES.write(folder);

    assertThat(roomAt(mended(model, "room: Canteen, at: [5, 3]"), 13, 3).get("name"))
        .isEqualTo(roomAt(json(Wayout.of(model)), 13, 3).get("name"));
  }

  @Test
  void aStairOnThePlanOfOneFloorIsAWayOut() throws IOException {
    Path model = Annexe.DXF.write(folder);
    String door = "remove: door, at: [3, 0]";
    String stair = "add: stair, from: [1, 5], to: [5, 5], width: 1.4";
    JsonNode building = mended(model, door, stair);

    assertThat(exits(building))
        .singleElement()
        .satisfies(exit -> assertThat(exit.get("kind").asText()).isEqualTo("stair"));
    assertThat(trapped(building)).isZero();
    assertThat(exits(mended(model, door, stair, "remove: stair, at: [3, 5]"))).isEmpty();
    assertThat(exits(mended(model, door, stair, "remove: exit, at: [3, 5]"))).isEmpty();
    assertThat(exits(mended(model, stair, "add: exit, at: [3, 5]"))).hasSize(2);
    assertThatThrownBy(() -> mended(model, stair, "add: wall, from: [3, 4], to: [3, 6]"))
        .hasMessageContaining("crosses the stair");
  }

  @Test
  void aStairJoinsTheStoreyAboveInATurnedModel() throws IOException {
    Sketch sketch = Annexe.IFC.model(0.2, 0).rotated(90).offset(100, 200);
    sketch.storey("First", 3).room("Studio", 0, 0, 10, 6).occupants(9);
    Path model = sketch.write(folder.resolve("two.ifc"));
    String stair =
        "add: stair, storey: Ground, from: [95, 202], via: [[95, 205], [96.5, 205]], to: [96.5,"
            + " 202]";

    assertThat(Wayout.of(model).inspect().trapped()).isEqualTo(9);
    assertThat(trapped(mended(model, stair))).isZero();
    assertThat(mended(model, stair).get("doubts")).isEmpty();
    assertThat(trapped(mended(model, stair, "remove: stair, at: [95, 204], storey: First")))
        .isEqualTo(9);
    assertThatThrownBy(() -> mended(model, "add: door, at: [95, 200]"))
        .hasMessageContaining("Add `storey:`");
    assertThatThrownBy(() -> mended(model, stair.replace("Ground", "First")))
        .hasMessageContaining("no storey lies above");
    assertThatThrownBy(
            () -> mended(model, "add: stair, storey: Ground, from: [95, 202], to: [96.5, 202]"))
        .hasMessageContaining("`via:`");
    assertThatThrownBy(
            () -> mended(model, "add: stair, storey: Ground, from: [95, 213], to: [95, 208]"))
        .hasMessageContaining("runs into a wall");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          remove: door, at: [7, 3] | no door at (7.00, 3.00) on "Ground". The nearest is "Inner" at (10.00, 3.00), 3.00 m away
          remove: wall, at: [5, 4] | The nearest is at (5.00, 5.90), 1.90 m away
          remove: wall, from: [5, 2], to: [5, 4] | no wall
          remove: exit, at: [10, 3] | The nearest is "Front"
          remove: stair, at: [5, 3] | That storey has none
          remove: void, at: [5, 3] | no void
          add: door, at: [5, 3] | no wall
          add: door, at: [10, 3] | "Inner" is already
          add: door, at: [16, 3], width: 20 | has no room for a door
          add: door, at: [16, 3], width: 0.2 | 0.5 m or more
          add: wall, from: [50, 0], to: [55, 0] | no wall or floor to build on
          add: wall, from: [5, 0], to: [5, 0] | 0.00 m apart
          add: wall, at: [5, 0] | unknown key "at"
          add: wal, at: [5, 0] | Did you mean "wall"
          add: void | needs one place
          add: void, outline: [[1, 1], [3, 3], [3, 1], [1, 3]] | crosses itself
          add: void, outline: [[1, 1], [3, 3]] | three corners
          add: door, remove: wall, at: [5, 0] | one of `add:`
          room: A, at: [20, 3] | The nearest is "Meeting"
          room: A, at: [1, 2, 3] | two numbers
          room: A, at: [5, 3], use: dinning | Did you mean "dining"
          room: A, at: [5, 3], use: shaft, people: 3 | where nobody can be
          room: A, at: [5, 3], storey: Grund | Did you mean "Ground"
          """)
  void aMendThatCannotBeMadeIsAnErrorWithItsLine(String mend, String message) {
    assertThatThrownBy(() -> mended(Annexe.IFC.write(folder), "room: Office, at: [5, 3]", mend))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("scenario.yaml, line 3: ")
        .hasMessageContaining(message);
  }

  @Test
  void theScaleMendsAModelInTheWrongUnit() throws IOException {
    String text = Annexe.IFC.model(0.2, 0).unit(Sketch.Unit.MILLIMETRE).text();
    Path model = Files.writeString(folder.resolve("wrong.ifc"), text.replace(".MILLI.", "$"));
    assertThatThrownBy(() -> Wayout.of(model).inspect()).hasMessageContaining("`scale`");

    JsonNode building =
        json(
            with(
                model,
                "scale: {from: [0, 0], to: [16000, 0], length: 16 m}\n"
                    + "mends: [{add: exit, at: [16, 3]}]"));
    assertThat(roomAt(building, 5, 3).get("area").asDouble()).isCloseTo(9.8 * 5.8, within(0.01));
    assertThat(exits(building)).hasSize(2);
    assertThat(building.get("assumptions").toString()).contains("Mend of the scale", "(16000, 0)");
  }

  @Test
  void aRescaledModelHasItsRoutesWrittenInItsOwnUnit() throws IOException {
    String text = Annexe.IFC.model(0.2, 0).unit(Sketch.Unit.MILLIMETRE).text();
    Wayout.of(Files.writeString(folder.resolve("right.ifc"), text))
        .plan()
        .export()
        .to(folder.resolve("a"));
    with(
            Files.writeString(folder.resolve("wrong.ifc"), text.replace(".MILLI.", "$")),
            "scale: {from: [0, 0], to: [16000, 0], length: 16 m}")
        .plan()
        .export()
        .to(folder.resolve("b"));

    assertThat(points(folder.resolve("b/wrong.evacuation.ifc")))
        .isNotEmpty()
        .isEqualTo(points(folder.resolve("a/right.evacuation.ifc")));
  }

  private static List<String> points(Path ifc) throws IOException {
    return Files.readAllLines(ifc).stream()
        .filter(line -> line.contains("IFCCARTESIANPOINT"))
        .map(line -> line.substring(line.indexOf('=')))
        .toList();
  }

  @Test
  void geoJsonTakesAScaleAndMends() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.geojson"),
            """
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "Office"},
              "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [70, 0], [70, 35], [0, 35], [0, 0]]]}}]}
            """);
    JsonNode building =
        json(
            with(
                plan,
                "scale: {from: [0, 0], to: [70, 0], length: 10}\n"
                    + "mends: [{add: exit, at: [5, 0]}]"));

    assertThat(roomAt(building, 5, 3).get("area").asDouble()).isCloseTo(50, within(0.5));
    assertThat(exits(building)).hasSize(1);
    assertThat(trapped(building)).isZero();
    assertThatThrownBy(() -> json(with(plan, "scale: {from: [1, 1], to: [1, 1], length: 10}")))
        .hasMessageContaining("line 1: `from` and `to` are the same point");
  }
}
