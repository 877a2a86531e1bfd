package org.wayout.builder.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.wayout.solver.control.Control;

/**
 * Looks for the tolls under which the building clears soonest. It raises the tolls at long queues
 * until they even out, tries seeded changes from there, and then drops each toll that gains
 * nothing. Its work is counted, not timed, so every machine finds the same plan.
 */
public final class TollSearch {
  private static final int MOST_ROUNDS = 120;

  /** How fast tolls fall as queues even out, as shares of how fast they rise. */
  private static final double[] FALLS = {0.1, 0.02};

  private static final int MOST_TRIALS = 3000;
  private static final int TRIALS_PER_CHOICE = 40;
  private static final long MOST_WORK = 12_000_000;

  /** The search starts again, up to so often, while it is this many times its goal. */
  private static final int MOST_STARTS = 12;

  private static final double FAR_OFF = 1.12;

  private static final int KINDS_OF_START = 3;

  /** Once each kind of start is tried, the search ends when so much work has gained nothing. */
  private static final long MOST_WORK_IN_VAIN = MOST_WORK / 5;

  /** Evened queues that take so many times the goal are not worth more work. */
  private static final double OUT_OF_REACH = 1.3;

  /** A plan whose forecast is within so many times the best may turn out to be the better. */
  private static final double CLOSE = 1.05;

  /** The share by which a trial may be worse at first, and still be taken. */
  private static final double DARING = 0.01;

  /** Forecasts that differ by less are taken to be equal, in seconds. */
  private static final double SLACK = 0.5;

  /** No walk is this long, in seconds. */
  private static final double SHUNNED = 1e4;

  private final Legs legs;
  private final Control control;
  private final double[] floor;
  private final double goal;
  private final List<Passage> choices;

  /** The doors and stairs after which there is a choice. */
  private final List<Passage> forks;

  private final Random random = new Random(1);

  private final boolean mayPart;

  /** Those of the nearest exit. No plan may have more. */
  private final int mostFaults;

  private Trial best;
  private long spent;

  private TollSearch(Legs legs, double[] floor, double goal, boolean mayPart, Control control) {
    this.mayPart = mayPart;
    this.goal = goal;
    this.legs = legs;
    this.floor = floor;
    this.control = control;
    choices =
        legs.passages.all().stream()
            .filter(passage -> legs.passages.isSignable(passage))
            .filter(
                passage ->
                    passage.to() == null
                        || legs.into[passage.index()].length > 0
                        || siblings(passage).size() > 1)
            .toList();
    forks =
        legs.passages.all().stream()
            .filter(
                passage ->
                    legs.passages.isSignable(passage)
                        && !passage.isOpenFloor()
                        && legs.passages.signableOutOf(passage.to()).size() > 1)
            .toList();
    int[] upright = new int[floor.length];
    Arrays.fill(upright, Guide.NONE);
    best = Trial.of(legs, floor, upright, mayPart);
    mostFaults = best.tangles.faults;
  }

  /**
   * The plans that are worth timing exactly, no two alike: the best found, the best that shuns what
   * may collapse, and the nearest exit. Only if the best is far from the goal do they include plans
   * that part those who share a corridor. Of two that are as good, take the earlier.
   *
   * @param goal the least time that is possible once people move, in seconds
   */
  public static List<Guide> candidates(Passages passages, double goal, Control control) {
    List<Trial> trials = trials(new Legs(passages), goal, control);
    // A forecast is within a few steps, so a plan that it puts far behind need not be timed.
    double hopeless =
        1.25 * trials.stream().mapToDouble(trial -> trial.seconds).min().orElse(0) + 10;
    List<Guide> guides = new ArrayList<>();
    trials.stream()
        .filter(trial -> trial.seconds <= hopeless)
        .map(Trial::guide)
        .forEach(
            guide -> {
              if (guides.stream().noneMatch(guide::agreesWith)) {
                guides.add(guide);
              }
            });
    return guides;
  }

  private static List<Trial> trials(Legs legs, double goal, Control control) {
    double[] free = new double[legs.back.length];
    TollSearch search = new TollSearch(legs, free, goal, false, control);
    List<Trial> trials = new ArrayList<>(List.of(search.best));
    try (HeadStart<List<Trial>> parting =
        new HeadStart<>(
            own ->
                legs.throatCount() == 0
                    ? List.of()
                    : new TollSearch(legs, free, goal, true, own).run(() -> {}),
            control)) {
      trials.addAll(search.run(parting::begin));
      if (trials.get(1).exposed > 0) {
        double[] tolls =
            IntStream.range(0, legs.back.length)
                .mapToDouble(at -> legs.exposed[at] ? SHUNNED : 0)
                .toArray();
        trials.addAll(new TollSearch(legs, tolls, search.best.seconds, false, control).match());
      }
      double together = search.best.seconds;
      if (together > FAR_OFF * goal) {
        parting.get().stream()
            .filter(trial -> CLOSE * trial.seconds < together)
            .forEach(trials::add);
      }
    }
    return trials;
  }

  /** Tells whenever a start ends far from the goal. */
  private List<Trial> run(Runnable farOff) {
    if (best.seconds <= goal
        || choices.stream().allMatch(passage -> siblings(passage).size() == 1)) {
      return List.of(best.exposed > 0 ? relaxed() : best);
    }
    Trial nearest = best;
    List<Trial> found = new ArrayList<>();
    long spentAtGain = 0;
    do {
      Trial before = best;
      Trial start =
          switch (found.size() % KINDS_OF_START) {
            case 0 -> evenOut(nearest);
            case 1 -> evenOut(best);
            default -> nearest;
          };
      found.add(anneal(start));
      spentAtGain = best.seconds < before.seconds ? spent : spentAtGain;
      if (best.seconds > FAR_OFF * goal) {
        farOff.run();
      }
    } while (found.size() < MOST_STARTS
        && spent < 1.5 * MOST_WORK
        && (found.size() < KINDS_OF_START || spent - spentAtGain < MOST_WORK_IN_VAIN)
        && best.seconds > FAR_OFF * goal);
    found.removeIf(trial -> trial.seconds > CLOSE * best.seconds);
    found.add(0, relaxed());
    found.add(best);
    return found;
  }

  /** The plan that comes nearest to the goal in one start; none if it starts far behind. */
  private List<Trial> match() {
    Trial start = evenOut(best);
    if (best.seconds > OUT_OF_REACH * goal) {
      return List.of();
    }
    anneal(start);
    return List.of(relaxed(), best);
  }

  /** A little worse is taken at first, to get out of a plan that no one change improves. */
  private Trial anneal(Trial start) {
    long trials =
        Math.min(
            Math.min(MOST_TRIALS, (long) TRIALS_PER_CHOICE * choices.size()),
            MOST_WORK / start.work);
    Trial current = start;
    Trial soonest = isAllowed(start) ? start : best;
    for (int i = 0; i < trials && best.seconds > goal; i++) {
      Trial trial =
          forks.isEmpty() || random.nextInt(4) > 0
              ? attempt(changed(current), current.leanings)
              : lean(current);
      double allowed = 1 + DARING * (1 - (double) i / trials) * random.nextDouble();
      current = trial.strain <= allowed * current.strain ? trial : current;
      soonest = sooner(soonest, trial);
    }
    return soonest;
  }

  private Trial evenOut(Trial start) {
    return Arrays.stream(FALLS)
        .mapToObj(fall -> evenOut(start, fall))
        .min(Comparator.comparingDouble(trial -> trial.strain))
        .orElseThrow();
  }

  /** Tolls fall slowly, or those behind one neck would only swap between the passages after it. */
  private Trial evenOut(Trial start, double fall) {
    Trial calmest = start;
    Trial trial = start;
    long rounds = Math.min(MOST_ROUNDS, MOST_WORK / start.work / FALLS.length);
    for (int round = 0; round < rounds && best.seconds > goal; round++) {
      double people = 0;
      double mean = 0;
      for (Passage passage : choices) {
        people += trial.loads[passage.index()] * trial.waits[passage.index()];
        mean +=
            trial.loads[passage.index()]
                * trial.waits[passage.index()]
                * trial.outAt[passage.index()];
      }
      mean /= Math.max(people, 1e-9);
      double[] tolls = trial.tolls.clone();
      for (Passage passage : choices) {
        int at = passage.index();
        double over = Math.min(trial.outAt[at] - 0.9 * mean, trial.waits[at]);
        tolls[at] =
            Math.max(floor[at], tolls[at] + (over < 0 ? fall : 1) * over / (6 + 0.2 * round));
      }
      trial = attempt(tolls, trial.leanings);
      calmest = trial.strain < calmest.strain ? trial : calmest;
    }
    return calmest;
  }

  /** Makes a late passage dearer, or any passage cheaper; and now and then both. */
  private double[] changed(Trial trial) {
    double[] tolls = trial.tolls.clone();
    do {
      double amount = 0.2 * StrictMath.pow(2.5 * trial.seconds, random.nextDouble());
      Passage passage = choices.get(random.nextInt(choices.size()));
      boolean raise = random.nextBoolean();
      for (int i = random.nextInt(choices.size()); i > 0; i--) {
        Passage other = choices.get(random.nextInt(choices.size()));
        if (raise
            ? trial.outAt[other.index()] > trial.outAt[passage.index()]
            : tolls[passage.index()] == floor[passage.index()] && i % 4 == 0) {
          passage = other;
        }
      }
      int at = passage.index();
      tolls[at] += raise ? amount : -amount;
      double lacking = floor[at] - tolls[at];
      if (lacking > 0) {
        siblings(passage).forEach(other -> tolls[other.index()] += lacking);
        tolls[at] = floor[at];
      }
    } while (random.nextInt(3) == 0);
    return tolls;
  }

  /** Lets a door whose people are late lean another way, alone or with the rest of its corridor. */
  private Trial lean(Trial trial) {
    Passage door = forks.get(random.nextInt(forks.size()));
    for (int i = 0; i < 4 && trial.outAfter(door.index()) < 0.9 * trial.seconds; i++) {
      door = forks.get(random.nextInt(forks.size()));
    }
    List<Passage> ways = legs.passages.signableOutOf(door.to());
    int[] leanings = trial.leanings.clone();
    int towards = ways.get(random.nextInt(ways.size())).index();
    (random.nextBoolean() ? trial.companions(door.index()) : IntStream.of(door.index()))
        .forEach(at -> leanings[at] = towards);
    return attempt(trial.tollsToTip(door.index(), towards), leanings);
  }

  /** Nobody should walk farther than the time, or the risk, calls for. */
  private Trial relaxed() {
    Trial kept = best;
    long work = 0;
    for (double share : new double[] {0, 0.5, 0, 0.75, 0.9}) {
      for (int at = 0; at < floor.length && work < MOST_WORK / 2; at++) {
        double toll =
            legs.exposed[at] && kept.loads[at] > 0
                ? kept.tolls[at] + (1 - share) * kept.seconds
                : floor[at] + share * (kept.tolls[at] - floor[at]);
        if (toll != kept.tolls[at]) {
          double[] tolls = kept.tolls.clone();
          tolls[at] = toll;
          kept = gentler(kept, Trial.of(legs, tolls, kept.leanings, mayPart));
          work += kept.work;
        }
        if (share == 0 && kept.leanings[at] != Guide.NONE) {
          int[] leanings = kept.leanings.clone();
          leanings[at] = Guide.NONE;
          kept = gentler(kept, Trial.of(legs, kept.tolls, leanings, mayPart));
          work += kept.work;
        }
      }
    }
    return kept;
  }

  private Trial gentler(Trial kept, Trial trial) {
    boolean gains =
        trial.exposed == kept.exposed
            ? trial.walking <= kept.walking + 1e-6
            : trial.exposed < kept.exposed;
    return gains && isAllowed(trial) && trial.seconds <= best.seconds + SLACK ? trial : kept;
  }

  private Trial attempt(double[] tolls, int[] leanings) {
    if (control.isCancelled()) {
      throw new CancellationException("The search for a signed plan was cancelled.");
    }
    Trial trial = Trial.of(legs, tolls, leanings, mayPart);
    spent += trial.work;
    best = sooner(best, trial);
    return trial;
  }

  private Trial sooner(Trial kept, Trial trial) {
    return isAllowed(trial) && trial.seconds < kept.seconds - 1e-6 ? trial : kept;
  }

  private boolean isAllowed(Trial trial) {
    return trial.tangles.faults <= mostFaults;
  }

  private List<Passage> siblings(Passage passage) {
    return legs.passages.signableOutOf(passage.from());
  }
}
