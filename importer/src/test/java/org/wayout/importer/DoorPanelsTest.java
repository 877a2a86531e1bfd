package org.wayout.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.importer.model.Building;
import org.wayout.samples.Level;
import org.wayout.samples.OpeningSketch;
import org.wayout.samples.Sketch;

/** Only the leaves that open count as width. */
class DoorPanelsTest {
  private final Sketch sketch = new Sketch("House");
  private final Level ground = sketch.storey("Ground", 0);

  /** A door that is 2 m wide between its linings. */
  private OpeningSketch door(String name) {
    ground.room("Hall", 0, 0, 10, 5);
    return ground.door(name, 5, 0).width(2.1).lining(0.05);
  }

  private void assertOpens(double metres, String... codes) {
    Building building = StepSnippet.read(sketch.text());
    assertThat(building.doors().get(0).clearWidth()).isCloseTo(metres, within(1e-3));
    assertThat(Found.codes(building)).containsExactly(codes);
  }

  @ParameterizedTest
  @CsvSource({
    "IFC4, SWING_FIXED_LEFT, SWINGING 0.6 FIXEDPANEL 0.4, 1.2",
    "IFC4, SWING_FIXED_LEFT, SWINGING 1 FIXEDPANEL 1, 1",
    "IFC4, SWING_FIXED_LEFT, SWINGING 0 FIXEDPANEL 0.3, 1.4",
    "IFC4, SWING_FIXED_RIGHT, SWINGING 0, 1",
    "IFC4, SLIDING_TO_LEFT, SLIDING 0.5 FIXEDPANEL 0.5, 1",
    "IFC4X3, DOUBLE_DOOR_SLIDING, FIXEDPANEL 0 SLIDING 0 SLIDING 0 FIXEDPANEL 0, 1",
    "IFC4, DOUBLE_DOOR_SINGLE_SWING, SWINGING 1400 FIXEDPANEL 600, 1.4",
    "IFC2X3, USERDEFINED, NOTDEFINED 0.2 SLIDING 0.3 SLIDING 0.3 NOTDEFINED 0.2, 1.2",
    "IFC4, NOTDEFINED, FIXEDPANEL 1, 0"
  })
  void fixedPanelsAreNoWidth(Sketch.Schema schema, String operation, String panels, double metres) {
    sketch.schema(schema).unit(Sketch.Unit.MILLIMETRE);
    OpeningSketch door = door("D1").operation(operation);
    String[] words = panels.split(" ", -1);
    for (int i = 0; i < words.length; i += 2) {
      door.panel(words[i], Double.parseDouble(words[i + 1]));
    }
    assertOpens(metres, "FIXED_PANEL");
  }

  @ParameterizedTest
  @CsvSource({"SWINGING,0.5,SWINGING,0.5", "SWINGING,1,FIXEDPANEL,1", "NOTDEFINED,0,NOTDEFINED,0"})
  void twoLeavesOrAnOverpanelTakeNothing(String first, double share, String second, double rest) {
    door("D1").operation("DOUBLE_DOOR_SINGLE_SWING").panel(first, share).panel(second, rest);
    assertOpens(2);
  }

  @ParameterizedTest
  @CsvSource({
    "Single with Sidelite, Panel Width, 0.9, 0.9",
    "Tür mit Seitenteil, Sidelight Width, 0.4, 1.2",
    "Door with side panel, Frame Width, 0.05, 1"
  })
  void aSidePanelIsKnownByName(String name, String property, double value, double metres) {
    door(name).property(property, value);
    assertOpens(metres, "FIXED_PANEL");
  }

  @Test
  void aStatedClearWidthIsNotReducedAgain() {
    door("D1").operation("SWING_FIXED_LEFT").property("ClearWidth", 1.25);
    assertOpens(1.25);
  }

  @Test
  void aDoorInACurtainWallHasItsPanelsToo() {
    ground.curtainWall(0, 0, 10, 0);
    door("D1").panel("SWINGING", 0.45).panel("FIXEDPANEL", 0.55);
    assertOpens(0.9, "FIXED_PANEL");
  }

  @ParameterizedTest
  @CsvSource({
    "D1,REVOLVING,3,0.9",
    "D1,REVOLVING,1.7,0.8",
    "Porte tambour,NOTDEFINED,2.4,0.9",
    "旋转门,SINGLE_SWING_LEFT,2.4,0.9"
  })
  void aRevolvingDoorGivesLessThanItsRadius(
      String name, String operation, double width, double metres) {
    door(name).operation(operation).width(width);
    assertOpens(metres, "REVOLVING_DOOR");
  }

  @ParameterizedTest
  @CsvSource({"Drehtür,2.1", "Pass door by revolving door,1"})
  void aHingedDoorDoesNotRevolve(String name, double width) {
    door(name).width(width);
    assertOpens(width - 0.1);
  }
}
