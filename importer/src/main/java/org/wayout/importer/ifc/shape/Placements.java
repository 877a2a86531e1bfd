package org.wayout.importer.ifc.shape;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;
import org.wayout.importer.step.Entity;
import org.wayout.importer.step.StepFile;

/** Reads points, axes and placements, in the file's own length unit. Thread-safe. */
public final class Placements {
  private final Path file;
  private final Grids grids;
  private final Map<Entity, Transform> known = new ConcurrentHashMap<>();

  /** See {@link Grids} for the last argument. */
  public Placements(StepFile file, Curves curves, boolean alongFirstAxis) {
    this.file = file.path();
    grids = new Grids(file, curves, alongFirstAxis);
  }

  /** An IfcCartesianPoint or IfcDirection. */
  static Vector3 vector(Entity entity) {
    return Vector3.of(entity.numbers(0));
  }

  /** An IfcAxis2Placement in two or three dimensions; no placement is the identity. */
  static Transform axes(@Nullable Entity placement) {
    if (placement == null) {
      return Transform.IDENTITY;
    }
    Vector3 origin = vector(placement.get(0));
    if (placement.is("IFCAXIS2PLACEMENT2D")) {
      return Transform.axes(origin, Vector3.Z, direction(placement, 1, Vector3.X));
    }
    return Transform.axes(
        origin, direction(placement, 1, Vector3.Z), direction(placement, 2, Vector3.X));
  }

  /** An IfcCartesianTransformationOperator, which may scale and mirror. */
  static Transform operator(Entity operator) {
    boolean solid = operator.type().contains("3D");
    Transform axes =
        Transform.axes(
            vector(operator.get(2)),
            solid ? direction(operator, 4, Vector3.Z) : Vector3.Z,
            direction(operator, 0, Vector3.X));
    double mirror = direction(operator, 1, axes.y()).dot(axes.y()) < 0 ? -1 : 1;
    double scale = operator.number(3, 1);
    return new Transform(
        axes.x().times(scale),
        axes.y().times(mirror * operator.number(solid ? 5 : 4, scale)),
        axes.z().times(operator.number(6, scale)),
        axes.origin());
  }

  public static Vector3 direction(Entity owner, int position, Vector3 otherwise) {
    Entity direction = owner.optional(position);
    return direction == null ? otherwise : vector(direction).unitOr(otherwise);
  }

  /** From a product's own coordinates to the world's. */
  public Transform of(Entity product) {
    return placement(product.optional(5), 0);
  }

  /** Refuses the file if references have been followed past the limit. */
  void checkDepth(Entity entity, int depth) {
    checkDepth(file, entity, depth);
  }

  public static void checkDepth(Path file, Entity entity, int depth) {
    if (depth > Limits.NESTING) {
      throw new InputException(
          file
              + ": "
              + entity
              + " refers back to itself, or is nested more than "
              + Limits.NESTING
              + " deep. Export the model again.");
    }
  }

  private Transform placement(@Nullable Entity placement, int depth) {
    if (placement == null) {
      return Transform.IDENTITY;
    }
    Transform transform = known.get(placement);
    if (transform == null) {
      checkDepth(placement, depth);
      transform =
          switch (placement.type()) {
            case "IFCLOCALPLACEMENT" ->
                placement(placement.optional(0), depth + 1).after(axes(placement.optional(1)));
            case "IFCLINEARPLACEMENT" ->
                placement(placement.optional(0), depth + 1).after(axes(placement.get(2)));
            case "IFCGRIDPLACEMENT" ->
                placement(grids.base(placement), depth + 1).after(grids.onGrid(placement));
            default -> throw placement.fault("is a kind of placement that is not supported");
          };
      known.put(placement, transform);
    }
    return transform;
  }
}
