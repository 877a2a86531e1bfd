package org.wayout.improve.remedy;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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
import org.wayout.review.code.Code;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.Jam;
import org.wayout.scenario.Change;

/** What a failed finding needs, by its rule. */
public final class Remedies {
  private static final Set<Rule> OF_LAYOUT =
      EnumSet.of(
          Rule.TRAVEL_DISTANCE,
          Rule.COMMON_PATH,
          Rule.DEAD_END,
          Rule.INNER_ROOM,
          Rule.EXIT_COUNT,
          Rule.EXIT_SEPARATION);

  /** The rules that a room may meet with fewer people. */
  private static final Set<Rule> OF_ROOM_LOAD =
      EnumSet.of(
          Rule.INNER_ROOM,
          Rule.EXIT_COUNT,
          Rule.EXIT_SEPARATION,
          Rule.EXIT_CAPACITY,
          Rule.EXIT_LOSS,
          Rule.DOOR_SWING);

  private final Floor floor;
  private final List<Candidate> pool;
  private final Surrounds surrounds;
  private final WalkRemedies walks;
  private final WidthRemedies widths;

  public Remedies(Egress egress, Code code, List<Candidate> pool) {
    floor = egress.floor();
    this.pool = pool;
    surrounds = new Surrounds(floor);
    walks = new WalkRemedies(egress, surrounds, pool);
    widths = new WidthRemedies(floor, code, surrounds, pool);
  }

  /** Whether a rule is about the ways that there are, which decide the loads on each. */
  public static boolean isAboutLayout(Rule rule) {
    return OF_LAYOUT.contains(rule);
  }

  /** What is needed beyond the changes with which it failed. */
  public Need of(Finding failure, List<Candidate> chosen) {
    Need built =
        switch (failure.rule()) {
          case TRAVEL_DISTANCE, COMMON_PATH, DEAD_END -> walks.shorter(failure, chosen);
          case INNER_ROOM -> walks.direct(failure, chosen);
          case EXIT_COUNT -> moreExits(failure, chosen);
          case EXIT_SEPARATION -> apart(failure, chosen);
          case DOOR_SWING -> turned(failure, chosen);
          case DOOR_WIDTH, STAIR_WIDTH, STAIR_CAPACITY, CORRIDOR_WIDTH ->
              widths.ofWay(failure, chosen);
          case EXIT_CAPACITY, EXIT_LOSS -> widths.ofExits(failure, chosen);
          case ACCESSIBLE_WAY_OUT -> widths.ofAccessibleWay(failure, chosen);
        };
    return orLimited(built, failure, chosen);
  }

  /** By how much it misses its limit; 0 if it has no measure. */
  public static double shortBy(Finding failure) {
    Double measured = failure.measured();
    Double limit = failure.limit();
    return measured == null || limit == null ? 0 : Math.abs(limit - measured);
  }

  /** Fewer people in the room, or behind the cut, may do as well. */
  private Need orLimited(Need built, Finding failure, List<Candidate> chosen) {
    Jam jam = failure.grounds().jam();
    Map<Candidate, Double> gains = new LinkedHashMap<>(built.gains());
    Stream<Candidate> limits =
        pool.stream().filter(one -> one.kind() == Change.Kind.LIMIT_OCCUPANTS);
    if (jam != null) {
      limits
          .filter(
              one ->
                  floor.regionsOf(one.work().id()).stream()
                      .anyMatch(region -> jam.behind().test(region, one.work().position())))
          .forEach(one -> gains.put(one, (double) one.sentAway()));
      double given = chosen.stream().filter(gains::containsKey).mapToInt(Candidate::sentAway).sum();
      return new Need(gains, built.amount() + given);
    } else if (OF_ROOM_LOAD.contains(failure.rule())) {
      String element = failure.elements().get(0);
      String room =
          failure.rule() == Rule.DOOR_SWING
              ? surrounds.regionAt(failure.position()).map(Region::owner).orElse("")
              : element;
      int tried =
          chosen.stream()
              .filter(one -> one.work().id().equals(room))
              .mapToInt(Candidate::sentAway)
              .max()
              .orElse(0);
      limits
          .filter(one -> one.work().id().equals(room) && one.sentAway() > tried)
          .forEach(one -> gains.put(one, built.amount()));
    }
    return new Need(gains, built.amount());
  }

  private Need moreExits(Finding failure, List<Candidate> chosen) {

    Predicate<Candidate.Access> leaves = surrounds.leaving(failure);
    Need any = Need.anyOf(WalkRemedies.adding(pool, chosen, leaves));
    boolean tried = chosen.stream().flatMap(one -> one.accesses().stream()).anyMatch(leaves);
    return tried ? any : new Need(any.gains(), Math.max(1, shortBy(failure)));
  }

  /** A door far enough from an exit that stays whatever is chosen, if there is one. */
  private Need apart(Finding failure, List<Candidate> chosen) {
    List<Point3> line = failure.line();
    List<Point3> pair = List.of(line.get(0), line.get(line.size() - 1));
    List<Point3> staying =
        pair.stream()
            .filter(
                exit ->
                    chosen.stream()
                        .flatMap(one -> one.accesses().stream())
                        .noneMatch(access -> access.door().centre().distance(exit) < 1))
            .toList();
    double limit = Objects.requireNonNullElse(failure.limit(), 0.0);
    Function<List<Point3>, Need> from =
        exits ->
            Need.anyOf(
                WalkRemedies.adding(
                    pool,
                    chosen,
                    surrounds
                        .leaving(failure)
                        .and(
                            access ->
                                exits.stream()
                                    .anyMatch(
                                        exit ->
                                            separation(failure, exit, access.door()) >= limit))));
    Need near = from.apply(staying);
    if (near.isAttainable() || staying.size() == 2) {
      return near;
    }
    // Two new doors may do, far from each other.
    return from.apply(pair);
  }

  private static double separation(Finding failure, Point3 exit, Door door) {
    Coordinate at = door.centre().plan();
    return failure.unit() == Unit.DEGREES
        ? Math.toDegrees(Angle.angleBetween(exit.plan(), failure.line().get(1).plan(), at))
        : exit.plan().distance(at);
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
}
