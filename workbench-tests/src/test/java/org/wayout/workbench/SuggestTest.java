package org.wayout.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.plugin.DesignTarget;
import org.wayout.plugin.Improvement;
import org.wayout.plugin.Wayout;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** Suggestions, and the changes that they leave in the scenario. */
class SuggestTest {
  @TempDir Path folder;
  private Path model;
  private Path scenario;
  private Served served;

  private JsonNode open(Path file, String yaml) throws IOException {
    model = file;
    scenario = Files.writeString(Path.of(file + ".yaml"), yaml);
    served = new Served(folder, model);
    return served.desk();
  }

  @AfterEach
  void stop() {
    served.close();
  }

  private JsonNode suggest(String goal) {
    served.post("suggest", goal).json();
    return served
        .until(desk -> desk.at("/suggestion/progress").asText().isEmpty())
        .at("/suggestion/result");
  }

  private Served.Reply take(String numbers) {
    return served.act(
        "take",
        "{'serial': " + served.desk().at("/suggestion/serial") + ", 'numbers': " + numbers + "}");
  }

  private boolean isOutdated() {
    return served.desk().at("/suggestion/result/outdated").booleanValue();
  }

  @Test
  void changesAreTakenInAnyOrderAndUndone() throws IOException {
    open(Models.vaults(folder, "West vault"), "# Mine\n");
    assertThat(suggest("{'time': '2 min'}").path("changes")).hasSize(2);

    take("[2]").json();
    assertThat(served.desk().findValuesAsText("taken")).containsExactly("false", "true");
    take("[1, 2]").json();

    assertThat(scenario).content().startsWith("# Mine\nchanges:\n").hasLineCount(4);
    assertThat(served.desk().at("/now/trapped").asInt()).isZero();
    assertThat(served.get("download?output=proposal").text())
        .contains("improve.html", "improve.bcf");
    served.act("undo", "{}").json();
    assertThat(served.desk().findValuesAsText("taken")).containsExactly("false", "true");
    assertThat(isOutdated()).isFalse();
    take("[3]").isRefused(422, "no such change");
    served.act("take", "{'serial': -1, 'numbers': [1]}").isRefused(409, "try again");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aGuaranteeBringsItsTermsAlong(boolean withJunction) throws IOException {
    Sketch sketch = new Sketch("Lobby");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Lobby", 6, 0, 10, 6).occupants(0);
    ground.room("West", 0, 0, 6, 6).occupants(8);
    ground.room("East", 10, 0, 16, 6).occupants(8);
    ground.room("North", 6, 6, 10, 12).occupants(8);
    ground.door("Front", 8, 0);
    ground.door("West door", 6, 3);
    if (withJunction) {
      ground.door("East door", 10, 3);
      ground.door("North door", 8, 6);
    }
    open(sketch.write(folder.resolve("lobby.ifc")), "");
    Improvement same = Wayout.of(model).improve(DesignTarget.NONE.guaranteeAll());
    same.write(folder);
    int count = suggest("{'guarantee': true}").path("changes").size();

    for (int number = 1; number <= count; number++) {
      take("[" + number + "]").json();
    }

    assertThat(scenario)
        .content()
        .contains("horizon: ", withJunction ? "{hub: Lobby, at: [" : "collapse: []");
    assertThat(Files.readAllLines(scenario))
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(folder.resolve("improved.yaml")));
    assertThat(served.desk().at("/now/robust/result/guaranteed").asInt()).isEqualTo(24);
    served.edit("{'set': ['horizon'], 'value': '7 min'}").json();
    assertThat(isOutdated()).isTrue();
  }

  @Test
  void anotherEditOrAnotherModelOutdatesIt() throws IOException {
    open(Models.vaults(folder, "West vault"), "");
    suggest("{'time': '2 min'}");

    served.edit("{'set': ['occupants', 'Hall'], 'value': 200}").json();
    assertThat(isOutdated()).isTrue();
    take("[1]").isRefused(422, "suggest again");
    served.act("undo", "{}").json();
    assertThat(isOutdated()).isFalse();

    Models.vaults(folder, "The old west vault");
    served.until(desk -> !desk.path("notice").asText().isEmpty());
    assertThat(isOutdated()).isTrue();
  }

  @Test
  void aTargetThatMakesNoSenseIsRefusedAndASearchCanBeCancelled() throws IOException {
    open(Models.vaults(folder, "West vault"), "");

    served.post("suggest", "{}").isRefused(422, "Give a time");
    served.post("suggest", "{'time': 'soon'}").isRefused(422, "\"soon\"", "5min");
    served.post("suggest", "{'time': '0'}").isRefused(422, "1 s or more");
    served.post("suggest", "{'bySigns': true, 'guarantee': true}").isRefused(422, "needs a time");
    served.post("suggest", "{'code': 'mine.yaml'}").isRefused(400, "Choose a code");
    served.post("suggest", "{'time': '2 min'}").json();

    assertThat(served.post("dismiss", "{}").json().at("/desk/suggestion").isNull()).isTrue();
  }

  @Test
  void aChangeThatNoLongerFitsIsNamedAndCanBeRemoved() throws IOException {
    JsonNode desk =
        open(
            Models.offices(folder),
            "changes:\n  - {widen: Gone, width: 1.2}\n  - {add: exit, at: [11, 0], width: 1}\n");

    assertThat(desk.at("/statements/0/misfit").asText()).contains("\"Gone\"");
    assertThat(desk.at("/now/signed/result/exits")).hasSize(3);
    served.post("suggest", "{'time': '2 min'}").isRefused(422, "no longer fit");
    served.edit("{'drop': 'changes: {widen: Gone, width: 1.2}'}").json();
    assertThat(scenario).hasContent("changes:\n  - {add: exit, at: [11, 0], width: 1}\n");
  }

  @Test
  void aChangeStaysOnItsSpotOfTheDrawingUnderANewScale() throws IOException {
    open(Models.hallWithExits(folder, 6), "changes: [{add: exit, at: [16, 3], width: 4.5}]\n");

    served
        .edit(
            "{'rescale': 0.75}, {'set': ['scale'], 'value': {'from': [0, 0], 'to': [8, 0],"
                + " 'length': 6}}")
        .isRefused(422, "`changes: {add: exit", "could not be built");
    served
        .edit(
            "{'rescale': 1.25}, {'set': ['scale'], 'value': {'from': [0, 0], 'to': [8, 0],"
                + " 'length': 10}}")
        .json();

    assertThat(scenario).content().contains("{add: exit, at: [20, 3.75], width: 4.5}");
  }
}
