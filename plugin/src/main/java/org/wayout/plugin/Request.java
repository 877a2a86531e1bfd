package org.wayout.plugin;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.ledger.Ledger;
import org.wayout.builder.mend.Mended;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.scenario.Scenario;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.Importer;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Building;
import org.wayout.importer.options.ImportOptions;
import org.wayout.plugin.output.json.DoubtsJson;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.planning.NetworkExport;
import org.wayout.plugin.planning.Overload;
import org.wayout.plugin.planning.Planner;
import org.wayout.plugin.planning.Problem;
import org.wayout.plugin.planning.Surveyor;
import org.wayout.plugin.planning.Sweeper;
import org.wayout.plugin.result.Assumption;
import org.wayout.plugin.result.Doubts;
import org.wayout.plugin.result.Evacuation;
import org.wayout.plugin.result.Losses;
import org.wayout.plugin.result.Reviewed;
import org.wayout.plugin.result.Survey;
import org.wayout.plugin.scenario.OccupantList;
import org.wayout.plugin.scenario.ScenarioFile;
import org.wayout.review.Review;
import org.wayout.review.code.Code;
import org.wayout.review.code.CodeFile;
import org.wayout.review.premises.Premises;
import org.wayout.solver.control.Control;

/**
 * The settings behind a {@link Wayout}, and the reading of its files. It is not changed once it has
 * been handed to one.
 */
final class Request {
  private final List<Path> models;
  @Nullable Path scenario;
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
    copy.scenario = scenario;
    copy.occupants = occupants;
    copy.horizon = horizon;
    copy.hubs = hubs;
    copy.unit = unit;
    copy.pages = pages;
    copy.control = control;
    return copy;
  }

  List<Path> models() {
    return models;
  }

  /** Every file that is read. */
  List<Path> inputs() {
    return Stream.concat(models.stream(), Stream.of(scenario, occupants).filter(Objects::nonNull))
        .toList();
  }

  /** A building's floor, with the scenario as the options leave it, and the doubts about it. */
  record Loaded(
      Egress egress, Scenario scenario, ScenarioFile file, Doubts doubts, List<Assumption> mends) {
    Loaded with(Egress other) {
      return new Loaded(other, scenario, file, doubts, mends);
    }
  }

  private ImportOptions importOptions(ScenarioFile file) {
    ImportOptions options;
    try {
      options = ImportOptions.of(file.drawing().plain());
    } catch (InputException e) {
      throw file.drawing().error(String.valueOf(e.getMessage()));
    }
    options = pages == null ? options : options.withPages(pages);
    if (file.scale() != null) {
      options = options.withRuler(file.scale());
    }
    return unit == null ? options : options.withUnit(unit);
  }

  Loaded load() {
    return load(null);
  }

  /** With a code, the floor has its occupant loads, and no hazards. */
  private Loaded load(@Nullable Code code) {
    ScenarioFile file = scenario == null ? ScenarioFile.none() : ScenarioFile.read(scenario);
    stage("Reading " + names());
    Mended mended = Mended.of(Importer.read(models, importOptions(file)), file.mends());
    Building building = mended.building();
    Scenario settled = file.scenario();
    if (occupants != null) {
      settled = settled.withOccupants(OccupantList.read(occupants, building.spaces()));
    }
    if (horizon != null) {
      settled = settled.withHorizon(horizon.toMillis() / 1000.0);
    }
    stage("Finding the walkable floor");
    Egress egress =
        code == null
            ? Egress.of(building, settled)
            : Egress.of(building, settled.withoutHazards(), code::areaPerPerson);
    Overload.checkCount(egress, names());
    stage("Checking the reading");
    return new Loaded(
        egress,
        settled,
        file,
        Doubts.of(Ledger.of(egress), file.settled()),
        Assumption.ofMends(file.scale(), mended.accounts()));
  }

  Surveyor surveyor(Loaded loaded) {
    return new Surveyor(loaded.egress(), models, loaded.doubts(), loaded.mends());
  }

  Inspection inspect() {
    Loaded loaded = load();
    return new Inspection(loaded.egress(), surveyor(loaded), inputs());
  }

  Evacuation plan(Loaded loaded) {
    return Planner.plan(problem(loaded), surveyor(loaded), control);
  }

  Losses sweep() {
    Request intact = copy();
    intact.hubs = 0;
    Loaded loaded = load();
    return Sweeper.sweep(intact.problem(loaded), surveyor(loaded), control);
  }

  CodeReview review(String codeName) {
    Code code = CodeFile.read(codeName);
    Loaded read = load(code);
    needExit(read.egress());
    stage("Checking against " + code.name());
    Premises premises = new Premises(read.egress(), code, read.file().review());
    Loaded loaded = read.with(premises.egress());
    Overload.checkCount(loaded.egress(), names());
    Surveyor surveyor = surveyor(loaded);
    Survey survey = surveyor.listed();
    Review review = Review.of(premises, loaded.doubts().openByNumber(), new Storeys(survey)::known);
    Scenario scenario = loaded.scenario();
    return new CodeReview(
        new Reviewed(survey, review, null, "", null),
        () -> surveyor.drawn(List.of()),
        () ->
            plan(
                scenario.alterations().hazards().isEmpty()
                    ? loaded
                    : loaded.with(
                        Egress.of(survey.building(), scenario, code::areaPerPerson)
                            .withLoads(premises.loads()))),
        inputs());
  }

  WrittenNetwork exportNetwork(Path file) {
    Loaded loaded = load();
    Problem problem = problem(loaded);
    Survey survey = surveyor(loaded).listed();
    NetworkExport.write(problem, DoubtsJson.plain(survey), file, inputs());
    return new WrittenNetwork(problem, survey);
  }

  private Problem problem(Loaded loaded) {
    needExit(loaded.egress());
    stage("Building the network");
    FloorNetwork network = new FloorNetwork(loaded.egress(), loaded.scenario());
    Overload.checkTime(network, names(), control);
    return Problem.of(network, loaded.scenario(), hubs, control);
  }

  private void needExit(Egress egress) {
    if (!egress.hasExit() && !egress.allExitsClosed()) {
      String causes =
          egress.issues().stream()
              .filter(issue -> Set.of("NO_EXIT", "NO_STAIR").contains(issue.code()))
              .limit(2)
              .map(issue -> issue.message() + " " + issue.remedy())
              .collect(Collectors.joining(" "));
      throw new InputException(
          names()
              + ": the building has no exit that can be used. "
              + causes
              + " `wayout inspect --out DIR` draws what was found.");
    }
  }

  private String names() {
    return models.stream().map(Path::toString).collect(Collectors.joining(", "));
  }

  private void stage(String line) {
    if (control.cancelled().getAsBoolean() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Cancelled before: " + line);
    }
    control.progress().accept(line);
  }
}
