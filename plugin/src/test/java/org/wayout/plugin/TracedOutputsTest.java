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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /** The limit is 44 in, or 1.118 m. */
  @ParameterizedTest
  @CsvSource({"0.9, FAIL", "1.05, UNCHECKED", "1.3, UNCHECKED", "1.5, PASS"})
  void aTracedCorridorIsJudgedOnlyBeyondTheErrorOfTracing(double width, ReviewFinding.Status status)
      throws IOException {
    CodeReview review =
        scan("""
        scale: {from: [0, 0], to: [100, 0], length: 10 m}
        review: {occupancy: B, sprinklered: false}
        mends:
          - {room: Office, outline: [[2, 2], [12, 2], [12, 8], [2, 8]], people: 60}
          - {room: Corridor, outline: [[12.1, 4], [22, 4], [22, WIDE], [12.1, WIDE]]}
          - {add: door, at: [12.05, 4.45], width: 0.8}
          - {add: exit, at: [22.05, 4.45], width: 0.8}
        """
                .replace("WIDE", String.valueOf(4 + width)))
            .review("ibc-2024");

    assertThat(review.doubts()).isEmpty();
    assertThat(review.findings())
        .filteredOn(finding -> finding.rule().equals("corridor-width"))
        .extracting(ReviewFinding::status)
        .containsExactly(status);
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
