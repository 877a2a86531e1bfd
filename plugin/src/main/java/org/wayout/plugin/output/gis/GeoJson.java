package org.wayout.plugin.output.gis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.wayout.plugin.output.json.DoubtsJson;
import org.wayout.plugin.output.json.JsonTree;
import org.wayout.plugin.output.layer.Feature;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Table;
import org.wayout.plugin.output.words.Words;

/** All layers as one RFC 7946 feature collection. Each feature names its layer and storey. */
public final class GeoJson {
  private final int decimals;

  private GeoJson(int decimals) {
    this.decimals = decimals;
  }

  public static String text(Layers layers, MapPosition position) {
    GeoJson writer = new GeoJson(position.crs() == null ? Placed.IN_LENGTHS : Placed.IN_DEGREES);
    String note =
        position.crs() == null
            ? "\"note\": \"Local coordinates in metres: the model has no place on the map.\", "
            : "";
    StringJoiner text =
        new StringJoiner(
            ",\n",
            "{\"type\": \"FeatureCollection\", \"name\": \"evacuation\", "
                + note
                + DoubtsJson.members(layers.survey())
                + "\"features\": [\n",
            "\n]}\n");
    for (Table table : layers.tables()) {
      for (Feature feature : table.features()) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("type", "Feature");
        ObjectNode properties =
            json.putObject("properties")
                .put("layer", table.layer().key())
                .put("id", feature.id())
                .put("name", feature.name())
                .put("storey", layers.storeys().name(feature.storeyId()))
                .put("storey_id", feature.storeyId());
        feature.figures().forEach((name, value) -> properties.set(name, figure(value)));
        properties.put(
            List.of("marker-color", "stroke", "fill").get(table.dimension()),
            Words.colour(table.layer().rgb()));
        Geometry placed =
            Placed.of(
                feature.geometry(),
                point -> position.toWgs84().apply(position.move().apply(point)),
                writer.decimals);
        if (placed.isEmpty()) {
          json.putNull("geometry");
        } else {
          json.putObject("geometry")
              .put("type", placed.getGeometryType())
              .set("coordinates", writer.coordinates(placed));
        }
        text.add(JsonTree.text(json));
      }
    }
    return text.toString();
  }

  private static JsonNode figure(Object value) {
    return value instanceof Double number
        ? DoubleNode.valueOf(number)
        : value instanceof Integer number
            ? IntNode.valueOf(number)
            : value instanceof Boolean flag
                ? BooleanNode.valueOf(flag)
                : TextNode.valueOf(value.toString());
  }

  private ArrayNode coordinates(Geometry geometry) {
    ArrayNode json = JsonNodeFactory.instance.arrayNode();
    if (geometry instanceof Point) {
      return point(geometry.getCoordinate());
    }
    if (geometry instanceof LineString) {
      Arrays.stream(geometry.getCoordinates()).map(this::point).forEach(json::add);
    } else {
      (geometry instanceof Polygon ? Shapes.lines(geometry) : Shapes.polygons(geometry))
          .forEach(part -> json.add(coordinates(part)));
    }
    return json;
  }

  private ArrayNode point(Coordinate at) {
    return JsonNodeFactory.instance
        .arrayNode()
        .add(new BigDecimal(Words.decimal(at.x, decimals)))
        .add(new BigDecimal(Words.decimal(at.y, decimals)))
        .add(new BigDecimal(Words.decimal(at.getZ(), 3)));
  }
}
