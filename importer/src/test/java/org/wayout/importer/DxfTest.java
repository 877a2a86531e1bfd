package org.wayout.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Storey;
import org.wayout.importer.options.ImportOptions;
import org.wayout.importer.options.Role;
import org.wayout.importer.options.StoreyRegion;
import org.wayout.samples.DxfSketch;
import org.wayout.samples.OfficePlan;

class DxfTest {
  @TempDir Path folder;

  /** Rooms of 4 by 4 m with 0.2 m walls as pairs of lines, a front door and a door between them. */
  static DxfSketch twoRooms(double perMetre) {
    DxfSketch plan = new DxfSketch().layer("Walls");
    double[][] lines = {
      {1, 0, 0, 0, 0, 4, 4, 4, 4, 2},
      {4, 1, 4, 0, 1.9, 0},
      {4.2, 1, 4.2, 0, 8.2, 0, 8.2, 4, 4.2, 4, 4.2, 2},
      {1, -0.2, -0.2, -0.2, -0.2, 4.2, 8.4, 4.2, 8.4, -0.2, 1.9, -0.2}
    };
    for (double[] xy : lines) {
      for (int i = 2; i < xy.length; i += 2) {
        plan.line(
            xy[i - 2] * perMetre, xy[i - 1] * perMetre, xy[i] * perMetre, xy[i + 1] * perMetre);
      }
    }
    plan.layer("Doors")
        .line(perMetre, 0, perMetre, 0.9 * perMetre)
        .arc(perMetre, 0, 0.9 * perMetre, 0, 90);
    plan.line(4.2 * perMetre, perMetre, 5.2 * perMetre, perMetre)
        .arc(4.2 * perMetre, perMetre, perMetre, 0, 90);
    return plan.layer("Text")
        .label("Hall", 2 * perMetre, 2 * perMetre, 0.2 * perMetre)
        .label("Office", 6 * perMetre, 2 * perMetre, 0.2 * perMetre)
        .label("1.10", 6 * perMetre, 1.7 * perMetre, 0.2 * perMetre);
  }

  @Test
  void aRailingThatIsNotReadIsWarnedOf() {
    Path file =
        twoRooms(1)
            .layer("A-FLOR-HRAL")
            .rectangle(5.5, 2.5, 7.5, 3.5)
            .write(folder.resolve("gallery.dxf"));
    assertThat(Found.codes(Importer.read(file))).contains("RAILINGS_NOT_READ");
  }

  /** One room of 10 by 6 m, whose walls are unbroken single lines. */
  private static DxfSketch hall() {
    return new DxfSketch().header("$INSUNITS", 70, 6).layer("A-WALL").rectangle(0, 0, 10, 6);
  }

  private static ImportOptions layers(Map<Role, List<String>> layers) {
    return new ImportOptions(null, layers, List.of());
  }

  private Building read(DxfSketch plan) {
    return Importer.read(plan.write(folder.resolve("plan.dxf")));
  }

  private Building read(DxfSketch plan, ImportOptions options) {
    return Importer.read(List.of(plan.write(folder.resolve("plan.dxf"))), options);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.01, 0.001, 0.0254, 0.3048})
  void roomsAndDoorsAreFoundInAnyUnitWithoutAHeader(double metresPerUnit) {
    Building building = read(twoRooms(1 / metresPerUnit));

    assertThat(building.properties().number("wayoutmetresperunit")).contains(metresPerUnit);
    assertThat(building.spaces()).extracting(Space::label).containsExactly("Hall", "1.10 Office");
    assertThat(building.spaces())
        .allSatisfy(
            space -> assertThat(space.outline().getArea()).isCloseTo(16, withinPercentage(1)));
    assertThat(building.doors()).extracting(Door::clearWidth).containsExactlyInAnyOrder(0.8, 0.9);
    Found.assertAt(
        building,
        building.doors().stream()
            .filter(door -> door.width() == 0.9)
            .findFirst()
            .orElseThrow()
            .centre(),
        1.45,
        -0.1,
        0);
    assertThat(Found.codes(building)).containsExactly("UNIT_ASSUMED", "LAYERS_READ", "SCALE_READ");
  }

  @Test
  void aWrongHeaderIsCorrectedAndTheUserOverrulesBoth() {
    DxfSketch plan = twoRooms(100).header("$INSUNITS", 70, 4);

    assertThat(Found.codes(read(plan))).contains("UNIT_CORRECTED");
    Building inches = read(plan, ImportOptions.DEFAULT.withUnit("Inches"));
    assertThat(inches.properties().number("wayoutmetresperunit")).contains(0.0254);
    assertThat(Found.codes(inches)).contains("UNIT_DOUBTFUL");
  }

  @Test
  void nestedMirroredAndFlippedBlocksPutTheirDoorsInPlace() {
    DxfSketch plan =
        hall()
            .block("leaf", leaf -> leaf.line(0, 0, 0, 1).arc(0, 0, 1, 0, 90))
            .block("Door-single", door -> door.insert("leaf", 0, 0, 1, 1, 0));
    plan.layer("0")
        .insert("Door-single", 2, 0, -1, 1, 0)
        .entity("INSERT", 2, "DOOR-SINGLE", 10, -5, 20, 0, 230, -1);
    plan.layer("A-DOOR")
        .entity("ARC", 10, -8, 20, 0, 40, 1, 50, 270, 51, 360, 230, -1)
        .line(8, 0, 8, -1);

    Building building = read(plan);

    assertThat(building.doors()).hasSize(3);
    for (int i = 0; i < 3; i++) {
      Door door = building.doors().get(i);
      Found.assertAt(building, door.centre(), 1.5 + 3 * i, 0, 0);
      assertThat(Math.cos(door.directionRadians()) * (door.swing() == Door.Swing.LEFT ? 1 : -1))
          .as("swings north")
          .isCloseTo(i < 2 ? 1 : -1, within(1e-6));
      assertThat(Found.blocked(building, 1.5 + 3 * i, 0, 1)).isFalse();
    }
  }

  @Test
  void twoLeavesThatMeetAreOneDoor() {
    DxfSketch plan = hall().layer("Türen").arc(4, 0, 0.9, 0, 90).arc(5.8, 0, 0.9, 90, 180);

    assertThat(read(plan).doors()).extracting(Door::width).containsExactly(1.8);
  }

  @Test
  void aBulgeIsAnArcAndACircleIsAColumn() {
    DxfSketch plan = new DxfSketch().header("$INSUNITS", 70, 6).layer("Walls");
    plan.entity(
        "LWPOLYLINE", 70, 1, 10, 0, 20, 0, 10, 10, 20, 0, 42, 1, 10, 10, 20, 6, 10, 0, 20, 6);
    plan.layer("S-COLS").entity("CIRCLE", 10, 5, 20, 3, 40, 0.5);

    Building building = read(plan);

    assertThat(building.spaces().get(0).outline().getArea())
        .isCloseTo(60 + Math.PI * 4.5 - Math.PI / 4, withinPercentage(0.5));
    assertThat(Found.blocked(building, 5, 3, 1)).isTrue();
  }

  @Test
  void aSmallGapIsClosedAndReported() {
    DxfSketch plan = hall().line(5, 0, 5, 3).line(5, 3.04, 5, 6);

    Building building = read(plan);

    assertThat(building.spaces()).hasSize(2);
    assertThat(building.issues())
        .filteredOn(issue -> issue.code().equals("GAP_CLOSED"))
        .singleElement()
        .satisfies(issue -> Found.assertAt(building, issue.position(), 5, 3.02, 0));
  }

  @Test
  void aBareGapJoinsRoomsButIsNoWayOutWhereDoorsAreDrawn() {
    DxfSketch plan = new DxfSketch().header("$INSUNITS", 70, 6).layer("Walls");
    plan.line(0, 0, 10, 0)
        .line(10, 0, 10, 6)
        .line(0, 0, 0, 6)
        .line(0, 6, 7, 6)
        .line(8.2, 6, 10, 6)
        .line(5, 0, 5, 2)
        .line(5, 3, 5, 6);
    plan.layer("Doors").line(1, 0, 2, 0);

    Building building = read(plan);

    assertThat(building.doors())
        .extracting(Door::kind)
        .containsExactlyInAnyOrder(Door.Kind.DOOR, Door.Kind.OPENING);
    assertThat(Found.blocked(building, 7.6, 6, 1)).isTrue();
    assertThat(Found.codes(building)).contains("GAP_IN_OUTER_WALL");
  }

  @Test
  void aRoomThatLeaksToTheOutsideIsAnError() {
    DxfSketch plan =
        hall()
            .line(10, 0, 20, 0)
            .line(20, 0, 20, 6)
            .layer("Doors")
            .line(14, 0, 15, 0)
            .layer("Room names")
            .label("Canteen", 15, 3, 0.2);

    assertThat(read(plan).issues())
        .filteredOn(issue -> issue.code().equals("ROOM_NOT_CLOSED"))
        .hasSize(2);
  }

  @Test
  void outlinesAreRoomsAndTheRestIsFoundFromWalls() {
    DxfSketch plan =
        hall()
            .layer("A-AREA")
            .rectangle(0, 0, 4, 6)
            .entity(
                "MTEXT",
                10,
                1,
                20,
                3,
                40,
                0.2,
                1,
                "{\\fArial|b1;B\\U+00FCro}\\P2.01\\P24 m\\S2^ ;");

    assertThat(read(plan).spaces())
        .extracting(
            Space::label,
            space -> Math.round(space.outline().getArea()),
            space -> space.properties().flag("wayoutderived").isPresent())
        .containsExactly(tuple("2.01 Büro", 24L, false), tuple("Room 1.2", 36L, true));
  }

  @ParameterizedTest
  @CsvSource({
    "ANSI_1251,windows-1251,Кухня",
    "ANSI_932,ms932,会議室",
    "ANSI_1252,UTF-8,Küche",
    "ANSI_1252,UTF-16,Küche"
  })
  void textIsReadInItsCodePage(String page, String charset, String name) throws IOException {
    String text =
        hall()
            .header("$DWGCODEPAGE", 3, page)
            .layer("Text")
            .label(name, 5, 3, 0.2)
            .text()
            .replace("\n", "\r\n");

    assertThat(
            Importer.read(Files.write(folder.resolve("a.dxf"), text.getBytes(charset)))
                .spaces()
                .get(0)
                .name())
        .isEqualTo(name);
  }

  @Test
  void binaryDxfReadsAsItsTextDoes() throws IOException {
    List<String> lines = twoRooms(1).text().lines().toList();
    ByteBuffer bytes =
        ByteBuffer.allocate(20_000)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("AutoCAD Binary DXF\r\n\u001a\0".getBytes(StandardCharsets.US_ASCII));
    for (int i = 0; i < lines.size(); i += 2) {
      short code = Short.parseShort(lines.get(i));
      bytes.putShort(code);
      if (code < 10) {
        bytes.put((lines.get(i + 1) + "\0").getBytes(StandardCharsets.UTF_8));
      } else if (code < 60) {
        bytes.putDouble(Double.parseDouble(lines.get(i + 1)));
      } else {
        bytes.putShort(Short.parseShort(lines.get(i + 1)));
      }
    }

    assertThat(Found.digest(Importer.read(Files.write(folder.resolve("b.dxf"), bytes.array()))))
        .isEqualTo(Found.digest(read(twoRooms(1))))
        .hasSize(4);
  }

  @Test
  void aTurnedPlanInMapCoordinatesGivesTheSameBuilding() {
    Consumer<DxfSketch> drawing =
        plan ->
            plan.layer("Walls")
                .rectangle(0, 0, 10, 6)
                .rectangle(-0.2, -0.2, 10.2, 6.2)
                .layer("Doors")
                .arc(1, 0, 1, 0, 90);

    Building turned =
        read(
            new DxfSketch()
                .block("plan", drawing)
                .insert("plan", 512_345.678, 5_432_109.876, 1, 1, 27));

    assertThat(Found.digest(turned))
        .isEqualTo(
            Found.digest(
                read(new DxfSketch().block("plan", drawing).insert("plan", 0, 0, 1, 1, 0))))
        .hasSize(2);
  }

  @Test
  void layersCanBeMappedAndAMistypedOneIsRefused() {
    DxfSketch plan =
        new DxfSketch().layer("X10").rectangle(0, 0, 10, 6).layer("X20").line(1, 0, 2, 0);

    assertThat(read(plan).doors()).isEmpty();
    assertThat(
            read(plan, layers(Map.of(Role.WALLS, List.of("x1*"), Role.DOORS, List.of("X20"))))
                .doors())
        .hasSize(1);
    assertThatThrownBy(() -> read(plan, layers(Map.of(Role.WALLS, List.of("X10A")))))
        .hasMessageContaining("Did you mean \"X10\"?");
  }

  @Test
  void aPlanOnOneLayerIsReadWithAWarning() throws IOException {
    Building building =
        Importer.read(
            Files.writeString(
                folder.resolve("a.dxf"), twoRooms(1).text().replaceAll("Walls|Doors", "0")));

    assertThat(Found.digest(building)).isEqualTo(Found.digest(read(twoRooms(1))));
    assertThat(Found.codes(building)).contains("LAYERS_GUESSED");
  }

  @Test
  void regionsAreStoreysJoinedAtTheirStairs() {
    Building building =
        read(
            OfficePlan.sketch(),
            new ImportOptions(
                null,
                Map.of(),
                List.of(
                    new StoreyRegion(
                        "Ground", "", null, new Envelope(-3000, 36_000, -3000, 17_000), null),
                    new StoreyRegion(
                        "First", "", 3.4, new Envelope(35_000, 80_000, -5000, 20_000), null))));

    assertThat(building.storeys())
        .extracting(
            Storey::elevation,
            storey -> Math.round(storey.properties().number("wayoutoffsetx").orElseThrow()))
        .containsExactly(tuple(0.0, 0L), tuple(3.4, 40L));
    assertThat(building.spaces()).hasSize(20);
    assertThat(building.doors()).hasSize(21);
    assertThat(building.stairs()).hasSize(2);
    Stair west = building.stairs().get(0);
    Found.assertAt(building, west.flights().get(0).foot(), 0.8, 10, 0);
    Found.assertAt(building, west.flights().get(1).head(), 2.2, 10, 3.4);
    assertThat(west.flights())
        .extracting(Flight::clearWidth, Flight::riser, Flight::tread)
        .containsOnly(tuple(1.2, 0.17, 0.28));
    assertThat(read(OfficePlan.sketch()).storeys())
        .extracting(Storey::name, Storey::elevation)
        .containsExactly(tuple("GROUND FLOOR", 0.0), tuple("FIRST FLOOR", 3.0));
  }

  @Test
  void filesAreStoreysAndNoStairIsInvented() {
    Path ground = withStair(hall()).write(folder.resolve("ground.dxf"));
    Path first = withStair(hall()).write(folder.resolve("first.dxf"));
    Path second = hall().write(folder.resolve("second.dxf"));

    Building building = Importer.read(List.of(ground, first, second), ImportOptions.DEFAULT);

    assertThat(building.storeys())
        .extracting(Storey::name, Storey::elevation)
        .containsExactly(tuple("ground", 0.0), tuple("first", 3.0), tuple("second", 6.0));
    assertThat(building.stairs())
        .extracting(stair -> stair.flights().get(0).head().z())
        .containsExactly(3.0);
    assertThat(Found.codes(Importer.read(List.of(ground, second), ImportOptions.DEFAULT)))
        .contains("STAIR_UNMATCHED");
  }

  @Test
  void onASingleFloorAStairLeadsDownFromItsOpenEnd() {
    Building building = read(withStair(hall()));

    assertThat(building.singleFloorPlan()).isTrue();
    Found.assertAt(building, building.stairs().get(0).flights().get(0).head(), 7.1, 5.4, 0);
  }

  private static DxfSketch withStair(DxfSketch plan) {
    plan.layer("Stairs").line(7.1, 5.4, 9.5, 5.4);
    IntStream.range(0, 10).forEach(i -> plan.rectangle(7.1 + 0.28 * i, 4.9, 7.38 + 0.28 * i, 5.9));
    return plan;
  }

  @Test
  void blocksThatHoldThemselvesOrExplodeAreRefused() {
    DxfSketch loop =
        hall().block("a", a -> a.insert("a", 0, 0, 1, 1, 0)).insert("a", 0, 0, 1, 1, 0);
    DxfSketch array =
        hall().block("a", a -> a.line(0, 0, 1, 1)).entity("INSERT", 2, "a", 70, 30_000, 71, 30_000);

    assertThatThrownBy(() -> read(loop))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("holds itself");
    assertThatThrownBy(() -> read(array))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("5 million entities");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Walls", "Symbols"})
  void doorsOnALayerThatIsNotNamedForThemAreKnownByLeafAndArc(String layer) throws IOException {
    String text = twoRooms(1).layer("Symbols").arc(2, 2, 0.8, 0, 90).line(2, 2, 2, 2.8).text();
    Building building =
        Importer.read(Files.writeString(folder.resolve("a.dxf"), text.replace("Doors", layer)));

    assertThat(Found.digest(building)).isEqualTo(Found.digest(read(twoRooms(1))));
    assertThat(Found.codes(building)).contains("DOORS_GUESSED");
  }

  @Test
  void tagsHeadersAndWallLightsAreNotBuilt() {
    DxfSketch plan = twoRooms(1).block("Door Tag", tag -> tag.rectangle(0, 0, 0.8, 0.25));
    plan.layer("Doors").insert("Door Tag", 6, 3, 1, 1, 0);
    plan.layer("A-WALL-HEAD").line(2, 0, 2, 4).layer("E-LITE-WALL").line(7, 0, 7, 4);

    assertThat(Found.digest(read(plan))).isEqualTo(Found.digest(read(twoRooms(1))));
  }

  @Test
  void anOldPolylineIsReadFromItsVertices() {
    DxfSketch plan =
        new DxfSketch().header("$INSUNITS", 70, 6).layer("Walls").entity("POLYLINE", 66, 1, 70, 1);
    plan.entity("VERTEX", 10, 0, 20, 0)
        .entity("VERTEX", 10, 10, 20, 0, 42, 1)
        .entity("VERTEX", 10, 10, 20, 6)
        .entity("VERTEX", 10, 0, 20, 6)
        .entity("SEQEND");

    assertThat(read(plan).spaces().get(0).outline().getArea())
        .isCloseTo(60 + Math.PI * 4.5, withinPercentage(0.5));
  }

  @Test
  void aDrawingOverTheLimitIsRefusedUnread() throws IOException {
    Path file = hall().write(folder.resolve("large.dxf"));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.DRAWING_BYTES + 1L);
    }

    assertThatThrownBy(() -> Importer.read(file)).hasMessageContainingAll("large.dxf", "300 MB");
  }
}
