package org.wayout.builder.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.wayout.importer.memo.ShapeMemo;

/**
 * Cuts an area into cells that cover it exactly: first across its necks, which parts corridors at
 * their junctions and narrowings, then along a grid wherever a piece is still too large.
 */
public final class Cells {
  /** Wider necks are left to the grid. */
  private static final double WIDEST_NECK = 4;

  /** Cuts run on into the wall by this much, so that rounding cannot leave a gap. */
  private static final double OVERSHOOT = 2e-3;

  private static final ShapeMemo CUT =
      new ShapeMemo(
          (area, size) ->
              Planar.FACTORY.createGeometryCollection(
                  cells((Polygon) area.get(0), size).toArray(new Geometry[0])));

  private Cells() {}

  /** The cells, in a stable order. Neighbours share their coordinates exactly. */
  public static List<Polygon> cut(Polygon area, double size) {
    return Planar.polygons(CUT.of(area, size));
  }

  private static List<Polygon> cells(Polygon area, double size) {
    List<Polygon> pieces = withoutScraps(split(area, Necks.uncrossed(Necks.of(area, WIDEST_NECK))));
    List<Geometry> grid = pieces.stream().flatMap(piece -> grid(piece, size).stream()).toList();
    return grid.isEmpty()
        ? pieces
        : withoutScraps(faces(area, Stream.concat(pieces.stream(), grid.stream()).toList()));
  }

  /** The pieces that lines from wall to wall cut an area into. */
  public static List<Polygon> split(Polygon area, List<LineSegment> lines) {
    return faces(area, lines.stream().<Geometry>map(Cells::overshooting).toList());
  }

  /** For each pair of cells that touch along a line, the edges that they share. */
  public static Map<Pair, List<LineSegment>> borders(List<Polygon> cells) {
    Map<LineSegment, Integer> owners = new HashMap<>();
    Map<Pair, List<LineSegment>> borders = new LinkedHashMap<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      for (LineSegment edge : Planar.edges(cells.get(cell))) {
        edge.normalize();
        Integer other = owners.put(edge, cell);
        if (other != null && other != cell) {
          borders.computeIfAbsent(new Pair(other, cell), pair -> new ArrayList<>()).add(edge);
        }
      }
    }
    return borders;
  }

  /** Whether borders lead from each cell to every other. */
  public static boolean hangTogether(List<Polygon> cells) {
    BitSet reached = new BitSet();
    reached.set(0);
    Set<Pair> pairs = borders(cells).keySet();
    for (int count = 0; count < reached.cardinality(); ) {
      count = reached.cardinality();
      for (Pair pair : pairs) {
        if (reached.get(pair.first()) || reached.get(pair.second())) {
          reached.set(pair.first());
          reached.set(pair.second());
        }
      }
    }
    return reached.cardinality() == cells.size();
  }

  /** Two cells by their place in the list, the earlier first. */
  public record Pair(int first, int second) {}

  /**
   * Whether an area has a hole larger than a column, so that it matters which way round one goes.
   */
  public static boolean hasRing(Polygon area) {
    return Necks.withoutColumns(area).getNumInteriorRing() > 0;
  }

  private static LineString overshooting(LineSegment cut) {
    double share = OVERSHOOT / cut.getLength();
    return Planar.line(cut.pointAlong(-share), cut.pointAlong(1 + share));
  }

  /** Lines that part a piece evenly, along its longest edge and across it. */
  private static List<Geometry> grid(Polygon piece, double size) {
    double angle =
        Collections.max(Planar.edges(piece), Comparator.comparingDouble(LineSegment::getLength))
            .angle();
    List<Geometry> lines = new ArrayList<>();
    for (double turn : new double[] {angle, angle + Math.PI / 2}) {
      Envelope box =
          AffineTransformation.rotationInstance(-turn).transform(piece).getEnvelopeInternal();
      int parts = (int) Math.ceil(box.getWidth() / size - 0.01);
      for (int i = 1; i < parts; i++) {
        double x = box.getMinX() + box.getWidth() * i / parts;
        Geometry line =
            AffineTransformation.rotationInstance(turn)
                .transform(
                    Planar.line(
                        new Coordinate(x, box.getMinY() - 1),
                        new Coordinate(x, box.getMaxY() + 1)));
        lines.add(
            OverlayNGRobust.overlay(line, Planar.grow(piece, OVERSHOOT), OverlayNG.INTERSECTION));
      }
    }
    return lines;
  }

  private static List<Polygon> faces(Polygon area, List<Geometry> cuts) {
    if (cuts.isEmpty()) {
      return List.of(area);
    }
    List<LineString> lines = new ArrayList<>();
    cuts.forEach(cut -> LinearComponentExtracter.getLines(cut, lines, true));
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.add(
        OverlayNG.overlay(
            area.getBoundary(), Planar.FACTORY.buildGeometry(lines), OverlayNG.UNION, Planar.GRID));
    List<Polygon> faces = Planar.polygons(polygonizer.getGeometry().norm());
    faces.removeIf(face -> !Planar.covers(area, face.getInteriorPoint().getCoordinate()));
    return faces;
  }

  /** Joins each scrap to a neighbour across its longest border, so the narrowest cuts stay. */
  private static List<Polygon> withoutScraps(List<Polygon> faces) {
    List<Polygon> cells = new ArrayList<>(faces);
    while (true) {
      List<Map.Entry<Pair, List<LineSegment>>> borders = new ArrayList<>(borders(cells).entrySet());
      borders.sort(
          Comparator.comparingLong(
              border ->
                  -Math.round(
                      200 * border.getValue().stream().mapToDouble(LineSegment::getLength).sum())));
      BitSet joined = new BitSet();
      List<Polygon> next = new ArrayList<>();
      BitSet waiting = new BitSet();
      for (var border : borders) {
        int a = border.getKey().first();
        int b = border.getKey().second();
        boolean wanted =
            (isScrap(cells.get(a)) && !waiting.get(a))
                || (isScrap(cells.get(b)) && !waiting.get(b));
        if (wanted && !joined.get(a) && !joined.get(b)) {
          next.addAll(Planar.polygons(Planar.union(List.of(cells.get(a), cells.get(b)))));
          joined.set(a);
          joined.set(b);
        }
        // A scrap whose best neighbour is taken waits for the next round.
        waiting.set(a);
        waiting.set(b);
      }
      if (joined.isEmpty()) {
        return cells;
      }
      joined.flip(0, cells.size());
      joined.stream().mapToObj(cells::get).forEach(next::add);
      cells = next;
    }
  }

  private static boolean isScrap(Polygon cell) {
    return cell.getArea() < 2 || (Planar.meanWidth(cell) < 0.8 && cell.getArea() < 3);
  }
}
