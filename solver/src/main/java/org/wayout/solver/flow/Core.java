package org.wayout.solver.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wayout.solver.answer.LastOut;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.DeadEnds;
import org.wayout.solver.network.Loss;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Walks;

/**
 * A network without the rooms that are {@link DeadEnds}, for the clearance after many losses. Each
 * room's people appear outside its door as early as they can get there, and may wait anywhere.
 *
 * <p>The clearance stays the same. With no collapse, room to wait on the way never gets anyone out
 * sooner. So it may be made unlimited, and then nothing beats leaving a room at once.
 */
public final class Core {
  private final Network network;
  private final Network core;

  /** By arc of the core, its index in the network. */
  private final List<Integer> realArcs = new ArrayList<>();

  /** By node of the core, the people who appear there at each step. */
  private final Map<Integer, double[]> appearing = new HashMap<>();

  /** Keeps the rooms that any of the losses touches. */
  public Core(Network network, List<Loss> losses, Watch watch) {
    this.network = network;
    boolean[] kept = new boolean[network.nodes().size()];
    for (Loss loss : losses) {
      loss.arcs().forEach(arc -> kept[network.arcs().get(arc).from()] = true);
      loss.nodes().forEach(node -> kept[node] = true);
    }
    boolean[] folded = new boolean[kept.length];
    Map<Integer, double[]> outside = new HashMap<>();
    for (DeadEnds.Room room : DeadEnds.of(network)) {
      if (!isEntryLost(room.outside(), losses) && room.nodes().stream().noneMatch(v -> kept[v])) {
        room.nodes().forEach(v -> folded[v] = true);
        outside.merge(room.outside(), leaving(room, watch), Core::sum);
      }
    }
    core = without(v -> folded[v], outside);
  }

  private static boolean isEntryLost(int node, List<Loss> losses) {
    return losses.stream().anyMatch(loss -> loss.nodes().contains(node));
  }

  /** The clearance after one of the losses. */
  public LastOut after(Loss loss, Watch watch) {
    Network whole = loss.applyTo(network);
    return lastOut(whole, clear(expand(graph(whole)), Walks.NEVER, watch));
  }

  /** A quickest flow after any of the losses together. */
  public Throughput quickest(Loss loss, Watch watch) {
    Expansion expansion = expand(graph(loss.applyTo(network)));
    int steps = clear(expansion, Walks.NEVER, watch);
    double[] people = new double[network.arcs().size()];
    Arrays.fill(people, Double.POSITIVE_INFINITY);
    int[] links = expansion.graph.linksByArc();
    for (int a = 0; a < links.length; a++) {
      people[realArcs.get(a)] = links[a] < 0 ? 0 : expansion.flow.sum(links[a]);
    }
    return new Throughput(steps, people);
  }

  /** The steps to clear after any of the losses together, unless they are more than so many. */
  public OptionalInt within(Loss loss, int most, Watch watch) {
    Graph graph = graph(loss.applyTo(network));
    int steps = Sweeps.leastSteps(graph) > most ? Walks.NEVER : clear(expand(graph), most, watch);
    return steps > most ? OptionalInt.empty() : OptionalInt.of(steps);
  }

  private Graph graph(Network whole) {
    List<Network.Arc> arcs = new ArrayList<>();
    for (int a = 0; a < realArcs.size(); a++) {
      arcs.add(core.arcs().get(a).withCapacity(whole.arcs().get(realArcs.get(a)).capacity()));
    }
    return new Graph(core.withArcs(arcs), Mode.NOMINAL);
  }

  private Expansion expand(Graph graph) {
    Expansion expansion = new Expansion(graph, false, Sweeps.leastSteps(graph) + 1);
    for (int origin : graph.origins) {
      double[] people = appearing.get(origin);
      if (people != null) {
        expansion.delay(origin, people);
      }
    }
    return expansion;
  }

  private static int clear(Expansion expansion, int most, Watch watch) {
    int least = Sweeps.leastSteps(expansion.graph);
    for (int origin : expansion.graph.origins) {
      least = Math.max(least, expansion.start(origin));
    }
    return Sweeps.clear(expansion, least, most, watch);
  }

  private static LastOut lastOut(Network whole, int steps) {
    int[] toExit = Walks.toExits(whole, Walks.usable(whole));
    List<Integer> trapped =
        IntStream.range(0, toExit.length)
            .filter(v -> toExit[v] == Walks.NEVER && whole.nodes().get(v).occupants() > 0)
            .boxed()
            .toList();
    double people = trapped.stream().mapToDouble(v -> whole.nodes().get(v).occupants()).sum();
    return new LastOut(steps, people, trapped);
  }

  /** The people who reach the node outside a room at each step, at the earliest. */
  private double[] leaving(DeadEnds.Room room, Watch watch) {
    List<Network.Node> nodes = new ArrayList<>();
    room.nodes().forEach(v -> nodes.add(network.nodes().get(v)));
    nodes.add(new Network.Node("outside", 0, 0, true, false, Budget.NONE));
    List<Network.Arc> arcs = new ArrayList<>();
    for (int a : room.arcs()) {
      Network.Arc arc = network.arcs().get(a);
      int to = arc.to() == room.outside() ? room.nodes().size() : room.nodes().indexOf(arc.to());
      arcs.add(
          new Network.Arc(
              room.nodes().indexOf(arc.from()), to, arc.steps(), arc.capacity(), false));
    }
    List<Double> out =
        Sweeps.arrivals(new Graph(new Network(1, 0, nodes, arcs), Mode.NOMINAL), watch);
    double[] people = new double[out.size()];
    Arrays.setAll(people, step -> out.get(step) - (step == 0 ? 0 : out.get(step - 1)));
    return people;
  }

  private static double[] sum(double[] one, double[] other) {
    double[] sum = Arrays.copyOf(one, Math.max(one.length, other.length));
    for (int step = 0; step < other.length; step++) {
      sum[step] += other[step];
    }
    return sum;
  }

  private Network without(IntPredicate folded, Map<Integer, double[]> outside) {
    int[] index = new int[network.nodes().size()];
    List<Network.Node> nodes = new ArrayList<>();
    for (int v = 0; v < index.length; v++) {
      Network.Node node = network.nodes().get(v);
      index[v] = nodes.size();
      if (!folded.test(v)) {
        double[] people =
            sum(new double[] {node.occupants()}, outside.getOrDefault(v, new double[0]));
        if (people.length > 1) {
          appearing.put(nodes.size(), people);
        }
        nodes.add(
            new Network.Node(
                node.id(),
                Arrays.stream(people).sum(),
                Double.POSITIVE_INFINITY,
                node.exit(),
                node.hazard(),
                Budget.NONE));
      }
    }
    List<Network.Arc> arcs = new ArrayList<>();
    for (int a = 0; a < network.arcs().size(); a++) {
      Network.Arc arc = network.arcs().get(a);
      if (!folded.test(arc.from()) && !folded.test(arc.to())) {
        realArcs.add(a);
        arcs.add(
            new Network.Arc(
                index[arc.from()],
                index[arc.to()],
                arc.steps(),
                arc.capacity(),
                false,
                arc.metres()));
      }
    }
    return new Network(network.stepSeconds(), 0, nodes, arcs);
  }
}
