package org.wayout.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Space;

class IfcTextTest {
  private static final String MODEL = StepSnippet.text("IFCSPACE", "#100=IFCBLOCK(#2,4.,2.5,3.);");

  @TempDir Path folder;

  private Building read(String name, byte[] bytes) throws IOException {
    return Importer.read(Files.write(folder.resolve(name), bytes));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          \\X2\\00C4\\X0\\S\\X2\\00D6\\X0\\ | UTF-8      | ÄSÖ
          \\X\\C4 \\S\\V                     | UTF-8      | Ä Ö
          \\PE\\\\S\\P                       | UTF-8      | а
          \\X4\\0001F6AA\\X0\\               | UTF-8      | 🚪
          Küche                              | UTF-8      | Küche
          Küche                              | ISO-8859-1 | Küche
          Küche                              | UTF-16     | Küche
          Ann''s; /* room */ #1              | UTF-8      | Ann's; /* room */ #1
          Ann's room                         | UTF-8      | Ann's room
          """)
  void namesAreDecoded(String written, String charset, String name) throws IOException {
    assertThat(
            read("a.ifc", MODEL.replace("Thing", written).getBytes(charset)).spaces().get(0).name())
        .isEqualTo(name);
  }

  static Stream<String> layouts() {
    return Stream.of(
        "\uFEFF" + MODEL,
        MODEL.replace("\n", "\r\n"),
        MODEL.replace("\n", ""),
        MODEL.replace(",", " /* it's; */ ,\n "),
        "/* made by hand */" + MODEL,
        MODEL.replace("\n", "").replaceAll("(.{17})", "$1\r\n"),
        MODEL.replace("IFCBLOCK", "IfcBlock").replace("=", " = "));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void layoutChangesNothing(String text) throws IOException {
    assertThat(read("a.ifc", text.getBytes(StandardCharsets.UTF_8)).spaces())
        .extracting(Space::name, space -> space.outline().getArea())
        .containsExactly(tuple("Thing", 10.0));
  }

  @Test
  void aZipIsReadWhateverItsNameUnlessItIsCutOff() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("folder/Model.IFC"));
      zip.write(MODEL.getBytes(StandardCharsets.UTF_8));
    }

    assertThat(read("a.ifc", bytes.toByteArray()).spaces()).hasSize(1);
    assertThatThrownBy(() -> read("a.ifczip", Arrays.copyOf(bytes.toByteArray(), 200)))
        .hasMessageContaining("zip archive is damaged");
  }

  static Stream<Arguments> unusable() {
    return Stream.of(
        Arguments.of("a.ifc", "", "is empty"),
        Arguments.of("a.ifc", "Dear Ann", "not an IFC file"),
        Arguments.of("a.ifc", MODEL.substring(0, 300), "cut off at line 4"),
        Arguments.of("a.ifc", MODEL.replace("#5=", "#4="), "line 3 defines #4 a second time"),
        Arguments.of("a.stp", MODEL.replace("IFC4", "AUTOMOTIVE_DESIGN"), "not a building"),
        Arguments.of("a.dxf", "AC1032\0\0", "Save it as DXF"),
        Arguments.of("a.rvt", "x", "File > Export > IFC"),
        Arguments.of("a.ifc", "%PDF-1.7", "cut off"),
        Arguments.of("a.xml", "<?xml version='1.0'?><ifcXML>", "STEP form"),
        Arguments.of("a.dxf", "Dear Ann", "not a DXF file"),
        Arguments.of("a.dxf", "0\nSECTION\n2\nENTITIES\n0\nLINE\n", "cut off"),
        Arguments.of("a.geojson", "{\"features\": [", "line 1"));
  }

  @ParameterizedTest
  @MethodSource("unusable")
  void anUnusableFileIsNamedWithItsCause(String name, String text, String cause) {
    assertThatThrownBy(() -> read(name, text.getBytes(StandardCharsets.UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name, cause);
  }

  @Test
  void aMissingFileAndAFolderAreNamed() {
    assertThatThrownBy(() -> Importer.read(folder.resolve("gone.ifc")))
        .hasMessageContaining("gone.ifc: there is no such file");
    assertThatThrownBy(() -> Importer.read(folder)).hasMessageContaining("this is a folder");
  }

  @Test
  void aFileOverTheLimitIsRefusedUnread() throws IOException {
    Path file = Files.writeString(folder.resolve("huge.ifc"), MODEL);
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1L);
    }

    assertThatThrownBy(() -> Importer.read(file)).hasMessageContaining("more than 2000 MB");
  }

  @Test
  void bracketsNestedPastTheLimitAreAnIssueOfTheirElement() {
    Building building =
        StepSnippet.read("IFCWALL", "#100=IFCBLOCK(" + "(".repeat(5000) + ")".repeat(5000) + ");");

    assertThat(building.issues())
        .anySatisfy(
            issue -> assertThat(issue.message()).contains("nests brackets more than 64 deep"));
  }

  @Test
  void anArchiveThatUnpacksPastTheLimitIsRefusedUnpacked() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      zip.putNextEntry(new ZipEntry("model.ifc"));
    }
    byte[] bytes = packed.toByteArray();
    int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    // The entry's unpacked size.
    ByteBuffer.wrap(bytes)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(directory + 24, Limits.FILE_BYTES + 1);
    Path file = Files.write(folder.resolve("large.ifczip"), bytes);

    assertThatThrownBy(() -> Importer.read(file))
        .hasMessageContainingAll("large.ifczip", "2000 MB");
  }
}
