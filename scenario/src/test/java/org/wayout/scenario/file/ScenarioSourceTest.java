package org.wayout.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.importer.input.InputException;
import org.wayout.scenario.Scenario;
import org.wayout.scenario.yaml.YamlEditor;
import org.wayout.scenario.yaml.YamlOutline;

/** A change touches its own place and nothing else. */
class ScenarioSourceTest {
  private static final String WRITTEN =
      """
      # The school 🏫, as built
      Horizon:   5 min   # agreed with the brigade

      occupants:
          # from the timetable
          "1.10": 30
          'Room #2': 4  # counted
          Canteen: 120
      exits: {add: [A, B], remove: C}
      widths:
      #  Front: 1.2
      closed:
      - Stair B   # being repaired
      # - Stair A
      - Lift
      hazards: [Kitchen,  # gas, and oil
        Boiler]
      collapse:
        - junction: Lobby  # the glass roof
          budget: 1
        -
          element: Bridge
      settled:
        - doubt: X-1
          reason: >  # long
            Seen on site,
            # 4 May

      review:
        zones:
          Hall: {occupancy: A}
      # the end
      """;

  @TempDir Path folder;

  private static ScenarioSource source(String text) {
    return ScenarioSource.of("s.yaml", text.getBytes(StandardCharsets.UTF_8));
  }

  static Stream<Arguments> changes() {
    return Stream.of(
        change("horizon", at -> at.set("3 min"), "5 min", "3 min"),
        change("occupants/1.10", at -> at.set(31), ": 30", ": 31"),
        change("occupants/1.20", at -> at.set(2.0), "120\n", "120\n    \"1.20\": 2\n"),
        change("occupants/canteen", at -> at.set(2), "120\n", "120\n    canteen: 2\n"),
        change("occupants/Room #2", YamlEditor::remove, "'Room #2': 4  #", "#"),
        change("widths/Back", at -> at.set(0.9), "widths:\n", "widths:\n  Back: 0.9\n"),
        change("exits/add", at -> at.add("No"), "B]", "B, \"No\"]"),
        change("exits/add", at -> at.remove(0), "[A, B]", "[B]"),
        change("exits/add", at -> at.remove(1), "[A, B]", "[A]"),
        change("exits/remove", at -> at.add("D"), "remove: C", "remove: [C, D]"),
        change("exits/remove", YamlEditor::remove, ", remove: C", ""),
        change(
            "closed",
            at -> at.add("a: \"b\"\n#"),
            "- Lift\n",
            "- Lift\n- \"a: \\\"b\\\"\\u000a#\"\n"),
        change("closed", at -> at.remove(0), "- Stair B   #", "#"),
        change("collapse", at -> at.remove(1), "  -\n    element: Bridge\n", ""),
        change(
            "settled",
            YamlEditor::remove,
            WRITTEN.substring(WRITTEN.indexOf("settled"), WRITTEN.indexOf("\nreview")),
            "    # long\n"),
        change("review/zones/Hall/sprinklered", at -> at.set(true), "A}", "A, sprinklered: true}"),
        change(
            "mends",
            at -> at.add(new TreeMap<>(Map.of("add", "door", "at", List.of(8, 4.5)))),
            "# the end",
            "mends:\n  - {add: door, at: [8, 4.5]}\n# the end"),
        change("links", YamlEditor::remove, "", ""));
  }

  private static Arguments change(
      String path, Function<YamlEditor, String> change, String from, String to) {
    return Arguments.of(List.of(path.split("/")), change, WRITTEN.replace(from, to));
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("changes")
  void onlyThePlaceChanges(List<String> keys, Function<YamlEditor, String> change, String wanted) {
    assertThat(source(WRITTEN).edit(keys, change).text()).isEqualTo(wanted);
  }

  @Test
  void theLastCollapseLeavesAnEmptyListAndNotTheDefault() {
    ScenarioSource none =
        source("collapse:\n  - junction: Lobby\n").edit(List.of("collapse"), at -> at.remove(0));

    assertThat(none.text()).isEqualTo("collapse: []\n");
    assertThat(none.parse().scenario().collapse()).isEqualTo(Scenario.Collapse.NONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        WRITTEN,
        "",
        "# only this",
        "{horizon: 60, closed: [A,], occupants: }",
        "---\noccupants:\n\tA: 1 # one\nclosed: ~\n...\n",
        "  collapse:\n    junction: A # one\n  widths: {}"
      })
  void anyRunOfChangesKeepsEveryComment(String text) {
    List<String> names = List.of("A", "Canteen", "1.10", "null", "é: [x]", "Lift");
    List<String> comments =
        Pattern.compile("# (?!4 May).*").matcher(text).results().map(MatchResult::group).toList();
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      ScenarioSource source = source(text);
      for (int step = 0; step < 12; step++) {
        String name = names.get(random.nextInt(names.size()));
        String list = List.of("closed", "hazards").get(random.nextInt(2));
        String top =
            List.of(
                    "occupants",
                    "closed",
                    "collapse",
                    "settled",
                    "review",
                    "exits",
                    "horizon",
                    "hazards")
                .get(random.nextInt(8));
        Scenario.Alterations before = source.parse().scenario().alterations();
        int items = (list.equals("closed") ? before.closed() : before.hazards()).size();
        source =
            switch (random.nextInt(8)) {
              case 0 -> source.edit(List.of("occupants", name), at -> at.set(random.nextInt(99)));
              case 1 -> source.edit(List.of("occupants", name), YamlEditor::remove);
              case 2 -> source.edit(List.of(list), at -> at.add(name));
              case 3 ->
                  source.edit(
                      List.of(list),
                      at -> items == 0 ? at.remove() : at.remove(random.nextInt(items)));
              case 4 -> source.edit(List.of(top), YamlEditor::remove);
              case 5 -> source.edit(List.of("collapse"), at -> at.add(Map.of("element", name)));
              case 6 ->
                  source.edit(
                      List.of(List.of("closed", "collapse", "settled").get(random.nextInt(3))),
                      at -> at.set(List.of()));
              default ->
                  source.edit(List.of("review", "zones", name, "occupancy"), at -> at.set("B"));
            };
      }
      assertThat(
              Pattern.compile("# (?!4 May).*")
                  .matcher(source.text())
                  .results()
                  .map(MatchResult::group))
          .as("seed %d", seed)
          .containsExactlyElementsOf(comments);
    }
  }

  @Test
  void aChangeThatLeavesAMistakeIsRefused() {
    assertThatThrownBy(() -> source(WRITTEN).edit(List.of("horizon"), at -> at.set("soon")))
        .hasMessageContainingAll("s.yaml, line 2", "not a time");
    assertThatThrownBy(() -> source("").edit(List.of("review", "sprinklerd"), at -> at.set(true)))
        .hasMessageContaining("\"sprinklered\"?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"closed", "hazards"})
  void aChangeThatWouldReachASharedValueIsRefused(String key) {
    assertThatThrownBy(
            () -> source("closed: &both [A]\nhazards: *both").edit(List.of(key), at -> at.add("B")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Write it out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aFileKeepsItsLineEndsAndIsWrittenAsUtf8(String charset) throws IOException {
    Path file =
        Files.write(folder.resolve("s.yaml"), "# Küche\r\nhorizon: 60\r\n".getBytes(charset));

    ScenarioSource.read(file).edit(List.of("step"), at -> at.set(2)).write(file);

    assertThat(Files.readString(file)).isEqualTo("# Küche\r\nhorizon: 60\r\nstep: 2\r\n");
    assertThat(folder.toFile().list()).containsExactly("s.yaml");
    assertThatThrownBy(() -> source("").write(folder.resolve("no/s.yaml")))
        .hasMessageContaining("cannot be written");
  }

  @Test
  void anItemIsReplacedInItsPlace() {
    ScenarioSource source =
        new ScenarioSource("s.yaml", "closed:\n  - A  # first\n  - B\nhazards: [C, D]\n", "\n");

    assertThat(
            source
                .edit(List.of("closed"), list -> list.replace(0, "E"))
                .edit(List.of("hazards"), list -> list.replace(1, "F, G"))
                .text())
        .isEqualTo("closed:\n  - E  # first\n  - B\nhazards: [C, \"F, G\"]\n");
  }

  @Test
  void itsOutlineHasAStatementForEachItemAndCanLeaveAnyOut() {
    String yaml =
        """
        Walking Speed: 1.1
        exits: {add: [A, B], remove: C}
        occupants: {"1.10": 30}
        scale: {from: [0, 0], to: [9, 0], length: 9 m}
        hazards:
        """;
    ScenarioSource source = new ScenarioSource("s.yaml", yaml, "\n");
    YamlOutline outline = source.outline();

    assertThat(outline.statements())
        .extracting(statement -> statement.line() + " " + statement.text())
        .containsExactly(
            "1 walkingspeed: 1.1",
            "2 exits: add: A",
            "2 exits: add: B",
            "2 exits: remove: C",
            "3 occupants: 1.10: 30",
            "4 scale: {from: [0, 0], to: [9, 0], length: 9 m}");
    assertThat(ScenarioFile.parse("s.yaml", outline.spread(List.of())).scenario())
        .isEqualTo(source.parse().scenario());
    assertThat(
            ScenarioFile.parse("s.yaml", outline.spread(outline.statements().subList(1, 2)))
                .scenario())
        .isEqualTo(ScenarioFile.parse("s.yaml", yaml.replace("A, B", "B")).scenario());
  }
}
