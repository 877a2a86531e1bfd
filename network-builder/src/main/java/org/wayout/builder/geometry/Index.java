package org.wayout.builder.geometry;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.geometry.PlanIndex;

/** Finds things by where they lie. Answers keep the order in which the things were given. */
public final class Index<T> {
  private final List<T> items;
  private final PlanIndex<T> index;

  public Index(Collection<T> items, Function<T, Geometry> shape) {
    this.items = List.copyOf(items);
    index = new PlanIndex<>(this.items, item -> shape.apply(item).getEnvelopeInternal());
  }

  public List<T> all() {
    return items;
  }

  /** The things whose bounding boxes come within a distance of a shape's. */
  public List<T> near(Geometry shape, double metres) {
    return index.near(shape, metres);
  }
}
