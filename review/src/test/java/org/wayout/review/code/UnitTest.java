package org.wayout.review.code;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
  @ParameterizedTest
  @CsvSource({
    "FT, 0.001, 0.1 ft",
    "FT, 0.3048, 1 ft",
    "FT, 0.3058, 1.1 ft",
    "IN, 0.0002, 0.1 in",
    "MM, 0.14000000001, 140 mm",
    "MM, 0.1406, 141 mm",
    "M, 2.001, 2.01 m",
    "DEGREES, 0.02, 1 degree",
    "DEGREES, 15, 15 degrees"
  })
  void aRemedyAsksForEnough(Unit unit, double miss, String shown) {
    assertThat(unit.showShortfall(miss)).isEqualTo(shown);
  }
}
