package org.wayout.importer.memo;

import java.util.Collection;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.operation.union.UnionStrategy;

/**
 * Gives the results of {@link OverlayNGRobust}, point for point, with less work. The shapes must
 * have floating precision.
 */
public final class Overlays {
  private static final ShapeMemo UNIONS = new ShapeMemo((shapes, unused) -> unite(shapes));
  private static final ShapeMemo PAIRS =
      new ShapeMemo((pair, code) -> compute(pair.get(0), pair.get(1), (int) code));

  private static final UnionStrategy IN_PAIRS =
      new UnionStrategy() {
        @Override
        public Geometry union(Geometry a, Geometry b) {
          return compute(a, b, OverlayNG.UNION);
        }

        @Override
        public boolean isFloatingPrecision() {
          return true;
        }
      };

  private Overlays() {}

  /** Of at least one shape. */
  public static Geometry union(Collection<? extends Geometry> shapes) {
    return UNIONS.of(shapes, 0);
  }

  /** By one of the codes of {@link OverlayNG}. */
  public static Geometry overlay(Geometry a, Geometry b, int operation) {
    return PAIRS.of(List.of(a, b), operation);
  }

  private static Geometry unite(List<Geometry> shapes) {
    UnaryUnionOp union = new UnaryUnionOp(shapes);
    union.setUnionFunction(IN_PAIRS);
    return union.union();
  }

  private static Geometry compute(Geometry a, Geometry b, int operation) {
    try {
      return OverlayNG.overlay(a, b, operation, new CheckedNoder());
    } catch (RuntimeException needsSnapping) {
      return OverlayNGRobust.overlay(a, b, operation);
    }
  }
}
