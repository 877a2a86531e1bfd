package org.wayout.builder.guide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;

/**
 * The portals to which a sign may point. Each rule keeps, of what the rules before it left, the
 * portals on a best way out by that rule, so every place that had a way out still has one:
 *
 * <ol>
 *   <li>through the fewest service rooms and homes of others;
 *   <li>never away from the level of the exits but by an exit, and not out of a stair that leads
 *       there;
 *   <li>from circulation into the fewest rooms, and from a room straight into circulation.
 * </ol>
 */
final class SignablePortals {
  /** A stair or ramp that rises less in all is a change of level within a storey, in metres. */
  private static final double FEW_STEPS = 1.5;

  private final Zoning zoning;
  private final Map<String, Double> rises = new HashMap<>();

  private SignablePortals(Floor floor, Zoning zoning) {
    this.zoning = zoning;
    floor.builtPortals().stream()
        .filter(portal -> portal.rise() < 0)
        .forEach(portal -> rises.merge(portal.id(), -portal.rise(), Double::sum));
  }

  /** Of portals that all lead on to safety. */
  static Set<Portal> of(List<Portal> portals, Floor floor, Zoning zoning) {
    Set<Portal> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    kept.addAll(new SignablePortals(floor, zoning).choose(portals));
    return kept;
  }

  private List<Portal> choose(List<Portal> portals) {
    List<Portal> lawful =
        best(portals, portal -> zoning.trespasses(portal) ? 1 : 0, portal -> portal.to() == null);
    Map<Region, Long> height = costs(lawful, this::climb, portal -> portal.to() == null);
    Predicate<Portal> gains = portal -> gains(portal, height);
    Set<Region> leftByStair =
        lawful.stream()
            .filter(portal -> climb(portal) > 0 && gains(portal, height))
            .map(Portal::from)
            .collect(Collectors.toSet());
    Predicate<@Nullable Region> circulation =
        region -> zoning.isCirculation(region) || leftByStair.contains(region);
    Predicate<Portal> staysOnCourse =
        portal ->
            (portal.exit() || cost(height, portal.to()) <= cost(height, portal.from()))
                && (climb(portal) == 0 || portal.rise() < 0)
                && !(leftByStair.contains(portal.from()) && leavesStair(portal));
    List<Portal> direct =
        best(
            lawful.stream().filter(gains.or(staysOnCourse)).toList(),
            portal -> circulation.test(portal.from()) && !circulation.test(portal.to()) ? 1 : 0,
            gains);
    Set<Region> served =
        direct.stream()
            .filter(portal -> circulation.test(portal.to()))
            .map(Portal::from)
            .collect(Collectors.toSet());
    return direct.stream()
        .filter(
            portal ->
                gains.test(portal)
                    || circulation.test(portal.from())
                    || circulation.test(portal.to())
                    || !served.contains(portal.from())
                    || portal.kind() == Portal.Kind.OPEN_EDGE)
        .toList();
  }

  /** Whether it leads to safety or to another storey, by about the least climb there is. */
  private boolean gains(Portal portal, Map<Region, Long> height) {
    long before = cost(height, portal.from());
    long after = cost(height, portal.to());
    boolean nearer = portal.to() == null || (climb(portal) > 0 && after < before);
    return nearer && (portal.rise() <= 0 || after + climb(portal) <= before + 100 * FEW_STEPS);
  }

  private boolean leavesStair(Portal portal) {
    Region to = portal.to();
    return to != null && zoning.isStair(portal.from()) && !zoning.isStair(to);
  }

  /** Centimetres up or down between storeys. */
  private long climb(Portal portal) {
    return rises.getOrDefault(portal.id(), Math.abs(portal.rise())) < FEW_STEPS
        ? 0
        : Math.round(100 * Math.abs(portal.rise()));
  }

  /** The portals that end a way, and those on a cheapest way to one of them. */
  private static List<Portal> best(
      List<Portal> portals, ToLongFunction<Portal> price, Predicate<Portal> ends) {
    Map<Region, Long> costs = costs(portals, price, ends);
    return portals.stream()
        .filter(
            portal ->
                ends.test(portal)
                    || (costs.containsKey(portal.to())
                        && cost(costs, portal.to()) + price.applyAsLong(portal)
                            == cost(costs, portal.from())))
        .toList();
  }

  private record Offer(Region region, long cost) {}

  private static Map<Region, Long> costs(
      List<Portal> portals, ToLongFunction<Portal> price, Predicate<Portal> ends) {
    Map<Region, List<Portal>> into = new HashMap<>();
    PriorityQueue<Offer> queue = new PriorityQueue<>(Comparator.comparingLong(Offer::cost));
    for (Portal portal : portals) {
      if (ends.test(portal)) {
        queue.add(new Offer(portal.from(), price.applyAsLong(portal)));
      } else {
        into.computeIfAbsent(portal.to(), key -> new ArrayList<>()).add(portal);
      }
    }
    Map<Region, Long> costs = new HashMap<>();
    while (!queue.isEmpty()) {
      Offer offer = queue.remove();
      if (costs.putIfAbsent(offer.region(), offer.cost()) == null) {
        for (Portal portal : into.getOrDefault(offer.region(), List.of())) {
          queue.add(new Offer(portal.from(), offer.cost() + price.applyAsLong(portal)));
        }
      }
    }
    return costs;
  }

  private static long cost(Map<Region, Long> costs, @Nullable Region region) {
    return costs.getOrDefault(region, 0L);
  }
}
