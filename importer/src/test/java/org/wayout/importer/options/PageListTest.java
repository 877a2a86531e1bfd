package org.wayout.importer.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.importer.input.InputException;

/** Pages are chosen alike by the option and by the scenario. */
class PageListTest {
  @Test
  void numbersAndRangesKeepTheirOrder() {
    assertThat(ImportOptions.DEFAULT.withPages("7, 2-4,3").pages()).containsExactly(7, 2, 3, 4);
    assertThat(ImportOptions.of(Map.of("pages", "2")).pages()).containsExactly(2);
    assertThat(ImportOptions.of(Map.of("pages", List.of(1, "3-4"))).pages())
        .containsExactly(1, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "4-2", "1,,2", "two", "1.5", "1-999999999", "99999999999"})
  void anythingElseIsRefusedWhereItStands(String pages) {
    assertThatThrownBy(() -> ImportOptions.DEFAULT.withPages(pages))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("--page: ");
    assertThatThrownBy(() -> ImportOptions.of(Map.of("pages", pages)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("drawing.pages: ");
  }
}
