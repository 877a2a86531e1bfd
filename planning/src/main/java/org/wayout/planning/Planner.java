package org.wayout.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Guidance;
import org.wayout.planning.result.SignedPlan;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.Unguaranteed;
import org.wayout.planning.study.Bottlenecks;
import org.wayout.planning.study.Junctions;
import org.wayout.planning.study.WhatIfMaker;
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
    routes = new RouteMaker(problem, problem.floor().lines(problem.nodesAtRisk()));
  }

  public static Evacuation plan(Problem problem, Survey survey, Control control) {
    return plan(problem, survey, () -> SignedPlanner.plan(problem, control).plan(), control);
  }

  /** The signed plan is asked for on another core, while the robust one is found. */
  public static Evacuation plan(
      Problem problem, Survey survey, Supplier<SignedPlan> signedPlan, Control control) {
    return Solver.meanwhile(
        problem.network(),
        signedPlan,
        signed -> new Planner(problem).solve(survey, signed, control));
  }

  private Evacuation solve(Survey survey, Supplier<SignedPlan> signed, Control control) {
    Network network = problem.network();
    control.progress().accept("Finding the robust plan");
    Bottlenecks necks = new Bottlenecks(problem);
    Studies studies = Solver.study(network, necks.widenings(), problem.carefree(), control);
    Plan robust = studies.robust();

    control.progress().accept("Drawing the routes");
    List<RouteMaker.Party> parties = routes.parties(robust);
    Guidance robustRoutes = guidance(robust, parties);
    Guidance nominalRoutes = guidance(studies.nominal(), routes.parties(studies.nominal()));
    var fallbacks = routes.fallbacks(parties);
    control.progress().accept("Finding the signed plan");
    return new Evacuation(
        survey,
        problem.terms(),
        studies.proven(),
        robust.guaranteed(),
        robust.upperBound(),
        problem.seconds(problem.clearance().steps()),
        problem.seconds(studies.nearestExit().steps()),
        robustRoutes,
        nominalRoutes,
        signed.get(),
        fallbacks,
        new Junctions(problem, studies).all(),
        necks.describe(studies),
        shortfalls(robust),
        WhatIfMaker.of(problem, studies));
  }

  private Guidance guidance(Plan plan, List<RouteMaker.Party> parties) {
    return Guidances.of(problem, routes.drawn(parties), plan.followed(), problem.floor().sites());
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
