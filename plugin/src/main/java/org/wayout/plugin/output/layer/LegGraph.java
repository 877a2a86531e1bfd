package org.wayout.plugin.output.layer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.math.Vector2D;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Route;

/**
 * Routes as a graph of straight legs. Legs that coincide are one, and legs that run side by side in
 * the same direction are bundled, so that a corridor shows one line.
 */
final class LegGraph {
  /** The farthest that a line is moved sideways to join another. */
  private static final double REACH = 1.5;

  private static final double WIDEST_FAN = Math.toRadians(32);
  private static final double WIDEST_CROSSING = Math.toRadians(15);
  private static final double GRID = 0.02;
  private static final double PACE = 0.5;
  private static final double SHORTEST_SHARE = 0.8;
  private static final double LEVEL = 0.1;
  private static final int PASSES = 4;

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

    private double length() {
      return from.plan().distance(to.plan());
    }

    private Point3 at(double along) {
      return snap(between(from, to, along / length()));
    }

    private Envelope reach() {
      Envelope box = new Envelope(from.plan(), to.plan());
      box.expandBy(REACH / 2);
      return box;
    }

    private void collect(List<Leg> into) {
      if (parts.isEmpty()) {
        into.add(this);
      }
      parts.forEach(part -> part.collect(into));
    }
  }

  private record Ends(Point3 from, Point3 to) {}

  private record Stretch(double from, double to) {
    /** The part in which start + slope * t lies within limits. */
    Stretch where(double start, double slope, double least, double most) {
      if (Math.abs(slope) < 1e-9) {
        return start >= least && start <= most ? this : new Stretch(1, 0);
      }
      double a = (least - start) / slope;
      double b = (most - start) / slope;
      return new Stretch(Math.max(from, Math.min(a, b)), Math.min(to, Math.max(a, b)));
    }
  }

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
      graph.bundle();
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

  /** Longer legs come first, and take in the shorter ones that run beside them. */
  private void bundle() {
    List<Leg> level =
        legs.values().stream()
            .filter(
                leg ->
                    leg.parts.isEmpty()
                        && leg.length() > SHORTEST_SHARE
                        && Math.abs(leg.from.z() - leg.to.z()) < LEVEL)
            .sorted(Comparator.comparingDouble(leg -> -leg.length()))
            .toList();
    Map<String, STRtree> index = new HashMap<>();
    level.forEach(
        leg -> index.computeIfAbsent(leg.storeyId, id -> new STRtree()).insert(leg.reach(), leg));
    for (Leg trunk : level) {
      if (trunk.parts.isEmpty()) {
        Map<Leg, Stretch> shares = new LinkedHashMap<>();
        for (Object near : Objects.requireNonNull(index.get(trunk.storeyId)).query(trunk.reach())) {
          Leg leg = (Leg) near;
          if (leg != trunk && leg.parts.isEmpty()) {
            share(leg, trunk).ifPresent(share -> shares.put(leg, share));
          }
        }
        if (!shares.isEmpty()) {
          lead(shares, trunk);
        }
      }
    }
  }

  /** The stretch of the trunk that a leg can follow, joining and leaving it at about 45°. */
  private Optional<Stretch> share(Leg leg, Leg trunk) {
    double length = trunk.length();
    Vector2D ahead = new Vector2D(trunk.from.plan(), trunk.to.plan()).normalize();
    Vector2D left = ahead.rotateByQuarterCircle(1);
    Vector2D start = new Vector2D(trunk.from.plan(), leg.from.plan());
    Vector2D run = new Vector2D(leg.from.plan(), leg.to.plan());
    boolean fan = leg.from.equals(trunk.from) || leg.to.equals(trunk.to);
    if (Math.abs(ahead.angleTo(run)) > (fan ? WIDEST_FAN : WIDEST_CROSSING)
        || Math.abs(leg.from.z() - trunk.from.z()) > 2 * LEVEL) {
      return Optional.empty();
    }
    Stretch beside =
        new Stretch(0, 1)
            .where(start.dot(ahead), run.dot(ahead), 0, length)
            .where(start.dot(left), run.dot(left), -REACH, REACH);
    Vector2D first = start.add(run.multiply(beside.from));
    Vector2D last = start.add(run.multiply(beside.to));
    Stretch share =
        new Stretch(
            stop(first.dot(ahead) + Math.abs(first.dot(left)), length),
            stop(last.dot(ahead) - Math.abs(last.dot(left)), length));
    return beside.from < beside.to
            && share.to - share.from > SHORTEST_SHARE
            && storeys.isClear(leg.storeyId, leg.from, trunk.at(share.from))
            && storeys.isClear(leg.storeyId, trunk.at(share.to), leg.to)
        ? Optional.of(share)
        : Optional.empty();
  }

  /** Lines join at whole paces along a trunk, or at its end. */
  private static double stop(double along, double length) {
    return along > length - PACE ? length : Math.round(along / PACE) * PACE;
  }

  private void lead(Map<Leg, Stretch> shares, Leg trunk) {
    shares.put(trunk, new Stretch(0, trunk.length()));
    TreeSet<Double> stops = new TreeSet<>();
    shares.values().forEach(share -> stops.addAll(List.of(share.from, share.to)));
    shares.forEach(
        (leg, share) -> {
          List<Point3> points = new ArrayList<>(List.of(leg.from));
          stops
              .subSet(share.from, true, share.to, true)
              .forEach(along -> points.add(trunk.at(along)));
          points.add(leg.to);
          List<Leg> parts = path(points);
          // A leg must not become a part of itself.
          if (parts.stream().allMatch(part -> part != leg && part.parts.isEmpty())) {
            leg.parts = parts;
          }
        });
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
