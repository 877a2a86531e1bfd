package org.wayout.importer.shapes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.drawing.sheet.SwingArc;
import org.wayout.importer.geometry.DisjointSets;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.options.Role;

/** Built things that stand together. */
record Island(List<Stroke> strokes, Geometry hull) {
  private static final double CELL = 0.5;
  private static final double LONGEST_WINDOW = 9;

  private record Cell(long x, long y) {
    static Cell of(Coordinate at) {
      return new Cell((long) Math.floor(at.x / CELL), (long) Math.floor(at.y / CELL));
    }
  }

  static Island of(List<Stroke> strokes) {
    return new Island(
        strokes,
        Polygons.hull(
            strokes.stream().flatMap(s -> Stream.of(s.geometry().getCoordinates())).toList()));
  }

  boolean has(Role... roles) {
    return strokes.stream().anyMatch(stroke -> List.of(roles).contains(stroke.role()));
  }

  boolean hasDoor() {
    return swings().findAny().isPresent();
  }

  Stream<Stroke> swings() {
    return strokes.stream()
        .filter(
            stroke ->
                (stroke.role() == Role.DOORS || stroke.role() == Role.OPENINGS)
                    && !SwingArc.in(stroke.geometry()).isEmpty());
  }

  static boolean isBuilt(Stroke stroke) {
    return switch (stroke.role()) {
      case WALLS, COLUMNS, DOORS, WINDOWS, OPENINGS, STAIRS, ROOMS, USES -> true;
      default -> false;
    };
  }

  /** Takes a page in metres. */
  static List<Island> on(Sheet page) {
    List<Stroke> built = page.strokes().stream().filter(Island::isBuilt).toList();
    Map<Cell, Integer> cells = new HashMap<>();
    DisjointSets<Integer> groups = new DisjointSets<>();
    for (int i = 0; i < built.size(); i++) {
      for (LineSegment side : built.get(i).segments()) {
        int steps = (int) Math.min(2000, Math.ceil(side.getLength() / CELL));
        for (int step = 0; step <= steps; step++) {
          Integer first = cells.putIfAbsent(Cell.of(side.pointAlong((double) step / steps)), i);
          groups.join(first == null ? i : first, i);
        }
      }
    }
    cells.forEach(
        (cell, stroke) -> beside(cell, cells).forEach(other -> groups.join(stroke, other)));
    // A window's lines may be all that joins two stretches of wall.
    for (Stroke other : page.of(Role.OTHER)) {
      for (LineSegment side : other.segments()) {
        if (side.getLength() > CELL && side.getLength() < LONGEST_WINDOW) {
          Integer from = cells.get(Cell.of(side.p0));
          Integer to = cells.get(Cell.of(side.p1));
          if (from != null && to != null) {
            groups.join(from, to);
          }
        }
      }
    }
    return groups.of(IntStream.range(0, built.size()).boxed().toList()).stream()
        .map(group -> Island.of(group.stream().map(built::get).toList()))
        .toList();
  }

  private static Stream<Integer> beside(Cell cell, Map<Cell, Integer> cells) {
    return Stream.of(
            new Cell(cell.x + 1, cell.y - 1),
            new Cell(cell.x + 1, cell.y),
            new Cell(cell.x + 1, cell.y + 1),
            new Cell(cell.x, cell.y + 1))
        .map(cells::get)
        .filter(Objects::nonNull);
  }

  /** Those that reach into each other are one. */
  static List<Island> merged(List<Island> islands) {
    PlanIndex<Integer> index =
        new PlanIndex<>(
            IntStream.range(0, islands.size()).boxed().toList(),
            i -> islands.get(i).hull.getEnvelopeInternal());
    DisjointSets<Integer> groups = new DisjointSets<>();
    for (int i = 0; i < islands.size(); i++) {
      Geometry hull = islands.get(i).hull;
      for (int other : index.near(hull, 0)) {
        if (other > i && hull.intersects(islands.get(other).hull)) {
          groups.join(i, other);
        }
      }
    }
    List<Island> merged =
        groups.of(IntStream.range(0, islands.size()).boxed().toList()).stream()
            .map(
                group ->
                    Island.of(
                        group.stream().flatMap(i -> islands.get(i).strokes.stream()).toList()))
            .toList();
    return merged.size() < islands.size() ? merged(merged) : merged;
  }
}
