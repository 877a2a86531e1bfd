package org.wayout.plugin.network;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.plugin.output.words.PlanWords;
import org.wayout.solver.answer.Flow;
import org.wayout.solver.answer.Quickest;
import org.wayout.solver.answer.Solution;
import org.wayout.solver.network.Network;

/** The object that {@code solve --json} prints. */
public final class SolveJson {
  private SolveJson() {}

  /**
   * One line of JSON, without a line end.
   *
   * @param quickest the search for the least horizon, if there was one; where it found none, the
   *     solution is that for the network's own horizon
   */
  public static String of(
      Network network, Solution solution, @Nullable Quickest quickest, boolean withFlows) {
    return of(Map.of(), network, solution, quickest, withFlows);
  }

  /** The same, after some other fields. */
  public static String of(
      Map<String, ?> first,
      Network network,
      Solution solution,
      @Nullable Quickest quickest,
      boolean withFlows) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(first);
    fields.put("evacuated", solution.evacuated());
    fields.put("upperBound", solution.upperBound());
    fields.put("horizonSteps", solution.horizonSteps());
    fields.put("solveSeconds", Math.rint(solution.solveSeconds() * 1e6) / 1e6);
    fields.put("occupants", network.occupants());
    fields.put("proven", solution.proven());
    if (quickest != null && quickest.steps().isPresent()) {
      fields.put("quickestSteps", quickest.steps().getAsInt());
    } else if (quickest != null) {
      fields.put("quickestSteps", null);
      fields.put("reason", PlanWords.whyNoHorizon(quickest, network));
    }
    if (withFlows) {
      fields.put("flows", solution.flows().stream().map(SolveJson::fields).toList());
    }
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JsonText.generator(text)) {
      JsonText.write(json, fields);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static Map<String, Number> fields(Flow flow) {
    Map<String, Number> fields = new LinkedHashMap<>();
    fields.put("arc", flow.arc());
    fields.put("step", flow.step());
    fields.put("people", flow.people());
    return fields;
  }
}
