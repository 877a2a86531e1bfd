package org.wayout.review.measure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Region;
import org.wayout.importer.geometry.DisjointSets;
import org.wayout.importer.geometry.MinCut;
import org.wayout.importer.model.Point3;

/**
 * People shared among the ways by capacity. They keep to the nearest way where that is wide enough.
 * Otherwise a maximum flow shares them, and each cut that stops it is a proof that no sharing fits.
 * Its ways are then widened alike and the flow goes on, to find the cuts that lie behind.
 */
public final class Sharing {
  /** The capacity of a way that sets no limit. */
  public static final double UNLIMITED = 1e7;

  private static final double NOBODY = 1e-6;

  private final Ways ways;
  private final ToDoubleFunction<Link> capacity;
  private final ToDoubleFunction<Link> rather;
  private final Map<String, Integer> counts;
  private final List<double[]> flows = new ArrayList<>();
  private final Map<Link, Share> shares = new HashMap<>();
  private boolean moved;

  /**
   * Ways that some people must pass, and that are too narrow for them.
   *
   * @param lost the id of the stair that is left out; empty if none is
   * @param behind whether a point of a region lies on their near side
   */
  public record Cut(
      List<Link> links,
      int people,
      double capacity,
      String lost,
      BiPredicate<Region, Point3> behind) {}

  /** The people on a way, and its cut if it cannot take them. */
  public record Share(int people, double capacity, @Nullable Cut cut) {
    /** On a way whose capacity is not known. */
    public static Share of(int people) {
      return new Share(people, UNLIMITED, null);
    }
  }

  /**
   * Starts with nobody on the ways.
   *
   * @param capacity in people; 0 for a way that may not be used
   * @param rather how many a way should take at most, while others have room
   * @param counts the people of every room, by its id
   */
  public Sharing(
      Ways ways,
      ToDoubleFunction<Link> capacity,
      ToDoubleFunction<Link> rather,
      Map<String, Integer> counts) {
    this.ways = ways;
    this.rather = rather;
    double[] known = new double[ways.links().size()];
    Arrays.fill(known, Double.NaN);
    this.capacity =
        link -> {
          if (Double.isNaN(known[link.index])) {
            known[link.index] = Math.min(UNLIMITED, capacity.applyAsDouble(link));
          }
          return known[link.index];
        };
    this.counts = counts;
  }

  /** Shares the people of each set of storeys in turn. A way keeps the most that it gets. */
  public Sharing inTurn(List<Trip> trips, List<Set<String>> storeySets) {
    Map<String, double[]> nearest = new HashMap<>();
    int size = ways.links().size();
    for (Link link : ways.links()) {
      for (Trip trip : link.trips()) {
        nearest
                .computeIfAbsent(trip.origin().space().storeyId(), key -> new double[size])[
                link.index] +=
            trip.people(counts);
      }
    }
    for (Set<String> storeys : storeySets) {
      double[] loads = new double[size];
      storeys.stream()
          .sorted()
          .map(nearest::get)
          .filter(Objects::nonNull)
          .forEach(some -> Arrays.setAll(loads, i -> loads[i] + some[i]));
      if (ways.links().stream()
          .allMatch(
              link ->
                  loads[link.index] == 0
                      || loads[link.index] <= capacity.applyAsDouble(link) + NOBODY)) {
        flows.add(loads);
        ways.links().forEach(link -> keep(link, loads[link.index], null));
      } else {
        new Flow(
                trips.stream()
                    .filter(trip -> storeys.contains(trip.origin().space().storeyId()))
                    .toList(),
                link -> false,
                "")
            .run(loads);
      }
    }
    return this;
  }

  /** Shares everyone who has another way, with one stair left out. */
  public void without(List<Trip> trips, String stair, Predicate<Link> itsFlights) {
    new Flow(trips, itsFlights, stair).run(new double[ways.links().size()]);
  }

  public Share on(Link link) {
    return shares.getOrDefault(link, Share.of(0));
  }

  /** The most who pass some ways at one time; empty if everyone keeps to the nearest way. */
  public OptionalInt through(Supplier<List<Link>> links) {
    if (!moved) {
      return OptionalInt.empty();
    }
    List<Link> all = links.get();
    return flows.stream()
        .mapToInt(flow -> (int) (all.stream().mapToDouble(link -> flow[link.index]).sum() + 1e-3))
        .max();
  }

  private void keep(Link link, double load, @Nullable Cut cut) {
    if (load > NOBODY) {
      int most = (int) (capacity.applyAsDouble(link) + NOBODY);
      Share share =
          new Share(
              cut == null ? Math.min(Load.whole(load), most) : Math.max(Load.whole(load), most + 1),
              capacity.applyAsDouble(link),
              cut);
      shares.merge(link, share, (one, other) -> other.people() > one.people() ? other : one);
    }
  }

  /** One set of people on the part of the graph that they reach. */
  private final class Flow {
    private final String lost;
    private final int source = ways.nodes();
    private final MinCut graph = new MinCut(source + 1);
    private final Map<Link, MinCut.Arc> arcs = new LinkedHashMap<>();
    private final Map<Integer, Double> supply = new TreeMap<>();
    private final Map<Link, Double> widened = new HashMap<>();
    private final Map<Link, Cut> cuts = new HashMap<>();

    Flow(List<Trip> trips, Predicate<Link> closed, String lost) {
      this.lost = lost;
      trips.forEach(trip -> supply.merge(ways.start(trip), trip.people(counts), Double::sum));
      supply.values().removeIf(people -> people == 0);
      List<Link> open =
          ways.reached(
              List.copyOf(supply.keySet()),
              link -> !closed.test(link) && capacity.applyAsDouble(link) > 0);
      supply.keySet().retainAll(leadingOut(open));
      open.forEach(link -> arcs.put(link, graph.arc(link.from, link.to, 0)));
      supply.forEach((node, people) -> graph.arc(source, node, people));
    }

    void run(double[] nearest) {
      arcs.forEach(
          (link, arc) ->
              arc.widenTo(
                  Math.min(
                      capacity.applyAsDouble(link),
                      link.portal().isEmpty() ? UNLIMITED : nearest[link.index])));
      graph.around(source, Ways.SAFETY);
      arcs.forEach(
          (link, arc) ->
              arc.widenTo(Math.min(capacity.applyAsDouble(link), rather.applyAsDouble(link))));
      graph.around(source, Ways.SAFETY);
      arcs.forEach((link, arc) -> arc.widenTo(capacity.applyAsDouble(link)));
      boolean more = true;
      while (more) {
        more = widen(graph.around(source, Ways.SAFETY));
      }
      double[] flow = new double[nearest.length];
      arcs.forEach(
          (link, arc) -> {
            flow[link.index] = arc.flow();
            keep(link, widened.getOrDefault(link, arc.flow()), cuts.get(link));
          });
      flows.add(flow);
      moved = true;
    }

    /** Widens the ways out of each part whose people are stuck. False if none is. */
    private boolean widen(BitSet stuck) {
      DisjointSets<Integer> parts = new DisjointSets<>();
      arcs.keySet().stream()
          .filter(link -> stuck.get(link.from) && stuck.get(link.to))
          .forEach(link -> parts.join(link.from, link.to));
      Map<Integer, Double> people = new HashMap<>();
      supply.forEach((node, count) -> people.merge(parts.leader(node), count, Double::sum));
      boolean any = false;
      Map<Integer, List<Link>> outlets =
          arcs.keySet().stream()
              .filter(link -> stuck.get(link.from) && !stuck.get(link.to))
              .collect(Collectors.groupingBy(link -> parts.leader(link.from)));
      for (Map.Entry<Integer, List<Link>> outlet : outlets.entrySet()) {
        List<Link> links = outlet.getValue();
        double due = people.getOrDefault(outlet.getKey(), 0.0);
        if (due > links.stream().mapToDouble(this::width).sum() + 10 * NOBODY) {
          Cut cut =
              new Cut(
                  links,
                  Load.whole(due),
                  links.stream().mapToDouble(capacity).sum(),
                  lost,
                  (region, point) -> {
                    int node = ways.node(region, point);
                    return stuck.get(node) && parts.leader(node).equals(outlet.getKey());
                  });
          for (Link link : links) {
            double share = capacity.applyAsDouble(link) * due / cut.capacity();
            if (share > width(link)) {
              widened.put(link, share);
              cuts.put(link, cut);
              Objects.requireNonNull(arcs.get(link)).widenTo(share);
            }
          }
          any = true;
        }
      }
      return any;
    }

    private double width(Link link) {
      return widened.getOrDefault(link, capacity.applyAsDouble(link));
    }

    private static Set<Integer> leadingOut(List<Link> open) {
      Map<Integer, List<Link>> into = open.stream().collect(Collectors.groupingBy(link -> link.to));
      Set<Integer> found = new HashSet<>(List.of(Ways.SAFETY));
      Deque<Integer> queue = new ArrayDeque<>(found);
      while (!queue.isEmpty()) {
        into.getOrDefault(queue.remove(), List.of()).stream()
            .map(link -> link.from)
            .filter(found::add)
            .forEach(queue::add);
      }
      found.remove(Ways.SAFETY);
      return found;
    }
  }
}
