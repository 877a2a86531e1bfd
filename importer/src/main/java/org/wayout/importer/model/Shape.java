package org.wayout.importer.model;

import org.locationtech.jts.geom.Geometry;

/** A solid, as far as floor plans need it. Results are valid polygonal geometries. Thread-safe. */
public interface Shape {
  /** The height of the lowest point. */
  double bottom();

  /** The height of the highest point. */
  double top();

  /** All that it covers, seen from above. */
  Geometry footprint();

  /** The horizontal cut at a height, with openings taken out. Empty above and below the solid. */
  Geometry section(double z);
}
