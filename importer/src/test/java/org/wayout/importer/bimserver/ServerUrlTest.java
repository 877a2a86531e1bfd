package org.wayout.importer.bimserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.importer.input.InputException;

/** Only text is examined here: no name is looked up, and nothing is sent. */
class ServerUrlTest {
  @ParameterizedTest
  @CsvSource({
    "http://localhost:8082, false",
    "HTTP://LOCALHOST, false",
    "http://127.0.0.2, false",
    "http://[::1]:8082, false",
    "https://bim.example.org, false",
    "http://bim.example.org, true",
    "http://127.0.0.1.example.org, true",
    "http://localhost.example.org, true"
  })
  void plainHttpIsExposedUnlessItStaysOnLoopback(String url, boolean exposed) {
    assertThat(ServerUrl.parse(url).isExposed()).isEqualTo(exposed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/", "/json", "/json/ "})
  void theApiLiesBelowTheServersPath(String end) {
    assertThat(ServerUrl.parse("https://example.org/bim" + end).resolve("json"))
        .hasToString("https://example.org/bim/json");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://ada:sesame@example.org",
        "https://ada:sesame",
        "https://example.org?token=sesame",
        "ftp://sesame",
        "sesame:8082",
        "http://sesame:99999"
      })
  void aBadUrlIsRefusedAndNotRepeated(String url) {
    assertThatThrownBy(() -> ServerUrl.parse(url))
        .isInstanceOf(InputException.class)
        .hasMessageNotContaining("sesame");
  }
}
