package org.wayout.solver.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.wayout.solver.answer.Clearance;
import org.wayout.solver.answer.LastOut;
import org.wayout.solver.answer.Quickest;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Tolerance;
import org.wayout.solver.network.Variants;
import org.wayout.solver.network.Walks;

/** Answers that need one maximum flow, grown a layer at a time until everyone is out. */
public final class Sweeps {
  private Sweeps() {}

  public static Clearance clearance(Network network, Watch watch) {
    Graph graph = new Graph(network, Mode.NOMINAL);
    List<Double> arrivals = arrivals(graph, watch).stream().map(Tolerance::tidy).toList();
    return new Clearance(arrivals.size() - 1, graph.trapped(), graph.trappedNodes(), arrivals);
  }

  /** People out by each step until all are, the most that any flow gets out by then. */
  static List<Double> arrivals(Graph graph, Watch watch) {
    return arrivalsUpTo(new Expansion(graph, false, leastSteps(graph) + 1), Walks.NEVER, watch);
  }

  /** Likewise for each step up to a horizon, whether or not all are out by then. */
  public static double[] arrivals(Graph graph, int horizon, Watch watch) {
    List<Double> out = arrivalsUpTo(new Expansion(graph, false, 1), horizon, watch);
    return IntStream.rangeClosed(0, horizon)
        .mapToDouble(step -> Tolerance.tidy(out.get(Math.min(step, out.size() - 1))))
        .toArray();
  }

  private static List<Double> arrivalsUpTo(Expansion empty, int horizon, Watch watch) {
    MaxFlow maximum = new MaxFlow(empty);
    List<Double> arrivals = new ArrayList<>();
    do {
      watch.checkCancelled();
      maximum.advance();
      arrivals.add(maximum.arrived());
    } while (!maximum.cleared() && arrivals.size() <= horizon);
    return arrivals;
  }

  public static LastOut lastOut(Network network, Watch watch) {
    Graph graph = new Graph(network, Mode.NOMINAL);
    int least = leastSteps(graph);
    int steps = clear(new Expansion(graph, false, least + 1), least, Walks.NEVER, watch);
    return new LastOut(steps, graph.trapped(), graph.trappedNodes());
  }

  /**
   * The steps that an empty expansion takes to clear, given that they are at least so many. It
   * leaps over those in which the exits could not pass all who are left.
   *
   * @param most beyond this it gives up, and returns some greater number
   */
  static int clear(Expansion expansion, int least, int most, Watch watch) {
    Graph graph = expansion.graph;
    MaxFlow maximum = new MaxFlow(expansion);
    double width = exitWidth(graph);
    int steps = least;
    while (steps <= most) {
      maximum.advanceTo(steps, watch.unlimited());
      if (maximum.cleared()) {
        break;
      }
      double left = graph.people - maximum.arrived() - Tolerance.gap(graph.people);
      steps += (int) Math.max(1, Math.ceil(left / width));
    }
    return steps;
  }

  /** A bound on the clearance from below, so that a hopeless size is refused before the work. */
  public static int leastSteps(Graph graph) {
    double steps = 0;
    for (int origin : graph.origins) {
      double width = 0;
      for (int i = graph.outStart[origin]; i < graph.outStart[origin + 1]; i++) {
        width += graph.arc[graph.outLink[i]] == Graph.WAIT ? 0 : graph.capacity[graph.outLink[i]];
      }
      steps = Math.max(steps, graph.firstLayer[origin] + graph.occupants(origin) / width - 1);
    }
    double exitWidth = exitWidth(graph);
    steps = Math.max(steps, exitWidth > 0 ? graph.people / exitWidth - 1 : 0);
    return (int) Math.min(steps, Walks.NEVER);
  }

  private static double exitWidth(Graph graph) {
    double width = 0;
    for (int link = 0; link < graph.links; link++) {
      width += graph.isExit[graph.head[link]] ? graph.capacity[link] : 0;
    }
    return width;
  }

  /**
   * Anyone on an arc that may collapse costs the guarantee something. So everyone is guaranteed
   * only by a flow that avoids every such arc from the step at which it may collapse.
   */
  public static Quickest quickest(Network network, Mode mode, Watch watch) {
    if (mode == Mode.INTERDICTION) {
      return quickestWithClosures(network, watch);
    }
    Graph graph = new Graph(network, mode);
    Expansion expansion = new Expansion(graph, true, leastSteps(graph) + 1);
    MaxFlow maximum = new MaxFlow(expansion);
    boolean[] safe = safeArcs(network, mode);
    int[] safeSteps = Walks.toExits(network, safe);
    long patience = patience(graph, safeSteps);
    int quietSince = lastChange(graph);
    do {
      watch.checkCancelled();
      double before = maximum.arrived();
      maximum.advance();
      if (maximum.arrived() > before) {
        quietSince = Math.max(quietSince, expansion.layers);
      }
    } while (!maximum.cleared() && expansion.layers <= quietSince + patience);
    List<Integer> trapped = graph.trappedNodes();
    if (maximum.cleared()) {
      int steps = expansion.layers - 1;
      OptionalInt least = trapped.isEmpty() ? OptionalInt.of(steps) : OptionalInt.empty();
      return new Quickest(least, trapped, List.of(), List.of());
    }
    // Any origin that people can still reach could as well be the one left over.
    Wave fed = Wave.fed(expansion);
    boolean[] left = new boolean[graph.nodes];
    for (int origin : graph.origins) {
      left[origin] = safeSteps[origin] == Walks.NEVER && fed.has(origin, graph.firstLayer[origin]);
    }
    return never(graph, safe, left);
  }

  /** The closures depend on the horizon, so each span of horizons with the same ones is tried. */
  private static Quickest quickestWithClosures(Network network, Watch watch) {
    NavigableSet<Integer> changes = new TreeSet<>(List.of(0, Integer.MAX_VALUE));
    network.nodes().forEach(node -> changes.add(node.gamma().firstStep()));
    for (int from : changes.headSet(Integer.MAX_VALUE)) {
      LastOut closed = lastOut(Variants.interdicted(network.withHorizon(from)), watch);
      if (closed.trapped() > 0) {
        break;
      }
      int steps = Math.max(from, closed.steps());
      if (steps < Objects.requireNonNull(changes.higher(from))) {
        return new Quickest(OptionalInt.of(steps), List.of(), List.of(), List.of());
      }
    }
    Graph graph = new Graph(network, Mode.NOMINAL);
    boolean[] safe = safeArcs(network, Mode.INTERDICTION);
    int[] safeSteps = Walks.toExits(network, safe);
    boolean[] left = new boolean[graph.nodes];
    for (int origin : graph.origins) {
      left[origin] = safeSteps[origin] == Walks.NEVER;
    }
    return never(graph, safe, left);
  }

  private static Quickest never(Graph graph, boolean[] safe, boolean[] left) {
    Network network = graph.network;
    int[] reached = Walks.steps(network, safe, left, true);
    int[] safeSteps = Walks.toExits(network, safe);
    SortedSet<Integer> junctions = new TreeSet<>();
    SortedSet<Integer> leadingOut = new TreeSet<>();
    for (int link = 0; link < graph.links; link++) {
      int to = graph.head[link];
      int arc = graph.arc[link];
      if (arc != Graph.WAIT && !safe[arc] && reached[graph.tail[link]] < Walks.NEVER) {
        (safeSteps[to] < Walks.NEVER ? leadingOut : junctions).add(to);
      }
    }
    junctions.addAll(leadingOut);
    List<Integer> exposed = IntStream.range(0, left.length).filter(v -> left[v]).boxed().toList();
    return new Quickest(OptionalInt.empty(), graph.trappedNodes(), exposed, List.copyOf(junctions));
  }

  /** The arcs that never collapse. */
  private static boolean[] safeArcs(Network network, Mode mode) {
    boolean[] safe = Walks.usable(network);
    for (int a = 0; a < safe.length && mode != Mode.NOMINAL; a++) {
      Network.Arc arc = network.arcs().get(a);
      safe[a] &=
          !arc.collapsible()
              || network.nodes().get(arc.to()).gamma().firstStep() == Integer.MAX_VALUE;
    }
    return safe;
  }

  /** The layer from which on all layers are the same. */
  private static int lastChange(Graph graph) {
    int last = 0;
    for (int link = 0; link < graph.links; link++) {
      last = Math.max(last, graph.firstLayer[graph.head[link]]);
      last = Math.max(last, graph.exposedFrom[link] < Walks.NEVER ? graph.exposedFrom[link] : 0);
    }
    return last;
  }

  /**
   * If a flow can ever be improved, it can within this many more layers: the improving path leaves
   * the layers in use over one link, and then walks on safe and empty arcs to an exit.
   */
  private static long patience(Graph graph, int[] safeSteps) {
    long longest = 0;
    for (int link = 0; link < graph.links; link++) {
      int to = graph.head[link];
      if (safeSteps[to] < Walks.NEVER) {
        longest = Math.max(longest, (long) graph.shift[link] + safeSteps[to] - graph.toExit[to]);
      }
    }
    return longest + 1;
  }
}
