package org.wayout.importer.geometry;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Several solids as one. */
record Union(List<Solid> parts) implements Solid {
  @Override
  public Solid placed(Transform transform) {
    return new Union(Solids.placed(parts, transform));
  }

  @Override
  public double bottom() {
    double bottom = Double.POSITIVE_INFINITY;
    for (Solid part : parts) {
      bottom = Math.min(bottom, part.bottom());
    }
    return bottom;
  }

  @Override
  public double top() {
    double top = Double.NEGATIVE_INFINITY;
    for (Solid part : parts) {
      top = Math.max(top, part.top());
    }
    return top;
  }

  @Override
  public Geometry footprint() {
    return Polygons.union(parts.stream().map(Solid::footprint).toList());
  }

  @Override
  public Geometry section(double z) {
    return Polygons.union(parts.stream().map(part -> part.section(z)).toList());
  }

  @Override
  public List<LevelArea> levels() {
    return parts.stream().flatMap(part -> part.levels().stream()).toList();
  }

  @Override
  public List<Mesh> meshes() {
    return parts.stream().flatMap(part -> part.meshes().stream()).toList();
  }

  @Override
  public List<Coordinate> corners() {
    return parts.stream().flatMap(part -> part.corners().stream()).toList();
  }

  @Override
  public int size() {
    return Solids.size(parts);
  }
}
