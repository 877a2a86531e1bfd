package org.wayout.solver.flow;

import org.wayout.solver.expansion.Expansion;

/**
 * Fills a timetable with the {@link Scheduler} until that has done an amount of work, and from then
 * on with the {@link MaxFlow}. Both bring the same number of people by each step. The second is
 * several times as fast, and people walk up to 1% further in a tower and up to 10% in a shopping
 * centre.
 */
public final class Dispatcher {
  /**
   * In node-steps settled. An expansion with a third as many would use it up in its first steps.
   */
  public static final long WORK = 1_500_000;

  private final Expansion expansion;
  private final boolean chargeRisk;
  private final long work;
  private final int leastLayers;
  private PathSearch search;

  public Dispatcher(Expansion expansion, boolean chargeRisk, long work) {
    this.expansion = expansion;
    this.chargeRisk = chargeRisk;
    this.work = work;
    search = new Scheduler(expansion, chargeRisk);
    leastLayers = Sweeps.leastSteps(expansion.graph);
  }

  public PathSearch search() {
    long nodeSteps = (long) Math.max(leastLayers, expansion.layers) * expansion.graph.nodes;
    if (search instanceof Scheduler scheduler
        && (scheduler.settled() >= work || nodeSteps > WORK / 3)) {
      search = new MaxFlow(expansion, true, chargeRisk);
    }
    return search;
  }
}
