package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds things by their place in plan, in the order in which they were given. Thread-safe. */
public final class PlanIndex<T> {
  private final List<T> items;
  private final STRtree tree = new STRtree();

  public PlanIndex(List<T> items, Function<T, Envelope> extent) {
    this.items = List.copyOf(items);
    for (int i = 0; i < items.size(); i++) {
      tree.insert(extent.apply(items.get(i)), i);
    }
    tree.build();
  }

  /** Those whose extents come within a distance of the geometry's. */
  public List<T> near(Geometry geometry, double distance) {
    Envelope window = geometry.getEnvelopeInternal();
    window.expandBy(distance);
    List<Integer> rows = new ArrayList<>();
    tree.query(window, row -> rows.add((Integer) row));
    Collections.sort(rows);
    List<T> found = new ArrayList<>(rows.size());
    for (int row : rows) {
      found.add(items.get(row));
    }
    return found;
  }

  public static Envelope extent(List<Coordinate> points) {
    Envelope box = new Envelope();
    for (Coordinate point : points) {
      box.expandToInclude(point);
    }
    return box;
  }
}
