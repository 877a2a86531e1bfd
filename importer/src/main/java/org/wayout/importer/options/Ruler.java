package org.wayout.importer.options;

import org.locationtech.jts.geom.Coordinate;

/** Two points in a source's own coordinates, and the true distance between them. */
public record Ruler(Coordinate from, Coordinate to, double metres) {
  public double metresPerUnit() {
    return metres / from.distance(to);
  }
}
