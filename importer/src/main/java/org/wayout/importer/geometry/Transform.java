package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.List;
import org.wayout.importer.model.Frame;

/** An affine map, given by the images of the three axes and of the origin. */
public record Transform(Vector3 x, Vector3 y, Vector3 z, Vector3 origin) {
  public static final Transform IDENTITY = scaling(1);

  public static Transform scaling(double factor) {
    return new Transform(
        Vector3.X.times(factor), Vector3.Y.times(factor), Vector3.Z.times(factor), Vector3.ZERO);
  }

  public static Transform translation(Vector3 by) {
    return new Transform(Vector3.X, Vector3.Y, Vector3.Z, by);
  }

  /** Right-handed axes with this z, and an x as near to the hint as can be. */
  public static Transform axes(Vector3 origin, Vector3 axis, Vector3 hint) {
    Vector3 z = axis.unitOr(Vector3.Z);
    Vector3 any = Math.abs(z.x()) < 0.9 ? Vector3.X : Vector3.Y;
    Vector3 x = hint.minus(z.times(hint.dot(z))).unitOr(any.minus(z.times(any.dot(z))).unitOr(any));
    return new Transform(x, z.cross(x), z, origin);
  }

  /** From the world to a building's frame. */
  public static Transform into(Frame frame) {
    double cos = Math.cos(frame.rotationRadians());
    double sin = Math.sin(frame.rotationRadians());
    return new Transform(
            new Vector3(cos, -sin, 0), new Vector3(sin, cos, 0), Vector3.Z, Vector3.ZERO)
        .after(translation(new Vector3(-frame.originX(), -frame.originY(), 0)));
  }

  public Vector3 point(Vector3 p) {
    return new Vector3(
        origin.x() + x.x() * p.x() + y.x() * p.y() + z.x() * p.z(),
        origin.y() + x.y() * p.x() + y.y() * p.y() + z.y() * p.z(),
        origin.z() + x.z() * p.x() + y.z() * p.y() + z.z() * p.z());
  }

  public List<Vector3> points(List<Vector3> points) {
    List<Vector3> mapped = new ArrayList<>(points.size());
    for (Vector3 p : points) {
      mapped.add(point(p));
    }
    return mapped;
  }

  public Vector3 direction(Vector3 d) {
    return x.times(d.x()).plus(y.times(d.y())).plus(z.times(d.z()));
  }

  /** The map that applies the other first, and then this. */
  public Transform after(Transform first) {
    return new Transform(
        direction(first.x), direction(first.y), direction(first.z), point(first.origin));
  }
}
