package org.wayout.importer.drawing.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;

/** Polygons that do not overlap, to be found by a point. */
public final class Faces {
  public static final int NONE = -1;

  private final List<Polygon> polygons;
  private final PlanIndex<Integer> index;
  private final List<PointOnGeometryLocator> locators = new ArrayList<>();

  public Faces(List<Polygon> polygons) {
    this.polygons = List.copyOf(polygons);
    index =
        new PlanIndex<>(
            IntStream.range(0, polygons.size()).boxed().toList(),
            face -> polygons.get(face).getEnvelopeInternal());
    polygons.forEach(polygon -> locators.add(new IndexedPointInAreaLocator(polygon)));
  }

  public static Faces of(Geometry area) {
    return new Faces(Polygons.parts(area));
  }

  /** What a solid encloses. */
  public static Faces within(Geometry solid) {
    return of(Polygons.minus(Polygons.withoutHoles(solid), solid));
  }

  public int size() {
    return polygons.size();
  }

  public Polygon get(int face) {
    return polygons.get(face);
  }

  public int at(Coordinate point) {
    for (int face : index.near(Polygons.point(point), 0)) {
      if (locators.get(face).locate(point) != Location.EXTERIOR) {
        return face;
      }
    }
    return NONE;
  }

  public boolean covers(Coordinate point) {
    return at(point) != NONE;
  }
}
