package org.wayout.bimserver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayout.importer.bimserver.ServerUrl;
import org.wayout.importer.bimserver.Session;

/** The server of {@code try-bimserver}, in another JVM and on a free port. */
final class RealServer implements AutoCloseable {
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(4);

  private final Process process;
  final String url;
  final Path log;
  final Map<String, String> credentials;
  final Session session;

  RealServer(Path output) throws IOException {
    Path target = Path.of("../bimserver-trial/target");
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dtrial.child=true",
                "-cp",
                target.resolve("classes")
                    + File.pathSeparator
                    + Files.readString(target.resolve("classpath.txt")),
                "org.wayout.trial.TrialServer",
                "..",
                "0")
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    await("the server", () -> !process.isAlive() || read(output).contains("--publish"), output);
    String greeting = read(output);
    url = find("running at (http://127.0.0.1:\\d+)", greeting);
    log = Path.of(find("log is (.*server.log)", greeting));
    String exports = read(log.resolveSibling("credentials"));
    String user = find("USER=(.*)", exports);
    String password = find("PASSWORD=(.*)", exports);
    assertThat(greeting).doesNotContain(password);
    credentials = Map.of("BIMSERVER_USER", user, "BIMSERVER_PASSWORD", password);
    session = new Session(ServerUrl.parse(url), LONGEST_WAIT, line -> {}).logIn(user, password);
  }

  String address(String project) {
    return "bimserver:" + url + "#" + project;
  }

  JsonNode call(String method, Map<String, ?> parameters) {
    return session.call("ServiceInterface." + method, parameters);
  }

  long addProject(String name, String schema) {
    return call("addProject", Map.of("projectName", name, "schema", schema)).path("oid").asLong();
  }

  /** Checks a model in as a user would, and returns the revision's key. */
  long checkIn(long project, String model) {
    int before = revisions(project).size();
    byte[] bytes = model.getBytes(UTF_8);
    JsonNode deserializer =
        call("getSuggestedDeserializerForExtension", Map.of("extension", "ifc", "poid", project));
    call(
        "checkinSync",
        Map.of(
            "poid",
            project,
            "comment",
            "A user's work",
            "deserializerOid",
            deserializer.path("oid"),
            "fileSize",
            bytes.length,
            "fileName",
            "model.ifc",
            "data",
            bytes,
            "merge",
            false));
    return revisions(project).get(before);
  }

  List<Long> revisions(long project) {
    return call("getProjectByPoid", Map.of("poid", project))
        .path("revisions")
        .valueStream()
        .map(JsonNode::asLong)
        .toList();
  }

  /** A revision's attachments by title. */
  Map<String, String> attachments(long revision) {
    Map<String, String> files = new TreeMap<>();
    for (JsonNode data : call("getAllExtendedDataOfRevision", Map.of("roid", revision))) {
      String base64 = call("getFile", Map.of("fileId", data.path("fileId"))).path("data").asText();
      String title = data.path("title").asText();
      assertThat(files.put(title, new String(Base64.getMimeDecoder().decode(base64), UTF_8)))
          .as("a second " + title)
          .isNull();
    }
    return files;
  }

  /** Waits for the plug-in. The reasons for a failure are the last thing that it attaches. */
  Map<String, String> awaitAttachments(long revision, int count) {
    await(
        count + " attachments",
        () -> {
          List<String> titles =
              call("getAllExtendedDataOfRevision", Map.of("roid", revision))
                  .findValuesAsText("title");
          return titles.size() >= count || titles.contains(Job.REASONS);
        },
        log);
    Map<String, String> files = attachments(revision);
    assertThat(files.keySet()).as("%s", files.get(Job.REASONS)).hasSize(count);
    return files;
  }

  /** Adds the service to a project, with the calls that the manual gives. */
  void addService(long project) {
    long wayout = serviceOid();
    call(
        "addLocalServiceToProject",
        Map.of(
            "poid",
            project,
            "internalServiceOid",
            wayout,
            "sService",
            Map.of(
                "__type",
                "SService",
                "name",
                "wayout",
                "serviceIdentifier",
                "" + wayout,
                "notificationProtocol",
                "INTERNAL",
                "trigger",
                "NEW_REVISION",
                "readRevision",
                true,
                "writeRevisionId",
                project)));
  }

  void configure(Map<String, Object> values) {
    List<Object> parameters = new ArrayList<>();
    values.forEach(
        (key, value) ->
            parameters.add(
                Map.of(
                    "__type",
                    "SParameter",
                    "identifier",
                    key,
                    "name",
                    key,
                    "value",
                    Map.of(
                        "__type",
                        value instanceof Boolean ? "SBooleanType" : "SStringType",
                        "value",
                        value))));
    session.call(
        "PluginInterface.setPluginSettings",
        Map.of(
            "poid",
            serviceOid(),
            "settings",
            Map.of("__type", "SObjectType", "parameters", parameters)));
  }

  private long serviceOid() {
    return session
        .call("PluginInterface.getAllInternalServices", Map.of("onlyEnabled", true))
        .valueStream()
        .filter(service -> service.path("name").asText().equals("wayout"))
        .findFirst()
        .orElseThrow()
        .path("oid")
        .asLong();
  }

  /** A wait in vain shows the log, which is gone once the server has stopped. */
  static void await(String what, BooleanSupplier done, Path log) {
    Instant end = Instant.now().plus(LONGEST_WAIT);
    while (!done.getAsBoolean()) {
      assertThat(Instant.now()).as(() -> "waiting for " + what + "\n" + read(log)).isBefore(end);
      LockSupport.parkNanos(100_000_000);
    }
  }

  private static String find(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertThat(matcher.find()).as(text).isTrue();
    return matcher.group(1);
  }

  static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException, InterruptedException {
    process.getOutputStream().close();
    if (!process.waitFor(30, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
    }
  }
}
