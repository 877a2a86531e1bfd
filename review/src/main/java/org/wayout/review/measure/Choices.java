package org.wayout.review.measure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.floor.Crossing;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.geometry.Cells;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.walk.Distances;
import org.wayout.importer.model.Point3;

/**
 * Finds where two separate routes to two exits begin. The floor is cut at its chords into a graph.
 * A door or chord whose loss parts a piece from every exit is one that all its routes share, and
 * the last of these ends the common path.
 */
public final class Choices {
  private static final int SAFETY = 0;

  private final Distances travel;
  private final Map<Region, List<Polygon>> pieces = new HashMap<>();
  private final Map<Region, Integer> firstPiece = new HashMap<>();
  private final List<List<Passage>> passages = new ArrayList<>();
  private final Map<Integer, Passage> lastShared = new HashMap<>();
  private final BitSet reached = new BitSet();
  private int count;

  /** An edge of the graph, seen from one end. Its place is null where it leads into an exit. */
  private record Passage(int id, int to, @Nullable Point3 place) {}

  /**
   * A walk with no choice of route.
   *
   * @param toExit true if there is no choice at all, so that it runs all the way
   */
  public record CommonPath(List<Point3> line, boolean toExit) {
    public double metres() {
      return Point3.length(line);
    }
  }

  /** Builds the graph from the portals that pass a test in both directions. */
  public Choices(
      Floor floor,
      StairEnclosures enclosures,
      Chords chords,
      Distances travel,
      Predicate<Portal> usable) {
    this.travel = travel;
    node();
    List<Region> regions =
        floor.regions().stream()
            .filter(region -> travel.reaches(region) && enclosures.around(region).isEmpty())
            .toList();
    List<List<Polygon>> cut = regions.parallelStream().map(chords::pieces).toList();
    for (int i = 0; i < regions.size(); i++) {
      add(regions.get(i), cut.get(i));
    }
    Map<String, Integer> exits = new HashMap<>();
    Map<Set<Point3>, Portal> oneWay = new HashMap<>();
    for (Portal portal : floor.portals()) {
      Crossing crossing = portal.middle();
      if (!pieces.containsKey(portal.from())) {
        continue;
      }
      if (enclosures.isExit(portal)) {
        join(
            pieceAt(portal.from(), crossing.start()),
            exits.computeIfAbsent(enclosures.exitId(portal), id -> join(node(), SAFETY, null)),
            null);
      } else if (portal.to() != null
          && pieces.containsKey(portal.to())
          && floor.doorwayId(portal.id()).equals(portal.id())
          && usable.test(portal)
          && oneWay.put(new HashSet<>(List.of(crossing.start(), crossing.end())), portal) != null) {
        List<Point3> line = crossing.line();
        Point3 place = portal.flight() == null ? line.get(1) : null;
        int from = pieceAt(portal.from(), crossing.start());
        int to = pieceAt(portal.to(), crossing.end());
        count++;
        passages.get(from).add(new Passage(count, to, place == null ? crossing.start() : place));
        passages.get(to).add(new Passage(count, from, place == null ? crossing.end() : place));
      }
    }
    findShared();
  }

  /** Whether a region's graph reaches an exit. */
  public boolean covers(Region region) {
    return pieces.containsKey(region) && reached.get(firstPiece.getOrDefault(region, SAFETY));
  }

  /** The longest common path from any point of a region; empty if there is a choice everywhere. */
  public Optional<CommonPath> longest(Region region) {
    List<Polygon> parts = pieces.getOrDefault(region, List.of());
    Optional<Spot> worst = travel.worst(region);
    List<CommonPath> paths = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Passage shared = lastShared.get(firstPiece.getOrDefault(region, SAFETY) + i);
      Polygon part = parts.get(i);
      if (shared != null) {
        Stream<Spot> corners =
            parts.size() == 1
                ? Stream.of()
                : Stream.of(part.getCoordinates())
                    .map(corner -> new Spot(region, region.inside(corner)));
        Stream.concat(
                corners,
                worst
                    .filter(spot -> parts.size() == 1 || Planar.covers(part, spot.at().plan()))
                    .stream())
            .filter(spot -> Double.isFinite(travel.from(spot)))
            .max(Comparator.comparingDouble(travel::from))
            .flatMap(travel::walk)
            .ifPresent(
                walk ->
                    paths.add(
                        new CommonPath(
                            shared.place() == null
                                ? walk.line()
                                : upTo(walk.line(), shared.place()),
                            shared.place() == null)));
      }
    }
    return paths.stream().max(Comparator.comparingDouble(CommonPath::metres));
  }

  /** A line as far as its point nearest to a place. */
  public static List<Point3> upTo(List<Point3> line, Point3 place) {
    List<Point3> best = line.subList(0, 1);
    double least = line.get(0).distance(place);
    for (int i = 1; i < line.size(); i++) {
      Point3 a = line.get(i - 1);
      Point3 b = line.get(i);
      double share =
          a.plan().equals2D(b.plan())
              ? 1
              : new LineSegment(a.plan(), b.plan()).segmentFraction(place.plan());
      Point3 nearest =
          new Point3(
              a.x() + share * (b.x() - a.x()),
              a.y() + share * (b.y() - a.y()),
              a.z() + share * (b.z() - a.z()));
      if (nearest.distance(place) < least) {
        least = nearest.distance(place);
        best = Stream.concat(line.subList(0, i).stream(), Stream.of(nearest)).toList();
      }
    }
    return best;
  }

  private void add(Region region, List<Polygon> parts) {
    int first = passages.size();
    parts.forEach(part -> node());
    pieces.put(region, parts);
    firstPiece.put(region, first);
    Cells.borders(parts)
        .forEach(
            (pair, edges) ->
                join(
                    first + pair.first(),
                    first + pair.second(),
                    Point3.of(
                        Collections.max(edges, Comparator.comparingDouble(LineSegment::getLength))
                            .midPoint(),
                        region.z())));
  }

  private int node() {
    passages.add(new ArrayList<>());
    return passages.size() - 1;
  }

  private int join(int a, int b, @Nullable Point3 place) {
    count++;
    passages.get(a).add(new Passage(count, b, place));
    passages.get(b).add(new Passage(count, a, place));
    return a;
  }

  private int pieceAt(Region region, Point3 point) {
    return firstPiece.getOrDefault(region, SAFETY)
        + Chords.pieceAt(pieces.getOrDefault(region, List.of()), point);
  }

  /**
   * Finds the bridges by a depth-first search from safety, and hands each piece the one nearest to
   * safety.
   */
  private void findShared() {
    int[] order = new int[passages.size()];
    int[] low = new int[passages.size()];
    int[] parent = new int[passages.size()];
    int[] tried = new int[passages.size()];
    Map<Integer, Passage> entries = new LinkedHashMap<>();
    reached.set(SAFETY);
    for (int node = SAFETY; node != SAFETY || tried[node] < passages.get(node).size(); ) {
      if (tried[node] == passages.get(node).size()) {
        low[parent[node]] = Math.min(low[parent[node]], low[node]);
        node = parent[node];
        continue;
      }
      Passage passage = passages.get(node).get(tried[node]++);
      Passage entry = entries.get(node);
      if (!reached.get(passage.to())) {
        parent[passage.to()] = node;
        node = passage.to();
        reached.set(node);
        entries.put(node, passage);
        order[node] = entries.size();
        low[node] = entries.size();
      } else if (entry == null || entry.id() != passage.id()) {
        low[node] = Math.min(low[node], order[passage.to()]);
      }
    }
    entries.forEach(
        (node, entry) -> {
          Passage inherited = lastShared.get(parent[node]);
          if (inherited != null || low[node] == order[node]) {
            lastShared.put(node, inherited != null ? inherited : entry);
          }
        });
  }
}
