package org.wayout.solver.flow;

import org.wayout.solver.expansion.Expansion;

/**
 * Fills a timetable with the {@link Scheduler} until that has done an amount of work, and from then
 * on with the {@link MaxFlow}. Both bring the same number of people by each step. On twelve storeys
 * the second takes a fifth of the time, and people walk 1% further.
 */
public final class Dispatcher {
  /** In node-steps settled: two or three seconds. Six storeys of offices stay below it. */
  public static final long WORK = 15_000_000;

  private final long work;
  private PathSearch search;

  public Dispatcher(Expansion expansion, boolean chargeRisk, long work) {
    this.work = work;
    search = new Scheduler(expansion, chargeRisk);
  }

  public PathSearch search() {
    if (search instanceof Scheduler scheduler && scheduler.settled() >= work) {
      search = new MaxFlow(search.expansion);
    }
    return search;
  }
}
