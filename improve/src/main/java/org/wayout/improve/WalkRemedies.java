package org.wayout.improve;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.geometry.Planar;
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

  /** A walk that goes so many metres into a room passes through it. */
  private static final double THROUGH = 1.5;

  private final Egress egress;
  private final Floor floor;
  private final List<Candidate> pool;

  WalkRemedies(Egress egress, List<Candidate> pool) {
    this.egress = egress;
    floor = egress.floor();
    this.pool = pool;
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
    ToDoubleFunction<Candidate.Access> left = left(failure, level, measured);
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
        joined(
            Set.copyOf(floor.regionsOf(room)),
            region -> !inner && !egress.distances().reaches(region));
    return Need.anyOf(
        adding(
            pool,
            chosen,
            access ->
                from.contains(access.from())
                    && (access.to() == null
                        || (egress.distances().reaches(access.to())
                            && !failure.elements().contains(access.to().owner())))));
  }

  Optional<Region> regionAt(@Nullable Point3 point) {
    if (point == null) {
      return Optional.empty();
    }
    Geometry at = Planar.point(point.plan());
    return floor.regions().stream()
        .filter(region -> !region.outdoor() && Math.abs(region.z() - point.z()) < Fabric.SAME_LEVEL)
        .filter(region -> region.area().isWithinDistance(at, 1))
        .min(Comparator.comparingDouble(region -> region.area().distance(at)));
  }

  /** Some regions, and those of a kind that ways lead to from them through each other. */
  Set<Region> joined(Set<Region> starts, Predicate<Region> kind) {
    Set<Region> seen = new HashSet<>(starts);
    Deque<Region> next = new ArrayDeque<>(starts);
    while (!next.isEmpty()) {
      floor.waysOut(next.remove()).stream()
          .map(Portal::to)
          .filter(Objects::nonNull)
          .filter(region -> kind.test(region) && seen.add(region))
          .forEach(next::add);
    }
    return seen;
  }

  /** About what the rule would measure with one more door. */
  private ToDoubleFunction<Candidate.Access> left(
      Finding failure, List<Point3> level, double measured) {
    double z = level.get(0).z();
    Geometry line = Planar.line(level.stream().map(Point3::plan).toArray(Coordinate[]::new));
    Predicate<Region> here = region -> Math.abs(region.z() - z) < Fabric.SAME_LEVEL;
    Set<Region> passed =
        floor.regions().stream()
            .filter(here)
            .filter(region -> region.area().intersects(line))
            .collect(Collectors.toSet());
    Set<Region> near = joined(passed, here.and(this::isCirculation));
    LengthIndexedLine walk = new LengthIndexedLine(line);
    double whole =
        regionAt(level.get(0))
            .map(region -> egress.distances().from(new Spot(region, level.get(0))))
            .orElse(0.0);
    return access -> {
      Region to = access.to();
      if (!near.contains(access.from())) {
        return measured;
      }
      Coordinate door = access.door().centre().plan();
      double shared = walk.project(door);
      double aside = walk.extractPoint(shared).distance(door);
      if (failure.rule() == Rule.TRAVEL_DISTANCE) {
        double onward =
            to == null
                ? 0
                : egress.distances().from(new Spot(to, to.inside(door))) - (whole - measured);
        return shared + aside + (Double.isNaN(onward) ? measured : Math.max(0, onward));
      }
      boolean rejoins = to != null && to.area().intersection(line).getLength() > THROUGH;
      if (rejoins || (to != null && !egress.distances().reaches(to))) {
        return measured;
      } else if (failure.rule() == Rule.DEAD_END) {
        return isCirculation(access.from()) && (to == null || isCirculation(to))
            ? shared + aside
            : measured;
      }
      return shared;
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
        joined(
            landings,
            region -> floor.waysOut(region).stream().anyMatch(way -> way.flight() != null));
    return shaft.stream()
        .flatMap(region -> floor.waysOut(region).stream())
        .anyMatch(way -> way.flight() != null && failure.grounds().route().contains(way.id()));
  }

  private boolean isCirculation(Region region) {
    return floor.room(region.owner()).map(room -> room.use().isCirculation()).orElse(false);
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
