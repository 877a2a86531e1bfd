package org.wayout.plugin.output.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Guidance;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.Route;
import org.wayout.planning.result.Series;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedDoor;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.plugin.output.draw.IssuePin;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.RouteMap;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.PlanWords;
import org.wayout.plugin.output.words.SurveyWords;
import org.wayout.plugin.output.words.Words;

/** What the report's script needs: facts about elements, routes as strands, and crowds by time. */
final class ReportData {
  private static final int MOST_FRAMES = 160;
  private static final int MOST_VIAS = 6;

  private final Layers layers;
  private final Storeys storeys;
  private final Envelope page;
  private final double dot;
  private final int stride;
  private final int lastFrame;
  private final Map<String, Integer> names = new LinkedHashMap<>();

  /** For plans drawn on this page, with a dot this many metres long. */
  ReportData(Layers layers, Envelope page, double dot) {
    this.layers = layers;
    this.page = page;
    this.dot = dot;
    storeys = layers.storeys();
    int steps =
        Math.max(
                2,
                Math.max(
                    layers.plan().robust().evacuated().size(),
                    layers.plan().nominal().evacuated().size()))
            - 1;
    stride = (steps + MOST_FRAMES - 1) / MOST_FRAMES;
    lastFrame = (steps + stride - 1) / stride;
  }

  /** JSON that is safe within a script element. */
  String json() {
    Evacuation plan = layers.plan();
    ObjectNode root =
        JsonNodeFactory.instance
            .objectNode()
            .put("frameSeconds", stride * plan.stepSeconds())
            .put("lastFrame", lastFrame)
            .put("occupants", plan.survey().occupants())
            .put("trapped", plan.survey().trapped());
    facts(root.putObject("elements"));
    guidance(plan.robust(), layers.robust(), root.putObject("robust"));
    guidance(plan.nominal(), layers.nominal(), root.putObject("nominal"));
    routes(layers.fallback(), root.putObject("fallback").putObject("routes"));
    names.keySet().forEach(root.putArray("names")::add);
    return root.toString().replace("<", "\\u003c");
  }

  /** For each element, its name and then lines about it. */
  private void facts(ObjectNode elements) {
    Survey survey = layers.survey();
    for (SurveyedRoom room : survey.rooms()) {
      ArrayNode lines =
          elements
              .putArray(room.id())
              .add(storeys.name(room.id()))
              .add(
                  room.use().key()
                      + " · "
                      + Words.decimal(room.space().outline().getArea(), 0)
                      + " m²")
              .add(Words.people(room.occupants()) + " (" + SurveyWords.occupantSource(room) + ")");
      if (room.trapped()) {
        lines.add(Words.people(room.trappedPeople()) + " with no way out");
      }
      lines.add(
          room.travelDistance() == null
              ? "It reaches no exit"
              : "Travel distance " + Words.metres(room.travelDistance()));
    }
    survey.doors().forEach(door -> door(door, elements));
    for (DoubtCard doubt : DoubtCard.all(survey, storeys)) {
      elements.putArray(doubt.id()).add(doubt.title()).add(doubt.statement()).add(doubt.answer());
    }
    survey
        .stairs()
        .forEach(
            stair ->
                elements
                    .putArray(stair.id())
                    .add(storeys.name(stair.id()))
                    .add(
                        storeys.name(stair.lowerStoreyId())
                            + " to "
                            + storeys.name(stair.upperStoreyId()))
                    .add("Clear width " + Words.width(stair.clearWidth())));
    layers
        .plan()
        .junctions()
        .forEach(
            junction ->
                about(junction.place(), elements).add("May collapse: " + PlanWords.rule(junction)));
    layers
        .plan()
        .bottlenecks()
        .forEach(
            neck ->
                about(neck.place(), elements)
                    .add(
                        "Bottleneck: "
                            + Words.people(Math.round(neck.people()))
                            + " pass, and up to "
                            + Words.count(Math.round(neck.peakQueue()))
                            + " wait"));
    IssuePin.all(survey, storeys)
        .forEach(
            pin ->
                elements
                    .putArray("i" + pin.number())
                    .add(pin.severity() + " " + pin.number())
                    .add(pin.issue().message())
                    .add(pin.issue().remedy()));
  }

  private void door(SurveyedDoor door, ObjectNode elements) {
    ArrayNode lines =
        elements
            .putArray(door.id())
            .add(storeys.name(door.id()))
            .add(
                "Clear width "
                    + Words.width(door.clearWidth())
                    + (door.widthSource() == Door.WidthSource.ALLOWANCE ? " (estimated)" : ""));
    if (!door.door().name().isBlank() && !storeys.name(door.id()).equals(door.door().name())) {
      lines.add("In the model: " + door.door().name());
    }
    if (!door.reason().isEmpty()) {
      lines.add((door.exit() ? "An exit: " : "Not an exit: ") + door.reason());
    }
    if (door.exit()) {
      lines.add(
          Words.people(layers.plan().robust().peopleThrough(door.doorwayId()))
              + " in the robust plan, "
              + Words.count(layers.plan().nominal().peopleThrough(door.doorwayId()))
              + " in the nominal one");
    }
  }

  private static ArrayNode about(Place place, ObjectNode elements) {
    return elements.get(place.id()) instanceof ArrayNode lines
        ? lines
        : elements.putArray(place.id()).add(place.name());
  }

  private void guidance(Guidance guidance, RouteMap map, ObjectNode json) {
    routes(map, json.putObject("routes"));
    json.set("out", frames(guidance.evacuated()));
    ObjectNode crowds = json.putObject("crowds");
    for (Guidance.Crowd crowd : guidance.crowds()) {
      if (crowd.present().peak() >= 0.5) {
        Point3 at = crowd.place().position();
        crowds
            .withArrayProperty(crowd.place().storeyId())
            .addArray()
            .add(Math.round((at.x() - page.getMinX()) / dot))
            .add(Math.round((page.getMaxY() - at.y()) / dot))
            .add(frames(crowd.present()))
            .add(frames(crowd.queue()));
      }
    }
  }

  /** By room: exit, people, metres, seconds, whether exposed, rooms on the way, and strands. */
  private void routes(RouteMap map, ObjectNode json) {
    for (int i = 0; i < map.routes().size(); i++) {
      Route route = map.routes().get(i);
      ArrayNode row =
          json.withArrayProperty(route.from())
              .addArray()
              .add(name(storeys.name(route.exit())))
              .add(route.people())
              .add(Math.round(route.length()))
              .add((long) Math.ceil(route.arriveSeconds()))
              .add(route.exposed() ? 1 : 0);
      List<String> via =
          route.via().stream()
              .filter(id -> !id.equals(route.from()) && storeys.room(id).isPresent())
              .distinct()
              .map(storeys::name)
              .toList();
      if (via.size() > MOST_VIAS) {
        via =
            Stream.of(via.subList(0, 3), List.of("…"), via.subList(via.size() - 2, via.size()))
                .flatMap(List::stream)
                .toList();
      }
      via.stream().map(this::name).forEach(row.addArray()::add);
      runs(map.paths().get(i), row.addArray());
    }
  }

  /** A negative number stands for as many further indices, each one more than the last. */
  private static void runs(List<Integer> indices, ArrayNode json) {
    for (int i = 0; i < indices.size(); i++) {
      int first = i;
      while (i + 1 < indices.size() && indices.get(i + 1) - indices.get(i) == 1) {
        i++;
      }
      json.add(indices.get(first));
      if (i > first) {
        json.add(first - i);
      }
    }
  }

  private int name(String name) {
    return names.computeIfAbsent(name, added -> names.size());
  }

  /** Whole people by frame. The last value holds from then on. */
  private ArrayNode frames(Series series) {
    long[] people =
        IntStream.rangeClosed(0, lastFrame)
            .mapToLong(frame -> Math.round(series.at(frame * stride)))
            .toArray();
    int size = people.length;
    while (size > 1 && people[size - 1] == people[size - 2]) {
      size--;
    }
    ArrayNode json = JsonNodeFactory.instance.arrayNode();
    Arrays.stream(people, 0, size).forEach(json::add);
    return json;
  }
}
