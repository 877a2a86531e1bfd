package org.wayout.builder.fabric;

import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.model.Shape;

/** A solid with an upright hole through it between two heights. */
public record Pierced(Shape solid, Geometry hole, double from, double to) implements Shape {
  /** The same obstacle, unless it stands in the hole at a walker's height. */
  public static Obstacle of(Obstacle obstacle, Geometry hole, double floorZ, double top) {
    Shape shape = obstacle.shape();
    double low = Math.max(shape.bottom(), floorZ + 0.35);
    double high = Math.min(shape.top(), floorZ + 1.45);
    return low <= high
            && DoubleStream.of(low, (low + high) / 2, high)
                .anyMatch(
                    z ->
                        shape
                            .section(z)
                            .getEnvelopeInternal()
                            .intersects(hole.getEnvelopeInternal()))
        ? new Obstacle(obstacle.id(), obstacle.kind(), new Pierced(shape, hole, floorZ, top))
        : obstacle;
  }

  @Override
  public double bottom() {
    return solid.bottom();
  }

  @Override
  public double top() {
    return solid.top();
  }

  @Override
  public Geometry footprint() {
    return bottom() > from - Fabric.SAME_LEVEL && top() < to + Fabric.SAME_LEVEL
        ? Planar.less(solid.footprint(), List.of(hole))
        : solid.footprint();
  }

  @Override
  public Geometry section(double z) {
    return z >= from && z <= to ? Planar.less(solid.section(z), List.of(hole)) : solid.section(z);
  }
}
