package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.LineStringExtracter;

/** The window through which part of a drawing shows. */
public final class Clip {
  /** Shows everything. */
  public static final Clip NONE = new Clip(null);

  private final @Nullable PreparedGeometry window;

  private Clip(@Nullable PreparedGeometry window) {
    this.window = window;
  }

  /** Shows only what also lies in a valid area. */
  public Clip within(Geometry area) {
    return new Clip(
        PreparedGeometryFactory.prepare(
            window == null || window.covers(area)
                ? area
                : Polygons.common(window.getGeometry(), area)));
  }

  /** Null if nothing is hidden. */
  public @Nullable Geometry area() {
    return window == null ? null : window.getGeometry();
  }

  public boolean shows(Coordinate point) {
    return window == null || window.intersects(Polygons.point(point));
  }

  /** The parts that show of a line string or a valid polygon. A line keeps its direction. */
  public List<? extends Geometry> cut(Geometry drawn) {
    if (window == null || window.covers(drawn)) {
      return List.of(drawn);
    }
    if (!window.intersects(drawn)) {
      return List.of();
    }
    return drawn instanceof Polygonal
        ? Polygons.parts(Polygons.common(window.getGeometry(), drawn))
        : runs(drawn.getCoordinates(), window);
  }

  /** Step by step, since an overlay would also break the line wherever it touches itself. */
  private static List<LineString> runs(Coordinate[] line, PreparedGeometry window) {
    List<CoordinateList> runs = new ArrayList<>();
    Coordinate last = null;
    for (int i = 1; i < line.length; i++) {
      for (Coordinate[] piece : pieces(line[i - 1], line[i], window)) {
        if (last == null || !last.equals2D(piece[0])) {
          runs.add(new CoordinateList());
        }
        runs.get(runs.size() - 1).add(piece, false);
        last = piece[1];
      }
    }
    return runs.stream()
        .filter(run -> run.size() > 1)
        .map(run -> Polygons.line(run.toCoordinateArray()))
        .toList();
  }

  private static List<Coordinate[]> pieces(
      Coordinate from, Coordinate to, PreparedGeometry window) {
    LineString step = Polygons.line(from, to);
    List<Coordinate[]> pieces = new ArrayList<>();
    if (window.covers(step)) {
      pieces.add(new Coordinate[] {from, to});
    } else if (window.intersects(step)) {
      for (Object part : LineStringExtracter.getLines(Polygons.clip(step, window.getGeometry()))) {
        Coordinate[] p = ((LineString) part).getCoordinates();
        if (p.length > 1) {
          Coordinate a = p[0];
          Coordinate b = p[p.length - 1];
          pieces.add(
              a.distance(from) < b.distance(from)
                  ? new Coordinate[] {a, b}
                  : new Coordinate[] {b, a});
        }
      }
      pieces.sort((a, b) -> Double.compare(a[0].distance(from), b[0].distance(from)));
    }
    return pieces;
  }
}
