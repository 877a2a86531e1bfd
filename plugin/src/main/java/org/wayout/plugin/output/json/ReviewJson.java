package org.wayout.plugin.output.json;

import static org.wayout.plugin.output.json.Json.list;
import static org.wayout.plugin.output.json.Json.number;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wayout.builder.floor.Region;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.TextFiles;
import org.wayout.importer.model.Frame;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.layer.Reviewed;
import org.wayout.plugin.output.words.Assumptions;
import org.wayout.plugin.output.words.SurveyWords;
import org.wayout.review.Baseline;
import org.wayout.review.Review;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.finding.Finding;

/** The "wayout-review" format. */
public final class ReviewJson {
  private static final String FORMAT = "wayout-review";
  private static final int VERSION = 1;

  private ReviewJson() {}

  public static String text(Reviewed reviewed) {
    Review review = reviewed.review();
    Survey survey = reviewed.survey();
    ObjectNode root = SurveyJson.header(FORMAT, survey);
    root.put("code", review.code().name())
        .put("title", review.code().title())
        .put("caution", Review.CAUTION);
    root.putObject("summary")
        .put("fail", review.count(Finding.Status.FAIL))
        .put("open", review.openFailures())
        .put("unchecked", review.count(Finding.Status.UNCHECKED))
        .put("pass", review.count(Finding.Status.PASS));
    root.set(
        "rulesNotInCode", Json.strings(review.rulesNotInCode().stream().map(Rule::key).toList()));
    root.set(
        "findings",
        list(
            review.findings(),
            (finding, json) -> finding(finding, survey.building().frame(), json)));
    addSummaries(review, root);
    root.set(
        "occupantLoads",
        list(
            survey.rooms().stream().filter(room -> room.occupants() > 0).toList(),
            (room, json) ->
                json.put("id", room.id())
                    .put("name", room.space().label())
                    .put("storey", room.space().storeyId())
                    .put("use", room.use().key())
                    .put("occupants", room.occupants())
                    .put("source", SurveyWords.occupantSource(room))
                    .set("area", number(room.space().outline().getArea()))));
    root.set(
        "exitCapacities",
        list(
            review.capacities(),
            (zone, json) ->
                json.put("name", zone.name())
                    .put("people", zone.people())
                    .set(
                        "exits",
                        list(
                            zone.exits(),
                            (exit, row) ->
                                row.put("id", exit.id())
                                    .put("load", exit.load())
                                    .put("capacity", exit.capacity())
                                    .set("clearWidth", number(exit.clearWidth()))))));
    if (reviewed.baseline() != null) {
      ObjectNode baseline = root.putObject("baseline");
      List<Baseline.Change> changes = reviewed.changes();
      for (Baseline.Kind kind : Baseline.Kind.values()) {
        baseline.set(
            kind == Baseline.Kind.NOW_UNCHECKED ? "nowUnchecked" : Json.word(kind),
            list(
                changes.stream().filter(change -> change.kind() == kind).toList(),
                (change, json) ->
                    json.put("id", change.id())
                        .put("rule", change.rule())
                        .put("title", change.title())));
      }
    }
    root.set("basis", Json.strings(review.assumptions()));
    SurveyJson.footer(survey, Assumptions.of(survey), root);
    return Json.text(root);
  }

  private static void addSummaries(Review review, ObjectNode root) {
    root.set(
        "groups",
        list(
            review.groups(),
            (group, json) ->
                json.put("rule", group.worst().rule().key())
                    .put("status", Json.word(group.worst().status()))
                    .put("title", group.title())
                    .set(
                        "findings",
                        Json.strings(group.findings().stream().map(Finding::id).toList()))));
    review.code().sources().forEach(root.putObject("limitSources")::put);
    root.set(
        "stepFree",
        list(
            review.reaches(),
            (reach, json) ->
                json.put("storey", reach.storeyId())
                    .put("people", reach.people())
                    .put("stepFree", reach.stepFree())
                    .set(
                        "spaces",
                        Json.strings(
                            reach.regions().stream().map(Region::owner).distinct().toList()))));
  }

  /** Reads an earlier review, which must be under the same code. */
  public static Baseline read(Path file, String code) {
    String remedy = " Name a review.json that `wayout review --out` wrote.";
    JsonNode root;
    try {
      root = new ObjectMapper().readTree(TextFiles.read(file));
    } catch (JsonProcessingException e) {
      throw new InputException(
          file
              + (e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr())
              + ": this is not whole JSON."
              + remedy);
    }
    if (!root.path("format").asText().equals(FORMAT) || !root.path("findings").isArray()) {
      throw new InputException(file + ": this is not a review." + remedy);
    }
    if (root.path("version").asInt() > VERSION) {
      throw new InputException(file + ": this review was written by a newer wayout. Use that one.");
    }
    if (!root.path("code").asText().equals(code)) {
      throw new InputException(
          file
              + ": this review is under "
              + root.path("code").asText()
              + ", so it cannot be compared with one under "
              + code
              + ". Use the same code for both.");
    }
    List<Baseline.Entry> entries = new ArrayList<>();
    for (JsonNode finding : root.path("findings")) {
      Finding.Status status =
          Stream.of(Finding.Status.values())
              .filter(
                  one ->
                      Json.word(one).equalsIgnoreCase(finding.path("status").asText())
                          && finding.path("id").isTextual())
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          file
                              + ": finding "
                              + (entries.size() + 1)
                              + " lacks its id or status."
                              + remedy));
      entries.add(
          new Baseline.Entry(
              finding.path("id").asText(),
              finding.path("rule").asText(),
              finding.path("title").asText(),
              status));
    }
    return new Baseline(entries);
  }

  private static void finding(Finding finding, Frame frame, ObjectNode json) {
    Unit unit = finding.unit();
    json.put("id", finding.id())
        .put("rule", finding.rule().key())
        .put("clause", finding.clause())
        .put("source", finding.grounds().sourceKey())
        .put("status", Json.word(finding.status()))
        .put("title", finding.title())
        .set("elements", Json.strings(finding.elements()));
    json.set(
        "measured", number(finding.measured() == null ? null : unit.fromSi(finding.measured())));
    json.set("limit", number(finding.limit() == null ? null : unit.fromSi(finding.limit())));
    json.put("unit", unit.symbol());
    if (unit.isLength()) {
      json.set("measuredMetres", number(finding.measured()));
      json.set("limitMetres", number(finding.limit()));
    }
    json.put("message", finding.message())
        .put("remedy", finding.remedy())
        .put("accepted", finding.accepted())
        .put("storey", finding.storeyId())
        .set("guesses", Json.strings(finding.guesses()));
    json.set("position", finding.position() == null ? null : Json.point(frame, finding.position()));
    ArrayNode line = json.putArray("line");
    finding.line().forEach(point -> line.add(Json.point(frame, point)));
  }
}
