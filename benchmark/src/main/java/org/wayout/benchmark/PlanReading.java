package org.wayout.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wayout.samples.drafting.DraftedPlan;
import org.wayout.samples.drafting.Drafting;

/** How the reading of a floor plan grows with its strokes, and what real plans take. */
final class PlanReading {
  private static final int BAYS = 20;

  private final Bench bench;
  private final Targets targets;
  private final @Nullable Path plans;

  PlanReading(Bench bench, Targets targets, @Nullable Path plans) {
    this.bench = bench;
    this.targets = targets;
    this.plans = plans;
  }

  void run() throws IOException, InterruptedException {
    MarkdownTable table =
        new MarkdownTable("Drawings", "plan", "strokes", "inspect in 1 GB", "peak heap");
    for (boolean paper : new boolean[] {false, true}) {
      double small = drafted(table, paper, BAYS);
      targets.atMost(
          "ten times the strokes, " + format(paper),
          15,
          drafted(table, paper, 10 * BAYS) / small,
          "%.1f×");
    }
    if (plans != null) {
      double slowest = 0;
      for (Path plan : Bench.filesIn(plans, "dxf|pdf")) {
        Run run = bench.wayout(1, "inspect", plan, "--json");
        table.row(Bench.nameOf(plan), "", run.time(), run.heap());
        slowest = Math.max(slowest, run.seconds());
      }
      targets.atMost("the slowest real plan, in 1 GB", 10, slowest, "%.1f s");
    }
  }

  private static String format(boolean paper) {
    return paper ? "PDF" : "DXF";
  }

  /** The seconds for hatched walls and furniture on one layer, or NaN unless all rooms get out. */
  private double drafted(MarkdownTable table, boolean paper, int bays)
      throws IOException, InterruptedException {
    DraftedPlan plan =
        new DraftedPlan(
            new Drafting(
                paper,
                0.001,
                true,
                0,
                false,
                Drafting.Layers.ONE,
                Drafting.Walls.HATCHED,
                Drafting.Swings.CHORDS,
                3,
                true,
                true,
                Set.of(Drafting.Clutter.FURNITURE)),
            bays);
    Run run = bench.wayout(1, "inspect", plan.write(bench.file(""), "drafted"), "--json");
    int rooms = 0;
    for (JsonNode space : run.json().path("spaces")) {
      rooms += space.path("reachesExit").asBoolean() ? 1 : 0;
    }
    double seconds = rooms == 2 * bays + 1 ? run.seconds() : Double.NaN;
    table.row(
        2 * bays + " offices, " + format(paper),
        MarkdownTable.text("%,d", plan.strokes()),
        MarkdownTable.seconds(seconds),
        run.heap());
    return seconds;
  }
}
