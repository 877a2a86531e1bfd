package org.wayout.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Georeference;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Storey;
import org.wayout.importer.options.ImportOptions;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;
import org.wayout.samples.StairSketch;

class IfcBuildingTest {
  @TempDir Path folder;

  private final Sketch sketch = new Sketch("House");
  private final Level ground = sketch.storey("Ground", 0);
  private final Level upper = sketch.storey("Upper", 3);

  @BeforeEach
  void drawTwoRooms() {
    ground.room("Hall", 0, 0, 10, 6).longName("Entrance hall").occupants(12);
    upper.room("Loft", 0, 0, 10, 6);
  }

  private Building read() {
    return Importer.read(sketch.write(folder.resolve("house.ifc")));
  }

  @Test
  void aSpaceHasItsOutlineNamesAndProperties() {
    Space hall = Found.space(read(), "Hall");

    assertThat(hall.outline().getArea()).isCloseTo(9.8 * 5.8, within(1e-6));
    assertThat(hall.label()).isEqualTo("Hall Entrance hall");
    assertThat(hall.storeyId()).isEqualTo(sketch.id("Ground"));
    assertThat(hall.properties().number("OccupancyNumber")).contains(12.0);
  }

  @Test
  void aSpaceWithoutAShapeStaysOnItsStorey() {
    upper.space("Lost", 20, 0, 25, 5).withoutShape().occupants(7);

    Building building = read();

    assertThat(Found.space(building, "Lost").outline().isEmpty()).isTrue();
    assertThat(Found.space(building, "Lost").storeyId()).isEqualTo(sketch.id("Upper"));
    assertThat(Found.codes(building)).containsExactly("SPACE_NO_SHAPE");
  }

  @ParameterizedTest
  @EnumSource(Sketch.Unit.class)
  void unitSchemaRotationAndMapCoordinatesChangeNothing(Sketch.Unit unit) {
    ground.door("Front", 2, 0).clearWidth(0.9).opens(Heading.SOUTH);
    ground.stair("Stair", 3, 2, Heading.EAST).dogLeg();
    List<String> plain = Found.digest(read());

    sketch
        .unit(unit)
        .rotated(-31.7)
        .offset(512_345.678, 5_432_109.876)
        .schema(Sketch.Schema.values()[unit.ordinal() % Sketch.Schema.values().length]);

    assertThat(Found.digest(read())).isEqualTo(plain).hasSize(5);
    assertThat(Math.toDegrees(read().frame().rotationRadians())).isCloseTo(-31.7, within(1e-5));
  }

  @Test
  void aClearWidthIsStatedElseLessLiningsElseLessAnAllowance() {
    ground.door("Stated", 1, 0).clearWidth(0.85);
    ground.door("Lined", 3, 0).width(1).lining(0.04);
    ground.door("Plain", 5, 0).width(1.2);
    ground.door("Measured", 7, 0).width(1.3).withoutWidth();

    assertThat(read().doors())
        .extracting(Door::name, Door::clearWidth, Door::widthSource)
        .containsExactlyInAnyOrder(
            tuple("Stated", 0.85, Door.WidthSource.STATED),
                tuple("Lined", 0.92, Door.WidthSource.LININGS),
            tuple("Plain", 1.1, Door.WidthSource.ALLOWANCE),
                tuple("Measured", 1.2, Door.WidthSource.ALLOWANCE));
  }

  @Test
  void aDoorKeepsItsSwingHeightAndExternalHint() {
    ground.door("Out", 2, 0).opens(Heading.SOUTH).external(true);
    ground.door("In", 4, 0).opens(Heading.NORTH);
    ground.door("Hatch", 6, 0).height(0.8).operation("SLIDING_TO_LEFT").external(false);

    assertThat(read().doors())
        .extracting(Door::name, Door::swing, Door::height, Door::external)
        .containsExactlyInAnyOrder(
            tuple("Out", Door.Swing.RIGHT, 2.1, true),
            tuple("In", Door.Swing.LEFT, 2.1, null),
            tuple("Hatch", Door.Swing.SLIDING, 0.8, false));
  }

  @Test
  void aDoorBelongsToTheStoreyThatItStandsIn() {
    upper.door("Misfiled", 5, 0).filedUnder(ground);

    assertThat(Found.door(read(), "Misfiled").storeyId()).isEqualTo(sketch.id("Upper"));
  }

  @Test
  void aDoorWithoutAnOpeningCutsItsWall() {
    ground.door("Front", 5, 0).withoutOpening().withoutWidth();

    Building building = read();

    Found.assertAt(building, Found.door(building, "Front").centre(), 5, 0, 0);
    assertThat(Found.door(building, "Front").depth()).isCloseTo(0.2, within(0.01));
    assertThat(Found.blocked(building, 5, 0, 1)).isFalse();
    assertThat(Found.blocked(building, 5, 0, 2.5)).isTrue();
    assertThat(Found.codes(building)).containsExactly("DOOR_NO_OPENING");
  }

  @Test
  void doubledDoorsCountOnceAndNeighboursTwice() {
    ground.door("Front", 5, 0);
    ground.door("Copy", 5.05, 0).withoutOpening();
    ground.door("Next", 6.05, 0);

    Building building = read();

    assertThat(building.doors()).extracting(Door::name).containsExactlyInAnyOrder("Front", "Next");
    assertThat(Found.codes(building)).containsExactly("DOOR_DOUBLED");
  }

  @Test
  void aCurtainWallIsClosedButForItsDoor() {
    ground.curtainWall(0, 0, 10, 0);
    ground.door("Glass", 5, 0).width(1.8);

    Building building = read();

    Found.assertAt(building, Found.door(building, "Glass").centre(), 5, 0, 0);
    for (double z : new double[] {0.35, 1.45}) {
      assertThat(
              Polygons.line(new Coordinate(0, 0), new Coordinate(10, 0))
                  .difference(Found.cut(building, z))
                  .getLength())
          .isCloseTo(1.8, within(0.03));
    }
  }

  @Test
  void onlyAnOpeningThatCanBeWalkedIsAWayThrough() {
    ground.opening("Arch", 2, 0).width(1.5);
    ground.opening("Servery", 5, 0).sill(0.9).height(1.6);
    ground.window(8, 0).sill(0).height(2.2);
    ground.opening("Niche", 5, 6);
    ground.wall(3, 6.15, 7, 6.15).thickness(0.1);

    Building building = read();

    assertThat(building.doors())
        .extracting(Door::kind, Door::clearWidth)
        .containsExactly(tuple(Door.Kind.OPENING, 1.5));
    assertThat(Found.blocked(building, 8, 0, 0.35)).isTrue();
  }

  @Test
  void aRailingBlocksBetweenItsPosts() {
    ground.railing(2, 3, 8, 3);

    assertThat(
            Found.cut(read(), 0.35)
                .covers(Polygons.line(new Coordinate(2, 3), new Coordinate(8, 3))))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDogLegStairHasTwoFlightsAndALanding(boolean onePiece) {
    StairSketch drawn =
        ground.stair("Stair", 3, 2, Heading.EAST).dogLeg().width(1.1).steps(0.15, 0.3);
    if (onePiece) {
      drawn.inOnePiece();
    }

    Building building = read();
    Stair stair = building.stairs().get(0);

    Found.assertAt(building, stair.flights().get(0).foot(), 3, 2, 0);
    assertThat(stair.flights())
        .extracting(flight -> flight.head().z(), Flight::clearWidth, Flight::riser, Flight::tread)
        .containsExactly(tuple(1.5, 1.1, 0.15, 0.3), tuple(3.0, 1.1, 0.15, 0.3));
    assertThat(stair.landings()).extracting(Slab::topZ).containsExactly(1.5);
  }

  @Test
  void flightsAndLandingsWithoutAParentAreStillRead() throws IOException {
    ground.stair("Stair", 3, 2, Heading.EAST).dogLeg();
    String loose = sketch.text().replaceAll("(?m)^#\\d+=IFCSTAIR\\(.*$", "");

    Building building = Importer.read(Files.writeString(folder.resolve("loose.ifc"), loose));

    assertThat(building.stairs())
        .extracting(stair -> stair.flights().get(0).head().z())
        .containsExactly(1.5, 3.0);
    assertThat(building.slabs()).extracting(Slab::topZ).contains(1.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.35, 0.53})
  void aFewOutsideStepsAreAFlight(double rise) {
    ground.stair("Steps", 5, -1, Heading.NORTH).raised(-rise).rise(rise);

    Flight flight = read().stairs().get(0).flights().get(0);

    assertThat(flight.foot().z()).isCloseTo(-rise, within(0.01));
    assertThat(flight.head().z()).isCloseTo(0, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"IFCRAMP", "IFCSLAB"})
  void aRampRunsUpItsSlope(String type) throws IOException {
    ground.ramp("Ramp", 16.1, 3, Heading.WEST, 6, 0.5).raised(-0.5).width(1.5);
    String text =
        type.equals("IFCRAMP")
            ? sketch.text()
            : sketch.text().replaceAll("=IFCRAMP(FLIGHT)?\\(", "=IFCSLAB(");

    Building building = Importer.read(Files.writeString(folder.resolve("ramp.ifc"), text));

    assertThat(building.stairs()).extracting(Stair::kind).containsExactly(Stair.Kind.RAMP);
    Flight flight = building.stairs().get(0).flights().get(0);
    Found.assertAt(building, flight.foot(), 16.1, 3, -0.5);
    Found.assertAt(building, flight.head(), 10.1, 3, 0);
    assertThat(flight.clearWidth()).isCloseTo(1.5, within(0.01));
  }

  @Test
  void aMapConversionWithoutAScaleKeepsTheTrueSize() {
    sketch
        .unit(Sketch.Unit.values()[1])
        .mapConversionWithoutScale("EPSG:25832", 456_000, 5_430_000, 30);

    Building building = read();

    assertThat(building.georeference())
        .extracting(Georeference::crs, Georeference::eastings, Georeference::scale)
        .containsExactly("EPSG:25832", 456_000.0, 1.0);
    assertThat(Math.toDegrees(building.georeference().rotationRadians()))
        .isCloseTo(30, within(1e-6));
    assertThat(Found.codes(building)).containsExactly("MAP_SCALE_ASSUMED");
  }

  @ParameterizedTest
  @EnumSource(Sketch.Unit.class)
  void aMapConversionWithItsScaleNeedsNoWarning(Sketch.Unit unit) {
    sketch.unit(unit).mapConversion("EPSG:25832", 456_000, 5_430_000, 0);

    Building building = read();

    assertThat(building.georeference().scale()).isCloseTo(1, within(1e-9));
    assertThat(building.issues()).isEmpty();
  }

  @Test
  void severalFilesAreOneBuilding() {
    ground.door("Front", 5, 0);
    Sketch structure = new Sketch("Structure").unit(Sketch.Unit.FOOT);
    structure
        .storey("Top of slab", -0.1)
        .column(5, 3, 0.4)
        .space("Copy of hall", 0.1, 0.1, 9.9, 5.9);
    structure.storey("Roof", 6);
    Path architecture = sketch.write(folder.resolve("a.ifc"));

    Building building =
        Importer.read(
            List.of(
                architecture,
                structure.write(folder.resolve("s.ifc")),
                sketch.write(folder.resolve("again.ifc"))),
            ImportOptions.DEFAULT);

    assertThat(building.storeys())
        .extracting(Storey::name)
        .containsExactly("Ground", "Upper", "Roof");
    assertThat(building.spaces()).extracting(Space::name).containsExactly("Hall", "Loft");
    assertThat(building.doors()).hasSize(1);
    assertThat(Found.blocked(building, 5, 3, 1)).isTrue();
    assertThat(Found.codes(building)).containsExactly("SPACE_DOUBLED");
  }

  @Test
  void filesThatLieFarApartAreReported() {
    Sketch annexe = new Sketch("Annexe").offset(500_000, 5_000_000);
    annexe.storey("Level 0", 0).room("Shed", 0, 0, 4, 4);

    Building building =
        Importer.read(
            List.of(sketch.write(folder.resolve("a.ifc")), annexe.write(folder.resolve("b.ifc"))),
            ImportOptions.DEFAULT);

    assertThat(Found.codes(building)).containsExactly("FILES_APART");
  }

  @Test
  void eachBuildingOfASiteKeepsItsOwnStoreys() throws IOException {
    Sketch annexe = new Sketch("Annexe").offset(30, 0);
    annexe.storey("Annexe floor", 0.2).room("Shed", 0, 0, 4, 4);
    String data = annexe.text().split("DATA;|ENDSEC;")[2].replace("#", "#9000");
    String text = sketch.text();
    int end = text.lastIndexOf("ENDSEC;");

    Building building =
        Importer.read(
            Files.writeString(
                folder.resolve("site.ifc"), text.substring(0, end) + data + text.substring(end)));

    assertThat(building.spaces())
        .extracting(Space::storeyId)
        .containsExactly(sketch.id("Ground"), sketch.id("Upper"), annexe.id("Annexe floor"));
  }

  @Test
  void whatWayoutWroteIsNotReadBack() {
    Building building =
        StepSnippet.read(
            "IFCSPACE",
            """
            #100=IFCBLOCK(#2,4.,4.,3.);#20=IFCPROPERTYSINGLEVALUE('OccupancyNumber',$,IFCCOUNTMEASURE(9),$);
            #21=IFCPROPERTYSET('set',$,'Wayout_Space',$,(#20));#22=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#10),#21);
            #23=IFCBUILDINGELEMENTPROXY('route',$,'Route along the wall',$,'Wayout_Route',#6,#9,$);
            """);

    assertThat(building.spaces().get(0).properties().values()).isEmpty();
    assertThat(building.obstacles()).isEmpty();
  }

  @Test
  void aDoorThatLiesFlatIsAFloorHatch() {
    Building building = StepSnippet.read("IFCDOOR", "#100=IFCBLOCK(#2,1.,.8,.05);");

    assertThat(building.doors()).isEmpty();
    assertThat(Found.codes(building)).containsExactly("TRAP_DOOR");
  }
}
