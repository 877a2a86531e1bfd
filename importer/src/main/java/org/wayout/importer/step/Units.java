package org.wayout.importer.step;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;

/**
 * What one of a file's units is worth.
 *
 * @param lengthStated false if the file names no length unit, so that metres are assumed
 */
public record Units(double metres, double squareMetres, double radians, boolean lengthStated) {
  private static final Map<String, Double> PREFIXES =
      Map.of(
          "KILO", 1e3, "HECTO", 1e2, "DECA", 1e1, "DECI", 1e-1, "CENTI", 1e-2, "MILLI", 1e-3,
          "MICRO", 1e-6);

  /**
   * The units of a file's project.
   *
   * @throws InputException if they are damaged, since then no length could be trusted
   */
  public static Units of(StepFile file) {
    try {
      Map<String, Double> factors = new HashMap<>();
      for (Entity unit : assigned(file)) {
        String kind = unit.symbol(1);
        if (kind.equals("LENGTHUNIT") || kind.equals("AREAUNIT") || kind.equals("PLANEANGLEUNIT")) {
          factors.putIfAbsent(kind, factor(unit));
        }
      }
      double metres = factors.getOrDefault("LENGTHUNIT", 1.0);
      return new Units(
          metres,
          factors.getOrDefault("AREAUNIT", 1.0),
          factors.getOrDefault("PLANEANGLEUNIT", 1.0),
          factors.containsKey("LENGTHUNIT"));
    } catch (EntityException e) {
      throw new InputException(
          file.path()
              + ": its units cannot be read, as "
              + e.getMessage()
              + ". Export the model again.",
          e);
    }
  }

  /** With every length so many times as long. */
  public Units rescaled(double factor) {
    return new Units(metres * factor, squareMetres, radians, true);
  }

  /** An IfcNamedUnit in metres, square metres or radians. */
  public static double factor(Entity namedUnit) {
    double factor = 1;
    Entity unit = namedUnit;
    for (int depth = 0; !unit.is("IFCSIUNIT"); depth++) {
      if (depth > Limits.NESTING) {
        throw namedUnit.fault("is defined by itself");
      }
      factor *= unit.get(3).number(0);
      unit = unit.get(3).get(1);
    }
    double prefix = PREFIXES.getOrDefault(unit.symbol(2), 1.0);
    factor *= unit.symbol(3).equals("SQUARE_METRE") ? prefix * prefix : prefix;
    if (!(factor > 1e-15 && factor < 1e15)) {
      throw namedUnit.fault("has no usable size");
    }
    return factor;
  }

  private static List<Entity> assigned(StepFile file) {
    for (Entity project : file.all("IFCPROJECT")) {
      Entity assignment = project.find(8);
      if (assignment != null) {
        return assignment.list(0);
      }
    }
    List<Entity> assignments = file.all("IFCUNITASSIGNMENT");
    return assignments.isEmpty() ? List.of() : assignments.get(0).list(0);
  }
}
