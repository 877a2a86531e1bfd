package org.wayout.plugin.output.json;

import static org.wayout.plugin.output.json.Json.number;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.wayout.planning.result.Losses;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.Assumptions;

/** The "wayout-sweep" format. */
public final class SweepJson {
  private SweepJson() {}

  public static String text(Losses losses) {
    Survey survey = losses.survey();
    Storeys names = new Storeys(survey);
    ObjectNode root = SurveyJson.header("wayout-sweep", survey);
    root.set("clearanceSeconds", number(losses.clearanceSeconds()));
    root.set(
        "singlePointsOfFailure",
        Json.strings(
            losses.cases().stream()
                .filter(Losses.Case::isSinglePointOfFailure)
                .map(loss -> loss.place().id())
                .toList()));
    root.set(
        "losses",
        Json.list(
            losses.cases(),
            (loss, json) -> {
              json.put("id", loss.place().id())
                  .put("kind", Json.word(loss.kind()))
                  .put("name", names.name(loss.place()))
                  .put("storey", loss.place().storeyId());
              json.set("position", Json.point(survey.building().frame(), loss.place().position()));
              json.set("clearanceSeconds", number(loss.clearanceSeconds()));
              json.set(
                  "addedSeconds",
                  number(Math.max(0, loss.clearanceSeconds() - losses.clearanceSeconds())));
              json.put("trapped", loss.trapped())
                  .put("cutOff", loss.cutOff())
                  .set("cutOffSpaces", Json.strings(loss.cutOffRooms()));
            }));
    SurveyJson.footer(survey, Assumptions.of(survey), root);
    return Json.text(root);
  }
}
