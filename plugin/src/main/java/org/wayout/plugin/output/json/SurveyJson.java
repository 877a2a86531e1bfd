package org.wayout.plugin.output.json;

import static org.wayout.plugin.output.json.Json.list;
import static org.wayout.plugin.output.json.Json.number;
import static org.wayout.plugin.output.json.Json.strings;
import static org.wayout.plugin.output.json.Json.word;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Georeference;
import org.wayout.importer.model.Space;
import org.wayout.planning.result.Stairway;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.layer.Passway;
import org.wayout.plugin.output.words.Assumption;
import org.wayout.plugin.output.words.Assumptions;
import org.wayout.plugin.output.words.SurveyWords;

/** The "wayout-building" format. */
public final class SurveyJson {
  private SurveyJson() {}

  public static String text(Survey survey) {
    Frame frame = survey.building().frame();
    ObjectNode root = header("wayout-building", survey);
    root.set("storeys", list(survey.floors(), (floor, json) -> storey(survey, floor, json)));
    root.set("spaces", list(survey.rooms(), (room, json) -> room(frame, room, json)));
    root.set("doors", list(Passway.all(survey), (door, json) -> door(frame, door, json)));
    root.set("stairs", list(survey.stairs(), SurveyJson::stair));
    root.set("ledger", DoubtsJson.ledger(survey.doubts()));
    footer(survey, Assumptions.of(survey), root);
    return Json.text(root);
  }

  static ObjectNode header(String format, Survey survey) {
    Georeference map = survey.building().georeference();
    return Json.object()
        .put("format", format)
        .put("version", 1)
        .put("name", survey.building().name())
        .put("crs", map == null ? null : map.crs())
        .<ObjectNode>setAll(DoubtsJson.fields(survey))
        .put("occupants", survey.occupants())
        .put("trapped", survey.trapped());
  }

  static void footer(Survey survey, List<Assumption> assumptions, ObjectNode root) {
    root.set(
        "assumptions",
        list(
            assumptions,
            (assumption, json) ->
                json.put("topic", assumption.topic())
                    .put("value", assumption.value())
                    .put("default", assumption.byDefault())));
    root.set(
        "issues",
        list(
            survey.issues(),
            (issue, json) -> {
              json.put("severity", word(issue.severity()))
                  .put("code", issue.code())
                  .put("message", issue.message())
                  .put("remedy", issue.remedy())
                  .set("elements", strings(issue.elements()));
              if (issue.position() != null) {
                json.set("position", Json.point(survey.building().frame(), issue.position()));
              }
            }));
  }

  private static void storey(Survey survey, SurveyedStorey floor, ObjectNode json) {
    json.put("id", floor.id())
        .put("name", floor.storey().name())
        .set("elevation", number(floor.storey().elevation()));
    survey
        .drawing(floor.id())
        .ifPresent(
            source -> {
              json.putArray("toSource")
                  .addAll(source.toSource().stream().map(Json::exact).toList());
              if (source.page() > 0) {
                json.put("page", source.page());
              }
            });
  }

  private static void room(Frame frame, SurveyedRoom room, ObjectNode json) {
    Space space = room.space();
    json.put("id", space.id())
        .put("name", space.name())
        .put("longName", space.longName())
        .put("storey", space.storeyId());
    json.set("area", number(space.outline().getArea()));
    List<Polygon> parts = new ArrayList<>();
    PolygonExtracter.getPolygons(frame.toWorld(space.outline()), parts);
    parts.removeIf(Polygon::isEmpty);
    parts.sort(Comparator.comparingDouble(Polygon::getArea).reversed());
    ArrayNode outline = json.putArray("outline");
    for (int i = 0; i < parts.size(); i++) {
      rings(parts.get(i), i == 0 ? outline : json.withArrayProperty("otherParts").addArray());
    }
    json.put("use", room.use().key())
        .put("role", word(room.role()))
        .put("occupants", room.occupants())
        .put("occupantSource", SurveyWords.occupantSource(room))
        .put("derived", room.derived())
        .put("reachesExit", room.reachesExit());
    json.set("travelDistance", number(room.travelDistance()));
  }

  private static void rings(Polygon polygon, ArrayNode rings) {
    for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
      ArrayNode ring = rings.addArray();
      for (Coordinate corner :
          (i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i)).getCoordinates()) {
        ring.addArray().add(number(corner.x)).add(number(corner.y));
      }
    }
  }

  private static void door(Frame frame, Passway door, ObjectNode json) {
    json.put("id", door.id())
        .put("name", door.name())
        .put("kind", door.kind())
        .put("storey", door.storeyId());
    json.set("position", Json.point(frame, door.position()));
    json.set("clearWidth", number(door.clearWidth()));
    json.put("widthSource", word(door.widthSource())).set("spaces", strings(door.spaces()));
    json.put("exit", door.exit())
        .put("reason", door.reason())
        .put("closed", door.closed())
        .put("type", word(door.type()))
        .put("doorway", door.doorwayId());
  }

  private static void stair(Stairway stair, ObjectNode json) {
    json.put("id", stair.id())
        .put("name", stair.stair().name())
        .put("kind", word(stair.stair().kind()));
    json.set("storeys", strings(List.of(stair.lowerStoreyId(), stair.upperStoreyId())));
    json.set("clearWidth", number(stair.clearWidth()));
    json.put("closed", stair.closed()).put("moving", stair.stair().moving());
  }
}
