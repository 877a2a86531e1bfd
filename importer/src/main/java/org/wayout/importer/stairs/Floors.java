package org.wayout.importer.stairs;

import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import org.wayout.importer.geometry.LevelArea;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;

/** The level floors that flights may start from and lead to. */
public final class Floors {
  private static final double REACH = 0.2;

  private final PlanIndex<LevelArea> index;

  public Floors(List<LevelArea> floors) {
    index = new PlanIndex<>(floors, floor -> floor.area().getEnvelopeInternal());
  }

  /** Of the floors at a place between two heights, the height nearest to the one expected. */
  public OptionalDouble at(Coordinate place, double low, double high, double expected) {
    Point point = Polygons.point(place);
    OptionalDouble best = OptionalDouble.empty();
    for (LevelArea floor : index.near(point, REACH)) {
      if (floor.z() >= low
          && floor.z() <= high
          && Math.abs(floor.z() - expected) < Math.abs(best.orElse(Double.MAX_VALUE) - expected)
          && floor.area().isWithinDistance(point, REACH)) {
        best = OptionalDouble.of(floor.z());
      }
    }
    return best;
  }
}
