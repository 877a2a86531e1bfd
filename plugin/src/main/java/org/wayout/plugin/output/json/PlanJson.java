package org.wayout.plugin.output.json;

import static org.wayout.plugin.output.json.Json.list;
import static org.wayout.plugin.output.json.Json.number;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.wayout.importer.model.Frame;
import org.wayout.planning.result.Bottleneck;
import org.wayout.planning.result.EscapeSign;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Guidance;
import org.wayout.planning.result.Junction;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.Route;
import org.wayout.planning.result.Series;
import org.wayout.planning.result.SignedPlan;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.Unguaranteed;
import org.wayout.planning.result.WhatIfs;
import org.wayout.plugin.output.layer.Passway;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.Assumptions;
import org.wayout.plugin.output.words.ByteText;
import org.wayout.plugin.output.words.PlanWords;

/** The "wayout-plan" format. */
public final class PlanJson {
  private final Evacuation plan;
  private final Frame frame;
  private final ObjectNode root;

  public PlanJson(Evacuation plan) {
    this.plan = plan;
    frame = plan.survey().building().frame();
    root = SurveyJson.header("wayout-plan", plan.survey());
  }

  public String text() {
    return bytes().toString();
  }

  public void write(Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      bytes().writeTo(out);
    }
  }

  private ByteText bytes() {
    root.set("stepSeconds", number(plan.stepSeconds()));
    root.set("horizonSeconds", number(plan.horizonSeconds()));
    root.put("guaranteed", Evacuation.wholePeople(plan.guaranteed()));
    root.set("guaranteedExact", number(plan.guaranteed()));
    root.set("upperBound", number(plan.upperBound()));
    root.set("clearanceSeconds", number(plan.clearanceSeconds()));
    root.set("nearestExitClearanceSeconds", number(plan.nearestExitClearanceSeconds()));
    root.set(
        "trappedSpaces",
        list(
            plan.survey().rooms().stream().filter(SurveyedRoom::trapped).toList(),
            (room, json) ->
                json.put("id", room.id())
                    .put("name", room.space().label())
                    .put("people", room.trappedPeople())));
    root.set("shortfall", list(plan.shortfalls(), this::shortfall));
    root.putObject("plans")
        .<ObjectNode>set("robust", guidance(plan.robust()))
        .set("nominal", guidance(plan.nominal()));
    root.set("signed", signed(plan.signed()));
    studies(plan.studies());
    root.set("junctions", list(plan.junctions(), this::junction));
    root.set("exits", list(exits(), this::exit));
    root.set(
        "routes",
        routes("robust", plan.robust().routes())
            .addAll(routes("nominal", plan.nominal().routes())));
    root.set("fallbackRoutes", routes("fallback", plan.fallbacks()));
    root.set(
        "singlePointsOfFailure",
        list(
            plan.signed().weakPoints(),
            (point, json) ->
                place(point.place(), json)
                    .put("kind", Json.word(point.kind()))
                    .put("cutOff", point.cutOff())));
    root.set("bottlenecks", list(plan.bottlenecks(), this::bottleneck));
    SurveyJson.footer(plan.survey(), Assumptions.of(plan), root);
    return Json.bytes(root);
  }

  private void shortfall(Unguaranteed shortfall, ObjectNode json) {
    json.put("cause", Json.word(shortfall.cause())).set("people", number(shortfall.people()));
    if (shortfall.place() != null) {
      place(shortfall.place(), json);
    }
  }

  private static ObjectNode guidance(Guidance guidance) {
    ObjectNode json = Json.object();
    json.set("clearanceSeconds", number(guidance.clearanceSeconds()));
    json.set("worstCase", number(guidance.worstCase()));
    series(guidance.evacuated(), json.putArray("evacuated"));
    series(guidance.evacuatedWorstCase(), json.putArray("evacuatedWorstCase"));
    return json;
  }

  private ObjectNode signed(SignedPlan signed) {
    ObjectNode json = guidance(signed.guidance());
    json.set("boundSeconds", number(signed.boundSeconds()));
    json.put("guaranteed", Evacuation.wholePeople(signed.guidance().worstCase()));
    json.set("routes", routes("signed", signed.guidance().routes()));
    json.set("secondWays", routes("second", signed.secondWays()));
    json.set("signs", list(signed.signs(), this::sign));
    json.set("partedCorridors", list(signed.parted(), this::place));
    return json;
  }

  private void sign(EscapeSign sign, ObjectNode json) {
    json.put("id", sign.id())
        .put("kind", Json.word(sign.kind()))
        .put("storey", sign.storeyId())
        .put("place", sign.place())
        .put("exit", sign.exit())
        .set("position", Json.point(frame, sign.position()));
    double radians = sign.directionRadians() + frame.rotationRadians();
    json.putArray("direction").add(number(Math.cos(radians))).add(number(Math.sin(radians))).add(0);
  }

  private static void series(Series series, ArrayNode json) {
    for (int step = 0; step < series.size(); step++) {
      json.add(number(Math.round(series.at(step) * 100) / 100.0));
    }
  }

  private void studies(WhatIfs studies) {
    root.set("quickestSeconds", number(studies.quickestSeconds()));
    root.put("quickestReason", PlanWords.whyNoHorizon(studies, new Storeys(plan.survey())::name));
    root.set(
        "comparison",
        list(
            studies.horizons(),
            (horizon, json) -> {
              json.set("horizonSeconds", number(horizon.seconds()));
              json.set("interdiction", number(horizon.interdiction()));
              json.set("robust", number(horizon.robust()));
              json.set("nominal", number(horizon.nominal()));
              json.set(
                  "exits",
                  list(
                      List.copyOf(horizon.exits().entrySet()),
                      (exit, row) ->
                          row.put("id", exit.getKey()).set("people", number(exit.getValue()))));
            }));
    root.set(
        "budgets",
        list(
            studies.budgets(),
            (budget, json) ->
                json.put("budget", budget.budget())
                    .put("rising", budget.rising())
                    .put("label", PlanWords.label(budget))
                    .set("guaranteed", number(budget.guaranteed()))));
  }

  private void junction(Junction junction, ObjectNode json) {
    place(junction.place(), json).put("rule", PlanWords.rule(junction));
    json.set("inbound", number(junction.inbound()));
    json.set("outbound", number(junction.outbound()));
    json.set("nominalInbound", number(junction.nominalInbound()));
  }

  /** The exit doors, then the stairs that are the exits of a plan of one floor. */
  private List<Passway> exits() {
    return Stream.concat(
            plan.survey().exits().stream().map(Passway::of),
            plan.survey().stairExits().stream().map(Passway::of))
        .toList();
  }

  private void exit(Passway exit, ObjectNode json) {
    place(new Place(exit.id(), exit.name(), exit.storeyId(), exit.position()), json)
        .put("people", plan.robust().peopleThrough(exit.id()))
        .put("nominalPeople", plan.nominal().peopleThrough(exit.id()))
        .put("signedPeople", plan.signed().guidance().peopleThrough(exit.id()))
        .put("reason", exit.reason())
        .set("clearWidth", number(exit.clearWidth()));
  }

  private ArrayNode routes(String kind, List<Route> routes) {
    return list(
        routes,
        (route, json) -> {
          json.put("plan", kind)
              .put("from", route.from())
              .put("exit", route.exit())
              .put("people", route.people())
              .set("via", Json.strings(route.via()));
          json.set("length", number(route.length()));
          json.set("arriveSeconds", number(route.arriveSeconds()));
          json.put("exposed", route.exposed()).set("line", Json.line(frame, route.line()));
        });
  }

  private void bottleneck(Bottleneck bottleneck, ObjectNode json) {
    place(bottleneck.place(), json).put("kind", PlanWords.kind(bottleneck));
    json.set("clearWidth", number(bottleneck.clearWidth()));
    json.set("people", number(bottleneck.people()));
    json.set("peakQueue", number(bottleneck.peakQueue()));
    json.set("extraWidth", number(bottleneck.extraWidth()));
    json.set("gainPeople", number(bottleneck.gainPeople()));
    json.set("gainSeconds", number(bottleneck.gainSeconds()));
  }

  private ObjectNode place(Place place, ObjectNode json) {
    return json.put("id", place.id())
        .put("name", place.name())
        .put("storey", place.storeyId())
        .set("position", Json.point(frame, place.position()));
  }
}
