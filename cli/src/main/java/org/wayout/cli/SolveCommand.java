package org.wayout.cli;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.wayout.plugin.NetworkProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout solve}. */
@Command(description = "Solve a network file.")
final class SolveCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "NETWORK.json",
      description = "A network, as `wayout network` writes it.")
  private Path file = Path.of("");

  @Option(
      names = "--mode",
      completionCandidates = OptionValues.Modes.class,
      paramLabel = "MODE",
      description = "robust (the default), nominal or interdiction.")
  private NetworkProblem.Model mode = NetworkProblem.Model.ROBUST;

  @Option(names = "--horizon-steps", paramLabel = "N", description = "Replace the file's horizon.")
  private @Nullable Integer steps;

  @Option(names = "--quickest", description = "Find the least horizon that gets everyone out.")
  private boolean quickest;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Stop the search then, with the best plan found and its bound.")
  private @Nullable Duration timeLimit;

  @Option(names = "--flows", description = "List the people on each arc at each step.")
  private boolean flows;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    NetworkProblem problem = NetworkProblem.read(file).model(mode).progress(terminal::progress);
    problem = steps == null ? problem : problem.horizonSteps(steps);
    problem = timeLimit == null ? problem : problem.timeLimit(timeLimit);
    terminal.progress("Solving");
    NetworkProblem.Result result = quickest ? problem.quickest() : problem.solve();
    terminal.print(json ? result.json(flows) : result.summary(flows));
  }
}
