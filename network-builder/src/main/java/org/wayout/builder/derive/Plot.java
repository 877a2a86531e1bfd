package org.wayout.builder.derive;

import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.use.Usage;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;

/**
 * A space, marked or derived, before its people are counted.
 *
 * @param footing the outline without what is known to be a stairwell
 */
record Plot(Space space, Geometry footing, Usage usage, boolean derived, boolean outdoor) {
  static final Usage OUTSIDE = Usage.guessed(Use.OUTDOOR, "its place outside the walls");

  Plot usedAs(Usage other) {
    return new Plot(space, footing, other, derived, outdoor);
  }

  String id() {
    return space.id();
  }
}
