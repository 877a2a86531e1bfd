package org.wayout.builder.change;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;

/**
 * A place in a wall that could take a door. Lengths are metres.
 *
 * @param face on the wall's inner face
 * @param along a unit vector, with the inner floor on its left
 * @param beyond null for the open air
 * @param back how far the wall is free against that direction
 * @param ahead the same in that direction
 */
public record WallPlace(
    Coordinate face,
    Vector2D along,
    double depth,
    Region inner,
    @Nullable Region beyond,
    double back,
    double ahead) {
  /** What stays between a jamb and a corner, a column or steps. */
  static final double MARGIN = 0.1;

  Vector2D out() {
    return along.rotateByQuarterCircle(-1);
  }

  /** A point so far along the wall, and so far out from its inner face. */
  Coordinate point(double metresAlong, double metresOut) {
    return Planar.move(Planar.move(face, along, metresAlong), out(), metresOut);
  }

  public Point3 centre() {
    return Point3.of(point(0, depth / 2), inner.z());
  }

  /** The clear width of the widest door that has its middle here. */
  public double widestDoor() {
    return 2 * (Math.min(back, ahead) - MARGIN) - Door.FRAME_ALLOWANCE + 1e-6;
  }

  WallPlace free(double metresBack, double metresAhead) {
    return new WallPlace(face, along, depth, inner, beyond, metresBack, metresAhead);
  }
}
