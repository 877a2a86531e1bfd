package org.wayout.improve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Point3;
import org.wayout.improve.candidate.Candidate;
import org.wayout.improve.choice.CutGeneration;
import org.wayout.improve.choice.Need;
import org.wayout.review.finding.Finding;
import org.wayout.solver.control.Control;

/** One search among some candidates: it chooses, tries the choice, and learns what is needed. */
final class Selection {
  private static final int MOST_ROUNDS = 40;

  /** A finding that fails with so many of its remedies is given up. */
  private static final int MOST_REMEDIES = 6;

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
  private final Remedies remedies;
  private final @Nullable Haste haste;
  private final Control control;
  private final BooleanSupplier expired;
  private final List<Candidate> allowed;
  private final Map<String, List<Need>> needs = new LinkedHashMap<>();
  private final Set<String> givenUp = new HashSet<>();

  /** Takes no haste if the goal has no time. */
  Selection(
      Trials trials,
      Egress egress,
      List<Candidate> pool,
      @Nullable Haste haste,
      Control control,
      BooleanSupplier expired) {
    this.trials = trials;
    remedies = new Remedies(egress, pool);
    this.haste = haste;
    this.control = control;
    this.expired = expired;
    allowed = new ArrayList<>(pool);
  }

  Trials.Attempt best() {
    Trials.Attempt best = trials.of(List.of());
    learnFrom(best);
    CutGeneration cuts = cuts();
    for (int round = 0; round < MOST_ROUNDS && !expired.getAsBoolean(); round++) {
      List<Need> all = needs.values().stream().flatMap(List::stream).toList();
      Trials.Attempt trial = trials.of(cuts.cheapest(allowed, all).candidates());
      control
          .progress()
          .accept(
              "Round "
                  + (round + 1)
                  + ": trying "
                  + trial.changes().size()
                  + " at a cost of "
                  + trial.cost());
      best = BEST_FIRST.compare(trial, best) < 0 ? trial : best;
      if (!learnFrom(trial) && !ruleOutCause(trial)) {
        if (haste == null || !haste.tune(trial)) {
          break;
        }
        cuts = cuts();
      }
    }
    return best;
  }

  private CutGeneration cuts() {
    return new CutGeneration(haste == null ? List.of() : haste.models(), control, expired);
  }

  /** Widths wait until the layout is settled, since it decides their loads. */
  private boolean learnFrom(Trials.Attempt trial) {
    return learnFrom(trial, true) || learnFrom(trial, false);
  }

  private boolean learnFrom(Trials.Attempt trial, boolean layout) {
    boolean learnt = false;
    for (Finding failure : trial.failures()) {
      String key = failure.key();
      if (Remedies.isAboutLayout(failure.rule()) == layout && !givenUp.contains(key)) {
        Need need = remedies.of(failure, trial.changes());
        List<Need> known = needs.computeIfAbsent(key, unused -> new ArrayList<>());
        if (need.isAttainable() && known.size() < MOST_REMEDIES && !known.contains(need)) {
          learnt |= known.add(need);
        } else {
          // What was bought for it has not helped.
          learnt |= !known.isEmpty();
          known.clear();
          givenUp.add(key);
        }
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
    return allowed.removeIf(
        one ->
            causes.stream()
                .anyMatch(
                    cause ->
                        cause == one
                            || (cause.isVariantOf(one)
                                && cause.accesses().size() <= one.accesses().size())));
  }
}
