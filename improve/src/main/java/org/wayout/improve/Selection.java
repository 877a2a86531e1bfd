package org.wayout.improve;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Point3;
import org.wayout.improve.candidate.Candidate;
import org.wayout.improve.choice.CutGeneration;
import org.wayout.improve.choice.Menu;
import org.wayout.improve.choice.Need;
import org.wayout.improve.remedy.Cure;
import org.wayout.improve.remedy.Remedies;
import org.wayout.review.finding.Finding;
import org.wayout.solver.control.Control;

/** One search among some candidates: it chooses, tries the choice, and learns what is needed. */
final class Selection {
  private static final int MOST_ROUNDS = 40;

  /** So many changes near a new failure are each taken out, to find the one that brings it. */
  private static final int SUSPECTS = 4;

  /** Safety first, and then cost. */
  static final Comparator<Trials.Attempt> BEST_FIRST =
      Comparator.<Trials.Attempt>comparingInt(trial -> trial.newFailures().size())
          .thenComparingInt(trial -> trial.timedMiss().trapped())
          .thenComparingLong(trial -> (long) Math.ceil(trial.timedMiss().exposed() - 1e-3))
          .thenComparingDouble(trial -> trial.timedMiss().lateSeconds())
          .thenComparingInt(trial -> trial.failures().size())
          .thenComparingDouble(Trials.Attempt::cost);

  private final Trials trials;
  private final @Nullable Remedies remedies;
  private final @Nullable Haste haste;
  private final Control control;
  private final BooleanSupplier expired;
  private Menu menu;
  private final Map<String, Cure> cures = new LinkedHashMap<>();

  /** Takes no remedies if the goal is no code, and no haste if it has no time. */
  Selection(
      Trials trials,
      List<Candidate> pool,
      @Nullable Remedies remedies,
      @Nullable Haste haste,
      Control control,
      BooleanSupplier expired) {
    this.trials = trials;
    this.remedies = remedies;
    this.haste = haste;
    this.control = control;
    this.expired = expired;
    menu = new Menu(pool);
  }

  Trials.Attempt best() {
    Trials.Attempt best = trials.of(List.of());
    learnFrom(best);
    CutGeneration cuts =
        new CutGeneration(haste == null ? List.of() : haste.models(), control, expired);
    Trials.Attempt trial = best;
    boolean tooSlow = false;
    for (int round = 0; round < MOST_ROUNDS && !expired.getAsBoolean(); round++) {
      List<Need> all = cures.values().stream().flatMap(cure -> cure.needs().stream()).toList();
      // A choice that was nearly enough is added to. One made afresh would err in other places.
      trial =
          trials.of(
              tooSlow
                  ? cuts.completing(menu, all, trial.changes())
                  : cuts.cheapest(menu, all, trial.changes()));
      tooSlow = false;
      control.progress().accept("Trying choice " + (round + 1) + ", at a cost of " + trial.cost());
      best = BEST_FIRST.compare(trial, best) < 0 ? trial : best;
      if (!learnFrom(trial) && !ruleOutCause(trial)) {
        double before = haste == null ? 1 : haste.factor();
        if (haste == null || !haste.tune(trial)) {
          break;
        }
        cuts.hurry(haste.models(), haste.factor() / before);
        tooSlow = haste.factor() < before && !haste.hasBeenMet();
      }
    }
    return best;
  }

  /** Widths wait until the layout is settled, since it decides their loads. */
  private boolean learnFrom(Trials.Attempt trial) {
    return learnFrom(trial, true) || learnFrom(trial, false);
  }

  private boolean learnFrom(Trials.Attempt trial, boolean layout) {
    boolean learnt = false;
    Set<String> seen = new HashSet<>();
    for (Finding failure : trial.failures()) {
      if (remedies != null
          && Remedies.isAboutLayout(failure.rule()) == layout
          && seen.add(failure.key())) {
        learnt |=
            cures
                .computeIfAbsent(failure.key(), key -> new Cure(remedies))
                .learn(failure, trial.changes());
      }
    }

    return learnt;
  }

  /** Rules out the change that brings a new failure which nothing mends. */
  private boolean ruleOutCause(Trials.Attempt trial) {
    Set<Candidate> causes = new HashSet<>();
    for (Finding failure : trial.newFailures()) {
      Point3 place = failure.position();
      List<Candidate> suspects =
          trial.changes().stream()
              .sorted(
                  Comparator.<Candidate, Boolean>comparing(
                          one ->
                              Collections.disjoint(
                                  one.work().widths().keySet(), failure.elements()))
                      .thenComparing(one -> one.accesses().isEmpty())
                      .thenComparingDouble(
                          one -> place == null ? 0 : place.distance(one.work().position())))
              .limit(SUSPECTS)
              .toList();
      suspects.stream()
          .filter(
              one ->
                  trials.of(Trimming.replacing(trial, one, List.of())).failures().stream()
                      .map(Finding::key)
                      .noneMatch(failure.key()::equals))
          .findFirst()
          .or(() -> suspects.stream().findFirst())
          .ifPresent(causes::add);
    }
    if (causes.isEmpty()) {
      return false;
    }
    menu =
        new Menu(
            menu.candidates().stream()
                .filter(
                    one ->
                        causes.stream()
                            .noneMatch(
                                cause ->
                                    cause == one
                                        || (cause.isVariantOf(one)
                                            && cause.accesses().size() <= one.accesses().size())))
                .toList());
    return true;
  }
}
