package org.wayout.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Whole commands on whole models, Java's start included. */
final class Models {
  private static final int REPEATS = 3;
  private static final int COMPARED = 3;

  private final Bench bench;
  private final Targets targets;
  private final List<Path> models;

  Models(Bench bench, Targets targets, @Nullable Path folder) throws IOException {
    this.bench = bench;
    this.targets = targets;
    models = new ArrayList<>(bench.samples());
    models.add(bench.sample("office.dxf"));
    if (folder != null) {
      models.addAll(Bench.modelsIn(folder));
    }
  }

  List<Path> models() {
    return List.copyOf(models);
  }

  void commands() throws IOException, InterruptedException {
    MarkdownTable table =
        new MarkdownTable(
            "Models",
            "model",
            "size",
            "inspect",
            "plan",
            "plan, all formats",
            "review",
            "peak heap of plan",
            "bound",
            "signed plan");
    List<Double> plans = new ArrayList<>();
    List<Double> formats = new ArrayList<>();
    List<Double> reviews = new ArrayList<>();
    List<Double> gaps = new ArrayList<>();
    for (Path model : models) {
      List<Object> input = Bench.withScenario(model);
      Run inspect = bench.wayout(2, "inspect", input, "--json");
      Run plan = bench.wayout(2, "plan", input, "--out", "plan");
      JsonNode signed = bench.planOf(plan, "plan").path("signed");
      double bound = signed.path("boundSeconds").asDouble(Double.NaN);
      double clearance = signed.path("clearanceSeconds").asDouble(Double.NaN);
      double gap = 100 * (clearance / bound - 1);
      Run all = bench.wayout(2, "plan", input, "--formats", "all", "--out", "plan");
      Run review = bench.wayout(2, "review", input, "--code", "ibc-2024", "--json");
      if (!plan.refused()) {
        plans.add(plan.seconds());
        formats.add(all.seconds() - plan.seconds());
        reviews.add(review.seconds());
        gaps.add(gap);
      }
      table.row(
          Bench.nameOf(model),
          MarkdownTable.text("%.1f MB", Files.size(unzipped(model)) / 1e6),
          inspect.time(),
          plan.time(),
          all.time(),
          review.time(),
          plan.heap(),
          plan.ok() ? MarkdownTable.text("%.0f s", bound) : "",
          plan.ok() ? MarkdownTable.text("%.0f s (+%.0f%%)", clearance, gap) : "");
    }
    targets.atMost("slowest plan", 15, Targets.worst(plans), "%.1f s");
    targets.atMost("most that all formats add", 5, Targets.worst(formats), "%.1f s");
    targets.atMost("slowest review", 10, Targets.worst(reviews), "%.1f s");
    targets.atMost(
        "the most that a signed plan is above its bound", 15, Targets.worst(gaps), "%.0f%%");
  }

  /** Compares on the largest models, where reading counts for more than starting. */
  void reading() throws IOException, InterruptedException {
    List<Path> plain = new ArrayList<>();
    for (Path model : models) {
      if (!model.toString().endsWith(".dxf")) {
        plain.add(unzipped(model));
      }
    }
    plain.sort(Comparator.comparingLong(model -> -model.toFile().length()));
    againstWebIfc(plain.subList(0, Math.min(COMPARED, plain.size())));
  }

  private void againstWebIfc(List<Path> models) throws IOException, InterruptedException {
    Path webIfc = Path.of(System.getenv().getOrDefault("WAYOUT_NODE_DIR", "")).toAbsolutePath();
    if (!Files.isDirectory(webIfc.resolve("node_modules/web-ifc"))) {
      System.out.println("\nNot measured: web-ifc, which WAYOUT_NODE_DIR must lead to.");
      return;
    }
    try (InputStream script =
        Objects.requireNonNull(Models.class.getResourceAsStream("mesh.cjs"))) {
      Files.copy(script, bench.file("mesh.cjs"));
    }
    List<Double> ratios = new ArrayList<>();
    List<String> times = new ArrayList<>();
    for (Path model : models) {
      List<Run> own = new ArrayList<>();
      List<Run> theirs = new ArrayList<>();
      for (int i = 0; i < REPEATS; i++) {
        own.add(bench.wayout(2, "inspect", model, "--json"));
        theirs.add(bench.run(Bench.PATIENCE_SECONDS, "node", "mesh.cjs", webIfc, model));
      }
      double inspect = Bench.median(own).seconds();
      double mesh = Bench.median(theirs).seconds();
      ratios.add(inspect / mesh);
      times.add(Bench.nameOf(model) + " " + MarkdownTable.quotient(inspect, mesh));
    }
    targets
        .atMost("inspect ÷ web-ifc, at worst", 1.5, Targets.worst(ratios), "%.2f")
        .from(String.join("; ", times));
  }

  /** The model as plain IFC, since web-ifc reads no archives. */
  private Path unzipped(Path model) throws IOException {
    if (!model.toString().toLowerCase(Locale.ROOT).endsWith("zip")) {
      return model;
    }
    Path plain = bench.file(Bench.nameOf(model) + ".ifc");
    if (!Files.exists(plain)) {
      try (ZipFile archive = new ZipFile(model.toFile())) {
        ZipEntry member =
            archive.stream().max(Comparator.comparingLong(ZipEntry::getSize)).orElseThrow();
        Files.copy(archive.getInputStream(member), plain);
      }
    }
    return plain;
  }
}
