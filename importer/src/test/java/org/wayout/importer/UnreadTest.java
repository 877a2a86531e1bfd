package org.wayout.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Unread;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** What could not be read is listed with its place. */
class UnreadTest {
  private static final String BOX = StepSnippet.prism(200, 0, 3, 4, 1, 8, 1, 8, 2, 4, 2);

  @ParameterizedTest
  @CsvSource({
    "IFCWALL,WALL",
    "IFCSLAB,SLAB",
    "IFCSPACE,SPACE",
    "IFCDOOR,DOOR",
    "IFCSTAIR,STAIR",
    "IFCCOLUMN,OTHER"
  })
  void anUnknownShapeIsListedWhereItStands(String type, Unread.Kind kind) {
    Building building = StepSnippet.read(type, BOX + "#100=IFCFUTURESOLID(#200);");

    assertThat(building.unread()).hasSize(1);
    Unread unread = building.unread().get(0);
    assertThat(unread)
        .extracting(Unread::id, Unread::name, Unread::kind, Unread::storeyId)
        .containsExactly("thing", "Thing", kind, "storey");
    Found.assertAt(building, Objects.requireNonNull(unread.position()), 6, 1.5, 0);
    assertThat(building.issues())
        .filteredOn(issue -> issue.code().equals("SHAPE_UNREADABLE"))
        .singleElement()
        .matches(issue -> Objects.equals(issue.position(), unread.position()));
  }

  @Test
  void aWallWithOnlyAnAxisIsListedAtItsMiddle() {
    Building building =
        StepSnippet.read(
            StepSnippet.text(
                    "IFCWALL", "#20=IFCCARTESIANPOINT((8.,2.));#100=IFCPOLYLINE((#1,#20));")
                .replace("'Body'", "'Axis'"));

    assertThat(Found.codes(building)).containsExactly("ELEMENT_NO_SHAPE");
    Found.assertAt(building, Objects.requireNonNull(building.unread().get(0).position()), 4, 1, 0);
  }

  @Test
  void anElementWithALostPlacementIsListedWithoutAPlace() {
    Building building =
        StepSnippet.read(
            StepSnippet.text("IFCWALL", "#100=IFCBLOCK(#2,1.,1.,1.);").replace("#6,#9", "#66,#9"));

    assertThat(building.unread())
        .containsExactly(new Unread("thing", "Thing", Unread.Kind.WALL, null, null));
  }

  @Test
  void ofASoundModelOnlyTheSpaceWithoutAShapeIsListed() {
    Sketch sketch = new Sketch("House");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Hall", 0, 0, 10, 5);
    ground.curtainWall(0, 0, 10, 0);
    ground.door("Front", 0, 2.5);
    ground.stair("Stair", 2, 1, Heading.EAST).dogLeg();
    sketch.storey("First", 3).room("Studio", 0, 0, 10, 5).withoutShape();

    assertThat(StepSnippet.read(sketch.text()).unread())
        .singleElement()
        .extracting(Unread::name, Unread::kind, Unread::storeyId)
        .containsExactly("Studio", Unread.Kind.SPACE, sketch.id("First"));
  }
}
