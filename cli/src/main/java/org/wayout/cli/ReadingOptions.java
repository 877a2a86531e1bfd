package org.wayout.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.plugin.BimRevision;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What the user says about a building, and how a model's name leads to its file. */
class ReadingOptions {
  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandLine.Model.CommandSpec command = CommandLine.Model.CommandSpec.create();

  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description = "A YAML file with occupants, closures, what may collapse, and more.")
  @Nullable Path scenario;

  @Option(
      names = "--occupants",
      paramLabel = "CSV",
      description = "A list of spaces and their people.")
  @Nullable Path occupants;

  @Option(
      names = "--unit",
      completionCandidates = OptionValues.Units.class,
      paramLabel = "UNIT",
      description = "One unit of a drawing: mm, cm, m, in or ft.")
  @Nullable String unit;

  @Option(
      names = "--page",
      paramLabel = "PAGES",
      description = "The pages of a PDF to read, such as 2, 1,3 or 2-4. Default: all with a plan.")
  List<String> pages = new ArrayList<>();

  @Option(
      names = "--strict",
      description = "End with status 1 if a doubt remains. The outputs are written all the same.")
  boolean strict;

  Path file(String model, Terminal terminal) {
    if (Servers.isAddress(model)) {
      return download(model, terminal).file();
    } else if (model.matches("(?is)https?://.*")) {
      throw misuse(
          "a URL is not a model. Name a project as bimserver:URL#PROJECT, or download the file.");
    }
    try {
      return Path.of(model);
    } catch (java.nio.file.InvalidPathException e) {
      throw misuse(model + ": this cannot be a file's name (" + e.getReason() + ").");
    }
  }

  BimRevision download(String address, Terminal terminal) {
    String[] parts = address.split("#", 2);
    if (parts.length < 2 || parts[1].isBlank()) {
      throw misuse(
          "name the project too: bimserver:URL#PROJECT. `wayout projects URL` lists them.");
    }
    return terminal.servers().download(parts[0], parts[1]);
  }

  CommandLine.ParameterException misuse(String message) {
    return new CommandLine.ParameterException(command.commandLine(), message);
  }
}
