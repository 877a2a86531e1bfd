package org.wayout.planning.result;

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
 * @param trapped if there is none, the places whose people have no way out
 * @param exposed those whose people cannot all avoid a junction
 * @param unavoidable the junctions that they must pass
 */
public record WhatIfs(
    List<Horizon> horizons,
    List<BudgetCase> budgets,
    @Nullable Double quickestSeconds,
    List<Place> trapped,
    List<Place> exposed,
    List<Place> unavoidable) {

  public WhatIfs {
    horizons = List.copyOf(horizons);
    budgets = List.copyOf(budgets);
    trapped = List.copyOf(trapped);
    exposed = List.copyOf(exposed);
    unavoidable = List.copyOf(unavoidable);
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
   */
  public record BudgetCase(int budget, boolean rising, double guaranteed) {}
}
