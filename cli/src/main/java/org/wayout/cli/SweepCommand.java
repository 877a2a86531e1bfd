package org.wayout.cli;

import java.util.concurrent.Callable;
import org.wayout.plugin.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wayout sweep}. */
@Command(description = "Lose each exit, stair and junction in turn, and rank what it costs.")
final class SweepCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private ModelOptions model = new ModelOptions();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  SweepCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Sweep sweep = model.wayout(terminal).sweep();
    terminal.print(json ? sweep.json() : sweep.summary());
    return model.conclude(sweep, terminal, json);
  }
}
