package org.wayout.plugin.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.importer.step.StepFile;
import org.wayout.plugin.Wayout;

/** Each file shows the open doubts first, at their places, and the settled one with its reason. */
class DoubtOutputsTest {
  @TempDir static Path folder;
  private static Doubted annexe;

  @BeforeAll
  static void write() {
    annexe = new Doubted(folder, 0);
    annexe.write(folder, Format.values());
  }

  private static String text(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "building.json", "review.json", "evacuation.geojson"})
  void everyJsonListsThem(String file) throws IOException {
    JsonNode json = Fixtures.json(text(file));

    assertThat(text(file).lines().findFirst().orElseThrow()).contains("doubts");
    assertThat(json.get("doubts").findValuesAsText("code"))
        .containsExactly("FLOOR", "EXIT", "SCALE");
    assertThat(json.at("/doubts/0/position")).hasToString("[4,5,6]");
    assertThat(json.at("/doubts/0/storey").asText()).isEqualTo(annexe.sketch.id("Attic"));
    assertThat(json.at("/doubts/2/position").isNull()).isTrue();
    assertThat(json.at("/doubts/2/storey").isNull()).isTrue();
    assertThat(json.get("settledDoubts").findValuesAsText("reason"))
        .containsExactly(Doubted.REASON);
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.html", "review.html"})
  void aPagesVerdictBeginsWithTheDoubt(String file) throws IOException {
    assertThat(text(file))
        .containsPattern("id=\"verdict\" class=\"doubt\"[^>]*>\\s*<p class=\"headline\">In doubt")
        .contains(
            "It may concern 60 people",
            "Model its spaces.",
            "Doors are too tall",
            "Reason: Seen on site",
            "<g class=\"doubts\" stroke=\"#b0126b\" stroke-width=\"1.2\"><g data-id=\"FLOOR-")
        .doesNotContain("<img onerror");
  }

  @Test
  void aStoreyWithNoRoomsIsDrawnForItsDoubt() throws IOException {
    assertThat(text("storey-02-attic.svg"))
        .containsSubsequence("In doubt", "63 people")
        .contains(
            "data-id=\"FLOOR-",
            "The attic has no rooms",
            "Doors are too tall",
            "See the doubts on Ground")
        .doesNotContain("data-id=\"EXIT-");
    assertThat(text("storey-00-ground.svg"))
        .contains("data-id=\"EXIT-", "Seen on site")
        .doesNotContain("<img");
  }

  @ParameterizedTest
  @ValueSource(strings = {"evacuation.gpkg", "evacuation.geojson"})
  void theMapHasALayerOfThem(String file) throws Exception {
    Path map = folder.resolve(file);
    List<JsonNode> features =
        file.endsWith("gpkg")
            ? Fixtures.features(map, "doubts")
            : Fixtures.features(map, "-where", "layer = 'doubts'");

    assertThat(features)
        .extracting(
            feature -> feature.at("/properties/storey").asText(),
            feature -> feature.at("/properties/people").asInt(),
            feature -> feature.at("/properties/settled").asBoolean(),
            feature -> feature.at("/geometry/coordinates").toString())
        .containsExactly(
            tuple("Attic", 60, false, "[4.0,5.0,6.0]"),
            tuple("Ground", 40, false, "[-0.1,5.0,0.0]"),
            tuple("", 7, false, ""),
            tuple("Ground", 90, true, "[5.0,5.0,0.0]"));
  }

  @Test
  void theModelMarksThoseWithAPlaceAndListsAll() throws IOException {
    Path model = folder.resolve("annexe.evacuation.ifc");

    assertThat(StepFile.open(model).all("IFCBUILDINGELEMENTPROXY"))
        .filteredOn(proxy -> proxy.text(4).equals("Wayout_Doubt"))
        .extracting(proxy -> proxy.text(2))
        .containsExactly("Doubt 1", "Doubt 2", "Settled doubt 4");
    assertThat(model)
        .content()
        .contains(
            "'Wayout doubts'", "'Doubts',$,IFCINTEGER(3)", "Doors are too tall", "Seen on site");

    Wayout.of(model).plan().export().to(folder.resolve("again"));
    assertThat(folder.resolve("again/annexe.evacuation.ifc"))
        .content()
        .doesNotContain("Doors are too tall", "Seen on site");
  }

  @Test
  void theDrawingHasThemOnEachStoreysLayer() throws Exception {
    assertThat(
            Fixtures.features(
                folder.resolve("evacuation.dxf"), "-where", "Layer = 'WAYOUT-02_ATTIC-DOUBTS'"))
        .extracting(feature -> feature.at("/properties/Text").asText())
        .contains("?1")
        .anyMatch(line -> line.startsWith("In doubt"))
        .anyMatch(line -> line.contains("The attic has no rooms"));
  }

  @Test
  void eachHasABcfTopic() throws IOException {
    List<String> topics = new ArrayList<>();
    try (ZipFile bcf = new ZipFile(folder.resolve("review.bcf").toFile())) {
      for (ZipEntry entry :
          bcf.stream().filter(one -> one.getName().endsWith("markup.bcf")).toList()) {
        topics.add(new String(bcf.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
    }

    assertThat(topics.get(0))
        .contains("\"Open\"", "<Title>Doubt: The attic has no rooms.", "Model its spaces.");
    assertThat(topics.get(3)).contains("\"Closed\"", "Reason: Seen on site");
    assertThat(topics.subList(4, topics.size()))
        .isNotEmpty()
        .allMatch(failure -> failure.contains("<Description>In doubt"));
  }

  @Test
  void everySheetWarnsAndNoDoubtIsLostForWantOfRoom(@TempDir Path out) throws Exception {
    Outputs.write(
        new Doubted(out, 60).plan, Set.of(Format.PDF), OutputOptions.DEFAULT, StepFile::open, out);

    String pdf = Fixtures.run("pdftotext", "-raw", out.resolve("evacuation.pdf"), "-");

    assertThat(List.of(pdf.split("\f")).subList(0, 3))
        .allMatch(
            sheet ->
                sheet.startsWith("In doubt") && sheet.contains("DRAFT · ESCAPE PLAN IN DOUBT"));
    assertThat(pdf)
        .contains("Seen on site", "listed after the last sheet")
        .contains(IntStream.range(0, 60).mapToObj(i -> "Gap " + i + " is").toList());
  }
}
