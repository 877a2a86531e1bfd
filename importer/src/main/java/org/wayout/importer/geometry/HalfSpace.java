package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** All on the +z side of a plane's axes, within optional bounds. Only of use as a cutter. */
record HalfSpace(Transform plane, @Nullable Solid bounds) implements Solid {
  private static final double REACH = 1e4;

  @Override
  public Solid placed(Transform transform) {
    return new HalfSpace(transform.after(plane), bounds == null ? null : bounds.placed(transform));
  }

  @Override
  public double bottom() {
    return normal().z() > 1 - 1e-9 ? plane.origin().z() : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double top() {
    return normal().z() < -1 + 1e-9 ? plane.origin().z() : Double.POSITIVE_INFINITY;
  }

  @Override
  public Geometry footprint() {
    return Polygons.EMPTY;
  }

  @Override
  public Geometry section(double z) {
    return section(z, new Envelope(-REACH, REACH, -REACH, REACH));
  }

  /** The section, as far as it lies in or near a window. */
  Geometry section(double z, Envelope window) {
    Envelope box = new Envelope(window);
    box.expandBy(1);
    Coordinate[] corners = Polygons.FACTORY.toGeometry(box).getCoordinates();
    Vector3 normal = normal();
    List<Coordinate> kept = new ArrayList<>();
    for (int i = 1; i < corners.length; i++) {
      double a =
          new Vector3(corners[i - 1].x, corners[i - 1].y, z).minus(plane.origin()).dot(normal);
      double b = new Vector3(corners[i].x, corners[i].y, z).minus(plane.origin()).dot(normal);
      if (a > 0 != b > 0) {
        kept.add(new LineSegment(corners[i - 1], corners[i]).pointAlong(a / (a - b)));
      }
      if (b > 0) {
        kept.add(corners[i]);
      }
    }
    Geometry side = Polygons.within(kept);
    return bounds == null || side.isEmpty() ? side : Polygons.common(side, bounds.section(z));
  }

  @Override
  public List<LevelArea> levels() {
    return List.of();
  }

  @Override
  public List<Mesh> meshes() {
    return List.of();
  }

  private Vector3 normal() {
    Vector3 normal = plane.x().cross(plane.y()).unitOr(Vector3.Z);
    return normal.dot(plane.z()) < 0 ? normal.times(-1) : normal;
  }
}
