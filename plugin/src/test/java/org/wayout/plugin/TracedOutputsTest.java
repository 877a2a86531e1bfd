package org.wayout.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the answers say of a scan, before and after it is traced. */
class TracedOutputsTest {
  @TempDir Path folder;

  private Wayout scan(String more) throws IOException {
    Path picture = folder.resolve("scan.png");
    ImageIO.write(
        new BufferedImage(300, 200, BufferedImage.TYPE_BYTE_GRAY), "png", picture.toFile());
    return Wayout.of(picture)
        .scenario(
            Files.writeString(folder.resolve("scan.yaml"), "drawing: {traced: true}\n" + more));
  }

  @Test
  void aBlankScanIsInspectedInDoubtAndNotPlanned() throws IOException {
    Wayout blank = scan("");

    assertThat(blank.inspect().doubts())
        .extracting(Doubt::code)
        .containsExactly("NO_ROOM_FOUND", "SCALE_ESTIMATED");
    assertThatThrownBy(blank::plan)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("No room is traced yet", "wayout open");
  }

  @Test
  void aPlanSaysThatItsBuildingWasTraced() throws IOException {
    EvacuationPlan plan =
        scan("""
        scale: {from: [0, 0], to: [100, 0], length: 10 m}
        mends:
          - {room: Studio, outline: [[2, 2], [12, 2], [12, 8], [2, 8]], people: 9}
          - {add: exit, at: [2, 5]}
        """)
            .plan();

    assertThat(plan.doubts()).isEmpty();
    assertThat(plan.rooms()).extracting(InspectedRoom::occupants).containsExactly(9);
    assertThat(plan.json()).contains("the building was traced");
  }
}
