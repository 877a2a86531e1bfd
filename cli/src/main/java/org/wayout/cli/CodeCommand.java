package org.wayout.cli;

import org.wayout.plugin.CodeReview;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code wayout code}. */
@Command(description = "Print a built-in code's file, to amend and pass to `review --code`.")
final class CodeCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "CODE",
      completionCandidates = OptionValues.Codes.class,
      description = "ibc-2024, adb-2 or mbo.")
  private String name = "";

  CodeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    terminal.print(CodeReview.codeFile(name));
  }
}
