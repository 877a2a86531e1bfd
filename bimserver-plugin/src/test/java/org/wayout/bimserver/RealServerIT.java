package org.wayout.bimserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayout.bimserver.RealServer.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.bimserver.plugins.SchemaName;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.cli.CommandRun;
import org.wayout.importer.bimserver.Catalogue;
import org.wayout.importer.bimserver.RemoteModel;
import org.wayout.importer.bimserver.Workspace;
import org.wayout.plugin.BadInputException;
import org.wayout.plugin.BimRevision;
import org.wayout.plugin.BimServer;
import org.wayout.plugin.Wayout;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** The command and the plug-in against one real BIMserver. */
class RealServerIT {
  private static final Pattern ELEMENT = Pattern.compile("(IFC\\w+)\\('([\\w$]{22})',");
  private static final List<String> RESULTS =
      List.of("plan.json", "report.html", "review.bcf", "review.html", "review.json");

  private static RealServer server;
  @TempDir Path folder;

  @BeforeAll
  static void start(@TempDir Path shared) throws IOException {
    server = new RealServer(shared.resolve("server.out"));
  }

  @AfterAll
  static void stop() throws IOException, InterruptedException {
    if (server != null) {
      String log = read(server.log);
      server.close();
      assertThat(log)
          .doesNotContain(server.credentials.get("BIMSERVER_PASSWORD"), "at org.wayout.bimserver");
    }
  }

  private static CommandRun wayout(Object... args) {
    return CommandRun.of(server.credentials, args);
  }

  private static Sketch house(String... exits) {
    Sketch sketch = new Sketch("House");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Büro", 0, 0, 8, 12).occupants(30);
    ground.room("Corridor", 8, 0, 11, 12).occupants(0);
    ground.door("D1", 8, 3);
    ground.stair("Stair", 10.3, 4, Heading.NORTH);
    sketch.storey("First", 3).room("Loft", 0, 0, 11, 12).occupants(10);
    for (int i = 0; i < exits.length; i++) {
      ground.door(exits[i], 9.5, 12 * i);
    }
    return sketch;
  }

  private static long project(String name, Sketch model) {
    long project = server.addProject(name, "ifc4");
    server.checkIn(project, model.text());
    return project;
  }

  /** The type and GlobalId of each thing that has one. */
  private static List<String> elements(String ifc) {
    return ELEMENT
        .matcher(ifc)
        .results()
        .map(found -> found.group(1) + " " + found.group(2))
        .toList();
  }

  private static BimRevision download(String project) {
    return BimServer.at(server.url)
        .login(
            server.credentials.get("BIMSERVER_USER"), server.credentials.get("BIMSERVER_PASSWORD"))
        .download(project);
  }

  private static String downloaded(String project) {
    try (BimRevision revision = download(project)) {
      return read(revision.file());
    }
  }

  @ParameterizedTest
  @CsvSource({"IFC2X3, ifc2x3tc1", "IFC4, ifc4"})
  void aPlanIsPublishedAndComesBackWhole(Sketch.Schema schema, String serverSchema) {
    String name = "Centre " + schema;
    Sketch centre = house("Front", "Back").schema(schema);
    Path file = centre.write(folder.resolve("centre.ifc"));
    long project = server.addProject(name, serverSchema);
    server.checkIn(project, read(file));
    String expected = wayout("plan", file, "--json", "--out", folder.resolve("file")).succeeds();
    assertThat(expected).containsPattern("\"trapped\" ?: 0,");
    List<String> annotated = elements(read(folder.resolve("file/centre.evacuation.ifc")));
    Path out = folder.resolve("server");

    for (int revision = 2; revision <= 3; revision++) {
      CommandRun run = wayout("plan", server.address(name), "--publish", "--json", "--out", out);

      assertThat(run.succeeds()).isEqualTo(expected);
      assertThat(run.err()).contains("as revision " + revision, name + ".evacuation.ifc");
      String back = downloaded(name + "@" + revision);
      assertThat(back).contains("'Wayout_Route'");
      assertThat(new TreeSet<>(elements(back)))
          .containsAll(elements(read(file)))
          .isEqualTo(new TreeSet<>(annotated));
      assertThat(elements(back)).hasSameSizeAs(annotated);
      assertThat(server.attachments(server.revisions(project).get(revision - 1)))
          .isEqualTo(
              Map.of("plan.json", expected, "report.html", read(out.resolve("report.html"))));
    }
  }

  @Test
  void everyCommandTakesAProject() throws IOException {
    long project = project("Büro / West", house("Front", "Back"));
    String address = server.address("Büro / West");
    String token =
        server
            .session
            .call(
                "AuthInterface.login",
                Map.of(
                    "username",
                    server.credentials.get("BIMSERVER_USER"),
                    "password",
                    server.credentials.get("BIMSERVER_PASSWORD")))
            .asText();

    assertThat(CommandRun.of(Map.of("BIMSERVER_TOKEN", token), "projects", server.url).succeeds())
        .containsPattern("Büro / West \\(IFC4\\)\n  @1 .* A user's work\n");
    assertThat(
            new ObjectMapper()
                .readTree(wayout("projects", server.url, "--json").succeeds())
                .findValuesAsText("name"))
        .contains("School", "Büro / West");
    assertThat(wayout("inspect", address, "--json").succeeds()).contains("\"Büro\"");
    assertThat(wayout("sweep", address + "@1").succeeds()).contains("Front");
    wayout("network", address, "--out", folder.resolve("network.json")).succeeds();
    assertThat(read(folder.resolve("network.json"))).contains("wayout-network");
    CommandRun review = wayout("review", address, "--code", "mbo", "--publish", "--out", folder);
    assertThat(review.out()).as(review.err()).contains("Attached the review to " + address + "@1");
    assertThat(server.revisions(project)).hasSize(1);
    assertThat(server.attachments(server.revisions(project).get(0)))
        .containsOnlyKeys("review.bcf", "review.html", "review.json")
        .containsEntry("review.bcf", read(folder.resolve("review.bcf")));
    JsonNode bcf =
        server
            .call("getAllExtendedDataOfRevision", Map.of("roid", server.revisions(project).get(0)))
            .valueStream()
            .filter(data -> data.path("title").asText().equals("review.bcf"))
            .findFirst()
            .orElseThrow();
    assertThat(
            server
                .call("getExtendedDataSchemaById", Map.of("oid", bcf.path("schemaId")))
                .path("name")
                .asText())
        .isEqualTo(SchemaName.BCF_ZIP_2_0.name());
  }

  @Test
  void aPlanInDoubtSaysSoInItsRevisionsComment() {
    Sketch shell = house("Front", "Back");
    Level top = shell.storey("Top", 6);
    top.slab(0, 0, 11, 12);
    top.roof(0, 0, 11, 12);
    top.wall(0, 0, 11, 0);
    top.wall(11, 0, 11, 12);
    top.wall(11, 12, 0, 12);
    top.wall(0, 12, 0, 0);
    long project = project("Shell", shell);

    wayout("plan", server.address("Shell"), "--publish", "--out", folder).succeeds();

    long plan = server.revisions(project).get(1);
    assertThat(server.call("getRevision", Map.of("roid", plan)).path("comment").asText())
        .endsWith("Evacuation plan for revision 1, in doubt");
    assertThat(server.attachments(plan).get("plan.json")).contains("STOREY_NOT_READ");
  }

  @Test
  void newerWorkIsNeverBuriedAndTheLocalOutputsSurvive() {
    long project = project("Busy", house("Front"));
    try (BimRevision revision = download("Busy")) {
      Wayout wayout = Wayout.of(revision.file());
      List<Path> plan = wayout.plan().export().to(folder.resolve("api")).files();
      List<Path> review = wayout.review("mbo").write(folder.resolve("api"));
      server.checkIn(project, house("Front", "Back").text());

      assertThatThrownBy(() -> revision.publishPlan(plan))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("newer revision");
      assertThatThrownBy(() -> revision.publishReview(review))
          .hasMessageContaining("newer revision");
    }
    Path out = folder.resolve("out");
    wayout("plan", server.address("Busy@1"), "--publish", "--out", out)
        .isRefused("newer revision than 1", "A user's work");

    assertThat(server.revisions(project)).hasSize(2);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("plan.json", "report.html", "Busy.evacuation.ifc");
  }

  @Test
  void eachMistakeIsNamed() {
    server.addProject("Empty", "ifc4");
    project("Sealed", house());
    String school = server.address("School");

    CommandRun.of(
            Map.of("BIMSERVER_USER", "admin@example.org", "BIMSERVER_PASSWORD", "open-sesame"),
            "plan",
            school)
        .isRefused("login as admin@example.org was refused", "BIMSERVER_PASSWORD");
    CommandRun.of(Map.of("BIMSERVER_TOKEN", "0123456789abcdef".repeat(6)), "plan", school)
        .isRefused("token has expired or is not valid");
    CommandRun.of(Map.of("BIMSERVER_TOKEN", "not-hexadecimal"), "plan", school)
        .isRefused("token has expired or is not valid");
    wayout("plan", server.address("Shcool")).isRefused("Did you mean \"School\"?");
    wayout("plan", server.address("Empty")).isRefused("\"Empty\" is empty");
    wayout("plan", server.address("Sealed"))
        .isRefused(server.address("Sealed@1") + ": the building has no exit");
  }

  @Test
  void aModelOfAnotherSchemaIsNotPublished() {
    project("New", house("Front"));
    Path old = house("Front").schema(Sketch.Schema.IFC2X3).write(folder.resolve("old.ifc"));
    List<Path> files = Wayout.of(old).plan().export().to(folder).files();
    try (BimRevision revision = download("New")) {
      assertThatThrownBy(() -> revision.publishPlan(files))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("is IFC2X3", "is IFC4");
    }
  }

  @Test
  void theSamplesCheckInSetsOffThePlugIn() {
    long revision = new Catalogue(server.session).find("School").revision().oid();

    Map<String, String> files = server.awaitAttachments(revision, RESULTS.size());

    assertThat(files).containsOnlyKeys(RESULTS);
    assertThat(files.get("report.html")).contains("Linden School", "</html>");
    assertThat(files.get("plan.json"))
        .isEqualTo(Wayout.of(Path.of("../samples/school.ifc")).plan().json());
  }

  @Test
  void thePlugInFollowsItsSettingsAndOutlivesABadModel() throws IOException {
    long project = server.addProject("Served", "ifc2x3tc1");
    server.addService(project);
    String good = house("Front", "Back").schema(Sketch.Schema.IFC2X3).text();

    Map<String, String> bad =
        server.awaitAttachments(
            server.checkIn(project, new Sketch("Void").schema(Sketch.Schema.IFC2X3).text()), 1);
    assertThat(bad.get("wayout-error.txt"))
        .contains("No plan was attached for Served@1", "Served.ifc")
        .doesNotContain("wayout-", "\tat ");

    server.configure(
        Map.of(
            "horizon",
            "90 s",
            "code",
            "adb-2",
            "scenario",
            "occupants: {Büro: 44}",
            "checkIn",
            true));
    Map<String, String> files =
        server.awaitAttachments(server.checkIn(project, good), RESULTS.size());
    assertThat(files).containsOnlyKeys(RESULTS);
    JsonNode plan = new ObjectMapper().readTree(files.get("plan.json"));
    assertThat(plan.path("horizonSeconds").asInt()).isEqualTo(90);
    assertThat(plan.path("occupants").asInt()).isEqualTo(44 + 10);
    assertThat(files.get("review.json")).contains("adb-2");
    RealServer.await("the check-in", () -> server.revisions(project).size() == 3, server.log);
    assertThat(downloaded("Served@3")).contains("'Wayout_Route'");
    wayout("plan", server.address("Served"), "--publish", "--out", folder).succeeds();

    // Revisions take turns, so any run on the two plans is over once the next one's is.
    server.configure(Map.of("horizon", "", "code", "../pom.xml", "scenario", "", "checkIn", false));
    Map<String, String> last = server.awaitAttachments(server.checkIn(project, good), 3);
    assertThat(last).containsOnlyKeys("plan.json", "report.html", "wayout-error.txt");
    assertThat(last.get("wayout-error.txt")).contains("No review was attached", "ibc-2024");
    List<Long> revisions = server.revisions(project);
    assertThat(revisions).hasSize(5);
    assertThat(server.attachments(revisions.get(2))).isEmpty();
    assertThat(server.attachments(revisions.get(3))).containsOnlyKeys("plan.json", "report.html");
    assertThat(
            server
                .session
                .call("AdminInterface.getServerInfo", Map.of())
                .path("serverState")
                .asText())
        .isEqualTo("RUNNING");
  }

  @Test
  void aJobReportsItsProgressAndNamesABadSetting() {
    long project = project("Steps", house("Front"));
    RemoteModel model = RemoteModel.of(server.session, server.revisions(project).get(0));
    List<Integer> percents = new ArrayList<>();
    try (Workspace workspace = new Workspace()) {
      new Job(model, workspace, new Settings("", "", "", false)).run(percents::add);
      new Job(model, workspace, new Settings("soon", "", "", false)).run(percent -> {});
    }

    assertThat(percents).hasSizeGreaterThan(2).isSorted().doesNotHaveDuplicates();
    Map<String, String> files = server.attachments(model.revision().oid());
    assertThat(files).containsOnlyKeys("plan.json", "report.html", "wayout-error.txt");
    assertThat(files.get("wayout-error.txt")).contains("Horizon", "soon");
  }
}
