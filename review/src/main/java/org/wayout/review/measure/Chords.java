package org.wayout.review.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.wayout.builder.floor.Crossing;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.geometry.Cells;
import org.wayout.builder.geometry.Necks;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.geometry.Sightlines;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;

/**
 * Lines from wall to wall across a region: at its narrowings, and beside and before its doors.
 * Thread-safe.
 */
public final class Chords {
  private static final double WIDEST_IN_ROOM = 4;
  private static final double WIDEST_IN_CORRIDOR = 6;
  private static final double MADE_UP = 0.035;

  private final Floor floor;
  private final Map<Region, List<LineSegment>> found = new ConcurrentHashMap<>();
  private final Map<Region, List<Passage>> measured = new ConcurrentHashMap<>();
  private final Map<Region, List<Polygon>> pieces = new ConcurrentHashMap<>();
  private final Map<Region, Passage> breadths = new ConcurrentHashMap<>();

  public Chords(Floor floor) {
    this.floor = floor;
  }

  /** A line across a passage, with the width that is left to pass it. */
  public record Passage(LineSegment line, double width) {
    public boolean isCrossedBy(List<LineSegment> legs) {
      return legs.stream()
          .anyMatch(
              leg ->
                  line.orientationIndex(leg.p0) != line.orientationIndex(leg.p1)
                      && leg.orientationIndex(line.p0) != leg.orientationIndex(line.p1));
    }
  }

  /** A line across the largest circle in a region. */
  public Passage breadth(Region region) {
    return breadths.computeIfAbsent(
        region,
        key -> {
          LineString radius = MaximumInscribedCircle.getRadiusLine(region.area(), 0.001);
          LineSegment line =
              new LineSegment(
                  radius.getCoordinateN(1),
                  new LineSegment(radius.getCoordinateN(1), radius.getCoordinateN(0))
                      .pointAlong(2));
          return new Passage(line, line.getLength() + madeUp(region, line));
        });
  }

  /** The parts of a line that lie on a region's level. */
  public static List<LineSegment> legs(List<Point3> line, Region region) {
    return IntStream.range(1, line.size())
        .filter(i -> line.get(i - 1).z() == region.z() && line.get(i).z() == region.z())
        .mapToObj(i -> new LineSegment(line.get(i - 1).plan(), line.get(i).plan()))
        .toList();
  }

  /** The least width that a line passes in some regions. */
  public Optional<Double> narrowestAlong(List<Point3> line, List<Region> regions) {
    return regions.stream()
        .flatMap(
            region ->
                passages(region).stream()
                    .filter(passage -> passage.isCrossedBy(legs(line, region))))
        .map(Passage::width)
        .min(Comparator.naturalOrder());
  }

  /** The place in a list of the piece that is nearest to a point. */
  static int pieceAt(List<Polygon> parts, Point3 point) {
    Geometry at = Planar.point(point.plan());
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; parts.size() > 1 && i < parts.size(); i++) {
      Polygon part = parts.get(i);
      double metres =
          part.getEnvelopeInternal().distance(at.getEnvelopeInternal()) < least
              ? part.distance(at)
              : least;
      if (metres < least) {
        least = metres;
        nearest = i;
      }
    }
    return nearest;
  }

  /** A region cut at its chords. One with a single way out stays whole. */
  List<Polygon> pieces(Region region) {
    return pieces.computeIfAbsent(
        region,
        key -> {
          List<Polygon> parts =
              floor.waysOut(region).size() < 2
                  ? List.of()
                  : Cells.split(region.area(), Necks.uncrossed(of(region)));
          return !parts.isEmpty() && Cells.hangTogether(parts) ? parts : List.of(region.area());
        });
  }

  /** Every chord, and where a column stands in the way, the wider side of it. */
  public List<Passage> passages(Region region) {
    return measured.computeIfAbsent(region, this::measure);
  }

  private List<Passage> measure(Region region) {
    List<Passage> passages =
        new ArrayList<>(
            of(region).stream()
                .map(chord -> new Passage(chord, chord.getLength() + madeUp(region, chord)))
                .toList());
    Polygon open = Necks.withoutColumns(region.area());
    Geometry walls = open.getBoundary();
    Sightlines sight = new Sightlines(Planar.edges(open));
    for (Polygon column : Necks.columns(region.area())) {
      Coordinate[] near = DistanceOp.nearestPoints(walls, column);
      Vector2D across = new Vector2D(near[0], near[1]).normalize();
      double behind =
          Stream.of(column.getCoordinates())
              .mapToDouble(corner -> new Vector2D(near[1], corner).dot(across))
              .max()
              .orElse(0);
      reach(sight, near[1], across, WIDEST_IN_CORRIDOR)
          .map(
              far ->
                  new Passage(
                      new LineSegment(near[0], far),
                      Math.max(near[0].distance(near[1]), near[1].distance(far) - behind)))
          .filter(passage -> isBetweenWalls(passage.line(), region))
          .ifPresent(passages::add);
    }
    return passages;
  }

  /** What the hairline walls and door frames of a traced room take from a chord's drawn length. */
  private double madeUp(Region region, LineSegment chord) {
    return floor
        .room(region.owner())
        .map(Room::space)
        .filter(space -> space.properties().flag(Space.TRACED).orElse(false))
        .map(
            space ->
                Stream.of(chord.p0, chord.p1)
                    .mapToDouble(end -> space.outline().getBoundary().distance(Planar.point(end)))
                    .filter(gap -> gap <= MADE_UP)
                    .sum())
        .orElse(0.0);
  }

  private List<LineSegment> of(Region region) {
    return found.computeIfAbsent(region, this::find);
  }

  private List<LineSegment> find(Region region) {
    double widest =
        floor.room(region.owner()).map(room -> Corridors.includes(floor, room)).orElse(false)
            ? WIDEST_IN_CORRIDOR
            : WIDEST_IN_ROOM;
    List<LineSegment> chords = new ArrayList<>(Necks.of(region.area(), widest));
    List<LineSegment> edges = Planar.edges(Necks.withoutColumns(region.area()));
    Sightlines sight = new Sightlines(edges);
    for (Portal portal : floor.waysOut(region)) {
      Coordinate at = portal.middle().start().plan();
      Vector2D along =
          Planar.heading(
              Collections.min(
                      edges,
                      Comparator.comparingDouble(
                          edge -> edge.distance(at) - 1e-3 * Math.min(1, edge.getLength())))
                  .angle());
      Vector2D inward = along.rotateByQuarterCircle(1);
      for (int side : new int[] {-1, 1}) {
        Coordinate jamb =
            Planar.move(
                Planar.move(at, inward, 0.05), along, side * (portal.clearWidth() / 2 + 0.05));
        if (sight.clear(at, jamb)) {
          through(sight, jamb, inward, widest).ifPresent(chords::add);
        }
      }
      Coordinate before = Planar.move(at, inward, 0.6);
      if (sight.clear(at, before)) {
        through(sight, before, along, widest).ifPresent(chords::add);
      }
    }
    chords.removeIf(chord -> !isBetweenWalls(chord, region));
    return chords;
  }

  /** False for a line that ends where there is no wall, or that only spans a door's reveal. */
  private boolean isBetweenWalls(LineSegment chord, Region region) {
    for (Portal portal : floor.waysOut(region)) {
      List<Crossing> crossings = portal.crossings();
      if (portal.kind() == Portal.Kind.OPEN_EDGE) {
        LineString edge =
            Planar.line(
                crossings.stream()
                    .flatMap(
                        crossing -> Stream.of(crossing.start().plan(), crossing.start().plan()))
                    .toArray(Coordinate[]::new));
        boolean touches =
            Stream.of(chord.p0, chord.p1)
                .anyMatch(
                    end ->
                        edge.isWithinDistance(Planar.point(end), 0.1)
                            && end.distance(edge.getCoordinateN(0)) > 0.15
                            && end.distance(edge.getCoordinateN(edge.getNumPoints() - 1)) > 0.15);
        if (touches) {
          return false;
        }
      } else if (portal.flight() == null
          && chord.midPoint().distance(portal.middle().line().get(1).plan()) < 0.35) {
        return false;
      }
    }
    return true;
  }

  private static Optional<LineSegment> through(
      Sightlines sight, Coordinate point, Vector2D direction, double widest) {
    return reach(sight, point, direction, widest)
        .flatMap(
            one ->
                reach(sight, point, direction.negate(), widest)
                    .map(other -> new LineSegment(one, other)))
        .filter(
            chord -> chord.getLength() <= widest && chord.getLength() >= Door.LEAST_WIDTH - 0.02);
  }

  private static Optional<Coordinate> reach(
      Sightlines sight, Coordinate from, Vector2D direction, double metres) {
    return sight
        .firstHit(from, Planar.move(from, direction, metres))
        .map(hit -> Planar.move(from, direction, hit.metres()));
  }
}
