package org.wayout.builder.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.floor.Crossing;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Cells;
import org.wayout.builder.geometry.Geodesics;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Point3;

/** Draws a path of the network as a line on the floor, clear of the walls. Thread-safe. */
public final class RouteLines {
  /** How far a line runs straight on from a door or stair, if there is room. */
  private static final double[] STAND_OFFS = {0.6, 0.4, 0.2};

  private final CellLayout layout;
  private final Set<Cell> atRisk;
  private final Map<Set<Cell>, Geodesics> walksByCells = new ConcurrentHashMap<>();
  private final Map<Region, Boolean> rings = new ConcurrentHashMap<>();
  private final Map<Set<Cell>, Geodesics> walksByVisit = new ConcurrentHashMap<>();
  private final Map<Leg, List<Point3>> legs = new ConcurrentHashMap<>();

  /**
   * All that the line across one region depends on. Most routes share most of theirs.
   *
   * @param behind the point from which the line runs straight on to its start, if it does
   */
  private record Leg(
      Geodesics walks, @Nullable Point3 behind, Point3 start, Portal portal, Crossing crossing) {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Leg leg
          && leg.walks == walks
          && leg.portal == portal
          && leg.crossing == crossing
          && leg.start.equals(start)
          && Objects.equals(leg.behind, behind);
    }

    @Override
    public int hashCode() {
      return 31 * start.hashCode() + crossing.start().hashCode();
    }
  }

  RouteLines(CellLayout layout, Set<Cell> atRisk) {
    this.layout = layout;
    this.atRisk = atRisk;
  }

  /** What makes a path one route rather than another: its portals, and the cells at risk on it. */
  public List<Object> identity(List<Way> path) {
    List<Object> marks = new ArrayList<>();
    for (Way way : path) {
      if (way.portal() != null) {
        marks.add(way.portal().middle());
      }
      if (way.to() != null && atRisk.contains(way.to())) {
        marks.add(way.to());
      }
    }
    return marks;
  }

  /** The line from a point of the first region to the end of the path's last portal. */
  public List<Point3> of(List<Way> path, Point3 start) {
    List<Way> crossed = path.stream().filter(way -> way.portal() != null).toList();
    List<Point3> line = new ArrayList<>(List.of(start));
    Set<Cell> visited = new HashSet<>();
    boolean straightOn = false;
    int passed = 0;
    for (Way way : path) {
      visited.add(way.from());
      Portal portal = way.portal();
      if (portal != null) {
        passed++;
        Crossing crossing =
            choose(
                portal,
                line.get(line.size() - 1),
                passed < crossed.size() ? crossed.get(passed).position() : way.position());
        line.addAll(
            across(
                new Leg(
                    walksFor(portal.from(), visited),
                    straightOn ? line.get(line.size() - 2) : null,
                    line.get(line.size() - 1),
                    portal,
                    crossing)));
        straightOn = isPassedStraight(portal);
        visited.clear();
      }
    }
    return withoutStraightPoints(line);
  }

  /** The middle of a door; on a wide portal, the place that makes the walk shortest. */
  private static Crossing choose(Portal portal, Point3 from, Point3 towards) {
    List<Crossing> all = portal.crossings();
    if (portal.clearWidth() <= CellLayout.WIDE_PORTAL || all.size() < 3) {
      return portal.middle();
    }
    return Collections.min(
        all.subList(1, all.size() - 1),
        Comparator.comparingDouble(
            crossing -> from.distance(crossing.start()) + crossing.end().distance(towards)));
  }

  private static boolean isPassedStraight(Portal portal) {
    return portal.kind() != Portal.Kind.OPEN_EDGE;
  }

  /** The points of a leg, up to the end of its crossing. */
  private List<Point3> across(Leg leg) {
    List<Point3> line = legs.get(leg);
    if (line == null) {
      Region region = leg.portal().from();
      List<Coordinate> walk = within(leg.walks(), leg);
      line = new ArrayList<>();
      for (Coordinate point : walk.isEmpty() ? within(region.walks(), leg) : walk) {
        line.add(Point3.of(point, region.z()));
      }
      line.addAll(leg.crossing().line());
      legs.put(leg, line);
    }
    return line;
  }

  /** The walk from a leg's start to its crossing; empty if these walks do not join them. */
  private static List<Coordinate> within(Geodesics walks, Leg leg) {
    Coordinate start = leg.start().plan();
    Coordinate end = leg.crossing().start().plan();
    if (walks.inside(start).distance(start) > 0.02 || walks.inside(end).distance(end) > 0.02) {
      return List.of();
    }
    double room = start.distance(end) / 2;
    Point3 behind = leg.behind();
    Coordinate from =
        behind != null ? standOff(walks, behind.plan(), start, room) : walks.inside(start);
    Coordinate to =
        isPassedStraight(leg.portal())
            ? standOff(walks, leg.crossing().line().get(1).plan(), end, room)
            : walks.inside(end);
    return walks.eased(walks.sees(from, to) ? List.of(from, to) : walks.from(from).walkTo(to));
  }

  private static Coordinate standOff(
      Geodesics walks, Coordinate behind, Coordinate point, double room) {
    Coordinate at = walks.inside(point);
    for (double metres : STAND_OFFS) {
      Vector2D onward = new Vector2D(behind, point).normalize();
      if (metres <= room && walks.sees(at, Planar.move(at, onward, 2 * metres - 0.15))) {
        return Planar.move(at, onward, metres);
      }
    }
    return at;
  }

  /**
   * A region's walks, kept to the side of a ring that the path takes and out of the risks that it
   * avoids.
   */
  private Geodesics walksFor(Region region, Set<Cell> visited) {
    Geodesics walks = walksByVisit.get(visited);
    if (walks == null) {
      walks = findWalks(region, visited);
      walksByVisit.put(new HashSet<>(visited), walks);
    }
    return walks;
  }

  private Geodesics findWalks(Region region, Set<Cell> visited) {
    List<Cell> cells = layout.cellsOf(region);
    boolean ring =
        cells.size() > 1 && rings.computeIfAbsent(region, key -> Cells.hasRing(key.area()));
    Set<Cell> open =
        cells.stream()
            .filter(
                cell ->
                    visited.contains(cell)
                        || (!atRisk.contains(cell)
                            && (!ring
                                || visited.stream()
                                    .anyMatch(
                                        other ->
                                            other
                                                .area()
                                                .getEnvelopeInternal()
                                                .intersects(cell.area().getEnvelopeInternal())))))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    return open.size() == cells.size()
        ? region.walks()
        : walksByCells.computeIfAbsent(
            open,
            key -> new Geodesics(Planar.tidy(Planar.union(key.stream().map(Cell::area).toList()))));
  }

  private static List<Point3> withoutStraightPoints(List<Point3> line) {
    List<Point3> kept = new ArrayList<>(List.of(line.get(0)));
    for (int i = 1; i < line.size() - 1; i++) {
      Point3 before = kept.get(kept.size() - 1);
      Point3 after = line.get(i + 1);
      if (before.distance(line.get(i)) + line.get(i).distance(after) - before.distance(after)
          > 1e-7) {
        kept.add(line.get(i));
      }
    }
    kept.add(line.get(line.size() - 1));
    return kept;
  }
}
