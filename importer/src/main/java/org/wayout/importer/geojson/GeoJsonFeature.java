package org.wayout.importer.geojson;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Space;
import org.wayout.importer.options.Role;

/** One GeoJSON feature. Its properties are found whatever their letter case. */
final class GeoJsonFeature {
  private static final double FURTHEST = 1e10;
  private static final Map<String, Role> KINDS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("room", Role.ROOMS),
              Map.entry("space", Role.ROOMS),
              Map.entry("corridor", Role.ROOMS),
              Map.entry("door", Role.DOORS),
              Map.entry("exit", Role.DOORS),
              Map.entry("opening", Role.OPENINGS),
              Map.entry("stair", Role.STAIRS),
              Map.entry("stairs", Role.STAIRS),
              Map.entry("wall", Role.WALLS),
              Map.entry("column", Role.COLUMNS),
              Map.entry("window", Role.WINDOWS),
              Map.entry("ignore", Role.IGNORE)));

  private final Path file;
  private final int number;
  private final JsonNode json;
  private final Map<String, String> properties = new HashMap<>();

  /** The properties that the file has as text, whose separators depend on who typed them. */
  private final Set<String> typed = new HashSet<>();

  GeoJsonFeature(Path file, int number, JsonNode json) {
    this.file = file;
    this.number = number;
    this.json = json;
    for (Map.Entry<String, JsonNode> property : json.path("properties").properties()) {
      JsonNode value = property.getValue();
      // Python writes NaN for an empty cell.
      boolean absent = value.isNull() || (value.isNumber() && Double.isNaN(value.asDouble()));
      if (value.isValueNode() && !absent && !value.asText().isBlank()) {
        properties.put(PropertySets.key(property.getKey()), value.asText().strip());
        if (value.isTextual()) {
          typed.add(PropertySets.key(property.getKey()));
        }
      }
    }
  }

  /** The first of some properties that it has, or empty. */
  String text(String... names) {
    return Stream.of(names).map(properties::get).filter(Objects::nonNull).findFirst().orElse("");
  }

  Optional<Double> number(String name, double least, double most) {
    String text = text(PropertySets.key(name));
    if (text.isEmpty()) {
      return Optional.empty();
    }
    double value =
        text.matches("[-+]?\\d{1,9}([.,]\\d+)?")
            ? Double.parseDouble(text.replace(',', '.'))
            : Double.NaN;
    if (!(value >= least && value <= most)) {
      throw fault(
          "has \""
              + text
              + "\" as its "
              + name
              + ". Give a number from "
              + Issues.figure(least, least % 1 == 0 ? 0 : 1)
              + " to "
              + Issues.figure(most, 0)
              + "; lengths are metres.");
    }
    return Optional.of(value);
  }

  /** "1,200" may be more than a thousand people, and must not pass for one. */
  private Optional<Double> occupants() {
    String text = text("occupants");
    if (typed.contains("occupants") && text.matches("\\+?[1-9]\\d{0,2}[.,]\\d{3}")) {
      throw fault(
          "has \""
              + text
              + "\" as its occupants. Write the number without a separator of thousands.");
    }
    return number("occupants", 0, 1e6);
  }

  /** Without a kind, an area is a room and a line or point is a door. */
  List<Stroke> strokes(UnaryOperator<Coordinate> projection) {
    List<Geometry> parts = parts(json.path("geometry"), projection);
    String kind = Spelling.fold(text("kind", "type"));
    Role role =
        kind.isEmpty()
            ? (parts.get(0) instanceof Polygonal ? Role.ROOMS : Role.DOORS)
            : KINDS.get(kind);
    if (role == null) {
      throw fault(
          "is of the kind \""
              + kind
              + "\". Use room, door, opening, stair, wall, column, window or ignore, and put a"
              + " room's use under \"use\"."
              + Spelling.suggest(kind, KINDS.keySet()));
    }
    if (role == Role.ROOMS && !(parts.get(0) instanceof Polygonal)) {
      throw fault("is a room but not a polygon. Draw its outline.");
    }
    if (parts.get(0) instanceof Point
        && role != Role.DOORS
        && role != Role.OPENINGS
        && role != Role.IGNORE) {
      throw fault("is a " + kind + " drawn as a point. Draw it as a line or polygon.");
    }
    Map<String, Object> values = new HashMap<>();
    occupants()
        .ifPresent(
            people -> values.putAll(Map.of("occupancynumber", people, "wayoutcounted", true)));
    number("width", 0.1, 100)
        .ifPresent(metres -> values.put(role == Role.STAIRS ? "clearwidth" : "width", metres));
    number("clear_width", 0.1, 100).ifPresent(metres -> values.put("clearwidth", metres));
    number("height", 0.1, 100).ifPresent(metres -> values.put("height", metres));
    if (role == Role.ROOMS) {
      values.put(Space.TRACED, true);
    }
    if (kind.equals("exit")) {
      values.put("isexternal", true);
    }
    String id =
        json.path("id").isValueNode() && !json.path("id").isNull()
            ? json.path("id").asText()
            : text("id");
    String use = text("use").isEmpty() && kind.equals("corridor") ? kind : text("use");
    Stroke.Symbol symbol = new Stroke.Symbol(id, text("name"), use, true, new PropertySets(values));
    List<Geometry> shapes = role == Role.ROOMS ? List.of(Polygons.union(parts)) : parts;
    return shapes.stream().map(shape -> new Stroke(role, kind, shape, symbol)).toList();
  }

  InputException fault(String clause) {
    return new InputException(
        file
            + ": feature "
            + number
            + (text("name").isEmpty() ? " " : " (" + text("name") + ") ")
            + clause);
  }

  private List<Geometry> parts(JsonNode geometry, UnaryOperator<Coordinate> projection) {
    String type = geometry.path("type").asText().toLowerCase(Locale.ROOT);
    JsonNode coordinates = geometry.path("coordinates");
    List<Geometry> parts = new ArrayList<>();
    for (JsonNode part : type.startsWith("multi") ? coordinates : List.of(coordinates)) {
      parts.add(
          switch (type.replace("multi", "")) {
            case "point" -> Polygons.point(position(part, projection));
            case "linestring" ->
                Polygons.line(positions(part, 2, projection).toArray(new Coordinate[0]));
            case "polygon" -> polygon(part, projection);
            default -> Polygons.EMPTY;
          });
    }
    if (parts.isEmpty() || parts.stream().anyMatch(Geometry::isEmpty)) {
      throw fault("has no point, line or polygon. Draw it again, or delete it.");
    }
    return parts;
  }

  private Geometry polygon(JsonNode rings, UnaryOperator<Coordinate> projection) {
    Geometry area = Polygons.within(positions(rings.path(0), 3, projection));
    for (int i = 1; i < rings.size(); i++) {
      area = Polygons.minus(area, Polygons.within(positions(rings.path(i), 3, projection)));
    }
    return area;
  }

  private List<Coordinate> positions(
      JsonNode list, int least, UnaryOperator<Coordinate> projection) {
    CoordinateList points = new CoordinateList();
    list.forEach(position -> points.add(position(position, projection), false));
    if (points.size() < least) {
      throw fault("has too few points. Draw it again, or delete it.");
    }
    return points;
  }

  private Coordinate position(JsonNode position, UnaryOperator<Coordinate> projection) {
    JsonNode x = position.path(0);
    JsonNode y = position.path(1);
    if (!x.isNumber()
        || !y.isNumber()
        || !(Math.abs(x.asDouble()) + Math.abs(y.asDouble()) < FURTHEST)) {
      throw fault("has a position that is not two numbers. Export the layer again.");
    }
    return projection.apply(new Coordinate(x.asDouble(), y.asDouble()));
  }
}
