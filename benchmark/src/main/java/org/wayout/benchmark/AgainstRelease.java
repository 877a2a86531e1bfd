package org.wayout.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.benchmark.generated.Tower;

/** Whole commands beside those of the last release, each through its own launcher. */
final class AgainstRelease {
  private static final int REPEATS = 3;

  private record Pair(Run release, Run own) {
    boolean refused() {
      return release.refused() || own.refused();
    }

    double gain() {
      return release.seconds() / own.seconds();
    }

    String quotient() {
      return MarkdownTable.quotient(release.seconds(), own.seconds());
    }
  }

  private final Bench bench;
  private final Targets targets;
  private final Path release;
  private final SameOptima optima;

  AgainstRelease(Bench bench, Targets targets, Path release) {
    this.bench = bench;
    this.targets = targets;
    this.release = release;
    optima = new SameOptima(bench, release);
  }

  /** The office of so many storeys in a folder of cases. */
  static Path officeIn(Path cases, int storeys) {
    return cases.toAbsolutePath().resolve("office-" + storeys + ".ifczip");
  }

  /** Without cases, generated towers stand in for the offices. */
  void run(@Nullable Path cases, List<Path> models) throws IOException, InterruptedException {
    Path low = office(cases, 3);
    Path high = office(cases, 30);
    // A launcher may make a class archive the first time that it runs a command.
    Path school = bench.sample("school.ifc");
    inTurns(school, 1, 2);
    bench.wayout(2, "sweep", school);

    MarkdownTable table =
        new MarkdownTable(
            "Against the release",
            "model",
            "release",
            "now",
            "faster",
            "peak heap",
            "people",
            "guarantee",
            "clearance");
    Pair small = row(table, low, inTurns(low, REPEATS, 2));
    targets
        .atLeast("plan, " + Bench.nameOf(low) + ": release ÷ now", 4, small.gain(), "%.2f×")
        .from(small.quotient());
    tall(table, high);
    models(table, models);
    optima.report(targets);
  }

  private Path office(@Nullable Path cases, int storeys) throws IOException {
    return cases == null
        ? Tower.of(storeys).write(bench.file("generated-tower-" + storeys + ".ifc"))
        : officeIn(cases, storeys);
  }

  private void tall(MarkdownTable table, Path model) throws IOException, InterruptedException {
    String name = Bench.nameOf(model);
    Pair plan = row(table, model, inTurns(model, 1, Bench.OWN_HEAP));
    targets
        .atLeast("plan, " + name + " in 2 GB: release ÷ now", 5, plan.gain(), "%.2f×")
        .from(plan.quotient());
    Run sweep = bench.wayout(2, "sweep", Bench.withScenario(model));
    double theirs = plan.release().seconds();
    targets
        .atMost(
            "sweep, " + name + " in 2 GB ÷ the release's plan",
            0.5,
            sweep.seconds() / theirs,
            "%.2f")
        .from(MarkdownTable.quotient(sweep.seconds(), theirs) + "; " + sweep.heap());
  }

  private void models(MarkdownTable table, List<Path> models)
      throws IOException, InterruptedException {
    List<Double> gains = new ArrayList<>();
    for (Path model : models) {
      Pair pair = row(table, model, inTurns(model, REPEATS, 2));
      if (!pair.refused()) {
        gains.add(pair.gain());
      }
    }
    Targets.Target mean =
        targets.atLeast(
            "plan, the other models: release ÷ now",
            1.5,
            Math.exp(gains.stream().mapToDouble(Math::log).average().orElse(Double.NaN)),
            "%.2f×");
    if (!gains.isEmpty()) {
      mean.from(
          MarkdownTable.text(
              "geometric mean of %d, from %.2f× to %.2f×",
              gains.size(), Collections.min(gains), Collections.max(gains)));
    }
  }

  /** Plans with both, and gives the median of each. This version always has 2 GB. */
  private Pair inTurns(Path model, int repeats, int releaseHeap)
      throws IOException, InterruptedException {
    List<Object> plan = List.of("plan", Bench.withScenario(model), "--out");
    List<Run> theirs = new ArrayList<>();
    List<Run> own = new ArrayList<>();
    for (int i = 0; i < repeats; i++) {
      theirs.add(bench.wayoutOf(release, releaseHeap, Bench.PATIENCE_SECONDS, plan, "then"));
      own.add(bench.wayout(2, plan, "now"));
    }
    return new Pair(Bench.median(theirs), Bench.median(own));
  }

  /** Shows the plans that were just made, and checks the model's optima. */
  private Pair row(MarkdownTable table, Path model, Pair pair)
      throws IOException, InterruptedException {
    JsonNode then = bench.planOf(pair.release(), "then");
    JsonNode now = bench.planOf(pair.own(), "now");
    table.row(
        Bench.nameOf(model),
        pair.release().time(),
        pair.own().time(),
        pair.refused() ? "" : MarkdownTable.times(pair.gain()),
        pair.release().peakHeapMegabytes() + " → " + pair.own().heap(),
        change(then, now, "occupants", ""),
        change(then, now, "guaranteed", ""),
        change(then, now, "clearanceSeconds", " s"));
    if (pair.own().ok()) {
      optima.check(model, now.path("clearanceSeconds").asDouble());
    }
    return pair;
  }

  /** One figure where the two agree. */
  private static String change(JsonNode then, JsonNode now, String field, String unit) {
    String before = figure(then.path(field), unit);
    String after = figure(now.path(field), unit);
    return before.equals(after) ? after : before + " → " + after;
  }

  private static String figure(JsonNode value, String unit) {
    return value.isNumber() ? MarkdownTable.text("%.0f", value.asDouble()) + unit : "none";
  }
}
