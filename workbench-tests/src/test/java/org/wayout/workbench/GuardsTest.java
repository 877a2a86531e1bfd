package org.wayout.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may ask the server, and which files a request can reach. */
class GuardsTest {
  @TempDir static Path folder;
  private static Served served;

  @BeforeAll
  static void start() throws IOException {
    served = new Served(folder, Models.drawingInDoubt(folder));
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @Test
  void theAddressIsOnLoopbackWithATokenOfItsOwn() throws IOException {
    try (Served other = new Served(folder)) {
      assertThat(served.workbench.address().toString())
          .matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{48}")
          .doesNotEndWith(other.workbench.address().getQuery());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/", "/workbench.js", "/workbench.css", "/api/state", "/api/building", "/nothing"})
  void everyRequestNeedsTheToken(String path) {
    for (String query : List.of("", "?token=", "?token=" + "0".repeat(48))) {
      Served.send(HttpRequest.newBuilder(URI.create(served.origin() + path + query)))
          .isRefused(403, "token");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "http://elsewhere.test", "http://127.0.0.1", "https://127.0.0.1"})
  void anotherOriginIsRefusedEvenWithTheToken(String origin) {
    Served.send(HttpRequest.newBuilder(served.uri("/api/state")).header("Origin", origin))
        .isRefused(403, "its own page");
  }

  @Test
  void aChangeMustNameItsOrigin() {
    Served.send(
            HttpRequest.newBuilder(served.uri("/api/quit"))
                .POST(HttpRequest.BodyPublishers.noBody()))
        .isRefused(403, "its own page");
  }

  @ParameterizedTest
  @ValueSource(strings = {"elsewhere.test:PORT", "localhost:PORT", "127.0.0.1"})
  void anotherHostIsRefusedEvenWithTheToken(String host) throws IOException {
    URI address = served.workbench.address();
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      String request =
          "GET /?%s HTTP/1.1\r\nHost: %s\r\nConnection: close\r\n\r\n"
              .formatted(address.getQuery(), host.replace("PORT", "" + address.getPort()));
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));

      assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .startsWith("HTTP/1.1 403")
          .doesNotContain(address.getQuery());
    }
  }

  @Test
  void thePageMayLoadNothingButItsOwnFiles() {
    Served.Reply page = Served.send(HttpRequest.newBuilder(served.workbench.address()));

    assertThat(page.response().headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
        .doesNotContain("unsafe", "http");
    assertThat(page.response().headers().firstValue("Set-Cookie")).isEmpty();
    assertThat(page.text()).doesNotContain("http:", "https:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/plan.dxf", "/org/wayout/workbench/page/main.js", "/api/plan.dxf"})
  void noFileIsServedByItsName(String path) {
    assertThat(Served.send(HttpRequest.newBuilder(served.uri(path))).status()).isEqualTo(404);
  }

  @ParameterizedTest
  @ValueSource(strings = {"../up.ifc", "a/b.ifc", "a\\b.ifc", "/root.ifc", "..", ".hidden", "C:x"})
  void aDroppedFileCannotChooseItsPlace(String name) throws IOException {
    served
        .post("drop?size=1&name=" + URLEncoder.encode(name, StandardCharsets.UTF_8), "x")
        .isRefused(422, "cannot be kept under this name");

    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile)).containsExactly(folder.resolve("plan.dxf"));
    }
  }

  @Test
  void aDropHasAStatedLimit() {
    assertThat(served.get("offer").json().path("mostBytes").asLong()).isEqualTo(500_000_000);
    served
        .post("drop?name=a.ifc&size=300000000&name=b.ifc&size=200000001", "x")
        .isRefused(422, "more than 500 MB", "wayout open");
    served.post("drop?name=a.ifc&size=2", "x").isRefused(422, "a.ifc", "only a part");
  }

  @Test
  void thePageCannotNameAFileThatWasNotOpened(@TempDir Path elsewhere) {
    String other = Models.sheetOfTwo(elsewhere).toString().replace("\\", "/");
    String scenario = "drawing: {storeys: [{file: ../../plan.dxf}]}";

    served
        .edit("{'set': ['drawing', 'storeys'], 'value': [{}, {'file': '" + other + "'}]}")
        .isRefused(422, "not one of the opened files");
    served
        .post("drop?name=a.dxf&size=1&name=a.yaml&size=" + scenario.length(), "x" + scenario)
        .isRefused(422, "a.yaml", "../../plan.dxf");
    served.post("studies", "{'code': '" + other + "'}").isRefused(400, "ibc-2024");
    served.post("open", "{'shelved': '..'}").isRefused(422, "holds no building");
    served.post("open", "{'sample': '../Shelf.class'}").isRefused(422, "no sample");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{'add': []}",
        "{'set': ['horizon'], 'value': null}",
        "{'rescale': -1}",
        "]"
      })
  void aMalformedEditIsRefused(String change) {
    assertThat(served.edit(change).status()).isEqualTo(400);
    assertThat(folder.resolve("plan.dxf.yaml")).doesNotExist();
  }

  @Test
  void aPortThatIsTakenIsReported() {
    int port = served.workbench.address().getPort();

    assertThatThrownBy(() -> new Workbench(port, folder, List.of()))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("Port " + port);
  }
}
