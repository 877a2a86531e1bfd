package org.wayout.review.measure;

import static org.wayout.review.premises.Premises.HALF_A_STOREY;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.geometry.Cells;
import org.wayout.builder.geometry.Necks;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Point3;

/**
 * The graph over which loads are shared. Its nodes are safety, the regions, and the pieces between
 * a corridor's narrowings.
 */
public final class Ways {
  static final int SAFETY = 0;

  /** Nobody is sent from a corridor through a smaller room, unless that has an exit. */
  private static final double LEAST_OPEN_PLAN = 50;

  private final Egress egress;
  private final Floor floor;
  private final StairEnclosures enclosures;
  private final Traffic traffic;
  private final Map<Region, List<Polygon>> pieces = new HashMap<>();
  private final Map<Region, Integer> firstNode = new HashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final List<List<Link>> onward = new ArrayList<>();
  private final Map<Portal, Link> byPortal = new IdentityHashMap<>();
  private final Map<Region, List<Link>> passages = new HashMap<>();
  private final Map<Trip, Integer> starts = new IdentityHashMap<>();
  private final Map<Link, Set<String>> storeysServed = new HashMap<>();

  private record Cut(List<Polygon> pieces, List<Chords.Passage> passages) {}

  public Ways(Egress egress, StairEnclosures enclosures, Traffic traffic, Chords chords) {
    this.egress = egress;
    this.enclosures = enclosures;
    this.traffic = traffic;
    floor = egress.floor();
    onward.add(new ArrayList<>());
    List<Cut> cuts = floor.regions().parallelStream().map(region -> cut(region, chords)).toList();
    for (int i = 0; i < cuts.size(); i++) {
      add(floor.regions().get(i), cuts.get(i));
    }
    for (Portal portal : floor.portals()) {
      int from = node(portal.from(), portal.middle().start());
      int to = portal.to() == null ? SAFETY : node(portal.to(), portal.middle().end());
      byPortal.put(portal, link(from, to, portal.from(), portal, null, traffic.through(portal)));
    }
    traffic
        .all()
        .forEach(
            trip ->
                starts.put(
                    trip, node(trip.walk().portals().get(0).from(), trip.walk().line().get(0))));
    traffic.all().stream()
        .collect(Collectors.groupingBy(trip -> trip.origin().space().storeyId()))
        .forEach(
            (storey, trips) ->
                reached(trips.stream().map(this::start).toList(), link -> true).stream()
                    .filter(Link::isStair)
                    .forEach(
                        link ->
                            storeysServed
                                .computeIfAbsent(link, key -> new HashSet<>())
                                .add(storey)));
  }

  public List<Link> links() {
    return links;
  }

  public Link of(Portal portal) {
    return Objects.requireNonNull(byPortal.get(portal));
  }

  /** The places where a corridor's width is measured, once in each direction. */
  public List<Link> across(Region region) {
    return passages.getOrDefault(region, List.of());
  }

  /** The ids of the storeys whose people may take a flight. */
  public Set<String> storeysServed(Link flight) {
    return storeysServed.getOrDefault(flight, Set.of());
  }

  int nodes() {
    return onward.size();
  }

  int start(Trip trip) {
    return starts.getOrDefault(trip, SAFETY);
  }

  /** The links that lead on from some nodes, as far as they are open. */
  List<Link> reached(List<Integer> from, Predicate<Link> open) {
    List<Link> found = new ArrayList<>();
    BitSet seen = new BitSet();
    from.forEach(seen::set);
    Deque<Integer> queue = new ArrayDeque<>(seen.stream().boxed().toList());
    while (!queue.isEmpty()) {
      for (Link link : onward.get(queue.remove())) {
        if (open.test(link)) {
          found.add(link);
          if (!seen.get(link.to)) {
            seen.set(link.to);
            queue.add(link.to);
          }
        }
      }
    }
    return found;
  }

  private Cut cut(Region region, Chords chords) {
    Cut whole = new Cut(List.of(region.area()), List.of());
    if (floor.room(region.owner()).filter(room -> Corridors.includes(floor, room)).isEmpty()) {
      return whole;
    }
    Map<LineSegment, Chords.Passage> byLine = new IdentityHashMap<>();
    List<Chords.Passage> all = chords.passages(region);
    all.forEach(passage -> byLine.put(passage.line(), passage));
    Function<LineSegment, Chords.Passage> passageOf =
        line -> Objects.requireNonNull(byLine.get(line));
    List<LineSegment> kept =
        Necks.uncrossed(
            all.stream().map(Chords.Passage::line).toList(), line -> passageOf.apply(line).width());
    List<Polygon> parts =
        kept.isEmpty() ? List.of() : Cells.split(Necks.withoutColumns(region.area()), kept);
    return parts.isEmpty() || !Cells.hangTogether(parts)
        ? whole
        : new Cut(parts, kept.stream().map(passageOf).toList());
  }

  private void add(Region region, Cut cut) {
    int first = onward.size();
    cut.pieces().forEach(piece -> onward.add(new ArrayList<>()));
    pieces.put(region, cut.pieces());
    firstNode.put(region, first);
    if (cut.pieces().size() < 2) {
      return;
    }
    List<Trip> trips = traffic.in(List.of(region));
    List<List<LineSegment>> legs =
        trips.stream().map(trip -> Chords.legs(trip.walk().line(), region)).toList();
    List<Link> across = new ArrayList<>();
    Cells.borders(cut.pieces())
        .forEach(
            (pair, edges) -> {
              Set<Chords.Passage> found = new LinkedHashSet<>();
              edges.forEach(
                  edge ->
                      found.add(
                          Collections.min(
                              cut.passages(),
                              Comparator.comparingDouble(
                                  one -> one.line().distance(edge.midPoint())))));
              for (Chords.Passage passage : found) {
                List<Trip> crossing =
                    IntStream.range(0, trips.size())
                        .filter(i -> passage.isCrossedBy(legs.get(i)))
                        .mapToObj(trips::get)
                        .toList();
                across.add(
                    link(
                        first + pair.first(),
                        first + pair.second(),
                        region,
                        null,
                        passage,
                        crossing));
                across.add(
                    link(
                        first + pair.second(),
                        first + pair.first(),
                        region,
                        null,
                        passage,
                        crossing));
              }
            });
    passages.put(region, across);
  }

  private Link link(
      int from,
      int to,
      Region region,
      @Nullable Portal portal,
      Chords.@Nullable Passage passage,
      List<Trip> trips) {
    Link link = new Link(links.size(), from, to, region, portal, passage, trips);
    links.add(link);
    if (from != to && (portal == null || !trips.isEmpty() || leadsOn(portal))) {
      onward.get(from).add(link);
    }
    return link;
  }

  /** Whether people may be sent through a portal that is nobody's nearest way. */
  private boolean leadsOn(Portal portal) {
    Region from = portal.from();
    Region to = portal.to();
    if (to == null || portal.exit()) {
      return true;
    } else if ((from.outdoor() && !to.outdoor()) || !egress.distances().reaches(to)) {
      return false;
    } else if (portal.kind() == Portal.Kind.STAIR) {
      return egress
          .distances()
          .walk(new Spot(to, portal.middle().end()))
          .map(walk -> walk.portals().get(walk.portals().size() - 1).middle().end().z())
          .filter(out -> Math.abs(to.z() - out) < Math.abs(from.z() - out) || from.outdoor())
          .isPresent();
    } else if (enclosures.around(from).isPresent() && enclosures.around(to).isEmpty()) {
      return floor.waysOut(from).stream().noneMatch(Portal::exit) && isDischargeLevel(from);
    }
    boolean fromCorridor =
        floor
            .room(from.owner())
            .map(room -> room.use().isCirculation() || Corridors.includes(floor, room))
            .orElse(true);
    return !fromCorridor
        || !traffic.entersRoom(portal)
        || to.area().getArea() >= LEAST_OPEN_PLAN
        || floor.waysOut(to).stream().anyMatch(enclosures::isExit);
  }

  private boolean isDischargeLevel(Region region) {
    return floor.exits().stream()
        .anyMatch(exit -> Math.abs(exit.from().z() - region.z()) < HALF_A_STOREY);
  }

  int node(Region region, Point3 point) {
    return firstNode.getOrDefault(region, SAFETY)
        + Chords.pieceAt(pieces.getOrDefault(region, List.of()), point);
  }
}
