package org.wayout.improve.remedy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.fabric.Lazy;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.walk.Distances;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Point3;
import org.wayout.improve.candidate.Candidate;
import org.wayout.improve.choice.Need;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;
import org.wayout.scenario.Change;

/** Guesses which new doors shorten a walk that is too long, or part it from a shared one. */
final class WalkRemedies {
  /** Where no one door is enough, so many of the best are offered. */
  private static final int RUNNERS_UP = 12;

  private final Egress egress;
  private final Floor floor;
  private final Surrounds surrounds;
  private final List<Candidate> pool;
  private final Supplier<Distances> toStairs;

  WalkRemedies(Egress egress, Surrounds surrounds, List<Candidate> pool) {
    this.surrounds = surrounds;
    this.egress = egress;
    floor = egress.floor();
    this.pool = pool;
    toStairs =
        new Lazy<>(
            () ->
                new Distances(
                    floor,
                    way ->
                        way.exit()
                            || way.to() == null
                            || (way.kind() == Portal.Kind.DOOR && surrounds.isStair(way.to())),
                    (way, crossing) -> crossing.metres()));
  }

  /** Those with a fitting door that the chosen ones lack. */
  static Stream<Candidate> adding(
      List<Candidate> pool, List<Candidate> chosen, Predicate<Candidate.Access> fits) {
    return pool.stream().filter(one -> one.accesses().stream().anyMatch(fresh(chosen).and(fits)));
  }

  Need shorter(Finding failure, List<Candidate> chosen) {
    List<Point3> level =
        failure.line().stream()
            .takeWhile(point -> Math.abs(point.z() - failure.line().get(0).z()) < Fabric.SAME_LEVEL)
            .toList();
    Double measured = failure.measured();
    Double limit = failure.limit();
    if (measured == null || limit == null || level.size() < 2) {
      return direct(failure, chosen);
    }
    ToDoubleFunction<Candidate.Access> left =
        failure.rule() == Rule.TRAVEL_DISTANCE
            ? travel(level.get(0), measured)
            : oneWay(failure, level, measured);
    Predicate<Candidate.Access> fresh = fresh(chosen);
    Map<String, Double> byDoor = new HashMap<>();
    Map<Candidate, Double> metres = new LinkedHashMap<>();
    for (Candidate one : pool) {
      double least =
          one.accesses().stream()
              .filter(fresh)
              .mapToDouble(
                  access ->
                      byDoor.computeIfAbsent(
                          access.door().id() + access.from().owner(),
                          id -> left.applyAsDouble(access)))
              .min()
              .orElse(measured);
      boolean encloses =
          one.kind() == Change.Kind.ENCLOSE_STAIR
              && failure.rule() != Rule.DEAD_END
              && !chosen.contains(one)
              && one.work().storeyIds().contains(failure.storeyId())
              && endsUpOn(failure, one);
      metres.put(one, encloses ? Point3.length(level) : least);
    }
    double[] better =
        metres.values().stream()
            .mapToDouble(one -> one)
            .filter(one -> one < measured - 1)
            .distinct()
            .sorted()
            .toArray();
    double enough =
        better.length == 0 || better[0] <= limit
            ? limit
            : better[Math.min(better.length, RUNNERS_UP) - 1];
    return Need.anyOf(
        metres.keySet().stream().filter(one -> metres.getOrDefault(one, measured) <= enough));
  }

  /** A door from the room itself to the open air, or else to floor that leads out. */
  Need direct(Finding failure, List<Candidate> chosen) {
    String room = failure.elements().get(0);
    boolean inner = failure.rule() == Rule.INNER_ROOM;
    Set<Region> from =
        surrounds.joined(
            Set.copyOf(floor.regionsOf(room)),
            region -> !inner && !egress.distances().reaches(region));
    return Need.anyOf(
        adding(
            pool,
            chosen,
            access ->
                from.contains(access.from())
                    && (access.to() == null
                        || (surrounds.leadsOn(access)
                            && !failure.elements().contains(access.to().owner())))));
  }

  /**
   * The walk from a point through a new door, and on to an exit or to a stair that counts as one.
   */
  private ToDoubleFunction<Candidate.Access> travel(Point3 from, double measured) {
    Spot start =
        surrounds
            .regionAt(from)
            .map(region -> new Spot(region, region.inside(from.plan())))
            .orElse(null);
    if (start == null) {
      return access -> measured;
    }
    Radius radius = new Radius(floor, start, measured);
    Distances onward =
        Stream.of(egress.distances(), toStairs.get())
            .min(Comparator.comparingDouble(walks -> Math.abs(walks.from(start) - measured)))
            .orElseThrow();
    return access -> {
      Region to = access.to();
      Coordinate door = access.door().centre().plan();
      double there = radius.to(access.from(), door) + access.door().depth();
      boolean out =
          to == null || there > measured || (onward != egress.distances() && surrounds.isStair(to));
      return out || to == null ? there : there + onward.from(new Spot(to, to.inside(door)));
    };
  }

  /** About how much of a walk with no choice would be left with a new door. */
  private ToDoubleFunction<Candidate.Access> oneWay(
      Finding failure, List<Point3> level, double measured) {
    double z = level.get(0).z();
    Geometry line = Planar.line(level.stream().map(Point3::plan).toArray(Coordinate[]::new));
    Predicate<Region> here = region -> Math.abs(region.z() - z) < Fabric.SAME_LEVEL;
    Set<Region> passed =
        floor.regions().stream()
            .filter(here)
            .filter(region -> region.area().intersects(line))
            .collect(Collectors.toSet());
    Set<Region> near = surrounds.joined(passed, here.and(surrounds::isCirculation));
    Set<Region> beside =
        near.stream()
            .flatMap(region -> floor.waysOut(region).stream())
            .map(Portal::to)
            .filter(Objects::nonNull)
            .filter(here)
            .collect(Collectors.toSet());
    Set<String> shut = surrounds.passedBy(failure.line());
    LengthIndexedLine walk = new LengthIndexedLine(line);
    return access -> {
      Region to = access.to();
      if (!near.contains(access.from()) && !(to == null && beside.contains(access.from()))) {
        return measured;
      }
      Coordinate door = access.door().centre().plan();
      double shared = walk.project(door);
      double aside = walk.extractPoint(shared).distance(door);
      if (!surrounds.leadsOn(access) || !surrounds.leadsOn(access, shut)) {
        return measured;
      } else if (failure.rule() == Rule.DEAD_END) {
        return surrounds.isCirculation(access.from()) && (to == null || surrounds.isCirculation(to))
            ? shared + aside
            : measured;
      }
      return near.contains(access.from()) ? shared : shared + aside;
    };
  }

  /** Whether the walk takes the stair, or one that shares a floor with it. */
  private boolean endsUpOn(Finding failure, Candidate enclosure) {
    Set<Region> landings =
        floor.portals().stream()
            .filter(way -> way.id().equals(enclosure.work().id()))
            .map(Portal::from)
            .collect(Collectors.toSet());
    Set<Region> shaft =
        surrounds.joined(
            landings,
            region -> floor.waysOut(region).stream().anyMatch(way -> way.flight() != null));
    return shaft.stream()
        .flatMap(region -> floor.waysOut(region).stream())
        .anyMatch(way -> way.flight() != null && failure.grounds().route().contains(way.id()));
  }

  private static Predicate<Candidate.Access> fresh(List<Candidate> chosen) {
    Set<String> built =
        chosen.stream()
            .flatMap(one -> one.accesses().stream())
            .map(access -> access.door().id())
            .collect(Collectors.toSet());
    return access -> !built.contains(access.door().id());
  }
}
