package org.wayout.builder.fabric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.geometry.Sightlines;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.model.Shape;

/** What stands in a walker's way at each floor height. Thread-safe. */
public final class Fabric {
  /** Floors closer in height than this are one level. */
  public static final double SAME_LEVEL = 0.6;

  private static final double KNEE = 0.35;
  private static final double SHOULDER = 1.45;
  private static final double HIGHEST_PARAPET = 1.2;
  private static final double LEAF = 0.06;

  private final List<Obstacle> obstacles;
  private final List<Door> doors;
  private final ByHeight<Cut> cuts = ByHeight.centimetres(this::cut);
  private final ByHeight<Geometry> drawnWalls =
      ByHeight.centimetres(z -> Planar.less(Planar.union(at(z).walls()), at(z).thresholds()));

  public Fabric(List<Obstacle> obstacles, List<Door> doors) {
    this.obstacles = obstacles;
    this.doors = doors;
  }

  /**
   * The building cut at knee and shoulder height above a floor.
   *
   * @param solids all that is built, with every door shut
   * @param built the solids without the railings
   * @param walls walls, curtain walls and columns alone
   * @param thresholds the floor within each doorway
   * @param enclosing the solids that make an inside: no railings or parapets
   * @param windows the windows alone
   * @param doors those that the cut passes through
   * @param enclosure the edges of the enclosing solids
   * @param sight the edges of the solids
   * @param sightOverRailings the same without railings
   * @param hasWalls false where the model draws rooms alone
   */
  public record Cut(
      Index<Geometry> solids,
      List<Geometry> built,
      List<Geometry> walls,
      List<Geometry> thresholds,
      List<Geometry> enclosing,
      List<Geometry> windows,
      List<Door> doors,
      Supplier<Sightlines> enclosure,
      Supplier<Sightlines> sight,
      Supplier<Sightlines> sightOverRailings,
      boolean hasWalls) {}

  public Cut at(double floorZ) {
    return cuts.at(floorZ);
  }

  /** The walls in one piece, with gaps at its own doors and at any of these that it lacks. */
  public Geometry drawnWallsAt(double floorZ, List<Door> allDoors) {
    Set<Door> known = Collections.newSetFromMap(new IdentityHashMap<>());
    known.addAll(doors);
    return Planar.less(
        drawnWalls.at(floorZ),
        allDoors.stream()
            .filter(door -> !known.contains(door) && isCut(door, floorZ))
            .map(door -> plug(door, door.depth() + 2 * LEAF))
            .toList());
  }

  private Cut cut(double z) {
    List<Geometry> built = new ArrayList<>();
    List<Geometry> railings = new ArrayList<>();
    List<Geometry> enclosing = new ArrayList<>();
    List<Geometry> walls = new ArrayList<>();
    List<Geometry> windows = new ArrayList<>();
    boolean hasWalls = false;
    for (Obstacle obstacle : obstacles) {
      Shape shape = obstacle.shape();
      if (shape.bottom() > z + SHOULDER || shape.top() < z + KNEE) {
        continue;
      }
      List<Polygon> sections = sections(shape, z);
      if (obstacle.kind() == Obstacle.Kind.RAILING) {
        railings.addAll(sections);
      } else {
        built.addAll(sections);
        (obstacle.kind() == Obstacle.Kind.WINDOW ? windows : walls).addAll(sections);
        if (shape.top() > z + HIGHEST_PARAPET) {
          enclosing.addAll(sections);
        }
      }
      hasWalls |= obstacle.kind().isWall();
    }
    List<Geometry> thresholds = new ArrayList<>();
    List<Door> cutDoors = new ArrayList<>();
    for (Door door : doors) {
      if (isCut(door, z)) {
        cutDoors.add(door);
        built.add(plug(door, LEAF));
        enclosing.add(plug(door, LEAF));
        thresholds.add(plug(door, Math.max(LEAF, Math.min(door.depth(), 0.6))));
      }
    }
    List<Geometry> solids = Stream.concat(built.stream(), railings.stream()).toList();
    return new Cut(
        new Index<>(solids, solid -> solid),
        built,
        walls,
        thresholds,
        enclosing,
        windows,
        cutDoors,
        new Lazy<>(() -> sight(enclosing)),
        new Lazy<>(() -> sight(solids)),
        new Lazy<>(() -> sight(built)),
        hasWalls);
  }

  private static List<Polygon> sections(Shape shape, double z) {
    Geometry low = shape.section(z + KNEE);
    Geometry high = shape.section(z + SHOULDER);
    if (low.isEmpty() && high.isEmpty()) {
      // It lies between the two heights, as a handrail does.
      return Planar.polygons(
          shape.section(
              (Math.max(shape.bottom(), z + KNEE) + Math.min(shape.top(), z + SHOULDER)) / 2));
    }
    List<Polygon> parts = Planar.polygons(low);
    if (!high.equalsExact(low, 1e-6)) {
      parts.addAll(Planar.polygons(high));
    }
    return parts;
  }

  private static boolean isCut(Door door, double z) {
    return door.centre().z() < z + SHOULDER && door.centre().z() + door.height() > z + KNEE;
  }

  private static Geometry plug(Door door, double depth) {
    return Planar.rectangle(
        door.centre().plan(), Planar.heading(door.directionRadians()), door.width() + 0.04, depth);
  }

  private static Sightlines sight(List<Geometry> solids) {
    return new Sightlines(solids.stream().flatMap(solid -> Planar.edges(solid).stream()).toList());
  }
}
