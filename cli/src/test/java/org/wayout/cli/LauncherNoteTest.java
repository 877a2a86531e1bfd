package org.wayout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherNoteTest {
  @ParameterizedTest
  @CsvSource({
    "plan a.ifc, true",
    "solve a.json --quickest, true",
    "plan a.ifc --json, false",
    "plan --help, false",
    "--version, false",
    "code mbo, false",
    "completion, false"
  })
  void onlyWorkForAPersonGetsTheNote(String arguments, boolean noted) {
    assertThat(LauncherNote.after(List.of(arguments.split(" "))).isPresent()).isEqualTo(noted);
  }
}
