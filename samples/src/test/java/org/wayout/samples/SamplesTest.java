package org.wayout.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SamplesTest {
  private static final String REMEDY =
      "Draw again: java -cp samples/target/classes org.wayout.samples.Samples";

  @Test
  void theCommittedModelsAreWhatTheCodeDraws() throws IOException {
    assertThat(Files.readString(Path.of("school.ifc")).equals(Samples.school().text()))
        .as(REMEDY)
        .isTrue();
    assertThat(
            Files.readString(Path.of("shopping-centre.ifc"))
                .equals(Samples.shoppingCentre().text()))
        .as(REMEDY)
        .isTrue();
  }

  @Test
  void theShoppingCentreHolds1500People() {
    assertThat(
            Samples.shoppingCentre().levels.stream()
                .flatMap(level -> level.rooms.stream())
                .mapToInt(room -> (Integer) room.properties.get("OccupancyNumber"))
                .sum())
        .isEqualTo(1500);
  }
}
