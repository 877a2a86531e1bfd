package org.wayout.plugin.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.wayout.builder.ledger.Doubt;
import org.wayout.importer.model.Frame;
import org.wayout.plugin.output.layer.DoubtWords;
import org.wayout.plugin.result.Doubts;
import org.wayout.plugin.result.Survey;

/** The doubts and the ledger, as every JSON format gives them. */
public final class DoubtsJson {
  private DoubtsJson() {}

  /** The fields {@code doubts} and {@code settledDoubts}. */
  public static ObjectNode fields(Survey survey) {
    Frame frame = survey.building().frame();
    ObjectNode fields = Json.object();
    fields.set("doubts", list(survey.doubts().open(), frame));
    fields.set("settledDoubts", list(survey.doubts().settled(), frame));
    return fields;
  }

  static ArrayNode ledger(Doubts doubts) {
    return Json.list(
        doubts.ledger().entries(),
        (entry, json) -> {
          json.put("storey", entry.storeyId())
              .put("check", entry.check())
              .put("status", DoubtWords.status(entry, doubts))
              .put("summary", entry.summary());
          ObjectNode figures = json.putObject("figures");
          entry
              .figures()
              .forEach(figure -> figures.set(figure.name(), Json.number(figure.value())));
          json.set(
              "doubts",
              Json.strings(doubts.itemsOf(entry.doubts()).stream().map(Doubts.Item::id).toList()));
        });
  }

  private static ArrayNode list(List<Doubts.Item> items, Frame frame) {
    return Json.list(
        items,
        (item, json) -> {
          Doubt doubt = item.doubt();
          json.put("id", item.id())
              .put("code", doubt.code())
              .put("message", doubt.message())
              .put("remedy", doubt.remedy())
              .put("storey", doubt.storeyId());
          json.set(
              "position", doubt.position() == null ? null : Json.point(frame, doubt.position()));
          json.set("elements", Json.strings(doubt.elements()));
          json.put("people", doubt.people());
          if (!item.isOpen()) {
            json.put("reason", item.reason());
          }
        });
  }
}
