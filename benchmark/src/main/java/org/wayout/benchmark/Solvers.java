package org.wayout.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.wayout.plugin.network.NetworkFile;

/** The robust solve beside general solvers on the textbook program, and its growth with height. */
final class Solvers {
  private static final List<String> PEERS = List.of("HiGHS", "GLOP", "CLP", "ojAlgo");
  private static final List<Integer> STOREYS = List.of(3, 6, 12, 20, 30);
  private static final int OTHER_SEEDS = 4;

  /** For a peer to start and build its program, which is not counted. */
  private static final int BUILD_SECONDS = 10;

  private final Bench bench;
  private final Targets targets;
  private final @Nullable Path tools;
  private final int seed;
  private final int limitSeconds;
  private OptionalDouble highsOnOffice = OptionalDouble.empty();

  Solvers(Bench bench, Targets targets, @Nullable Path tools, int seed, int limitSeconds) {
    this.bench = bench;
    this.targets = targets;
    this.tools = tools == null ? null : tools.toAbsolutePath();
    this.seed = seed;
    this.limitSeconds = limitSeconds;
  }

  void samples() throws IOException, InterruptedException {
    MarkdownTable table = comparison("Solvers");
    for (Path sample : bench.samples()) {
      Path network = bench.file(Bench.nameOf(sample) + ".json");
      bench.wayout(2, "network", Bench.withScenario(sample), "--out", network);
      compare(table, Bench.nameOf(sample), network, peer -> limitSeconds);
    }
    if (tools != null) {
      Path network = generate("random", "--horizon", 22, "--seed", seed);
      compare(table, "random, 100 nodes", network, peer -> limitSeconds);
    }
  }

  void office() throws IOException, InterruptedException {
    if (tools == null) {
      System.out.println("\nNot measured: the office, which needs --tools.");
      return;
    }
    Map<String, Integer> limits = Map.of("HiGHS", Bench.PATIENCE_SECONDS, "ojAlgo", limitSeconds);
    Times office =
        compare(
            comparison("Office"),
            "office, seed " + seed,
            officeNetwork(seed),
            peer -> limits.getOrDefault(peer, 6 * limitSeconds));
    highsOnOffice = OptionalDouble.of(office.highs());
    targets.atLeast("office: HiGHS ÷ wayout", 60, office.highs() / office.wayout(), "%.0f");
    otherOffices();
  }

  private static MarkdownTable comparison(String title) {
    return new MarkdownTable(
        title,
        "network",
        "optimum",
        "wayout",
        "peak heap",
        "HiGHS",
        "GLOP",
        "CLP",
        "ojAlgo",
        "largest difference");
  }

  private record Times(double wayout, double highs) {}

  private Times compare(
      MarkdownTable table, String name, Path network, ToIntFunction<String> limits)
      throws IOException, InterruptedException {
    Run own = Bench.median(List.of(solve(network), solve(network), solve(network)));
    double seconds = provenSeconds(own);
    List<String> cells =
        new ArrayList<>(List.of(name, optimum(own), MarkdownTable.seconds(seconds), own.heap()));
    double highs = Double.NaN;
    List<Double> differences = new ArrayList<>();
    for (String peer : PEERS) {
      boolean isHighs = peer.equals("HiGHS");
      if (isHighs && tools == null) {
        cells.add("not run");
        continue;
      }
      int limit = limits.applyAsInt(peer);
      Run run = peer(peer, network, limit);
      double theirs = run.number("solveSeconds");
      if (!Double.isNaN(run.number("evacuated"))) {
        highs = isHighs ? theirs : highs;
        differences.add(Math.abs(run.number("evacuated") - own.number("evacuated")));
        double ratio = theirs / seconds;
        cells.add(
            MarkdownTable.seconds(theirs)
                + MarkdownTable.text(ratio < 10 ? " (%.1f×)" : " (%.0f×)", ratio));
      } else {
        boolean late = run.status() == Run.STOPPED || theirs >= 0.9 * limit;
        cells.add(
            late
                ? MarkdownTable.text("over %d s (over %.0f×)", limit, Math.floor(limit / seconds))
                : "failed");
      }
    }
    if (differences.isEmpty()) {
      cells.add("no peer finished");
    } else {
      cells.add(MarkdownTable.text("%.0e", Collections.max(differences)));
      targets.atMost(name + ": difference from a peer", 1e-5, Collections.max(differences), "%.0e");
    }
    table.row(cells.toArray(String[]::new));
    return new Times(seconds, highs);
  }

  private Run peer(String peer, Path network, int limit) throws IOException, InterruptedException {
    if (peer.equals("HiGHS")) {
      return python(
          limit + BUILD_SECONDS,
          "reference_lp.py",
          network,
          "--method",
          "highs-ipm",
          "--time-limit",
          limit);
    }
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classPath = System.getProperty("java.class.path");
    return bench.run(
        limit + BUILD_SECONDS, java, "-cp", classPath, Peer.class.getName(), peer, network, limit);
  }

  private void otherOffices() throws IOException, InterruptedException {
    MarkdownTable table =
        new MarkdownTable("Other offices", "seed", "optimum", "wayout", "peak heap");
    for (int other = seed + 1; other <= seed + OTHER_SEEDS; other++) {
      Run run = solve(officeNetwork(other));
      table.row(
          Integer.toString(other),
          optimum(run),
          MarkdownTable.seconds(provenSeconds(run)),
          run.heap());
    }
  }

  void growth() throws IOException, InterruptedException {
    if (tools == null) {
      System.out.println("\nNot measured: the growth with height, which needs --tools.");
      return;
    }
    MarkdownTable table =
        new MarkdownTable(
            "Growth with height",
            "storeys",
            "steps",
            "node-steps",
            "optimum",
            "wayout",
            "peak heap");
    double seconds = Double.NaN;
    for (int storeys : STOREYS) {
      int steps = 700 * storeys / 30;
      Path network = building(storeys, 4, steps, seed);
      Run run = solve(network);
      seconds = provenSeconds(run);
      table.row(
          Integer.toString(storeys),
          Integer.toString(steps),
          MarkdownTable.text("%,d", NetworkFile.read(network).nodes().size() * (steps + 1L)),
          optimum(run),
          MarkdownTable.seconds(seconds),
          run.heap());
    }
    if (highsOnOffice.isPresent()) {
      targets.atMost(
          "tower ÷ HiGHS on the office", 0.25, seconds / highsOnOffice.getAsDouble(), "%.2f");
    }
  }

  private Run solve(Path network) throws IOException, InterruptedException {
    return bench.wayout(2, "solve", network, "--json");
  }

  private static double provenSeconds(Run run) throws IOException {
    return run.json().path("proven").asBoolean() ? run.number("solveSeconds") : Double.NaN;
  }

  private static String optimum(Run run) throws IOException {
    return MarkdownTable.text("%.3f", run.number("evacuated"));
  }

  private Path officeNetwork(int ofSeed) throws IOException, InterruptedException {
    return building(6, 3, 180, ofSeed);
  }

  private Path building(int storeys, int stairs, int steps, int ofSeed)
      throws IOException, InterruptedException {
    return generate(
        "building",
        "--storeys",
        storeys,
        "--segments",
        18,
        "--stairs",
        stairs,
        "--horizon",
        steps,
        "--seed",
        ofSeed);
  }

  private Path generate(Object... arguments) throws IOException, InterruptedException {
    Run run = python(Bench.PATIENCE_SECONDS, "make_network.py", arguments);
    return Files.writeString(bench.file("network.json"), run.output());
  }

  private Run python(int limit, String script, Object... arguments)
      throws IOException, InterruptedException {
    return bench.run(
        limit, "python3", Objects.requireNonNull(tools).resolve(script), List.of(arguments));
  }
}
