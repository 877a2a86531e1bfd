package org.wayout.improve.remedy;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Use;
import org.wayout.improve.candidate.Candidate;
import org.wayout.review.finding.Finding;

/** Answers what the remedies ask about the floor as it stands. */
final class Surrounds {
  /** A walk that goes so many metres in a room passes through it. */
  private static final double THROUGH = 1;

  private final Floor floor;
  private final Map<Set<String>, Set<Region>> outWithout = new HashMap<>();

  Surrounds(Floor floor) {
    this.floor = floor;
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
    return flood(starts, region -> floor.waysOut(region).stream().map(Portal::to), kind);
  }

  boolean isCirculation(Region region) {
    return floor.room(region.owner()).map(room -> room.use().isCirculation()).orElse(false);
  }

  /** Whether a new door leads out, other than back through the room that it leaves. */
  boolean leadsOn(Candidate.Access access) {
    return leadsOn(access, Set.of(access.from().owner()));
  }

  /** Whether it leads out without some rooms. */
  boolean leadsOn(Candidate.Access access, Set<String> shut) {
    return access.to() == null
        || outWithout.computeIfAbsent(shut, this::leadingOut).contains(access.to());
  }

  /** The rooms and landings that a walk passes for some way, on any storey. */
  Set<String> passedBy(List<Point3> walk) {
    Map<String, Double> metres = new HashMap<>();
    for (int i = 1; i < walk.size(); i++) {
      Point3 from = walk.get(i - 1);
      Point3 to = walk.get(i);
      Coordinate middle = LineSegment.midPoint(from.plan(), to.plan());
      floor.regions().stream()
          .filter(
              region -> Math.abs(region.z() - to.z()) < Fabric.SAME_LEVEL && region.covers(middle))
          .forEach(region -> metres.merge(region.owner(), from.distance(to), Double::sum));
    }
    metres.values().removeIf(length -> length < THROUGH);
    return Set.copyOf(metres.keySet());
  }

  /** New ways out of the room, storey or foot of a stair that a finding is about. */
  Predicate<Candidate.Access> leaving(Finding failure) {
    String element = failure.elements().get(0);
    if (floor.room(element).isPresent()) {
      return access -> access.from().owner().equals(element) && leadsOn(access);
    }
    Optional<Region> place = regionAt(failure.position());
    if (!element.equals(failure.storeyId())) {
      return access -> access.to() == null && place.filter(access.from()::equals).isPresent();
    }
    Predicate<Region> onStorey = region -> floor.storeyOf(region).equals(element);
    Set<Region> zone =
        place
            .map(region -> joined(Set.of(region), onStorey))
            .orElseGet(() -> floor.regions().stream().filter(onStorey).collect(Collectors.toSet()));
    // A second door into a stair is no second exit.
    return access ->
        zone.contains(access.from())
            && !isStair(access.from())
            && (access.to() == null || !zone.contains(access.to()));
  }

  boolean isStair(Region region) {
    return floor.room(region.owner()).filter(room -> room.use() == Use.STAIR).isPresent();
  }

  private Set<Region> leadingOut(Set<String> shut) {
    Predicate<Region> open = region -> !shut.contains(region.owner());
    Set<Region> last =
        floor.portals().stream()
            .filter(way -> way.to() == null)
            .map(Portal::from)
            .filter(open)
            .collect(Collectors.toSet());
    return flood(last, region -> floor.waysIn(region).stream().map(Portal::from), open);
  }

  private static Set<Region> flood(
      Set<Region> starts, Function<Region, Stream<@Nullable Region>> next, Predicate<Region> kind) {
    Set<Region> seen = new HashSet<>(starts);
    Deque<Region> due = new ArrayDeque<>(starts);
    while (!due.isEmpty()) {
      next.apply(due.remove())
          .filter(Objects::nonNull)
          .filter(region -> kind.test(region) && seen.add(region))
          .forEach(due::add);
    }
    return seen;
  }
}
