package org.wayout.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark command. */
@Command(
    name = "benchmark/run",
    description = "Prints Markdown tables. Exit status 1 means a missed target or a failed run.")
public final class Benchmark implements Callable<Integer> {
  private enum Section {
    SOLVERS,
    OFFICE,
    GROWTH,
    MODELS,
    SIGNS,
    READING,
    SCALING,
    DRAWINGS,
    WORKBENCH
  }

  @Parameters(
      paramLabel = "SECTION",
      description =
          "solvers, office, growth, models, signs, reading, scaling, drawings or workbench."
              + " Default: all.")
  private List<Section> sections = new ArrayList<>();

  @Option(
      names = "--tools",
      paramLabel = "DIR",
      description = "The folder with make_network.py and reference_lp.py.")
  private @Nullable Path tools;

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
      names = "--unsigned",
      paramLabel = "DIR",
      description = "A checkout of wayout that makes no signed plan, to time plan against.")
  private @Nullable Path unsigned;

  @Option(names = "--seed", paramLabel = "N", description = "Of the networks. Default: 1.")
  private int seed = 1;

  @Option(
      names = "--peer-limit",
      paramLabel = "SECONDS",
      description =
          "For a general solver. On the office, HiGHS has no limit, and GLOP and CLP six times"
              + " this. Default: 20.")
  private int peerLimitSeconds = 20;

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
    Targets targets = new Targets();
    try (Bench bench = new Bench(Path.of(System.getProperty("wayout.home", ".")))) {
      System.out.printf(
          "%d cores, %s %s, Java %s%n",
          Runtime.getRuntime().availableProcessors(),
          System.getProperty("os.name"),
          System.getProperty("os.arch"),
          System.getProperty("java.version"));
      Solvers solvers = new Solvers(bench, targets, tools, seed, peerLimitSeconds);
      Models commands = new Models(bench, targets, models);
      for (Section section :
          sections.isEmpty() ? EnumSet.allOf(Section.class) : EnumSet.copyOf(sections)) {
        switch (section) {
          case SOLVERS -> solvers.samples();
          case OFFICE -> solvers.office();
          case GROWTH -> solvers.growth();
          case MODELS -> commands.commands();
          case SIGNS -> new SignedPlans(bench, targets, unsigned).run(commands.models());
          case READING -> commands.reading();
          case SCALING -> new Scaling(bench, targets).run();
          case WORKBENCH -> Editing.run(bench, targets, commands.models());
          case DRAWINGS -> new PlanReading(bench, targets, plans).run();
        }
      }
      targets.atMost("runs of wayout that failed", 0, bench.faults(), "%.0f");
    }
    return targets.print() ? 0 : 1;
  }
}
