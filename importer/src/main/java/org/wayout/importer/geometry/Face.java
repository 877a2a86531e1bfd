package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A flat face of a mesh.
 *
 * @param rings its outline and holes, in any order and winding, each without its closing point
 */
public record Face(List<List<Vector3>> rings) {
  public static Face of(Vector3... corners) {
    return new Face(List.of(List.of(corners)));
  }

  /** At right angles to the face, and as long as twice the area within its outline. */
  Vector3 normal() {
    Vector3 largest = Vector3.ZERO;
    for (List<Vector3> ring : rings) {
      Vector3 sum = Vector3.ZERO;
      for (int i = 2; i < ring.size(); i++) {
        sum = sum.plus(ring.get(i - 1).minus(ring.get(0)).cross(ring.get(i).minus(ring.get(0))));
      }
      largest = sum.dot(sum) > largest.dot(largest) ? sum : largest;
    }
    return largest;
  }

  /** The face seen from above. */
  Geometry plan() {
    List<Geometry> areas = new ArrayList<>(rings.size());
    for (List<Vector3> ring : rings) {
      List<Coordinate> points = new ArrayList<>(ring.size());
      for (Vector3 p : ring) {
        points.add(p.plan());
      }
      areas.add(Polygons.within(points));
    }
    return areas.size() == 1 ? areas.get(0) : Sections.nested(areas);
  }

  /** Adds the points at which the edges pass through a height. */
  void addCrossings(double z, List<Coordinate> crossings) {
    for (List<Vector3> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        Vector3 a = ring.get(i);
        Vector3 b = ring.get(i + 1 == ring.size() ? 0 : i + 1);
        if (a.z() > z != b.z() > z) {
          // Always from the lower end, so that both faces of an edge find the very same point.
          Vector3 low = a.z() < b.z() ? a : b;
          Vector3 high = a.z() < b.z() ? b : a;
          double t = (z - low.z()) / (high.z() - low.z());
          crossings.add(
              new Coordinate(
                  Polygons.snap(low.x() + t * (high.x() - low.x())),
                  Polygons.snap(low.y() + t * (high.y() - low.y()))));
        }
      }
    }
  }
}
