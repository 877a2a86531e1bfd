package org.wayout.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.wayout.workbench.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout open}. */
@Command(
    description = "Check, mend and question a building in the browser.",
    footer = "%nEdits are saved in --scenario, or else beside the model, as in school.ifc.yaml.")
final class OpenCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  private final Terminal terminal;

  @Parameters(
      arity = "0..*",
      paramLabel = "MODEL",
      description = "As for plan, or a scan to trace. With none, the page offers the samples.")
  private List<String> models = new ArrayList<>();

  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Option(names = "--port", paramLabel = "N", description = "On 127.0.0.1. Default: 0, a free one.")
  private int port;

  @Option(names = "--no-browser", description = "Only print the address.")
  private boolean noBrowser;

  @Option(
      names = "--folder",
      paramLabel = "DIR",
      description = "Where samples and dropped files are kept. Default: wayout-buildings.")
  private Path folder = Path.of("wayout-buildings");

  @Option(
      names = "--code",
      paramLabel = "FILE",
      description = "Offer this code file for the review. May be repeated.")
  private List<Path> codes = new ArrayList<>();

  OpenCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    List<Path> files = files();
    try (Workbench workbench = start()) {
      if (!files.isEmpty()) {
        String pages = reading.pages.isEmpty() ? null : String.join(",", reading.pages);
        workbench.open(files, reading.scenario, reading.occupants, reading.unit, pages);
      }
      terminal.print(
          "The workbench is at "
              + workbench.address()
              + "\nEach edit is saved as you make it. End with Quit on the page, or Ctrl+C.\n");
      if (!noBrowser && !workbench.showInBrowser()) {
        terminal.warn("No browser could be started. Open the address in yours.");
      }
      workbench.awaitQuit();
      return reading.strict && workbench.isInDoubt() ? Main.IN_DOUBT : 0;
    }
  }

  private List<Path> files() {
    if (models.isEmpty()
        && (reading.scenario != null
            || reading.occupants != null
            || reading.unit != null
            || !reading.pages.isEmpty())) {
      throw reading.misuse("--scenario, --occupants, --unit and --page need a model. Name it.");
    } else if (reading.scenario == null && models.stream().anyMatch(Servers::isAddress)) {
      throw reading.misuse(
          "a model on a BIMserver has no folder for your edits. Name a file with --scenario.");
    }
    Path scenario = reading.scenario;
    if (scenario != null && Files.exists(scenario) && !Files.isRegularFile(scenario)) {
      throw reading.misuse(scenario + ": edits cannot be saved here. Name an ordinary file.");
    }
    List<Path> files = models.stream().map(model -> reading.file(model, terminal)).toList();
    for (Path file : files) {
      if (!Files.isRegularFile(file)) {
        throw reading.misuse(file + ": there is no such file. Check the path and its spelling.");
      }
    }
    return files;
  }

  private Workbench start() {
    if (port < 0 || port > HIGHEST_PORT) {
      throw reading.misuse("--port must lie between 0 and 65535. Give 0 for a free one.");
    }
    try {
      return new Workbench(port, folder, codes);
    } catch (IOException e) {
      throw reading.misuse(
          "port " + port + " is taken or not allowed. Give another, or --port 0 for a free one.");
    }
  }
}
