package org.wayout.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SketchTest {
  @Test
  void neighboursShareOneWall() {
    Sketch sketch = new Sketch("Pair");
    Level ground = sketch.storey("Ground", 0);
    ground.room("A", 0, 0, 4, 4);
    ground.room("B", 4, 0, 8, 4);

    assertThat(ground.allWalls()).hasSize(5);
    assertThat(ground.open(4, 0, 4, 4).allWalls()).hasSize(4);
  }

  @Test
  void anElementsIdFollowsFromItsName() {
    Sketch sketch = new Sketch("Hall");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Hall", 0, 0, 4, 4);
    ground.door("Tür 'A'", 2, 0);

    assertThat(sketch.text())
        .contains("IFCSPACE('" + sketch.id("Hall") + "'")
        .contains("IFCDOOR('" + sketch.id("Tür 'A'") + "',#5,'T\\X2\\00FC\\X0\\r ''A'''")
        .isEqualTo(sketch.text());
  }

  @Test
  void aDoorNeedsAWall() {
    Sketch sketch = new Sketch("Field");
    sketch.storey("Ground", 0).door("Gate", 2, 0);

    assertThatThrownBy(sketch::text).hasMessageContaining("No wall of Ground is near Gate");
  }
}
