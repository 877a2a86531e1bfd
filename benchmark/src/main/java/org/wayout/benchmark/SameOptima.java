package org.wayout.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wayout.plugin.network.NetworkFile;
import org.wayout.solver.network.Network;

/**
 * Has this version and the release solve the same networks. Their plans cannot show that the optima
 * are the same, since they may read a model differently.
 */
final class SameOptima {
  private static final int LIMIT_SECONDS = 60;

  private final Bench bench;
  private final Path release;
  private final List<Double> differences = new ArrayList<>();
  private final List<String> unfinished = new ArrayList<>();

  SameOptima(Bench bench, Path release) {
    this.bench = bench;
    this.release = release;
  }

  /** At half the clearance time, where not everyone gets out, and then at the model's horizon. */
  void check(Path model, double clearanceSeconds) throws IOException, InterruptedException {
    Path file = bench.file("exported.json");
    Files.deleteIfExists(file);
    if (!bench.wayout(2, "network", Bench.withScenario(model), "--out", file).ok()) {
      differences.add(Double.NaN);
      return;
    }
    Network network = NetworkFile.read(file);
    int half = (int) Math.max(1, clearanceSeconds / network.stepSeconds() / 2);
    for (int steps : List.of(half, network.horizonSteps())) {
      List<Object> solve = List.of("solve", file, "--horizon-steps", steps, "--json");
      Run theirs = bench.wayoutOf(release, Bench.OWN_HEAP, LIMIT_SECONDS, solve);
      if (theirs.status() == Run.STOPPED) {
        unfinished.add(Bench.nameOf(model) + " at " + steps + " steps");
        return;
      }
      Run own = bench.wayout(2, solve);
      differences.add(Math.abs(own.number("evacuated") - theirs.number("evacuated")));
    }
  }

  void report(Targets targets) {
    String left =
        unfinished.isEmpty()
            ? ""
            : "; the release needs over "
                + LIMIT_SECONDS
                + " s for "
                + String.join(", ", unfinished);
    targets
        .atMost(
            "an optimum's difference from the release's",
            Solvers.TOLERANCE,
            Targets.worst(differences),
            "%.0e")
        .from(differences.size() + " solves" + left);
  }
}
