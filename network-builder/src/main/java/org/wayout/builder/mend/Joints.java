package org.wayout.builder.mend;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.wayout.builder.fabric.Section;
import org.wayout.builder.geometry.Planar;

/** Closes the slits that are left between walls drawn with a mouse, whichever came first. */
final class Joints {
  /** In metres. Nobody passes through less. */
  private static final double WIDEST_SLIT = 0.3;

  private Joints() {}

  /** A new wall, with a short piece to each wall that it narrowly misses. */
  static Geometry of(Geometry wall, Section section) {
    Geometry reach = Planar.grow(wall, WIDEST_SLIT + WallMends.THICKNESS);
    List<Geometry> near = section.solids().stream().filter(reach::intersects).toList();
    List<Geometry> parts = new ArrayList<>(List.of(wall));
    for (Geometry other : Planar.polygons(Planar.common(Planar.union(near), reach))) {
      Coordinate[] slit = DistanceOp.nearestPoints(wall, other);
      Vector2D across = new Vector2D(slit[0], slit[1]);
      if (across.length() > 1e-6 && across.length() <= WIDEST_SLIT) {
        parts.add(
            Planar.rectangle(
                across.multiply(0.5).translate(slit[0]),
                across.normalize(),
                across.length() + WallMends.THICKNESS / 2,
                WallMends.THICKNESS / 2));
      }
    }
    return Planar.union(parts);
  }
}
