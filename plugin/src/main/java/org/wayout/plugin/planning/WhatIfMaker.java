package org.wayout.plugin.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.result.WhatIfs;
import org.wayout.solver.answer.Quickest;
import org.wayout.solver.answer.Studies;
import org.wayout.solver.answer.Studies.ByBudget;
import org.wayout.solver.answer.Studies.ByHorizon;

/** Puts the solver's studies into seconds and the building's names. */
final class WhatIfMaker {
  private WhatIfMaker() {}

  static WhatIfs of(Problem problem, Studies solved, Storeys names) {
    Quickest quickest = solved.quickest();
    IntFunction<String> name = node -> names.name(problem.place(node));
    return new WhatIfs(
        solved.horizons().stream().map(row -> horizon(problem, row)).toList(),
        Stream.concat(
                solved.budgets().stream().map(WhatIfMaker::constant),
                solved.budgets().stream().filter(row -> row.budget() > 0).map(WhatIfMaker::rising))
            .toList(),
        quickest.steps().isPresent() ? problem.seconds(quickest.steps().getAsInt()) : null,
        quickest.reason(name),
        new Quickest(quickest.steps(), List.of(), quickest.exposedNodes(), quickest.junctions())
            .reason(name));
  }

  private static WhatIfs.Horizon horizon(Problem problem, ByHorizon row) {
    Map<String, Double> exits = new HashMap<>();
    row.robustByExit()
        .forEach((node, people) -> exits.merge(problem.place(node).id(), people, Double::sum));
    return new WhatIfs.Horizon(
        problem.seconds(row.steps()), row.interdiction(), row.robust(), row.nominal(), exits);
  }

  private static WhatIfs.BudgetCase constant(ByBudget row) {
    return new WhatIfs.BudgetCase(
        row.budget(),
        false,
        row.budget() == 0 ? "Nothing fails" : row.budget() + " from the start",
        row.constant());
  }

  private static WhatIfs.BudgetCase rising(ByBudget row) {
    return new WhatIfs.BudgetCase(
        row.budget(), true, "Rising evenly from 0 to " + row.budget(), row.rising());
  }
}
