package org.wayout.plugin.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.plugin.DesignTarget;
import org.wayout.plugin.Improvement;
import org.wayout.plugin.ScenarioText;
import org.wayout.plugin.Wayout;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

class ProposalFilesTest {
  private static final String NAME = "<b>\"R&D\"</b> {{cost}}";
  private static final DesignTarget IN_TIME = DesignTarget.NONE.clearWithin(Duration.ofMinutes(2));

  @TempDir Path folder;

  /** A hall with an exit, and east of it some vaults with 3 people each and no door. */
  private static Sketch vaults(int count) {
    Sketch sketch = new Sketch(NAME).offset(100, 200);
    Level ground = sketch.storey("Ground " + NAME, 0);
    ground.room("Hall", 0, 0, 8, 8).occupants(10);
    ground.door("Front", 0, 4).clearWidth(0.9);
    for (int i = 0; i < count; i++) {
      ground.room(i == 0 ? NAME : "Vault " + i, 8 + 4 * i, 0, 12 + 4 * i, 8).occupants(3);
    }
    return sketch;
  }

  private Wayout wayout(Sketch sketch) {
    return Wayout.of(sketch.write(folder.resolve("model.ifc")));
  }

  private String page(Improvement proposal) throws IOException {
    proposal.write(folder.resolve("out"));
    return Files.readString(folder.resolve("out/improve.html"))
        .replaceFirst("(?s)<style>.*</style>", "");
  }

  private List<String> entries(String out) throws IOException {
    try (ZipFile zip = new ZipFile(folder.resolve(out).resolve("improve.bcf").toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  void thePageLeadsWithTheDoubtAndKeepsNamesAsText() throws IOException {
    String page = page(wayout(vaults(1)).improve(IN_TIME));

    assertThat(page)
        .containsSubsequence(
            "In doubt: the building may have been misread",
            "As it was read: To clear within 2 min, make 1 change",
            "Trapped<b><span>3 →</span> 0",
            "No code was given",
            "id=\"change-1\"",
            "Without it, 3 people would be trapped.",
            "aria-label=\"Ground &#60;b&#62;",
            "3 trapped",
            "After",
            "class=\"changes\"",
            "data-id=\"change-1\"",
            "Cost and gain",
            ">never<")
        .doesNotContain("<b>\"R", "<script", "TARGET MISSED", "class=\"good\"");
  }

  @Test
  void aBuildingThatMeetsItsTargetGetsNoPlansCurveOrTopics() throws IOException {
    String page = page(wayout(vaults(0)).improve(IN_TIME));

    assertThat(page)
        .contains("class=\"good\"", "No change is needed to clear within 2 min.")
        .doesNotContain("→", "<article", "Before", "Cost and gain");
    assertThat(entries("out")).containsExactly("bcf.version");
  }

  @Test
  void whatStandsInTheWayIsListedAndPinned() throws IOException {
    String never = "improve: {never: [add-door, add-exit, limit-occupants]}";

    String page = page(wayout(vaults(1)).scenarioText(ScenarioText.of(never)).improve(IN_TIME));

    assertThat(page)
        .containsSubsequence(
            "class=\"bad\"",
            "TARGET MISSED",
            ">A</b>",
            "traps 3 people",
            "data-id=\"hindrance-A\"");
  }

  @Test
  void eachPartOfTheTargetHasAChart() throws IOException {
    String page = page(wayout(vaults(1)).improve(IN_TIME.bySigns().guaranteeAll().code("adb-2")));

    assertThat(page)
        .containsSubsequence(
            "<h3>Time to clear, with perfect guidance",
            "<h3>Time to clear by the signs",
            "<h3>People who are not guaranteed",
            "<h3>Failures under adb-2");
  }

  @Test
  void fortyChangesEachHaveACardPinsAndATopic() throws IOException {
    Improvement proposal = wayout(vaults(40)).improve(IN_TIME);

    String page = page(proposal);

    assertThat(proposal.changes()).hasSize(40);
    String before = page.substring(page.indexOf("Before<"), page.indexOf("After<"));
    String after = page.substring(page.indexOf("After<"));
    for (int number = 1; number <= 40; number++) {
      String pin = "data-id=\"change-" + number + "\"";
      assertThat(page).containsOnlyOnce(" id=\"change-" + number + "\"");
      assertThat(before).contains(pin);
      assertThat(after).contains(pin);
    }
    assertThat(entries("out")).hasSize(1 + 3 * (40 + proposal.doubts().size()));
  }

  @Test
  void theBcfHasTheDoubtAndTheChangeUnderGuidsThatStay() throws Exception {
    Sketch sketch = vaults(1);
    Improvement proposal = wayout(sketch).improve(IN_TIME);
    proposal.write(folder.resolve("out"));
    wayout(sketch).improve(IN_TIME).write(folder.resolve("again"));

    assertThat(entries("again")).isEqualTo(entries("out")).hasSize(7);
    JsonNode topics = Fixtures.topics(folder.resolve("out/improve.bcf"));
    assertThat(topics.at("/0/topic/title").asText()).startsWith("Doubt: ");
    assertThat(topics.at("/1/topic/title").asText()).startsWith("Change 1: Add ").contains(NAME);
    assertThat(topics.at("/1/topic/description").asText())
        .startsWith("In doubt")
        .contains("3 people would be trapped");
    assertThat(topics.at("/1/view/components/selection").findValuesAsText("ifc_guid"))
        .contains(sketch.id(NAME));
    JsonNode at = Fixtures.json(proposal.json()).at("/changes/0/position");
    JsonNode camera = topics.at("/1/view/perspective_camera/camera_view_point");
    assertThat(camera.get("x").asDouble()).isCloseTo(at.get(0).asDouble(), within(1.0));
    assertThat(camera.get("y").asDouble()).isCloseTo(at.get(1).asDouble(), within(1.0));
  }
}
