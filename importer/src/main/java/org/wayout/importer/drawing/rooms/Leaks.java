package org.wayout.importer.drawing.rooms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.wayout.importer.drawing.sheet.Faces;
import org.wayout.importer.drawing.sheet.Label;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.sheet.RoomNames;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.drawing.walls.Opening;
import org.wayout.importer.geometry.DisjointSets;
import org.wayout.importer.geometry.MinCut;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.options.Role;

/**
 * Shuts the outdoors out of rooms whose walls do not close. Open ground is cut into cells, and the
 * cheapest cut parts those that walls, doors and names speak for from the open air. It is cheap
 * along any drawn line, and dear across blank paper.
 */
final class Leaks {
  /** What a metre costs to cut, and what a metre of wall is worth having inside. */
  private static final double BLANK = 1;

  private static final double DRAWN = 0.3;
  private static final double DRAWN_AS_NO_WALL = 0.55;
  private static final double WALL = 0.14;

  private static final double DOOR = 4;
  private static final double NAME = 4;

  private static final double WIDEST = 25;
  private static final double SMALLEST_ROOM = 2.5;
  private static final double LEAST_CORE = 24;
  private static final int MOST_LINES = 4000;
  private static final int RAYS = 12;

  private final Geometry shell;
  private final Faces built;
  private final PlanIndex<LineSegment> walls;
  private final Map<LineSegment, Double> costs = new HashMap<>();
  private final Map<LineSegment, List<Integer>> sides = new LinkedHashMap<>();
  private final Faces cells;

  /** A line that closes a room. It is {@code drawn} if the page has a line there. */
  record Closure(LineSegment line, boolean drawn) {}

  private final List<Closure> closures = new ArrayList<>();

  /** Takes all that is built or outlined, with its openings plugged. */
  Leaks(Sheet sheet, Geometry closed, List<Opening> ways) {
    shell = TopologyPreservingSimplifier.simplify(Polygons.withoutHoles(closed), 0.002);
    built = Faces.of(shell);
    walls = Lines.index(Lines.segments(shell));
    Map<Coordinate, Double> signs = signs(sheet, ways);
    List<Coordinate> entries =
        ways.stream().flatMap(Opening::sides).filter(at -> !built.covers(at)).toList();
    cells = new Faces(cells(sheet));
    int source = cells.size();
    MinCut cut = new MinCut(source + 2);
    sides.forEach(
        (edge, both) -> {
          double cost = costs.getOrDefault(edge, BLANK);
          int other = cost < 0 ? source : both.size() > 1 ? both.get(1) : source + 1;
          cut.tie(both.get(0), other, Math.abs(cost) * edge.getLength());
          if (cost < 0 && both.size() > 1) {
            cut.tie(both.get(1), source, -cost * edge.getLength());
          }
        });
    signs.forEach(
        (at, worth) -> {
          if (cells.covers(at)) {
            cut.tie(cells.at(at), source, worth);
          }
        });
    Set<Integer> vouched =
        Stream.concat(entries.stream(), signs.keySet().stream())
            .map(cells::at)
            .collect(Collectors.toSet());
    Set<Integer> yards =
        sheet.labels().stream()
            .filter(label -> RoomNames.isOpenAir(label.text()))
            .map(label -> cells.at(label.at()))
            .collect(Collectors.toSet());
    close(cut.around(source, source + 1), vouched, yards);
  }

  List<Closure> closures() {
    return closures;
  }

  /** Points that speak for indoors. */
  private Map<Coordinate, Double> signs(Sheet sheet, List<Opening> ways) {
    Map<Coordinate, Double> signs = new LinkedHashMap<>();
    for (Opening door : ways) {
      if (door.kind() == Opening.Kind.DOOR && door.sides().noneMatch(built::covers)) {
        double lead = enclosure(door.box().at(0, 1)) - enclosure(door.box().at(0, -1));
        for (int step = 1; step <= 4 && lead != 0; step++) {
          signs.merge(door.box().at(0, Math.signum(lead) * 0.5 * step), DOOR / 4, Double::sum);
        }
      }
    }
    for (Label label : sheet.labels()) {
      if (RoomNames.mayName(label) && !built.covers(label.at())) {
        boolean balcony =
            RoomNames.isBalcony(label.text())
                && ways.stream()
                    .flatMap(Opening::sides)
                    .anyMatch(side -> !built.covers(side) && side.distance(label.at()) < 3);
        if (balcony
            || (!RoomNames.isOpenAir(label.text())
                && RoomNames.isWords(label)
                && enclosure(label.at()) > 0.7)) {
          signs.put(label.at(), NAME);
        }
      }
    }
    return signs;
  }

  /** The share of directions in which a wall is seen. */
  private double enclosure(Coordinate from) {
    return IntStream.range(0, RAYS)
            .mapToObj(
                i -> new Rectangle(from, (i + 0.5) * 2 * Math.PI / RAYS, 0, 0).at(2 * WIDEST, 0))
            .filter(to -> isBarred(new LineSegment(from, to)))
            .count()
        / (double) RAYS;
  }

  private boolean isBarred(LineSegment line) {
    return walls.near(Lines.line(line), 0).stream()
        .anyMatch(wall -> wall.intersection(line) != null);
  }

  private List<Polygon> cells(Sheet sheet) {
    List<SegmentString> lines = new ArrayList<>();
    BiConsumer<LineSegment, Double> add =
        (line, cost) ->
            lines.add(new NodedSegmentString(new Coordinate[] {line.p0, line.p1}, cost));
    Lines.segments(shell).forEach(wall -> add.accept(wall, -WALL));
    spans().forEach(span -> add.accept(span, BLANK));
    Geometry reach = Polygons.grow(shell.convexHull(), 3);
    Faces near = Faces.of(reach);
    drawn(sheet.of(Role.OTHER, Role.OPENINGS, Role.STAIRS), near)
        .forEach(line -> add.accept(line, DRAWN));
    drawn(sheet.of(Role.IGNORE), near).forEach(line -> add.accept(line, DRAWN_AS_NO_WALL));
    Noder noder = new SnapRoundingNoder(new PrecisionModel(1e4));
    noder.computeNodes(lines);
    for (Object part : noder.getNodedSubstrings()) {
      SegmentString string = (SegmentString) part;
      for (LineSegment edge : Lines.segments(Polygons.line(string.getCoordinates()))) {
        edge.normalize();
        costs.merge(edge, (Double) string.getData(), Math::min);
      }
    }
    Polygonizer polygonizer = new Polygonizer();
    costs.keySet().stream().sorted().forEach(edge -> polygonizer.add(Lines.line(edge)));
    List<Polygon> open = Polygons.parts(polygonizer.getGeometry());
    open.removeIf(cell -> built.covers(cell.getInteriorPoint().getCoordinate()));
    for (int cell = 0; cell < open.size(); cell++) {
      for (LineSegment edge : Lines.segments(open.get(cell))) {
        edge.normalize();
        sides.computeIfAbsent(edge, key -> new ArrayList<>(2)).add(cell);
      }
    }
    return open;
  }

  /** Lines across open ground from corner to corner, and from a corner to the wall opposite. */
  private List<LineSegment> spans() {
    DelaunayTriangulationBuilder triangles = new DelaunayTriangulationBuilder();
    Geometry coarse = TopologyPreservingSimplifier.simplify(shell, 0.01);
    // Points that lie in rows and on circles, as corners do, upset the triangulation.
    Random shake = new Random(1);
    Map<Coordinate, Coordinate> corners = new LinkedHashMap<>();
    Set<Coordinate> taken = new HashSet<>();
    for (Coordinate at : Densifier.densify(coarse, 2).getCoordinates()) {
      Coordinate cell = new Coordinate(Math.rint(at.x * 50) / 50, Math.rint(at.y * 50) / 50);
      if (taken.add(cell)) {
        corners.put(
            new Coordinate(
                cell.x + 0.004 * shake.nextDouble(), cell.y + 0.004 * shake.nextDouble()),
            at);
      }
    }
    triangles.setSites(corners.keySet());
    List<LineSegment> spans = new ArrayList<>();
    for (LineSegment edge : Lines.segments(triangles.getEdges(Polygons.FACTORY))) {
      spans.add(
          new LineSegment(
              corners.getOrDefault(edge.p0, edge.p0), corners.getOrDefault(edge.p1, edge.p1)));
    }
    spans.removeIf(
        span ->
            span.getLength() > WIDEST
                || built.covers(span.midPoint())
                || walls.near(Polygons.point(span.midPoint()), 0.04).stream()
                    .anyMatch(
                        wall ->
                            wall.distance(span.midPoint()) < Math.min(0.04, span.getLength() / 4)));
    spans.addAll(Lines.segments(shell.convexHull()));
    return spans.stream().map(span -> Lines.lengthened(span, 0.05)).toList();
  }

  /** The longest, made a little longer to meet what they stop short of. */
  private List<LineSegment> drawn(List<Stroke> strokes, Faces near) {
    return strokes.stream()
        .filter(stroke -> stroke.geometry().getEnvelopeInternal().maxExtent() > 0.5)
        .filter(
            stroke ->
                stroke.geometry().getEnvelopeInternal().getDiameter()
                    > stroke.geometry().getLength() / 5)
        .flatMap(stroke -> stroke.segments().stream())
        .filter(line -> line.getLength() > 0.1)
        .filter(
            line ->
                DoubleStream.of(0, 0.3, 0.5, 0.7, 1)
                    .mapToObj(line::pointAlong)
                    .anyMatch(at -> near.covers(at) && !built.covers(at)))
        .sorted(Comparator.comparingDouble(LineSegment::getLength).reversed())
        .limit(MOST_LINES)
        .map(line -> Lines.lengthened(line, 0.06))
        .toList();
  }

  /**
   * Closes each patch of cells that is large enough, and has a door or a name or is a wall's core.
   */
  private void close(BitSet inside, Set<Integer> vouched, Set<Integer> yards) {
    DisjointSets<Integer> groups = new DisjointSets<>();
    sides.forEach(
        (edge, both) -> {
          if (both.size() > 1
              && both.stream().allMatch(inside::get)
              && costs.getOrDefault(edge, BLANK) > 0) {
            groups.join(both.get(0), both.get(1));
          }
        });
    double[] walled = new double[cells.size()];
    double[] blank = new double[cells.size()];
    sides.forEach(
        (edge, both) -> {
          double cost = costs.getOrDefault(edge, BLANK);
          boolean rim = both.stream().filter(inside::get).count() == 1;
          both.forEach(cell -> walled[cell] += cost < 0 ? edge.getLength() : 0);
          both.forEach(cell -> blank[cell] += rim && cost == BLANK ? edge.getLength() : 0);
        });
    Set<Integer> rooms = new HashSet<>();
    Set<Integer> cores = new HashSet<>();
    for (List<Integer> patch :
        groups.of(inside.stream().filter(cell -> cell < cells.size()).boxed().toList())) {
      double area = patch.stream().mapToDouble(cell -> cells.get(cell).getArea()).sum();
      double wall = patch.stream().mapToDouble(cell -> walled[cell]).sum();
      boolean core =
          wall > LEAST_CORE && area < 0.55 * wall && Collections.disjoint(patch, vouched);
      boolean yard =
          !Collections.disjoint(patch, yards)
              && patch.stream().mapToDouble(cell -> blank[cell]).sum() > 1;
      if (area > SMALLEST_ROOM && !yard && (core || !Collections.disjoint(patch, vouched))) {
        rooms.addAll(patch);
        cores.addAll(core ? patch : List.of());
      }
    }
    List<LineMerger> lines = List.of(new LineMerger(), new LineMerger());
    sides.forEach(
        (edge, both) -> {
          double cost = costs.getOrDefault(edge, BLANK);
          if (cost > 0 && both.stream().filter(rooms::contains).count() == 1) {
            lines
                .get(cost < BLANK || !Collections.disjoint(both, cores) ? 0 : 1)
                .add(Lines.line(edge));
          }
        });
    for (int i = 0; i < 2; i++) {
      for (Object line : lines.get(i).getMergedLineStrings()) {
        for (LineSegment side :
            Lines.segments(DouglasPeuckerSimplifier.simplify((Geometry) line, 0.005))) {
          closures.add(new Closure(side, i == 0));
        }
      }
    }
  }
}
