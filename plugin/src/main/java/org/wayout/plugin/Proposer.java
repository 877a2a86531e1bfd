package org.wayout.plugin;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.wayout.builder.walk.Egress;
import org.wayout.improve.Improver;
import org.wayout.improve.result.Figures;
import org.wayout.improve.result.Goal;
import org.wayout.improve.result.Proposal;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Place;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.plugin.stage.ImprovedScenario;
import org.wayout.plugin.stage.Stages;
import org.wayout.review.Review;
import org.wayout.review.code.Code;
import org.wayout.scenario.file.ScenarioSource;
import org.wayout.solver.Solver;
import org.wayout.solver.network.Mode;

/** Asks for a proposal, and proves it by planning and reviewing its scenario afresh. */
final class Proposer {
  private final Request request;
  private final Question given;
  private final Goal goal;

  Proposer(Request request, Question given, Goal goal) {
    this.request = request;
    this.given = given;
    this.goal = goal;
  }

  Improved propose() {
    Code code = goal.code();
    CodeReview before = code == null ? null : given.review(code);
    Problem problem = goal.guaranteeAll() ? given.problem() : given.problemWithoutHubs();
    Double horizon = goal.guaranteeAll() ? problem.terms().horizonSeconds() : null;
    List<Place> hubs = problem.hubs().stream().map(problem::place).toList();
    ImprovedScenario text = withOptions();
    ScenarioSource unchanged = text.source();
    if (horizon != null) {
      if (given.scenario().horizonSeconds() == null) {
        text.set(List.of("horizon"), seconds(horizon));
      }
      text.hold(hubs, given.scenario().collapse() != null);
    }
    Proposal proposal = Improver.propose(ask(text.source()).design(code), goal, request.control);
    proposal.items().forEach(item -> text.add(item.change()));
    ScenarioSource improved =
        proposal.items().isEmpty() && request.hubs == null ? unchanged : text.source();

    Stages.begin("Planning again with the changes", request.control);
    Question changed = ask(improved);
    Problem after = changed.problem();
    Review review = code == null ? null : changed.review(code).review();
    Egress egress = changed.egress();
    return new Improved(
        given.survey(),
        changed.survey(),
        goal,
        horizon,
        hubs,
        !problem.nodesAtRisk().isEmpty(),
        proposal,
        new Figures(
            egress.occupants(),
            egress.trapped(),
            after.seconds(after.clearance().steps()),
            changed.signed().guidance().clearanceSeconds(),
            horizon == null
                ? null
                : Solver.solve(after.network(), Mode.ROBUST, request.control).evacuated(),
            review == null ? null : (int) review.openFailures()),
        before == null || review == null ? null : new Improved.Reviews(before.review(), review),
        improved);
  }

  /** The given scenario, with what the request's other settings say. */
  private ImprovedScenario withOptions() {
    ImprovedScenario text = new ImprovedScenario(given.source(), given.egress().floor());
    text.set(List.of("drawing", "unit"), request.unit);
    text.set(List.of("drawing", "pages"), request.pages);
    if (request.horizon != null) {
      text.set(List.of("horizon"), seconds(request.horizon.toMillis() / 1000.0));
    }
    if (request.occupants != null) {
      text.setOccupants(given.scenario().occupants());
    }
    return text;
  }

  private static String seconds(double time) {
    return BigDecimal.valueOf(time)
            .setScale(6, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        + " s";
  }

  private Question ask(ScenarioSource scenario) {
    Request plain = new Request(request.models);
    plain.stages = given.stages();
    plain.scenario = () -> scenario;
    plain.control = request.control;
    return new Question(plain);
  }
}
