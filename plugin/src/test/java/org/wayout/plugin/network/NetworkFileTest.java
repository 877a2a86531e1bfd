package org.wayout.plugin.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.importer.input.InputException;
import org.wayout.solver.Solver;
import org.wayout.solver.answer.Quickest;
import org.wayout.solver.answer.Solution;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;

class NetworkFileTest {
  private static final String TEXT =
      """
      {"format": "wayout-network", "version": 1, "stepSeconds": 0.5, "horizonSteps": 3,
       "nodes": [{"id": "Büro", "occupants": 4, "capacity": 9, "hazard": true, "at": [1, {"x": 2}]},
                 {"id": "out", "exit": true, "gamma": [0, 0, 1]}],
       "arcs": [{"from": "Büro", "to": "out", "steps": 1, "capacity": 2.5, "metres": 1.5}]}
      """;

  @TempDir Path folder;

  private Network read(String text) throws IOException {
    return NetworkFile.read(Files.writeString(folder.resolve("net.json"), text));
  }

  @Test
  void readsWhatItWrites() throws IOException {
    Network network = read(TEXT);
    StringWriter out = new StringWriter();
    NetworkFile.write(
        network,
        v -> Map.of("at", new double[] {v, 2}, "exit", "x"),
        a -> Map.of("door", "\"D\""),
        out);

    assertThat(network.arcs()).containsExactly(new Network.Arc(0, 1, 1, 2.5, true, 1.5));
    assertThat(network.nodes().get(1).gamma().bySteps()).containsExactly(0, 0, 1);
    assertThat(out.toString()).contains("\"at\":[1.0,2.0]", "\"door\":\"\\\"D\\\"\"");
    assertThat(read(out.toString())).isEqualTo(network);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void readsOtherEncodings(String encoding) throws IOException {
    Path file =
        Files.write(folder.resolve("other.json"), TEXT.replace("\n", "\r\n").getBytes(encoding));

    assertThat(NetworkFile.read(file)).isEqualTo(read(TEXT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "to": "out"      | "to": "ot"        | arc 0 (from "Büro" to "ot"): there is no node "ot". Did you mean "out"?
          "steps": 1       | "steps": 1.5      | arc 0 (from "Büro" to "out"): "steps" must be a whole number
          "steps": 1       | "steps": -1       | arc 0 (from "Büro" to "out"): "steps" must be 0 or more
          "capacity": 2.5  | "width": 2.5      | arc 0 (from "Büro" to "out"): "capacity" is missing
          "occupants": 4   | "occupants": "4"  | node "Büro": "occupants" must be a number
          "occupants": 4   | "occupants": -4   | node "Büro": "occupants" must be between 0
          "occupants": 4   | "Occupants": 4    | node 0: "Occupants" must be written "occupants"
          [0, 0, 1]        | [1, 0]            | node "out": "gamma" must be 0 or more, and must never fall
          [0, 0, 1]        | []                | node "out": "gamma" must hold at least one value
          "id": "out"      | "id": "Büro"      | node "Büro": two nodes have this id
          "exit": true     | "exit": false     | no node is an exit
          "version": 1     | "version": 2      | reads only "version" 1
          wayout-network   | wayout-plan       | "format" is "wayout-plan"
          1.5}]}           | 1.5               | the file is cut off
          "hazard": true,  | "hazard": true    | line 2, column
          """)
  void namesTheFileAndThePlaceOfAFault(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(TEXT.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("net.json: ", message);
  }

  @Test
  void refusesAnEmptyFile() {
    assertThatThrownBy(() -> read(" ")).hasMessageContaining("net.json: the file is empty");
  }

  @Test
  void printsASolutionAndWhyNoHorizonIsEnough() throws IOException {
    Network network = read(TEXT);
    Solution solution = Solver.solve(network, Mode.ROBUST, Control.NONE);
    Quickest quickest = Solver.quickest(network, Mode.ROBUST, Control.NONE);

    assertThat(SolveJson.of(network, solution, quickest, true))
        .startsWith("{\"evacuated\":2.5,\"upperBound\":2.5,\"horizonSteps\":3,\"solveSeconds\":")
        .contains("\"quickestSteps\":null,\"reason\":\"People from Büro must pass through out")
        .endsWith("\"flows\":[{\"arc\":0,\"step\":0,\"people\":2.5}]}");
  }
}
