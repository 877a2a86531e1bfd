package org.wayout.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.builder.floor.Floor;
import org.wayout.importer.model.Stair;
import org.wayout.samples.ElementSketch;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** Turnstiles, gates, revolving doors and escalators, as programs export them. */
class WaysTest {
  private static final String PROXY = "IfcBuildingElementProxy";

  @TempDir Path folder;
  private final Sketch sketch = new Sketch("Station");
  private final Level ground = sketch.storey("Ground", 0);

  /** A hall whose western half is fenced off, but for a gap from y = 2 on. */
  private void fencedHall(double gap) {
    ground.room("Hall", 0, 0, 20, 6).occupants(40);
    ground.door("Front", 20, 3);
    ground.railing(10, 0.1, 10, 2).railing(10, 2 + gap, 10, 5.9);
  }

  @ParameterizedTest
  @CsvSource({
    "IfcDoor,T1,TURNSTILE",
    "IfcDoor,Drehkreuz 2,DOOR",
    PROXY + ",Турникет,NOTDEFINED",
    "IfcFurnishingElement,SpeedGate,NOTDEFINED"
  })
  void aTurnstileIsOneLane(String type, String name, String predefined) {
    fencedHall(0.9);
    ground.element(type, name).predefinedType(predefined).box(9.97, 2, 10.03, 2.9, 1);
    Drawn drawn = Drawn.of(sketch, folder);

    assertThat(drawn.egress().trapped()).isZero();
    assertThat(drawn.door(name).door().clearWidth()).isEqualTo(0.6);
    assertThat(drawn.issues(name)).contains("TURNSTILE").doesNotContain("HATCH");
  }

  @Test
  void aRowOfTurnstileCabinetsIsCrossedTheLongWay() {
    fencedHall(2.7);
    for (int i = 0; i < 3; i++) {
      ground.element(PROXY, "Turnstile " + i).box(9.3, 2 + 0.9 * i, 10.7, 2.9 + 0.9 * i, 1);
    }
    Drawn drawn = Drawn.of(sketch, folder);

    assertThat(drawn.egress().trapped()).isZero();
    assertThat(drawn.egress().floor().portals())
        .filteredOn(portal -> !portal.exit())
        .hasSize(6)
        .allMatch(portal -> portal.clearWidth() == 0.6);
  }

  @ParameterizedTest
  @CsvSource({
    "IfcDoor,D7,GATE",
    "IfcDoor,D7,DOOR",
    "IfcRailing,Gate,NOTDEFINED",
    PROXY + ",Portillon,NOTDEFINED"
  })
  void aGateInARailingIsAWayThrough(String type, String name, String predefined) {
    fencedHall(1);
    ground.element(type, name).predefinedType(predefined).box(9.98, 2, 10.02, 3, 1.1);
    Drawn drawn = Drawn.of(sketch, folder);

    assertThat(drawn.egress().trapped()).isZero();
    assertThat(drawn.door(name).door().clearWidth()).isEqualTo(0.9);
    assertThat(drawn.door(name).sides()).doesNotHaveDuplicates().hasSize(2);
    assertThat(drawn.issues(name)).contains("GATE");
  }

  @Test
  void aLowDoorWithAWallOverItStaysAHatch() {
    ground.room("Hall", 0, 0, 10, 6);
    ground.door("Front", 10, 3);
    ground.door("Gate", 0, 3).height(1.1);

    assertThat(Drawn.of(sketch, folder).issues("Gate")).containsExactly("HATCH");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Gate valve", "Revolving chair", "Escalator sign"})
  void whatIsOnlyNamedAfterAWayIsNone(String name) {
    ground.room("Hall", 0, 0, 10, 6);
    ground.door("Front", 10, 3);
    ground.element(PROXY, name).box(2, 0.1, 3, 0.3, 1.2);
    Drawn drawn = Drawn.of(sketch, folder);

    assertThat(drawn.egress().floor().doorways()).hasSize(1);
    assertThat(drawn.issues(name)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"IfcDoor,-1.2", PROXY + ",-1.2", "IfcDoor,-0.1"})
  void aRevolvingDrumClosesTheWallThatItStandsIn(String type, double y) {
    ground.room("Hall", 0, 0, 10, 6).occupants(20);
    ground.open(4, 0, 6.4, 0);
    ground.element(type, "Karusselltür").box(4, y, 6.4, y + 2.4, 2.4);
    Drawn drawn = Drawn.of(sketch, folder);

    assertThat(drawn.exits()).containsExactly("Karusselltür");
    assertThat(drawn.door("Karusselltür").door().clearWidth()).isEqualTo(0.9);
    assertThat(drawn.issues("Karusselltür")).contains("REVOLVING_DOOR");
  }

  private void twoStoreys() {
    ground.room("Lobby", 0, 0, 20, 8);
    ground.door("Front", 0, 4);
    Level first = sketch.storey("First", 4);
    first.room("Shop", 0, 0, 20, 8).occupants(30);
    first.slab(0, 0, 20, 8).hole(4, 3, 15.5, 4.6);
  }

  @ParameterizedTest
  @CsvSource({
    "IfcTransportElement,E1,ESCALATOR",
    "IfcTransportElement,Fahrtreppe,NOTDEFINED",
    PROXY + ",M_Escalator:30 deg,NOTDEFINED",
    PROXY + ",自动扶梯,NOTDEFINED",
    "IfcStair,Escalera mecánica,NOTDEFINED"
  })
  void anEscalatorWithoutStepsIsWalkedAlongItsCasing(String type, String name, String predefined) {
    twoStoreys();
    ElementSketch escalator = ground.element(type, name).predefinedType(predefined);
    escalator.side(3, 4.6, 4, -1, 7, -1, 13.9, 3, 15.5, 3, 15.5, 4, 13.2, 4, 6.3, 0, 4, 0);
    for (double y : new double[] {3, 4.4}) {
      escalator.side(y, y + 0.2, 4.5, 0, 6.3, 0, 13.2, 4, 15, 4, 15, 5, 13, 5, 6.1, 1, 4.5, 1);
    }
    Drawn drawn = Drawn.of(sketch, folder);

    assertThat(drawn.egress().trapped()).isZero();
    Stair stair = drawn.egress().floor().building().stairs().get(0);
    assertThat(stair.moving()).isTrue();
    assertThat(drawn.egress().floor().clearWidth(stair)).isEqualTo(1);
    assertThat(drawn.issues(name)).containsExactly("ESCALATOR");
  }

  @ParameterizedTest
  @CsvSource({
    "Rolltreppe 1,true",
    "Эскалатор,true",
    "Roltrap,true",
    "Stair next to escalator,false",
    "Treppe,false"
  })
  void aStairIsAnEscalatorByItsName(String name, boolean moving) {
    ground.room("Lobby", 0, 0, 20, 8);
    ground.door("Front", 0, 4);
    ground.stair(name, 4, 4, Heading.EAST).width(1.5);
    sketch.storey("First", 4).room("Shop", 0, 0, 20, 8).occupants(30);
    Drawn drawn = Drawn.of(sketch, folder);

    assertThat(drawn.egress().trapped()).isZero();
    assertThat(drawn.issues(name).contains("ESCALATOR")).isEqualTo(moving);
    Floor floor = drawn.egress().floor();
    assertThat(floor.clearWidth(floor.building().stairs().get(0))).isEqualTo(moving ? 1 : 1.5);
  }

  @Test
  void anEscalatorThatReachesNoFloorIsReported() {
    twoStoreys();
    ground.element("IfcTransportElement", "E1").predefinedType("ESCALATOR").box(4, 3, 15, 4.6, 2.8);
    Drawn drawn = Drawn.of(sketch, folder);

    assertThat(drawn.egress().trapped()).isEqualTo(30);
    assertThat(drawn.issues("E1")).containsExactly("STAIR_UNREADABLE");
  }
}
