package org.wayout.planning.result;

import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.model.Storey;

/**
 * What is drawn of a storey beneath its rooms.
 *
 * @param floorZ the height of its main finished floor
 * @param walls polygonal: walls, curtain walls and columns in section, with gaps at the doors
 * @param walkable polygonal: where people can walk, rooms included; may be empty
 */
public record SurveyedStorey(Storey storey, double floorZ, Geometry walls, Geometry walkable) {
  public String id() {
    return storey.id();
  }
}
