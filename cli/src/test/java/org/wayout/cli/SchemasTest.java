package org.wayout.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.importer.model.Use;
import org.wayout.plugin.BimServer;
import org.wayout.review.code.Rule;
import org.wayout.samples.drafting.DraftedPlan;
import org.wayout.samples.drafting.Drafting;
import org.wayout.scenario.file.ScenarioFile;

/** The published schemas describe what is really read and written. */
class SchemasTest {
  private static final PublishedSchema SCENARIO = new PublishedSchema("scenario");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scenario",
        "network",
        "building",
        "plan",
        "sweep",
        "drill",
        "improve",
        "review",
        "solve",
        "projects",
        "common"
      })
  void eachIsAValidSchema(String name) {
    assertThat(new PublishedSchema(name).ownFaults()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("org.wayout.cli.Release#all")
  void resultsOfTodayAndOfEachReleaseAreDescribed(Release release) throws IOException {
    for (Map.Entry<String, JsonNode> result : release.results(folder).entrySet()) {
      PublishedSchema schema = new PublishedSchema(result.getKey());
      assertThat(schema.faults(result.getValue())).as(schema.name()).isEmpty();
      assertThat(schema.faults(release.json(schema.name() + ".json"))).as(schema.name()).isEmpty();
      assertThat(schema.faults(result.getValue().<ObjectNode>deepCopy().put("unheardOf", 1)))
          .hasSize(1);
    }
    for (String file : List.of("scenario.yaml", "starter.yaml", "drawing.yaml")) {
      assertThat(SCENARIO.faults(Files.readString(release.file(file)))).as(file).isEmpty();
    }
  }

  @Test
  void theResultsOfDrawingsAreDescribed() throws IOException {
    Path drawing = Path.of("../samples/office.dxf");
    Path pdf =
        new DraftedPlan(
                LongStream.iterate(0, seed -> seed + 1)
                    .mapToObj(Drafting::seeded)
                    .filter(Drafting::paper)
                    .findFirst()
                    .orElseThrow(),
                3)
            .write(folder, "plan");
    Path upperFloor =
        Files.writeString(
            folder.resolve("upper.yaml"),
            "drawing: {storeys: [{name: First floor, region: [36000, -3000, 75000, 17000]}]}");
    JsonNode upper = Run.of("inspect", drawing, "--scenario", upperFloor, "--json").json();
    JsonNode page = Run.of("inspect", pdf, "--json").json();

    assertThat(upper.get("doors").findValuesAsText("kind")).contains("stair");
    assertThat(page.at("/storeys/0/page").asInt()).isOne();
    assertThat(new PublishedSchema("building").faults(upper)).isEmpty();
    assertThat(new PublishedSchema("building").faults(page)).isEmpty();
  }

  @Test
  void drillsAreDescribed() throws IOException {
    JsonNode drills =
        Run.of("drill", "../samples/office.dxf", "--blocked", "Door 1.9", "--runs", "3", "--json")
            .json();

    assertThat(drills.at("/stranded/max").asInt()).isEqualTo(54);
    assertThat(drills.get("queues")).isNotEmpty();
    assertThat(new PublishedSchema("drill").faults(drills)).isEmpty();
  }

  @Test
  void theProjectsOfAServerAreDescribed() throws IOException {
    byte[] answer =
        "{'response':{'result':[{'oid':1,'id':1,'name':'School','schema':'ifc4','comment':'Draft'}]}}"
            .replace('\'', '"')
            .getBytes(StandardCharsets.UTF_8);
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, answer.length);
          exchange.getResponseBody().write(answer);
          exchange.close();
        });
    server.start();
    try {
      JsonNode projects =
          new ObjectMapper()
              .readTree(
                  BimServer.at("http://127.0.0.1:" + server.getAddress().getPort())
                      .token("abc123")
                      .projectsJson());

      assertThat(projects.at("/projects/0/revisions")).hasSize(1);
      assertThat(new PublishedSchema("projects").faults(projects)).isEmpty();
    } finally {
      server.stop(0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"scenario", "drills", "doubts", "review", "floor-plans"})
  void theManualsScenariosAreValid(String page) throws IOException {
    assertThat(
            Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs", page + ".md")))
                .results()
                .map(example -> example.group(1)))
        .isNotEmpty()
        .allSatisfy(yaml -> assertThat(SCENARIO.faults(yaml)).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"school", "school-drill", "school-sheets", "shopping-centre", "office"})
  void theSamplesScenariosAreValid(String sample) throws IOException {
    assertThat(SCENARIO.faults(Files.readString(Path.of("../samples", sample + ".yaml"))))
        .isEmpty();
  }

  @Test
  void theScenarioOffersJustTheKeysThatAreRead() {
    assertThat(compareKeys(SCENARIO.json(), UnaryOperator.identity())).isGreaterThan(12);
  }

  @Test
  void theScenarioOffersEveryUseAndRule() {
    assertThat(choices("/properties/mends/items/properties/use"))
        .containsExactlyElementsOf(
            Stream.of(Use.values()).filter(use -> use != Use.GROSS_AREA).map(Use::key).toList());
    assertThat(choices("/properties/review/properties/accept/items/properties/rule"))
        .containsExactlyElementsOf(Stream.of(Rule.values()).map(Rule::key).toList());
  }

  private static Stream<String> choices(String pointer) {
    return SCENARIO.json().at(pointer).get("enum").valueStream().map(JsonNode::asText);
  }

  /** An unknown key makes the parser list those that it knows. Returns the number of maps tried. */
  private static int compareKeys(JsonNode schema, UnaryOperator<String> within) {
    int tried = 0;
    if (schema.has("properties")) {
      String message =
          catchThrowable(
                  () -> ScenarioFile.parse("s.yaml", within.apply("{unheardOf: 1}")).review())
              .getMessage();
      assertThat(message.replaceAll(".*The keys here are |\\.$", "").split(", "))
          .containsExactlyInAnyOrderElementsOf(schema.get("properties")::fieldNames);
      tried++;
      for (Map.Entry<String, JsonNode> key : schema.get("properties").properties()) {
        tried +=
            compareKeys(
                key.getValue(), inner -> within.apply("{" + key.getKey() + ": " + inner + "}"));
      }
    } else if (schema.has("items")) {
      tried = compareKeys(schema.get("items"), inner -> within.apply("[" + inner + "]"));
    } else if (schema.has("additionalProperties")) {
      tried =
          compareKeys(
              schema.get("additionalProperties"), inner -> within.apply("{A: " + inner + "}"));
    }
    return tried;
  }
}
