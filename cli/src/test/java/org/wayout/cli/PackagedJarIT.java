package org.wayout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the one jar, in which the libraries' services and manifests have been merged. */
@Execution(ExecutionMode.CONCURRENT)
class PackagedJarIT {
  @TempDir Path folder;

  private static List<String> command(String arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@src/launcher/jvm.options",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                "target/wayout.jar"));
    command.addAll(List.of(arguments.split(" ")));
    return command;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plan ../samples/school.ifc --scenario ../samples/school-sheets.yaml --language fr --formats all --crs EPSG:25832 --origin 456000,5429000 | 0 | evacuation.gpkg evacuation.geojson evacuation.dxf evacuation.pdf signs.csv report.html school.evacuation.ifc
          review ../samples/office.dxf --scenario ../samples/office.yaml --code ibc-2024 | 1 | review.html review.json review.bcf
          inspect ../samples/office.dxf --scenario ../samples/office.yaml | 0 | building.json scenario.yaml
          """)
  void eachOutputIsWrittenWithNoNoise(String arguments, int status, String files) throws Exception {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err.txt");
    List<String> command = command(arguments);
    command.addAll(List.of("--out", out.toString()));
    int ended =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(err.toFile())
            .start()
            .waitFor();

    assertThat(Files.readAllLines(err))
        .allMatch(line -> line.matches("(\\[\\d+ s]|warning:|Picked up) .*"));
    assertThat(ended).isEqualTo(status);
    assertThat(out.toFile().list()).contains(files.split(" "));
  }

  @Test
  void theWorkbenchPrintsItsAddressServesTheBuildingAndEndsFromThePage() throws Exception {
    Path edits = Files.writeString(folder.resolve("edits.yaml"), "closed: [Nowhere]");
    List<String> command = command("open ../samples/school.ifc --port 0 --no-browser --strict");
    command.addAll(List.of("--scenario", edits.toString()));
    Path err = folder.resolve("err.txt");
    Process run = new ProcessBuilder(command).redirectError(err.toFile()).start();
    try {
      Matcher address =
          Pattern.compile("(http://127\\.0\\.0\\.1:\\d+)/(\\?token=\\w+)$")
              .matcher(run.inputReader().readLine());
      assertThat(address.find()).isTrue();
      HttpClient client = HttpClient.newHttpClient();
      Function<String, HttpRequest.Builder> api =
          name ->
              HttpRequest.newBuilder(URI.create(address.group(1) + name + address.group(2)))
                  .header("Origin", address.group(1));
      // An edit waits its turn behind the reading.
      client.send(
          api.apply("/api/studies").POST(BodyPublishers.ofString("{}")).build(),
          BodyHandlers.discarding());

      assertThat(client.send(api.apply("/api/state").build(), BodyHandlers.ofString()).body())
          .contains("\"people\":942", "is called \\\"Nowhere\\\"");
      client.send(
          api.apply("/api/quit").POST(BodyPublishers.noBody()).build(), BodyHandlers.discarding());
      assertThat(run.waitFor()).isEqualTo(1);
      assertThat(Files.readAllLines(err)).allMatch(line -> line.startsWith("Picked up"));
    } finally {
      run.destroy();
    }
  }

  /** A pipe is empty when it is read a second time. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aScenarioFromAPipeIsApplied() throws Exception {
    Process run =
        new ProcessBuilder(command("inspect ../samples/school.ifc --scenario /dev/stdin"))
            .redirectErrorStream(true)
            .start();
    try (Writer scenario = run.outputWriter()) {
      scenario.write("occupants: {Nowhere: 3}");
    }

    assertThat(run.inputReader().lines())
        .anyMatch(line -> line.contains("no space is called \"Nowhere\""));
    assertThat(run.waitFor()).isEqualTo(2);
  }
}
