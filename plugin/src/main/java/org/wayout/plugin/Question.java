package org.wayout.plugin;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.change.Rebuilt;
import org.wayout.builder.change.Work;
import org.wayout.builder.ledger.Doubts;
import org.wayout.builder.mend.Mended;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Use;
import org.wayout.improve.Design;
import org.wayout.improve.result.Goal;
import org.wayout.planning.Surveyor;
import org.wayout.planning.drill.Drillmaster;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.SignedPlan;
import org.wayout.planning.result.Survey;
import org.wayout.planning.study.Sweeper;
import org.wayout.plugin.network.NetworkExport;
import org.wayout.plugin.output.Background;
import org.wayout.plugin.output.json.DoubtsJson;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.plugin.output.layer.Reviewed;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.stage.Stages;
import org.wayout.plugin.stage.Workings;
import org.wayout.review.Review;
import org.wayout.review.code.Code;
import org.wayout.review.premises.Premises;
import org.wayout.scenario.Name;
import org.wayout.scenario.Scenario;
import org.wayout.scenario.file.ScenarioFile;
import org.wayout.scenario.file.ScenarioSource;
import org.wayout.scenario.occupants.OccupantList;
import org.wayout.solver.control.Control;

/** Answers one question of a request, from its scenario and occupant list as they are now. */
final class Question implements Workings {
  private final Request request;
  private final Control control;
  private final Stages stages;
  private final @Nullable ScenarioSource source;
  private final ScenarioFile file;
  private final Building unmended;
  private final Mended mended;
  private final Scenario scenario;

  Question(Request request) {
    this.request = request;
    control = request.control;
    Stages.stopIfCancelled(control);
    source = request.scenario.get();
    file = Request.parse(source);
    stages = request.stages == null ? new Stages(request.models) : request.stages;
    unmended = request.read(stages, file);
    mended = stages.mended(unmended, file.mends(), control);
    Scenario stated = file.scenario();
    if (request.occupants != null) {
      stated =
          stated.withOccupants(OccupantList.read(request.occupants, mended.building().spaces()));
    }
    scenario =
        request.horizon == null ? stated : stated.withHorizon(request.horizon.toMillis() / 1000.0);
  }

  Inspection inspect() {
    Egress egress = egress();
    return new Inspection(egress.floor(), surveyor(egress), request.inputs());
  }

  EvacuationPlan plan() {
    return new EvacuationPlan(evacuation(), stages.files(), request.inputs());
  }

  @Override
  public Building unmended() {
    return unmended;
  }

  @Override
  public Survey survey() {
    return surveyor(egress()).drawn();
  }

  @Override
  public Problem problem() {
    return stages.problem(egress(), scenario, request.hubs, control);
  }

  @Override
  public SignedPlan signed() {
    return stages.signed(problem(), control);
  }

  @Override
  public Evacuation evacuation() {
    return plan(egress(), doubts());
  }

  Sweep sweep() {
    Egress egress = egress();
    Survey survey = surveyor(egress).listed();
    return new Sweep(Sweeper.sweep(stages.problem(egress, scenario, 0, control), survey, control));
  }

  WorstSets worstSets(int failures) {
    Egress egress = egress();
    Survey survey = surveyor(egress, doubts(egress)).listed();
    Problem problem = stages.problem(egress, scenario, 0, control);
    return WorstSets.find(stages.files().names(), problem, survey, failures, control);
  }

  Drill drill(int runs, long seed, List<String> blocked) {
    Egress egress = egress();
    Survey survey = surveyor(egress).drawn();
    List<Name> names =
        blocked.stream()
            .map(name -> new Name(name, stages.files().names() + ", --blocked", 0))
            .toList();
    Drillmaster master =
        new Drillmaster(stages.problem(egress, scenario, 0, control), names, control);
    return new Drill(master.drill(survey, runs, seed), request.inputs());
  }

  WrittenNetwork exportNetwork(Path target) {
    Egress egress = egress();
    Survey survey = surveyor(egress).listed();
    Problem problem = stages.problem(egress, scenario, request.hubs, control);
    NetworkExport.write(problem, DoubtsJson.plain(survey), target, request.inputs());
    return new WrittenNetwork(problem, survey);
  }

  /** The floor has the code's occupant loads, and its hazards only for the plan. */
  CodeReview review(Code code) {
    Doubts doubts = doubts(code);
    Premises premises = premises(code);
    Egress loaded = stages.countable(premises.egress());
    Scenario.Alterations alterations = scenario.alterations();
    Surveyor surveyor = surveyor(loaded, doubts);
    Survey survey = surveyor.listed();
    Review review = Review.of(premises, doubts.openByNumber(), new Storeys(survey)::known);
    return new CodeReview(
        new Reviewed(survey, review, null, "", null),
        surveyor::drawn,
        () ->
            plan(
                alterations.hazards().isEmpty()
                    ? loaded
                    : rebuilt(read(alterations, code::areaPerPerson))
                        .egress()
                        .withLoads(premises.loads()),
                doubts),
        request.inputs());
  }

  @Override
  public Egress egress() {
    return rebuilt(read()).egress();
  }

  @Override
  public Improved improved(Goal goal) {
    return new Proposer(request, this, goal).propose();
  }

  Design design(@Nullable Code code) {
    return new Design(
        egress(),
        scenario,
        file.improve(),
        code == null
            ? null
            : new Design.Judged(code, egress(code), file.review(), doubts(code).openByNumber()));
  }

  Problem problemWithoutHubs() {
    return stages.problem(egress(), scenario, 0, control);
  }

  Stages stages() {
    return stages;
  }

  @Nullable ScenarioSource source() {
    return source;
  }

  /** With the request's occupant list and horizon. */
  Scenario scenario() {
    return scenario;
  }

  /** The floor that a code judges: with its occupant loads, and on a day with no fire. */
  private Egress egress(Code code) {
    return rebuilt(read(code)).egress();
  }

  /** They are about the reading, so no change settles one. */
  private Doubts doubts(Code code) {
    return doubts(read(code));
  }

  private Doubts doubts() {
    return doubts(read());
  }

  private Premises premises(Code code) {
    Egress egress = egress(code);
    stages.needExit(egress);
    Stages.begin("Checking against " + code.name(), control);
    return new Premises(egress, code, file.review());
  }

  private Rebuilt rebuilt(Egress read) {
    return stages.rebuilt(read, file.changes(), control);
  }

  private Egress read() {
    return read(scenario.alterations(), Use::areaPerPerson);
  }

  private Egress read(Code code) {
    return read(scenario.alterations().withoutHazards(), code::areaPerPerson);
  }

  private Egress read(Scenario.Alterations alterations, ToDoubleFunction<Use> areaPerPerson) {
    return stages.countable(
        stages.egress(
            mended.building(), alterations, scenario.occupants(), areaPerPerson, control));
  }

  private Doubts doubts(Egress egress) {
    return Doubts.of(stages.ledger(egress, control), file.settled());
  }

  private Surveyor surveyor(Egress egress) {
    return surveyor(egress, doubts());
  }

  private Surveyor surveyor(Egress egress, Doubts doubts) {
    List<Work> works = file.changes().isEmpty() ? List.of() : rebuilt(read()).works();
    return new Surveyor(
        egress,
        request.models,
        doubts,
        file.drawing().ruler(),
        mended.accounts(),
        works,
        file.wall());
  }

  private Evacuation plan(Egress egress, Doubts doubts) {
    // Settling the problem takes one core, so the walls are drawn on another.
    Background<Survey> survey = new Background<>(surveyor(egress, doubts)::drawn);
    Problem problem = stages.problem(egress, scenario, request.hubs, control);
    return stages.plan(problem, survey.get(), control);
  }
}
