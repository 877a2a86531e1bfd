package org.wayout.importer.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.drawing.sheet.Label;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.sheet.RoomNames;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Point3;
import org.wayout.importer.options.Role;

/** Looks for signs that a room leaks to the outside, or that a sheet holds several storeys. */
final class StoreyChecks {
  private static final String CLOSE_IT =
      "Close the walls round the room, in the drawing or under `mends` in the scenario.";

  private static final double DEEPEST_BALCONY = 3;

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
    railedExits(sheet, plan, issues);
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

  /** On a floor of unknown height with a stair, a door to a railed place may be a balcony's. */
  private static void railedExits(Sheet sheet, StoreyPlan plan, Issues issues) {
    List<Door> outer = plan.doors().stream().filter(door -> plan.sidesOutside(door) == 1).toList();
    if (sheet.standing() != Sheet.Standing.UNKNOWN
        || plan.storey().elevation() != 0
        || plan.stairs().isEmpty()
        || outer.isEmpty()) {
      return;
    }
    PlanIndex<LineSegment> lines = Lines.indexOfSegments(sheet.of(Role.OTHER, Role.IGNORE));
    if (outer.stream().allMatch(door -> isRailed(door, plan, lines))) {
      issues.warning(
          "BALCONY_OR_EXIT",
          "Each outer door of "
              + sheet.name()
              + " has what may be a railing before it. They are taken as exits, but may lead to"
              + " balconies.",
          "If it is an upper floor, give its height in the scenario: drawing: {storeys:"
              + " [{elevation: 3}]}.",
          outer.get(0).centre());
    }
  }

  private static boolean isRailed(Door door, StoreyPlan plan, PlanIndex<LineSegment> lines) {
    Rectangle axes = new Rectangle(door.centre().plan(), door.directionRadians(), 0, 0);
    int out =
        SimplePointInAreaLocator.isContained(
                axes.at(0, door.depth() / 2 + 0.1), plan.slab().outline())
            ? -1
            : 1;
    LineSegment ahead = new LineSegment(axes.at(0, 0.6 * out), axes.at(0, DEEPEST_BALCONY * out));
    double[] hits =
        lines.near(Lines.line(ahead), 0).stream()
            .filter(line -> line.getLength() > door.width() && line.intersection(ahead) != null)
            .mapToDouble(line -> line.distance(axes.centre()))
            .sorted()
            .toArray();
    return IntStream.range(1, hits.length)
        .anyMatch(i -> hits[i] - hits[i - 1] > 0.015 && hits[i] - hits[i - 1] < 0.21);
  }
}
