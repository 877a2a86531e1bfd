package org.wayout.builder.floor;

import java.util.function.Supplier;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.fabric.Lazy;
import org.wayout.builder.geometry.Geodesics;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Point3;

/** One connected, level piece of walkable floor. Regions are equal only to themselves. */
public final class Region {
  private final String owner;
  private final Polygon area;
  private final double z;
  private final boolean outdoor;
  private final Envelope box;
  private final IndexedPointInAreaLocator locator;
  private final Supplier<Geodesics> walks;

  public Region(String owner, Polygon area, double z, boolean outdoor) {
    this.owner = owner;
    this.area = area;
    this.z = z;
    this.outdoor = outdoor;
    box = area.getEnvelopeInternal();
    locator = new IndexedPointInAreaLocator(area);
    walks = new Lazy<>(() -> new Geodesics(area));
  }

  /** The id of the room that this is part of, or of the stair whose landing it is. */
  public String owner() {
    return owner;
  }

  public Polygon area() {
    return area;
  }

  public double z() {
    return z;
  }

  public boolean outdoor() {
    return outdoor;
  }

  public Geodesics walks() {
    return walks.get();
  }

  /** The nearest point from which walks can be measured. */
  public Point3 inside(Coordinate near) {
    return Point3.of(walks().inside(near), z);
  }

  public Point3 middle() {
    return inside(Planar.middle(area));
  }

  public boolean covers(Coordinate point) {
    return box.covers(point) && locator.locate(point) != Location.EXTERIOR;
  }
}
