package org.wayout.plugin.output.json;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wayout.builder.ledger.Discrepancy;
import org.wayout.builder.ledger.Doubts;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Frame;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.words.DoubtWords;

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

  /** The same as maps, lists and plain values. */
  public static Map<String, Object> plain(Survey survey) {
    return new ObjectMapper()
        .convertValue(fields(survey), new TypeReference<Map<String, Object>>() {});
  }

  /** The same as text to put before another member of an object. */
  public static String members(Survey survey) {
    return fields(survey).properties().stream()
        .map(field -> "\"" + field.getKey() + "\": " + JsonTree.text(field.getValue()) + ", ")
        .collect(Collectors.joining());
  }

  /** Whether a {@code plan.json} among these files lists an open doubt. */
  public static boolean remainIn(List<Path> files) {
    for (Path file : files) {
      try {
        if (file.endsWith("plan.json")
            && !new ObjectMapper().readTree(file.toFile()).path("doubts").isEmpty()) {
          return true;
        }
      } catch (IOException e) {
        throw InputException.unreadable(file, e);
      }
    }
    return false;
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
          Discrepancy doubt = item.doubt();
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
