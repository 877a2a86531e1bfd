package org.wayout.improve.remedy;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wayout.builder.change.Work;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Region;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.improve.candidate.Candidate;
import org.wayout.improve.choice.Need;
import org.wayout.review.code.Case;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Code;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.Jam;
import org.wayout.review.measure.Sharing;
import org.wayout.scenario.Change;

/**
 * Says which wider doors and stairs, or new ones beside them, serve those whom a width does not.
 */
final class WidthRemedies {
  private final Code code;
  private final Surrounds surrounds;
  private final List<Candidate> pool;
  private final Map<String, Double> widths = new HashMap<>();

  WidthRemedies(Floor floor, Code code, Surrounds surrounds, List<Candidate> pool) {
    this.code = code;
    this.surrounds = surrounds;
    this.pool = pool;
    floor.portals().forEach(way -> widths.merge(way.id(), way.clearWidth(), Math::min));
  }

  /** For one door, corridor or stair. */
  Need ofWay(Finding failure, List<Candidate> chosen) {
    Jam jam = failure.grounds().jam();
    String own = failure.elements().get(0);
    if (jam == null) {
      double least =
          Math.max(
              width(own, chosen) + 0.01,
              failure.unit() == Unit.PEOPLE ? 0 : Objects.requireNonNullElse(failure.limit(), 0.0));
      return Need.anyOf(
          pool.stream().filter(one -> one.work().widths().getOrDefault(own, 0.0) >= least));
    }
    Predicate<Candidate.Access> relieves =
        access -> {
          Region to = access.to();
          Point3 door = access.door().centre();
          return jam.behind().test(access.from(), door)
              && (to == null
                  || (surrounds.isCirculation(to)
                      && !jam.behind().test(to, door)
                      && surrounds.leadsOn(access)));
        };
    DoubleUnaryOperator door = people(failure, Rule.DOOR_WIDTH, Rule.EXIT_CAPACITY);
    DoubleUnaryOperator stair = people(failure, Rule.STAIR_WIDTH, Rule.STAIR_CAPACITY);
    return withLoss(
        failure,
        chosen,
        jam.excess(),
        one -> {
          Work work = one.work();
          if (one.kind() == Change.Kind.WIDEN_STAIR) {
            return jam.ways().contains(work.id()) ? more(stair, work.id(), work.width()) : 0;
          }
          double doors = throughDoors(one, jam.ways(), relieves, door);
          return work.stair() == null ? doors : Math.min(doors, stair.applyAsDouble(work.width()));
        });
  }

  /** For the exits of a room or storey together. */
  Need ofExits(Finding failure, List<Candidate> chosen) {
    Set<String> ways = Set.copyOf(failure.elements());
    Predicate<Candidate.Access> leaves = surrounds.leaving(failure);
    DoubleUnaryOperator measure =
        failure.unit() == Unit.PEOPLE ? people(failure, Rule.EXIT_CAPACITY) : metres -> metres;
    return withLoss(
        failure,
        chosen,
        Math.max(0.01, Remedies.shortBy(failure)),
        one ->
            one.kind() == Change.Kind.WIDEN_STAIR && ways.contains(one.work().id())
                ? more(measure, one.work().id(), one.work().width())
                : throughDoors(one, ways, leaves, measure));
  }

  /** A wider stair from the storey, new or old. */
  Need ofAccessibleWay(Finding failure, List<Candidate> chosen) {
    Predicate<Candidate.Access> leaves = surrounds.leaving(failure);
    return Need.beyond(
        chosen,
        0.01,
        pool,
        one -> {
          boolean widened =
              one.kind() == Change.Kind.WIDEN_STAIR
                  && one.work().storeyIds().contains(failure.storeyId());
          return widened || one.accesses().stream().anyMatch(leaves)
              ? more(metres -> metres, one.work().id(), one.work().width())
              : 0;
        });
  }

  /**
   * If what is left out is new, so would be any other in its place. Then it takes twice as much.
   */
  private Need withLoss(
      Finding failure, List<Candidate> chosen, double missing, ToDoubleFunction<Candidate> gain) {
    Predicate<Candidate> lost =
        one -> !Collections.disjoint(one.work().widths().keySet(), failure.grounds().lost());
    Need rest =
        Need.beyond(chosen, missing, pool, one -> lost.test(one) ? 0 : gain.applyAsDouble(one));
    return chosen.stream().anyMatch(one -> lost.test(one) && !one.accesses().isEmpty())
        ? Need.beyond(
            List.of(),
            2 * rest.amount(),
            pool,
            one -> Math.min(rest.amount(), gain.applyAsDouble(one)))
        : rest;
  }

  private double throughDoors(
      Candidate one,
      Set<String> ways,
      Predicate<Candidate.Access> fits,
      DoubleUnaryOperator measure) {
    Stream<Door> doors =
        one.accesses().isEmpty()
            ? one.work().doors().stream().filter(door -> ways.contains(door.id()))
            : one.accesses().stream().filter(fits).map(Candidate.Access::door);
    return doors.mapToDouble(door -> more(measure, door.id(), door.clearWidth())).sum();
  }

  private double more(DoubleUnaryOperator measure, String id, double width) {
    Double before = widths.get(id);
    return measure.applyAsDouble(width) - (before == null ? 0 : measure.applyAsDouble(before));
  }

  /** The people whom a width serves by some rules, in the case of a finding. */
  private DoubleUnaryOperator people(Finding failure, Rule... rules) {
    Case situation = Objects.requireNonNull(failure.grounds().situation());
    List<Clause> clauses =
        Stream.of(rules)
            .flatMap(rule -> code.clause(rule).stream())
            .filter(clause -> Double.isFinite(clause.width(situation.withPeople(1))))
            .toList();
    Map<Double, Double> known = new HashMap<>();
    return width ->
        known.computeIfAbsent(
            width,
            key ->
                clauses.stream()
                    .mapToDouble(clause -> clause.exactCapacity(situation, width))
                    .min()
                    .orElse(Sharing.UNLIMITED));
  }

  private double width(String id, List<Candidate> chosen) {
    return chosen.stream()
        .mapToDouble(one -> one.work().widths().getOrDefault(id, 0.0))
        .reduce(widths.getOrDefault(id, 0.0), Math::max);
  }
}
