package org.wayout.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wayout.builder.ledger.Doubts;
import org.wayout.builder.ledger.Ledger;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.Importer;
import org.wayout.importer.dxf.DxfPage;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Source;
import org.wayout.importer.model.Storey;
import org.wayout.importer.page.Page;
import org.wayout.importer.pdf.PdfPages;
import org.wayout.planning.Surveyor;
import org.wayout.planning.problem.Problem;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.stage.Stages;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;
import org.wayout.scenario.Scenario;
import org.wayout.solver.control.Control;

/** The outputs that show a storey together with the drawing that it was read from. */
class SourceOutputsTest {
  private static final double POINTS_PER_METRE = 12;

  @TempDir Path folder;
  private Path pdf;
  private Path out;

  @BeforeEach
  void name() {
    pdf = folder.resolve("sheet.pdf");
    out = folder.resolve("out");
  }

  /** Two storeys of 16 by 10 m from 0, 0, with the exit at 0, 5. A vault has no door. */
  private Building model(boolean vault) {
    Sketch sketch = new Sketch("Annexe");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Hall", 0, 0, 10, 10).occupants(40);
    ground.room("Lobby", 10, 0, 16, 10).occupants(0);
    ground.door("West exit", 0, 5).clearWidth(0.9);
    ground.door("Hall door", 10, 2).clearWidth(0.9);
    ground.stair("Stair", 15, 3, Heading.NORTH);
    Level upper = sketch.storey("Upper", 3);
    upper.room("Studio", 0, 0, 10, 10).occupants(12);
    upper.room("Landing", 10, 0, 16, 10).occupants(0);
    if (!vault) {
      upper.door("Studio door", 10, 9).clearWidth(0.9);
    }
    return Importer.read(sketch.write(folder.resolve("annexe.ifc")));
  }

  private Building onPaper(boolean vault) {
    return onPaper(vault, Frame.WORLD);
  }

  /** Both storeys on page 2, at 100, 100 and at 400, 100, wherever they lie in the world. */
  private Building onPaper(boolean vault, Frame world) {
    Building model = model(vault);
    Frame own = model.frame();
    Point3 origin = world.toWorld(new Point3(own.originX(), own.originY(), 0));
    List<Source> sources = new ArrayList<>();
    for (Storey storey : model.storeys()) {
      double[] map =
          AffineTransformation.translationInstance(-world.originX(), -world.originY())
              .rotate(-world.rotationRadians())
              .scale(POINTS_PER_METRE, POINTS_PER_METRE)
              .translate(100 + 300 * sources.size(), 100)
              .getMatrixEntries();
      sources.add(
          new Source(
              storey.id(), pdf, 2, DoubleStream.of(map).boxed().toList(), List.of(), List.of()));
    }
    double rotation = own.rotationRadians() + world.rotationRadians();
    return with(model, new Frame(origin.x(), origin.y(), rotation), sources);
  }

  private static Building with(Building model, List<Source> sources) {
    return with(model, model.frame(), sources);
  }

  private static Building with(Building model, Frame frame, List<Source> sources) {
    return new Building(
        model.name(),
        frame,
        null,
        model.storeys(),
        model.spaces(),
        model.obstacles(),
        model.slabs(),
        model.doors(),
        model.stairs(),
        List.of(),
        new PropertySets(Map.of("wayoutmetresperunit", 1 / POINTS_PER_METRE)),
        model.singleFloorPlan(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        sources,
        List.of());
  }

  /** A storey of which nothing was understood. */
  private Building unread(List<Double> toSource, List<Geometry> lines, List<Geometry> leaks) {
    return with(
        Buildings.empty("Sheet", List.of(new Storey("s", "Plan", 0, PropertySets.NONE)), true),
        List.of(new Source("s", pdf, 0, toSource, lines, leaks)));
  }

  private Building unread(List<Geometry> lines, List<Geometry> leaks) {
    return unread(List.of(1.0, 0.0, 0.0, 0.0, 1.0, 0.0), lines, leaks);
  }

  /**
   * Two cropped pages, displayed as 700 by 400 points. Their content leaves its state in a mess.
   */
  private void writePdf(int rotation, AccessPermission... locked) throws IOException {
    try (PDDocument document = new PDDocument()) {
      for (int i = 0; i < 2; i++) {
        PDPage page = new PDPage(new PDRectangle(1000, 1000));
        boolean turned = rotation % 180 != 0;
        page.setCropBox(new PDRectangle(30, 50, turned ? 200 : 350, turned ? 350 : 200));
        page.setUserUnit(2);
        page.setRotation(rotation);
        PDStream content = new PDStream(document);
        try (OutputStream stream = content.createOutputStream()) {
          stream.write(
              "40 60 m 45 60 l S Q 3 0 0 3 9 9 cm 0 0 1 1 re W n q /Span BMC"
                  .getBytes(StandardCharsets.US_ASCII));
        }
        page.setContents(content);
        document.addPage(page);
      }
      for (AccessPermission permission : locked) {
        document.protect(new StandardProtectionPolicy("owner", "", permission));
      }
      document.save(pdf.toFile());
    }
  }

  private Surveyor surveyor(Egress egress) {
    return new Surveyor(
        egress, List.of(pdf), Doubts.of(Ledger.of(egress), List.of()), null, List.of());
  }

  private Inspection inspect(Building building) {
    Egress egress = Egress.of(building, Scenario.NONE);
    return new Inspection(egress.floor(), surveyor(egress), List.of(pdf));
  }

  private Export export(Building building) {
    Egress egress = Egress.of(building, Scenario.NONE);
    Stages stages = new Stages(List.of(pdf));
    Problem problem = stages.problem(egress, Scenario.NONE, null, Control.NONE);
    return new EvacuationPlan(
            stages.plan(problem, surveyor(egress).drawn(), Control.NONE),
            stages.files(),
            List.of(pdf))
        .export();
  }

  private String svg(Building building) throws IOException {
    return Files.readString(
        inspect(building).write(out).stream()
            .filter(file -> file.toString().endsWith(".svg"))
            .findFirst()
            .orElseThrow());
  }

  /** Where a page shows a layer's colour, in points from its lower left corner. */
  private static Envelope painted(Path file, int page, Layer layer) throws IOException {
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      // The renderer ignores the page's UserUnit, which is 2.
      BufferedImage image = new PDFRenderer(document).renderImage(page - 1, 8);
      Envelope box = new Envelope();
      for (int y = image.getHeight() / 4; y < image.getHeight(); y++) {
        for (int x = 0; x < image.getWidth(); x++) {
          if ((image.getRGB(x, y) & 0xFFFFFF) == layer.rgb()) {
            box.expandToInclude(x / 4.0, (image.getHeight() - y) / 4.0);
          }
        }
      }
      return box;
    }
  }

  private static String words(Path file) throws IOException {
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      return new PDFTextStripper().getText(document);
    }
  }

  @Test
  void eachStoreyMapsExactlyToItsSource() throws IOException {
    List<Double> map = List.of(1 / 0.0254, 1e-9 / 3, -5429000.123456789, -0.0, 1000.0, 7.0);
    ObjectMapper json = new ObjectMapper();
    JsonNode storey =
        json.readTree(inspect(unread(map, List.of(), List.of())).json()).at("/storeys/0");

    assertThat(storey.get("toSource").valueStream().mapToDouble(JsonNode::asDouble).toArray())
        .containsExactly(map.stream().mapToDouble(value -> value + 0.0).toArray());
    assertThat(storey.has("page")).isFalse();
    assertThat(json.readTree(inspect(onPaper(false)).json()).at("/storeys/1/page").asInt())
        .isEqualTo(2);
    assertThat(inspect(model(false)).json()).doesNotContain("toSource");
  }

  @Test
  void aDrawingOfWhichNothingIsUnderstoodIsShownAndNotPlanned() throws IOException {
    Building building =
        unread(
            List.of(
                Shapes.line(203, 0, 230, 0, 230, 20, 200, 20, 200, 0), Shapes.box(205, 5, 2, 1)),
            List.of(Shapes.line(200, 0, 203, 0)));

    assertThat(inspect(building).summary()).contains("0 exits");
    assertThat(svg(building))
        .containsPattern(
            "class=\"source\" stroke=\"#8c9bb0\" stroke-width=\"0.5\"><g><path d=\"M\\d{1,3}[. ]")
        .contains(
            "No room was found",
            "class=\"leaks\"",
            "Line of the drawing",
            "Gap that lets the outdoors in");
    assertThatThrownBy(() -> export(building))
        .hasMessageContainingAll("sheet.pdf", "wayout inspect --out");
  }

  @Test
  void theSourceLiesOverTheRoomsTintAndUnderTheWalls() throws IOException {
    Building model = model(false);
    List<Double> same = List.of(1.0, 0.0, 0.0, 0.0, 1.0, 0.0);
    Source source =
        new Source(
            model.storeys().get(0).id(), pdf, 1, same, List.of(Shapes.box(2, 2, 2, 1)), List.of());

    assertThat(svg(with(model, List.of(source))))
        .containsSubsequence("class=\"rooms\"", "class=\"source\"", "class=\"walls\"")
        .doesNotContain("lets the outdoors in");
  }

  @Test
  void aDenseSourceGivesAModestSvgWithItsLongLines() throws IOException {
    Random random = new Random(1);
    List<Geometry> lines = new ArrayList<>();
    for (int i = 0; i < 200_000; i++) {
      double x = 96 * random.nextDouble();
      double y = 40 * random.nextDouble();
      lines.add(Shapes.line(x, y, x + 0.1, y + 0.1));
    }
    lines.add(Shapes.line(0, 20, 96, 20));
    lines.add(Shapes.line(1e6, 0, 1e6, 1));

    assertThat(svg(unread(lines, List.of()))).hasSizeLessThan(1_500_000).containsPattern("l95\\d");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 90, 180, 270})
  void theRoutesLieOverEachStoreyOfTheUsersPage(int rotation) throws IOException {
    writePdf(rotation);
    byte[] original = Files.readAllBytes(pdf);
    Path copy = out.resolve("sheet.evacuation.pdf");

    assertThat(export(onPaper(false, new Frame(456e3, 5429e3, 0.4))).to(out).files())
        .containsOnly(copy, out.resolve("plan.json"), out.resolve("report.html"));
    assertThat(pdf).hasBinaryContent(original);
    Envelope routes = painted(copy, 2, Layer.ROUTES);
    assertThat(routes.getMinX()).isBetween(90.0, 105.0);
    assertThat(routes.getMaxX()).isBetween(520.0, 690.0);
    Envelope exit = painted(copy, 2, Layer.EXITS);
    assertThat(exit.getMaxX()).isCloseTo(100, within(3.0));
    assertThat(exit.centre().y).isCloseTo(160, within(10.0));
    assertThat(painted(copy, 1, Layer.ROUTES).isNull()).isTrue();
  }

  @Test
  void theLayerCanBeHiddenIsNotReadBackAndIsReplaced() throws IOException {
    writePdf(0);
    Page before = PdfPages.read(pdf, List.of(2), name -> true, new Issues()).get(0);
    export(onPaper(true)).to(out);
    pdf = Files.move(out.resolve("sheet.evacuation.pdf"), folder.resolve("sheet.evacuation.pdf"));
    Page after = PdfPages.read(pdf, List.of(2), name -> true, new Issues()).get(0);

    assertThat(words(pdf)).contains("In doubt: the building", "No way out for 12", "West exit");
    assertThat(after.traces()).isEqualTo(before.traces());
    assertThat(after.texts()).isEmpty();

    Path copy = out.resolve("sheet.evacuation.pdf");
    export(onPaper(false)).to(out);
    assertThat(words(copy)).containsOnlyOnce("check on site").doesNotContain("No way out");
    Path hidden = folder.resolve("hidden.pdf");
    try (PDDocument document = Loader.loadPDF(copy.toFile())) {
      assertThat(document.getDocumentCatalog().getOCProperties().getGroupNames())
          .containsExactly(PdfPages.OWN_LAYER);
      document.getDocumentCatalog().getOCProperties().setGroupEnabled(PdfPages.OWN_LAYER, false);
      document.save(hidden.toFile());
    }
    assertThat(painted(hidden, 2, Layer.ROUTES).isNull()).isTrue();
  }

  @Test
  void theCopyIsTheSameOnEachRunAndIsRemovedWhenStale() throws IOException {
    writePdf(0);
    Path copy = out.resolve("sheet.evacuation.pdf");
    export(onPaper(false)).to(out);
    byte[] first = Files.readAllBytes(copy);
    export(onPaper(false)).to(out);

    assertThat(copy).hasBinaryContent(first);
    assertThat(Wayout.of(folder.resolve("annexe.ifc")).plan().export().to(out).removed())
        .containsExactly(copy);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFileLockedAgainstChangesGetsAWarningInPlaceOfACopy(boolean mayChange) throws IOException {
    AccessPermission permission = new AccessPermission();
    permission.setCanModify(mayChange);
    writePdf(0, permission);
    Export.Result result = export(onPaper(false)).to(out);

    assertThat(Files.exists(out.resolve("sheet.evacuation.pdf"))).isEqualTo(mayChange);
    assertThat(result.warnings())
        .hasSize(mayChange ? 0 : 1)
        .allMatch(warning -> warning.contains("locked against changes"));
  }

  @Test
  void theDxfOfAPdfIsInMetres() throws IOException {
    writePdf(0);
    export(onPaper(false)).formats(List.of("dxf")).to(out);
    Page dxf = DxfPage.read(out.resolve("evacuation.dxf"), name -> false, new Issues());
    Envelope walls = new Envelope();
    dxf.traces().stream()
        .filter(trace -> trace.pen().layer().endsWith("-WALLS"))
        .forEach(trace -> walls.expandToInclude(trace.geometry().getEnvelopeInternal()));

    assertThat(dxf.unit()).hasToString("M");
    assertThat(
            Stream.of(walls.getMinX(), walls.getMinY(), walls.getMaxX(), walls.getMaxY())
                .map(Math::round))
        .containsExactly(0L, 0L, 16L, 10L);
  }
}
