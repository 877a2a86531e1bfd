package org.wayout.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.ledger.Discrepancy;
import org.wayout.builder.ledger.Ledger;
import org.wayout.builder.walk.Egress;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.Importer;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Storey;
import org.wayout.importer.options.ImportOptions;
import org.wayout.importer.options.Ruler;
import org.wayout.samples.DxfSketch;
import org.wayout.samples.drafting.DraftedPlan;
import org.wayout.samples.drafting.Drafting;
import org.wayout.scenario.Scenario;

/** What a plan's shapes are taken for, whatever its layers are called. */
class PlanShapesTest {
  @TempDir Path folder;

  private final DxfSketch plan = new DxfSketch().header("$INSUNITS", 70, 6).layer("A");

  /** Walls of two faces round 10 by 6 m, unbroken, with a door in the south one. */
  private DxfSketch hall(double x) {
    return door(shell(x), x + 1, 0);
  }

  private DxfSketch shell(double x) {
    return plan.layer("A").rectangle(x, 0, x + 10, 6).rectangle(x - 0.2, -0.2, x + 10.2, 6.2);
  }

  /** It shuts eastward and opens northward. */
  private static DxfSketch door(DxfSketch on, double x, double y) {
    return on.layer("B").line(x, y, x, y + 0.9).arc(x, y, 0.9, 0, 90);
  }

  private DxfSketch stair(double x) {
    plan.layer("C");
    IntStream.range(0, 11).forEach(i -> plan.line(x + 5.5 + 0.28 * i, 4.9, x + 5.5 + 0.28 * i, 6));
    return plan;
  }

  /** A store in the north-west corner, with its door. */
  private DxfSketch store(double x) {
    return door(
        plan.layer("A").polygon(x, 3, x + 3, 3, x + 3, 6, x + 3.1, 6, x + 3.1, 2.9, x, 2.9),
        x + 1,
        3);
  }

  private Egress read() {
    return read(ImportOptions.DEFAULT);
  }

  private Egress read(ImportOptions options) {
    return Egress.of(
        Importer.read(List.of(plan.write(folder.resolve("plan.dxf"))), options), Scenario.NONE);
  }

  private static List<String> doubts(Egress egress) {
    return Ledger.of(egress).doubts().stream().map(Discrepancy::code).toList();
  }

  private static List<Doorway> exits(Egress egress) {
    return egress.floor().doorways().stream()
        .filter(door -> door.role() == Doorway.Role.EXIT)
        .toList();
  }

  private static List<Long> areas(Egress egress) {
    return egress.escapes().stream()
        .filter(Escape::reachesExit)
        .map(way -> Math.round(way.room().space().outline().getArea()))
        .sorted()
        .toList();
  }

  @Test
  void titledPlansAreStoreysInTheirOrderAndASectionIsNone() {
    shell(0);
    store(0);
    stair(0).label("FIRST FLOOR PLAN", 5, -2, 0.4);
    hall(20);
    stair(20).label("GROUND FLOOR PLAN", 25, -2, 0.4);
    shell(40).line(40, 3, 50, 3).label("SECTION A-A", 45, -2, 0.4);

    Egress egress = read();

    Building building = egress.floor().building();
    assertThat(building.storeys())
        .extracting(Storey::name, Storey::elevation)
        .containsExactly(tuple("GROUND FLOOR PLAN", 0.0), tuple("FIRST FLOOR PLAN", 3.0));
    assertThat(building.stairs()).hasSize(1);
    assertThat(building.sources().get(1).toSource().get(2)).isCloseTo(-20, within(1e-6));
    assertThat(egress.escapes()).hasSize(3).allMatch(Escape::reachesExit);
    assertThat(doubts(egress)).isEmpty();
  }

  @Test
  void likePlansWithoutTitlesAreStoreysInDoubt() {
    hall(0);
    stair(0);
    shell(20);
    store(20);
    stair(20);

    Egress egress = read();

    assertThat(egress.floor().building().storeys()).hasSize(2);
    assertThat(doubts(egress)).containsExactly("SEVERAL_PLANS");
  }

  @ParameterizedTest
  @CsvSource({"THIRD FLOOR PLAN,", "三层平面图,", "Grundriss 1. OG,", "Plan,UPPER_FLOOR_GUESSED"})
  void onAnUpperFloorTheStairsAreTheExits(String title, String doubt) {
    shell(0);
    store(0);
    stair(0).label(title, 5, -2, 0.4);

    Egress egress = read();

    assertThat(egress.floor().exits()).extracting(Portal::kind).containsExactly(Portal.Kind.STAIR);
    assertThat(doubts(egress))
        .containsExactlyElementsOf(doubt == null ? List.of() : List.of(doubt));
  }

  @Test
  void aStairOnAGroundFloorIsNoWayOut() {
    hall(0).layer("C");
    for (int i = 0; i < 8; i++) {
      plan.line(6 + 0.28 * i, 5, 6 + 0.28 * i, 6).line(6 + 0.28 * i, 3.8, 6 + 0.28 * i, 4.8);
    }

    Egress egress = read();

    assertThat(egress.floor().exits()).extracting(Portal::kind).containsExactly(Portal.Kind.DOOR);
    assertThat(doubts(egress)).isEmpty();
  }

  @Test
  void aDoorWithARailingBeforeItIsInDoubt() {
    hall(0);
    stair(0).layer("D").line(0, -1.7, 4, -1.7).line(0, -1.65, 4, -1.65);

    assertThat(doubts(read())).containsExactly("BALCONY_OR_EXIT");
  }

  @Test
  void oneWideGapDoesNotMakeAHallOutdoors() {
    plan.polygon(
        0, 0, 20, 0, 20, 12, 14, 12, 14, 12.2, 20.2, 12.2, 20.2, -0.2, -0.2, -0.2, -0.2, 12.2, 7,
        12.2, 7, 12, 0, 12);
    door(plan, 1, 0).label("Hall", 10, 6, 0.3);

    Egress egress = read();

    assertThat(areas(egress))
        .singleElement()
        .satisfies(area -> assertThat(area).isBetween(239L, 242L));
    assertThat(exits(egress)).hasSize(1);
    assertThat(doubts(egress)).containsExactly("OUTER_WALL_OPEN");
    assertThat(egress.floor().building().sources().get(0).leaks())
        .singleElement()
        .satisfies(leak -> assertThat(leak.getLength()).isCloseTo(7, within(0.1)));
  }

  @Test
  void glassOnAnyLayerClosesARoomWithoutADoubt() {
    plan.polygon(0, 6, 0, 0, 10, 0, 10, 6, 10.2, 6, 10.2, -0.2, -0.2, -0.2, -0.2, 6);
    door(plan, 1, 0).label("Shop", 5, 3, 0.3).layer("Axis").line(-0.1, 6, 10.1, 6);

    Egress egress = read();

    assertThat(areas(egress)).containsExactly(60L);
    assertThat(doubts(egress)).isEmpty();
  }

  @Test
  void panesThatStopShortOfTheWallCloseIt() {
    plan.layer("Walls")
        .polygon(
            0, 0, 10, 0, 10, 6, 8, 6, 8, 6.2, 10.2, 6.2, 10.2, -0.2, -0.2, -0.2, -0.2, 6.2, 2, 6.2,
            2, 6, 0, 6);
    door(plan, 1, 0).layer("Windows").line(2.05, 6.09, 7.95, 6.09).line(2.05, 6.11, 7.95, 6.11);

    Egress egress = read();

    assertThat(exits(egress)).hasSize(1);
    assertThat(doubts(egress)).isEmpty();
  }

  @Test
  void aGateThatStandsOpenAlongAWallIsNoDoorThroughIt() {
    hall(0)
        .line(10.26, 2, 10.26, 2.9)
        .arc(10.26, 2, 0.9, 0, 90)
        .layer("Fence")
        .line(11.16, 2, 15, 2);

    Egress egress = read();

    assertThat(egress.floor().doorways()).hasSize(1);
    assertThat(doubts(egress)).isEmpty();
  }

  @Test
  void theCoreOfAThickWallAndALiftHoldNobody() {
    plan.polygon(
        0, 0, 0, 6, 10, 6, 10, 0, 1.9, 0, 1.9, -1, 11, -1, 11, 7, -1, 7, -1, -1, 1, -1, 1, 0);
    plan.rectangle(6, 2, 8.6, 4.6)
        .rectangle(6.15, 2.15, 8.45, 4.45)
        .line(6.15, 2.15, 8.45, 4.45)
        .line(6.15, 4.45, 8.45, 2.15);
    door(plan, 1, 0);

    Egress egress = read();

    assertThat(egress.escapes())
        .filteredOn(way -> way.room().load().people() > 0)
        .singleElement()
        .matches(Escape::reachesExit);
    assertThat(doubts(egress)).isEmpty();
  }

  @Test
  void pathsAndSectionLinesBlockNobody() {
    hall(0);
    store(0).layer("E").line(1.4, -3, 1.4, 4.5).line(1.4, 1.5, 9, 1.5).line(9, 1.5, 9, 6);
    plan.layer("A").line(5, -2, 5, 8);

    assertThat(areas(read())).containsExactly(9L, 50L);
  }

  @Test
  void aScreenOfOneLineStillBlocksTheWay() {
    hall(0).layer("Walls").line(5, 0, 5, 4);

    Building building = read().floor().building();

    Geometry screen = Polygons.point(building.frame().toLocal(new Point3(5, 3, 0)).plan());
    assertThat(building.obstacles()).anyMatch(wall -> wall.shape().footprint().covers(screen));
  }

  @Test
  void aWalledYardThatTheOnlyDoorsSwingIntoHoldsNobody() {
    shell(0).polygon(0, 6.2, 0, 16, 10, 16, 10, 6.2, 10.2, 6.2, 10.2, 16.2, -0.2, 16.2, -0.2, 6.2);
    door(door(plan, 2, 6.2), 7, 6.2).label("Office", 5, 3, 0.3);

    Egress egress = read();

    assertThat(exits(egress)).hasSize(2);
    assertThat(egress.occupants()).isEqualTo(5);
    assertThat(doubts(egress)).contains("YARD_GUESSED");
  }

  @Test
  void aDoorwayThatIsOnlyTwoJambsIsAWayInDoubt() {
    hall(0)
        .layer("A")
        .line(6, 0, 6, 6)
        .line(6.2, 0, 6.2, 6)
        .line(6, 2, 6.2, 2)
        .line(6, 2.9, 6.2, 2.9)
        .label("Office", 8, 3, 0.3);

    Egress egress = read();

    assertThat(areas(egress)).containsExactly(23L, 36L);
    assertThat(doubts(egress)).containsExactly("WAY_GUESSED");
  }

  @Test
  void doorsThatAreDrawnAjarByEyeAreDoors() {
    plan.rectangle(0, 0, 12, 6).line(4, 0, 4, 6).line(8, 0, 8, 6);
    plan.line(1, 0, 1.85, -0.3).line(1.85, -0.3, 1.9, 0);
    DoubleStream.of(4, 8).forEach(x -> plan.line(x, 2, x + 0.3, 2.85).line(x + 0.3, 2.85, x, 2.9));

    assertThat(areas(read())).containsExactly(24L, 24L, 24L);
  }

  /** A hall of 10 by 6 m at 7 m a unit, with two doors. */
  private DxfSketch atNoStandardUnit() {
    DxfSketch odd =
        new DxfSketch()
            .block(
                "hall",
                hall ->
                    door(
                        door(
                            hall.layer("A").rectangle(0, 0, 10, 6).rectangle(-0.2, -0.2, 10.2, 6.2),
                            1,
                            0),
                        7,
                        0));
    return odd.insert("hall", 0, 0, 1.0 / 7, 1.0 / 7, 0);
  }

  private Egress read(DxfSketch other, ImportOptions options) {
    return Egress.of(
        Importer.read(List.of(other.write(folder.resolve("odd.dxf"))), options), Scenario.NONE);
  }

  @Test
  void aScaleFromDoorsAloneIsADoubtUntilItIsMeasured() {
    Egress guessed = read(atNoStandardUnit(), ImportOptions.DEFAULT);
    Egress measured =
        read(
            atNoStandardUnit(),
            new ImportOptions(
                null,
                Map.of(),
                List.of(),
                List.of(),
                new Ruler(new Coordinate(0, 0), new Coordinate(1, 0), 7)));

    assertThat(guessed.floor().rooms().get(0).space().outline().getArea())
        .isCloseTo(60 * Math.pow(0.85 / 0.9, 2), within(0.2));
    assertThat(doubts(guessed)).containsExactly("SCALE_ESTIMATED");
    assertThat(areas(measured)).containsExactly(60L);
    assertThat(doubts(measured)).isEmpty();
  }

  @Test
  void aPdfTakesNoUnit() {
    Drafting style =
        LongStream.range(0, 20)
            .mapToObj(Drafting::seeded)
            .filter(Drafting::paper)
            .findFirst()
            .orElseThrow();
    Path file = new DraftedPlan(style, 2).write(folder, "plan");

    assertThatThrownBy(() -> Importer.read(List.of(file), ImportOptions.DEFAULT.withUnit("mm")))
        .hasMessageContainingAll("plan.pdf", "scale: {from:");
  }

  @Test
  void aScaleBarGivesTheScale() {
    DxfSketch odd = atNoStandardUnit();
    IntStream.of(0, 1, 2, 5)
        .forEach(metres -> odd.label(String.valueOf(metres), metres / 7.0, -0.4, 0.03));

    Egress egress = read(odd, ImportOptions.DEFAULT);

    assertThat(areas(egress)).containsExactly(60L);
    assertThat(egress.issues())
        .anyMatch(
            issue -> issue.code().equals("SCALE_READ") && issue.message().contains("scale bar"));
  }

  @Test
  void aDrawingWithNoRoomKeepsItsLinesAndSaysSo() {
    plan.line(0, 0, 10, 0).line(0, 5, 3, 9);

    Egress egress = read();

    assertThat(egress.floor().building().sources().get(0).lines()).hasSize(2);
    assertThat(doubts(egress)).contains("NO_ROOM_FOUND");
  }
}
