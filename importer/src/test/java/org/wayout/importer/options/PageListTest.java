package org.wayout.importer.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.importer.input.InputException;

class PageListTest {
  @Test
  void numbersAndRangesKeepTheirOrder() {
    assertThat(ImportOptions.DEFAULT.withPages("7, 2-4,3").pages()).containsExactly(7, 2, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "4-2", "1,,2", "two", "1.5", "1-999999999", "99999999999"})
  void anythingElseIsRefusedWhereItStands(String pages) {
    assertThatThrownBy(() -> ImportOptions.DEFAULT.withPages(pages))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("--page: ");
  }

  @Test
  void anUnknownUnitIsRefused() {
    assertThatThrownBy(() -> ImportOptions.DEFAULT.withUnit("yards"))
        .hasMessageContaining("Use mm, cm, m, in or ft");
  }
}
