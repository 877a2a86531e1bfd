package org.wayout.plugin.result;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The answers to what-if questions.
 *
 * @param horizons shortest first
 * @param quickestSeconds the least horizon at which everyone is guaranteed
 * @param quickestReason if there is none, why, as a sentence; else empty
 * @param exposure the part of that reason which says who cannot avoid a junction; may be empty
 */
public record WhatIfs(
    List<Horizon> horizons,
    List<BudgetCase> budgets,
    @Nullable Double quickestSeconds,
    String quickestReason,
    String exposure) {

  public WhatIfs {
    horizons = List.copyOf(horizons);
    budgets = List.copyOf(budgets);
  }

  /**
   * The people whom each of the three models gets out by a horizon.
   *
   * @param exits the robust plan's people by exit id
   */
  public record Horizon(
      double seconds,
      double interdiction,
      double robust,
      double nominal,
      Map<String, Double> exits) {
    public Horizon {
      exits = Collections.unmodifiableMap(new TreeMap<>(exits));
    }
  }

  /**
   * The guarantee if every junction had this budget.
   *
   * @param rising false if the budget holds from the start, true if it rises to this with time
   * @param label in plain words, such as "2 throughout" or "0, then 1 from 60 s"
   */
  public record BudgetCase(int budget, boolean rising, String label, double guaranteed) {}
}
