package org.wayout.builder.fabric;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;

/** The two sides of a door, before any floor is found there. */
public final class DoorFaces {
  private DoorFaces() {}

  /** The points just clear of a door, on its left and on its right. */
  public static List<Point3> approaches(Door door) {
    return Stream.of(1, -1)
        .map(sign -> Planar.move(door.centre().plan(), normal(door, sign), door.depth() / 2 + 0.35))
        .map(at -> Point3.of(at, door.centre().z()))
        .toList();
  }

  /** Away from the door: to its left for a sign of 1, and to its right for -1. */
  public static Vector2D normal(Door door, int sign) {
    return Planar.heading(door.directionRadians() + sign * Math.PI / 2);
  }
}
