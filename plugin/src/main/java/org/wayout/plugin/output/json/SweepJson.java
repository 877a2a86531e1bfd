package org.wayout.plugin.output.json;

import static org.wayout.plugin.output.json.Json.number;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.wayout.planning.result.LossSets;
import org.wayout.planning.result.Losses;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.Assumptions;

/** The "wayout-sweep" format. */
public final class SweepJson {
  private final Survey survey;
  private final double intactSeconds;
  private final Storeys names;
  private final ObjectNode root;

  private SweepJson(Survey survey, double intactSeconds) {
    this.survey = survey;
    this.intactSeconds = intactSeconds;
    names = new Storeys(survey);
    root = SurveyJson.header("wayout-sweep", survey);
    root.set("clearanceSeconds", number(intactSeconds));
  }

  public static String text(Losses losses) {
    SweepJson out = new SweepJson(losses.survey(), losses.clearanceSeconds());
    out.root.set(
        "singlePointsOfFailure",
        Json.strings(
            losses.cases().stream()
                .filter(Losses.Case::isSinglePointOfFailure)
                .map(loss -> loss.place().id())
                .toList()));
    out.root.set(
        "losses",
        Json.list(
            losses.cases(),
            (loss, json) -> {
              out.element(loss.place(), loss.kind(), json);
              out.harm(loss.harm(), json);
            }));
    return out.finish();
  }

  public static String text(LossSets sets) {
    SweepJson out = new SweepJson(sets.survey(), sets.clearanceSeconds());
    out.root.put("failures", sets.failures());
    proof(sets.proof(), out.root);
    out.root.set("worstSets", Json.list(sets.worst(), out::set));
    return out.finish();
  }

  private static void proof(LossSets.Proof proof, ObjectNode json) {
    LossSets.Open open = proof.open();
    json.put("elements", proof.elements())
        .put("sets", proof.sets())
        .put("solvedSets", proof.solved())
        .put("exact", open == null)
        .put("provenSets", proof.proven());
    if (open == null) {
      json.putNull("upperBounds");
    } else {
      json.putObject("upperBounds")
          .put("trapped", open.trapped())
          .set("clearanceSeconds", number(open.clearanceSeconds()));
    }
  }

  private void set(LossSets.Together set, ObjectNode json) {
    json.set("ids", Json.strings(set.ids()));
    harm(set.harm(), json);
    json.set(
        "members",
        Json.list(
            set.members(),
            (member, entry) -> {
              element(member.place(), member.kind(), entry);
              entry.put("matters", member.matters());
            }));
  }

  private void element(Place place, Losses.Kind kind, ObjectNode json) {
    json.put("id", place.id())
        .put("kind", Json.word(kind))
        .put("name", names.name(place))
        .put("storey", place.storeyId())
        .set("position", Json.point(survey.building().frame(), place.position()));
  }

  private void harm(Losses.Harm harm, ObjectNode json) {
    json.set("clearanceSeconds", number(harm.clearanceSeconds()));
    json.set("addedSeconds", number(Math.max(0, harm.clearanceSeconds() - intactSeconds)));
    json.put("trapped", harm.trapped())
        .put("cutOff", harm.cutOff())
        .set("cutOffSpaces", Json.strings(harm.cutOffRooms()));
  }

  private String finish() {
    SurveyJson.footer(survey, Assumptions.of(survey), root);
    return Json.text(root);
  }
}
