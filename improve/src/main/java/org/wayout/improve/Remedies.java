package org.wayout.improve;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.builder.change.DoorWorks;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Region;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.improve.candidate.Candidate;
import org.wayout.improve.choice.Need;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.finding.Finding;
import org.wayout.scenario.Change;

/**
 * Says which candidates may mend a failed finding. It only guesses: each choice is reviewed again.
 */
final class Remedies {
  /** The width for each person that a capacity in people is reckoned with, in metres. */
  private static final double METRES_EACH = 0.005;

  private final Floor floor;
  private final List<Candidate> pool;
  private final WalkRemedies walks;
  private final Map<String, Double> widths = new HashMap<>();

  Remedies(Egress egress, List<Candidate> pool) {
    floor = egress.floor();
    this.pool = pool;
    walks = new WalkRemedies(egress, pool);
    floor.portals().forEach(way -> widths.merge(way.id(), way.clearWidth(), Math::min));
  }

  /** Whether a rule is about the ways that there are, which decide the loads on each. */
  static boolean isAboutLayout(Rule rule) {
    return switch (rule) {
      case TRAVEL_DISTANCE, COMMON_PATH, DEAD_END, INNER_ROOM, EXIT_COUNT, EXIT_SEPARATION -> true;
      default -> false;
    };
  }

  /** What is needed beyond the changes with which it failed. */
  Need of(Finding failure, List<Candidate> chosen) {
    Need built =
        switch (failure.rule()) {
          case TRAVEL_DISTANCE, COMMON_PATH, DEAD_END -> walks.shorter(failure, chosen);
          case INNER_ROOM -> walks.direct(failure, chosen);
          case EXIT_SEPARATION -> apart(failure, chosen);
          case EXIT_COUNT -> {
            Predicate<Candidate.Access> leaves = leaving(failure);
            yield Need.beyond(
                chosen,
                Math.max(1, shortBy(failure)),
                pool,
                one -> one.accesses().stream().filter(leaves).count());
          }
          case DOOR_SWING -> turned(failure, chosen);
          case DOOR_WIDTH, STAIR_WIDTH, STAIR_CAPACITY, CORRIDOR_WIDTH, EXIT_CAPACITY, EXIT_LOSS ->
              wider(failure, chosen);
          case ACCESSIBLE_WAY_OUT -> accessible(failure, chosen);
        };
    return orLimited(built, failure, chosen);
  }

  /** Fewer people in the room may do as well. */
  private Need orLimited(Need built, Finding failure, List<Candidate> chosen) {
    if (failure.unit() != Unit.PEOPLE
        && failure.rule() != Rule.EXIT_COUNT
        && failure.rule() != Rule.EXIT_CAPACITY
        && failure.rule() != Rule.EXIT_SEPARATION
        && !isOverloaded(failure)) {
      return built;
    }
    String room = walks.regionAt(failure.position()).map(Region::owner).orElse("");
    Predicate<Candidate> limits =
        one -> one.kind() == Change.Kind.LIMIT_OCCUPANTS && one.work().id().equals(room);
    int tried =
        chosen.stream()
            .filter(limits)
            .mapToInt(one -> one.work().people())
            .min()
            .orElse(Integer.MAX_VALUE);
    Map<Candidate, Double> gains = new LinkedHashMap<>(built.gains());
    pool.stream()
        .filter(limits)
        .filter(one -> one.work().people() < tried)
        .forEach(one -> gains.put(one, built.amount()));
    return new Need(gains, built.amount());
  }

  private Need apart(Finding failure, List<Candidate> chosen) {
    List<Coordinate> line = failure.line().stream().map(Point3::plan).toList();
    double limit = Objects.requireNonNullElse(failure.limit(), 0.0);
    Predicate<Candidate.Access> far =
        access -> {
          Coordinate door = access.door().centre().plan();
          return Stream.of(line.get(0), line.get(line.size() - 1))
              .anyMatch(
                  exit ->
                      limit
                          <= (failure.unit() == Unit.DEGREES
                              ? Math.toDegrees(Angle.angleBetween(exit, line.get(1), door))
                              : exit.distance(door)));
        };
    return Need.anyOf(WalkRemedies.adding(pool, chosen, leaving(failure).and(far)));
  }

  /** The door hung the other way than when it failed. */
  private Need turned(Finding failure, List<Candidate> chosen) {
    String id = failure.elements().get(0);
    Function<Candidate, Stream<Door>> leaf =
        one -> one.work().doors().stream().filter(door -> door.id().equals(id));
    Door.Swing failed =
        Stream.concat(
                chosen.stream().flatMap(leaf),
                floor.doorways().stream().map(Doorway::door).filter(door -> door.id().equals(id)))
            .filter(door -> !DoorWorks.isSpecial(door))
            .map(Door::swing)
            .findFirst()
            .orElse(Door.Swing.REVOLVING);
    return Need.anyOf(
        pool.stream().filter(one -> leaf.apply(one).anyMatch(door -> door.swing() != failed)));
  }

  /** In metres of width, of the ways that are there or of new ones beside them. */
  private Need wider(Finding failure, List<Candidate> chosen) {
    double missing = shortBy(failure) * (failure.unit() == Unit.PEOPLE ? METRES_EACH : 1);
    boolean ofZone = failure.rule() == Rule.EXIT_CAPACITY || failure.rule() == Rule.EXIT_LOSS;
    String own = failure.elements().get(0);
    if (!ofZone && !isOverloaded(failure)) {
      double limit = Objects.requireNonNullElse(failure.limit(), 0.0);
      double tried =
          chosen.stream()
              .mapToDouble(one -> one.work().widths().getOrDefault(own, 0.0))
              .max()
              .orElse(0);
      return Need.anyOf(
          pool.stream()
              .filter(one -> one.kind() != Change.Kind.TURN_DOOR)
              .filter(
                  one ->
                      one.work().widths().getOrDefault(own, 0.0) >= Math.max(limit, tried + 0.01)));
    }
    Set<String> ways = new HashSet<>(failure.elements());
    Set<String> lost = new HashSet<>();
    if (failure.rule() == Rule.EXIT_LOSS) {
      failure.elements().stream()
          .max(Comparator.comparingDouble(id -> width(id, chosen)))
          .ifPresent(lost::add);
    }
    Predicate<Candidate.Access> beside = ofZone ? leaving(failure) : relieving(failure);
    return Need.beyond(
        chosen,
        Math.max(missing, METRES_EACH),
        pool,
        one -> {
          Set<String> added =
              one.accesses().stream()
                  .filter(beside)
                  .map(access -> access.door().id())
                  .collect(Collectors.toSet());
          return one.work().widths().entrySet().stream()
              .filter(
                  way ->
                      (ways.contains(way.getKey()) || added.contains(way.getKey()))
                          && !lost.contains(way.getKey()))
              .mapToDouble(way -> way.getValue() - widths.getOrDefault(way.getKey(), 0.0))
              .sum();
        });
  }

  /** A wider stair from the storey, new or old. */
  private Need accessible(Finding failure, List<Candidate> chosen) {
    Predicate<Candidate.Access> leaves = leaving(failure);
    return Need.beyond(
        chosen,
        METRES_EACH,
        pool,
        one -> {
          boolean widened =
              one.kind() == Change.Kind.WIDEN_STAIR
                  && one.work().storeyIds().contains(failure.storeyId());
          return widened || one.accesses().stream().anyMatch(leaves)
              ? one.work().width() - widths.getOrDefault(one.work().id(), 0.0)
              : 0;
        });
  }

  private double width(String id, List<Candidate> chosen) {
    return chosen.stream()
        .mapToDouble(one -> one.work().widths().getOrDefault(id, 0.0))
        .reduce(widths.getOrDefault(id, 0.0), Math::max);
  }

  /** New ways out of the room, storey or foot of a stair that a finding is about. */
  private Predicate<Candidate.Access> leaving(Finding failure) {
    String element = failure.elements().get(0);
    if (floor.room(element).isPresent()) {
      return access -> access.from().owner().equals(element);
    }
    Set<Region> zone =
        element.equals(failure.storeyId())
            ? storeyRound(failure)
            : walks.regionAt(failure.position()).stream().collect(Collectors.toSet());
    return access ->
        zone.contains(access.from()) && (access.to() == null || !zone.contains(access.to()));
  }

  /** New ways that take people off an overloaded one. */
  private Predicate<Candidate.Access> relieving(Finding failure) {
    Region behind = walks.regionAt(failure.position()).orElse(null);
    Set<Region> storey = failure.rule() == Rule.DOOR_WIDTH ? Set.of() : storeyRound(failure);
    return access ->
        access.from() == behind || (access.to() == null && storey.contains(access.from()));
  }

  private Set<Region> storeyRound(Finding failure) {
    Predicate<Region> onStorey = region -> floor.storeyOf(region).equals(failure.storeyId());
    return walks
        .regionAt(failure.position())
        .map(region -> walks.joined(Set.of(region), onStorey))
        .orElseGet(() -> floor.regions().stream().filter(onStorey).collect(Collectors.toSet()));
  }

  /** Whether a width fails for the people who use it, and would do for fewer. */
  static boolean isOverloaded(Finding failure) {
    return failure.rule() == Rule.STAIR_CAPACITY || failure.grounds().isOverload();
  }

  private static double shortBy(Finding failure) {
    Double measured = failure.measured();
    Double limit = failure.limit();
    return measured == null || limit == null ? 0 : Math.abs(limit - measured);
  }
}
