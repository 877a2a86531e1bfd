package org.wayout.builder.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.fabric.DoorFaces;
import org.wayout.builder.floor.Crossing;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.use.Vocabulary;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;

/** Finds the floor on each side of a door, and the ways through it. */
public final class DoorSides {
  private static final double LEAST_HEIGHT = 1.5;

  /** How far beyond the face of its wall the floor may begin. */
  private static final double REACH = 0.5;

  /** A door may have a high threshold. A bare opening as high as that is a serving hatch. */
  private static final double DOOR_STEP_DOWN = 0.65;

  private static final double STEP_DOWN = 0.45;
  private static final double STEP_UP = 0.35;
  private static final double LEAST_VEHICLE_WIDTH = 2;
  private static final double USUAL_VEHICLE_WIDTH = 2.3;

  private final Index<Region> regions;

  public DoorSides(List<Region> regions) {
    this.regions = new Index<>(regions, Region::area);
  }

  public Doorway of(Door door) {
    Doorway doorway = new Doorway(door, side(door, 1), side(door, -1), Doorway.Role.INNER, "");
    if (door.height() < LEAST_HEIGHT - 1e-3 || door.clearWidth() < Door.LEAST_WIDTH - 1e-3) {
      return doorway.as(
          Doorway.Role.UNUSABLE,
          String.format(
              Locale.ROOT,
              "it is a hatch, %.2f m wide and %.2f m high",
              door.clearWidth(),
              door.height()));
    }
    return doorway;
  }

  /** A door for cars or lorries. A narrow "garage door" is the one by which people go there. */
  static boolean isForVehicles(Door door, boolean fromGarage) {
    return door.kind() == Door.Kind.DOOR
        && door.width() >= LEAST_VEHICLE_WIDTH
        && (says("door vehicle", door)
            || (fromGarage && door.width() >= USUAL_VEHICLE_WIDTH && !isDrawnSwinging(door)));
  }

  /** Anyone can open a gate whose leaves a plan shows. */
  private static boolean isDrawnSwinging(Door door) {
    return door.properties().flag("wayoutopenair").isPresent()
        && (door.swing() == Door.Swing.LEFT || door.swing() == Door.Swing.RIGHT);
  }

  static boolean says(String heading, Door door) {
    return Vocabulary.says(heading, door.name() + " " + String.join(" ", door.descriptions()));
  }

  /**
   * The way through a door from one of its sides. Walks out of the building are measured to its
   * middle.
   */
  public static Portal through(Doorway doorway, Region from, @Nullable Region to) {
    Door door = doorway.door();
    boolean exit = doorway.role() == Doorway.Role.EXIT;
    Vector2D back = DoorFaces.normal(door, from == doorway.left() ? 1 : -1);
    double half = Math.max(0, Math.min(door.width(), door.clearWidth()) / 2 - 0.02);
    int each = exit ? 0 : (int) Math.ceil(half / 0.5);
    List<Crossing> crossings = new ArrayList<>();
    for (int i = -each; i <= each; i++) {
      Coordinate sill =
          Planar.move(
              door.centre().plan(),
              Planar.heading(door.directionRadians()),
              i == 0 ? 0 : half * i / each);
      List<Point3> line =
          new ArrayList<>(
              List.of(
                  entry(from, sill, back, door),
                  Point3.of(sill, Math.max(from.z(), to == null ? from.z() : to.z()))));
      if (to != null) {
        line.add(entry(to, sill, back.negate(), door));
      }
      crossings.add(Crossing.along(line));
    }
    return new Portal(
        door.id(),
        door.kind() == Door.Kind.DOOR ? Portal.Kind.DOOR : Portal.Kind.OPENING,
        from,
        to,
        crossings,
        door.clearWidth(),
        exit,
        null);
  }

  private static Point3 entry(Region region, Coordinate sill, Vector2D towards, Door door) {
    double metres = depthTo(region, sill, towards, door);
    return region.inside(
        Planar.move(sill, towards, Double.isFinite(metres) ? metres : door.depth() / 2 + 0.05));
  }

  private @Nullable Region side(Door door, int sign) {
    Coordinate centre = door.centre().plan();
    Region best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Region region :
        regions.near(Planar.point(centre), door.width() / 2 + door.depth() / 2 + REACH)) {
      double up = region.z() - door.centre().z();
      if (up < -(door.kind() == Door.Kind.DOOR ? DOOR_STEP_DOWN : STEP_DOWN) || up > STEP_UP) {
        continue;
      }
      for (double along : new double[] {0, -door.width() / 3, door.width() / 3}) {
        Coordinate sill = Planar.move(centre, Planar.heading(door.directionRadians()), along);
        double cost =
            depthTo(region, sill, DoorFaces.normal(door, sign), door)
                + Math.abs(along)
                + Math.abs(up) / 2;
        if (cost < least - 1e-6) {
          least = cost;
          best = region;
        }
      }
    }
    return best;
  }

  private static double depthTo(Region region, Coordinate sill, Vector2D towards, Door door) {
    for (double metres = 0.047; metres <= door.depth() / 2 + REACH; metres += 0.04) {
      if (region.covers(Planar.move(sill, towards, metres))) {
        return metres;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
