package org.wayout.importer.ifc.doors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.ifc.walls.Barrier;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.model.Shape;

/**
 * What stands beside and above a door that sits in no hole of a wall, or is lower than a person.
 */
final class Flanks {
  private static final double REACH = 0.3;
  private static final double HIP = 0.6;
  private static final double HEADROOM = 1.9;
  private static final double THIN = 0.1;
  private static final double THICKEST_WALL = 0.8;

  private final PlanIndex<Barrier> barriers;

  Flanks(PlanIndex<Barrier> barriers) {
    this.barriers = barriers;
  }

  /** At how many of its two jambs a wall or railing ends, other than the element itself. */
  long held(Rectangle box, double sill, String id) {
    return Stream.of(-1, 1).filter(end -> !meetings(box, sill, end, id).isEmpty()).count();
  }

  /** Whether one could walk through upright: a hatch has a wall over it, and a gate has none. */
  boolean areOpenAbove(Rectangle box, double sill, double top) {
    Geometry way = box.resized(box.length() / 2, box.width() + 0.04).polygon();
    for (Barrier barrier : barriers.near(way, 0)) {
      for (double z : new double[] {top + 0.03, (top + sill + HEADROOM) / 2, sill + HEADROOM}) {
        if (barrier.kind() != Obstacle.Kind.RAILING
            && barrier.reaches(z)
            && Polygons.common(barrier.solid().section(z), way).getArea() > 1e-3) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * The line in which a deep drum or cabinet closes the way: between whatever stands at its two
   * sides. Its own placement may run either way.
   *
   * @param neighbours the plans of others of its kind, which may stand in a row with it
   */
  Rectangle seat(Rectangle box, double sill, List<Geometry> neighbours) {
    Rectangle best = box;
    int most = -1;
    for (Rectangle way : List.of(box, box.turned())) {
      int held = 0;
      for (int end = -1; end <= 1; end += 2) {
        Geometry beside = beside(way.resized(way.length(), way.width() / 2), end);
        boolean row = neighbours.stream().anyMatch(beside::intersects);
        held += row || !meetings(way, sill, end, "").isEmpty() ? 1 : 0;
      }
      if (held > most) {
        best = way;
        most = held;
      }
    }
    Rectangle way = best;
    double left =
        meetings(way, sill).stream()
            .mapToDouble(way::left)
            .boxed()
            .min(Comparator.comparingDouble(Math::abs))
            .orElse(0.0);
    return new Rectangle(way.at(0, left), way.angle(), way.length(), Math.min(way.width(), THIN));
  }

  private List<Coordinate> meetings(Rectangle box, double sill) {
    return Stream.of(-1, 1).flatMap(end -> meetings(box, sill, end, "").stream()).toList();
  }

  private List<Coordinate> meetings(Rectangle box, double sill, int end, String except) {
    Geometry beside = beside(box, end);
    List<Coordinate> places = new ArrayList<>();
    for (Barrier barrier : barriers.near(beside, 0)) {
      Shape shape = barrier.shape();
      if (!barrier.id().equals(except)
          && shape.bottom() <= sill + HIP
          && shape.top() >= sill + HIP) {
        for (Polygon part : Polygons.parts(Polygons.common(shape.section(sill + HIP), beside))) {
          Rectangle piece = Rectangle.along(List.of(part.getCoordinates()), box.angle());
          // A wall that runs past the side holds it at its middle.
          places.add(piece.width() > THICKEST_WALL ? box.centre() : piece.centre());
        }
      }
    }
    return places;
  }

  private static Geometry beside(Rectangle box, int end) {
    return new Rectangle(
            box.at(end * (box.length() + REACH) / 2, 0), box.angle(), REACH, box.width() + THIN)
        .polygon();
  }
}
