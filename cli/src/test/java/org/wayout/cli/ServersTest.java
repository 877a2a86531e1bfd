package org.wayout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What needs no real BIMserver. The module bimserver-plugin tests the commands against one. */
class ServersTest {
  private HttpServer server;
  private String url;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.start();
    url = "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @org.junit.jupiter.api.AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void whatIsMissingIsNamed() {
    Run.of("plan", "bimserver:" + url).isRefused("bimserver:URL#PROJECT");
    Run.of("plan", url + "#School").isRefused("bimserver:URL#PROJECT");
    Run.of("plan", "bimserver:" + url + "#School").isRefused("BIMSERVER_TOKEN");
    Run.of("plan", "school.ifc", "--publish").isRefused("--publish needs bimserver:");
    Run.of("review", "school.ifc", "--code", "mbo", "--publish").isRefused("--publish needs");
  }

  @Test
  void aPasswordInAUrlIsNeverRepeated() {
    String secret = url.replace("//", "//ada:sesame@");
    for (Run run :
        List.of(
            Run.of("plan", "bimserver:" + secret + "#School"),
            Run.of("plan", secret),
            Run.of("projects", url, secret),
            Run.of("projects", url, url + "?token=sesame"))) {
      run.isRefused("wayout: ");
      assertThat(run.err()).doesNotContain("sesame");
    }
  }

  @Test
  void aServerThatIsDownIsBadInput() {
    server.stop(0);
    StringWriter text = new StringWriter();
    PrintWriter both = new PrintWriter(text);

    assertThat(Main.run(both, both, Map.of("BIMSERVER_TOKEN", "abc123"), "projects", url))
        .isEqualTo(2);
    assertThat(text.toString()).contains(url, "the server is down").doesNotContain("abc123");
  }
}
