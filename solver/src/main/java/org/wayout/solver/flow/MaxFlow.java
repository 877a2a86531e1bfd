package org.wayout.solver.flow;

import org.jspecify.annotations.Nullable;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.Tolerance;
import org.wayout.solver.network.Walks;

/**
 * A maximum flow to the exits and to every node-step that wants people. If the exits are served in
 * order of time, from an empty flow, the arrivals by every step are the greatest possible. Near
 * people are taken first and by short ways, but nobody is sent another way to save walking.
 */
public final class MaxFlow implements PathSearch {
  private final Expansion expansion;
  private final Graph graph;
  private final Search search;
  private @Nullable Repair repair;
  private double arrived;

  /** The layers whose exits {@link #advance} and {@link #advanceTo} have filled. */
  private int advanced;

  public MaxFlow(Expansion expansion) {
    this(expansion, false, false);
  }

  MaxFlow(Expansion expansion, boolean shortWalks, boolean chargeRisk) {
    this.expansion = expansion;
    graph = expansion.graph;
    int[] cost = new int[graph.links];
    for (int link = 0; link < graph.links; link++) {
      boolean charged = chargeRisk && graph.exposedFrom[link] < Walks.NEVER;
      cost[link] = graph.length[link] + (charged ? Scheduler.RISK : 0);
    }
    search = new Search(expansion, cost, shortWalks);
    arrived = expansion.arrivals();
  }

  /** People who were out at first, and those whom this object has brought to exits. */
  public double arrived() {
    return arrived;
  }

  /** Whether it has brought everyone who can reach an exit. */
  public boolean cleared() {
    return arrived >= graph.people - Tolerance.gap(graph.people);
  }

  /** Appends a layer and fills its exits. */
  public void advance() {
    expansion.growTo(advanced);
    fillExits(advanced++);
  }

  /** Fills the exits up to a horizon, in no order, and appends the layers that this takes. */
  public void advanceTo(int horizon, Watch watch) {
    while (advanced <= horizon && !cleared() && !watch.expired()) {
      int from = advanced;
      advanced = Math.min(horizon, from | 63) + 1;
      expansion.growTo(advanced - 1);
      fillExits(from >> 6, Amounts.span(from, advanced, from >> 6), Long.MAX_VALUE);
    }
  }

  @Override
  public void fill(int node, int layer) {
    fill(node, layer >> 6, 1L << layer, Long.MAX_VALUE);
  }

  @Override
  public double fillExits(int layer) {
    return fillExits(layer >> 6, 1L << layer, Long.MAX_VALUE);
  }

  /**
   * Makes the flow maximal again after its capacities and demands have changed, unless time runs
   * out. Returns its value, which at any moment is the exits' arrivals less all that is lacking.
   */
  public double repair(Watch watch) {
    // About what push-relabel would cost, which needs more phases the larger the expansion is.
    double size = (double) expansion.layers * graph.nodes;
    return repair((long) Math.max(Math.min(size, 20_000), Math.pow(size, 1.5) / 1000), watch);
  }

  /** Once the searches have needed more than so many visits, it is left to push-relabel. */
  double repair(long visits, Watch watch) {

    if (repair == null && !searchAll(search.visited() + visits, watch)) {
      repair = new Repair(expansion);
    }
    if (repair != null) {
      repair.run(watch);
    }
    return expansion.arrivals() - expansion.excess.lack();
  }

  private boolean searchAll(long limit, Watch watch) {
    search.measure();
    for (int word = 0; word < expansion.words() && !watch.expired(); word++) {
      for (int v = 0; v < graph.nodes; v++) {
        if (expansion.excess.lacking(v, word) != 0) {
          fill(v, word, -1L, limit);
        }
      }
      fillExits(word, Amounts.span(0, expansion.layers, word), limit);
    }
    return search.visited() < limit;
  }

  private void fill(int node, int word, long layers, long limit) {
    boolean more = true;
    while (more && search.visited() < limit) {
      search.prepare();
      search.want(node, word, layers & expansion.excess.lacking(node, word));
      more = search.run();
    }
  }

  private double fillExits(int word, long layers, long limit) {
    double people = 0;
    boolean more = true;
    while (more && search.visited() < limit) {
      search.prepare();
      for (int exit : graph.exits) {
        search.want(exit, word, layers);
      }
      more = search.run();
      people += search.sent();
    }
    arrived += people;
    return people;
  }
}
