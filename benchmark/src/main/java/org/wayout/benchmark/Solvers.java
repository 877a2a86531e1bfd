package org.wayout.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.wayout.benchmark.generated.OfficeNetwork;
import org.wayout.benchmark.generated.RandomNetwork;
import org.wayout.plugin.network.NetworkFile;
import org.wayout.solver.network.Network;

/** The robust solve beside general solvers on the textbook program, and its growth with height. */
final class Solvers {
  /** People by which two optima may differ. */
  static final double TOLERANCE = 1e-5;

  /** The usual winner comes first, since it sets the limit for the others. */
  private static final List<String> PEERS = List.of("GLOP", "CLP", "HiGHS");

  private static final List<Integer> STOREYS = List.of(3, 6, 12, 20, 30);
  private static final int OTHER_SEEDS = 4;

  /** For a peer to start and build its program, which is not counted. */
  private static final int BUILD_SECONDS = 30;

  /** No peer is stopped sooner, so that all of them confirm a small network's optimum. */
  private static final double LEAST_SECONDS = 2;

  /**
   * How long the peers get.
   *
   * @param toTheEnd whether a peer goes on once it is slower than one that finished
   */
  record Patience(int seconds, boolean toTheEnd) {}

  private record Race(double wayout, double bestPeer) {}

  private final Bench bench;
  private final Targets targets;
  private final int seed;
  private final Patience patience;
  private final List<Double> differences = new ArrayList<>();
  private OptionalDouble bestOnOffice = OptionalDouble.empty();

  Solvers(Bench bench, Targets targets, int seed, Patience patience) {
    this.bench = bench;
    this.targets = targets;
    this.seed = seed;
    this.patience = patience;
  }

  /** One table: the small networks, the office, and the given files, each if asked for. */
  void compare(boolean small, boolean office, List<Path> given)
      throws IOException, InterruptedException {
    List<String> columns = new ArrayList<>(List.of("network", "optimum", "wayout", "peak heap"));
    columns.addAll(PEERS);
    columns.addAll(List.of("ojAlgo", "best ÷ wayout"));
    MarkdownTable table = new MarkdownTable("Solvers", columns.toArray(String[]::new));
    if (small) {
      for (Path sample : bench.samples()) {
        Path network = bench.file(Bench.nameOf(sample) + ".json");
        bench.wayout(2, "network", Bench.withScenario(sample), "--out", network);
        race(table, Bench.nameOf(sample), network, true);
      }
      race(table, "random, 100 nodes", write(RandomNetwork.of(seed)), true);
    }
    if (office) {
      Race race = race(table, "office, seed " + seed, write(OfficeNetwork.standard(seed)), false);
      bestOnOffice = OptionalDouble.of(race.bestPeer());
      targets
          .atLeast("office: best peer ÷ wayout", 50, race.bestPeer() / race.wayout(), "%.1f×")
          .from(MarkdownTable.quotient(race.bestPeer(), race.wayout()) + "; " + otherOffices());
    }
    for (Path network : given) {
      race(table, String.valueOf(network.getFileName()), network.toAbsolutePath(), false);
    }
    targets
        .atMost(
            "an optimum's difference from a peer's", TOLERANCE, Targets.worst(differences), "%.0e")
        .from("networks: " + differences.size());
  }

  private Race race(MarkdownTable table, String name, Path network, boolean withOjAlgo)
      throws IOException, InterruptedException {
    Run own = Bench.median(List.of(solve(network), solve(network), solve(network)));
    double seconds = provenSeconds(own);
    List<String> cells =
        new ArrayList<>(List.of(name, optimum(own), MarkdownTable.seconds(seconds), own.heap()));
    List<Lap> laps = new ArrayList<>();
    for (String peer : PEERS) {
      laps.add(lap(peer, network, laps));
    }
    double best = Lap.best(laps);
    boolean exact = laps.stream().anyMatch(Lap::finished);
    if (withOjAlgo) {
      laps.add(lap("ojAlgo", network, laps));
    }
    laps.forEach(lap -> cells.add(lap.time()));
    if (!withOjAlgo) {
      cells.add("not run");
    }
    cells.add((exact ? "" : "over ") + MarkdownTable.times(best / seconds));
    differences.add(Lap.difference(laps, own.number("evacuated")));
    table.row(cells.toArray(String[]::new));
    return new Race(seconds, best);
  }

  private Lap lap(String peer, Path network, List<Lap> earlier)
      throws IOException, InterruptedException {
    double limit = patience.seconds();
    for (Lap lap : earlier) {
      if (lap.finished() && !patience.toTheEnd()) {
        limit = Math.min(limit, Math.max(LEAST_SECONDS, lap.seconds()));
      }
    }
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<Object> command =
        List.of(java, "-cp", System.getProperty("java.class.path"), Peer.class.getName());
    Run run = bench.run((int) limit + BUILD_SECONDS, command, peer, network, limit).withoutBanner();
    double optimum = run.number("evacuated");
    double seconds = run.number("solveSeconds");
    if (Double.isNaN(optimum)) {
      return new Lap(seconds >= limit ? limit : Double.NaN, optimum);
    }
    return new Lap(seconds, optimum);
  }

  private String otherOffices() throws IOException, InterruptedException {
    List<Double> seconds = new ArrayList<>();
    for (int other = seed + 1; other <= seed + OTHER_SEEDS; other++) {
      seconds.add(provenSeconds(solve(write(OfficeNetwork.standard(other)))));
    }
    return MarkdownTable.text(
        "%d more seeds take %s to %s",
        OTHER_SEEDS,
        MarkdownTable.seconds(Collections.min(seconds)),
        MarkdownTable.seconds(Collections.max(seconds)));
  }

  void growth() throws IOException, InterruptedException {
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
      Network network = OfficeNetwork.of(storeys, 4, steps, seed);
      Run run = solve(write(network));
      seconds = provenSeconds(run);
      table.row(
          Integer.toString(storeys),
          Integer.toString(steps),
          MarkdownTable.text("%,d", network.nodes().size() * (steps + 1L)),
          optimum(run),
          MarkdownTable.seconds(seconds),
          run.heap());
    }
    if (bestOnOffice.isPresent()) {
      double peer = bestOnOffice.getAsDouble();
      targets
          .atMost("30 storeys ÷ the best peer on the office", 0.25, seconds / peer, "%.2f")
          .from(MarkdownTable.quotient(seconds, peer));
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

  private Path write(Network network) throws IOException {
    Path file = bench.file("network.json");
    try (Writer out = Files.newBufferedWriter(file)) {
      NetworkFile.write(network, out);
    }
    return file;
  }
}
