package org.wayout.improve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wayout.builder.change.Rebuilt;
import org.wayout.builder.change.Work;
import org.wayout.builder.fabric.Lazy;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.walk.Egress;
import org.wayout.improve.candidate.Candidate;
import org.wayout.improve.result.Figures;
import org.wayout.improve.result.Goal;
import org.wayout.improve.result.Miss;
import org.wayout.planning.SignedPlanner;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Route;
import org.wayout.review.Review;
import org.wayout.review.finding.Finding;
import org.wayout.review.premises.Premises;
import org.wayout.solver.Solver;
import org.wayout.solver.answer.Shortage;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;

/** Tries sets of candidates on the changed floor, as a plan and a review would see it. */
final class Trials {
  /** Fewer people or seconds than this are rounding. */
  private static final double NOISE = 1e-6;

  private final Design design;
  private final Goal goal;
  private final Control control;
  private final Map<Set<Candidate>, Attempt> known = new HashMap<>();

  /** What fails as the building stands, and what would but for a guess or a doubt. */
  private final Map<String, Long> failing;

  private final Set<String> undecided;

  Trials(Design design, Goal goal, Control control) {
    this.design = design;
    this.goal = goal;
    this.control = control;
    failing = counts(review(List.of(), finding -> true));
    undecided =
        review(List.of(), finding -> false).stream()
            .map(Finding::key)
            .filter(key -> !failing.containsKey(key))
            .collect(Collectors.toSet());
  }

  Attempt of(List<Candidate> changes) {
    if (control.isCancelled()) {
      throw new CancellationException("The work was cancelled.");
    }
    return known.computeIfAbsent(Set.copyOf(changes), key -> new Attempt(changes));
  }

  private List<Finding> review(List<Work> works, Predicate<Finding> excused) {
    Design.Judged judged = design.judged();
    return judged == null
        ? List.of()
        : Review.failures(
            new Premises(Rebuilt.with(judged.egress(), works), judged.code(), judged.section()),
            judged.doubts(),
            excused);
  }

  /** The parts of a storey have one key. */
  private static Map<String, Long> counts(List<Finding> findings) {
    return findings.stream().collect(Collectors.groupingBy(Finding::key, Collectors.counting()));
  }

  /** Those of a kind of which there are more than before. */
  private static List<Finding> beyond(Map<String, Long> before, List<Finding> now) {
    Map<String, Long> counts = counts(now);
    return now.stream()
        .filter(
            finding ->
                counts.getOrDefault(finding.key(), 0L) > before.getOrDefault(finding.key(), 0L))
        .toList();
  }

  /** The building with some changes. Each figure is worked out when it is first asked for. */
  final class Attempt {
    private final List<Candidate> changes;
    private final Supplier<FloorNetwork> network;
    private final Supplier<Double> clearance;
    private final Supplier<Double> signed;
    private final Supplier<Double> exposed;
    private final Supplier<List<Finding>> failures;

    private Attempt(List<Candidate> changes) {
      this.changes = List.copyOf(changes);
      List<Work> works = changes.stream().map(Candidate::work).toList();
      network =
          new Lazy<>(
              () -> new FloorNetwork(Rebuilt.with(design.egress(), works), design.scenario()));
      clearance =
          new Lazy<>(
              () ->
                  Solver.lastOut(network().network(), control).steps()
                      * network().network().stepSeconds());
      signed = new Lazy<>(() -> SignedPlanner.clearanceSeconds(problem(), control));
      exposed = new Lazy<>(() -> shortage(design.horizonSeconds(), true).people());
      // A failure is mended once the likeliest reading passes. That a kinder one would is not
      // enough.
      failures = new Lazy<>(() -> review(works, finding -> undecided.contains(finding.key())));
    }

    List<Candidate> changes() {
      return changes;
    }

    double cost() {
      return Candidate.cost(changes);
    }

    FloorNetwork network() {
      return network.get();
    }

    /** The clearance time that the goal is about. */
    double seconds() {
      return (goal.bySigns() ? signed : clearance).get();
    }

    List<Finding> failures() {
      return failures.get();
    }

    /** Those that the building did not have before. */
    List<Finding> newFailures() {
      return beyond(failing, failures());
    }

    /** What is missed of the times alone. */
    Miss timedMiss() {
      Double limit = goal.clearWithinSeconds();
      double late = limit == null ? 0 : seconds() - limit;
      double left = goal.guaranteeAll() ? exposed.get() : 0;
      return new Miss(
          goal.isTimed() ? network().egress().trapped() : 0,
          late > NOISE ? late : 0,
          left > NOISE ? left : 0,
          List.of());
    }

    Miss miss() {
      Miss timed = timedMiss();
      return new Miss(timed.trapped(), timed.lateSeconds(), timed.exposed(), failures());
    }

    /** Whether it misses nothing by more than another does. */
    boolean isAsGoodAs(Attempt other) {
      Miss theirs = other.timedMiss();
      Double limit = goal.clearWithinSeconds();
      // No signs beat perfect guidance, which takes less work to time.
      if (limit != null && clearance.get() > limit + theirs.lateSeconds() + NOISE) {
        return false;
      }
      Miss mine = timedMiss();
      return mine.trapped() <= theirs.trapped()
          && mine.lateSeconds() <= theirs.lateSeconds()
          && mine.exposed() <= theirs.exposed() + NOISE
          && beyond(counts(other.failures()), failures()).isEmpty();
    }

    List<Route> signedRoutes() {
      return SignedPlanner.plan(problem(), control).plan().guidance().routes();
    }

    Shortage shortage(double seconds, boolean collapse) {
      Network timed = until(seconds);
      return Solver.shortage(
          collapse
              ? timed
              : timed.withNodes(
                  timed.nodes().stream().map(node -> node.withGamma(Budget.NONE)).toList()),
          timed.arcs().stream().mapToDouble(Network.Arc::capacity).toArray(),
          control);
    }

    Figures figures() {
      Egress egress = network().egress();
      Double guaranteed = null;
      if (goal.guaranteeAll()) {
        guaranteed =
            timedMiss().exposed() == 0
                ? egress.occupants() - egress.trapped()
                : Solver.solve(until(design.horizonSeconds()), Mode.ROBUST, control).evacuated();
      }
      return new Figures(
          egress.occupants(),
          egress.trapped(),
          clearance.get(),
          goal.bySigns() ? signed.get() : null,
          guaranteed,
          goal.code() == null ? null : failures().size());
    }

    private Problem problem() {
      return Problem.of(network(), design.scenario(), 0, control);
    }

    private Network until(double seconds) {
      Network built = network().network();
      return built.withHorizon((int) Math.floor(seconds / built.stepSeconds() + 1e-9));
    }
  }
}
