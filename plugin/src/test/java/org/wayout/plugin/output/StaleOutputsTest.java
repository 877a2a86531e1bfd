package org.wayout.plugin.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.importer.step.StepFile;
import org.wayout.plugin.EvacuationPlan;
import org.wayout.plugin.Export;
import org.wayout.plugin.Wayout;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** A rerun removes what wayout wrote before, and nothing else. */
class StaleOutputsTest {
  private static final List<String> MORE =
      List.of("evacuation.gpkg", "evacuation.geojson", "evacuation.dxf", "evacuation.pdf");

  @TempDir static Path models;
  private static EvacuationPlan annexe;
  private static Wayout hut;
  @TempDir Path out;

  @BeforeAll
  static void plan() throws IOException {
    annexe = Fixtures.plan(Fixtures.annexe(), models);
    Sketch sketch = new Sketch("Hut");
    Level ground = sketch.storey("Floor", 0);
    ground.room("Office", 0, 0, 8, 6);
    ground.door("Front", 4, 0);
    hut = Wayout.of(sketch.write(models.resolve("hut.ifc")));
  }

  /** Without receipts, the files are as release 0.1.0 wrote them. */
  private void earlierRun(boolean receipts) throws IOException {
    annexe.export().formats(List.of("gpkg", "geojson", "dxf", "pdf")).to(out);
    Wayout.of(models.resolve("annexe.ifc")).inspect().write(out);
    for (String name :
        receipts
            ? List.<String>of()
            : List.of("report.html", "storey-00-ground.svg", "storey-01-upper.svg")) {
      edit(name, "<!-- wayout wrote .* -->\n", "");
    }
  }

  private void edit(String name, String pattern, String replacement) throws IOException {
    Path file = out.resolve(name);
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    assertThat(text).containsPattern(pattern);
    Files.writeString(file, text.replaceFirst(pattern, replacement), StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachCommandClearsItsOwn(boolean receipts) throws IOException {
    earlierRun(receipts);

    Export.Result result = hut.plan().export().to(out);
    assertThat(result.removed()).hasSize(5);
    assertThat(result.warnings()).isEmpty();
    assertThat(out.resolve("storey-01-upper.svg")).exists();

    hut.inspect().write(out);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "plan.json",
            "report.html",
            "hut.evacuation.ifc",
            "building.json",
            "scenario.yaml",
            "storey-00-floor.svg");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theUsersFilesAndCopiesStayWhateverTheirNames(boolean receipts) throws IOException {
    earlierRun(receipts);
    List<Path> own = new ArrayList<>();
    for (String name :
        List.of(
            "evacuation.gpkg",
            "evacuation.geojson",
            "evacuation.dxf",
            "evacuation.pdf",
            "storey-01-upper.svg",
            "notes.txt")) {
      own.add(Files.writeString(out.resolve(name), "mine"));
    }
    own.add(Files.copy(out.resolve("annexe.evacuation.ifc"), out.resolve("backup.evacuation.ifc")));
    own.add(
        Files.copy(out.resolve("storey-00-ground.svg"), out.resolve("storey-00-ground-old.svg")));

    Export.Result result = hut.plan().export().to(out);
    hut.inspect().write(out);

    assertThat(own).allMatch(Files::exists);
    assertThat(result.removed()).containsExactly(out.resolve("annexe.evacuation.ifc"));
    assertThat(result.warnings()).hasSize(5).allMatch(warning -> warning.contains("out of date"));
  }

  @Test
  void anOutputThatTheUserChangedStays() throws IOException {
    earlierRun(true);
    edit("evacuation.geojson", "West exit", "East exit");
    edit("storey-01-upper.svg", "Landing", "Gallery");

    for (int run = 0; run < 2; run++) {
      annexe.export().to(out);
      hut.inspect().write(out);
    }

    assertThat(out.toFile().list())
        .contains("evacuation.geojson", "storey-01-upper.svg")
        .doesNotContain("evacuation.pdf", "storey-00-ground.svg");
  }

  @Test
  void theStarterScenarioIsRenewedUntilItIsEditedOrUsed() throws IOException {
    Path scenario = out.resolve("scenario.yaml");
    earlierRun(true);

    hut.scenario(scenario).inspect().write(out);
    assertThat(scenario).content().contains("Vault");

    hut.inspect().write(out);
    assertThat(scenario).content().contains("Office").doesNotContain("Vault");

    edit("scenario.yaml", "5 min", "6 min");
    earlierRun(true);
    assertThat(scenario).content().contains("6 min").doesNotContain("Vault");
  }

  @Test
  void aChangedOutputWithoutAReceiptStays() throws IOException, SQLException {
    earlierRun(false);
    try (Connection map =
            DriverManager.getConnection("jdbc:sqlite:" + out.resolve("evacuation.gpkg"));
        Statement statement = map.createStatement()) {
      statement.executeUpdate("UPDATE exits SET name = 'Mine'");
    }
    Path pdf = out.resolve("evacuation.pdf");
    try (PDDocument document = Loader.loadPDF(Files.readAllBytes(pdf))) {
      document.getDocumentInformation().setProducer("An editor");
      document.save(pdf.toFile());
    }
    edit("evacuation.dxf", "\\$ACADVER", "\\$TDUPDATE");
    Instant planned = Files.getLastModifiedTime(out.resolve("report.html")).toInstant();
    Files.setLastModifiedTime(
        out.resolve("evacuation.geojson"), FileTime.from(planned.plusSeconds(600)));

    assertThat(annexe.export().to(out).removed()).isEmpty();
    assertThat(out.toFile().list()).containsAll(MORE);
  }

  @Test
  void anEarlierOutputThatIsNowAnInputStays() throws IOException {
    earlierRun(true);
    Path input = out.resolve("annexe.evacuation.ifc");

    Outputs.write(
        new Doubted(Files.createDirectory(out.resolve("in")), 0).plan,
        Set.of(Format.HTML),
        OutputOptions.of(List.of(input)),
        StepFile::open,
        out);

    assertThat(input).exists();
    assertThat(out.toFile().list()).doesNotContainAnyElementsOf(MORE);
  }

  @Test
  void aRunThatFailsRemovesNothing() throws IOException {
    Path stale = Files.writeString(out.resolve("stale"), "earlier");
    OutputFolder files = new OutputFolder(out, List.of()).add("never written", file -> {});
    files.remove("stale");

    assertThatThrownBy(files::commit).hasMessageContaining("Earlier outputs are unchanged");
    assertThat(stale).hasContent("earlier");
  }
}
