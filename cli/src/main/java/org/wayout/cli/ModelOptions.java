package org.wayout.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wayout.plugin.Answer;
import org.wayout.plugin.BimRevision;
import org.wayout.plugin.Wayout;
import org.wayout.workbench.Workbench;
import picocli.CommandLine.Parameters;

/** The building and what the user says about it. */
final class ModelOptions extends ReadingOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "MODEL",
      description =
          "An .ifc, .ifczip, .dxf, .pdf or .geojson file, or bimserver:URL#PROJECT[@REVISION]."
              + " Several are one building.")
  private List<String> models = new ArrayList<>();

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
    List<Path> files = models.stream().map(model -> file(model, terminal)).toList();
    Path edits = Workbench.scenarioBeside(files.get(0));
    if (scenario == null && edits.toFile().length() > 0) {
      terminal.warn(
          edits + " holds edits to this model, which are left out. Give it with --scenario.");
    }
    Wayout wayout = Wayout.of(files).progress(terminal::progress);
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
}
