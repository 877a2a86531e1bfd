package org.wayout.plugin;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Building;
import org.wayout.importer.options.ImportOptions;
import org.wayout.plugin.stage.Stages;
import org.wayout.scenario.file.ScenarioFile;
import org.wayout.scenario.file.ScenarioSource;
import org.wayout.solver.control.Control;

/** The settings behind a {@link Wayout}. It is not changed once it has been handed to one. */
final class Request {
  final List<Path> models;

  /** Null until the building is opened. */
  @Nullable Stages stages;

  Supplier<@Nullable ScenarioSource> scenario = () -> null;
  @Nullable Path scenarioPath;
  @Nullable Path occupants;
  @Nullable Duration horizon;
  @Nullable Integer hubs;
  @Nullable String unit;
  @Nullable String pages;
  Control control = Control.NONE.withTimeLimit(Duration.ofMinutes(5));

  Request(List<Path> models) {
    this.models = List.copyOf(models);
  }

  Request copy() {
    Request copy = new Request(models);
    copy.stages = stages;
    copy.scenario = scenario;
    copy.scenarioPath = scenarioPath;
    copy.occupants = occupants;
    copy.horizon = horizon;
    copy.hubs = hubs;
    copy.unit = unit;
    copy.pages = pages;
    copy.control = control;
    return copy;
  }

  static ScenarioFile parse(@Nullable ScenarioSource source) {
    return source == null ? ScenarioFile.none() : source.parse();
  }

  /** Every file that is read. */
  List<Path> inputs() {
    return Stream.concat(
            models.stream(), Stream.of(scenarioPath, occupants).filter(Objects::nonNull))
        .toList();
  }

  /** Reads the building as a scenario says, but for what these settings overrule. */
  Building read(Stages from, ScenarioFile file) {
    ImportOptions options = pages == null ? file.drawing() : file.drawing().withPages(pages);
    return from.building(unit == null ? options : options.withUnit(unit), control);
  }
}
