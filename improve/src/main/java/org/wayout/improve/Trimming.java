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
        Trials.Attempt current = best;
        Stream<List<Candidate>> variants =
            cheapest.add(change) ? cheaper(change, current) : Stream.empty();
        best =
            Stream.concat(Stream.of(List.<Candidate>of()), variants)
                .takeWhile(others -> !expired.getAsBoolean())
                .map(others -> trials.of(replacing(current, change, others)))
                .filter(trial -> trial.isAsGoodAs(current))
                .findFirst()
                .orElse(current);
      }
    }
    return best;
  }

  /** Those that are narrower or have fewer doors, and are otherwise the same. */
  private Stream<List<Candidate>> cheaper(Candidate change, Trials.Attempt trial) {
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
        .map(List::of);
  }
}
