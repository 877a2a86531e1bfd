package org.wayout.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
    MarkdownTable table =
        new MarkdownTable("Scaling", "model", "IFC size", "heap limit", "inspect", "peak heap");
    Path low = Tower.of(6).write(bench.file("low.ifc"));
    double small = inspect(table, "480 rooms on 6 storeys", low, 6, 1);
    double large =
        inspect(
            table, "4,800 rooms on 60 storeys", Tower.of(60).write(bench.file("high.ifc")), 60, 1);
    targets.atMost("ten times the rooms, in 1 GB", 12, large / small, "%.1f×");
    Path furnished = bench.file("furnished.ifc");
    Furniture.add(Files.readString(low), FURNISHED_BYTES, furnished);
    targets.holds(
        "500 MB open in 2 GB", inspect(table, "480 rooms, furnished", furnished, 6, 2) > 0);
    planTower();
  }

  private void planTower() throws IOException, InterruptedException {
    MarkdownTable table =
        new MarkdownTable("A tower's plan", "model", "plan", "peak heap", "report");
    Run run =
        bench.wayout(2, "plan", Tower.of(30).write(bench.file("tower.ifc")), "--out", "tower");
    double megabytes = run.ok() ? Files.size(bench.file("tower/report.html")) / 1e6 : Double.NaN;
    table.row(
        "2,400 rooms on 30 storeys",
        run.time(),
        run.heap(),
        MarkdownTable.text("%.1f MB", megabytes));
    targets.atMost("the tower's report", 10, megabytes, "%.1f MB");
  }

  /** The seconds that it takes, or NaN unless every room was found to reach an exit. */
  private double inspect(MarkdownTable table, String name, Path model, int storeys, int gigabytes)
      throws IOException, InterruptedException {
    Run run = bench.wayout(gigabytes, "inspect", model, "--json");
    int rooms = 0;
    for (JsonNode space : run.json().path("spaces")) {
      rooms += space.path("reachesExit").asBoolean() && !space.path("derived").asBoolean() ? 1 : 0;
    }
    double seconds = rooms == storeys * Tower.ROOMS_PER_STOREY ? run.seconds() : Double.NaN;
    table.row(
        name,
        MarkdownTable.text("%.0f MB", Files.size(model) / 1e6),
        gigabytes + " GB",
        MarkdownTable.seconds(seconds),
        run.heap());
    return seconds;
  }
}
