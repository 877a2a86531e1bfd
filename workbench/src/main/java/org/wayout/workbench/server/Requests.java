package org.wayout.workbench.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;
import org.wayout.improve.result.Goal;
import org.wayout.review.code.CodeFile;
import org.wayout.scenario.file.ScenarioSource;
import org.wayout.scenario.yaml.Quantities;
import org.wayout.workbench.desk.Wishes;
import org.wayout.workbench.files.Edit;
import org.wayout.workbench.files.Rescaling;

/** Reads what the page sends. */
final class Requests {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Requests() {}

  static JsonNode body(Context request) {
    try {
      return MAPPER.readTree(request.body());
    } catch (JsonProcessingException e) {
      throw new BadRequestResponse("The request is no JSON.");
    }
  }

  static Edit edit(JsonNode body) {
    return new Edit(
        body.path("label").asText("Edit"),
        body.path("changes").valueStream().map(Requests::change).toList());
  }

  static Wishes wishes(JsonNode body, List<String> codes) {
    String code = code(body, codes);
    JsonNode drills = body.path("drills");
    return new Wishes(
        code,
        body.path("sweep").asBoolean(),
        drills.isObject()
            ? new Wishes.Drilling(drills.path("runs").asInt(), texts(drills.path("blocked")))
            : null);
  }

  static Goal goal(JsonNode body, List<String> codes) {
    String time = body.path("time").asText().strip();
    String code = code(body, codes);
    boolean bySigns = body.path("bySigns").asBoolean();
    boolean guarantee = body.path("guarantee").asBoolean();
    if (time.isEmpty() && bySigns) {
      throw new InputException("A target for the signs needs a time to clear within. Give one.");
    }
    if (time.isEmpty() && !guarantee && code == null) {
      throw new InputException(
          "Give a time to clear within, tick the guarantee, or choose a code.");
    }
    return new Goal(
        time.isEmpty() ? null : seconds(time),
        bySigns,
        guarantee,
        code == null ? null : CodeFile.read(code));
  }

  private static double seconds(String time) {
    try {
      double seconds = Quantities.seconds(time);
      if (seconds < 1) {
        throw new InputException("The time to clear within must be 1 s or more.");
      }
      return seconds;
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  /** A code is one of those on offer, and never a path of the page's choosing. */
  private static @Nullable String code(JsonNode body, List<String> codes) {
    String code = body.path("code").textValue();
    if (code != null && !codes.contains(code)) {
      throw new BadRequestResponse("Choose a code from " + String.join(", ", codes) + ".");
    }
    return code;
  }

  private static UnaryOperator<ScenarioSource> change(JsonNode change) {
    double factor = change.path("rescale").asDouble();
    if (change.has("drop")) {
      return Edit.drop(change.path("drop").asText());
    } else if (factor > 0 && Double.isFinite(factor)) {
      return new Rescaling(factor);
    }
    List<String> keys = texts(change.has("add") ? change.path("add") : change.path("set"));
    JsonNode value = change.path("value");
    if (keys.isEmpty() || !isWhole(value)) {
      throw new BadRequestResponse("A change adds or sets a value, drops a statement or rescales.");
    }
    Object plain = MAPPER.convertValue(value, Object.class);
    return change.has("add") ? Edit.add(keys, plain) : Edit.set(keys, plain);
  }

  private static boolean isWhole(JsonNode value) {
    return value.isContainerNode()
        ? value.valueStream().allMatch(Requests::isWhole)
        : value.isTextual()
            || value.isBoolean()
            || (value.isNumber() && Double.isFinite(value.asDouble()));
  }

  private static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).toList();
  }
}
