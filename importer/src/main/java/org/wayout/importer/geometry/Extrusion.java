package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.model.Prism;
import org.wayout.importer.model.Shape;

/** A flat profile swept along a vector. An upright one is cut without being meshed. */
public final class Extrusion implements Solid {
  private final Face profile;
  private final Vector3 sweep;
  private final Transform transform;
  private volatile @Nullable Shape shape;

  /** The profile lies in the plane z = 0. */
  public Extrusion(Face profile, Vector3 sweep) {
    this(profile, sweep, Transform.IDENTITY);
  }

  private Extrusion(Face profile, Vector3 sweep, Transform transform) {
    this.profile = profile;
    this.sweep = sweep;
    this.transform = transform;
  }

  @Override
  public Solid placed(Transform outer) {
    return new Extrusion(profile, sweep, outer.after(transform));
  }

  @Override
  public double bottom() {
    return shape().bottom();
  }

  @Override
  public double top() {
    return shape().top();
  }

  @Override
  public Geometry footprint() {
    return shape().footprint();
  }

  @Override
  public Geometry section(double z) {
    return shape().section(z);
  }

  @Override
  public List<LevelArea> levels() {
    return shape() instanceof Mesh mesh
        ? mesh.levels()
        : List.of(new LevelArea(footprint(), top()));
  }

  @Override
  public List<Mesh> meshes() {
    return List.of(shape() instanceof Mesh mesh ? mesh : mesh());
  }

  @Override
  public List<Coordinate> corners() {
    return shape() instanceof Mesh mesh ? mesh.corners() : List.of(footprint().getCoordinates());
  }

  private Shape shape() {
    Shape known = shape;
    if (known == null) {
      Vector3 up = transform.direction(sweep);
      boolean upright =
          Math.hypot(up.x(), up.y()) < 1e-4 && isLevel(transform.x()) && isLevel(transform.y());
      known = upright ? prism(up.z()) : mesh();
      shape = known;
    }
    return known;
  }

  private static boolean isLevel(Vector3 axis) {
    return Math.abs(axis.z()) < 1e-5 * axis.length();
  }

  private Prism prism(double rise) {
    List<List<Vector3>> rings = new ArrayList<>();
    for (List<Vector3> ring : profile.rings()) {
      List<Vector3> moved = transform.points(ring);
      moved.replaceAll(Solids::snapped);
      rings.add(moved);
    }
    double from = Solids.snapped(transform.origin()).z();
    double to = Solids.snapped(new Vector3(0, 0, transform.origin().z() + rise)).z();
    return new Prism(new Face(rings).plan(), Math.min(from, to), Math.max(from, to));
  }

  private Mesh mesh() {
    return Mesh.loft(List.of(profile, Solids.moved(profile, Transform.translation(sweep))))
        .placed(transform);
  }
}
