package org.wayout.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wayout.plugin.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wayout inspect}. */
@Command(
    description = "Show what was understood: rooms, people, exits, doubts and the model's flaws.")
final class InspectCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Mixin private ModelOptions model = new ModelOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Draw each storey with its issues, and write a scenario to start from.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Inspection inspection = model.wayout(terminal).inspect();
    List<Path> files = out == null ? List.of() : inspection.write(out);
    terminal.print(json ? inspection.json() : inspection.summary());
    terminal.wrote(files, json);
    return model.conclude(inspection, terminal, json);
  }
}
