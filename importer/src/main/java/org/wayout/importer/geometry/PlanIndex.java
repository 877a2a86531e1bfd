package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.ItemVisitor;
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
    Rows rows = new Rows();
    tree.query(window, rows);
    Arrays.sort(rows.found, 0, rows.count);
    List<T> found = new ArrayList<>(rows.count);
    for (int i = 0; i < rows.count; i++) {
      found.add(items.get(rows.found[i]));
    }
    return found;
  }

  private static final class Rows implements ItemVisitor {
    private int[] found = new int[16];
    private int count;

    @Override
    public void visitItem(Object row) {
      if (count == found.length) {
        found = Arrays.copyOf(found, 2 * count);
      }
      found[count++] = (Integer) row;
    }
  }

  public static Envelope extent(List<Coordinate> points) {
    Envelope box = new Envelope();
    for (Coordinate point : points) {
      box.expandToInclude(point);
    }
    return box;
  }
}
