package org.wayout.improve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayout.improve.candidate.Candidate;
import org.wayout.improve.choice.AllBuilt;
import org.wayout.improve.choice.FlowModel;
import org.wayout.improve.result.Goal;
import org.wayout.improve.result.Miss;
import org.wayout.solver.answer.Shortage;
import org.wayout.solver.control.Control;

/**
 * Tunes the estimate of the flows to the trials. Where a choice proves too slow, the estimate's
 * people are slowed; where it has time to spare, they are hurried, and a cheaper choice may do.
 */
final class Haste {
  /** People so fast are held back only by ways that are missing. */
  private static final double BOUNDLESS = 64;

  /** An estimate that needs people to be this much faster than they are will not be borne out. */
  private static final double HOPELESS = 1.2;

  /** The last few per cent cost the most, so a goal out of reach is approached no nearer. */
  private static final double SHORT_OF_BEST = 1.1;

  private static final double FINEST = 1.015;
  private static final int MOST_TUNINGS = 8;
  private static final int ENOUGH_TUNINGS = 5;

  private final Goal goal;
  private final Design design;
  private final AllBuilt built;
  private final List<Candidate> pool = new ArrayList<>();
  private final Control control;
  private final List<Map<Integer, Double>> beyondHelp;
  private final double least;
  private double factor;
  private double met;
  private double missed = Double.POSITIVE_INFINITY;
  private int tunings;

  Haste(Goal goal, Design design, AllBuilt built, List<Candidate> offered, Control control) {
    this.goal = goal;
    this.design = design;
    this.built = built;

    this.control = control;
    boolean reached = admit(offered);
    beyondHelp =
        estimates(BOUNDLESS).stream()
            .map(
                model ->
                    reached ? Map.<Integer, Double>of() : model.beyondHelp(control).leftByNode())
            .toList();
    least = reached || isWithinReach(1) ? 0 : leastWithinReach();
    factor = least > HOPELESS ? least * SHORT_OF_BEST : Math.max(1, least * FINEST);
  }

  /** The candidates that the estimate knows. */
  List<Candidate> pool() {
    return pool;
  }

  boolean hasBeenMet() {
    return met > 0;
  }

  double factor() {
    return factor;
  }

  /** Whether even the estimate sees no way to get everyone out in time. */
  boolean isHopeless() {
    return least > HOPELESS || beyondHelp.stream().anyMatch(people -> !people.isEmpty());
  }

  /** Without the people whom no candidate helps. */
  List<FlowModel> models() {
    return models(factor);
  }

  /** Learns from a trial, and tells whether another choice is worth trying. */
  boolean tune(Trials.Attempt trial) {
    Miss miss = trial.timedMiss();
    double lost =
        beyondHelp.get(beyondHelp.size() - 1).values().stream().mapToDouble(people -> people).sum();
    boolean inTime = miss.lateSeconds() == 0 && miss.exposed() <= lost + 1e-3;
    met = inTime ? factor : met;
    missed = inTime ? missed : factor;
    Double limit = goal.clearWithinSeconds();
    double spare = limit == null ? 1 : limit / Math.max(1, trial.seconds());
    double next =
        factor
            * (inTime
                ? Math.min(1.3, Math.max(1.05, spare))
                : Math.max(0.8, Math.min(0.96, spare)));
    factor = next <= met || next >= missed ? Math.sqrt(met * missed) : next;
    return least <= HOPELESS
        && ++tunings < (met > 0 ? ENOUGH_TUNINGS : MOST_TUNINGS)
        && missed > met * FINEST * FINEST
        && (inTime || isWithinReach(factor));
  }

  /**
   * A way through someone's room is admitted only for those whom nothing else gets out. Tells
   * whether everyone can then be out in time.
   */
  private boolean admit(List<Candidate> offered) {
    offered.stream().filter(one -> !one.intrudes()).forEach(pool::add);
    Set<String> stuck = new HashSet<>();
    while (true) {
      Set<Candidate> admitted = Set.copyOf(pool);
      List<Shortage> left =
          estimates(1 / SHORT_OF_BEST).stream().map(model -> model.beyondHelp(control)).toList();
      Set<String> more =
          left.stream()
              .flatMap(
                  shortage ->
                      Stream.concat(
                          shortage.trappedNodes().stream(),
                          shortage.barriers().stream()
                              .flatMap(barrier -> barrier.behind().stream())))
              .map(built::owner)
              .filter(stuck::add)
              .collect(Collectors.toSet());
      if (!pool.addAll(
          offered.stream()
              .filter(
                  one ->
                      !admitted.contains(one)
                          && one.accesses().stream()
                              .anyMatch(way -> more.contains(way.from().owner())))
              .toList())) {
        return left.stream().allMatch(shortage -> shortage.leftByNode().isEmpty());
      }
    }
  }

  private double leastWithinReach() {
    double low = 1;
    double high = BOUNDLESS;
    while (high > low * FINEST) {
      double middle = Math.sqrt(low * high);
      boolean reached = isWithinReach(middle);
      low = reached ? low : middle;
      high = reached ? middle : high;
    }
    return high;
  }

  private boolean isWithinReach(double haste) {
    return models(haste).stream()
        .allMatch(model -> model.beyondHelp(control).leftByNode().isEmpty());
  }

  private List<FlowModel> models(double haste) {
    List<FlowModel> all = estimates(haste);
    return IntStream.range(0, all.size())
        .mapToObj(i -> all.get(i).without(beyondHelp.get(i)))
        .toList();
  }

  private List<FlowModel> estimates(double haste) {
    return design.deadlines(goal).stream()
        .map(due -> built.estimate(pool, due.seconds(), due.collapse(), due.bySigns(), haste))
        .toList();
  }
}
