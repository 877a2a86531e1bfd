package org.wayout.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.plugin.Answer;
import org.wayout.plugin.BimRevision;
import org.wayout.plugin.Wayout;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The building and what the user says about it. */
final class ModelOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "MODEL",
      description =
          "An .ifc, .ifczip, .dxf, .pdf or .geojson file, or bimserver:URL#PROJECT[@REVISION]."
              + " Several are one building.")
  private List<String> models = new ArrayList<>();

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandLine.Model.CommandSpec command = CommandLine.Model.CommandSpec.create();

  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description = "A YAML file with occupants, closures, what may collapse, and more.")
  private @Nullable Path scenario;

  @Option(
      names = "--occupants",
      paramLabel = "CSV",
      description = "A list of spaces and their people.")
  private @Nullable Path occupants;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "One unit of a drawing: mm, cm, m, in or ft.")
  private @Nullable String unit;

  @Option(
      names = "--page",
      paramLabel = "PAGES",
      description = "The pages of a PDF to read, such as 2, 1,3 or 2-4. Default: all with a plan.")
  private List<String> pages = new ArrayList<>();

  @Option(
      names = "--strict",
      description = "End with status 1 if a doubt remains. The outputs are written all the same.")
  private boolean strict;

  /** Gives the warnings of an answer that has been printed, and returns the exit status. */
  int conclude(Answer answer, Terminal terminal, boolean json) {
    answer.warnings().forEach(terminal::warn);
    int doubts = answer.doubts().size();
    if (doubts > 0 && (json || strict)) {
      terminal.warn(
          (doubts == 1 ? "1 doubt remains" : doubts + " doubts remain")
              + " about the reading of the building"
              + (strict
                  ? ", so --strict ends with status 1."
                  : ". The field \"doubts\" has the details."));
    }
    return strict && doubts > 0 ? Main.IN_DOUBT : 0;
  }

  Wayout wayout(Terminal terminal) {
    Wayout wayout =
        Wayout.of(models.stream().map(model -> file(model, terminal)).toList())
            .progress(terminal::progress);
    wayout = scenario == null ? wayout : wayout.scenario(scenario);
    wayout = occupants == null ? wayout : wayout.occupants(occupants);
    wayout = pages.isEmpty() ? wayout : wayout.pages(String.join(",", pages));
    return unit == null ? wayout : wayout.unit(unit);
  }

  /** The revision that results are published to: the first model, which is the one annotated. */
  BimRevision revision(Terminal terminal) {
    if (!Servers.isAddress(models.get(0))) {
      throw misuse("--publish needs bimserver:URL#PROJECT as the first model, not a file.");
    }
    return download(models.get(0), terminal);
  }

  /** NAME-evacuation, after the first model's file or project. */
  Path defaultFolder(Terminal terminal) {
    return Path.of(
        String.valueOf(file(models.get(0), terminal).getFileName())
                .replaceFirst("(?i)(?<=.)(\\.evacuation)?(\\.ifc)?\\.[^.]*$", "")
            + "-evacuation");
  }

  private Path file(String model, Terminal terminal) {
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

  private BimRevision download(String address, Terminal terminal) {
    String[] parts = address.split("#", 2);
    if (parts.length < 2 || parts[1].isBlank()) {
      throw misuse(
          "name the project too: bimserver:URL#PROJECT. `wayout projects URL` lists them.");
    }
    return terminal.servers().download(parts[0], parts[1]);
  }

  private CommandLine.ParameterException misuse(String message) {
    return new CommandLine.ParameterException(command.commandLine(), message);
  }
}
