package org.wayout.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;

/** A workbench on a free port, asked as its page asks it. */
final class Served implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** Only so that a fault does not hang the build. */
  static final Duration PATIENCE = Duration.ofMinutes(2);

  final Workbench workbench;

  /** What the server answered. */
  record Reply(HttpResponse<byte[]> response) {
    int status() {
      return response.statusCode();
    }

    String text() {
      return new String(response.body(), StandardCharsets.UTF_8);
    }

    JsonNode json() {
      assertThat(status()).as(text()).isEqualTo(200);
      try {
        return new ObjectMapper().readTree(response.body());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    void isRefused(int status, String... words) {
      assertThat(status()).as(text()).isEqualTo(status);
      assertThat(text()).contains(words);
    }
  }

  /** With its shelf in the folder. */
  Served(Path folder, Path... models) throws IOException {
    workbench = new Workbench(0, folder.resolve("shelf"), List.of());
    if (models.length > 0) {
      workbench.open(List.of(models), null, null, null, null);
    }
  }

  String origin() {
    return "http://" + workbench.address().getAuthority();
  }

  URI uri(String path) {
    return URI.create(
        origin() + path + (path.contains("?") ? "&" : "?") + workbench.address().getQuery());
  }

  Reply get(String name) {
    return send(HttpRequest.newBuilder(uri("/api/" + name)));
  }

  Reply post(String name, byte[] body) {
    return send(
        HttpRequest.newBuilder(uri("/api/" + name))
            .header("Origin", origin())
            .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
  }

  /** Single quotes stand for double ones. */
  Reply post(String name, String json) {
    return post(name, json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  /** As a page that has seen the latest state. */
  Reply edit(String changes) {
    return act("edit", "{'label': 'Test', 'changes': [" + changes + "]}");
  }

  Reply act(String name, String json) {
    return post(name + "?epoch=" + desk().path("epoch").asLong(), json);
  }

  /** Once all work has ended. */
  JsonNode desk() {
    return until(desk -> true);
  }

  /** Once all work has ended with something true of the desk. */
  JsonNode until(Predicate<JsonNode> wanted) {
    Instant end = Instant.now().plus(PATIENCE);
    JsonNode state = get("state").json();
    while (!state.at("/desk/progress").asText().isEmpty() || !wanted.test(state.path("desk"))) {
      assertThat(Instant.now()).as(state.toString()).isBefore(end);
      state = get("state?seen=" + state.path("version").asLong()).json();
    }
    return state.path("desk");
  }

  static Reply send(HttpRequest.Builder request) {
    try {
      return new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    workbench.close();
  }
}
