package org.wayout.planning.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.WhatIfs;
import org.wayout.solver.answer.Quickest;
import org.wayout.solver.answer.Studies;
import org.wayout.solver.answer.Studies.ByBudget;
import org.wayout.solver.answer.Studies.ByHorizon;

/** Puts the solver's studies into seconds and the building's places. */
public final class WhatIfMaker {
  private WhatIfMaker() {}

  public static WhatIfs of(Problem problem, Studies solved) {
    Quickest quickest = solved.quickest();
    return new WhatIfs(
        solved.horizons().stream().map(row -> horizon(problem, row)).toList(),
        Stream.concat(
                solved.budgets().stream().map(WhatIfMaker::constant),
                solved.budgets().stream().filter(row -> row.budget() > 0).map(WhatIfMaker::rising))
            .toList(),
        quickest.steps().isPresent() ? problem.seconds(quickest.steps().getAsInt()) : null,
        places(problem, quickest.trappedNodes()),
        places(problem, quickest.exposedNodes()),
        places(problem, quickest.junctions()));
  }

  private static List<Place> places(Problem problem, List<Integer> nodes) {
    return nodes.stream().map(problem::place).toList();
  }

  private static WhatIfs.Horizon horizon(Problem problem, ByHorizon row) {
    Map<String, Double> exits = new HashMap<>();
    row.robustByExit()
        .forEach((node, people) -> exits.merge(problem.place(node).id(), people, Double::sum));
    return new WhatIfs.Horizon(
        problem.seconds(row.steps()), row.interdiction(), row.robust(), row.nominal(), exits);
  }

  private static WhatIfs.BudgetCase constant(ByBudget row) {
    return new WhatIfs.BudgetCase(row.budget(), false, row.constant());
  }

  private static WhatIfs.BudgetCase rising(ByBudget row) {
    return new WhatIfs.BudgetCase(row.budget(), true, row.rising());
  }
}
