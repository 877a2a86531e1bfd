package org.wayout.plugin.stage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.change.Rebuilt;
import org.wayout.builder.derive.FloorBuilder;
import org.wayout.builder.ledger.Ledger;
import org.wayout.builder.mend.Mended;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.network.Queues;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.Importer;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Use;
import org.wayout.importer.options.ImportOptions;
import org.wayout.planning.Planner;
import org.wayout.planning.SignedPlanner;
import org.wayout.planning.problem.Overload;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.SignedPlan;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.words.Refusals;
import org.wayout.scenario.Change;
import org.wayout.scenario.Mend;
import org.wayout.scenario.Scenario;
import org.wayout.solver.control.Control;

/**
 * One building's way from its files to a plan. Each stage keeps its last results, and is done again
 * only when the stage before it or its own part of the scenario changes. Thread-safe.
 */
public final class Stages {
  /** Enough to go back and forth between two scenarios, each planned and reviewed. */
  private static final int KEPT = 4;

  private final ModelFiles files;
  private final AtomicBoolean readBefore = new AtomicBoolean();
  private final Memo<Building> buildings = new Memo<>(2);
  private final Memo<Mended> mendedBuildings = new Memo<>(KEPT);
  private final Memo<FloorBuilder> outlines = new Memo<>(KEPT);
  private final Memo<Egress> floors = new Memo<>(KEPT);
  private final Memo<Egress> peopledFloors = new Memo<>(KEPT);
  private final Memo<Rebuilt> rebuiltFloors = new Memo<>(KEPT);
  private final Memo<Ledger> ledgers = new Memo<>(KEPT);
  private final Memo<Problem> problems = new Memo<>(KEPT);
  private final Memo<SignedPlan> signedPlans = new Memo<>(KEPT);
  private final Memo<Evacuation> plans = new Memo<>(KEPT);

  public Stages(List<Path> models) {
    files = new ModelFiles(models);
  }

  public ModelFiles files() {
    return files;
  }

  public Building building(ImportOptions options, Control control) {
    return buildings.get(
        files,
        options,
        () -> {
          begin("Reading " + files.names(), control);
          if (readBefore.getAndSet(true)) {
            files.checkUnchanged(files.paths());
          }
          return Importer.read(files.paths(), options, files::ifc);
        });
  }

  public Mended mended(Building building, List<Mend> mends, Control control) {
    if (mends.isEmpty()) {
      return new Mended(building, List.of());
    }
    return mendedBuildings.get(
        building,
        mends,
        () -> {
          begin("Mending the building", control);
          return Mended.of(building, mends, mendedBuildings.latest(building).orElse(null));
        });
  }

  /** The floor with its people. The load factors are square metres a person. */
  public Egress egress(
      Building building,
      Scenario.Alterations alterations,
      List<Scenario.Figure> occupants,
      ToDoubleFunction<Use> areaPerPerson,
      Control control) {
    FloorBuilder builder =
        outlines.get(
            building,
            alterations.doors(),
            () -> {
              begin("Finding the rooms", control);
              return new FloorBuilder(building, alterations.doors());
            });
    Function<Map<String, Integer>, Egress> derive =
        counts -> {
          begin("Finding the walkable floor", control);
          return Egress.of(builder, alterations, counts, areaPerPerson);
        };
    List<Double> factors = Stream.of(Use.values()).map(areaPerPerson::applyAsDouble).toList();
    Egress unstated =
        floors.get(builder, List.of(alterations, factors), () -> derive.apply(Map.of()));
    Map<String, Integer> counts = builder.counts(occupants);
    return peopledFloors.get(
        unstated, counts, () -> unstated.withCounts(counts).orElseGet(() -> derive.apply(counts)));
  }

  public Rebuilt rebuilt(Egress read, List<Change> changes, Control control) {
    if (changes.isEmpty()) {
      return new Rebuilt(read, List.of());
    }
    return rebuiltFloors.get(
        read,
        changes,
        () -> {
          begin("Building the changes", control);
          return Rebuilt.of(read, changes);
        });
  }

  public Ledger ledger(Egress egress, Control control) {
    return ledgers.get(
        egress,
        List.of(),
        () -> {
          begin("Checking the reading", control);
          return Ledger.of(egress);
        });
  }

  /** See {@link Problem#of}. */
  public Problem problem(
      Egress egress, Scenario scenario, @Nullable Integer hubs, Control control) {
    needExit(egress);
    return problems.get(
        egress,
        Arrays.asList(scenario, hubs),
        () -> {
          begin("Building the network", control);
          FloorNetwork network = new FloorNetwork(egress, scenario);
          Optional<Queues.Queue> endless = Overload.endlessQueue(network, control);
          if (endless.isPresent()) {
            throw refusal(Refusals.endless(endless.get(), egress.floor()));
          }
          return Problem.of(network, scenario, hubs, control);
        });
  }

  public SignedPlan signed(Problem problem, Control control) {
    return signedPlans.get(
        problem,
        Optional.ofNullable(control.timeLimit()),
        () -> SignedPlanner.plan(problem, control).plan());
  }

  /** A plan that the time limit cut short is not kept, as another try may get further. */
  public Evacuation plan(Problem problem, Survey survey, Control control) {
    Optional<Duration> limit = Optional.ofNullable(control.timeLimit());
    Optional<Evacuation> kept = plans.find(problem, limit);
    if (kept.isPresent()) {
      return kept.get().with(survey);
    }
    Evacuation plan = Planner.plan(problem, survey, () -> signed(problem, control), control);
    return plan.proven() ? plans.keep(problem, limit, plan) : plan;
  }

  /** The floor, unless it holds more people than can be counted with. */
  public Egress countable(Egress egress) {
    if (Overload.isUncountable(egress.floor())) {
      throw refusal(Refusals.uncountable(egress.floor()));
    }
    return egress;
  }

  /** Refuses a floor with no exit, unless it is the scenario that closes them all. */
  public void needExit(Egress egress) {
    if (!egress.hasExit() && !egress.allExitsClosed()) {
      throw refusal(Refusals.noExit(egress));
    }
  }

  private InputException refusal(String reason) {
    return new InputException(files.names() + ": " + reason);
  }

  /** Reports a stage, unless the work has been cancelled. */
  public static void begin(String stage, Control control) {
    stopIfCancelled(control);
    control.progress().accept(stage);
  }

  public static void stopIfCancelled(Control control) {
    if (control.isCancelled()) {
      throw new CancellationException("The work was cancelled.");
    }
  }
}
