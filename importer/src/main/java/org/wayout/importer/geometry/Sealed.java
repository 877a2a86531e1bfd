package org.wayout.importer.geometry;

import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.model.Shape;

/** A shape made of panels, with the joints between them closed. */
public record Sealed(Shape panels) implements Shape {
  private static final double WIDEST_JOINT = 0.16;

  @Override
  public double bottom() {
    return panels.bottom();
  }

  @Override
  public double top() {
    return panels.top();
  }

  @Override
  public Geometry footprint() {
    return Polygons.closeGaps(panels.footprint(), WIDEST_JOINT);
  }

  @Override
  public Geometry section(double z) {
    return Polygons.closeGaps(panels.section(z), WIDEST_JOINT);
  }
}
