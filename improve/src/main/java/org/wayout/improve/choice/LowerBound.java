package org.wayout.improve.choice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.wayout.improve.candidate.Candidate;
import org.wayout.solver.control.Control;

/** The least that any choice of candidates costs that satisfies some flow models. */
public final class LowerBound {
  static {
    // Otherwise ojAlgo prints a notice about hardware profiles to standard output.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  private static final int MOST_ROUNDS = 30;
  private static final long WORK = 1_000_000;

  /**
   * At first every candidate is taken in part, as far as this much of its cost buys. The cuts that
   * hold even then pass few cheap candidates, and so prove more.
   */
  private static final double FIRST_ALLOWANCE = 0.5;

  private static final double LEAST_ALLOWANCE = 0.02;

  private LowerBound() {}

  /** Where it is known that some change is needed. It holds however soon time runs out. */
  public static double of(
      List<FlowModel> models, List<Candidate> pool, Control control, BooleanSupplier expired) {
    List<Need> needs = new ArrayList<>(List.of(Need.anyOf(pool.stream())));
    double allowance = FIRST_ALLOWANCE;
    Menu menu = new Menu(pool);
    Covering.Choice choice = new Covering(menu, needs).cheapest(List.of(), WORK);
    double bound = choice.bound();
    for (int round = 0; round < MOST_ROUNDS && choice.met() && !expired.getAsBoolean(); round++) {
      List<Candidate> chosen = choice.candidates();
      double lent = allowance;
      if (needs.addAll(
          models.stream()
              .flatMap(model -> model.gaps(chosen, lent, control).stream())
              .map(FlowModel.Gap::need)
              .toList())) {
        choice = new Covering(menu, needs).cheapest(chosen, WORK);
        bound = Math.max(bound, choice.bound());
      } else if (allowance == 0) {
        break;
      } else {
        allowance = allowance > LEAST_ALLOWANCE ? allowance / 4 : 0;
      }
    }
    return bound >= Candidate.cost(choice.candidates()) - Covering.LEAST_SAVING
            || expired.getAsBoolean()
        ? bound
        : Math.max(bound, fractional(needs));
  }

  /** The optimum if candidates could be taken in part. */
  private static double fractional(List<Need> needs) {
    Map<Candidate, double[]> shares = new LinkedHashMap<>();
    for (int row = 0; row < needs.size(); row++) {
      Need need = needs.get(row);
      for (Map.Entry<Candidate, Double> gain : need.gains().entrySet()) {
        shares.computeIfAbsent(gain.getKey(), key -> new double[needs.size()])[row] =
            Math.min(1, gain.getValue() / need.amount());
      }
    }
    ExpressionsBasedModel program = new ExpressionsBasedModel();
    List<Expression> rows = needs.stream().map(need -> program.addExpression().lower(1)).toList();
    Map<String, Expression> variants = new HashMap<>();
    shares.forEach(
        (candidate, column) -> {
          Variable taken = program.addVariable().lower(0).weight(candidate.cost());
          variants
              .computeIfAbsent(
                  candidate.kind() + candidate.work().id(), id -> program.addExpression().upper(1))
              .set(taken, 1);
          for (int row = 0; row < column.length; row++) {
            if (column[row] > 0) {
              rows.get(row).set(taken, column[row]);
            }
          }
        });
    Optimisation.Result result = program.minimise();
    return result.getState().isOptimal() ? result.getValue() * (1 - 1e-6) : 0;
  }
}
