package org.wayout.solver;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves one model at one horizon, by adaptive aggregation. A small linear program on classes of
 * node-steps proposes a {@link Quota} and bounds the optimum from above. A maximum flow on the full
 * expansion tests the quota and bounds it from below. While they differ, the minimum cut is a
 * constraint that the classes hid, and splits them.
 */
final class Aggregation {
  /** The price that keeps δ small among equal optima. The bound is proven without it. */
  private static final double TIE_PRICE = 1e-4;

  final Graph graph;
  final int horizon;
  final List<JunctionStep> steps;
  final Expansion expansion;
  final MaxFlow maximum;

  /** By node, the last layer in which it may take people over collapsible arcs. */
  final int[] lastLayer;

  private final Watch watch;
  private @Nullable Partition partition;
  private Quota current;
  private Quota best;
  private @Nullable List<Flow> bestFlows;
  private double lower;
  private double upper;

  Aggregation(Graph graph, int horizon, Watch watch) {
    this.graph = graph;
    this.horizon = horizon;
    this.watch = watch;
    if (graph.atRisk(horizon)) {
      LinearProgram.loadInBackground();
    }
    expansion = new Expansion(graph, true, (int) Math.min(horizon + 1L, Integer.MAX_VALUE));
    maximum = new MaxFlow(expansion);
    steps = JunctionStep.of(graph, horizon);
    lastLayer = new int[graph.nodes];
    Arrays.fill(lastLayer, horizon);
    current = Quota.closed(steps);
    best = current;
    upper = graph.people;
  }

  /** People whom the best flow gets out. */
  double lower() {
    return lower;
  }

  /** No flow gets more out. Equal to {@link #lower} once the optimum is proven. */
  double upper() {
    return proven() ? lower : upper;
  }

  boolean proven() {
    return reaches(lower, upper);
  }

  Quota best() {
    return best;
  }

  boolean reaches(double people, double target) {
    return people >= target - Tolerance.gap(graph.people);
  }

  /** Searches until the bounds meet or time is up. */
  Aggregation solve() {
    // Even with no time at all, the plan that avoids every risk is worth having.
    while (expansion.layers <= horizon && !maximum.cleared() && !outOfTime()) {
      maximum.advance();
    }
    lower = maximum.arrived();
    if (expansion.layers > horizon && steps.isEmpty()) {
      upper = lower;
    }
    double price = TIE_PRICE;
    for (int round = 1; !proven() && !watch.expired(); round++) {
      boolean finer = refine() || round == 1;
      if (!finer && price == 0) {
        break;
      }
      price = finer ? price : 0;
      Contraction contraction = contract();
      Contraction.Result result = contraction.leastLoss(price, watch);
      if (result == null) {
        break;
      }
      // Nobody is given up twice, so the price can hide no more than this.
      upper = Math.min(upper, result.evacuated() + price * (graph.people - lower));
      if (!reaches(lower, result.evacuated())) {
        keepIfBetter(result.quota());
      }
      if (price > 0 && !proven() && reaches(lower, result.evacuated())) {
        Contraction.Result exact = contraction.leastLoss(0, watch);
        upper = exact == null ? upper : Math.min(upper, exact.evacuated());
        price = 0;
        if (exact != null && !proven()) {
          keepIfBetter(exact.quota());
        }
      }
      report(round);
    }
    return this;
  }

  private boolean outOfTime() {
    return watch.expired();
  }

  private void report(int round) {
    watch.report(
        new StringBuilder("Round ")
            .append(round)
            .append(": ")
            .append((long) Tolerance.tidy(lower))
            .append(" people guaranteed, at most ")
            .append((long) Math.ceil(Tolerance.tidy(upper())))
            .toString());
  }

  private void keepIfBetter(Quota quota) {
    if (watch.limited() && current == best) {
      bestFlows = Trim.flows(expansion);
    }
    double evacuated = test(quota);
    if (evacuated > lower) {
      lower = evacuated;
      best = quota;
    }
  }

  /** Splits the classes by the cuts of the last flow, and tells whether they got finer. */
  boolean refine() {
    return partition().refine(maximum);
  }

  Contraction contract() {
    return new Contraction(expansion, partition(), steps, lastLayer);
  }

  private Partition partition() {
    if (partition == null) {
      partition = new Partition(graph, horizon + 1);
    }
    return partition;
  }

  /**
   * The people that a quota guarantees, found by mending the last flow. Where a demand stays unmet,
   * at most that many fewer arrive, so the result holds even if time runs out on the way.
   */
  double test(Quota quota) {
    quota.replace(current, steps, expansion);
    current = quota;
    maximum.labelAll();
    for (int layer = 0; layer <= horizon && !watch.expired(); layer++) {
      fill(layer);
    }
    double evacuated = 0;
    for (int layer = 0; layer <= horizon; layer++) {
      evacuated += expansion.arrivals(layer);
    }
    for (int j = 0; j < steps.size(); j++) {
      JunctionStep step = steps.get(j);
      boolean exit = graph.isExit[step.node()];
      evacuated -= exit ? quota.loss()[j] : Math.max(0, -expansion.excess[step.nodeStep()]);
    }
    return evacuated;
  }

  private void fill(int layer) {
    for (int at = layer * graph.nodes; at < (layer + 1) * graph.nodes; at++) {
      if (expansion.excess[at] < -Tolerance.FLOW) {
        maximum.fill(at);
      }
    }
    maximum.fillExits(layer);
  }

  /** The best flow, after its replay. */
  Solution solution() {
    List<Flow> flows = bestFlows;
    if (current == best || flows == null) {
      if (current != best) {
        test(best);
      }
      flows = Trim.flows(expansion);
    }
    Replay replay = new Replay(graph.network.withHorizon(horizon), flows, graph.atRisk(horizon));
    double evacuated = Tolerance.tidy(replay.confirm(lower));
    double bound = reaches(evacuated, upper()) || proven() ? evacuated : Tolerance.tidy(upper);
    return new Solution(evacuated, bound, horizon, watch.seconds(), replay.moved());
  }
}
