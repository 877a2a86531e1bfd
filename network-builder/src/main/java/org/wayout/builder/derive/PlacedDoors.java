package org.wayout.builder.derive;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Storey;
import org.wayout.scenario.Directory;
import org.wayout.scenario.Scenario;

/** Puts a scenario's doors into the nearest wall. */
final class PlacedDoors {
  private static final double REACH = 1;
  private static final double THICKEST_WALL = 0.8;

  private PlacedDoors() {}

  static Door place(Scenario.PlacedDoor placed, Building building, Directory directory) {
    Storey storey = storey(placed, building, directory);
    Coordinate at = building.frame().toLocal(new Point3(placed.x(), placed.y(), 0)).plan();
    List<Geometry> walls =
        new Fabric(building.obstacles(), List.of())
            .at(storey.elevation())
            .solids()
            .near(Planar.point(at), REACH + THICKEST_WALL);
    Geometry wall = Planar.union(walls);
    Stream<Geometry> outlines =
        wall.isEmpty()
            ? building.spaces().stream()
                .filter(space -> space.storeyId().equals(storey.id()))
                .map(Space::outline)
            : Stream.of(wall);
    LineSegment face =
        outlines
            .flatMap(outline -> Planar.edges(outline).stream())
            .filter(edge -> edge.getLength() >= Door.LEAST_WIDTH && edge.distance(at) <= REACH)
            .min(Comparator.comparingDouble(edge -> edge.distance(at)))
            .orElseThrow(
                () ->
                    placed
                        .name()
                        .error(
                            String.format(
                                Locale.ROOT,
                                "no wall of \"%s\" lies within %.0f m of (%.2f, %.2f). Give the"
                                    + " door's middle in the model's coordinates, in metres, as"
                                    + " `wayout inspect` shows them.",
                                storey.name(),
                                REACH,
                                placed.x(),
                                placed.y())));
    Vector2D inward = Planar.heading(face.angle() + Math.PI / 2);
    Coordinate onFace = face.closestPoint(at);
    double depth = 0.02;
    while (depth < THICKEST_WALL && Planar.covers(wall, Planar.move(onFace, inward, depth))) {
      depth += 0.02;
    }
    return new Door(
        placed.id(),
        placed.name().text(),
        storey.id(),
        Door.Kind.DOOR,
        Point3.of(Planar.move(onFace, inward, depth / 2), storey.elevation()),
        face.angle(),
        placed.width(),
        depth,
        2,
        placed.width(),
        Door.WidthSource.STATED,
        Door.Swing.UNKNOWN,
        null,
        List.of(),
        PropertySets.NONE);
  }

  private static Storey storey(Scenario.PlacedDoor placed, Building building, Directory directory) {
    if (placed.storey() == null) {
      if (building.storeys().size() > 1) {
        throw placed.name().error("the building has several storeys. Add `storey:` to this door.");
      }
      return building.storeys().get(0);
    }
    String id = directory.one(placed.storey(), Directory.Kind.STOREY);
    return building.storeys().stream()
        .filter(storey -> storey.id().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
