package org.wayout.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.plugin.Wayout;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The building and what the user says about it. */
final class ModelOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "MODEL",
      description = "An .ifc, .ifczip, .dxf or .geojson file. Several files are one building.")
  private List<Path> models = new ArrayList<>();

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

  Wayout wayout(Terminal terminal) {
    Wayout wayout = Wayout.of(models).progress(terminal::progress);
    wayout = scenario == null ? wayout : wayout.scenario(scenario);
    wayout = occupants == null ? wayout : wayout.occupants(occupants);
    return unit == null ? wayout : wayout.unit(unit);
  }

  /** The first model's file name, without its extension. */
  String name() {
    return String.valueOf(models.get(0).getFileName())
        .replaceFirst("(?i)(?<=.)(\\.evacuation)?(\\.ifc)?\\.[^.]*$", "");
  }
}
