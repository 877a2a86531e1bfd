package org.wayout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a release wrote, as {@code releases/record} keeps it. */
record Release(Path folder) {
  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("../releases"))) {
      return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  JsonNode json(String name) throws IOException {
    return new ObjectMapper().readTree(file(name).toFile());
  }

  /** Runs a command on the release's model, with its scenario and its occupant list. */
  Run run(String command, Object... options) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    command,
                    file("annexe.ifc"),
                    "--scenario",
                    file("scenario.yaml"),
                    "--occupants",
                    file("people.csv")),
                Stream.of(options))
            .toArray());
  }

  /** What the recorded commands give now, by the name of their format. */
  Map<String, JsonNode> results(Path out) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    Path network = out.resolve("network.json");
    assertThat(run("network", "--out", network).status()).isZero();
    Run review = run("review", "--code", "ibc-2024", "--baseline", file("baseline.json"), "--json");
    assertThat(review.status()).as(review.err()).isEqualTo(1);
    return Map.of(
        "building", run("inspect", "--json").json(),
        "plan", run("plan", "--out", out, "--json").json(),
        "sweep", run("sweep", "--json").json(),
        "review", mapper.readTree(review.out()),
        "network", mapper.readTree(network.toFile()),
        "solve", Run.of("solve", file("network.json"), "--quickest", "--flows", "--json").json());
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
