package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Makes and combines solids. */
public final class Solids {
  /** No building lies further from its origin, in metres, even in map coordinates. */
  private static final double FURTHEST = 1e9;

  private Solids() {}

  /** Thrown when a solid is measured whose coordinates are absurd. */
  public static final class OutOfRange extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfRange() {
      super("it lies more than a million kilometres from the origin", null, false, false);
    }
  }

  /** There must be at least one part. */
  public static Solid union(List<Solid> parts) {
    return parts.size() == 1 ? parts.get(0) : new Union(List.copyOf(parts));
  }

  public static Solid minus(Solid base, List<Solid> cutters) {
    return cutters.isEmpty() ? base : new Difference(base, List.copyOf(cutters));
  }

  public static Solid common(Solid a, Solid b) {
    return minus(a, List.of(minus(a, List.of(b))));
  }

  /** The side of a plane that its normal points to, within a bounding solid if there is one. */
  public static Solid halfSpace(Transform plane, @Nullable Solid bounds) {
    return new HalfSpace(plane, bounds);
  }

  /** An upright solid over a polygonal area. */
  public static Solid prism(Geometry area, double bottom, double top) {
    List<List<Vector3>> rings = new ArrayList<>();
    for (Polygon part : Polygons.parts(area)) {
      Geometry boundary = part.getBoundary();
      for (int i = 0; i < boundary.getNumGeometries(); i++) {
        rings.add(
            Stream.of(boundary.getGeometryN(i).getCoordinates())
                .skip(1)
                .map(p -> new Vector3(p.x, p.y, 0))
                .toList());
      }
    }
    return new Extrusion(new Face(rings), new Vector3(0, 0, top - bottom))
        .placed(Transform.translation(new Vector3(0, 0, bottom)));
  }

  /** A box from the origin to the opposite corner. */
  public static Solid box(Vector3 size) {
    return new Extrusion(
        Face.of(
            Vector3.ZERO,
            new Vector3(size.x(), 0, 0),
            new Vector3(size.x(), size.y(), 0),
            new Vector3(0, size.y(), 0)),
        new Vector3(0, 0, size.z()));
  }

  public static Face moved(Face face, Transform transform) {
    List<List<Vector3>> rings = new ArrayList<>();
    for (List<Vector3> ring : face.rings()) {
      rings.add(transform.points(ring));
    }
    return new Face(rings);
  }

  static Vector3 snapped(Vector3 p) {
    if (!(Math.abs(p.x()) + Math.abs(p.y()) + Math.abs(p.z()) < FURTHEST)) {
      throw new OutOfRange();
    }
    return new Vector3(Polygons.snap(p.x()), Polygons.snap(p.y()), Polygons.snap(p.z()));
  }

  static List<Solid> placed(List<Solid> solids, Transform transform) {
    List<Solid> placed = new ArrayList<>(solids.size());
    for (Solid solid : solids) {
      placed.add(solid.placed(transform));
    }
    return placed;
  }

  static int size(List<Solid> solids) {
    int size = 0;
    for (Solid solid : solids) {
      size += solid.size();
    }
    return size;
  }
}
