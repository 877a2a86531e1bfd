package org.wayout.plugin.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.result.Assumption;
import org.wayout.plugin.result.Evacuation;
import org.wayout.plugin.result.Guidance;
import org.wayout.plugin.result.Series;
import org.wayout.plugin.result.Survey;
import org.wayout.plugin.result.Unguaranteed;
import org.wayout.solver.Solver;
import org.wayout.solver.answer.Plan;
import org.wayout.solver.answer.Studies;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Network;

/** Solves a building's problem and describes the answer in the building's terms. */
public final class Planner {
  private final Problem problem;
  private final RouteMaker routes;

  private Planner(Problem problem) {
    this.problem = problem;
    routes = new RouteMaker(problem);
  }

  public static Evacuation plan(Problem problem, List<Path> sources, Control control) {
    return plan(problem, new Surveyor(problem.floor().egress(), sources), control);
  }

  public static Evacuation plan(Problem problem, Surveyor surveyor, Control control) {
    return new Planner(problem).solve(surveyor, control);
  }

  private Evacuation solve(Surveyor surveyor, Control control) {
    Network network = problem.network();
    control.progress().accept("Finding the robust plan");
    Bottlenecks necks = new Bottlenecks(problem);
    Studies studies = Solver.study(network, necks.widenings(), control);
    Plan robust = studies.robust();
    control.progress().accept("Drawing the routes");
    List<RouteMaker.Party> parties = routes.parties(robust);
    List<Assumption> assumptions = new ArrayList<>(problem.assumptions());
    if (!studies.proven()) {
      assumptions.add(
          new Assumption(
              "Time limit",
              "it ended the search, so some robust figures may lie below the optimum",
              true));
    }
    Survey survey = surveyor.drawn(assumptions);
    return new Evacuation(
        survey,
        network.stepSeconds(),
        problem.seconds(network.horizonSteps()),
        robust.guaranteed(),
        robust.upperBound(),
        problem.seconds(problem.clearance().steps()),
        problem.seconds(studies.nearestExit().steps()),
        guidance(robust, parties),
        guidance(studies.nominal(), routes.parties(studies.nominal())),
        routes.fallbacks(parties),
        new Junctions(problem, studies).all(),
        necks.describe(studies),
        shortfalls(robust),
        WhatIfMaker.of(problem, studies, new Storeys(survey)));
  }

  private Guidance guidance(Plan plan, List<RouteMaker.Party> parties) {
    List<Guidance.Crowd> crowds = new ArrayList<>();
    for (int i = 0; i < problem.network().nodes().size(); i++) {
      int node = i;
      Series present =
          Series.of(
              IntStream.rangeClosed(0, plan.lastArrivalStep())
                  .mapToDouble(step -> plan.crowding().occupancy(node, step))
                  .toArray());
      if (present.peak() > 0) {
        crowds.add(
            new Guidance.Crowd(
                problem.place(node),
                present,
                Series.of(
                    IntStream.rangeClosed(0, plan.lastArrivalStep())
                        .mapToDouble(step -> plan.crowding().queue(node, step))
                        .toArray())));
      }
    }
    return new Guidance(
        routes.drawn(parties),
        problem.seconds(plan.lastArrivalStep()),
        plan.worstCase(),
        series(plan.arrivals()),
        series(plan.worstCaseArrivals()),
        crowds);
  }

  private static Series series(List<Double> people) {
    return Series.of(people.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private List<Unguaranteed> shortfalls(Plan plan) {
    var missing = plan.shortfall();
    List<Unguaranteed> all = new ArrayList<>();
    all.add(new Unguaranteed(Unguaranteed.Cause.TRAPPED, missing.trapped(), null));
    all.add(new Unguaranteed(Unguaranteed.Cause.DEADLINE, missing.deadline(), null));
    Map<String, Unguaranteed> byElement = new LinkedHashMap<>();
    missing
        .junctions()
        .forEach(
            cost ->
                byElement.merge(
                    problem.place(cost.node()).id(),
                    new Unguaranteed(
                        Unguaranteed.Cause.JUNCTION, cost.people(), problem.place(cost.node())),
                    (a, b) -> new Unguaranteed(a.cause(), a.people() + b.people(), a.place())));
    all.addAll(byElement.values());
    all.add(new Unguaranteed(Unguaranteed.Cause.UNPROVEN, missing.unproven(), null));
    all.removeIf(shortfall -> shortfall.people() < 1e-6);
    return all;
  }
}
