package org.wayout.plugin.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.samskivert.mustache.Escapers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.wayout.plugin.output.words.Words;

/**
 * Knows the outputs of release 0.1.0, which have no {@link Receipts}. One counts as wayout's only
 * if the main file of its run lies beside it, it has not been written to since, and it has a form
 * that another program's saving would not keep.
 */
final class BareOutputs {
  /** How long after its main file a run may have written another. */
  private static final Duration ONE_RUN = Duration.ofMinutes(1);

  private static final Pattern SOURCES = Pattern.compile("<p>Made by wayout from (.*)\\.</p>");
  private static final Pattern DRAWING_NUMBER = Pattern.compile("storey-(\\d{2,4})");
  private static final int SQLITE_CHANGE_COUNTER = 24;

  private BareOutputs() {}

  /** Whether the file belongs to the plan with this report, whose text is the page. */
  static boolean isOfPlan(Path file, Path report, String page) throws IOException {
    Matcher sources = SOURCES.matcher(page);
    if (!sources.find() || isLater(file, report)) {
      return false;
    }
    String name = String.valueOf(file.getFileName());
    return switch (name) {
      case "evacuation.pdf" -> isPdf(file);
      case "evacuation.gpkg" -> isGeoPackage(Files.readAllBytes(file));
      case "evacuation.geojson" -> isGeoJson(Files.readString(file));
      case "evacuation.dxf" -> isDxf(Files.readString(file, ISO_8859_1));
      default ->
          Stream.of(sources.group(1).split(", "))
                  .anyMatch(
                      source -> Outputs.annotatedName(source).equals(Escapers.HTML.escape(name)))
              && Files.readString(file, ISO_8859_1).contains("'Wayout_Evacuation'");
    };
  }

  /** Whether the file draws a storey of the inspection beside it. */
  static boolean isDrawing(Path file, String svg) throws IOException {
    Path main = file.resolveSibling("building.json");
    String name = String.valueOf(file.getFileName());
    Matcher number = DRAWING_NUMBER.matcher(name);
    JsonNode building = new ObjectMapper().readTree(Files.readString(main));
    return number.lookingAt()
        && building.path("format").asText().equals("wayout-building")
        && building
            .path("storeys")
            .valueStream()
            .map(
                storey ->
                    Words.slug(Integer.parseInt(number.group(1)), storey.path("name").asText()))
            .anyMatch(slug -> name.equals("storey-" + slug + ".svg"))
        && !isLater(file, main)
        && svg.startsWith("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 ")
        && svg.contains("</title><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/><g transform=")
        && svg.endsWith("</g></svg>\n");
  }

  private static boolean isLater(Path file, Path main) throws IOException {
    return Files.getLastModifiedTime(file)
        .toInstant()
        .isAfter(Files.getLastModifiedTime(main).toInstant().plus(ONE_RUN));
  }

  /** An editor names itself as the producer, or appends a revision. */
  private static boolean isPdf(Path file) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      return "wayout".equals(pdf.getDocumentInformation().getCreator())
          && pdf.getDocumentInformation().getMetadataKeys().equals(Set.of("Title", "Creator"))
          && !pdf.getDocument().getTrailer().containsKey(COSName.PREV);
    }
  }

  /** SQLite counts the transactions that have changed a file, and wayout's took three. */
  private static boolean isGeoPackage(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    return text.startsWith("SQLite format 3")
        && text.contains("CREATE TABLE trapped_rooms (fid")
        && ByteBuffer.wrap(bytes).getInt(SQLITE_CHANGE_COUNTER) == 3;
  }

  private static boolean isGeoJson(String text) {
    return text.startsWith("{\"type\": \"FeatureCollection\", \"name\": \"evacuation\", ")
        && text.endsWith("\n]}\n")
        && text.lines()
            .skip(1)
            .allMatch(
                line ->
                    line.equals("]}")
                        || line.startsWith("{\"type\":\"Feature\",\"properties\":{\"layer\":"));
  }

  /** A CAD program adds the time of saving to the header. */
  private static boolean isDxf(String text) {
    return text.contains("Wayout_dashed")
        && text.contains("WAYOUT-00")
        && !text.contains("$TDUPDATE")
        && text.strip().endsWith("EOF");
  }
}
