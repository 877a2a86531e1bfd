package org.wayout.plugin.output.layer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Route;
import org.wayout.plugin.output.layer.LegGraph.Leg;

/**
 * Routes merged for drawing. A line may lie up to a few metres from the exact route where it joins
 * others, but is never moved through a wall.
 *
 * @param paths for each route, the indices of its strands in order
 */
public record RouteMap(List<Route> routes, List<Strand> strands, List<List<Integer>> paths) {
  /** What passes along a leg. A leg that begins or ends a route is its own neighbour. */
  private static final class Traffic {
    private final Set<Leg> before = new LinkedHashSet<>();
    private final Set<Leg> after = new LinkedHashSet<>();
    private final Set<String> rooms = new HashSet<>();
    private final Set<String> exits = new TreeSet<>();
    private int people;
    private int exposed;
  }

  public static RouteMap of(List<Route> routes, Storeys storeys) {
    List<List<Leg>> legs = LegGraph.paths(routes, storeys);
    Map<Leg, Traffic> traffic = traffic(routes, legs);
    List<Strand> strands = new ArrayList<>();
    Map<Leg, Integer> begins = new HashMap<>();
    traffic.forEach(
        (leg, load) -> {
          if (next(load.before.iterator().next(), traffic) != leg) {
            begins.put(leg, strands.size());
            strands.add(strand(strands.size(), leg, load, traffic));
          }
        });
    return new RouteMap(
        routes,
        List.copyOf(strands),
        legs.stream()
            .map(path -> path.stream().map(begins::get).filter(Objects::nonNull).toList())
            .toList());
  }

  /** The most people on any strand; at least 1. */
  public int busiest() {
    return Math.max(1, strands.stream().mapToInt(Strand::people).max().orElse(1));
  }

  private static Map<Leg, Traffic> traffic(List<Route> routes, List<List<Leg>> legs) {
    Map<Leg, Traffic> traffic = new LinkedHashMap<>();
    for (int r = 0; r < routes.size(); r++) {
      Route route = routes.get(r);
      List<Leg> path = legs.get(r);
      for (int i = 0; i < path.size(); i++) {
        Traffic load = traffic.computeIfAbsent(path.get(i), leg -> new Traffic());
        load.before.add(path.get(Math.max(0, i - 1)));
        load.after.add(path.get(Math.min(path.size() - 1, i + 1)));
        load.rooms.add(route.from());
        load.exits.add(route.exit());
        load.people += route.people();
        load.exposed += route.exposed() ? route.people() : 0;
      }
    }
    return traffic;
  }

  /** The leg that carries on the same strand, if there is one. */
  private static @Nullable Leg next(Leg leg, Map<Leg, Traffic> traffic) {
    Set<Leg> after = Objects.requireNonNull(traffic.get(leg)).after;
    Leg next = after.iterator().next();
    return after.size() == 1
            && next != leg
            && next.storeyId.equals(leg.storeyId)
            && Objects.requireNonNull(traffic.get(next)).before.size() == 1
        ? next
        : null;
  }

  private static Strand strand(int index, Leg first, Traffic load, Map<Leg, Traffic> traffic) {
    List<Point3> line = new ArrayList<>(List.of(first.from));
    Leg last = first;
    for (Leg leg = first; leg != null; leg = next(leg, traffic)) {
      line.add(leg.to);
      last = leg;
    }
    String nextStorey =
        Objects.requireNonNull(traffic.get(last)).after.stream()
            .map(leg -> leg.storeyId)
            .filter(id -> !id.equals(first.storeyId))
            .findFirst()
            .orElse(null);
    return new Strand(
        index,
        first.storeyId,
        line,
        load.people,
        load.exposed,
        load.rooms.size(),
        List.copyOf(load.exits),
        load.before.equals(Set.of(first)),
        nextStorey);
  }
}
