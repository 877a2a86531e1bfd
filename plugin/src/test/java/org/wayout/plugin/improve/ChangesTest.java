package org.wayout.plugin.improve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayout.plugin.improve.Designs.loft;
import static org.wayout.plugin.improve.Designs.open;
import static org.wayout.plugin.improve.Designs.with;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.plugin.BadInputException;
import org.wayout.plugin.Wayout;

/** Changes that a user writes into a scenario. */
class ChangesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          changes: [Front]                                                    | a change has one of
          changes: [{widen: Front, turn: Front}]                              | a change has one of
          changes: [{widen: Front}]                                           | width
          changes: [{widen: Front, width: 1}]                                 | 2.40 m clear already
          changes: [{widen: Front, width: 9.9}]                               | at most
          changes: [{widen: Stair, width: 1.5, towards: Lobby}]               | Remove `towards:`
          changes: [{turn: Front, towards: Loft}]                             | one side of this door
          changes: [{limit: Loft, people: -1}]                                | -1
          changes: [{add: lift, at: [7, 0], width: 1}]                        | stair
          changes: [{add: exit, at: [7, 0], width: 1}]                        | Add `storey:`
          changes: [{add: exit, at: [7, 0], storey: First, width: 1}]         | `add: stair`
          changes: [{add: door, at: [7, 0], storey: Ground, width: 1}]        | `add: exit`
          changes: [{add: exit, at: [11, 3], storey: Ground, width: 1}]       | no wall at
          changes: [{add: exit, at: [0, 5], storey: Ground, width: 1}]        | no wall at
          changes: [{add: stair, at: [7, 0], storeys: [Ground], width: 1.25}] | add an exit
          improve: {costs: {add-door: 0}}                                     | `never`
          improve: {costs: {add-lift: 1}}                                     | add-lift
          improve: {never: [demolish]}                                        | add-exit
          """)
  void whatCannotBeBuiltIsRefusedWithItsLineAndARemedy(String scenario, String words) {
    Wayout loft = with(open(loft(10), folder), "# Trial\n" + scenario);

    assertThatThrownBy(loft::inspect)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("line 2", words);
  }

  @Test
  void aLaterChangeMayWidenWhatAnEarlierOneAdded() {
    Wayout hall = open(Designs.hall(150), folder);
    String added = "{add: exit, at: [5, 10], width: 0.9, name: Back}";

    assertThat(with(hall, "changes: [" + added + ", {widen: Back, width: 1.8}]").plan().clearance())
        .isEqualTo(with(hall, "changes: [" + added.replace("0.9", "1.8") + "]").plan().clearance())
        .isLessThan(with(hall, "changes: [" + added + "]").plan().clearance());
  }

  @Test
  void aLimitNeverAddsPeople() {
    Wayout loft = open(loft(10), folder);

    assertThat(with(loft, "changes: [{limit: Loft, people: 7}]").plan().occupants()).isEqualTo(7);
    assertThat(with(loft, "changes: [{limit: Loft, people: 70}]").plan().occupants()).isEqualTo(10);
  }
}
