package org.wayout.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;
import org.wayout.plugin.network.NetworkFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark command. */
@Command(
    name = "benchmark/run",
    description =
        "Prints Markdown tables. Exit status 1 means a missed target or a failed run, and 2 a"
            + " missing input.")
public final class Benchmark implements Callable<Integer> {
  private enum Part {
    RELEASE,
    SOLVERS,
    OFFICE,
    NETWORKS,
    GROWTH,
    MODELS,
    DRILLS,
    SEARCHES,
    READING,
    SCALING,
    DRAWINGS,
    WORKBENCH
  }

  @Parameters(
      paramLabel = "PART",
      description =
          "release, solvers, office, networks, growth, models, drills, searches, reading, scaling,"
              + " drawings or workbench. Default: all.")
  private List<Part> named = new ArrayList<>();

  @Option(
      names = "--models",
      paramLabel = "DIR",
      description = "A folder of IFC models to time beside the samples.")
  private @Nullable Path models;

  @Option(
      names = "--plans",
      paramLabel = "DIR",
      description = "A folder of DXF and PDF plans to time.")
  private @Nullable Path plans;

  @Option(
      names = "--cases",
      paramLabel = "DIR",
      description =
          "A folder with office-3.ifczip and office-30.ifczip. Default: generated towers.")
  private @Nullable Path cases;

  @Option(
      names = "--release",
      paramLabel = "DIR",
      description = "A checkout of " + Release.NAME + ". Default: taken from the history.")
  private @Nullable Path release;

  @Option(
      names = "--network",
      paramLabel = "FILE",
      description = "A network file for the part networks. May be repeated.")
  private List<Path> networks = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "Of the networks. Default: 1.")
  private int seed = 1;

  @Option(
      names = "--peer-limit",
      paramLabel = "SECONDS",
      description = "For a general solver. Default: 120.")
  private int peerLimitSeconds = 120;

  @Option(
      names = "--every-peer",
      description = "Let a peer go on when it is already slower than another.")
  private boolean everyPeer;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  @SuppressWarnings("UnusedVariable") // picocli reads it.
  private boolean help;

  private Benchmark() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmark()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Set<Part> parts = EnumSet.allOf(Part.class);
    if (!named.isEmpty()) {
      parts.retainAll(named);
    }
    Targets targets = new Targets();
    try (Bench bench = new Bench(Path.of(System.getProperty("wayout.home", ".")))) {
      checkInputs();
      System.out.printf(
          "%d cores, %s %s, Java %s%n",
          Runtime.getRuntime().availableProcessors(),
          System.getProperty("os.name"),
          System.getProperty("os.arch"),
          System.getProperty("java.version"));
      measure(parts, bench, targets);
      targets.atMost("runs of wayout that failed", 0, bench.faults(), "%.0f");
    } catch (InputException e) {
      System.err.println(e.getMessage());
      return 2;
    }
    return targets.print() ? 0 : 1;
  }

  /** A wrong name should not show only after minutes of measuring. */
  private void checkInputs() {
    for (Path folder : Stream.of(models, plans).filter(Objects::nonNull).toList()) {
      if (!Files.isDirectory(folder)) {
        throw new InputException(folder + " is not a folder.");
      }
    }
    for (int storeys : List.of(3, 30)) {
      if (cases != null && !Files.isRegularFile(AgainstRelease.officeIn(cases, storeys))) {
        throw new InputException(
            AgainstRelease.officeIn(cases, storeys)
                + " is missing. Leave out --cases to use generated towers.");
      }
    }
    if (!named.isEmpty() && named.contains(Part.NETWORKS) == networks.isEmpty()) {
      throw new InputException("The part networks and --network FILE go together. Give both.");
    }
    networks.forEach(NetworkFile::read);
  }

  private void measure(Set<Part> parts, Bench bench, Targets targets)
      throws IOException, InterruptedException {
    Solvers solvers =
        new Solvers(bench, targets, seed, new Solvers.Patience(peerLimitSeconds, everyPeer));
    Models commands = new Models(bench, targets, models);
    boolean small = parts.contains(Part.SOLVERS);
    boolean office = parts.contains(Part.OFFICE);
    if (parts.contains(Part.RELEASE)) {
      new AgainstRelease(bench, targets, Release.checkout(bench, release))
          .run(cases, commands.models());
    }
    List<Path> given = parts.contains(Part.NETWORKS) ? networks : List.of();
    if (small || office || !given.isEmpty()) {
      solvers.compare(small, office, given);
    }
    if (parts.contains(Part.GROWTH)) {
      solvers.growth();
    }
    if (parts.contains(Part.MODELS)) {
      commands.commands();
    }
    if (parts.contains(Part.DRILLS)) {
      DrillCost.run(bench, targets);
    }
    if (parts.contains(Part.SEARCHES)) {
      Searches.run(bench, targets, commands.models());
    }
    if (parts.contains(Part.READING)) {
      commands.reading();
    }
    if (parts.contains(Part.SCALING)) {
      new Scaling(bench, targets).run();
    }
    if (parts.contains(Part.DRAWINGS)) {
      new PlanReading(bench, targets, plans).run();
    }
    if (parts.contains(Part.WORKBENCH)) {
      Editing.run(bench, targets, commands.models());
    }
  }
}
