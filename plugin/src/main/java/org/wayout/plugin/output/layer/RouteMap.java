package org.wayout.plugin.output.layer;

import java.util.List;
import org.wayout.planning.result.Route;

/**
 * Routes merged for drawing. A line may lie up to a few metres from the exact route where it joins
 * others, but is never moved through a wall.
 *
 * @param paths for each route, the indices of its strands in order
 */
public record RouteMap(List<Route> routes, List<Strand> strands, List<List<Integer>> paths) {
  public static RouteMap of(List<Route> routes, Storeys storeys) {
    LegTraffic traffic = new LegTraffic(routes, new LegGraph(routes, storeys));
    return new RouteMap(routes, traffic.strands(), traffic.paths());
  }

  /** The most people on any strand; at least 1. */
  public int busiest() {
    int most = 1;
    for (Strand strand : strands) {
      most = Math.max(most, strand.people());
    }
    return most;
  }
}
