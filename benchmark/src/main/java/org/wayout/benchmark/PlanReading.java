package org.wayout.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
    for (boolean paper : new boolean[] {false, true}) {
      Run small = drafted(plan(paper, BAYS), BAYS);
      DraftedPlan plan = plan(paper, 10 * BAYS);
      Run large = drafted(plan, 10 * BAYS);
      targets
          .atMost(
              "ten times the strokes, " + (paper ? "PDF" : "DXF"),
              15,
              large.seconds() / small.seconds(),
              "%.1f×")
          .from(
              MarkdownTable.text(
                  "%s; %,d strokes, %s",
                  MarkdownTable.quotient(large.seconds(), small.seconds()),
                  plan.strokes(),
                  large.heap()));
    }
    if (plans != null) {
      real(Bench.filesIn(plans, "dxf|pdf"));
    }
  }

  private void real(List<Path> files) throws IOException, InterruptedException {
    List<Double> seconds = new ArrayList<>();
    long heap = 0;
    for (Path file : files) {
      Run run = bench.wayout(1, "inspect", file, "--json");
      seconds.add(run.seconds());
      heap = Math.max(heap, run.peakHeapMegabytes());
    }
    double slowest = Targets.worst(seconds);
    Targets.Target target = targets.atMost("the slowest real plan, in 1 GB", 10, slowest, "%.1f s");
    if (!files.isEmpty()) {
      target.from(
          MarkdownTable.text(
              "%s, of %d; the quickest %s; at most %d MB",
              Bench.nameOf(files.get(seconds.indexOf(slowest))),
              files.size(),
              MarkdownTable.seconds(Collections.min(seconds)),
              heap));
    }
  }

  /** Hatched walls and furniture, on one layer. */
  private static DraftedPlan plan(boolean paper, int bays) {
    return new DraftedPlan(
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
  }

  /** It has failed unless all rooms get out. */
  private Run drafted(DraftedPlan plan, int bays) throws IOException, InterruptedException {
    Run run = bench.wayout(1, "inspect", plan.write(bench.file(""), "drafted"), "--json");
    int rooms = 0;
    for (JsonNode space : run.json().path("spaces")) {
      rooms += space.path("reachesExit").asBoolean() ? 1 : 0;
    }
    return run.onlyIf(rooms == 2 * bays + 1);
  }
}
