package org.wayout.builder.fabric;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Storey;

/** Tells the ground from a drop, by the modelled terrain or else by the ground floor. */
public final class Terrain {
  /** An entrance may lie half a flight below the ground floor, or a few steps above it. */
  private static final double BELOW_GROUND_FLOOR = 1.6;

  private static final double ABOVE_GROUND = 0.8;

  /** Terrain with no point this near to a door is too coarse to show a drop there. */
  private static final double TERRAIN_REACH = 5;

  private static final String BY_TERRAIN = "the height of the terrain";

  private final Building building;
  private final List<Storey> groundStoreys;

  public Terrain(Building building) {
    this.building = building;
    groundStoreys = GroundStoreys.of(building);
  }

  /**
   * Why a point counts as on the ground.
   *
   * @param offBy metres above or below it
   */
  public record Ground(double offBy, String evidence) {}

  /** The ground that a point outside stands on, if it does. */
  public Optional<Ground> groundAt(Point3 point) {
    OptionalDouble overSurface = overSurface(point);
    if (overSurface.isPresent() && Math.abs(overSurface.getAsDouble()) <= ABOVE_GROUND) {
      return Optional.of(new Ground(Math.abs(overSurface.getAsDouble()), BY_TERRAIN));
    }
    Optional<Point3> nearest =
        building.terrain().stream()
            .min(
                Comparator.<Point3>comparingDouble(at -> at.plan().distance(point.plan()))
                    .thenComparingDouble(at -> -at.z()));
    if (nearest.isPresent() && nearest.get().plan().distance(point.plan()) <= TERRAIN_REACH) {
      double above = point.z() - nearest.get().z();
      if (Math.abs(above) <= ABOVE_GROUND) {
        return Optional.of(new Ground(Math.abs(above), BY_TERRAIN));
      }
      if (above > BELOW_GROUND_FLOOR) {
        return Optional.empty();
      }
    }
    return groundStoreys.stream()
        .filter(
            storey ->
                point.z() >= storey.elevation() - BELOW_GROUND_FLOOR
                    && point.z() <= storey.elevation() + ABOVE_GROUND)
        .map(
            storey ->
                new Ground(
                    Math.abs(point.z() - storey.elevation()),
                    "the height of \"" + storey.name() + "\", which is taken as the ground floor"))
        .min(Comparator.comparingDouble(Ground::offBy));
  }

  /** How far a point lies above the modelled ground; empty where none is modelled. */
  public OptionalDouble overSurface(Point3 point) {
    return building.ground().stream()
        .flatMapToDouble(facet -> facet.heightAt(point.plan()).stream())
        .map(height -> point.z() - height)
        .min();
  }

  /** How far a height lies above the nearest ground floor; empty for a plan of an upper floor. */
  public Optional<Double> overGroundFloor(double z) {
    return groundStoreys.stream()
        .map(storey -> z - storey.elevation())
        .min(Comparator.comparingDouble(Math::abs));
  }

  /** Whether the model says which storey is the ground floor. */
  public boolean isGroundFloorNamed() {
    return groundStoreys.stream().anyMatch(GroundStoreys::isNamedGround);
  }
}
