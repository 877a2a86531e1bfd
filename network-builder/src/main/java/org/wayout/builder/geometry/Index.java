package org.wayout.builder.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds things by where they lie. Answers keep the order in which the things were given. */
public final class Index<T> {
  private final List<T> items;
  private final STRtree tree = new STRtree();

  public Index(Collection<T> items, Function<T, Geometry> shape) {
    this.items = List.copyOf(items);
    for (int i = 0; i < this.items.size(); i++) {
      tree.insert(shape.apply(this.items.get(i)).getEnvelopeInternal(), i);
    }
    tree.build();
  }

  public List<T> all() {
    return items;
  }

  /** The things whose bounding boxes come within a distance of a shape's. */
  public List<T> near(Geometry shape, double metres) {
    Envelope box = new Envelope(shape.getEnvelopeInternal());
    box.expandBy(metres);
    List<Integer> found = new ArrayList<>();
    tree.query(box, item -> found.add((Integer) item));
    return found.stream().sorted().map(items::get).toList();
  }
}
