package org.wayout.plugin.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.wayout.plugin.EvacuationPlan;
import org.wayout.plugin.Wayout;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Needs;
import org.wayout.samples.Sketch;

/** A small building to write out, and a way to run the independent readers. */
final class Fixtures {
  static final String HOSTILE = "=1+1 </script><img onerror=a() src> \"a\" 'b' \\X\\ {{c}}";
  static final String SCRIPTS = "Αίθουσα Класс Łódź";

  private static final String BCF_READER =
      """
      const {BcfReader} = require(process.argv[1] + '/node_modules/@parametricos/bcf-js/dist/2.1');
      const reader = new BcfReader();
      reader.read(require('fs').readFileSync(process.argv[2])).then(() => console.log(JSON.stringify(
        reader.project.markups.map(markup => ({topic: markup.topic, view: markup.viewpoints[0]})))));
      """;

  private Fixtures() {}

  /** 20 people upstairs, 40 in a hall of 10 by 10 m from 0, 0, and 3 in a vault with no door. */
  static Sketch annexe() {
    Sketch sketch = new Sketch("Annexe <b>&");
    Level ground = sketch.storey("Ground", 0);
    ground.space("Hall", 0, 0, 10, 10).walled().occupants(40);
    ground.room("Lobby", 10.1, -0.1, 16, 10.1).occupants(0);
    ground.room("Vault", 16, -0.1, 22, 10.1).occupants(3);
    ground.door("West exit", -0.1, 5).clearWidth(0.9);
    ground.door("Hall door", 10.1, 2).clearWidth(0.9);
    ground.door("South exit", 13, -0.1).clearWidth(1.2);
    ground.stair("Stair", 15, 3, Heading.NORTH);
    Level upper = sketch.storey("Upper", 3);
    upper.room(HOSTILE, -0.1, -0.1, 10.1, 10.1).occupants(12);
    upper.room("Landing", 10.1, -0.1, 16, 10.1).occupants(0);
    upper.room(SCRIPTS, 16, -0.1, 22, 10.1).occupants(8);
    upper.door("Door A", 10.1, 9).clearWidth(0.9);
    upper.door("Door B", 16, 9).clearWidth(0.9);
    return sketch;
  }

  /** Plans with the lobby at risk. */
  static EvacuationPlan plan(Path model) throws IOException {
    Path scenario =
        Files.writeString(
            model.resolveSibling("scenario.yaml"),
            "horizon: 2 min\ncollapse: [{junction: Lobby, budget: 1}]\n");
    return Wayout.of(model).scenario(scenario).plan();
  }

  static EvacuationPlan plan(Sketch sketch, Path folder) throws IOException {
    return plan(sketch.write(folder.resolve("annexe.ifc")));
  }

  static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }

  /** What a program prints. It must succeed, and print nothing to standard error. */
  static String run(String program, Object... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(Needs.program(program).toString()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    Path errors = Files.createTempFile("wayout", ".txt");
    try {
      Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      int status = process.waitFor();
      assertThat(errors).as("warnings of %s", command).content().isEmpty();
      assertThat(status).isZero();
      return output;
    } finally {
      Files.delete(errors);
    }
  }

  /** The topics of a BCF file, each with its view, as bcf-js reads them. */
  static JsonNode topics(Path file) throws Exception {
    return json(run("node", "-e", BCF_READER, Needs.nodePackages(), file));
  }

  /** The features of a file as GDAL reads them. */
  static List<JsonNode> features(Path file, Object... arguments) throws Exception {
    Object[] all =
        Stream.concat(Stream.of("-f", "GeoJSON", "/vsistdout/", file), Stream.of(arguments))
            .toArray();
    return json(run("ogr2ogr", all)).get("features").valueStream().toList();
  }

  /** The box round all the coordinates in some JSON. */
  static Envelope extent(JsonNode json) {
    Envelope extent = new Envelope();
    if (json.path(0).isNumber()) {
      extent.expandToInclude(json.get(0).asDouble(), json.get(1).asDouble());
    }
    json.forEach(part -> extent.expandToInclude(extent(part)));
    return extent;
  }
}
