package org.wayout.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.model.Use;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.OpeningSketch;
import org.wayout.samples.Sketch;
import org.wayout.scenario.Scenario;

/** Faults that real models have, each in a small building. */
class FloorTest {
  @TempDir Path folder;
  private final Sketch sketch = new Sketch("House");
  private final Level ground = sketch.storey("Ground", 0);

  /** An office behind a hall with a front door. */
  private OpeningSketch officeAndHall() {
    ground.room("Office", 0, 0, 6, 5).occupants(4);
    ground.room("Hall", 6, 0, 10, 5);
    ground.door("Front", 10, 2.5);
    return ground.door("Inner", 6, 2.5);
  }

  @Test
  void geometryOverrulesIsExternal() {
    officeAndHall().external(true);
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.exits()).containsExactly("Front");
    assertThat(drawn.door("Front").reason()).contains("outside", "Ground");
    assertThat(drawn.sides("Inner")).containsExactlyInAnyOrder("Office", "Hall");
    assertThat(drawn.issues("Inner")).contains("EXTERNAL_DOOR_INSIDE");
  }

  @Test
  void aDoorWithNoOpeningOrWidthUnderTheWrongStoreyStillJoinsItsRooms() {
    Level first = sketch.storey("First", 3);
    first.room("Attic", 0, 0, 10, 5);
    officeAndHall().withoutOpening().withoutWidth().filedUnder(first);
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.sides("Inner")).containsExactlyInAnyOrder("Office", "Hall");
    assertThat(drawn.room("Office").trapped()).isZero();
  }

  @Test
  void aDoorInACurtainWallIsAnExitAndTheGlassIsNot() {
    officeAndHall();
    ground.curtainWall(10, 0, 10, 5);
    assertThat(Drawn.of(sketch, folder).exits()).containsExactly("Front");
  }

  @Test
  void doorsOntoADropOrARoofTerraceAreNoExits() {
    officeAndHall();
    Level first = sketch.storey("First", 3);
    first.slab(0, 0, 10, 5);
    first.room("Studio", 0, 0, 6, 5).occupants(3);
    first.door("Terrace door", 6, 2.5).external(true);
    first.door("Drop", 0, 2.5).external(true);
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.exits()).containsExactly("Front");
    assertThat(drawn.door("Terrace door").reason()).contains("terrace");
    assertThat(drawn.door("Drop").reason()).contains("no stair");
    assertThat(drawn.room("Studio").trapped()).isEqualTo(3);
    assertThat(drawn.issues("First")).contains("NO_STAIR");
  }

  @Test
  void aDoorIntoACourtyardIsNoExit() {
    ground.room("South", 0, 0, 20, 5);
    ground.room("North", 0, 15, 20, 20).occupants(5);
    ground.room("West", 0, 5, 5, 15);
    ground.room("East", 15, 5, 20, 15);
    ground.door("Street", 10, 0);
    ground.door("Court", 10, 15).external(true);
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.exits()).containsExactly("Street");
    assertThat(drawn.room("North").trapped()).isEqualTo(5);
  }

  @Test
  void aHatchIsNoWayOutAndIsNamed() {
    officeAndHall().height(0.8);
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.room("Office").trapped()).isEqualTo(4);
    assertThat(drawn.issues("Inner")).contains("HATCH");
    assertThat(drawn.issues("Office")).contains("NO_WAY_OUT");
  }

  @Test
  void aDoorlessRoomInTheCrookOfACorridorStaysCutOff() {
    ground.room("Corridor", 0, 0, 10, 0, 10, 2, 2, 2, 2, 10, 0, 10);
    ground.room("Vault", 2, 2, 7, 7).occupants(2);
    ground.door("Front", 10, 1);
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.room("Vault").reachesExit()).isFalse();
    assertThat(drawn.egress().occupants()).isEqualTo(2);
    assertThat(drawn.egress().trapped()).isEqualTo(2);
  }

  @Test
  void overlaysRoofsAndShaftsHoldNobody() {
    officeAndHall();
    ground.space("Level 0", -0.1, -0.1, 10.1, 5.1);
    ground.room("Shaft", 0, 5, 3, 8);
    sketch.storey("Top", 3).space("Roof", 0, 0, 10, 5);
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.room("Level 0").room().use()).isEqualTo(Use.GROSS_AREA);
    assertThat(drawn.egress().occupants()).isEqualTo(4);
    assertThat(drawn.egress().trapped()).isZero();
    assertThat(drawn.sides("Inner")).containsExactlyInAnyOrder("Office", "Hall");
  }

  @Test
  void aSpaceWithNoShapeKeepsItsPeople() {
    officeAndHall();
    ground.space("Lost", 20, 0, 25, 5).occupants(7).withoutShape();
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.room("Lost").trapped()).isEqualTo(7);
    assertThat(new FloorNetwork(drawn.egress(), Scenario.NONE).network().occupants()).isEqualTo(11);
  }

  @Test
  void aWallThroughASpaceTrapsThePartBehindIt() {
    ground.room("Office", 0, 0, 10, 5).occupants(10);
    ground.wall(5, 0, 5, 5);
    ground.door("Front", 10, 2.5);
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.room("Office").trapped()).isEqualTo(5);
    assertThat(drawn.issues("Office")).contains("PART_CUT_OFF");
  }

  @Test
  void anOpenEdgeJoinsRoomsWithItsWidth() {
    ground.room("Office", 0, 0, 6, 5).occupants(4);
    ground.room("Hall", 6, 0, 10, 5);
    ground.open(6, 0, 6, 5);
    ground.door("Front", 10, 2.5);
    assertThat(Drawn.of(sketch, folder).egress().floor().portals())
        .filteredOn(portal -> portal.kind() == Portal.Kind.OPEN_EDGE)
        .hasSize(2)
        .allSatisfy(portal -> assertThat(portal.clearWidth()).isCloseTo(4.8, within(0.06)));
  }

  @Test
  void anUnmarkedCorridorIsFoundFromItsSlabAndWalls() {
    ground.slab(0, 0, 12, 7);
    ground.room("Office", 0, 0, 12, 5).occupants(4);
    ground.wall(0, 5, 0, 7);
    ground.wall(0, 7, 12, 7);
    ground.wall(12, 7, 12, 5);
    ground.door("Inner", 2, 5);
    ground.door("Front", 12, 6);
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.exits()).containsExactly("Front");
    assertThat(drawn.room("Office").trapped()).isZero();
    assertThat(drawn.egress().floor().rooms())
        .filteredOn(room -> room.derived())
        .singleElement()
        .satisfies(
            room ->
                assertThat(room.space().outline().getArea())
                    .isCloseTo(11.8 * 1.8, withinPercentage(3)));
  }

  @Test
  void aStoreUnderAStairIsItsOwnRoom() {
    ground.room("Hall", 0, 0, 10, 5);
    ground.stair("Stair", 2, 1, Heading.EAST);
    ground.space("Store", 5.6, 0.5, 6.6, 1.5).occupants(1);
    ground.wall(5.55, 0.45, 6.65, 0.45).thickness(0.1).height(1.9);
    ground.wall(5.55, 1.55, 6.65, 1.55).thickness(0.1).height(1.9);
    ground.wall(5.55, 0.45, 5.55, 1.55).thickness(0.1).height(1.9);
    ground.wall(6.65, 0.45, 6.65, 1.55).thickness(0.1).height(1.9);
    ground.door("Store door", 6.65, 1).width(0.8).height(1.8);
    ground.door("Front", 10, 2.5);
    sketch.storey("First", 3).room("Studio", 0, 0, 10, 5).occupants(3);
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.sides("Store door")).containsExactlyInAnyOrder("Store", "Hall");
    assertThat(drawn.egress().trapped()).isZero();
    assertThat(drawn.egress().floor().waysOut(drawn.room("Store").worst().region())).hasSize(1);
  }

  @Test
  void anOutsideStairMakesAnUpperDoorAnExit() {
    officeAndHall();
    Level first = sketch.storey("First", 3);
    first.room("Studio", 0, 0, 10, 5).occupants(3);
    first.door("Fire door", 7.5, 5);
    first.slab(0, 0, 10, 5);
    first.slab(6.74, 5, 8.5, 6.5);
    ground.stair("Fire escape", 2, 5.8, Heading.EAST);
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.exits()).containsExactlyInAnyOrder("Front", "Fire door");
    assertThat(drawn.door("Fire door").reason()).contains("steps");
    assertThat(drawn.room("Studio").travelDistance())
        .isCloseTo(Math.hypot(7.4, 4.9), withinPercentage(3));
    assertThat(new FloorNetwork(drawn.egress(), Scenario.NONE).ways().values())
        .anyMatch(way -> way.element().equals(sketch.id("Fire escape")));
  }

  @Test
  void aBasementDoorIsAnExitOnlyWithStepsUp() {
    officeAndHall();
    Level basement = sketch.storey("Basement", -3);
    basement.room("Workshop", 0, 0, 10, 5).occupants(3);
    basement.door("Area door", 10, 1);
    basement.slab(0, 0, 11.5, 5);
    assertThat(Drawn.of(sketch, folder).room("Workshop").trapped()).isEqualTo(3);
    basement.stair("Area steps", 11.5, 1, Heading.EAST);
    assertThat(Drawn.of(sketch, folder).exits()).containsExactlyInAnyOrder("Front", "Area door");
  }

  @Test
  void aRampJoinsTwoLevels() {
    ground.room("Hall", 0, 0, 20, 5);
    ground.door("Front", 0, 2.5);
    ground.ramp("Ramp", 4, 2.5, Heading.EAST, 12, 1);
    Level deck = sketch.storey("Deck", 1);
    ground.height(4);
    deck.slab(16, 0.1, 19.9, 4.9);
    deck.space("Stage", 16, 0.1, 19.9, 4.9).occupants(6);
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.egress().distances().walk(drawn.room("Stage").worst()).orElseThrow().portals())
        .extracting(Portal::kind)
        .containsExactly(Portal.Kind.RAMP, Portal.Kind.DOOR);
  }

  @Test
  void twoFlightsJoinOverALandingThatIsASlabOfItsOwn() {
    ground.room("Hall", 0, 0, 12, 5);
    ground.door("Front", 0, 2.5);
    ground.stair("Lower", 2, 2.5, Heading.EAST).rise(1.6);
    ground.slab(0, 0, 12, 5);
    ground.slab(4.51, 1.9, 6, 3.1).raised(1.6);
    ground.stair("Upper", 6, 2.5, Heading.EAST).raised(1.6).rise(1.4);
    Level first = sketch.storey("First", 3);
    first.slab(0, 0, 12, 5).hole(2, 1.9, 8.23, 3.1);
    first.room("Studio", 0, 0, 12, 5).occupants(3);
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.egress().trapped()).isZero();
    assertThat(drawn.egress().occupants()).isEqualTo(3);
  }

  @Test
  void twoBuildingsOnASiteEachHaveTheirExit() {
    officeAndHall();
    ground.room("Lodge", 30, 0, 36, 5).occupants(2);
    ground.door("Lodge door", 30, 2.5);
    Drawn drawn = Drawn.of(sketch, folder);
    assertThat(drawn.exits()).containsExactlyInAnyOrder("Front", "Lodge door");
    assertThat(drawn.egress().trapped()).isZero();
  }

  @Test
  void travelDistanceRunsRoundCornersFromTheWorstPoint() {
    ground.room("U", 0, 0, 20, 0, 20, 20, 16, 20, 16, 4, 4, 4, 4, 20, 0, 20);
    ground.door("Front", 2, 20);
    double geodesic = Math.hypot(3.8, 16) + 12.2 + Math.hypot(1.9, 16.1);
    assertThat(Drawn.of(sketch, folder).room("U").travelDistance())
        .isCloseTo(geodesic, withinPercentage(0.5));
  }

  @Test
  void theWorstPointMayLieBetweenTwoExits() {
    ground.room("Gallery", 0, 0, 41, 3);
    ground.door("West", 0, 1.5);
    ground.door("East", 41, 1.5);
    assertThat(Drawn.of(sketch, folder).room("Gallery").travelDistance())
        .isCloseTo(Math.hypot(20.5, 1.4), withinPercentage(0.5));
  }

  @Test
  void aVehicleDoorIsNoExitByItsNameItsWayOfOpeningOrItsRoom() {
    officeAndHall();
    ground.door("Overhead-Sectional", 3, 0).width(2.4);
    ground.door("Delivery", 3, 5).width(2.4).operation("ROLLINGUP");
    ground.door("Wide entrance", 8, 0).width(2.4);
    ground.room("Garage", 20, 0, 26, 6);
    ground.door("Gate", 23, 0).width(2.5);
    ground.door("Garage door", 23, 6);
    Drawn drawn = Drawn.of(sketch, folder);

    assertThat(drawn.exits()).containsExactlyInAnyOrder("Front", "Wide entrance", "Garage door");
    assertThat(drawn.issues("Gate")).contains("NOT_AN_EXIT");
  }

  @Test
  void aDeckOnTheGroundIsOutsideAndABalconyIsNot() {
    officeAndHall();
    ground.space("Deck", 0, 5.1, 6, 8).occupants(2);
    ground.door("Deck door", 3, 5);
    ground.space("Balcony", 0, -2, 6, -0.1);
    ground.door("Balcony door", 3, 0);
    Drawn drawn = Drawn.of(sketch, folder);

    assertThat(drawn.exits()).containsExactlyInAnyOrder("Front", "Deck door");
    assertThat(drawn.room("Deck").travelDistance()).isLessThan(4);
  }

  @Test
  void aRoomThatIsExportedTwiceOrUnderAnAreaCountsOnce() {
    officeAndHall();
    ground.space("Space 17", 0.1, 0.1, 5.9, 4.9);
    ground.space("Office area", 0, 0, 10, 5);
    Drawn drawn = Drawn.of(sketch, folder);

    assertThat(drawn.egress().occupants()).isEqualTo(4);
    assertThat(drawn.egress().trapped()).isZero();
    assertThat(drawn.egress().issues())
        .filteredOn(issue -> issue.code().equals("OVERLAY_SPACES"))
        .flatExtracting(issue -> issue.elements())
        .containsExactlyInAnyOrder(sketch.id("Space 17"), sketch.id("Office area"));
    assertThat(drawn.sides("Inner")).containsExactlyInAnyOrder("Office", "Hall");
  }

  @Test
  void aWideUnmarkedRoomWithManyDoorsHoldsPeople() {
    ground.room("Middle", 0, 0, 6, 6);
    ground.door("South", 3, 0);
    ground.door("North", 3, 6);
    ground.door("West", 0, 3);
    ground.door("East", 6, 3);

    assertThat(Drawn.of(sketch.withoutSpaces(), folder).egress().occupants()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "Level -1,Level 1,97",
    "U1,E1,97",
    "Lower,00,97",
    "Level 0,Level 1,-3",
    "Level -1,Level 1,0"
  })
  void theGroundFloorIsToldFromNamesAndHeights(String lower, String upper, double z) {
    Sketch site = new Sketch("Site");
    Level cellar = site.storey(lower, z);
    cellar.room("Store", 0, 0, 6, 5);
    cellar.door("Buried", 0, 2.5);
    Level street = site.storey(upper, z + 3);
    street.room("Shop", 0, 0, 6, 5);
    street.door("Street", 6, 2.5);

    assertThat(Drawn.of(site, folder).exits()).containsExactly("Street");
  }

  @Test
  void aReferenceLevelNamedAfterTheGroundFloorIsNoGround() {
    officeAndHall();
    ground.height(3);
    sketch.storey("Ground floor ceiling", 2.6);
    Level first = sketch.storey("First", 3);
    first.room("Studio", 0, 0, 10, 5);
    first.door("Drop", 0, 2.5);

    assertThat(Drawn.of(sketch, folder).exits()).containsExactly("Front");
  }

  @Test
  void splitLevelsWithoutSpacesAreRoomsJoinedByTheirSteps() {
    ground.height(4).room("Hall", 0, 0, 16, 5);
    ground.door("Front", 0, 2.5);
    ground.slab(0, 0, 8, 5);
    ground.slab(8, 0, 16, 5).raised(1.2);
    ground.stair("Steps", 6.3, 2.5, Heading.EAST).rise(1.2);
    Drawn drawn = Drawn.of(sketch.withoutSpaces(), folder);

    assertThat(drawn.egress().escapes())
        .allMatch(Escape::reachesExit)
        .extracting(escape -> escape.room().space().floorZ())
        .containsExactly(0.0, 1.2);
  }
}
