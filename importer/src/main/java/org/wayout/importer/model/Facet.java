package org.wayout.importer.model;

import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/**
 * A flat piece of the ground's surface.
 *
 * @param corners in order, without a closing point
 */
public record Facet(List<Point3> corners) {
  public Facet {
    corners = List.copyOf(corners);
  }

  /** Empty beside the facet, and for an upright one. */
  public OptionalDouble heightAt(Coordinate at) {
    RayCrossingCounter crossings = new RayCrossingCounter(at);
    double nx = 0;
    double ny = 0;
    double nz = 0;
    Point3 a = corners.get(corners.size() - 1);
    for (Point3 b : corners) {
      crossings.countSegment(a.plan(), b.plan());
      nx += (a.y() - b.y()) * (a.z() + b.z());
      ny += (a.z() - b.z()) * (a.x() + b.x());
      nz += (a.x() - b.x()) * (a.y() + b.y());
      a = b;
    }
    return crossings.getLocation() == Location.EXTERIOR || Math.abs(nz) < 1e-6
        ? OptionalDouble.empty()
        : OptionalDouble.of(a.z() - (nx * (at.x - a.x()) + ny * (at.y - a.y())) / nz);
  }
}
