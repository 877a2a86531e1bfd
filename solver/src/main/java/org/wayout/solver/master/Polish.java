package org.wayout.solver.master;

import org.jspecify.annotations.Nullable;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.JunctionStep;
import org.wayout.solver.network.Tolerance;

/**
 * Chooses among the quotas that reach the greatest guarantee: first the one with the fewest people
 * on arcs that may collapse, then one that gets them through each junction early.
 *
 * <p>Both searches go on with the classes of the solve. They stop after a fixed amount of work, so
 * that the result does not depend on the clock, and never give up any of the guarantee.
 */
public final class Polish {
  private static final double PRICE = 5e-4;

  /** In node-steps visited by flows. Four cells of a linear program cost about as much as one. */
  private static final long WORK = 3_000_000;

  private static final int LEAST_ROUNDS = 12;

  /** A junction's closing time is found to a sixteenth of the span in which it is used. */
  private static final int HALVINGS = 4;

  private final Aggregation search;
  private final Watch watch;
  private long work;
  private int rounds;

  private Polish(Aggregation search, Watch watch) {
    this.search = search;
    this.watch = watch;
  }

  public static Quota of(Aggregation search, Watch watch) {
    Quota best = search.best();
    if (best.exposure() == 0 || !search.proven()) {
      return best;
    }
    Polish polish = new Polish(search, watch);
    Quota least = polish.leastExposure(Double.POSITIVE_INFINITY);
    if (least == null) {
      return best;
    }
    for (int junction : JunctionStep.junctions(search.graph, search.horizon)) {
      least = polish.closeEarly(junction, least);
    }
    return least;
  }

  /** An even spread would let people trickle through until the horizon, however long it is. */
  private Quota closeEarly(int junction, Quota start) {
    Quota quota = start;
    int tooEarly = search.graph.firstLayer[junction] - 1;
    int enough = lastUse(junction, quota);
    for (int i = 0; enough - tooEarly > 1 && (i < HALVINGS || work < WORK / 10); i++) {
      int middle = (tooEarly + enough) / 2;
      search.lastLayer[junction] = middle;
      Quota earlier = leastExposure(start.exposure());
      if (earlier == null) {
        tooEarly = middle;
      } else {
        quota = earlier;
        enough = lastUse(junction, quota);
      }
    }
    search.lastLayer[junction] = enough;
    return quota;
  }

  private int lastUse(int junction, Quota quota) {
    int last = -1;
    for (int j = 0; j < search.steps.size(); j++) {
      JunctionStep step = search.steps.get(j);
      last = step.node() == junction && quota.loss()[j] > 0 ? step.layer() : last;
    }
    return last;
  }

  /** Null if no quota with at most this exposure reaches the guarantee, or if the work is spent. */
  private @Nullable Quota leastExposure(double allowed) {
    while ((work < WORK || rounds < LEAST_ROUNDS) && !watch.expired()) {
      Contraction contraction = search.contract();
      rounds++;
      work += contraction.size() / 4 + (long) search.graph.nodes * search.horizon;
      Contraction.Result result = contraction.leastExposure(PRICE, watch);
      if (result == null
          || !search.reaches(result.evacuated(), search.lower())
          || result.quota().exposure() > allowed + 100 * Tolerance.gap(search.graph.people)) {
        return null;
      }
      if (search.reaches(search.test(result.quota()), search.lower())) {
        return result.quota();
      }
      if (!search.refine()) {
        return null;
      }
    }
    return null;
  }
}
