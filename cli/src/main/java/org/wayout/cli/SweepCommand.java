package org.wayout.cli;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wayout.plugin.Sweep;
import org.wayout.plugin.Wayout;
import org.wayout.plugin.WorstSets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wayout sweep}. */
@Command(description = "Lose each exit, stair and junction in turn, and rank what it costs.")
final class SweepCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private ModelOptions model = new ModelOptions();

  @Option(
      names = "--failures",
      paramLabel = "K",
      description = "Find the sets of K losses that trap the most people, then delay them most.")
  private @Nullable Integer failures;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Stop the search for those sets then, with the worst found. Default: 5min.")
  private @Nullable Duration timeLimit;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  SweepCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (failures != null) {
      return worstSets(failures);
    }
    if (timeLimit != null) {
      throw model.misuse("--time-limit needs --failures. A plain sweep always tries every loss.");
    }
    Sweep sweep = model.wayout(terminal).sweep();
    terminal.print(json ? sweep.json() : sweep.summary());
    return model.conclude(sweep, terminal, json);
  }

  private int worstSets(int size) {
    Wayout wayout = model.wayout(terminal);
    WorstSets sets = (timeLimit == null ? wayout : wayout.timeLimit(timeLimit)).worstSets(size);
    terminal.print(json ? sets.json() : sets.summary());
    if (json && !sets.exact()) {
      terminal.warn("the search was cut short, so sets may be missing. See \"upperBounds\".");
    }
    return model.conclude(sets, terminal, json);
  }
}
