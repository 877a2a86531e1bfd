package org.wayout.builder.ledger;

import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.fabric.Cover;
import org.wayout.builder.fabric.Surroundings;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Room;
import org.wayout.builder.floor.Spare;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.geometry.Probe;
import org.wayout.builder.ledger.Account.Finding;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Storey;
import org.wayout.importer.model.Use;

/** All floor under a roof is a room, a void or outdoors. */
final class FloorCheck implements Check {
  private static final String VOIDS = "of voids";
  private static final String OUTDOORS = "outdoors";

  /** In square metres. Doorless floor that is smaller is a shaft or a cupboard. */
  private static final double LEAST_ROOM = 10;

  private static final double LEAST_STOREY = 20;
  private static final double LEAST_STAIRWELL = 2;

  private final Evidence reading;
  private final Floor floor;
  private final Surroundings surroundings;
  private final Cover cover;
  private final OpenFloor openFloor;
  private final MissingFloor missingFloor;

  FloorCheck(Evidence reading) {
    this.reading = reading;
    floor = reading.floor();
    surroundings = floor.surroundings();
    cover = surroundings.cover();
    openFloor = new OpenFloor(reading);
    missingFloor = new MissingFloor(floor);
  }

  @Override
  public void storey(Storey storey, Account account) {
    reading.rooms(storey).forEach(escape -> room(escape.room(), account));
    for (Spare spare : floor.spare()) {
      if (floor.storeyAt(spare.z()).equals(storey)) {
        spare(spare, storey, account);
      }
    }
    if (floor.building().isTraced()) {
      new UnfinishedTrace(reading, storey).check(account);
      account.lacks("it is traced, and nothing was held against the source");
      return;
    }
    if (reading.rooms(storey).isEmpty()) {
      wallsAlone(storey, account);
      return;
    }
    for (Polygon part : missingFloor.at(storey.elevation())) {
      doubt(
          Sign.FLOOR_NOT_READ,
          "may be missing: it has walls and a roof, but no slab or space. Nobody is counted there",
          part,
          storey.elevation(),
          account);
    }
    if (reading.rooms(storey).stream()
        .map(escape -> escape.room().space())
        .allMatch(space -> cover.share(space.outline(), space.floorZ()) < 0.5)) {
      account.lacks("no roof is modelled over it");
    }
  }

  private void room(Room room, Account account) {
    Space space = room.space();
    boolean outdoor = reading.isOutdoor(room);
    if (outdoor
        && room.load().people() > 0
        && room.load().source() != OccupantLoad.Source.SCENARIO
        && room.use() != Use.OUTDOOR
        && room.use() != Use.ROOF
        && !(surroundings.isRoofed(space.floorZ())
            && cover.share(space.outline(), space.floorZ()) < 0.3)
        && !space.descriptions().contains("EXTERNAL")
        && !space.properties().flag("IsExternal").orElse(false)) {
      account.area(Account.IN_DOUBT, space.outline().getArea());
      account.doubt(
          Sign.INDOORS_OR_OUT,
          reading.about(
              room.id(),
              "is named as a room, but lies outside the walls, and doors onto it may pass for"
                  + " exits",
              Evidence.middle(space),
              room.load().people()));
    } else if (room.use() != Use.GROSS_AREA) {
      account.area(
          outdoor ? OUTDOORS : room.use().isPassable() ? "of rooms" : VOIDS,
          space.outline().getArea());
    }
  }

  private void spare(Spare spare, Storey storey, Account account) {
    double area = spare.area().getArea();
    if (spare.outdoor()) {
      for (Geometry part : openFloor.roomLikeParts(spare)) {
        area -= part.getArea();
        doubt(
            Sign.INDOORS_OR_OUT,
            "has walls on most sides, but is open to the outside. Nobody is counted there, and"
                + " doors onto it may pass for exits",
            part,
            spare.z(),
            account);
      }
      account.area(OUTDOORS, area);
    } else if (area < LEAST_ROOM || Planar.meanWidth(spare.area()) < 1.2 || isVoid(spare, storey)) {
      account.area(VOIDS, area);
    } else if (isUnderSky(spare)) {
      account.area(OUTDOORS, area);
    } else {
      doubt(
          Sign.FLOOR_NOT_READ,
          "lies within the walls, but no door or stair leads there. Nobody is counted on it",
          spare.area(),
          spare.z(),
          account);
    }
  }

  /** A loft, a ceiling, or a deck within a tall space. A window or a stairwell shows it is used. */
  private boolean isVoid(Spare spare, Storey storey) {
    double z = spare.z();
    if (spare.visited() && !cover.isPitched(spare.area(), z)) {
      return false;
    }
    boolean stairwell =
        Planar.polygons(Planar.less(Planar.filled(spare.area()), List.of(spare.area()))).stream()
            .anyMatch(hole -> hole.getArea() >= LEAST_STAIRWELL && !isBuiltOn(hole, z));
    boolean atStorey = Math.abs(storey.elevation() - z) < 0.6;
    return !stairwell
        && !(surroundings.hasWindow(spare.area(), z)
            && (atStorey || !isInTallRoom(spare.area(), z)))
        && (!atStorey || cover.isPitched(spare.area(), z));
  }

  private boolean isBuiltOn(Geometry hole, double z) {
    return Probe.shareOfOutline(hole, rim -> surroundings.isWalled(rim, z)) > 0.8;
  }

  /** A light well, or a roof behind a screen. */
  private boolean isUnderSky(Spare spare) {
    return cover.share(spare.area(), spare.z()) < 0.3
        && (surroundings.isRoofed(spare.z())
            || (!spare.visited() && !surroundings.hasWindow(spare.area(), spare.z())));
  }

  private boolean isInTallRoom(Geometry area, double z) {
    Coordinate middle = Planar.middle(area);
    return floor.building().spaces().stream()
        .anyMatch(
            space ->
                space.floorZ() < z
                    && space.floorZ() + space.height() > z + 1
                    && Planar.covers(space.outline(), middle));
  }

  /**
   * Walls of a room's height that start at a storey with no floor. Many storeys only mark a height.
   */
  private void wallsAlone(Storey storey, Account account) {
    double z = storey.elevation();
    if (floor.regions().stream()
            .anyMatch(region -> !region.outdoor() && Math.abs(region.z() - z) < 1.9)
        || floor.spare().stream()
            .anyMatch(spare -> !spare.outdoor() && Math.abs(spare.z() - z) < 0.6)
        || floor.building().obstacles().stream()
            .filter(wall -> wall.kind().isWall())
            .noneMatch(
                wall ->
                    Math.abs(wall.shape().bottom() - z) < 0.6 && wall.shape().top() > z + 2.2)) {
      return;
    }
    for (Polygon walled : Planar.polygons(surroundings.shell(z))) {
      if (Planar.widerThan(walled, 2).getArea() >= LEAST_STOREY
          && !isInTallRoom(walled, z)
          && (surroundings.hasWindow(walled, z)
              || (cover.share(walled, z) > 0.5 && !cover.isPitched(walled, z)))) {
        doubt(
            Sign.STOREY_NOT_READ,
            "may be missing: \""
                + storey.name()
                + "\" has walls, but no slab, door or space."
                + " Nobody is counted there",
            walled,
            z,
            account);
      }
    }
  }

  private void doubt(Sign sign, String predicate, Geometry area, double z, Account account) {
    account.area(Account.IN_DOUBT, area.getArea());
    account.doubt(
        sign,
        new Finding(
            String.format(Locale.ROOT, "A floor of %.0f m² %s.", area.getArea(), predicate),
            floor.storeyAt(z).id(),
            Point3.of(Planar.middle(area), z),
            Evidence.peopleOn(area)));
  }
}
