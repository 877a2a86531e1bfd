package org.wayout.builder.guide;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.network.CostHeap;

/**
 * The plan in which everyone takes the quickest way, counting a toll in seconds at each passage,
 * with a forecast of its queues. Whatever the tolls, such ways form trees that never cross.
 */
final class Trial {
  /** How much longer a way may be that a door leans to, in seconds. */
  static final double LEAN = 2;

  private static final int MOST_MENDS = 2;
  private static final double STRAIN_OF_A_FAULT = 0.01;
  private static final double UNUSED = Double.POSITIVE_INFINITY;

  final double[] tolls;

  /**
   * By passage, the next one that its people prefer, or {@link Guide#NONE}. It lets two doors that
   * face each other across a corridor send their people opposite ways.
   */
  final int[] leanings;

  /** When the last person is out. */
  double seconds;

  /** Like {@link #seconds}, but it also falls when a queue that is nearly the longest does. */
  double strain;

  /** The sum of everyone's time with no queue. */
  double walking;

  /** The people who pass something that may collapse. */
  int exposed;

  final Tangles tangles;

  /** By passage: when the last of those who queue at or before it are out, and their wait. */
  final double[] outAt;

  final double[] waits;

  /** By neck, the people who pass it. */
  final int[] loads;

  /** How much work it took, for a search that must end at the same point on every machine. */
  long work;

  private final Legs legs;
  private final @Nullable Leg[] next;
  private final Leg[] first;
  private final double[] walkAfter;
  private final double[] costs;

  /**
   * Changes the leanings so that no streams cross.
   *
   * @param mayPart whether those who share a corridor may go different ways at its end
   */
  static Trial of(Legs legs, double[] tolls, int[] leanings, boolean mayPart) {
    Trial trial = new Trial(legs, tolls, leanings, mayPart);
    for (int round = 0;
        round < MOST_MENDS && !Arrays.equals(trial.tangles.mended, trial.leanings);
        round++) {
      long spent = trial.work;
      trial = new Trial(legs, tolls, trial.tangles.mended, mayPart);
      trial.work += spent;
    }
    return trial;
  }

  private Trial(Legs legs, double[] tolls, int[] leanings, boolean mayPart) {
    this.leanings = leanings;
    this.legs = legs;
    this.tolls = tolls;
    next = new Leg[tolls.length];
    first = new Leg[legs.fromPatch.length];
    walkAfter = new double[tolls.length];
    outAt = new double[tolls.length];
    waits = new double[tolls.length];
    loads = new int[legs.flows.length];
    costs = settle();
    choose();
    forecast();
    tangles = new Tangles(legs, next, loads, leanings, mayPart);
    strain *= 1 + STRAIN_OF_A_FAULT * tangles.faults;
    work += tangles.work;
  }

  /** By passage, the cost from its far side on with its own toll; infinite if it is not used. */
  private double[] settle() {
    double[] settled = new double[tolls.length];
    double[] offered = new double[tolls.length];
    Arrays.fill(settled, UNUSED);
    Arrays.fill(offered, UNUSED);
    CostHeap queue = new CostHeap();
    for (int exit : legs.exits) {
      queue.add(exit, tolls[exit]);
    }
    while (!queue.isEmpty()) {
      double least = queue.leastCost();
      int at = queue.remove();
      int back = legs.back[at];
      if (settled[at] == UNUSED && (back == Guide.NONE || settled[back] == UNUSED)) {
        settled[at] = least;
        work += legs.into[at].length + 8;
        for (Leg leg : legs.into[at]) {
          int leaning = leanings[leg.source()];
          double cost =
              least
                  + leg.seconds()
                  + tolls[leg.source()]
                  + (leaning == Guide.NONE || leaning == at ? 0 : LEAN);
          if (cost < offered[leg.source()]) {
            offered[leg.source()] = cost;
            next[leg.source()] = leg;
            walkAfter[leg.source()] = leg.charged() + walkAfter[at];
            queue.add(leg.source(), cost);
          }
        }
      }
    }
    return settled;
  }

  private void choose() {
    for (int patch = 0; patch < first.length; patch++) {
      Leg[] ways = legs.fromPatch[patch];
      Leg best = ways[0];
      for (int i = 1; i < ways.length; i++) {
        if (ways[i].seconds() + costs[ways[i].target()] < best.seconds() + costs[best.target()]) {
          best = ways[i];
        }
      }
      first[patch] = best;
      work += ways.length;
    }
  }

  /**
   * Those who are at least so far from safety are not all out before that walk, plus the time that
   * their number needs at a neck. In a tree, the latest such time is very nearly the clearance.
   */
  private void forecast() {
    long[] farthestFirst = new long[first.length];
    double[] walks = new double[first.length];
    int count = 0;
    for (int patch = 0; patch < first.length; patch++) {
      if (legs.people[patch] > 0) {
        walks[patch] = walk(patch);
        farthestFirst[count++] = (-Math.round(1000 * walks[patch]) << 32) + patch;
      }
    }
    Arrays.sort(farthestFirst, 0, count);
    double[] farthest = new double[loads.length];
    for (int i = 0; i < count; i++) {
      int patch = (int) farthestFirst[i];
      int people = legs.people[patch];
      double walk = walks[patch];
      walking += people * walk;
      exposed += follow(first[patch], people, walk, farthest) ? people : 0;
    }
    for (double out : outAt) {
      seconds = out > seconds ? out : seconds;
    }
    double scale = Math.max(1, seconds);
    double sum = 0;
    for (double out : outAt) {
      double share = out / scale;
      for (int squared = 0; squared < 4; squared++) {
        share *= share;
      }
      sum += share;
    }
    strain = seconds * Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(sum))));
  }

  /** Adds some people to each queue on their way, and says whether they pass a risk. */
  private boolean follow(Leg start, int people, double walk, double[] farthest) {
    // The search spends most of its time here, so the fields are read once.
    int[] load = loads;
    double[] flows = legs.flows;
    double[] last = outAt;
    boolean[] risky = legs.exposed;
    @Nullable Leg[] onward = next;
    boolean atRisk = false;
    int passed = 0;
    for (Leg leg = start; leg != null; ) {
      int target = leg.target();
      int[] necks = leg.necks();
      atRisk |= risky[target];
      for (int neck : necks) {
        int sum = load[neck] + people;
        load[neck] = sum;
        if (walk > farthest[neck]) {
          farthest[neck] = walk;
        }
        double out = walk + sum / flows[neck];
        if (out > last[target]) {
          last[target] = out;
          waits[target] = out - farthest[neck];
        }
      }
      passed += necks.length;
      leg = onward[target];
    }
    work += passed;
    return atRisk;
  }

  /** The tolls, changed so that a passage's people find another way on just a little dearer. */
  double[] tollsToTip(int passage, int towards) {
    double[] tipped = tolls.clone();
    Leg now = next[passage];
    for (Leg other : legs.into[towards]) {
      if (other.source() == passage && now != null && Double.isFinite(costs[towards])) {
        double gap = other.seconds() + costs[towards] - now.seconds() - costs[now.target()];
        tipped[now.target()] += Math.max(0, gap - LEAN / 2);
      }
    }
    return tipped;
  }

  /** A door, and those whose people walk down a corridor with its own. */
  IntStream companions(int passage) {
    Leg own = next[passage];
    return Arrays.stream(legs.alongside[passage])
        .filter(
            other -> {
              Leg theirs = next[other];
              return other == passage
                  || (own != null && theirs != null && own.sharesThroat(theirs));
            });
  }

  /** When the queue after a passage is out; 0 if nobody passes it, or nothing follows. */
  double outAfter(int passage) {
    double out = 0;
    for (Leg leg = next[passage]; leg != null && loads[passage] > 0; leg = next[leg.target()]) {
      out = Math.max(out, outAt[leg.target()]);
    }
    return out;
  }

  private double walk(int patch) {
    return first[patch].charged() + walkAfter[first[patch].target()];
  }

  Guide guide() {
    return new Guide(
        legs.passages,
        legs.patches,
        Arrays.stream(first).mapToInt(Leg::target).toArray(),
        Arrays.stream(next).mapToInt(leg -> leg == null ? Guide.NONE : leg.target()).toArray(),
        costs,
        IntStream.range(0, first.length)
            .mapToDouble(patch -> 1 / Math.max(0.1, 1 - walk(patch) / Math.max(1, seconds)))
            .toArray(),
        tangles.parting.stream().map(legs.passages.all()::get).toList());
  }
}
