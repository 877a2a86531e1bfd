package org.wayout.plugin.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.result.Studies;
import org.wayout.solver.Quickest;
import org.wayout.solver.Studies.ByBudget;
import org.wayout.solver.Studies.ByHorizon;

/** Puts the solver's studies into seconds and the building's names. */
final class WhatIfs {
  private WhatIfs() {}

  static Studies of(Problem problem, org.wayout.solver.Studies solved, Storeys names) {
    Quickest quickest = solved.quickest();
    IntFunction<String> name = node -> names.name(problem.place(node));
    return new Studies(
        solved.horizons().stream().map(row -> horizon(problem, row)).toList(),
        Stream.concat(
                solved.budgets().stream().map(WhatIfs::constant),
                solved.budgets().stream().filter(row -> row.budget() > 0).map(WhatIfs::rising))
            .toList(),
        quickest.steps().isPresent() ? problem.seconds(quickest.steps().getAsInt()) : null,
        quickest.reason(name),
        new Quickest(quickest.steps(), List.of(), quickest.exposedNodes(), quickest.junctions())
            .reason(name));
  }

  private static Studies.Horizon horizon(Problem problem, ByHorizon row) {
    Map<String, Double> exits = new HashMap<>();
    row.robustByExit()
        .forEach((node, people) -> exits.merge(problem.place(node).id(), people, Double::sum));
    return new Studies.Horizon(
        problem.seconds(row.steps()), row.interdiction(), row.robust(), row.nominal(), exits);
  }

  private static Studies.BudgetCase constant(ByBudget row) {
    return new Studies.BudgetCase(
        row.budget(),
        false,
        row.budget() == 0 ? "Nothing fails" : row.budget() + " from the start",
        row.constant());
  }

  private static Studies.BudgetCase rising(ByBudget row) {
    return new Studies.BudgetCase(
        row.budget(), true, "Rising evenly from 0 to " + row.budget(), row.rising());
  }
}
