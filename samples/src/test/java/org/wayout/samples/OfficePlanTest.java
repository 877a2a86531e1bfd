package org.wayout.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OfficePlanTest {
  @Test
  void theCommittedDrawingIsWhatTheCodeDraws() throws IOException {
    assertThat(Files.readString(Path.of("office.dxf")).equals(OfficePlan.sketch().text()))
        .as("Draw again: java -cp samples/target/classes org.wayout.samples.Samples")
        .isTrue();
  }
}
