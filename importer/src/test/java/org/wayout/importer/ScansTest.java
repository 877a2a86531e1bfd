package org.wayout.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.backdrop.Backdrop;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Issue;
import org.wayout.importer.model.Source;
import org.wayout.importer.model.Storey;
import org.wayout.importer.options.ImportOptions;
import org.wayout.importer.options.Role;
import org.wayout.importer.options.Ruler;
import org.wayout.importer.options.StoreyRegion;

/** Scans are shown as they are, and become blank storeys to trace on. */
class ScansTest {
  private static final Path OFFICE = Path.of("../samples/office.dxf");

  /** Four pixels or points to a metre. */
  private static final Ruler RULER = new Ruler(new Coordinate(0, 0), new Coordinate(40, 0), 10);

  /** Where a PNG's first chunk ends. */
  private static final int AFTER_HEADER = 33;

  @TempDir Path folder;

  private static ImportOptions traced(StoreyRegion... storeys) {
    return new ImportOptions(null, Map.of(), List.of(storeys), List.of(), RULER, true);
  }

  /** 80 by 40 pixels, with a black top left quarter. The rest is white, or else transparent. */
  private static BufferedImage image(int type) {
    BufferedImage image = new BufferedImage(80, 40, type);
    Graphics2D pen = image.createGraphics();
    if (!image.getColorModel().hasAlpha()) {
      pen.fillRect(0, 0, 80, 40);
    }
    pen.setColor(Color.BLACK);
    pen.fillRect(0, 0, 40, 20);
    pen.dispose();
    return image;
  }

  private static byte[] encoded(String format, int type) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image(type), format, bytes);
    return bytes.toByteArray();
  }

  private static byte[] inserted(byte[] file, int at, byte[] part) {
    return ByteBuffer.allocate(file.length + part.length)
        .put(file, 0, at)
        .put(part)
        .put(file, at, file.length - at)
        .array();
  }

  private static byte[] png() throws IOException {
    return encoded("png", BufferedImage.TYPE_INT_RGB);
  }

  /** A PNG that states its pixels to a metre. */
  private static byte[] png(int across, int down) throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate(21).putInt(9);
    chunk.put("pHYs".getBytes(StandardCharsets.US_ASCII)).putInt(across).putInt(down).put((byte) 1);
    CRC32 sum = new CRC32();
    sum.update(chunk.array(), 4, 13);
    return inserted(png(), AFTER_HEADER, chunk.putInt((int) sum.getValue()).array());
  }

  private Path file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  /** One page of 80 by 40 points for each rotation. */
  private Path pdf(Consumer<PDImageXObject> change, int... rotations) throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDImageXObject scan =
          LosslessFactory.createFromImage(document, image(BufferedImage.TYPE_INT_RGB));
      change.accept(scan);
      for (int rotation : rotations) {
        PDPage page = new PDPage(new PDRectangle(80, 40));
        page.setRotation(rotation);
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
          content.drawImage(scan, 0, 0, 80, 40);
        }
      }
      document.save(folder.resolve("scan.pdf").toFile());
    }
    return folder.resolve("scan.pdf");
  }

  private static List<String> darkQuarters(Backdrop backdrop) throws IOException {
    BufferedImage shown =
        ImageIO.read(new ByteArrayInputStream(Objects.requireNonNull(backdrop.picture()).bytes()));
    List<String> dark = new ArrayList<>();
    for (int y = 1; y < 4; y += 2) {
      for (int x = 1; x < 4; x += 2) {
        if ((shown.getRGB(x * shown.getWidth() / 4, y * shown.getHeight() / 4) & 0xFF) < 128) {
          dark.add((y == 1 ? "top" : "bottom") + (x == 1 ? " left" : " right"));
        }
      }
    }
    return dark;
  }

  private static void isRefused(ImportOptions options, Path file, String... words) {
    assertThatThrownBy(() -> Importer.read(List.of(file), options))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_INT_ARGB,
        BufferedImage.TYPE_USHORT_GRAY,
        BufferedImage.TYPE_BYTE_INDEXED,
        BufferedImage.TYPE_BYTE_BINARY
      })
  void everyKindOfPngShowsOnWhitePaperWhateverItsName(int type) throws IOException {
    Path file = file("scan.dxf", encoded("png", type));

    Backdrop backdrop = Importer.backdrop(file, 0, ImportOptions.DEFAULT);

    assertThat(Importer.isScan(file)).isTrue();
    assertThat(backdrop.extent()).isEqualTo(new Envelope(0, 80, 0, 40));
    assertThat(darkQuarters(backdrop)).containsExactly("top left");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 80, top left", "2, 80, top right", "3, 80, bottom right", "4, 80, bottom left",
    "5, 40, top left", "6, 40, top right", "7, 40, bottom right", "8, 40, bottom left"
  })
  void aPhotographIsTurnedUpright(int orientation, int width, String dark) throws IOException {
    byte[] exif =
        HexFormat.of()
            .parseHex(
                "ffe10022457869660000"
                    + "4d4d002a000000080001"
                    + "0112000300000001000%d0000".formatted(orientation)
                    + "00000000");
    Path file = file("a.jpg", inserted(encoded("jpeg", BufferedImage.TYPE_INT_RGB), 20, exif));

    Backdrop backdrop = Importer.backdrop(file, 0, ImportOptions.DEFAULT);

    assertThat(backdrop.extent()).isEqualTo(new Envelope(0, width, 0, 120 - width));
    assertThat(darkQuarters(backdrop)).containsExactly(dark);
  }

  @Test
  void aPictureThatCannotBeTrustedIsRefused() throws IOException {
    byte[] jpeg = encoded("jpeg", BufferedImage.TYPE_INT_RGB);
    byte[] huge = png();
    ByteBuffer.wrap(huge).putInt(16, 60_000).putInt(20, 60_000);

    isRefused(traced(), file("a.jpg", Arrays.copyOf(jpeg, jpeg.length - 30)), "cut off");
    isRefused(traced(), file("a.png", Arrays.copyOf(png(), png().length - 30)), "cut off");
    isRefused(traced(), file("b.png", huge), "60000 by 60000 pixels", "lower resolution");
    isRefused(traced(), file("c.png", png(8000, 4000)), "not square");
    isRefused(traced(), file("d.png", new byte[] {1}), "neither a PNG nor a JPEG");
    isRefused(ImportOptions.DEFAULT, file("e.png", png()), "wayout open", "trace it");
  }

  @Test
  void aScannedPageThatCannotBeShownIsRefusedAndNeverBlank() throws IOException {
    isRefused(
        traced(),
        pdf(scan -> scan.getCOSObject().setItem(COSName.FILTER, COSName.JBIG2_DECODE), 0),
        "page 1 is damaged");
    isRefused(
        traced(),
        pdf(scan -> scan.getCOSObject().setItem(COSName.FILTER, COSName.JPX_DECODE), 0),
        "JPEG 2000",
        "as PNG");
    isRefused(
        traced(), pdf(scan -> scan.setWidth(Integer.MAX_VALUE), 0), "page 1", "lower resolution");
  }

  @Test
  void thePagesOfAScanAreStoreysAsTheyAreDisplayed() throws IOException {
    Path file = pdf(scan -> {}, 0, 90);

    Building building = Importer.read(List.of(file), traced());
    Backdrop turned = Importer.backdrop(file, 2, traced());

    assertThat(Importer.isScan(file)).isTrue();
    assertThat(building.storeys())
        .extracting(Storey::name, Storey::elevation)
        .containsExactly(tuple("Page 1", 0.0), tuple("Page 2", 3.0));
    assertThat(building.sources()).extracting(Source::page).containsExactly(1, 2);
    assertThat(turned.extent()).isEqualTo(new Envelope(0, 40, 0, 80));
    assertThat(darkQuarters(turned)).containsExactly("top right");
    assertThat(Importer.read(List.of(file), traced().withPages("2")).sources())
        .extracting(Source::page)
        .containsExactly(2);
    assertThat(
            Importer.read(List.of(file), traced(new StoreyRegion("Only", "", null, null, null)))
                .issues())
        .extracting(Issue::code)
        .containsExactly("PAGE_NOT_READ");
  }

  @Test
  void regionsLieOverEachOtherByTheirOriginsOrElseTheirCorners() throws IOException {
    Path file = file("scan.png", png());
    Envelope left = new Envelope(4, 40, 0, 40);
    Envelope right = new Envelope(40, 80, 8, 40);

    Building building =
        Importer.read(
            List.of(file),
            traced(
                new StoreyRegion("Ground", "", null, left, new Coordinate(10, 10)),
                new StoreyRegion("First", "", null, right, null),
                new StoreyRegion("Cellar", "", -3.0, right, new Coordinate(52, 13))));

    assertThat(building.sources())
        .extracting(Source::toSource)
        .containsExactly(
            List.of(4.0, 0.0, 42.0, 0.0, 4.0, 3.0),
            List.of(4.0, 0.0, 0.0, 0.0, 4.0, 0.0),
            List.of(4.0, 0.0, 36.0, 0.0, 4.0, 8.0));
    assertThat(Objects.requireNonNull(building.sources().get(2).paper()).getEnvelopeInternal())
        .isEqualTo(new Envelope(1, 11, 0, 8));
    isRefused(
        traced(new StoreyRegion("Far", "", null, new Envelope(90, 99, 0, 9), null)),
        file,
        "the region of Far",
        "[0.0, 0.0, 80.0, 40.0]");
  }

  @Test
  void oneScaleIsDoubtedForPicturesOfTwoResolutions() throws IOException {
    List<Path> files = List.of(file("a.png", png(7874, 7874)), file("b.png", png(11811, 11811)));

    assertThat(Importer.read(files, traced()).issues())
        .filteredOn(issue -> issue.code().equals("UNIT_DOUBTFUL"))
        .singleElement()
        .satisfies(issue -> assertThat(issue.message()).contains("from 200 to 300 dpi"));
  }

  @Test
  void aDrawingShowsItsIgnoredLayersTooAndCanBeTracedOver() {
    Map<String, Set<Role>> used = Importer.read(OFFICE).sources().get(0).layers();
    String walls =
        used.keySet().stream()
            .filter(layer -> used.getOrDefault(layer, Set.of()).contains(Role.WALLS))
            .findFirst()
            .orElseThrow();

    Backdrop backdrop =
        Importer.backdrop(
            OFFICE, 0, new ImportOptions(null, Map.of(Role.IGNORE, List.of(walls)), List.of()));
    Building blank = Importer.read(List.of(OFFICE), traced());

    assertThat(backdrop.layers())
        .filteredOn(layer -> layer.name().equals(walls) && !layer.lines().isEmpty())
        .extracting(Backdrop.Layer::named)
        .containsExactly(Role.IGNORE);
    assertThat(backdrop.picture()).isNull();
    assertThat(blank.obstacles()).isEmpty();
    assertThat(blank.sources().get(0).lines()).isNotEmpty();
    assertThat(List.of(OFFICE, folder.resolve("missing.png"))).noneMatch(Importer::isScan);
  }
}
