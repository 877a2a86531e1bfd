package org.wayout.builder.ledger;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.fabric.Surroundings;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Spare;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.geometry.Probe;

/** Looks among the floor that was taken for outdoors for rooms that have lost a wall. */
final class OpenFloor {
  private static final double LEAST_AREA = 6;
  private static final double LEAST_WIDTH = 1.5;

  /** A porch at a corner has walls along half its outline. */
  private static final double WALLED = 0.55;

  private static final double GUARDED = 0.9;

  private final Evidence reading;
  private final Surroundings surroundings;

  OpenFloor(Evidence reading) {
    this.reading = reading;
    surroundings = reading.floor().surroundings();
  }

  /** The parts that are roofed, as far as the model tells, and mostly walled. */
  List<Polygon> roomLikeParts(Spare spare) {
    double z = spare.z();
    if (spare.area().getArea() < LEAST_AREA) {
      return List.of();
    }
    Geometry roofed = surroundings.cover().part(spare.area(), z);
    if (roofed.getArea() < LEAST_AREA && spare.visited() && !surroundings.isRoofed(z)) {
      roofed = spare.area();
    }
    return Planar.polygons(Planar.widerThan(roofed, LEAST_WIDTH)).stream()
        .filter(part -> part.getArea() >= LEAST_AREA && isRoomLike(part, z))
        .toList();
  }

  private boolean isRoomLike(Polygon part, double z) {
    double walled = Probe.shareOfOutline(part, rim -> surroundings.isWalled(rim, z));
    if (walled < WALLED) {
      return false;
    }
    double guarded = Probe.shareOfOutline(part, rim -> surroundings.isGuarded(rim, z));
    List<Doorway> doors =
        reading.floor().doorways().stream()
            .filter(doorway -> Math.abs(doorway.door().centre().z() - z) < 0.7)
            .filter(
                doorway -> part.isWithinDistance(Planar.point(doorway.door().centre().plan()), 0.5))
            .toList();
    boolean loggia = guarded >= GUARDED && guarded > walled + 0.1;
    boolean porch =
        !doors.isEmpty()
            && doors.stream()
                .allMatch(
                    doorway ->
                        doorway.cause() == Doorway.Cause.SCENARIO
                            || (reading.isExternal(doorway) && !doorway.indoors().isEmpty()));
    boolean forecourt = doors.isEmpty() && surroundings.cover().share(part, z) < 0.3;
    return !loggia && !porch && !forecourt;
  }
}
