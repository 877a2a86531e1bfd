package org.wayout.importer.ifc.walls;

import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.geometry.Fence;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Sealed;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.model.Shape;

/**
 * An obstacle while it is being read.
 *
 * @param extent its bounds in plan
 */
public record Barrier(String id, Obstacle.Kind kind, Solid solid, Envelope extent) {
  public static Barrier of(String id, Obstacle.Kind kind, Solid solid) {
    return new Barrier(id, kind, solid, PlanIndex.extent(solid.corners()));
  }

  public boolean isWall() {
    return kind.isWall();
  }

  public boolean reaches(double z) {
    return solid.bottom() <= z && solid.top() >= z;
  }

  public Shape shape() {
    return switch (kind) {
      case RAILING -> new Fence(solid);
      case CURTAIN_WALL -> new Sealed(solid);
      default -> solid;
    };
  }
}
