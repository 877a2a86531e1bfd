package org.wayout.importer.geojson;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.drawing.Drawings;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.UnitCheck;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.input.TextFiles;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Georeference;
import org.wayout.importer.model.Issues;
import org.wayout.importer.options.LengthUnit;
import org.wayout.importer.options.Ruler;

/** Reads a building from GeoJSON files in local, map or geographic coordinates. */
public final class GeoJsonReader {
  private static final Pattern EPSG = Pattern.compile("(?i)EPSG\\D*(?:[\\d.]+[:/])?(\\d{4,6})$");
  private static final String WEB_MERCATOR = "EPSG:3857";
  private static final double EQUATOR = 6_378_137;

  /** A plan that spans less than this is in degrees: in metres it would hold nobody. */
  private static final double WIDEST_IN_DEGREES = 0.5;

  private final List<GeoJsonFeature> features = new ArrayList<>();
  private final Set<String> systems = new TreeSet<>();
  private final Issues issues = new Issues();

  /**
   * Reads the features of all files together, so that rooms and doors may be separate layers.
   *
   * @param unit of local or map coordinates; null for metres
   */
  public Building read(List<Path> files, @Nullable LengthUnit unit) {
    return read(files, unit, null);
  }

  /** With a ruler in the files' own coordinates, which overrules the unit. */
  public Building read(List<Path> files, @Nullable LengthUnit unit, @Nullable Ruler ruler) {
    files.forEach(this::load);
    Path first = files.get(0);
    if (systems.size() > 1) {
      throw new InputException(
          first
              + ": the files are in different reference systems ("
              + String.join(", ", systems)
              + "). Export them all in one.");
    }
    String crs = systems.isEmpty() ? null : systems.iterator().next();
    Envelope extent = new Envelope();
    features.forEach(
        feature ->
            feature
                .strokes(UnaryOperator.identity())
                .forEach(
                    stroke -> extent.expandToInclude(stroke.geometry().getEnvelopeInternal())));
    boolean degrees =
        extent.getDiameter() < WIDEST_IN_DEGREES && new Envelope(-180, 180, -89, 89).covers(extent);
    if (!degrees && !WEB_MERCATOR.equals(crs)) {
      List<Sheet> sheets = sheets(first, UnaryOperator.identity());
      double metres =
          ruler != null
              ? ruler.metresPerUnit()
              : new UnitCheck(sheets)
                  .decide(String.valueOf(first.getFileName()), unit, LengthUnit.M, issues)
                  .metres();
      // QGIS calls a layer with no reference system WGS 84.
      Georeference map =
          crs == null || crs.equals("EPSG:4326")
              ? null
              : new Georeference(crs, 0, 0, 0, 0, 1 / metres);
      return Drawings.read(first, sheets, metres, map, issues);
    }
    UnaryOperator<Coordinate> geographic =
        degrees ? UnaryOperator.identity() : GeoJsonReader::fromMercator;
    Coordinate origin = geographic.apply(extent.centre());
    Georeference globe = new Georeference("EPSG:4326", origin.x, origin.y, 0, 0, 1);
    UnaryOperator<Coordinate> projection =
        position -> {
          Coordinate p = geographic.apply(position);
          return new Coordinate(
              (p.x - origin.x) * Georeference.metresPerDegreeEast(origin.y),
              (p.y - origin.y) * Georeference.metresPerDegreeNorth(origin.y));
        };
    double stretch =
        ruler == null
            ? 1
            : ruler.metres()
                / projection.apply(ruler.from()).distance(projection.apply(ruler.to()));
    return Drawings.read(first, sheets(first, projection), stretch, globe, issues);
  }

  /** Web Mercator's metres are too long away from the equator to measure rooms in. */
  private static Coordinate fromMercator(Coordinate p) {
    return new Coordinate(
        Math.toDegrees(p.x / EQUATOR), Math.toDegrees(Math.atan(Math.sinh(p.y / EQUATOR))));
  }

  private void load(Path file) {
    JsonNode root;
    try {
      Limits.checkDrawingSize(file, Files.size(file));
      byte[] bytes = Files.readAllBytes(file);
      if (!TextFiles.isUnicode(bytes)) {
        issues.warning(
            "ENCODING_ASSUMED",
            file.getFileName() + " is not valid UTF-8. What is not is read as Windows-1252.",
            "If names look wrong, save it as UTF-8.",
            null);
      }
      root =
          JsonMapper.builder()
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
              .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .build()
              .readTree(TextFiles.decode(bytes));
    } catch (JsonProcessingException e) {
      String place =
          e.getLocation() == null
              ? ""
              : " at line "
                  + e.getLocation().getLineNr()
                  + ", column "
                  + e.getLocation().getColumnNr();
      throw new InputException(
          file
              + ": the JSON is damaged or cut off"
              + place
              + ". Export the layer as GeoJSON again.",
          e);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
    JsonNode list = root.path("features");
    if (!list.isArray() || list.isEmpty()) {
      throw new InputException(
          file
              + ": this is not a GeoJSON feature collection, or it has no features. Export the"
              + " layers of rooms and doors as GeoJSON.");
    }
    for (int i = 0; i < list.size(); i++) {
      features.add(new GeoJsonFeature(file, i + 1, list.get(i)));
    }
    Matcher code = EPSG.matcher(root.path("crs").path("properties").path("name").asText());
    if (code.find()) {
      systems.add("EPSG:" + code.group(1));
    }
  }

  private List<Sheet> sheets(Path file, UnaryOperator<Coordinate> projection) {
    Map<String, List<GeoJsonFeature>> storeys = new LinkedHashMap<>();
    features.forEach(
        feature ->
            storeys
                .computeIfAbsent(Spelling.fold(storey(feature)), key -> new ArrayList<>())
                .add(feature));
    List<GeoJsonFeature> unplaced = storeys.get("");
    if (unplaced != null && storeys.size() > 1) {
      throw unplaced.get(0).fault("has no storey, while others have. Give it one.");
    }
    List<List<GeoJsonFeature>> ordered = new ArrayList<>(storeys.values());
    boolean numbered = storeys.keySet().stream().allMatch(name -> name.matches("-?\\d{1,3}"));
    if (numbered) {
      ordered.sort(
          Comparator.comparingInt(group -> Integer.parseInt(Spelling.fold(storey(group.get(0))))));
    }
    List<Sheet> sheets = new ArrayList<>();
    for (List<GeoJsonFeature> group : ordered) {
      String name = storey(group.get(0));
      Double elevation =
          group.stream()
              .flatMap(feature -> feature.number("elevation", -1000, 9000).stream())
              .findFirst()
              .orElse(null);
      if (elevation == null && sheets.isEmpty() && numbered) {
        elevation = 3.0 * Math.min(0, Integer.parseInt(Spelling.fold(name)));
      }
      Sheet sheet =
          new Sheet(
              name.isEmpty() ? TextFiles.stem(file) : numbered ? "Level " + name : name,
              elevation,
              null,
              group.stream().flatMap(feature -> feature.strokes(projection).stream()).toList(),
              List.of());
      if (sheet.fabric().isEmpty()) {
        throw group
            .get(0)
            .fault(
                "is on a storey that has no rooms. Draw them as polygons, or correct its storey.");
      }
      sheets.add(sheet);
    }
    return sheets;
  }

  private static String storey(GeoJsonFeature feature) {
    return feature.text("storey", "level", "floor", "story").replaceFirst("^(-?\\d+)\\.0$", "$1");
  }
}
