package org.wayout.improve;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.wayout.improve.candidate.Candidate;
import org.wayout.scenario.Change;

/** Takes out each change that a choice can do without, and tries the others in a cheaper form. */
final class Trimming {
  /** So many of a change's next cheaper variants are tried. */
  private static final int VARIANTS = 2;

  private final Trials trials;
  private final List<Candidate> pool;
  private final BooleanSupplier expired;

  Trimming(Trials trials, List<Candidate> pool, BooleanSupplier expired) {
    this.trials = trials;
    this.pool = pool;
    this.expired = expired;
  }

  static List<Candidate> replacing(Trials.Attempt trial, Candidate old, List<Candidate> others) {
    return Stream.concat(trial.changes().stream().filter(one -> one != old), others.stream())
        .toList();
  }

  /**
   * Ends with a pass that changes nothing, so each change has been tried against the final rest.
   */
  Trials.Attempt of(Trials.Attempt start) {
    Trials.Attempt best = start;
    Set<Candidate> cheapest = new HashSet<>();
    for (Trials.Attempt before = null; before != best && !expired.getAsBoolean(); ) {
      before = best;
      for (Candidate change :
          before.changes().stream()
              .sorted(Comparator.comparingDouble(one -> -one.cost()))
              .toList()) {
        best = trimmed(best, change, cheapest);
      }
    }
    return best;
  }

  /**
   * Without a change, or else with its cheapest variant that does as well. Each is lowered once.
   */
  private Trials.Attempt trimmed(Trials.Attempt start, Candidate change, Set<Candidate> cheapest) {
    if (serves(start, change, List.of())) {
      return trials.of(replacing(start, change, List.of()));
    }
    Trials.Attempt best = start;
    for (Candidate kept = change; cheapest.add(kept); ) {
      for (Candidate variant : cheaper(kept, best)) {
        if (serves(best, kept, List.of(variant))) {
          best = trials.of(replacing(best, kept, List.of(variant)));
          kept = variant;
          break;
        }
      }
    }
    return best;
  }

  private boolean serves(Trials.Attempt trial, Candidate old, List<Candidate> others) {
    return !expired.getAsBoolean() && trials.of(replacing(trial, old, others)).isAsGoodAs(trial);
  }

  /** Those that are narrower or have fewer doors, and are otherwise the same. */
  private List<Candidate> cheaper(Candidate change, Trials.Attempt trial) {
    return pool.stream()
        .filter(one -> one.cost() < change.cost() && one.isVariantOf(change))
        .filter(one -> Objects.equals(one.change().towards(), change.change().towards()))
        .filter(one -> change.work().widths().keySet().containsAll(one.work().widths().keySet()))
        .filter(
            one ->
                trial.changes().stream()
                    .noneMatch(other -> other != change && one.clashesWith(other)))
        .sorted(Comparator.comparingDouble(one -> -one.cost()))
        .limit(change.kind() == Change.Kind.ADD_STAIR ? VARIANTS : 1)
        .toList();
  }
}
