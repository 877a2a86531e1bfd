package org.wayout.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** Compiles and runs the example in docs/java-api.md. */
class ApiManualTest {
  @TempDir Path folder;

  @Test
  void theExamplePlansAndReviews() throws IOException, InterruptedException {
    String manual = Files.readString(Path.of("../docs/java-api.md"));
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            manual.split("```(java)?\\R(?=import )|(?<=\\n})\\R```")[1]);
    Sketch sketch = new Sketch("Hall");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Office", 0, 0, 8, 6).occupants(20);
    ground.door("Front", 4, 0);
    Path model = sketch.write(folder.resolve("hall.ifc"));

    // Given a source file, the launcher compiles it first.
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString(),
                model.toString(),
                folder.resolve("out").toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);

    assertThat(java.waitFor()).as(output).isZero();
    assertThat(output)
        .contains(
            "20 of 20 people are out within 300 s",
            "Without " + sketch.id("Front") + ": 0",
            "0 failures");
    assertThat(folder.resolve("out").toFile().list())
        .contains("plan.json", "report.html", "hall.evacuation.ifc", "review.bcf");
  }

  @Test
  void plainHttpGivesAWarningBeforeAnythingIsSent() {
    assertThat(BimServer.at("http://bim.example.org").warnings())
        .singleElement()
        .asString()
        .contains("unencrypted");
    assertThat(BimServer.at("http://localhost:8082").warnings()).isEmpty();
  }
}
