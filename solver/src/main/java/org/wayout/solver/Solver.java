package org.wayout.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wayout.solver.answer.Clearance;
import org.wayout.solver.answer.Followed;
import org.wayout.solver.answer.LastOut;
import org.wayout.solver.answer.Quickest;
import org.wayout.solver.answer.Shortage;
import org.wayout.solver.answer.Solution;
import org.wayout.solver.answer.Studies;
import org.wayout.solver.answer.WorstLosses;
import org.wayout.solver.control.Control;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.failure.WorstSearch;
import org.wayout.solver.flow.Core;
import org.wayout.solver.flow.Sweeps;
import org.wayout.solver.master.Aggregation;
import org.wayout.solver.master.WarmUp;
import org.wayout.solver.network.Loss;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Unfolding;
import org.wayout.solver.network.Validation;
import org.wayout.solver.network.Variants;
import org.wayout.solver.network.Widening;
import org.wayout.solver.routing.Carefree;
import org.wayout.solver.routing.Follower;
import org.wayout.solver.study.Barriers;
import org.wayout.solver.study.Study;
import org.wayout.solver.study.Workers;

/**
 * The way into the solver. Every method is safe to call from several threads, and gives the same
 * result for the same network unless a time limit cuts it short.
 *
 * <p>All throw {@link IllegalArgumentException} for a network that fails {@link #check}, {@code
 * TooLargeException} for one that does not fit the heap, and {@link
 * java.util.concurrent.CancellationException} when cancelled.
 */
public final class Solver {
  private Solver() {}

  /** Throws an {@link IllegalArgumentException} that names the first faulty node or arc. */
  public static void check(Network network) {
    Validation.check(network);
  }

  /**
   * Starts loading the solver on another core, and returns at once. Optional: a caller that first
   * has a file to read then need not wait for it.
   */
  public static void warmUp() {
    WarmUp.start();
  }

  /** The most people that a model gets out by the network's horizon. */
  public static Solution solve(Network network, Mode mode, Control control) {
    Watch watch = start(network, control);
    return new Aggregation(new Graph(network, mode), network.horizonSteps(), watch)
        .solve()
        .solution();
  }

  /** The least horizon at which a model gets everyone out. The time limit does not apply. */
  public static Quickest quickest(Network network, Mode mode, Control control) {
    return Sweeps.quickest(network, mode, start(network, control));
  }

  /**
   * Who cannot be out by the horizon without using an arc that may collapse, and the cuts that show
   * why. The time limit does not apply.
   *
   * @param widest has every arc that could be built, at its greatest capacity
   * @param capacityByArc what the arcs pass now, which may be nothing
   */
  public static Shortage shortage(Network widest, double[] capacityByArc, Control control) {
    return Barriers.shortage(widest, capacityByArc, start(widest, control));
  }

  /** The least time to clear with no collapse and perfect guidance. */
  public static Clearance clearance(Network network, Control control) {
    return Sweeps.clearance(network, start(network, control));
  }

  /** That time alone. */
  public static LastOut lastOut(Network network, Control control) {
    return Sweeps.lastOut(network, start(network, control));
  }

  /** The timetable behind that time, with little walking. */
  public static Carefree carefree(Network network, Control control) {
    return new Carefree(network, start(network, control));
  }

  /** The time to clear when everyone takes a quickest walk to the exit nearest to them. */
  public static LastOut nearestExitClearance(Network network, Control control) {
    Watch watch = start(network, control);
    return Sweeps.lastOut(Variants.nearestExitOnly(network), watch);
  }

  /**
   * The earliest arrivals when each stream of people keeps to its own arcs, replayed on the network
   * with and without its collapse.
   */
  public static Followed follow(Network network, Unfolding streams, Control control) {
    check(streams.apart());
    return Follower.follow(network, streams, start(network, control));
  }

  /**
   * Both plans and every study, on all cores. The time limit holds for all the robust solves
   * together.
   *
   * @param widenings the doors, stairs and corridors among which to look for bottlenecks
   * @param known the earliest arrivals on the same nodes and arcs, if they have been found
   */
  public static Studies study(
      Network network, List<Widening> widenings, @Nullable Carefree known, Control control) {
    Watch watch = start(network, control);
    try (Workers workers = new Workers(network)) {
      // First in the queue, so it is under way before any task can wait for it.
      Supplier<Carefree> carefree =
          known != null ? () -> known : workers.start(() -> new Carefree(network, watch));
      return new Study(network, widenings, carefree, workers, watch).run();
    }
  }

  /**
   * Does some work on a network while a task, which may solve it too, runs on another thread. If
   * the heap has no room for both, the task runs when the work asks for its result.
   */
  public static <T, R> R meanwhile(
      Network network, Supplier<T> task, Function<Supplier<T>, R> work) {
    try (Workers workers = new Workers(network)) {
      return work.apply(workers.startIfRoom(task));
    }
  }

  /** The clearance after each loss in turn, in their order, on all cores. */
  public static List<LastOut> sweep(Network network, List<Loss> losses, Control control) {
    Watch watch = start(network, control);
    Core core = new Core(network, losses, watch);
    AtomicInteger done = new AtomicInteger();
    try (Workers workers = new Workers(network)) {
      List<Supplier<LastOut>> results = new ArrayList<>();
      for (Loss loss : losses) {
        results.add(
            workers.start(
                () -> {
                  LastOut clearance = core.after(loss, watch);
                  watch.report(
                      "Tried " + done.incrementAndGet() + " of " + losses.size() + " losses");
                  return clearance;
                }));
      }
      return results.stream().map(Supplier::get).toList();
    }
  }

  /**
   * The sets of so many losses that trap the most people, and then delay them most. The time limit
   * ends the search, though not before it has found one.
   *
   * @param size from 1 to the number of losses
   * @param listed how many sets are wanted at most
   */
  public static WorstLosses worstSets(
      Network network, List<Loss> losses, int size, int listed, Control control) {
    return WorstSearch.run(network, losses, size, listed, start(network, control));
  }

  private static Watch start(Network network, Control control) {
    Watch watch = new Watch(control);
    check(network);
    return watch;
  }
}
