package org.wayout.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wayout.benchmark.generated.Furniture;
import org.wayout.benchmark.generated.Tower;

/** How the work grows with the number of rooms, and with what a model holds beside them. */
final class Scaling {
  private static final long FURNISHED_BYTES = 500_000_000;

  private final Bench bench;
  private final Targets targets;

  Scaling(Bench bench, Targets targets) {
    this.bench = bench;
    this.targets = targets;
  }

  void run() throws IOException, InterruptedException {
    Path low = Tower.of(6).write(bench.file("low.ifc"));
    Run small = inspect(low, 6, 1);
    Run large = inspect(Tower.of(60).write(bench.file("high.ifc")), 60, 1);
    targets
        .atMost("4,800 rooms ÷ 480, in 1 GB", 12, large.seconds() / small.seconds(), "%.1f×")
        .from(MarkdownTable.quotient(large.seconds(), small.seconds()) + "; " + large.heap());
    Path furnished = bench.file("furnished.ifc");
    Furniture.add(Files.readString(low), FURNISHED_BYTES, furnished);
    Run heavy = inspect(furnished, 6, 2);
    targets.holds("500 MB open in 2 GB", heavy.ok()).from(heavy.timeAndHeap());
    planTower();
  }

  private void planTower() throws IOException, InterruptedException {
    Run run =
        bench.wayout(2, "plan", Tower.of(30).write(bench.file("tower.ifc")), "--out", "tower");
    double megabytes = run.ok() ? Files.size(bench.file("tower/report.html")) / 1e6 : Double.NaN;
    targets
        .atMost("the report of 2,400 rooms on 30 storeys", 10, megabytes, "%.1f MB")
        .from("planned in " + run.timeAndHeap());
  }

  /** It has failed unless every room was found to reach an exit. */
  private Run inspect(Path model, int storeys, int gigabytes)
      throws IOException, InterruptedException {
    Run run = bench.wayout(gigabytes, "inspect", model, "--json");
    int rooms = 0;
    for (JsonNode space : run.json().path("spaces")) {
      rooms += space.path("reachesExit").asBoolean() && !space.path("derived").asBoolean() ? 1 : 0;
    }
    return run.onlyIf(rooms == storeys * Tower.ROOMS_PER_STOREY);
  }
}
