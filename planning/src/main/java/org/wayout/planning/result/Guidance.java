package org.wayout.planning.result;

import java.util.List;

/**
 * One plan, robust or nominal: who goes which way, and how it unfolds.
 *
 * @param routes for everyone who can reach an exit
 * @param clearanceSeconds when the last person is out, if nothing collapses
 * @param worstCase people out by the horizon, under the worst collapse
 * @param evacuated people out so far, if nothing collapses; runs until all are out
 * @param evacuatedWorstCase people out so far under the worst collapse; may be empty
 * @param crowds where the people are, if nothing collapses; places that stay empty may be left out
 */
public record Guidance(
    List<Route> routes,
    double clearanceSeconds,
    double worstCase,
    Series evacuated,
    Series evacuatedWorstCase,
    List<Crowd> crowds) {
  public Guidance {
    routes = List.copyOf(routes);
    crowds = List.copyOf(crowds);
  }

  /**
   * The people at one node of the network.
   *
   * @param present those at it or walking on from it; with those out and trapped, all add up
   * @param queue those of them who are waiting
   */
  public record Crowd(Place place, Series present, Series queue) {}

  /** The people who leave by an exit. */
  public int peopleThrough(String exitId) {
    return routes.stream()
        .filter(route -> route.exit().equals(exitId))
        .mapToInt(Route::people)
        .sum();
  }
}
