package org.wayout.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Stair;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** What other programs, and other settings, make of the same building. */
class IfcExportsTest {
  private final Sketch sketch = new Sketch("House");
  private final Level ground = sketch.storey("Ground", 0);

  private String house() {
    ground.room("Hall", 0, 0, 10, 5);
    ground.wall(8, 0, 8, 5).name("Partition 100");
    ground.door("Front door", 0, 2.5);
    ground.stair("Main stair", 2, 1, Heading.EAST).inOnePiece();
    sketch.storey("First", 3).room("Studio", 0, 0, 10, 5);
    return sketch.text();
  }

  /** The element of that name becomes a proxy, which has no attributes past its tag. */
  private static String asProxy(String text, String name) {
    String changed =
        text.replaceAll(
            "=IFC\\w+(\\('[^']*',[^,]*,'" + name + "'(,[^,]*){5})[^;]*;",
            "=IFCBUILDINGELEMENTPROXY$1,\\$);");
    assertThat(changed).isNotEqualTo(text);
    return changed;
  }

  @Test
  void proxiesAreWallsDoorsAndStairsByTheirNames() {
    String text = asProxy(house(), "Partition 100");
    Building building = StepSnippet.read(asProxy(asProxy(text, "Front door"), "Main stair"));

    assertThat(Found.digest(building))
        .extracting(line -> line.replaceAll("LEFT|RIGHT", "UNKNOWN"))
        .isEqualTo(
            Found.digest(StepSnippet.read(text)).stream()
                .map(line -> line.replaceAll("LEFT|RIGHT", "UNKNOWN"))
                .toList());
    assertThat(Found.blocked(building, 8, 2, 1)).isTrue();
    assertThat(Found.codes(building)).containsExactly("PROXY_READ", "PROXY_READ", "PROXY_READ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Stair lift", "Sculpture"})
  void otherProxiesAreNoStairs(String name) {
    assertThat(
            StepSnippet.read(asProxy(house(), "Main stair").replace("Main stair", name)).stairs())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Rolltreppe", "Escalator"})
  void aProxyThatIsNamedAnEscalatorMoves(String name) {
    assertThat(
            StepSnippet.read(asProxy(house(), "Main stair").replace("Main stair", name)).stairs())
        .extracting(Stair::moving)
        .containsExactly(true);
  }

  @ParameterizedTest
  @CsvSource({
    "Umbau-Status,Abbruch,1",
    "Statut de rénovation,À démolir,1",
    "Стадия сноса,Стадия 2,1",
    "Phase abgebrochen,<Keine>,0",
    "Phase Created,Demolition,0",
    "Status,Not demolished,0",
    "Demolition method,Saw,0",
    "Status,DEMOLISH,1",
    "Renovation Status,To Be Demolished,1",
    "Phase Demolished,Phase 2,1",
    "Phase Demolished,None,0",
    "Status,EXISTING,0"
  })
  void whatIsToBeDemolishedIsReported(String property, String value, int issues) {
    ground.room("Hall", 0, 0, 10, 5);
    ground.door("Front", 0, 2.5).property(property, value);
    for (String type : List.of("IfcWall", "IfcColumn", "IfcRailing", "IfcSlab")) {
      ground.element(type, type).box(5, 0, 5.2, 5, 2.5).property(property, value);
    }

    assertThat(Found.codes(StepSnippet.read(sketch.text())))
        .filteredOn("TO_BE_DEMOLISHED"::equals)
        .hasSize(5 * issues);
  }

  @ParameterizedTest
  @CsvSource({
    ".MILLI.,true",
    ".MILLI.,false",
    ".CENTI.,true",
    ".DECI.,true",
    ".KILO.,false",
    ".DECA.,true"
  })
  void metresThatAreCalledSomethingElseAreRefused(String prefix, boolean spaces) {
    if (!spaces) {
      sketch.withoutSpaces();
    }
    String text = house().replace(".LENGTHUNIT.,$", ".LENGTHUNIT.," + prefix);

    assertThatThrownBy(() -> StepSnippet.read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("test.ifc", "length unit", "look like metres");
  }

  @Test
  void aRoomKilometresLongIsRefused() {
    ground.room("Hall", 0, 0, 30_000, 20);

    assertThatThrownBy(() -> StepSnippet.read(sketch.text()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("test.ifc", "Hall is 30.0 km long", "length unit");
  }

  @Test
  void aFileOfKerbsIsNotRefused() {
    ground.wall(0, 0, 10, 0).height(0.3);

    assertThat(StepSnippet.read(sketch.text()).obstacles()).hasSize(1);
  }

  @Test
  void millimetresThatAreCalledMetresAreRefused() {
    sketch.unit(Sketch.Unit.MILLIMETRE);
    String text = house().replace(".MILLI.", "$");

    assertThatThrownBy(() -> StepSnippet.read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("test.ifc", "length unit");
  }
}
