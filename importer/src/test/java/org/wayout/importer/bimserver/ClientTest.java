package org.wayout.importer.bimserver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.wayout.importer.bimserver.MockServer.MODEL;
import static org.wayout.importer.bimserver.MockServer.TOKEN;
import static org.wayout.importer.bimserver.MockServer.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.importer.input.InputException;

/** The failures that a real server cannot be made to show at will. */
class ClientTest {
  private static final String PASSWORD = "open sesame&7";
  private static final String NO_SCHEMA = "{'exception':{'message':'No ExtendedDataSchema found'}}";

  @TempDir Path folder;
  private final List<String> progress = new CopyOnWriteArrayList<>();
  private MockServer server;

  @BeforeEach
  void start() throws IOException {
    server = new MockServer();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private RemoteModel find(String project) {
    Session session = new Session(ServerUrl.parse(server.url()), Session.PATIENCE, progress::add);
    return new Catalogue(session.logIn("ada@example.org", PASSWORD)).find(project);
  }

  private void download() {
    find("School").download(folder.resolve("model.ifc"));
  }

  private Runnable checkIn(String project, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("School.evacuation.ifc"), text);
    return () -> find(project).checkInPlan(file);
  }

  private static void fails(Runnable work, String... words) {
    InputException failure = catchThrowableOfType(InputException.class, work::run);
    assertThat(failure).hasNoCause();
    assertThat(failure.getMessage()).contains(words).doesNotContain(TOKEN, "sesame");
  }

  @Test
  void aDownloadReportsItsProgressAndKeepsTheTokenOutOfTheUrl() {
    String large = MODEL.replace("DATA;", "DATA;" + " ".repeat(2_500_000));
    server.replies("/download", large);

    download();

    assertThat(folder.resolve("model.ifc")).hasContent(large);
    assertThat(progress).endsWith("Downloading School@2: 1 MB", "Downloading School@2: 2 MB");
    assertThat(server.requests)
        .extracting(MockServer.Request::uri)
        .containsOnly("/json", "/download");
  }

  @ParameterizedTest
  @CsvSource({
    "School, 1, 2",
    "School@1, 1, 1",
    "' SCHOOL @ 1', 1, 1",
    "Gate@1, 2, 2",
    "Gate@1@1, 2, 1",
    "School/East%20wing, 3, 2",
    "Gate@1/East wing@1, 4, 1"
  })
  void findsAProjectAsItIsTyped(String typed, long project, int revision) {
    withSubprojects();
    RemoteModel found = find(typed);
    assertThat(found.project().oid()).isEqualTo(project);
    assertThat(found.revision().number()).isEqualTo(revision);
  }

  @Test
  void aNameThatFitsNothingOrTooMuchIsRefused() {
    withSubprojects();
    fails(() -> find("Shcool"), "no project \"Shcool\"", "Did you mean \"School\"?");
    fails(() -> find("School@7"), "no revision 7", "latest is 2");
    fails(() -> find("School@latest"), "named by its number");
    fails(() -> find("East wing"), "\"Gate@1/East wing\", \"School/East wing\"");
  }

  private void withSubprojects() {
    server.result(
        "getAllProjects",
        List.of(
                project(1, "School", ""),
                project(2, "Gate@1", ""),
                project(3, "East wing", ",'parentId':1"),
                project(4, "East wing", ",'parentId':2"))
            .toString());
  }

  @Test
  void secretsThatTheServerRepeatsAreHidden() {
    server.replies("/download", "No access for " + TOKEN);
    fails(this::download, "is not IFC (No access for ***)");
    server.exception("getAllProjects", "InvalidTokenException", "Token " + TOKEN + " has expired");
    fails(this::download, "token has expired", "BIMSERVER_TOKEN");
    server.exception("login", "UserException", "Wrong: " + PASSWORD + " or open+sesame%267");
    fails(this::download, "login as ada@example.org was refused (Wrong: *** or ***)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/json", "/download", "/upload"})
  void nothingFollowsARedirect(String servlet) throws IOException {
    try (MockServer other = new MockServer()) {
      server.servlets.put(
          servlet,
          (exchange, body) -> {
            exchange
                .getResponseHeaders()
                .set("Location", other.url() + servlet + "?token=" + TOKEN);
            MockServer.send(exchange, 307, "");
          });
      fails(
          servlet.equals("/upload") ? checkIn("School", MODEL) : this::download,
          "redirects to " + other.url() + ". ");
      assertThat(other.requests).isEmpty();
    }
  }

  @Test
  void aServerThatIsDownOrIsSomethingElseIsNamed() {
    server.replies("/json", "<html>Welcome</html>");
    fails(this::download, server.url(), "does not answer like a BIMserver");
    server.servlets.put("/json", (exchange, body) -> MockServer.send(exchange, 502, ""));
    fails(this::download, "HTTP status 502");
    server.close();
    fails(this::download, server.url(), "the server is down");
  }

  @Test
  void aDownloadThatIsNotTheWholeModelIsRefused() {
    server.replies("/download", "");
    fails(this::download, "School@2 is empty");
    server.replies("/download", MODEL.substring(0, 60));
    fails(this::download, "cut off after 60 bytes");
    server.replies("/download", MODEL.replace("IFC4", "IFC2X3"));
    fails(this::download, "School@2 is IFC2X3", "\"School\" is IFC4");
    server.servlets.put(
        "/download",
        (exchange, body) -> {
          exchange.sendResponseHeaders(200, 1000);
          exchange.getResponseBody().write(MODEL.getBytes(UTF_8));
          exchange.getResponseBody().flush();
          throw new IOException("The server hangs up");
        });
    fails(this::download, "download of School@2 failed", "cut off");
  }

  @Test
  void aDownloadThatStallsTimesOut() {
    RemoteModel found = find("School");
    server.servlets.put("/download", (exchange, body) -> exchange.sendResponseHeaders(200, 1000));
    Session hasty =
        new Session(found.session().url(), Duration.ofMillis(100), progress::add).useToken(TOKEN);
    fails(() -> hasty.download(9, folder.resolve("model.ifc"), "School@2"), "timed out");
  }

  @Test
  void aCheckInSendsItsFieldsAndThenTheFile() throws IOException {
    checkIn("School", MODEL).run();
    assertThat(server.uploads())
        .singleElement()
        .asString()
        .contains("name=\"merge\"\r\n\r\nfalse", "[wayout] Evacuation plan for revision 2")
        .containsPattern(Pattern.quote(MODEL) + "\r\n--[\\w-]+--\r\n$");
  }

  @Test
  void aCheckInThatWouldDoHarmIsNeverSent() throws IOException {
    fails(checkIn("School@1", MODEL), "newer revision than 1", "Draft 2");
    fails(checkIn("School", MODEL.replace("IFC4", "IFC4X3_ADD2")), "is IFC4X3", "is IFC4.");
    server.result("getProjectByPoid", project(1, "School", ",'checkinInProgress':12"));
    fails(checkIn("School", MODEL), "someone is checking in");
    server.result("getAllProjects", "[" + project(1, "School", ",'subProjects':[3]") + "]");
    fails(checkIn("School", MODEL), "has subprojects");
    assertThat(server.uploads()).isEmpty();
  }

  @Test
  void aCheckInWithoutAReplyIsNotRepeated() throws IOException {
    server.servlets.put("/upload", (exchange, body) -> exchange.close());
    fails(checkIn("School", MODEL), "may have arrived", "wayout projects");
    assertThat(server.uploads()).hasSize(1);
  }

  @Test
  void aReplyWithAStaleStateIsSettledByLookingAtTheProject() throws IOException {
    server.replies("/upload", "{\"state\":\"STARTED\",\"roid\":0}");
    fails(checkIn("School", MODEL), "made no revision");

    server.result("getProjectByPoid", project(1, "School", ",'revisions':[103]"));
    server.result(
        "getRevision", "{'oid':103,'id':3,'comment':'[wayout] Evacuation plan for revision 2'}");
    RemoteModel next = find("School").checkInPlan(folder.resolve("School.evacuation.ifc"));
    assertThat(next.label()).isEqualTo("School@3");
    assertThat(server.uploads()).hasSize(2);
  }

  @Test
  void aCheckInThatGoesWrongSaysHow() throws IOException {
    server.replies("/upload", "{\"state\":\"AS_ERROR\",\"errors\":[\"Line 7 is bad\"]}");
    fails(checkIn("School", MODEL), "refused the check-in", "Line 7 is bad");
    server.replies("/upload", "{\"exception\":{\"message\":\"User has no rights\"}}");
    fails(checkIn("School", MODEL), "refused the check-in", "no rights");
    server.replies("/upload", "{\"state\":\"FINISHED\",\"roid\":104}");
    fails(checkIn("School", MODEL), "Check revision 3 in again");
  }

  private Runnable attach() throws IOException {
    server.replies("/upload", "{\"fileId\":5}");
    Path file = Files.writeString(folder.resolve("plan.json"), "{}");
    return () -> find("School").attach(file);
  }

  @Test
  void aSchemaThatAnotherClientRegistersFirstIsUsed() throws IOException {
    server.answers("getExtendedDataSchemaByName", NO_SCHEMA, "{'result':{'oid':41}}");
    server.exception("addExtendedDataSchema", "UserException", "name must be unique");
    server.result("addExtendedDataToRevision", "{}");

    attach().run();

    assertThat(server.calls("addExtendedDataToRevision"))
        .singleElement()
        .asString()
        .contains("\"schemaId\":41");
  }

  @Test
  void aSchemaThatCannotBeRegisteredGivesTheServersReason() throws IOException {
    server.answers("getExtendedDataSchemaByName", NO_SCHEMA);
    server.exception("addExtendedDataSchema", "UserException", "Only for administrators");
    fails(attach(), "Only for administrators");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Database error", "Concurrent modification of object, please try again"})
  void anAttachmentThatCollidesWithAnotherIsAddedAgain(String message) throws IOException {
    String collision = "{'exception':{'__type':'ServerException','message':'" + message + "'}}";
    server.result("getExtendedDataSchemaByName", "{'oid':41}");
    server.answers("addExtendedDataToRevision", collision, collision, "{'result':{}}");

    attach().run();

    assertThat(server.calls("addExtendedDataToRevision")).hasSize(3);
    assertThat(server.uploads()).hasSize(1);

    server.answers("addExtendedDataToRevision", collision);
    fails(attach(), message, "Try again");
  }

  @Test
  void anAttachmentThatIsRefusedOrMayHaveArrivedIsNotAddedAgain() throws IOException {
    server.result("getExtendedDataSchemaByName", "{'oid':41}");
    server.exception("addExtendedDataToRevision", "UserException", "No rights");
    fails(attach(), "No rights");
    server.methods.remove("addExtendedDataToRevision"); // The mock now hangs up.
    fails(attach(), "cut off");

    assertThat(server.calls("addExtendedDataToRevision")).hasSize(2);
  }

  @Test
  void aProjectsNameCannotLeadOutOfTheWorkspace() {
    server.result("getAllProjects", "[" + project(1, "../a:b", "") + "]");
    Path file;
    try (Workspace workspace = new Workspace()) {
      file = workspace.download(find("../a:b"));
      assertThat(file).hasParentRaw(workspace.folder()).hasFileName("_a_b.ifc").hasContent(MODEL);
    }
    assertThat(file.getParent()).doesNotExist();
  }
}
