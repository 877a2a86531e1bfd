package org.wayout.importer.ifc.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.TopologyException;
import org.wayout.importer.geometry.Extrusion;
import org.wayout.importer.geometry.Face;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.geometry.Solids;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.ifc.shape.Curves;
import org.wayout.importer.ifc.shape.Items;
import org.wayout.importer.ifc.shape.Placements;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.step.Entity;
import org.wayout.importer.step.EntityException;
import org.wayout.importer.step.StepFile;
import org.wayout.importer.step.Units;

/** One IFC file of a building, with what is needed to read its elements. Thread-safe. */
public final class IfcFile {
  private static final Set<String> NOT_BODIES =
      Set.of(
          "axis",
          "footprint",
          "box",
          "annotation",
          "profile",
          "clearance",
          "cog",
          "lighting",
          "plan",
          "surveypoints",
          "boundary");

  private final StepFile file;
  private final Issues issues;
  private final Units units;
  private final Placements placements;
  private final Items items;
  private final Relations relations;
  private final PropertyReader propertyReader;
  private final Map<Entity, Optional<Solid>> bodies = new ConcurrentHashMap<>();
  private final Map<Entity, String> faults = new ConcurrentHashMap<>();

  /** See {@code Grids} for the last argument. */
  public IfcFile(StepFile file, Units units, Issues issues, boolean alongFirstAxis) {
    this.file = file;
    this.issues = issues;
    this.units = units;
    Curves curves = new Curves(file.path(), units.radians());
    placements = new Placements(file, curves, alongFirstAxis);
    items = new Items(placements, curves, units);
    relations = new Relations(file, issues);
    propertyReader = new PropertyReader(units);
    if (!units.lengthStated()) {
      issues.warning(
          "UNIT_ASSUMED",
          file.path().getFileName() + " names no length unit, so metres are assumed.",
          "Check a door's width, and export the model with its units.",
          null);
    }
  }

  static void damaged(Issues issues, StepFile file, EntityException e) {
    issues.warning(
        "DAMAGED_ENTITY",
        "In " + file.path().getFileName() + ", " + e.getMessage() + ", and is left out.",
        "Export the model again.",
        null);
  }

  public StepFile file() {
    return file;
  }

  public Units units() {
    return units;
  }

  public Relations relations() {
    return relations;
  }

  /** From a product's own coordinates to the world's, in metres. */
  public Transform placement(Entity product) {
    return Transform.scaling(units.metres()).after(placements.of(product));
  }

  /**
   * A product's own shape in the world, without its openings taken out; null if it has none. A
   * shape that cannot be read is one of the {@link #faults}, and is replaced by the box around it.
   */
  public @Nullable Solid body(Entity product) {
    Optional<Solid> known = bodies.get(product);
    if (known == null) {
      known = Optional.ofNullable(readBody(product));
      bodies.put(product, known);
    }
    return known.orElse(null);
  }

  /** The products whose shapes could not be read so far, each with the reason and the outcome. */
  public Map<Entity, String> faults() {
    return Map.copyOf(faults);
  }

  /** Whatever points can be read of a product's lines and shapes, in the world. */
  List<Vector3> points(Entity product) {
    Transform placement = placement(product);
    List<Vector3> points = new ArrayList<>();
    for (Entity representation : representations(product)) {
      for (Entity item : representation.list(3)) {
        items.pointsOf(item).forEach(point -> points.add(placement.point(point)));
      }
    }
    return points;
  }

  /** The area within a product's FootPrint curves, as a solid of a height in metres. */
  public @Nullable Solid footprint(Entity product, double height) {
    for (Entity representation : representations(product)) {
      if (representation.text(1).equalsIgnoreCase("FootPrint")) {
        List<List<Vector3>> rings = items.lines(representation);
        if (!rings.isEmpty() && rings.stream().allMatch(ring -> ring.size() <= 2)) {
          rings = List.of(rings.stream().flatMap(List::stream).toList());
        }
        return new Extrusion(new Face(rings), Vector3.Z.times(height / units.metres()))
            .placed(placement(product));
      }
    }
    return null;
  }

  PropertySets properties(Entity element) {
    Map<String, Object> values = new HashMap<>();
    for (Entity set : guarded(() -> relations.definitions(element), List.<Entity>of())) {
      try {
        propertyReader.addSet(set, values);
      } catch (EntityException e) {
        damaged(issues, file, e);
      }
    }
    return new PropertySets(values);
  }

  public PropertyReader propertyReader() {
    return propertyReader;
  }

  /** Something that can be done without: if its entities are damaged, that is an issue. */
  public <T> T guarded(Supplier<T> reading, T otherwise) {
    try {
      return reading.get();
    } catch (EntityException e) {
      damaged(issues, file, e);
      return otherwise;
    }
  }

  /** A look ahead that may fail in silence, since the element's own reader reports its damage. */
  public static <T> T attempt(Supplier<T> reading, T otherwise) {
    try {
      return reading.get();
    } catch (EntityException | Solids.OutOfRange | TopologyException damaged) {
      return otherwise;
    }
  }

  private static List<Entity> representations(Entity product) {
    Entity shape = product.optional(6);
    return shape == null ? List.of() : shape.getAll(2);
  }

  private @Nullable Solid readBody(Entity product) {
    try {
      List<Entity> all = representations(product);
      List<Entity> candidates = new ArrayList<>();
      all.stream().filter(r -> r.text(1).equalsIgnoreCase("Body")).forEach(candidates::add);
      if (candidates.isEmpty()) {
        all.stream()
            .filter(r -> !NOT_BODIES.contains(r.text(1).toLowerCase(Locale.ROOT)))
            .forEach(candidates::add);
      }
      for (Entity representation : candidates) {
        Solid solid = items.representation(representation);
        if (solid != null) {
          return solid.placed(placement(product));
        }
      }
      return null;
    } catch (EntityException e) {
      Solid box =
          guarded(() -> Optional.ofNullable(boxAround(product)), Optional.<Solid>empty())
              .orElse(null);
      faults.put(
          product,
          e.getMessage() + (box == null ? ". It is left out." : ". The box around it is used."));
      return box;
    }
  }

  /** The box that the model states, or else that around all the points that the shape refers to. */
  private @Nullable Solid boxAround(Entity product) {
    Entity shape = product.find(6);
    List<Entity> representations = shape == null ? List.of() : shape.list(2);
    for (Entity representation : representations) {
      Solid box =
          representation.text(1).equalsIgnoreCase("Box")
              ? items.representation(representation)
              : null;
      if (box != null) {
        return box.placed(placement(product));
      }
    }
    Solid box = items.boxAround(representations);
    return box == null ? null : box.placed(placement(product));
  }
}
