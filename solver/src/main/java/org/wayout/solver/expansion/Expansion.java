package org.wayout.solver.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wayout.solver.answer.Flow;
import org.wayout.solver.network.Tolerance;

/**
 * A flow on the layers of a {@link Graph}. A link-step belongs to the layer of its head. One that
 * nobody can reach has neither flow nor spare capacity, and neither has one that may collapse until
 * it is given a limit.
 *
 * <p>The layers are laid out a word at a time. Those not yet in use have their capacities and
 * occupants, and no flow but the waits that {@link #delay} has put there.
 */
public final class Expansion {
  public final Graph graph;

  /** By link. */
  public final Amounts flow;

  public final Amounts spare;

  /** By node, people who are not sent on; negative where more are wanted than arrive. */
  public final Amounts excess;

  /** Layers in use. */
  public int layers;

  private final boolean avoidRisk;

  /** By origin, the layer in which its people stand as an excess until they are sent on. */
  private final int[] start;

  /**
   * An empty flow without layers.
   *
   * @param avoidRisk whether link-steps that may collapse start closed
   * @param expectedLayers refused at once if they would not fit
   */
  public Expansion(Graph graph, boolean avoidRisk, int expectedLayers) {
    this(graph, avoidRisk, expectedLayers, graph.capacity);
  }

  /** With other capacities by link. */
  public Expansion(Graph graph, boolean avoidRisk, int expectedLayers, double[] capacity) {
    Memory.require(graph, expectedLayers - 1, 1);
    this.graph = graph;
    this.avoidRisk = avoidRisk;
    start = graph.firstLayer.clone();
    flow = new Amounts(graph.links);
    spare = new Amounts(capacity);
    excess = new Amounts(graph.nodes);
  }

  private Expansion(Graph graph, Expansion other) {
    this.graph = graph;
    avoidRisk = other.avoidRisk;
    start = other.start;
    layers = other.layers;
    flow = other.flow.copy();
    spare = other.spare.blank();
    excess = other.excess.blank();
  }

  /** The flow alone, on a graph with the same links. It has no spare capacity and no excess. */
  public Expansion copyOfFlow(Graph sameLinks) {
    return new Expansion(sameLinks, this);
  }

  public int words() {
    return flow.words();
  }

  /** Appends an empty layer. */
  public void addLayer() {
    if (layers == 64 * words()) {
      addWord();
    }
    layers++;
  }

  public void growTo(int horizon) {
    while (layers <= horizon) {
      addLayer();
    }
  }

  private void addWord() {
    Memory.require(graph, layers, 1);
    int word = words();
    flow.addWord();
    spare.addWord();
    excess.addWord();
    for (int link = 0; link < graph.links; link++) {
      long end = avoidRisk ? graph.exposedFrom[link] : Integer.MAX_VALUE;
      spare.preset(link, word, Amounts.span(graph.aliveFrom(link), end, word));
    }
    for (int origin : graph.origins) {
      if (graph.firstLayer[origin] >> 6 == word) {
        excess.set(origin, graph.firstLayer[origin], graph.occupants(origin));
      }
    }
  }

  /** The layer in which an origin's people stand until they are sent on. */
  public int start(int origin) {
    return start[origin];
  }

  /**
   * Lets an origin's people appear over several steps, before any is sent on. They wait for the
   * last of them, and a search can take that wait back.
   */
  public void delay(int origin, double[] peopleByStep) {
    int first = start[origin];
    int last = first + peopleByStep.length - 1;
    while (words() <= last >> 6) {
      addWord();
    }
    double present = 0;
    for (int layer = first; layer < last; layer++) {
      present += peopleByStep[layer - first];
      move(graph.inStart[origin], layer + 1, present);
    }
    excess.set(origin, first, 0);
    excess.set(origin, last, graph.occupants(origin));
    start[origin] = last;
  }

  /** An origin's people who have no way yet. */
  public double left(int origin) {
    return start[origin] >> 6 < words()
        ? excess.get(origin, start[origin])
        : graph.occupants(origin);
  }

  /** Those of an origin's people who have no way yet and can wait there until a layer. */
  public double waiting(int origin, int layer) {
    int from = start[origin];
    return from <= layer && excess.has(origin, from)
        ? spare.least(graph.inStart[origin], from + 1, layer, excess.get(origin, from))
        : 0;
  }

  /** Adds people to a link-step, or takes them off it. The caller keeps the excesses. */
  public void move(int link, int layer, double people) {
    flow.add(link, layer, people);
    spare.add(link, layer, -people);
  }

  /** Likewise in every layer from one to another. */
  public void move(int link, int from, int to, double people) {
    flow.add(link, from, to, people);
    spare.add(link, from, to, -people);
  }

  /** Sets a link-step's capacity. People above it stay at its tail and are missed at its head. */
  public void limit(int link, int layer, double capacity) {
    double over = flow.get(link, layer) - capacity;
    if (over > 0) {
      flow.set(link, layer, capacity);
      excess.add(graph.tail[link], layer - graph.shift[link], over);
      if (!graph.isExit[graph.head[link]]) {
        excess.add(graph.head[link], layer, -over);
      }
    }
    spare.set(link, layer, capacity - flow.get(link, layer));
  }

  /**
   * Fills an empty flow with as much of one on the same links as fits. Gaps and leftovers become
   * excesses.
   */
  public void adopt(Amounts other) {
    for (int word = 0; word < Math.min(words(), other.words()); word++) {
      for (int link = 0; link < graph.links; link++) {
        long shared = other.bits(link, word) & spare.bits(link, word);
        if (shared != 0) {
          flow.takeOver(other, spare, link, word, shared & Amounts.span(0, layers, word));
        }
      }
    }
    double[] balance = new double[layers];
    for (int v = 0; v < graph.nodes; v++) {
      if (!graph.isExit[v]) {
        settle(v, balance);
      }
    }
  }

  private void settle(int node, double[] balance) {
    Arrays.fill(balance, 0);
    for (int link = graph.inStart[node]; link < graph.inStart[node + 1]; link++) {
      flow.addTo(balance, link, 0, 1);
    }
    for (int i = graph.outStart[node]; i < graph.outStart[node + 1]; i++) {
      flow.addTo(balance, graph.outLink[i], graph.shift[graph.outLink[i]], -1);
    }
    for (int layer = 0; layer < balance.length; layer++) {
      if (Math.abs(balance[layer]) > Tolerance.FLOW / 8) {
        excess.add(node, layer, balance[layer]);
      }
    }
  }

  /** People who enter an exit. */
  public double arrivals() {
    double sum = 0;
    for (int exit : graph.exits) {
      for (int link = graph.inStart[exit]; link < graph.inStart[exit + 1]; link++) {
        sum += flow.sum(link);
      }
    }
    return sum;
  }

  /** The flows on the network's arcs, by step and arc. */
  public List<Flow> flows() {
    return flows(flow);
  }

  /** Likewise for other amounts on the same link-steps. */
  public List<Flow> flows(Amounts amounts) {
    List<List<Flow>> byStep = new ArrayList<>();
    for (int step = 0; step < layers; step++) {
      byStep.add(new ArrayList<>());
    }
    for (int link : graph.linksByArc()) {
      int layer = link < 0 ? -1 : amounts.next(link, 0);
      for (; layer >= 0; layer = amounts.next(link, layer + 1)) {
        int step = graph.departure(link, layer);
        byStep.get(step).add(new Flow(graph.arc[link], step, amounts.get(link, layer)));
      }
    }
    List<Flow> flows = new ArrayList<>();
    for (List<Flow> step : byStep) {
      flows.addAll(step);
    }
    return flows;
  }
}
