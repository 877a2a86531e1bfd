package org.wayout.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.ledger.Ledger;
import org.wayout.builder.use.Usage;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.Importer;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Issue;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Storey;
import org.wayout.importer.model.Use;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;
import org.wayout.scenario.Name;
import org.wayout.scenario.Scenario;

/** What a drawing's reader says of rooms and storeys, beyond their shapes. */
class ReaderHintsTest {
  @TempDir Path folder;

  private static Level withHall(Sketch sketch) {
    Level ground = sketch.storey("Ground", 0);
    ground.room("Lobby", 0, 0, 10, 4);
    ground.door("Exit", 5, 0);
    return ground;
  }

  @ParameterizedTest
  @CsvSource({
    "Office,12,12",
    "Office,2,3",
    "Corridor,6,6",
    "Terrace,8,8",
    "WC,5,0",
    "Store,9,2",
    "Bedroom,7,3"
  })
  void seatsAreTheCountWhereTheyExceedTheAreaAndPeopleSit(String use, double seats, int people) {
    Sketch sketch = new Sketch("Seats");
    Level ground = withHall(sketch);
    ground.room(use, 0, 4, 10, 8).property("wayoutseats", seats);
    ground.door("D", 5, 4);
    Drawn drawn = Drawn.of(sketch, folder);

    assertThat(drawn.room(use).room().load().people()).isEqualTo(people);
    assertThat(drawn.egress().trapped()).isZero();
    assertThat(drawn.issues(use).contains("SEATS_EXCEED_AREA")).isEqualTo(people == seats);
  }

  @Test
  void manySeatedRoomsShareOneWarningWithBothFigures() {
    Sketch sketch = new Sketch("Seats");
    Level ground = withHall(sketch);
    for (int i = 0; i < 5; i++) {
      ground.room("Office " + i, 2 * i, 4, 2 * i + 2, 8).property("wayoutseats", 3.0);
      ground.door("D" + i, 2 * i + 1, 4);
    }

    assertThat(Drawn.of(sketch, folder).egress().issues())
        .filteredOn(issue -> issue.code().equals("SEATS_EXCEED_AREA"))
        .singleElement()
        .extracting(Issue::message)
        .asString()
        .contains("5 rooms", "(15)", "(5)");
  }

  @Test
  void aSealedEnclosureHoldsNobodyAndIsInDoubtUntilItHasADoor() {
    Sketch sketch = new Sketch("Sealed");
    Level ground = withHall(sketch);
    ground.room("1", 0, 4, 8, 8).property("wayoutsealed", true);
    ground.room("2", 8, 4, 10, 6).property("wayoutsealed", true);
    Drawn drawn = Drawn.of(sketch, folder);

    assertThat(drawn.egress().occupants()).isZero();
    assertThat(drawn.issues("1")).isEmpty();
    assertThat(Ledger.of(drawn.egress()).doubts())
        .singleElement()
        .satisfies(
            doubt -> {
              assertThat(doubt.code()).isEqualTo("ENCLOSURE_NOT_ENTERED");
              assertThat(doubt.elements()).containsExactly(sketch.id("1"));
              assertThat(doubt.people()).isEqualTo(3);
            });

    Scenario peopled =
        Scenario.NONE.withOccupants(List.of(new Scenario.Figure(new Name("1", "s.yaml", 1), 4)));
    assertThat(Drawn.of(sketch, folder, peopled).egress().trapped()).isEqualTo(4);

    ground.door("D", 4, 4);
    Drawn opened = Drawn.of(sketch, folder);
    assertThat(opened.egress().occupants()).isEqualTo(3);
    assertThat(opened.doubts()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Patio", "School yard", "Courtyard", "Hof"})
  void anEnclosedYardHoldsNobodyAndIsCrossed(String name) {
    Sketch sketch = new Sketch("Yard");
    Level ground = withHall(sketch);
    ground.room(name, 0, 4, 10, 12);
    ground.room("Office", 0, 12, 10, 16);
    ground.door("A", 5, 4);
    ground.door("B", 5, 12);
    Drawn drawn = Drawn.of(sketch, folder);

    assertThat(drawn.room(name).room().load().people()).isZero();
    assertThat(drawn.room("Office").reachesExit()).isTrue();
    assertThat(drawn.exits()).containsExactly("Exit");
  }

  private Egress flagged(String flag, int count, boolean single) {
    Sketch sketch = new Sketch("Slope");
    for (int i = 0; i < (single ? 1 : 2); i++) {
      Level level = sketch.storey("Plan " + (char) ('A' + i), 3 * i);
      level.room("Office " + i, 0, 0, 12, 6);
      level.door("Door " + i, 5, 0);
      if (single) {
        level.stair("Stair", 3, 4, Heading.EAST).raised(-3).rise(3);
      }
    }
    Building old = Importer.read(sketch.write(folder.resolve("slope.ifc")));
    PropertySets properties = new PropertySets(Map.of(PropertySets.key(flag), true));
    List<Storey> storeys = new ArrayList<>(old.storeys());
    for (int i = 0; i < count; i++) {
      Storey storey = storeys.get(i);
      storeys.set(i, new Storey(storey.id(), storey.name(), storey.elevation(), properties));
    }
    return Egress.of(
        new Building(
            old.name(),
            old.frame(),
            null,
            storeys,
            old.spaces(),
            old.obstacles(),
            old.slabs(),
            old.doors(),
            old.stairs(),
            List.of(),
            old.properties(),
            single,
            List.of()),
        Scenario.NONE);
  }

  @Test
  void everyEntranceLevelHasItsExits() {
    assertThat(flagged("EntranceLevel", 1, false).floor().exits()).hasSize(1);
    assertThat(flagged("EntranceLevel", 2, false).floor().exits()).hasSize(2);
  }

  @Test
  void aPlanTitledAsAnUpperFloorIsLeftByItsStair() {
    assertThat(flagged("wayoutupper", 0, true).floor().exits())
        .extracting(Portal::kind)
        .containsExactly(Portal.Kind.DOOR);
    assertThat(flagged("wayoutupper", 1, true).floor().exits())
        .extracting(Portal::kind)
        .containsExactly(Portal.Kind.STAIR);
  }

  @ParameterizedTest
  @CsvSource({
    "Room 1.2,Void,VOID",
    "Room 1.2,Lift,LIFT",
    "Ambiente 3,Shaft,SHAFT",
    "Room 1.2,Outdoor,OUTDOOR",
    "Office,Void,OFFICE",
    "前室,,CORRIDOR",
    "办公大堂,,CORRIDOR",
    "电梯厅,,CORRIDOR",
    "阳台,,OUTDOOR",
    "男厕,,TOILET",
    "配电间,,PLANT",
    "卧室,,DWELLING",
    "客厅,,DWELLING",
    "强电井,,SHAFT",
    "Zaguán,,CORRIDOR",
    "SS.HH.,,TOILET",
    "Verandah,,OUTDOOR",
    "SIT-OUT,,OUTDOOR",
    "Pooja,,DWELLING",
    "Pausenhof,,OUTDOOR",
    "Vide sur séjour,,VOID"
  })
  void namesAndThenDescriptionsGiveTheUse(String name, @Nullable String description, Use use) {
    Space space =
        new Space(
            "s",
            name,
            "",
            "g",
            Planar.union(List.of()),
            0,
            3,
            description == null ? List.of() : List.of(description),
            PropertySets.NONE);

    assertThat(Usage.of(space).use()).isEqualTo(use);
  }
}
