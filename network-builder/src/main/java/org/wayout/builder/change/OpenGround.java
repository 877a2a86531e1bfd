package org.wayout.builder.change;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wayout.builder.fabric.Terrain;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Region;
import org.wayout.importer.model.Point3;

/**
 * Where the ground lies before an outer wall. It is taken some paces out, so that the floor of a
 * light well or a moat does not pass for it. Lengths are metres.
 */
public final class OpenGround {
  /** About six storeys, beyond which codes allow no open stair. */
  public static final double TALLEST_STAIR = 20;

  /** A few steps lead over a plinth of this height. More needs a stair. */
  static final double HIGHEST_PLINTH = 0.8;

  private static final double HIGHEST_SILL = 0.2;
  private static final double AT_WALL = 1;
  private static final double AWAY = 6;

  /** How far a stair falls that leads off the plan of one floor. */
  private static final double DROP = 3;

  private final Floor floor;
  private final Terrain terrain;
  private final double[] levels;
  private final boolean upperPlan;

  OpenGround(Floor floor) {
    this.floor = floor;
    terrain = floor.surroundings().terrain();
    levels =
        floor.regions().stream()
            .filter(region -> !region.outdoor() && floor.room(region.owner()).isPresent())
            .mapToDouble(Region::z)
            .distinct()
            .toArray();
    // A plan with no door to the open air may be of any floor, so it gets no exit.
    upperPlan =
        floor.building().singleFloorPlan()
            && (floor.isGuessedUpper()
                || terrain.overGroundFloor(0).isEmpty()
                || floor.exits().stream()
                    .allMatch(way -> way.flight() != null || way.to() != null));
  }

  /** Whether an exit here would lead onto the ground, and away. */
  public boolean takesExit(WallPlace place) {
    return above(place).filter(metres -> Math.abs(metres) <= HIGHEST_PLINTH).isPresent()
        && terrain.overSurface(before(place, AT_WALL)).orElse(0) >= -HIGHEST_PLINTH;
  }

  /** The height of the ground below or above a wall, where a stair is needed to reach it. */
  public OptionalDouble byStair(WallPlace place) {
    return above(place).stream()
        .filter(metres -> Math.abs(metres) > HIGHEST_PLINTH && Math.abs(metres) <= TALLEST_STAIR)
        .mapToDouble(metres -> place.inner().z() - metres)
        .findFirst();
  }

  /** What else an exit needs, as the end of a sentence. */
  String approach(WallPlace place) {
    if (terrain.overSurface(before(place, AT_WALL)).orElse(0) > HIGHEST_PLINTH) {
      return ", with a bridge over the drop before it";
    }
    return Math.abs(above(place).orElse(0.0)) > HIGHEST_SILL ? ", with steps or a ramp" : "";
  }

  /** The heights at which the outer walls are known. */
  DoubleStream levels() {
    return DoubleStream.of(levels);
  }

  /** How far the floor lies above ground from which one can walk away. */
  private Optional<Double> above(WallPlace place) {
    if (place.beyond() != null) {
      return Optional.empty();
    } else if (upperPlan) {
      return Optional.of(DROP);
    }
    Point3 near = before(place, AT_WALL);
    return Stream.of(before(place, AWAY), near)
        .flatMap(point -> terrain.overSurface(point).stream().boxed())
        .findFirst()
        .or(
            () ->
                terrain
                    .overGroundFloor(near.z())
                    .filter(metres -> terrain.groundAt(lower(near, metres)).isPresent()))
        .filter(
            metres ->
                floor
                    .surroundings()
                    .isUnfenced(Point3.of(near.plan(), levelNearest(near.z() - metres))));
  }

  private double levelNearest(double z) {
    return levels().boxed().min(Comparator.comparingDouble(level -> Math.abs(level - z))).orElse(z);
  }

  private static Point3 lower(Point3 point, double metres) {
    return new Point3(point.x(), point.y(), point.z() - metres);
  }

  private static Point3 before(WallPlace place, double metres) {
    return Point3.of(place.point(0, place.depth() + metres), place.inner().z());
  }
}
