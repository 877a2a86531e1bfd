package org.wayout.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What proposals and the worst pairs of failures cost beside a plan. */
final class Searches {
  private static final Set<String> MODELS = Set.of("school", "digital-hub");

  private static final List<List<String>> QUESTIONS =
      List.of(
          List.of("improve", "--clear-within", "150"),
          List.of("improve", "--clear-within", "120"),
          List.of("improve", "--clear-within", "120", "--by-signs"),
          List.of("improve", "--clear-within", "90"),
          List.of("improve", "--guarantee-all"),
          List.of("improve", "--code", "ibc-2024"),
          List.of("improve", "--clear-within", "120", "--guarantee-all", "--code", "ibc-2024"),
          List.of("sweep", "--failures", "2"));

  private Searches() {}

  static void run(Bench bench, Targets targets, List<Path> models)
      throws IOException, InterruptedException {
    MarkdownTable table =
        new MarkdownTable(
            "Proposals and sets of failures",
            "model",
            "command",
            "time",
            "÷ plan",
            "peak heap",
            "result");
    List<Double> proposals = new ArrayList<>();
    List<Double> sweeps = new ArrayList<>();
    for (Path model : models.stream().filter(one -> MODELS.contains(Bench.nameOf(one))).toList()) {
      List<Run> plans = new ArrayList<>();
      while (plans.size() < 3) {
        plans.add(bench.wayout(2, "plan", model, "--out", "plan"));
      }
      for (List<String> question : QUESTIONS) {
        boolean sweep = question.get(0).equals("sweep");
        Run run =
            bench.wayout(
                2, question, model, "--json", sweep ? List.of() : List.of("--out", "improve"));
        double ratio = run.seconds() / Bench.median(plans).seconds();
        (sweep ? sweeps : proposals).add(ratio);
        table.row(
            Bench.nameOf(model),
            "`" + String.join(" ", question) + "`",
            run.time(),
            MarkdownTable.times(ratio),
            run.heap(),
            sweep ? sets(run.json()) : proposal(run.json()));
      }
    }
    targets.atMost("improve ÷ plan, at worst", 10, Targets.worst(proposals), "%.1f×");
    targets.atMost("sweep --failures 2 ÷ plan, at worst", 10, Targets.worst(sweeps), "%.1f×");
  }

  private static String sets(JsonNode result) {
    return MarkdownTable.text(
        "%s; %d of %d sets solved",
        result.path("exact").asBoolean() ? "exact" : "cut short",
        result.path("solvedSets").asLong(),
        result.path("sets").asLong());
  }

  private static String proposal(JsonNode result) {
    JsonNode bound = result.path("lowerBound");
    return MarkdownTable.text(
        "%s; changes %d, cost %.1f%s",
        result.path("reached").asBoolean() ? "reached" : "not reached",
        result.path("changes").size(),
        result.path("cost").asDouble(),
        bound.isNumber() ? MarkdownTable.text(", bound %.1f", bound.asDouble()) : "");
  }
}
