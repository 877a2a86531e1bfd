package org.wayout.importer.model;

import org.locationtech.jts.geom.Geometry;

/** An upright solid with the same section at every height. */
public record Prism(Geometry footprint, double bottom, double top) implements Shape {
  @Override
  public Geometry section(double z) {
    return z >= bottom && z <= top ? footprint : footprint.getFactory().createPolygon();
  }
}
