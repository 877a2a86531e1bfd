package org.wayout.plugin.output.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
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
  private static final double FAN_COSINE = Math.cos(WIDEST_FAN);
  private static final double CROSSING_COSINE = Math.cos(WIDEST_CROSSING);
  private static final double GRID = 0.02;
  private static final double PACE = 0.5;
  private static final double SHORTEST_SHARE = 0.8;
  private static final double LEVEL = 0.1;
  private static final int PASSES = 4;

  /** A point of the grid, with the legs that start there. */
  private static final class Node {
    private final Point3 at;
    private final List<Leg> legs = new ArrayList<>(2);

    Node(Point3 at) {
      this.at = at;
    }
  }

  /** A straight piece, or one that has been replaced by its parts. */
  static final class Leg {
    /** Counts the graph's legs from 0. */
    final int index;

    final Point3 from;
    final Point3 to;
    final String storeyId;
    private final Node end;
    private final double length;
    private final Envelope reach;
    private Leg @Nullable [] parts;

    private Leg(int index, Point3 from, Node end, String storeyId) {
      this.index = index;
      this.from = from;
      this.end = end;
      this.storeyId = storeyId;
      to = end.at;
      length = from.plan().distance(to.plan());
      reach = new Envelope(from.x(), to.x(), from.y(), to.y());
      reach.expandBy(REACH / 2);
    }

    private Point3 at(double along) {
      return snap(between(from, to, along / length));
    }

    private void collect(List<Leg> into) {
      if (parts == null) {
        into.add(this);
      } else {
        for (Leg part : parts) {
          part.collect(into);
        }
      }
    }
  }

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
  private final Map<Point3, Node> nodes = new HashMap<>();
  private final List<Leg> legs = new ArrayList<>();
  private final List<Leg[]> paths = new ArrayList<>();

  LegGraph(List<Route> routes, Storeys storeys) {
    this.storeys = storeys;
    routes.forEach(route -> paths.add(path(route.line())));
    List.copyOf(legs).forEach(this::splitAtStoreys);
    for (int pass = 0; pass < PASSES; pass++) {
      bundle();
    }
  }

  int size() {
    return legs.size();
  }

  /** The legs of a route, in order. */
  Leg[] legs(int route) {
    Leg[] path = paths.get(route);
    List<Leg> flat = new ArrayList<>(2 * path.length);
    for (Leg leg : path) {
      leg.collect(flat);
    }
    return flat.toArray(new Leg[0]);
  }

  /** The legs through points, once those are snapped to the grid. */
  private Leg[] path(List<Point3> points) {
    Leg[] path = new Leg[points.size()];
    int count = 0;
    Node last = null;
    for (Point3 point : points) {
      Point3 at = snap(point);
      if (last == null) {
        last = node(at);
      } else if (!same(last.at, at)) {
        path[count] = leg(last, at);
        last = path[count++].end;
      }
    }
    return Arrays.copyOf(path, count);
  }

  private Node node(Point3 at) {
    return nodes.computeIfAbsent(at, Node::new);
  }

  private Leg leg(Node from, Point3 to) {
    for (int i = 0; i < from.legs.size(); i++) {
      Leg leg = from.legs.get(i);
      if (same(leg.to, to)) {
        return leg;
      }
    }
    Leg leg = new Leg(legs.size(), from.at, node(to), storeys.storeyAt(between(from.at, to, 0.5)));
    from.legs.add(leg);
    legs.add(leg);
    return leg;
  }

  private static boolean same(Point3 a, Point3 b) {
    return a.x() == b.x() && a.y() == b.y() && a.z() == b.z();
  }

  /** A flight that spans a whole storey shows half on each. */
  private void splitAtStoreys(Leg leg) {
    double rise = leg.to.z() - leg.from.z();
    if (Math.abs(rise) <= 1) {
      return;
    }
    double from = storeys.floorZ(storeys.storeyAt(leg.from));
    double to = storeys.floorZ(storeys.storeyAt(leg.to));
    double share = ((from + to) / 2 - leg.from.z()) / rise;
    if (from != to && share > 0.2 && share < 0.8) {
      leg.parts = path(List.of(leg.from, between(leg.from, leg.to, share), leg.to));
    }
  }

  /** Longer legs come first, and take in the shorter ones that run beside them. */
  private void bundle() {
    List<Leg> level =
        legs.stream()
            .filter(
                leg ->
                    leg.parts == null
                        && leg.length > SHORTEST_SHARE
                        && Math.abs(leg.from.z() - leg.to.z()) < LEVEL)
            .sorted((a, b) -> Double.compare(b.length, a.length))
            .toList();
    Map<String, STRtree> index = new HashMap<>();
    level.forEach(
        leg -> index.computeIfAbsent(leg.storeyId, id -> new STRtree()).insert(leg.reach, leg));
    for (Leg trunk : level) {
      if (trunk.parts == null) {
        Map<Leg, Stretch> shares = new LinkedHashMap<>();
        for (Object near : Objects.requireNonNull(index.get(trunk.storeyId)).query(trunk.reach)) {
          Leg leg = (Leg) near;
          if (leg != trunk && leg.parts == null && mayFollow(leg, trunk)) {
            share(leg, trunk).ifPresent(share -> shares.put(leg, share));
          }
        }
        if (!shares.isEmpty()) {
          lead(shares, trunk);
        }
      }
    }
  }

  /** Rules out most pairs by their angle, with no trigonometry. */
  private static boolean mayFollow(Leg leg, Leg trunk) {
    double along =
        (leg.to.x() - leg.from.x()) * (trunk.to.x() - trunk.from.x())
            + (leg.to.y() - leg.from.y()) * (trunk.to.y() - trunk.from.y());
    return along / (leg.length * trunk.length) + 1e-6
        > (isFan(leg, trunk) ? FAN_COSINE : CROSSING_COSINE);
  }

  private static boolean isFan(Leg leg, Leg trunk) {
    return same(leg.from, trunk.from) || leg.end == trunk.end;
  }

  /** The stretch of the trunk that a leg can follow, joining and leaving it at about 45°. */
  private Optional<Stretch> share(Leg leg, Leg trunk) {
    double length = trunk.length;
    Vector2D ahead = new Vector2D(trunk.from.plan(), trunk.to.plan()).normalize();
    Vector2D left = ahead.rotateByQuarterCircle(1);
    Vector2D start = new Vector2D(trunk.from.plan(), leg.from.plan());
    Vector2D run = new Vector2D(leg.from.plan(), leg.to.plan());
    boolean fan = isFan(leg, trunk);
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
    shares.put(trunk, new Stretch(0, trunk.length));
    TreeSet<Double> stops = new TreeSet<>();
    shares.values().forEach(share -> stops.addAll(List.of(share.from, share.to)));
    shares.forEach(
        (leg, share) -> {
          List<Point3> points = new ArrayList<>(List.of(leg.from));
          stops
              .subSet(share.from, true, share.to, true)
              .forEach(along -> points.add(trunk.at(along)));
          points.add(leg.to);
          Leg[] parts = path(points);
          // A leg must not become a part of itself.
          if (parts.length > 0
              && Arrays.stream(parts).allMatch(part -> part != leg && part.parts == null)) {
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
