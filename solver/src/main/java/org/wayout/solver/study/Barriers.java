package org.wayout.solver.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayout.solver.answer.Shortage;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.flow.MaxFlow;
import org.wayout.solver.flow.Wave;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Tolerance;

/**
 * Finds the minimum cuts of a network in which some arcs are narrower than they could be, or shut.
 */
public final class Barriers {
  private final Graph graph;
  private final Expansion expansion;
  private final Map<Integer, Double> left = new TreeMap<>();

  /** The steps of a node, 64 at a time, that lie behind a cut. */
  private interface Side {
    long bits(int node, int word);
  }

  private Barriers(Expansion maximum) {
    expansion = maximum;
    graph = maximum.graph;
    for (int origin : graph.origins) {
      if (maximum.left(origin) > Tolerance.FLOW) {
        left.put(origin, maximum.left(origin));
      }
    }
  }

  /** No arc is used from the step at which it may collapse. */
  public static Shortage shortage(Network widest, double[] capacityByArc, Watch watch) {
    Graph graph = new Graph(widest, Mode.ROBUST);
    double[] capacity = graph.capacity.clone();
    for (int link = 0; link < graph.links; link++) {
      if (graph.arc[link] != Graph.WAIT) {
        capacity[link] = Math.min(capacity[link], capacityByArc[graph.arc[link]]);
      }
    }
    Expansion expansion = new Expansion(graph, true, widest.horizonSteps() + 1, capacity);
    MaxFlow maximum = new MaxFlow(expansion);
    expansion.growTo(widest.horizonSteps());
    if (maximum.repair(watch.unlimited()) >= graph.people - Tolerance.gap(graph.people)) {
      return new Shortage(Map.of(), graph.trappedNodes(), List.of());
    }
    Barriers barriers = new Barriers(expansion);
    Wave starved = Wave.starved(expansion);
    return new Shortage(
        barriers.left,
        graph.trappedNodes(),
        Stream.<Side>of(Wave.fed(expansion)::bits, (node, word) -> ~starved.bits(node, word))
            .flatMap(barriers::parts)
            .distinct()
            .toList());
  }

  /** Where no link joins two parts of the near side, each is a cut of its own. */
  private Stream<Shortage.Barrier> parts(Side side) {
    int[] part = IntStream.range(0, graph.nodes).toArray();
    int[] crossings = new int[graph.links];
    for (int link = 0; link < graph.links; link++) {
      for (int word = 0; word < expansion.words() && graph.arc[link] != Graph.WAIT; word++) {
        long leaving = leaving(link, word, side);
        long staying = graph.isExit[graph.head[link]] ? 0 : side.bits(graph.head[link], word);
        crossings[link] += Long.bitCount(leaving & ~staying);
        if ((leaving & staying) != 0) {
          part[leader(part, graph.tail[link])] = leader(part, graph.head[link]);
        }
      }
    }
    Map<Integer, Map<Integer, Integer>> steps = new HashMap<>();
    for (int link = 0; link < graph.links; link++) {
      if (crossings[link] > 0) {
        steps
            .computeIfAbsent(leader(part, graph.tail[link]), key -> new HashMap<>())
            .put(graph.arc[link], crossings[link]);
      }
    }
    return IntStream.of(graph.origins)
        .filter(origin -> startsBehind(origin, side))
        .boxed()
        .collect(
            Collectors.groupingBy(origin -> leader(part, origin), TreeMap::new, Collectors.toSet()))
        .entrySet()
        .stream()
        .map(
            origins ->
                new Shortage.Barrier(
                    origins.getValue().stream()
                        .mapToDouble(origin -> left.getOrDefault(origin, 0.0))
                        .sum(),
                    steps.getOrDefault(origins.getKey(), Map.of()),
                    origins.getValue()))
        .filter(barrier -> barrier.people() > 0);
  }

  private boolean startsBehind(int origin, Side side) {
    int start = expansion.start(origin);
    return start >= expansion.layers || (side.bits(origin, start >> 6) & 1L << start) != 0;
  }

  /** The layers of a word in which a link that may be used comes from the near side. */
  private long leaving(int link, int word, Side side) {
    int shift = graph.shift[link];
    int from = word - (shift >> 6);
    long bits = from < 0 ? 0 : side.bits(graph.tail[link], from) << shift;
    if (from > 0 && (shift & 63) > 0) {
      bits |= side.bits(graph.tail[link], from - 1) >>> -shift;
    }
    int end = Math.min(expansion.layers, graph.exposedFrom[link]);
    return bits & Amounts.span(graph.aliveFrom(link), end, word);
  }

  private static int leader(int[] part, int node) {
    int leader = node;
    while (part[leader] != leader) {
      part[leader] = part[part[leader]];
      leader = part[leader];
    }
    return leader;
  }
}
