package org.wayout.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.builder.floor.Doorway;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** What is indoors, what is outdoors, and where the ground is. */
class IndoorsTest {
  @TempDir Path folder;
  private final Sketch sketch = new Sketch("House").rotated(20);
  private final Level ground = sketch.storey("Ground floor", 0);

  private Drawn read() {
    return Drawn.of(sketch, folder);
  }

  private void office() {
    ground.room("Office", 0, 0, 10, 8).occupants(5);
    ground.door("Front", 5, 0);
  }

  private Level atticUnder(String roofType) {
    office();
    Level attic = sketch.storey("Attic", 3);
    attic.slab(0, 0, 10, 8);
    attic.wall(0, 0, 10, 0);
    attic.wall(0, 8, 10, 8);
    attic
        .element(roofType, "Pitched")
        .predefinedType(roofType.equals("IfcSlab") ? "ROOF" : "GABLE_ROOF")
        .side(0, 8, 0, 0, 5, 4, 10, 0, 10, 0.2, 5, 4.2, 0, 0.2);
    return attic;
  }

  @ParameterizedTest
  @ValueSource(strings = {"IfcRoof", "IfcSlab"})
  void anAtticWithOnlyGablesAndARoofIsARoom(String roofType) {
    atticUnder(roofType);
    sketch.withoutSpaces();
    ground.stair("Stair", 5, 1.5, Heading.NORTH);

    Drawn drawn = read();

    assertThat(drawn.room("Unmarked 2.1").room().load().people()).isPositive();
    assertThat(drawn.room("Unmarked 2.1").reachesExit()).isTrue();
    assertThat(drawn.room("Unmarked 2.1").room().space().outline().getArea())
        .as("without the eaves")
        .isBetween(45.0, 60.0);
    assertThat(drawn.doubts()).isEmpty();
  }

  @Test
  void aLoftWithNoStairOrWindowHoldsNobody() {
    atticUnder("IfcRoof");

    assertThat(read().egress().occupants()).isEqualTo(5);
    assertThat(read().doubts()).isEmpty();
  }

  @Test
  void peopleOnAStoreyWithWallsAloneCountAsTrapped() {
    office();
    Level upper = sketch.storey("Upper", 3);
    upper.slab(0, 0, 10, 8);
    upper.roof(0, 0, 10, 8);
    upper.wall(0, 0, 10, 0);
    upper.wall(10, 0, 10, 8);
    upper.wall(10, 8, 0, 8);
    upper.wall(0, 8, 0, 0);

    Drawn drawn = read();

    assertThat(drawn.egress().trapped()).isEqualTo(6);
    assertThat(drawn.doubts()).containsExactly("STOREY_NOT_READ");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.55, 1.2, 2.5})
  void aGapInGlazingDoesNotMakeAnInnerDoorAnExit(double gap) {
    ground.room("Office", 0, 0, 8, 8).occupants(5);
    ground.slab(0, 0, 16, 8);
    ground.roof(0, 0, 16, 8);
    ground.curtainWall(8, 0, 16, 0);
    ground.curtainWall(16, 0, 16, 8);
    ground.curtainWall(8, 8, 11, 8);
    ground.curtainWall(11 + gap, 8, 16, 8);
    ground.door("Inner", 8, 4);
    ground.door("Front", 16, 4);

    Drawn drawn = read();

    assertThat(drawn.exits()).containsExactly("Front");
    assertThat(drawn.room("Office").reachesExit()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Forecourt", "Zone 7", "Parking", "Двор"})
  void aSpaceUnderTheSkyIsOutdoorsWhateverItsName(String name) {
    office();
    ground.roof(0, 0, 10, 8);
    ground.space(name, -5, -12, 15, -0.1);

    Drawn drawn = read();

    assertThat(drawn.exits()).containsExactly("Front");
    assertThat(drawn.egress().occupants()).isEqualTo(5);
    assertThat(drawn.egress().trapped()).isZero();
    assertThat(drawn.doubts()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anOpeningIntoAShaftWithNoBackIsNoExit(boolean withDoor) {
    office();
    Level upper = sketch.storey("Upper", 3);
    upper.room("Studio", 0, 0, 10, 8);
    ground.stair("Stair", 1, 1.5, Heading.NORTH);
    for (Level level : new Level[] {ground, upper}) {
      level.wall(10, 3, 13, 3);
      level.wall(10, 5, 13, 5);
      if (withDoor) {
        level.door("Way", 10, 4);
      } else {
        level.opening("Way", 10, 4);
      }
    }

    assertThat(read().exits()).containsExactly("Front");
  }

  @Test
  void aDoorThatReachesDownToTheSiteLevelStaysOnItsRoomsStorey() {
    sketch.storey("Site", -0.3).height(0.3);
    ground.room("Office", 0, 0, 10, 8);
    ground.door("Front", 5, 0).sill(-0.3).height(2.4);

    assertThat(read().door("Front").door().storeyId()).isEqualTo(sketch.id("Ground floor"));
  }

  @Test
  void aDoorIntoAMarkedLiftIsNoExit() {
    office();
    ground.space("Lift", 10.1, 3, 12, 5);
    ground.door("Landing", 10, 4);

    assertThat(read().exits()).containsExactly("Front");
    assertThat(read().door("Landing").role()).isNotEqualTo(Doorway.Role.EXIT);
  }

  @ParameterizedTest
  @CsvSource({
    "IfcGeographicElement, Hill, TERRAIN",
    "IfcGeographicElement, Hill, NOTDEFINED",
    "IfcBuildingElementProxy, Topography:Surface, NOTDEFINED",
    "IfcBuildingElementProxy, Gelände, NOTDEFINED"
  })
  void anUpperDoorOntoAHillsideIsAnExit(String type, String name, String predefined) {
    office();
    Level upper = sketch.storey("Upper", 3);
    upper.room("Studio", 0, 0, 10, 8).occupants(3);
    upper.door("Uphill", 10, 4);
    upper.door("French", 0, 4);
    ground.element(type, name).predefinedType(predefined).box(10.1, -10, 40, 20, 2.95);

    Drawn drawn = read();

    assertThat(drawn.exits()).containsExactlyInAnyOrder("Front", "Uphill");
    assertThat(drawn.egress().trapped()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"2.1, 0.18", "4, 1.5"})
  void aDoorThatOpensOntoAStepLeadsOntoTheStair(double along, double sill) {
    ground.room("Hall", 0, 0, 1.4, 8);
    ground.door("Front", 0.7, 0);
    ground.stair("Stair", 0.7, 1.7, Heading.NORTH);
    ground.wall(1.4, 0, 1.4, 8).height(sill);
    Level side = sketch.storey("Side", sill);
    side.room("Bath", 1.4, 0, 5, 8).occupants(2);
    side.door("Side door", 1.4, along).width(0.8);
    ground.height(3);
    side.height(2.8);
    sketch.storey("Upper", 3).room("Landing", 0, 0, 1.4, 8);

    Drawn drawn = read();

    assertThat(drawn.exits()).containsExactly("Front");
    assertThat(drawn.room("Bath").reachesExit()).isTrue();
  }
}
