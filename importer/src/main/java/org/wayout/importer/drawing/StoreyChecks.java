package org.wayout.importer.drawing;

import java.util.List;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.input.Issues;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;

/** Looks for signs that a room leaks to the outside, or that a sheet holds several storeys. */
final class StoreyChecks {
  private static final String CLOSE_IT =
      "Close the walls round the room, in the drawing or under `mends` in the scenario.";

  private StoreyChecks() {}

  static void run(Sheet sheet, StoreyPlan plan, Issues issues) {
    Geometry shell = plan.slab().outline();
    double z = plan.storey().elevation();
    if (plan.spaces().isEmpty()) {
      issues.error(
          "NO_ROOM_FOUND",
          "The walls and doors of "
              + sheet.name()
              + " enclose no room, so nobody there is counted.",
          "Look at the drawing that `inspect --out` makes. Check the scale, and name the layers or"
              + " mend the walls in the scenario.",
          Point3.of(sheet.extent().centre(), z));
    }
    for (Door door : plan.doors()) {
      if (plan.sidesOutside(door) == 2) {
        issues.error(
            "ROOM_NOT_CLOSED",
            door.name()
                + " on "
                + sheet.name()
                + " has no room on either side. A room there may be open to the outside, and its"
                + " people missing from the count.",
            CLOSE_IT,
            door.centre(),
            door.id());
      }
    }
    Envelope built = sheet.extent();
    for (Label label : sheet.labels()) {
      if (label.role() == Role.NAMES
          && built.contains(label.at())
          && !SimplePointInAreaLocator.isContained(label.at(), shell)
          && RoomNames.isWords(label)) {
        issues.error(
            "ROOM_NOT_CLOSED",
            "The room name \""
                + label.text().lines().findFirst().orElse("")
                + "\" on "
                + sheet.name()
                + " stands in no closed room. If it is indoors, its people are missing from the"
                + " count.",
            CLOSE_IT,
            Point3.of(label.at(), z));
      }
    }
    List<Polygon> blocks =
        Polygons.parts(shell).stream()
            .filter(
                part -> plan.stairs().stream().anyMatch(stair -> part.intersects(stair.outline())))
            .toList();
    if (blocks.stream().filter(block -> block.getArea() > 30).count() > 1) {
      issues.warning(
          "SEVERAL_PLANS",
          sheet.name()
              + " shows several separate plans with stairs. They are taken as buildings side by"
              + " side.",
          "If they are storeys, give each a region under drawing in the scenario.",
          Point3.of(blocks.get(1).getInteriorPoint().getCoordinate(), z));
    }
  }
}
