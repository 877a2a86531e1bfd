package org.wayout.improve;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.fabric.Lazy;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Spot;
import org.wayout.importer.model.Door;
import org.wayout.improve.candidate.Candidate;
import org.wayout.improve.candidate.Candidates;
import org.wayout.improve.candidate.ChangeWriter;
import org.wayout.improve.candidate.Locks;
import org.wayout.improve.choice.AllBuilt;
import org.wayout.improve.choice.FlowModel;
import org.wayout.improve.choice.LowerBound;
import org.wayout.improve.remedy.Remedies;
import org.wayout.improve.result.Goal;
import org.wayout.improve.result.Miss;
import org.wayout.improve.result.Proposal;
import org.wayout.review.code.Code;
import org.wayout.scenario.Change;
import org.wayout.solver.control.Control;

/**
 * The way into the search. The same building and goal give the same changes, unless time runs out.
 */
public final class Improver {
  /** A longer proposal has its curve measured after some of its changes only. */
  private static final int MOST_MILESTONES = 8;

  private final Design design;
  private final Goal goal;
  private final Control control;
  private final long startNanos = System.nanoTime();
  private final Trials trials;
  private final Supplier<Candidates> candidates;
  private final Supplier<AllBuilt> built;
  private boolean cutShort;

  private Improver(Design design, Goal goal, Control control) {
    this.design = design;
    this.goal = goal;
    this.control = control;
    trials = new Trials(design, goal, control);
    candidates =
        new Lazy<>(() -> new Candidates(design.egress(), design.terms(), design.mostPeople()));
    built =
        new Lazy<>(
            () -> new AllBuilt(design.egress(), design.scenario(), candidates.get().additions()));
  }

  /**
   * The cheapest changes that were found to meet a goal, or else those that come nearest to it.
   *
   * @throws InputException if the scenario locks something that the building lacks
   */
  public static Proposal propose(Design design, Goal goal, Control control) {
    Locks.check(design.egress().floor(), design.terms());
    return new Improver(design, goal, control).propose();
  }

  private Proposal propose() {
    Trials.Attempt best = trials.of(List.of());
    if (best.miss().isNone()) {
      return proposal(best, 0.0, 0);
    }
    control.progress().accept("Finding what can be built");
    List<Candidate> all = withEscapeFirst(candidates.get().all());
    // With no cost stated for them, limits are a last resort.
    boolean priced = design.terms().costs().containsKey(Change.Kind.LIMIT_OCCUPANTS);
    List<Candidate> pool =
        all.stream().filter(one -> priced || one.kind() != Change.Kind.LIMIT_OCCUPANTS).toList();
    Haste first = haste(pool);
    best = search(pool, first);
    List<Candidate> seen = considered(pool, first);
    if (!best.miss().isNone()
        && pool.size() < all.size()
        && mayLimitsHelp(best, all)
        && !isExpired()) {
      Haste haste = haste(all);
      Trials.Attempt limited = haste != null && haste.isHopeless() ? best : search(all, haste);
      if (limited.timedMiss().isNone()
          && (!best.timedMiss().isNone() || limited.failures().size() < best.failures().size())) {
        best = limited;
        seen = considered(all, haste);
      }
    }
    return proposal(
        best, best.miss().isNone() && goal.isTimed() ? bound(seen, best) : null, seen.size());
  }

  /** An enclosure parts the storeys, and so may leave failures that would be mended without it. */
  private Trials.Attempt search(List<Candidate> pool, @Nullable Haste haste) {
    Predicate<Candidate> encloses = one -> one.kind() == Change.Kind.ENCLOSE_STAIR;
    Trials.Attempt best = searchOnce(pool, haste);
    if (best.failures().isEmpty() || best.changes().stream().noneMatch(encloses) || isExpired()) {
      return best;
    }
    List<Candidate> open = pool.stream().filter(encloses.negate()).toList();
    return Collections.min(List.of(best, searchOnce(open, haste(open))), Selection.BEST_FIRST);
  }

  private Trials.Attempt searchOnce(List<Candidate> pool, @Nullable Haste haste) {
    Code code = goal.code();
    Remedies remedies = code == null ? null : new Remedies(design.egress(), code, pool);
    Trials.Attempt chosen =
        new Selection(trials, pool, remedies, haste, control, this::isExpired).best();
    if (haste != null && remedies != null && chosen.changes().isEmpty()) {
      // Every choice for the times brought a new failure. The code may still be met.
      chosen = new Selection(trials, pool, remedies, null, control, this::isExpired).best();
    }
    control.progress().accept("Checking that each change is needed");
    return new Trimming(trials, pool, this::isExpired).of(chosen);
  }

  private boolean mayLimitsHelp(Trials.Attempt best, List<Candidate> all) {
    Code code = goal.code();
    if (code == null || !best.timedMiss().isNone()) {
      return true;
    }
    Remedies remedies = new Remedies(design.egress(), code, all);
    return best.failures().stream()
        .flatMap(failure -> remedies.of(failure, best.changes()).gains().keySet().stream())
        .anyMatch(one -> one.sentAway() > 0);
  }

  private List<Candidate> considered(List<Candidate> pool, @Nullable Haste haste) {
    return haste == null || goal.code() != null ? pool : haste.pool();
  }

  private @Nullable Haste haste(List<Candidate> pool) {
    return goal.isTimed() ? new Haste(goal, design, built.get(), pool, control) : null;
  }

  /** Of equal candidates the first is chosen: a door that a crowd passes should open with it. */
  private List<Candidate> withEscapeFirst(List<Candidate> candidates) {
    if (!goal.isTimed()) {
      return candidates;
    }
    Map<String, Door.Swing> withEscape = new HashMap<>();
    for (Doorway way : design.egress().floor().doorways()) {
      ToDoubleFunction<@Nullable Region> left =
          side ->
              side == null || side.outdoor()
                  ? 0
                  : design
                      .egress()
                      .distances()
                      .from(new Spot(side, side.inside(way.door().centre().plan())));
      withEscape.put(
          way.door().id(),
          left.applyAsDouble(way.left()) < left.applyAsDouble(way.right())
              ? Door.Swing.LEFT
              : Door.Swing.RIGHT);
    }
    return candidates.stream()
        .sorted(
            Comparator.comparing(
                one ->
                    one.work().doors().stream()
                        .anyMatch(
                            door ->
                                door.swing() != withEscape.getOrDefault(door.id(), door.swing()))))
        .toList();
  }

  /** For the times alone, which a code can only add to. */
  private double bound(List<Candidate> pool, Trials.Attempt best) {
    control.progress().accept("Bounding the cost");
    List<FlowModel> models =
        design.deadlines(goal).stream()
            .map(due -> built.get().relaxation(pool, due.seconds(), due.collapse()))
            .toList();
    double bound = LowerBound.of(models, pool, control, this::isOvertime);
    return Math.min(best.cost(), Math.floor(bound * 100 + 1e-6) / 100);
  }

  private Proposal proposal(Trials.Attempt best, @Nullable Double bound, int candidates) {
    Map<Candidate, Miss> without = new HashMap<>();
    for (Candidate change : cutShort ? List.<Candidate>of() : best.changes()) {
      Trials.Attempt rest = trials.of(Trimming.replacing(best, change, List.of()));
      without.put(
          change, rest.timedMiss().equals(best.timedMiss()) ? rest.miss() : rest.timedMiss());
    }
    List<Candidate> order =
        best.changes().stream()
            .sorted(
                Comparator.comparingDouble(
                    change -> -worth(without.get(change), best.miss()) / change.cost()))
            .toList();
    List<Change> named =
        new ChangeWriter(design.egress().floor())
            .named(order.stream().map(Candidate::change).toList());
    int milestones = Math.min(order.size(), cutShort ? 1 : MOST_MILESTONES);
    return new Proposal(
        IntStream.range(0, order.size())
            .mapToObj(
                i ->
                    new Proposal.Item(
                        named.get(i),
                        order.get(i).work(),
                        order.get(i).cost(),
                        without.get(order.get(i))))
            .toList(),
        best.miss(),
        IntStream.rangeClosed(0, milestones)
            .mapToObj(i -> trials.of(order.subList(0, i == 0 ? 0 : order.size() * i / milestones)))
            .map(
                trial ->
                    new Proposal.Milestone(trial.changes().size(), trial.cost(), trial.figures()))
            .toList(),
        bound,
        candidates,
        !cutShort,
        Hindrances.of(goal, design, best));
  }

  /** What is lost without a change, with each part as a share of what was missed at first. */
  private double worth(@Nullable Miss without, Miss with) {
    if (without == null) {
      return 0;
    }
    Miss first = trials.of(List.of()).miss();
    return Stream.<ToDoubleFunction<Miss>>of(
            Miss::trapped, Miss::lateSeconds, Miss::exposed, miss -> miss.failures().size())
        .mapToDouble(
            part ->
                Math.max(0, part.applyAsDouble(without) - part.applyAsDouble(with))
                    / Math.max(1, part.applyAsDouble(first)))
        .sum();
  }

  /** Notes that something was left undone for lack of time. */
  private boolean isExpired() {
    cutShort |= isOvertime();
    return cutShort;
  }

  private boolean isOvertime() {
    Duration limit = control.timeLimit();
    return limit != null && Duration.ofNanos(System.nanoTime() - startNanos).compareTo(limit) > 0;
  }
}
