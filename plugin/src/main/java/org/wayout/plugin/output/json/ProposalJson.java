package org.wayout.plugin.output.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.wayout.builder.change.Work;
import org.wayout.importer.model.Frame;
import org.wayout.improve.result.Figures;
import org.wayout.improve.result.Proposal;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.proposal.ProposalWords;
import org.wayout.plugin.output.words.Assumptions;
import org.wayout.review.code.Code;
import org.wayout.review.finding.Finding;
import org.wayout.scenario.file.ChangeKeys;

/** The "wayout-improve" format. */
public final class ProposalJson {
  private ProposalJson() {}

  public static String text(Improved improved) {
    Survey survey = improved.before();
    Proposal proposal = improved.proposal();
    Frame frame = survey.building().frame();
    ObjectNode root = SurveyJson.header("wayout-improve", survey);
    root.put("reached", improved.reached()).put("finished", proposal.finished());
    Code code = improved.goal().code();
    ObjectNode target = root.putObject("target");
    target.set("clearWithinSeconds", Json.number(improved.goal().clearWithinSeconds()));
    target
        .put("bySigns", improved.goal().bySigns())
        .put("guaranteeAll", improved.goal().guaranteeAll());
    target.set("horizonSeconds", Json.number(improved.horizonSeconds()));
    target.put("code", code == null ? null : code.name());
    root.set("cost", Json.number(proposal.cost()));
    root.set("lowerBound", Json.number(improved.reached() ? proposal.lowerBound() : null));
    root.put("candidates", proposal.candidates());
    root.set("changes", Json.list(proposal.items(), (item, json) -> change(improved, item, json)));
    Improved.Reviews reviews = improved.reviewed();
    figures(proposal.before(), root.putObject("before"))
        .put(
            "unchecked",
            reviews == null
                ? null
                : Long.valueOf(reviews.before().count(Finding.Status.UNCHECKED)));
    figures(improved.figures(), root.putObject("after"))
        .put(
            "unchecked",
            reviews == null ? null : Long.valueOf(reviews.after().count(Finding.Status.UNCHECKED)));
    root.set(
        "curve",
        Json.list(
            proposal.curve(),
            (point, json) -> {
              json.put("changes", point.changes()).set("cost", Json.number(point.cost()));
              figures(point.figures(), json);
            }));
    Storeys storeys = new Storeys(improved.after());
    root.set(
        "obstacles",
        Json.list(
            proposal.hindrances(),
            (hindrance, json) -> {
              Place place = hindrance.place();
              json.put("cause", Json.word(hindrance.cause()))
                  .put("message", ProposalWords.hindrance(hindrance, storeys))
                  .put("element", place == null ? null : place.id())
                  .put("storey", place == null ? null : place.storeyId())
                  .set("position", place == null ? null : Json.point(frame, place.position()));
            }));
    root.set("reservations", Json.strings(ProposalWords.reservations(improved)));
    root.put("caution", ProposalWords.CAUTION);
    SurveyJson.footer(survey, Assumptions.of(survey), root);
    return Json.text(root);
  }

  private static void change(Improved improved, Proposal.Item item, ObjectNode json) {
    Work work = item.work();
    json.put("kind", work.kind().key())
        .put("description", work.words())
        .put("element", work.id())
        .put("storey", work.storeyIds().get(0))
        .set("position", Json.point(improved.before().building().frame(), work.position()));
    json.set("width", Json.number(item.change().width()));
    json.put("people", item.change().people());
    json.set("cost", Json.number(item.cost()));
    json.put("reason", ProposalWords.reason(improved, item));
    ObjectNode entry = json.putObject("scenario");
    ChangeKeys.written(item.change()).forEach((key, value) -> entry.set(key, node(value)));
  }

  private static JsonNode node(Object value) {
    if (value instanceof List<?> list) {
      return JsonNodeFactory.instance
          .arrayNode()
          .addAll(list.stream().map(ProposalJson::node).toList());
    }
    return value instanceof Number number
        ? Json.number(number.doubleValue())
        : JsonNodeFactory.instance.textNode(value.toString());
  }

  private static ObjectNode figures(Figures figures, ObjectNode json) {
    json.put("occupants", figures.occupants()).put("trapped", figures.trapped());
    json.set("clearanceSeconds", Json.number(figures.clearanceSeconds()));
    json.set("signedSeconds", Json.number(figures.signedSeconds()));
    json.set("guaranteed", Json.number(figures.guaranteed()));
    return json.put("failures", figures.failures());
  }
}
