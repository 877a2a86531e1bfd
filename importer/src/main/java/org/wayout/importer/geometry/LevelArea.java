package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** A level surface: a polygonal area at a height. */
public record LevelArea(Geometry area, double z) {
  /** Surfaces closer in height than this are one. */
  static final double SAME_HEIGHT = 0.006;

  /** One surface for each height, lowest first. */
  public static List<LevelArea> merged(List<LevelArea> levels) {
    List<LevelArea> sorted = new ArrayList<>(levels);
    sorted.sort(Comparator.comparingDouble(LevelArea::z));
    List<LevelArea> merged = new ArrayList<>();
    List<Geometry> areas = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i++) {
      areas.add(sorted.get(i).area);
      if (i + 1 == sorted.size() || sorted.get(i + 1).z - sorted.get(i).z > SAME_HEIGHT) {
        merged.add(new LevelArea(Polygons.union(areas), sorted.get(i).z));
        areas.clear();
      }
    }
    return merged;
  }

  /**
   * What is left of surfaces, given lowest first, where none lies less than the headroom above.
   * This also removes undersides, whichever way a mesh's faces are wound.
   */
  public static List<LevelArea> exposed(List<LevelArea> levels, double headroom) {
    List<LevelArea> exposed = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      LevelArea level = levels.get(i);
      Geometry area = level.area;
      for (int j = i + 1; j < levels.size() && levels.get(j).z < level.z + headroom; j++) {
        area = Polygons.minus(area, levels.get(j).area);
      }
      if (!area.isEmpty()) {
        exposed.add(new LevelArea(area, level.z));
      }
    }
    return exposed;
  }
}
