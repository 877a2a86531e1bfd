package org.wayout.plugin.output.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.planning.drill.Drills;
import org.wayout.planning.drill.Spread;
import org.wayout.planning.result.Bottleneck;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Guidance;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.Route;
import org.wayout.planning.result.Series;
import org.wayout.planning.result.SignedPlan;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedDoor;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.plugin.output.draw.IssuePin;
import org.wayout.plugin.output.json.JsonTree;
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

  private final Survey survey;
  private final Storeys storeys;
  private final Envelope page;
  private final double dot;
  private final int stride;
  private final int lastFrame;
  private final Map<String, Integer> names = new LinkedHashMap<>();
  private final ObjectNode root = JsonNodeFactory.instance.objectNode();
  private final ObjectNode elements;

  /**
   * For plans drawn on this page, with a dot this many metres long, and series of so many steps.
   */
  ReportData(
      Survey survey, Storeys storeys, Envelope page, double dot, int steps, double stepSeconds) {
    this.survey = survey;
    this.storeys = storeys;
    this.page = page;
    this.dot = dot;
    int last = Math.max(2, steps) - 1;
    stride = (last + MOST_FRAMES - 1) / MOST_FRAMES;
    lastFrame = (last + stride - 1) / stride;
    elements =
        root.put("frameSeconds", stride * stepSeconds)
            .put("lastFrame", lastFrame)
            .put("occupants", survey.occupants())
            .put("trapped", survey.trapped())
            .putObject("elements");
    facts();
  }

  /** Adds a plan. */
  ReportData of(Layers layers) {
    Evacuation plan = layers.plan();
    plan.junctions()
        .forEach(
            junction -> about(junction.place()).add("May collapse: " + PlanWords.rule(junction)));
    for (Bottleneck neck : plan.bottlenecks()) {
      about(neck.place())
          .add(
              "Bottleneck: "
                  + Words.people(Math.round(neck.people()))
                  + " pass, and up to "
                  + Words.count(Math.round(neck.peakQueue()))
                  + " wait");
    }
    for (SurveyedDoor door : survey.doors()) {
      if (door.exit()) {
        elements
            .withArrayProperty(door.id())
            .add(
                Words.people(plan.signed().guidance().peopleThrough(door.doorwayId()))
                    + " in the signed plan, "
                    + Words.count(plan.robust().peopleThrough(door.doorwayId()))
                    + " in the robust one, "
                    + Words.count(plan.nominal().peopleThrough(door.doorwayId()))
                    + " in the nominal one");
      }
    }
    signs(plan.signed());
    timeline("robust", layers.robust(), plan.robust().evacuated(), plan.robust().crowds());
    timeline("nominal", layers.nominal(), plan.nominal().evacuated(), plan.nominal().crowds());
    timeline(
        "signed",
        layers.signed(),
        plan.signed().guidance().evacuated(),
        plan.signed().guidance().crowds());
    routes("fallback", layers.fallback());
    routes("second", layers.second());
    return this;
  }

  /** Adds the replay of a drill, in place of the signed plan's own timetable. */
  ReportData of(Drills drills, RouteMap signed, RouteMap second) {
    Drills.Playback replay = drills.replay();
    root.put("occupants", replay.outcome().present() + survey.trapped())
        .set("stranded", frames(replay.stranded()));
    for (Drills.RoomOutcome room : drills.rooms()) {
      Spread out = room.outSeconds();
      elements
          .withArrayProperty(room.id())
          .add(
              out == null
                  ? "Nobody from it gets out in the drills"
                  : "Out by "
                      + Words.time(out.median())
                      + " in the drills, and by "
                      + Words.time(out.max())
                      + " at worst");
    }
    signs(drills.signed());
    timeline("signed", signed, replay.out(), replay.crowds());
    routes("second", second);
    return this;
  }

  /** JSON that is safe within a script element. */
  String json() {
    names.keySet().forEach(root.putArray("names")::add);
    return JsonTree.text(root).replace("<", "\\u003c");
  }

  private void signs(SignedPlan signed) {
    signed
        .signs()
        .forEach(
            sign ->
                elements
                    .putArray(sign.id())
                    .add("Sign " + sign.id())
                    .add("At " + storeys.name(sign.place()))
                    .add("Leads to " + storeys.name(sign.exit())));
  }

  /** For each element, its name and then lines about it. */
  private void facts() {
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
    survey.doors().forEach(this::door);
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
    IssuePin.all(survey, storeys)
        .forEach(
            pin ->
                elements
                    .putArray("i" + pin.number())
                    .add(pin.severity() + " " + pin.number())
                    .add(pin.issue().message())
                    .add(pin.issue().remedy()));
  }

  private void door(SurveyedDoor door) {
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
  }

  private ArrayNode about(Place place) {
    return elements.get(place.id()) instanceof ArrayNode lines
        ? lines
        : elements.putArray(place.id()).add(place.name());
  }

  private void timeline(String key, RouteMap map, Series out, List<Guidance.Crowd> all) {
    routes(key, map);
    ObjectNode json = root.withObjectProperty(key).set("out", frames(out));
    ObjectNode crowds = json.putObject("crowds");
    for (Guidance.Crowd crowd : all) {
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
  private void routes(String key, RouteMap map) {
    ObjectNode json = root.putObject(key).putObject("routes");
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
    long[] people = new long[lastFrame + 1];
    for (int frame = 0; frame <= lastFrame; frame++) {
      people[frame] = Math.round(series.at(frame * stride));
    }
    int size = people.length;
    while (size > 1 && people[size - 1] == people[size - 2]) {
      size--;
    }
    ArrayNode json = JsonNodeFactory.instance.arrayNode();
    Arrays.stream(people, 0, size).forEach(json::add);
    return json;
  }
}
