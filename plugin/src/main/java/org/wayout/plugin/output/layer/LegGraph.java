package org.wayout.plugin.output.layer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.Angle;
import org.wayout.importer.model.Point3;
import org.wayout.plugin.result.Route;

/**
 * Routes as a graph of straight legs. Legs that coincide are one, and legs that fan into or out of
 * a point are zipped together, so that a corridor shows one line.
 */
final class LegGraph {
  /** The farthest that a line is moved sideways to join another. */
  private static final double REACH = 1.5;

  private static final double WIDEST_FAN_RADIANS = Math.toRadians(32);
  private static final double GRID = 0.02;
  private static final double SHORTEST_LEG = 0.3;
  private static final double LEVEL = 0.1;
  private static final int PASSES = 3;

  /** A straight piece, or one that has been replaced by its parts. */
  static final class Leg {
    final Point3 from;
    final Point3 to;
    final String storeyId;
    private List<Leg> parts = List.of();

    private Leg(Point3 from, Point3 to, String storeyId) {
      this.from = from;
      this.to = to;
      this.storeyId = storeyId;
    }

    private Point3 end(boolean head) {
      return head ? to : from;
    }

    private void collect(List<Leg> into) {
      if (parts.isEmpty()) {
        into.add(this);
      }
      parts.forEach(part -> part.collect(into));
    }
  }

  private record Ends(Point3 from, Point3 to) {}

  private final Storeys storeys;
  private final Map<Ends, Leg> legs = new LinkedHashMap<>();

  private LegGraph(Storeys storeys) {
    this.storeys = storeys;
  }

  /** The legs of each route, in order. */
  static List<List<Leg>> paths(List<Route> routes, Storeys storeys) {
    LegGraph graph = new LegGraph(storeys);
    List<List<Leg>> paths =
        routes.stream()
            .map(route -> graph.path(route.line().stream().map(LegGraph::snap).toList()))
            .toList();
    List.copyOf(graph.legs.values()).forEach(graph::splitAtStoreys);
    for (int pass = 0; pass < PASSES; pass++) {
      graph.zip(true);
      graph.zip(false);
    }
    return paths.stream()
        .map(
            path -> {
              List<Leg> flat = new ArrayList<>();
              path.forEach(leg -> leg.collect(flat));
              return flat;
            })
        .toList();
  }

  private List<Leg> path(List<Point3> points) {
    List<Leg> path = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      if (!points.get(i - 1).equals(points.get(i))) {
        path.add(
            legs.computeIfAbsent(
                new Ends(points.get(i - 1), points.get(i)),
                ends ->
                    new Leg(
                        ends.from, ends.to, storeys.storeyAt(between(ends.from, ends.to, 0.5)))));
      }
    }
    return path;
  }

  /** A flight that spans a whole storey shows half on each. */
  private void splitAtStoreys(Leg leg) {
    double from = storeys.floorZ(storeys.storeyAt(leg.from));
    double to = storeys.floorZ(storeys.storeyAt(leg.to));
    double rise = leg.to.z() - leg.from.z();
    double share = ((from + to) / 2 - leg.from.z()) / rise;
    if (from != to && Math.abs(rise) > 1 && share > 0.2 && share < 0.8) {
      leg.parts = path(List.of(leg.from, snap(between(leg.from, leg.to, share)), leg.to));
    }
  }

  private void zip(boolean head) {
    Map<Point3, List<Leg>> fans = new LinkedHashMap<>();
    for (Leg leg : legs.values()) {
      if (leg.parts.isEmpty() && Math.abs(leg.from.z() - leg.to.z()) < LEVEL) {
        fans.computeIfAbsent(leg.end(head), hub -> new ArrayList<>()).add(leg);
      }
    }
    for (List<Leg> fan : fans.values()) {
      fan.sort(Comparator.comparingDouble(leg -> -leg.from.distance(leg.to)));
      while (fan.size() > 1) {
        zipOnto(fan.remove(0), fan, head);
      }
    }
  }

  /** Leads those legs of a fan that run beside the trunk into it, and takes them from the fan. */
  private void zipOnto(Leg trunk, List<Leg> fan, boolean head) {
    Point3 hub = trunk.end(head);
    Point3 far = trunk.end(!head);
    double length = hub.distance(far);
    TreeMap<Double, Point3> stops = new TreeMap<>(Map.of(0.0, hub));
    Map<Leg, Double> joins = new LinkedHashMap<>();
    for (Leg leg : fan) {
      Point3 tip = leg.end(!head);
      double angle = Angle.angleBetween(far.plan(), hub.plan(), tip.plan());
      double aside = hub.distance(tip) * Math.sin(angle);
      double along = Math.min(length - SHORTEST_LEG, hub.distance(tip) * Math.cos(angle) - aside);
      Point3 join = snap(between(hub, far, along / length));
      if (leg.parts.isEmpty()
          && angle < WIDEST_FAN_RADIANS
          && aside < REACH
          && along > SHORTEST_LEG
          && leg.storeyId.equals(trunk.storeyId)
          && storeys.isClear(leg.storeyId, tip, join)) {
        stops.put(along, join);
        joins.put(leg, along);
      }
    }
    if (joins.isEmpty() || !trunk.parts.isEmpty()) {
      return;
    }
    joins.put(trunk, length);
    joins.forEach(
        (leg, along) -> {
          List<Point3> points = new ArrayList<>(stops.headMap(along, true).values());
          points.add(leg.end(!head));
          if (head) {
            Collections.reverse(points);
          }
          List<Leg> parts = path(points);
          if (parts.stream().allMatch(part -> part != leg && part.parts.isEmpty())) {
            leg.parts = parts;
          }
        });
    fan.removeAll(joins.keySet());
  }

  static Point3 between(Point3 a, Point3 b, double share) {
    return new Point3(
        a.x() + (b.x() - a.x()) * share,
        a.y() + (b.y() - a.y()) * share,
        a.z() + (b.z() - a.z()) * share);
  }

  private static Point3 snap(Point3 point) {
    return new Point3(
        Math.round(point.x() / GRID) * GRID,
        Math.round(point.y() / GRID) * GRID,
        Math.round(point.z() / GRID) * GRID);
  }
}
