package org.wayout.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.wayout.plugin.WrittenNetwork;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wayout network}. */
@Command(description = "Write the network that `plan` solves, as JSON.")
final class NetworkCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private RiskOptions risk = new RiskOptions();

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
  private Path out = Path.of("");

  NetworkCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    WrittenNetwork network = risk.applyTo(model.wayout(terminal)).exportNetwork(out);
    terminal.print(network.summary());
    terminal.wrote(List.of(out), false);
    return model.conclude(network, terminal, false);
  }
}
