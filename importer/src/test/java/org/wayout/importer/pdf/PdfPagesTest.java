package org.wayout.importer.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentMembershipDictionary;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.apache.pdfbox.pdmodel.graphics.pattern.PDTilingPattern;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationSquare;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;
import org.wayout.importer.model.Issue;
import org.wayout.importer.model.Issues;
import org.wayout.importer.page.Block;
import org.wayout.importer.page.Page;
import org.wayout.importer.page.Pen;
import org.wayout.importer.page.Text;
import org.wayout.importer.page.Trace;

/** What shows on a PDF's pages is read, and what cannot be is refused with its remedy. */
class PdfPagesTest {
  private static final String LINE = "10 10 m 20 10 l S ";
  private static final String SCAN =
      "q 400 0 0 300 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI Q ";

  @TempDir Path folder;
  private final PDDocument document = new PDDocument();
  private final PDResources resources = new PDResources();
  private final PDOptionalContentProperties groups = new PDOptionalContentProperties();
  private final Issues issues = new Issues();

  @AfterEach
  void close() throws IOException {
    document.close();
  }

  private PDStream stream(String operators) throws IOException {
    PDStream stream = new PDStream(document);
    try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
      out.write(operators.getBytes(StandardCharsets.ISO_8859_1));
    }
    return stream;
  }

  /** Adds a page of 400 by 300 points, whose font /F is not embedded. */
  private PDPage page(String operators) throws IOException {
    COSDictionary font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, COSName.TYPE1);
    font.setName(COSName.BASE_FONT, "Courier");
    COSDictionary fonts = new COSDictionary();
    fonts.setItem("F", font);
    resources.getCOSObject().setItem(COSName.FONT, fonts);
    PDPage page = new PDPage(new PDRectangle(400, 300));
    page.setResources(resources);
    page.setContents(stream(operators));
    document.addPage(page);
    return page;
  }

  private PDFormXObject form(String name, String operators) throws IOException {
    PDFormXObject form = new PDFormXObject(stream(operators));
    form.setBBox(new PDRectangle(50, 50));
    resources.put(COSName.getPDFName(name), form);
    return form;
  }

  private PDOptionalContentGroup layer(String key, String name, boolean shown) {
    PDOptionalContentGroup group = new PDOptionalContentGroup(name);
    groups.addGroup(group);
    groups.setGroupEnabled(group, shown);
    document.getDocumentCatalog().setOCProperties(groups);
    resources.put(COSName.getPDFName(key), group);
    return group;
  }

  private Path saved() throws IOException {
    Path file = folder.resolve("plan.pdf");
    document.save(file.toFile());
    return file;
  }

  private List<Page> read(Integer... pages) throws IOException {
    return PdfPages.read(saved(), List.of(pages), layer -> false, issues);
  }

  private List<Trace> traces(String operators) throws IOException {
    page(operators);
    return read().get(0).traces();
  }

  private void isRefused(Path file, List<Integer> pages, String... words) {
    assertThatThrownBy(() -> PdfPages.read(file, pages, layer -> false, issues))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("plan.pdf")
        .hasMessageContainingAll(words);
  }

  @Test
  void eachSubpathIsATraceWithItsPen() throws IOException {
    List<Trace> traces =
        traces(
            "2 0 0 2 0 0 cm 0.5 w 1 0 0 RG 5 5 m 9 5 l 9 9 l h 20 20 m 30 20 l S [3 2] 0 d "
                + LINE
                + "1 G "
                + LINE);

    assertThat(traces.get(0).geometry().toText())
        .isEqualTo("LINESTRING (10 10, 18 10, 18 18, 10 10)");
    Pen solid = new Pen("", 0xFF0000, 35, Pen.Style.SOLID);
    assertThat(traces)
        .extracting(Trace::pen)
        .containsExactly(solid, solid, new Pen("", 0xFF0000, 35, Pen.Style.DASHED));
  }

  @Test
  void aCurveComesInEqualSteps() throws IOException {
    Coordinate[] arc =
        traces("100 0 m 100 55.23 55.23 100 0 100 c S").get(0).geometry().getCoordinates();

    assertThat(arc).hasSize(9);
    for (int i = 1; i < arc.length; i++) {
      assertThat(Math.hypot(arc[i].x, arc[i].y)).isCloseTo(100, within(0.05));
      assertThat(arc[i].distance(arc[i - 1])).isCloseTo(19.6, within(0.05));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "10 10 10 10 re 12 12 2 2 re f*, 96, 0",
    "10 10 10 10 re 12 12 2 2 re f, 100, 0",
    "10 10 10 10 re 14 12 -2 2 re f, 96, 0",
    "10 10 10 10 re 14 16 m 10 10 l 16 14 l f*, 90, 0",
    "10 10 10 10 re B, 100, 40",
    "1 g 10 10 10 10 re B, 0, 40",
    "0 0 0 0 k 10 10 10 10 re B, 0, 40",
    "10 10 m 20 10 l 20 20 l f 10 10 m 20 20 l 10 20 l f, 100, 0",
    "10 10 m 20 10 l 20 20 l b 10 10 m 20 20 l 10 20 l b, 100, 40",
    "10 10 10 1 re f 12 11 5 1 re f, 15, 0",
    "0 0 400 300 re f 10 10 5 5 re f 1 G 10 10 m 20 10 l S, 0, 10",
    "q 0 0 15 15 re W n 10 10 10 10 re B Q, 25.1, 10",
    "q 0 0 m 30 0 l 0 30 l W n 10 10 10 10 re f Q 50 0 m 50 9 l S, 50, 9"
  })
  void fillsFollowTheirRuleTheirColourAndTheClip(String operators, double area, double length)
      throws IOException {
    List<Trace> traces = traces(operators);
    List<Geometry> fills =
        traces.stream().filter(t -> t.pen().drawsAreas()).map(Trace::geometry).toList();

    assertThat(fills).hasSize(area > 0 ? 1 : 0).allMatch(Geometry::isValid);
    assertThat(fills.stream().mapToDouble(Geometry::getArea).sum()).isCloseTo(area, within(0.01));
    assertThat(
            traces.stream()
                .filter(t -> !t.pen().drawsAreas())
                .mapToDouble(t -> t.geometry().getLength())
                .sum())
        .isCloseTo(length, within(0.05));
  }

  @Test
  void aTilingPatternIsAHatch() throws IOException {
    resources.put(COSName.getPDFName("P"), new PDTilingPattern());

    assertThat(traces("/Pattern cs /P scn 10 10 10 10 re f"))
        .map(trace -> trace.pen().style())
        .containsExactly(Pen.Style.HATCHED);
  }

  @Test
  void aFormIsABlockCutToItsBox() throws IOException {
    form("Leaf", "0 0 m 80 0 l S q 0 0 1 1 re W n");
    form("Door", "/Leaf Do");
    List<Trace> traces = traces("1 0 0 1 100 100 cm /Door Do /Leaf Do /Gone Do " + LINE);

    assertThat(traces)
        .extracting(Trace::block)
        .containsExactly(
            new Block(2, "", "", "", new Block(1, "", "", "", null)),
            new Block(3, "", "", "", null),
            null);
    assertThat(traces.get(0).geometry().getLength()).isCloseTo(50, within(0.05));
    assertThat(issues.list()).extracting(Issue::code).containsExactly("BLOCK_MISSING");
  }

  @Test
  void hiddenLayersAreReadOnlyIfNamedAndWayoutsOwnNever() throws IOException {
    layer("A", "Walls", true);
    PDOptionalContentGroup old = layer("B", "Old", false);
    form("Routes", LINE).setOptionalContent(layer("C", PdfPages.OWN_LAYER, true));
    PDOptionalContentMembershipDictionary member = new PDOptionalContentMembershipDictionary();
    member.setOCGs(List.of(old));
    resources.put(COSName.getPDFName("D"), member);
    page(
        "/OC /A BDC /Span BMC EMC L EMC /OC /B BDC L EMC /OC /D BDC L EMC /Routes Do L"
            .replace("L", LINE));

    Page shown = read().get(0);
    assertThat(shown.traces()).map(t -> t.pen().layer()).containsExactly("Walls", "");
    assertThat(shown.layers()).containsOnly("Walls", "Old");
    assertThat(PdfPages.read(saved(), List.of(), name -> true, issues).get(0).traces())
        .map(t -> t.pen().layer())
        .containsExactly("Walls", "Old", "Old", "");
  }

  @ParameterizedTest
  @CsvSource({"0, 20, 40", "90, 40, 380", "180, 380, 160", "270, 160, 20"})
  void coordinatesAreThoseOfTheDisplayedPage(int rotation, double x, double y) throws IOException {
    PDPage page = page("110 70 m 111 70 l S 0 0 m 5 5 l S");
    page.setCropBox(new PDRectangle(100, 50, 200, 100));
    page.setRotation(rotation);
    page.setUserUnit(2);

    assertThat(read().get(0).traces())
        .map(trace -> trace.geometry().getCoordinate())
        .containsExactly(new Coordinate(x, y));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (MASTER BEDROOM) Tj | MASTER BEDROOM
          [(MAS) 20 (TER) -600 (BEDROOM)] TJ | MASTER BEDROOM
          0.6 0.8 -0.8 0.6 50 50 Tm (12) Tj (X) Tj (13) Tj | 12X13
          (HALL) Tj 60 0 Td (STORE) Tj | HALL;STORE
          (HALL     STORE) Tj | HALL;STORE
          (HALL) Tj 0 -11 Td (STORE) Tj | HALL;STORE
          29 0 Td (102) Tj -29 0 Td (A101) Tj | 102;A101
          12 0 Td (LL) Tj -12 0 Td (HA) Tj | HALL
          (HALL) Tj 0.1 0 Td (HALL) Tj | HALL
          3 Tr (HALL) Tj 500 0 Td (OFF) Tj | HALL
          """)
  void lettersAreJoinedIntoLabels(String text, String labels) throws IOException {
    page(LINE + "BT /F 10 Tf 100 100 Td " + text + " ET");

    assertThat(read().get(0).texts()).extracting(Text::words).containsExactly(labels.split(";"));
  }

  @Test
  void aTextHasItsMiddleHeightAndAngle() throws IOException {
    page(LINE + "BT /F 10 Tf 0 1 -1 0 100 100 Tm (HALL) Tj ET");
    Text text = read().get(0).texts().get(0);

    assertThat(text.at().distance(new Coordinate(96.4, 112))).isLessThan(0.01);
    assertThat(text.height()).isCloseTo(7.2, within(0.01));
    assertThat(text.angleRadians()).isCloseTo(Math.PI / 2, within(1e-6));
  }

  @Test
  void onlyAutocadsAnnotationsAreTexts() throws IOException {
    PDPage page = page(LINE);
    for (String author : List.of("AutoCAD SHX Text", "Ann")) {
      PDAnnotationSquare note = new PDAnnotationSquare();
      note.setTitlePopup(author);
      note.setContents("%%UKITCHEN");
      note.setRectangle(new PDRectangle(100, 100, 10, 60));
      page.getAnnotations().add(note);
    }

    assertThat(read().get(0).texts())
        .containsExactly(new Text("KITCHEN", new Coordinate(105, 130), 7, Math.PI / 2, "", null));
  }

  @Test
  void scansAndEmptyPagesAreSkippedUnlessAskedFor() throws IOException {
    page(SCAN + "5 5 390 290 re S");
    page(LINE);
    page("");
    page(SCAN + LINE.repeat(100));

    assertThat(read()).extracting(Page::number).containsExactly(2, 4);
    assertThat(issues.list())
        .extracting(Issue::code)
        .containsExactly("PAGE_NOT_READ", "IMAGE_NOT_READ");
    assertThat(read(4, 2)).extracting(Page::number).containsExactly(4, 2);
    isRefused(saved(), List.of(1, 2), "page 1 is a scan", "as DXF");
    isRefused(saved(), List.of(3), "page 3 shows no lines", "--page");
    isRefused(saved(), List.of(5), "no page 5", "1 to 4");
  }

  @Test
  void aScanAloneIsRefused() throws IOException {
    page(SCAN);

    isRefused(saved(), List.of(), "page 1 is a scan", "wayout open", "and trace it");
  }

  @Test
  void aFileThatNeedsAPasswordIsRefused() throws IOException {
    page(LINE);
    document.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission()));

    isRefused(saved(), List.of(), "encrypted", "without security");
  }

  @Test
  void anEncryptedFileThatOpensIsRead() throws IOException {
    document.protect(new StandardProtectionPolicy("owner", "", new AccessPermission()));

    assertThat(traces(LINE))
        .map(trace -> trace.geometry().getEnvelopeInternal())
        .containsExactly(new Envelope(10, 20, 10, 10));
  }

  @Test
  void aDamagedFileIsRefused() throws IOException {
    COSStream content = page(LINE).getCOSObject().getCOSStream(COSName.CONTENTS);
    byte[] whole = Files.readAllBytes(saved());
    try (OutputStream out = content.createRawOutputStream()) {
      out.write(new byte[] {0x78, 0x01, 0x07, 0x07, 0x07});
    }
    Path file = saved();

    isRefused(file, List.of(), "page 1 is damaged", "plot it again");
    isRefused(Files.write(file, Arrays.copyOf(whole, whole.length - 40)), List.of(), "cut off");
    isRefused(Files.writeString(file, "%PDF-1.7\n%%EOF"), List.of(), "damaged");
    isRefused(Files.writeString(file, "Dear Ann"), List.of(), "not a PDF");
  }

  @ParameterizedTest
  @CsvSource({"no sum, true", "flushed, true", "changed, false", "cut, false"})
  void packedContentIsReadOnlyIfItIsWhole(String flaw, boolean whole) throws IOException {
    Deflater deflater = new Deflater(Deflater.NO_COMPRESSION);
    deflater.setInput(LINE.repeat(3).getBytes(StandardCharsets.US_ASCII));
    if (!flaw.equals("flushed")) {
      deflater.finish();
    }
    byte[] packed = new byte[200];
    int length = deflater.deflate(packed, 0, packed.length, Deflater.SYNC_FLUSH);
    deflater.end();
    switch (flaw) {
      case "no sum" -> length -= Integer.BYTES;
      case "cut" -> length -= LINE.length();
      case "changed" -> packed[length / 2] ^= 1;
      default -> {}
    }
    COSStream content = page("").getCOSObject().getCOSStream(COSName.CONTENTS);
    COSDictionary asAutocadWrites = new COSDictionary();
    asAutocadWrites.setInt(COSName.PREDICTOR, 1);
    content.setItem(COSName.DECODE_PARMS, asAutocadWrites);
    try (OutputStream out = content.createRawOutputStream()) {
      out.write(packed, 0, length);
    }

    if (whole) {
      assertThat(read().get(0).traces()).hasSize(3);
    } else {
      isRefused(saved(), List.of(), "page 1 is damaged");
    }
  }

  @Test
  void tooManyPagesAreRefusedUnlessSomeAreChosen() throws IOException {
    for (int i = 0; i <= Limits.PDF_PAGES; i++) {
      page(LINE);
    }

    isRefused(saved(), List.of(), "101 pages", "--page");
    assertThat(read(101)).hasSize(1);
  }

  @Test
  @Timeout(20)
  void tooManyStrokesAndEndlessFormsAreRefusedBeforeTheyAreDrawn() throws IOException {
    form("F0", LINE);
    for (int i = 1; i <= 12; i++) {
      form("F" + i, ("/F" + (i - 1) + " Do ").repeat(10));
    }
    form("Self", "/Self Do");
    page("0 0 m " + "1 1 l ".repeat(Limits.PDF_STROKES + 1) + "S");
    page("/F12 Do");
    page("/Self Do");
    page("/S#65lf Do");
    Path file = saved();

    isRefused(file, List.of(1), "page 1", "2 million strokes");
    isRefused(file, List.of(2), "page 2", "2 million strokes");
    isRefused(file, List.of(3), "page 3", "holds itself");
    isRefused(file, List.of(4), "page 4", "holds itself");
  }
}
