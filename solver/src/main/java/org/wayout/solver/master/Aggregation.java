package org.wayout.solver.master;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.solver.answer.Flow;
import org.wayout.solver.answer.Solution;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Amounts;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.expansion.JunctionStep;
import org.wayout.solver.expansion.Memory;
import org.wayout.solver.flow.MaxFlow;
import org.wayout.solver.flow.Trim;
import org.wayout.solver.network.Tolerance;
import org.wayout.solver.replay.Replay;

/**
 * Solves one model at one horizon, by adaptive aggregation. A small linear program on classes of
 * node-steps proposes a {@link Quota} and bounds the optimum from above. A maximum flow on the full
 * expansion tests the quota and bounds it from below. While they differ, the minimum cut is a
 * constraint that the classes hid, and splits them.
 */
public final class Aggregation {
  /**
   * The price that keeps δ near the last quota among equal optima. The bound is proven without it.
   */
  private static final double TIE_PRICE = 2e-5;

  public final Graph graph;
  final int horizon;
  public final List<JunctionStep> steps;
  public final Expansion expansion;
  private final MaxFlow maximum;

  /** By node, the last layer in which it may take people over collapsible arcs. */
  final int[] lastLayer;

  private final Watch watch;
  private @Nullable Partition partition;
  private Quota current;
  private Quota best;
  private @Nullable List<Flow> bestFlows;
  private double lower;
  private double upper;

  public Aggregation(Graph graph, int horizon, Watch watch) {
    this.graph = graph;
    this.horizon = horizon;
    this.watch = watch;
    Memory.require(graph, horizon, 1);
    expansion = new Expansion(graph, true, horizon + 1);
    maximum = new MaxFlow(expansion);
    steps = JunctionStep.of(graph, horizon);
    lastLayer = new int[graph.nodes];
    Arrays.fill(lastLayer, horizon);
    current = Quota.closed(steps);
    best = current;
    upper = graph.people;
  }

  /** People whom the best flow gets out. */
  public double lower() {
    return lower;
  }

  /** No flow gets more out. Equal to {@link #lower} once the optimum is proven. */
  public double upper() {
    return proven() ? lower : upper;
  }

  boolean proven() {
    return reaches(lower, upper);
  }

  Quota best() {
    return best;
  }

  public boolean reaches(double people, double target) {
    return people >= target - Tolerance.gap(graph.people);
  }

  /**
   * What a finished search can hand to one on a network with other widths, budgets or horizon. It
   * is not changed afterwards, so several searches may share it.
   */
  public record Seed(
      Graph graph, Partition partition, List<JunctionStep> steps, Quota quota, Amounts flow) {}

  /** Null if the search needed no linear program, and so has learnt nothing. */
  public @Nullable Seed seed() {
    if (partition == null) {
      return null;
    }
    return new Seed(graph, partition, steps, current, expansion.flow.copy());
  }

  /** Saves a proof, where no more than this many are known to get out. */
  public Aggregation atMost(double people) {
    upper = Math.min(upper, people);
    return this;
  }

  /** Searches until the bounds meet or time is up. */
  public Aggregation solve() {
    maximum.advanceTo(horizon, watch);
    lower = maximum.arrived();
    if (expansion.layers > horizon && steps.isEmpty()) {
      upper = lower;
    }
    return improve();
  }

  /** Likewise, starting from the classes, the quota and the flow of a similar search. */
  public Aggregation solve(@Nullable Seed seed) {
    if (seed == null || steps.isEmpty() || !graph.sameLinks(seed.graph())) {
      return solve();
    }
    partition = seed.partition();
    expansion.growTo(horizon);
    Quota start = seed.quota().carriedOver(seed.steps(), steps, graph);
    start.replace(current, steps, expansion);
    current = start;
    expansion.adopt(seed.flow());
    bestFlows = List.of();
    keepIfBetter(start);
    return improve();
  }

  private Aggregation improve() {
    double price = TIE_PRICE;
    for (int round = 1; !proven() && !watch.expired(); round++) {
      boolean finer = refine() || round == 1;
      if (!finer && price == 0) {
        break;
      }
      Contraction contraction = contract();
      if (finer && !propose(contraction, price) || proven()) {
        report(round);
        continue;
      }
      // The price has led as far as it can. Without it the program gives the bound.
      propose(contraction, 0);
      price = finer ? price : 0;
      report(round);
    }
    return this;
  }

  /** Solves the program and tests its quota. Tells whether the best flow matches its value. */
  private boolean propose(Contraction contraction, double price) {
    Contraction.Result result = contraction.nearest(price, watch);
    if (result == null) {
      return false;
    }
    // Nobody is given up twice, so the price can hide no more than this.
    upper = Math.min(upper, result.evacuated() + 2 * price * graph.people);
    if (!reaches(lower, result.evacuated())) {
      keepIfBetter(result.quota());
    }
    return reaches(lower, result.evacuated());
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
    // There may be no time left to find the best flow again.
    if (watch.limited() && current == best) {
      bestFlows = Trim.flows(expansion);
    }
    double evacuated = test(quota);
    if (evacuated > lower) {
      lower = evacuated;
      best = quota;
      bestFlows = null;
    }
  }

  /** Splits the classes by the cuts of the last flow, and tells whether they got finer. */
  boolean refine() {
    Partition coarser = partition();
    partition = coarser.refined(expansion);
    return partition.classes() > coarser.classes();
  }

  Contraction contract() {
    return new Contraction(expansion, partition(), steps, lastLayer, current);
  }

  private Partition partition() {
    if (partition == null) {
      partition = Partition.coarsest(graph);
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
    double evacuated = maximum.repair(watch);
    for (int j = 0; j < steps.size(); j++) {
      evacuated -= graph.isExit[steps.get(j).node()] ? quota.loss()[j] : 0;
    }
    return evacuated;
  }

  /** Makes the flow that of the best quota again. */
  public void restoreBest() {
    if (current != best) {
      test(best);
    }
  }

  /** The best flow, after its replay. */
  public Solution solution() {
    List<Flow> flows = bestFlows;
    if (current == best || flows == null) {
      restoreBest();
      flows = Trim.flows(expansion);
    }
    Replay replay = new Replay(graph.network.withHorizon(horizon), flows, graph.atRisk(horizon));
    double evacuated = Tolerance.tidy(replay.confirm(lower));
    double bound = reaches(evacuated, upper()) || proven() ? evacuated : Tolerance.tidy(upper);
    return new Solution(evacuated, bound, horizon, watch.seconds(), replay.moved());
  }
}
