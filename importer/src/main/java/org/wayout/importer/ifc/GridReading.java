package org.wayout.importer.ifc;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.ifc.file.Element;
import org.wayout.importer.ifc.file.IfcFile;
import org.wayout.importer.ifc.file.Model;
import org.wayout.importer.ifc.walls.Barrier;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.step.Entity;
import org.wayout.importer.step.StepFile;
import org.wayout.importer.step.Units;

/**
 * Decides which way grid placements without a direction face. The standard turns them along their
 * first axis; some files mean the grid's own x axis. The standard holds unless it would put most of
 * such walls inside other walls or off the floors, and the other reading would not.
 */
final class GridReading {
  private static final double BEYOND_FLOOR = 0.5;

  private GridReading() {}

  static IfcFile of(StepFile file, Units units, Issues issues) {
    IfcFile standard = new IfcFile(file, units, issues, true);
    if (file.all("IFCGRIDPLACEMENT").isEmpty()) {
      return standard;
    }
    IfcFile unturned = new IfcFile(file, units, issues, false);
    List<Entity> walls =
        file.all(Model.WALLS).stream()
            .filter(
                wall ->
                    IfcFile.attempt(
                        () ->
                            standard.placement(wall).x().distance(unturned.placement(wall).x())
                                > 0.01 * standard.units().metres(),
                        false))
            .toList();
    if (walls.isEmpty() || freeArea(unturned, walls) <= 2 * freeArea(standard, walls) + 0.01) {
      return standard;
    }
    issues.warning(
        "GRID_DIRECTION_ASSUMED",
        "In "
            + file.path().getFileName()
            + ", walls on a grid state no direction. Along their first axis they would lie in other"
            + " walls or off the floor, so they are taken along the grid's x axis.",
        "Check them in the drawing, or export the model with local placements.",
        null,
        walls.stream().map(Element::globalId).toArray(String[]::new));
    return unturned;
  }

  /** How much of some walls stands on a floor, and in no other wall. */
  private static double freeArea(IfcFile source, List<Entity> walls) {
    List<Entity> floors = new ArrayList<>(source.file().all(Model.SLABS));
    floors.addAll(source.file().all("IFCSPACE"));
    Geometry floor =
        Polygons.grow(
            Polygons.union(
                barriers(source, floors).stream()
                    .map(slab -> IfcFile.attempt(slab.solid()::footprint, Polygons.EMPTY))
                    .toList()),
            BEYOND_FLOOR);
    PlanIndex<Barrier> all =
        new PlanIndex<>(barriers(source, source.file().all(Model.WALLS)), Barrier::extent);
    return barriers(source, walls).stream()
        .mapToDouble(wall -> IfcFile.attempt(() -> freeArea(wall, floor, all), 0.0))
        .sum();
  }

  private static double freeArea(Barrier wall, Geometry floor, PlanIndex<Barrier> all) {
    double z = (wall.solid().bottom() + wall.solid().top()) / 2;
    Geometry free = wall.solid().section(z);
    for (Barrier other : all.near(free, 0)) {
      free = other.id().equals(wall.id()) ? free : Polygons.minus(free, other.solid().section(z));
    }
    return (floor.isEmpty() ? free : Polygons.common(free, floor)).getArea();
  }

  private static List<Barrier> barriers(IfcFile source, List<Entity> products) {
    List<Barrier> barriers = new ArrayList<>();
    for (Entity product : products) {
      Solid body = source.body(product);
      if (body != null) {
        barriers.addAll(
            IfcFile.attempt(
                () -> List.of(Barrier.of(product.toString(), Obstacle.Kind.WALL, body)),
                List.of()));
      }
    }
    return barriers;
  }
}
