package org.wayout.importer.stairs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.geometry.LevelArea;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Solid;

/** A step, a landing, or the strip of a slope between two heights. */
record Tread(Geometry area, double z, boolean landing) {
  private static final double HEADROOM = 1.5;

  /** A level area that holds a disc this wide is a landing. */
  private static final double LANDING_DEPTH = 0.66;

  /** Anything narrower is the top of a riser, string or rail. */
  private static final double NARROWEST = 0.07;

  private static final int MOST_STRIPS = 400;

  /** The level surfaces of a solid that a foot fits on, lowest first. */
  static List<Tread> steps(Solid solid) {
    List<LevelArea> broad = new ArrayList<>();
    for (LevelArea level : LevelArea.merged(solid.levels())) {
      List<Polygon> parts = Polygons.parts(level.area());
      parts.removeIf(part -> Polygons.thickness(part) < NARROWEST);
      if (!parts.isEmpty()) {
        broad.add(new LevelArea(Polygons.FACTORY.buildGeometry(parts), level.z()));
      }
    }
    List<Tread> treads = new ArrayList<>();
    for (LevelArea level : LevelArea.exposed(broad, HEADROOM)) {
      for (Polygon part : Polygons.parts(Polygons.dropSlivers(level.area(), NARROWEST))) {
        if (part.getArea() > 0.04) {
          boolean landing =
              Polygons.thickness(part) > LANDING_DEPTH / 2
                  && !Polygons.grow(part, -LANDING_DEPTH / 2).isEmpty();
          treads.add(new Tread(part, level.z(), landing));
        }
      }
    }
    return treads;
  }

  /** A slope as strips between its contours, with its landings, lowest first. */
  static List<Tread> strips(Solid solid, double interval) {
    List<Tread> landings =
        steps(solid).stream().filter(tread -> tread.landing && tread.isTopOf(solid)).toList();
    TreeSet<Double> heights = new TreeSet<>(List.of(solid.bottom(), solid.top()));
    landings.forEach(landing -> heights.add(landing.z));
    List<Tread> treads = new ArrayList<>(landings);
    double skin = 1e-4;
    double from = heights.first();
    for (double to : heights.tailSet(from, false)) {
      int count = (int) Math.max(2, Math.min(MOST_STRIPS, Math.ceil((to - from) / interval)));
      double rise = (to - from) / count;
      Geometry below = solid.section(from + skin);
      for (int i = 1; i <= count && rise > 4 * skin; i++) {
        Geometry above = solid.section(from + i * rise - (i == count ? skin : 0));
        for (Polygon strip :
            Polygons.parts(Polygons.dropSlivers(Polygons.minus(below, above), 0.02))) {
          treads.add(new Tread(strip, from + (i - 0.5) * rise, false));
        }
        below = above;
      }
      from = to;
    }
    treads.sort(Comparator.comparingDouble(Tread::z));
    return treads;
  }

  private boolean isTopOf(Solid solid) {
    return Polygons.common(area, solid.section(z + 0.01)).getArea() < area.getArea() / 2;
  }
}
