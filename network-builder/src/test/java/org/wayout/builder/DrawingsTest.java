package org.wayout.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.walk.Egress;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.Importer;
import org.wayout.samples.DxfSketch;
import org.wayout.samples.Needs;
import org.wayout.scenario.Scenario;

/** Floor plans, from their lines to their exits. */
class DrawingsTest {
  @TempDir Path folder;

  /** A studio of 10 by 6 m with a stair. */
  private static DxfSketch studio() {
    DxfSketch plan =
        new DxfSketch().header("$INSUNITS", 70, 6).layer("Walls").rectangle(0, 0, 10, 6);
    plan.layer("Text").label("Office", 3, 3, 0.2).layer("Stairs");
    IntStream.range(0, 10).forEach(i -> plan.rectangle(7.1 + 0.28 * i, 4.9, 7.38 + 0.28 * i, 5.9));
    return plan;
  }

  private Egress read(DxfSketch plan, String name) {
    return Egress.of(Importer.read(plan.write(folder.resolve(name + ".dxf"))), Scenario.NONE);
  }

  private static List<Portal.Kind> exits(Egress egress) {
    return egress.floor().portals().stream().filter(Portal::exit).map(Portal::kind).toList();
  }

  @Test
  void onASingleUpperFloorTheStairsAreTheExits() {
    Egress egress = read(studio(), "plan");

    assertThat(exits(egress)).containsExactly(Portal.Kind.STAIR);
    assertThat(egress.occupants()).isEqualTo(5);
    assertThat(egress.trapped()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "plan,DOOR",
    "first floor,DOOR",
    "3rd floor,STAIR",
    "Level_02,STAIR",
    "Grundriss 1.OG,STAIR"
  })
  void anOuterDoorIsTheExitUnlessTheNameSaysThatTheFloorIsAnUpperOne(
      String name, Portal.Kind exit) {
    assertThat(exits(read(studio().layer("Doors").line(1, 0, 2, 0), name))).containsExactly(exit);
  }

  @Test
  void aBalconyDoorLeavesTheStairsAsTheExits() {
    DxfSketch plan =
        studio().layer("Doors").line(1, 0, 2, 0).layer("Balcony").rectangle(0, -2, 4, 0);

    assertThat(exits(read(plan, "plan"))).containsExactly(Portal.Kind.STAIR);
  }

  @Test
  void theBungalowIsLeftByItsPorchDeckAndPatioDoorButNotThroughTheGarage() {
    Egress egress = Egress.of(Importer.read(Needs.corpus("bungalow.dxf")), Scenario.NONE);

    assertThat(egress.floor().doorways())
        .filteredOn(door -> door.role() == Doorway.Role.EXIT)
        .hasSize(3)
        .allMatch(door -> door.door().width() < 2);
    assertThat(egress.escapes()).allMatch(Escape::reachesExit);
  }

  @Test
  void inTheArchitectureSchoolOnlySmallRoomsWithoutDoorsAreCutOff() {
    Egress egress =
        Egress.of(Importer.read(Needs.corpus("architecture-school.dxf")), Scenario.NONE);

    assertThat(egress.escapes())
        .filteredOn(escape -> !escape.reachesExit())
        .allMatch(escape -> escape.room().space().outline().getArea() < 20);
    assertThat(egress.trapped()).isLessThan(egress.occupants() / 100);
  }
}
