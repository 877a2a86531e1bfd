package org.wayout.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.builder.floor.Room;
import org.wayout.importer.model.Use;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** Spaces that are exported by their outer boundary, though rooms lie within them. */
class RingsTest {
  @TempDir Path folder;
  private final Sketch sketch = new Sketch("House");
  private final Level ground = sketch.storey("Ground", 0);

  private Drawn withCore(String outer, double margin) {
    ground.room(outer, 0, 0, 30, 20);
    ground.door("Front", 5, 0);
    ground.room("WC 1", margin, margin, 15, 20 - margin);
    ground.room("WC 2", 15, margin, 30 - margin, 20 - margin);
    ground.door("D1", 12, margin);
    ground.door("D2", 18, margin);
    return Drawn.of(sketch, folder);
  }

  @Test
  void theRoomsWithinASpaceAreNotItsFloor() {
    Room ring = withCore("Canteen", 6).room("Canteen").room();

    double area = 29.8 * 19.8 - 17.8 * 7.8;
    assertThat(ring.space().outline().getArea()).isCloseTo(area, within(0.01));
    assertThat(ring.load().people()).isEqualTo((int) Math.ceil(area / Use.DINING.areaPerPerson()));
  }

  @Test
  void aNarrowCorridorRoundALargeCoreIsNoAreaOutline() {
    Drawn drawn = withCore("Corridor", 1.15);

    assertThat(drawn.room("Corridor").room().use()).isEqualTo(Use.CORRIDOR);
    assertThat(drawn.sides("D1")).containsExactlyInAnyOrder("Corridor", "WC 1");
    assertThat(drawn.egress().floor().rooms()).hasSize(3);
  }

  @Test
  void anOutlineOfNoKnownUseStaysOne() {
    assertThat(withCore("Plot 7", 1.15).room("Plot 7").room().use()).isEqualTo(Use.GROSS_AREA);
  }
}
