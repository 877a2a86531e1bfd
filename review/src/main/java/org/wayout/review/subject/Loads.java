package org.wayout.review.subject;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wayout.builder.fabric.Lazy;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.review.code.Case;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Rule;
import org.wayout.review.measure.Link;
import org.wayout.review.measure.Sharing;
import org.wayout.review.measure.Trip;
import org.wayout.review.measure.Ways;
import org.wayout.review.measure.Zone;

/** The people on every door, corridor and stair, shared among them as the code allows. */
public final class Loads {
  /** What a way takes that counts for nothing, and yet is somebody's only one. */
  private static final double NEXT_TO_NOBODY = 0.01;

  private final Subject building;
  private final Ways ways;
  private final List<Trip> trips;
  private final Map<String, Integer> byStorey = new HashMap<>();
  private final Supplier<Sharing> design;
  private final Supplier<Sharing> atOnce;
  private final Supplier<Sharing> stairLost;

  Loads(Subject building) {
    this.building = building;
    ways = building.layout().ways();
    trips = building.traffic().all();
    building
        .floor()
        .rooms()
        .forEach(
            room -> byStorey.merge(room.space().storeyId(), building.people(room), Integer::sum));
    byStorey.values().removeIf(people -> people == 0);
    List<Set<String>> everyone = List.of(Set.copyOf(byStorey.keySet()));
    boolean add = building.code().storeysAdd();
    Supplier<Sharing> shared =
        new Lazy<>(
            () -> sharing(link -> rules(link)).inTurn(trips, add ? everyone : storeyByStorey()));
    design = shared;
    atOnce =
        add
            ? shared
            : new Lazy<>(
                () ->
                    sharing(link -> link.isStair() ? List.of(Rule.STAIR_WIDTH) : List.of())
                        .inTurn(trips, everyone));
    stairLost = new Lazy<>(this::loseStairs);
  }

  /** Those whom a way must be wide enough for. */
  public Sharing.Share on(Link link) {
    return design.get().on(link);
  }

  /** Those of all storeys together. */
  public Sharing.Share atOnce(Link flight) {
    return atOnce.get().on(flight);
  }

  /** The most on a flight when another stair is left out; nobody if the code leaves none out. */
  public Sharing.Share withStairLost(Link flight) {
    return stairLost.get().on(flight);
  }

  /** Those who start in some regions, or must pass through them. */
  public int leaving(List<Region> regions, List<Trip> nearest, double z) {
    int people = building.designLoad(nearest, z);
    OptionalInt shared =
        design
            .get()
            .through(
                () -> {
                  Set<Region> inside = new HashSet<>(regions);
                  return regions.stream()
                      .flatMap(region -> building.floor().waysOut(region).stream())
                      .filter(way -> !inside.contains(way.to()))
                      .map(ways::of)
                      .toList();
                });
    return Math.min(people, shared.orElse(people));
  }

  /** How many storeys with people may take a flight. */
  int storeysServed(Link flight) {
    return (int) ways.storeysServed(flight).stream().filter(byStorey::containsKey).count();
  }

  private Sharing loseStairs() {
    Sharing sharing = sharing(link -> link.isStair() ? List.of(Rule.STAIR_CAPACITY) : List.of());
    if (building.code().setting(Rule.STAIR_CAPACITY, "stairLost").isPresent()) {
      LostStairs.of(building)
          .forEach(
              stairs ->
                  sharing.without(
                      trips, stairs.get(0), link -> link.isStair() && stairs.contains(link.id())));
    }
    return sharing;
  }

  /**
   * Each storey alone; one above the way out also with the fullest below it, and the other way
   * round.
   */
  private List<Set<String>> storeyByStorey() {
    Map<Integer, List<String>> sides =
        building
            .layout()
            .zones(Zone.Kind.STOREY)
            .filter(zone -> byStorey.containsKey(zone.element()))
            .collect(
                Collectors.groupingBy(
                    zone -> Integer.signum(zone.level()),
                    Collectors.mapping(Zone::element, Collectors.toList())));
    Set<Set<String>> sets = new LinkedHashSet<>();
    for (String storey : new TreeSet<>(byStorey.keySet())) {
      Set<String> set = new HashSet<>(List.of(storey));
      for (int side : new int[] {-1, 1}) {
        if (sides.getOrDefault(side, List.of()).contains(storey)) {
          sides.getOrDefault(-side, List.of()).stream()
              .max(Comparator.comparingInt(other -> byStorey.getOrDefault(other, 0)))
              .ifPresent(set::add);
        }
      }
      sets.add(set);
    }
    return List.copyOf(sets);
  }

  private Sharing sharing(Function<Link, List<Rule>> rules) {
    return new Sharing(
        ways,
        link -> capacity(link, rules.apply(link)),
        this::beforeSwingMatters,
        building.counts());
  }

  private List<Rule> rules(Link link) {
    if (link.isStair()) {
      return List.of(Rule.STAIR_WIDTH, Rule.STAIR_CAPACITY);
    } else if (link.passage().isPresent()) {
      return building.floor().room(link.id()).filter(building::isCorridor).isPresent()
          ? List.of(Rule.CORRIDOR_WIDTH)
          : List.of();
    }
    return link.portal().flatMap(building.layout()::doorway).isPresent()
        ? List.of(Rule.DOOR_WIDTH, Rule.EXIT_CAPACITY)
        : List.of();
  }

  /** The most for whom a door may open against them; unlimited for any other way. */
  private double beforeSwingMatters(Link link) {
    return link.portal()
        .filter(
            portal ->
                building
                    .layout()
                    .doorway(portal)
                    .filter(way -> way.opensAgainst(portal))
                    .isPresent())
        .flatMap(portal -> building.code().clause(Rule.DOOR_SWING))
        .flatMap(clause -> clause.limit(clause.strictest(building.of(link, 1), false)))
        .flatMap(row -> row.forPeople(0))
        .orElse(Sharing.UNLIMITED);
  }

  /**
   * A way that is too narrow for anyone is closed, or, if it is somebody's nearest, taken as just
   * wide enough.
   */
  private double capacity(Link link, List<Rule> rules) {
    boolean spare = link.trips().isEmpty();
    Portal portal = link.portal().orElse(null);
    if (spare && portal != null && !building.barring().allows(portal)) {
      return 0;
    } else if (rules.isEmpty()) {
      return Sharing.UNLIMITED;
    }
    List<Case> cases = building.of(link, 1);
    if (portal != null && SpecialWays.turns(building, portal)) {
      double credit = SpecialWays.credit(building, portal, cases.get(0), 0);
      if (credit < Sharing.UNLIMITED) {
        return Math.max(credit, spare ? 0 : NEXT_TO_NOBODY);
      }
    }
    double width =
        portal == null ? link.passage().orElseThrow().width() : building.clearWidth(portal);
    double people = Sharing.UNLIMITED;
    for (Clause clause :
        rules.stream().flatMap(rule -> building.code().clause(rule).stream()).toList()) {
      for (Case situation : cases) {
        double least = clause.width(situation);
        if (spare && Double.isFinite(least) && width < least - Clause.TOLERANCE) {
          return 0;
        } else if (Double.isFinite(least)) {
          people = Math.min(people, clause.exactCapacity(situation, Math.max(width, least)));
        }
      }
    }
    return people;
  }
}
