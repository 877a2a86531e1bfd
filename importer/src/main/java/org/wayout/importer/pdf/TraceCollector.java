package org.wayout.importer.pdf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.geometry.Clip;
import org.wayout.importer.geometry.Fills;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.page.Block;
import org.wayout.importer.page.Pen;
import org.wayout.importer.page.Trace;

/** Gathers the paths that are painted on a page as traces. */
final class TraceCollector {
  /** Points in the closed ring of a triangle, and of a quadrilateral. */
  private static final int TRIANGLE = 4;

  private static final int STRIP = 5;

  private final List<Trace> traces = new ArrayList<>();
  private final Map<Brush, Mosaic> mosaics = new LinkedHashMap<>();

  /** Its outline is that with which a plotter hides the seams between triangles. */
  private record Brush(Pen fill, @Nullable Pen outline, @Nullable Block block) {}

  void stroke(List<List<Coordinate>> path, Pen pen, Clip clip, @Nullable Block block) {
    for (List<Coordinate> line : path) {
      if (line.size() > 1) {
        add(Polygons.line(line.toArray(Coordinate[]::new)), pen, clip, block);
      }
    }
  }

  /** Fills a path, and strokes it as well if there is a pen for that. */
  void fill(
      List<List<Coordinate>> path,
      Fills.Rule rule,
      Pen pen,
      @Nullable Pen outline,
      Clip clip,
      @Nullable Block block) {
    List<Polygon> areas = Fills.of(path, rule);
    boolean triangles =
        !areas.isEmpty()
            && path.stream()
                .allMatch(ring -> ring.stream().distinct().limit(TRIANGLE).count() < TRIANGLE);
    Brush brush = new Brush(pen, triangles ? outline : null, block);
    for (Polygon area : areas) {
      for (Geometry part : clip.cut(area)) {
        if (triangles || area.getNumPoints() <= STRIP) {
          mosaics.computeIfAbsent(brush, b -> new Mosaic()).add((Polygon) part);
        } else {
          traces.add(new Trace(part, pen, block));
        }
      }
    }
    if (outline != null && !triangles) {
      stroke(path, outline, clip, block);
    }
  }

  void add(Geometry drawn, Pen pen, Clip clip, @Nullable Block block) {
    clip.cut(drawn).forEach(part -> traces.add(new Trace(part, pen, block)));
  }

  List<Trace> traces() {
    List<Trace> all = new ArrayList<>(traces);
    mosaics.forEach(
        (brush, mosaic) -> {
          for (Polygon area : mosaic.joined()) {
            all.add(new Trace(area, brush.fill, brush.block));
            Pen outline = brush.outline;
            for (int i = 0; outline != null && i <= area.getNumInteriorRing(); i++) {
              Geometry ring = i == 0 ? area.getExteriorRing() : area.getInteriorRingN(i - 1);
              all.add(new Trace(Polygons.line(ring.getCoordinates()), outline, brush.block));
            }
          }
        });
    return all;
  }
}
