package org.wayout.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.plugin.EvacuationPlan;
import org.wayout.plugin.Wayout;

/** The scenario on disk is all that the workbench keeps, and others may change it. */
class OneTruthTest {
  private static final String CLOSE_EAST = "{'add': ['closed'], 'value': 'East exit'}";

  @TempDir Path folder;
  private Path model;
  private Path scenario;
  private Served served;

  @BeforeEach
  void draw() {
    model = Models.offices(folder);
    scenario = folder.resolve("offices.ifc.yaml");
  }

  @AfterEach
  void stop() {
    served.close();
  }

  private JsonNode open(String yaml) throws IOException {
    if (!yaml.isEmpty()) {
      Files.writeString(scenario, yaml);
    }
    served = new Served(folder, model);
    return served.desk();
  }

  private static List<String> misfits(JsonNode desk) {
    return desk.path("statements")
        .valueStream()
        .filter(one -> !one.path("misfit").asText().isEmpty())
        .map(one -> one.path("line") + " " + one.path("text").asText())
        .toList();
  }

  @Test
  void anEditIsALineThatGivesTheFacadeTheSameResult() throws IOException {
    byte[] original = Files.readAllBytes(model);
    open("# Mine\nhorizon: 2 min  # as agreed\n");

    served.edit(CLOSE_EAST).json();

    assertThat(scenario)
        .hasContent("# Mine\nhorizon: 2 min  # as agreed\nclosed:\n  - East exit\n");
    EvacuationPlan plan = Wayout.of(model).scenario(scenario).plan();
    JsonNode desk = served.desk();
    assertThat(desk.at("/now/signed/result/seconds").asLong())
        .isEqualTo(plan.signedClearance().toSeconds())
        .isGreaterThan(desk.at("/before/signed/result/seconds").asLong());
    assertThat(desk.at("/now/robust/result/guaranteed").asInt()).isEqualTo(plan.guaranteed());
    assertThat(served.get("download?output=json").text()).isEqualTo(plan.json());
    assertThat(model).hasBinaryContent(original);
    assertThat(folder.toFile().list()).containsOnly("offices.ifc", "offices.ifc.yaml");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aScenarioKeepsItsWordsAndLineEndsInAnyEncoding(String encoding) throws IOException {
    Files.writeString(scenario, "# Büro\r\nCLOSED: [west door]\r\n", Charset.forName(encoding));
    open("");

    served.edit(CLOSE_EAST).json();
    assertThat(served.desk().at("/now/trapped").asInt()).isEqualTo(30);
    served.edit("{'drop': 'closed: west door'}").json();

    assertThat(Files.readString(scenario)).isEqualTo("# Büro\r\nCLOSED: [East exit]\r\n");
    assertThat(served.desk().path("notice").asText()).isEmpty();
  }

  @Test
  void anEditThatDoesNotFitIsRefusedAndNotSaved() throws IOException {
    open("closed: [West door]\n");

    served
        .edit("{'add': ['mends'], 'value': {'add': 'door', 'at': [60, 60]}}")
        .isRefused(422, "there is no wall");
    served.edit("{'add': ['closed'], 'value': 'Nowhere'}").isRefused(422, "\"Nowhere\"");
    served
        .edit("{'add': ['collapse'], 'value': {'junction': 'Nowhere'}}")
        .isRefused(422, "\"Nowhere\"");
    served.edit("{'set': ['horizon'], 'value': 'soon'}").isRefused(422, "soon");

    assertThat(scenario).hasContent("closed: [West door]\n");
    assertThat(served.desk().at("/now/robust/result/guaranteed").isInt()).isTrue();
  }

  @Test
  void undoAndRedoRestoreTheTextExactly() throws IOException {
    open("# Mine\n");
    served.edit(CLOSE_EAST).json();
    String edited = Files.readString(scenario);

    served.act("undo", "{}").json();
    assertThat(Files.readString(scenario)).isEqualTo("# Mine\n");
    served.act("redo", "{}").json();

    assertThat(Files.readString(scenario)).isEqualTo(edited);
    assertThat(served.desk().path("redo").asText()).isEmpty();
  }

  @Test
  void theLastItemTakesItsKeyAlongSinceAnEmptyListSaysThatNothingCollapses() throws IOException {
    open("collapse:\n  - {junction: Hall, budget: 1}\n");

    served.edit("{'drop': 'collapse: {junction: Hall, budget: 1}'}").json();

    assertThat(Files.readString(scenario)).isBlank();
  }

  @Test
  void anOutsideEditIsReadAndNeverOverwritten() throws IOException {
    open("");
    long epoch = served.edit(CLOSE_EAST).json().at("/desk/epoch").asLong();
    String theirs = "occupants: {Hall: 7}\n";

    Files.writeString(scenario, theirs);
    served
        .post("edit?epoch=" + epoch, "{'changes': [" + CLOSE_EAST + "]}")
        .isRefused(409, "changed meanwhile");
    served.act("undo", "{}").json();

    assertThat(scenario).hasContent(theirs);
    assertThat(served.desk().at("/now/people").asInt()).isEqualTo(57);
    served.edit(CLOSE_EAST).json();
    assertThat(scenario).content().startsWith(theirs).contains("East exit");
  }

  @Test
  void aChangedModelIsReadAgainAndTheEditsThatNoLongerFitAreNamedAndKept() throws IOException {
    String yaml =
        """
        closed: [West door, East exit]
        occupants: {West office: 25, Hall: 3}
        collapse:
          - {junction: Hall}
        """;
    assertThat(misfits(open(yaml))).isEmpty();

    Models.offices("Foyer", "Garden exit").write(model);
    JsonNode desk = served.until(now -> !now.path("notice").asText().isEmpty());

    assertThat(desk.path("notice").asText()).contains("offices.ifc");
    assertThat(misfits(desk))
        .containsExactly(
            "1 closed: East exit", "2 occupants: Hall: 3", "4 collapse: {junction: Hall}");
    assertThat(desk.at("/now/people").asInt()).isEqualTo(55);
    assertThat(scenario).hasContent(yaml);
    assertThat(served.workbench.isInDoubt()).isTrue();
    served.get("download?output=json").isRefused(422, "no longer fit");
    served.edit("{'drop': 'closed: East exit'}").json();
    assertThat(misfits(served.desk())).hasSize(2);
  }

  @Test
  void aBadFileGivesItsMessageAndLosesNothing() throws IOException {
    open("closed: [East exit]\n");
    String good = Files.readString(model);

    Files.writeString(model, "");
    JsonNode broken = served.until(now -> !now.path("problem").asText().isEmpty());
    assertThat(broken.path("problem").asText()).contains("offices.ifc", "empty");
    served.get("download?output=json").isRefused(422, "offices.ifc");
    Files.writeString(model, good);
    served.until(now -> now.path("problem").asText().isEmpty());

    Files.writeString(scenario, "closed: [East exit\n");
    served.until(now -> now.path("problem").asText().contains("offices.ifc.yaml, line"));
    served.edit(CLOSE_EAST).isRefused(422, "not valid YAML");
    assertThat(scenario).hasContent("closed: [East exit\n");
  }

  @Test
  void anEditThatCannotBeSavedIsNotShownAsMade() throws IOException {
    served = new Served(folder);
    served.workbench.open(List.of(model), folder.resolve("gone/edits.yaml"), null, null, null);

    served.edit(CLOSE_EAST).isRefused(422, "edits.yaml", "cannot be written");

    assertThat(served.desk().path("statements")).isEmpty();
    assertThat(served.desk().path("undo").asText()).isEmpty();
  }

  @Test
  void aNewScaleKeepsWhatWasPlacedOnItsSpot() throws IOException {
    open(
        """
        mends:
          - {add: door, at: [8, 5], width: 0.8}  # to the hall
          - room: Studio
            AT: [4, 3]
        equipment: [{add: extinguisher, at: [9, 1]}]
        """);

    served
        .edit(
            "{'rescale': 1.25},"
                + " {'set': ['scale'], 'value': {'from': [0, 0], 'to': [8, 0], 'length': 10}}")
        .json();

    assertThat(scenario)
        .content()
        .contains(
            "{add: door, at: [10, 6.25], width: 0.8}  # to the hall",
            "{room: Studio, AT: [5, 3.75]}",
            "at: [11.25, 1.25]");
    assertThat(misfits(served.desk())).isEmpty();
  }

  @Test
  void theStudiesFollowEachEditAndEveryOutputCanBeDownloaded() throws IOException {
    open("");
    served.post("studies", "{'code': 'ibc-2024', 'sweep': true, 'drills': {'runs': 5}}").json();
    assertThat(served.desk().at("/now/sweep/result/0/cutOff").asInt()).isZero();

    served.edit(CLOSE_EAST).json();

    JsonNode desk = served.desk();
    Wayout same = Wayout.of(model).scenario(scenario);
    assertThat(desk.at("/now/sweep/result/0/cutOff").asInt()).isEqualTo(50);
    assertThat(desk.at("/now/review/result/failures").asInt())
        .isEqualTo(same.review("ibc-2024").failures())
        .isGreaterThan(desk.at("/before/review/result/failures").asInt());
    assertThat(desk.at("/now/drill/result/median").asDouble())
        .isEqualTo(same.drill(5, 1, List.of()).median().toMillis() / 1000.0);
    assertThat(zipped("all"))
        .contains("report.html", "offices.evacuation.ifc", "evacuation.gpkg", "evacuation.pdf");
    assertThat(zipped("review")).containsOnly("review.html", "review.json", "review.bcf");
    assertThat(zipped("drill")).containsOnly("drill.html", "drill.json");
    assertThat(zipped("inspection")).contains("building.json", "storey-00-ground.svg");
    assertThat(served.get("download?output=sweep").text()).isEqualTo(same.sweep().json());
    assertThat(served.get("download?output=network").json().has("arcs")).isTrue();
    assertThat(served.get("download?output=pdf&language=de").text()).startsWith("%PDF");
    assertThat(served.get("download?output=model").text()).startsWith("ISO-10303-21");
  }

  private List<String> zipped(String output) throws IOException {
    Served.Reply reply = served.get("download?output=" + output);
    List<String> names = new ArrayList<>();
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(reply.response().body()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        names.add(entry.getName());
      }
    }
    return names;
  }

  @Test
  void anEditCancelsTheStudiesThatAreUnderWay() throws IOException, InterruptedException {
    long epoch = open("occupants: {Hall: 20000}\n").path("epoch").asLong();
    // The plans are found already, so the drills start at once, and would take a minute.
    JsonNode state = served.post("studies", "{'drills': {'runs': 10000}}").json();
    while (state.at("/desk/progress").asText().contains("the routes")) {
      state = served.get("state?seen=" + state.path("version")).json();
    }
    assertThat(state.at("/desk/progress").asText()).isNotEmpty();
    List<Thread> studies =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().equals("wayout-studies"))
            .toList();

    served.post("edit?epoch=" + epoch, "{'changes': [{'drop': 'occupants: Hall: 20000'}]}").json();
    for (Thread study : studies) {
      study.join();
    }

    JsonNode desk = served.get("state").json().path("desk");
    assertThat(studies).isNotEmpty();
    assertThat(desk.at("/before/people").asInt()).isEqualTo(20_050);
    assertThat(desk.at("/before/drill").isNull()).isTrue();
  }

  @Test
  void theSameFilesDroppedAgainHaveTheirEditsAndOthersGetAFolderOfTheirOwn() throws IOException {
    served = new Served(folder);
    byte[] bytes = Files.readAllBytes(model);
    served.post("drop?name=offices.ifc&size=" + bytes.length, bytes).json();
    served.edit(CLOSE_EAST).json();

    served.post("drop?name=offices.ifc&size=3", "bad").json();
    assertThat(served.desk().path("problem").asText()).contains("offices.ifc");
    served.post("drop?name=offices.ifc&size=" + bytes.length, bytes).json();

    assertThat(served.desk().at("/statements/0/text").asText()).isEqualTo("closed: East exit");
    assertThat(folder.resolve("shelf").toFile().list()).containsOnly("offices", "offices-2");
  }
}
