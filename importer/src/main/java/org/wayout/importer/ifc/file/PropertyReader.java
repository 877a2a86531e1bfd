package org.wayout.importer.ifc.file;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.step.Entity;
import org.wayout.importer.step.Units;

/** Reads property and quantity sets, in metres and square metres. */
public final class PropertyReader {
  /** What wayout itself wrote into a model begins with this. */
  public static final String OWN_PREFIX = "Wayout_";

  private final Units units;
  private final Map<String, String> keys = new ConcurrentHashMap<>();

  public PropertyReader(Units units) {
    this.units = units;
  }

  /** Adds what a set holds, where no value of that name is there yet. */
  public void addSet(Entity set, Map<String, Object> values) {
    if (set.text(2).startsWith(OWN_PREFIX)) {
      return;
    }
    if (set.is("IFCPROPERTYSET")) {
      for (Entity property : set.list(4)) {
        boolean single = property.is("IFCPROPERTYSINGLEVALUE");
        if ((single || property.is("IFCPROPERTYENUMERATEDVALUE")) && property.has(2)) {
          Object raw =
              single
                  ? property.value(2)
                  : property.items(2).stream().findFirst().map(Object.class::cast).orElse("");
          put(values, property.text(0), value(raw, single ? property.find(3) : null));
        }
      }
    } else if (set.is("IFCELEMENTQUANTITY")) {
      for (Entity quantity : set.list(5)) {
        if (quantity.has(3) && quantity.type().startsWith("IFCQUANTITY")) {
          put(
              values,
              quantity.text(0),
              quantity.number(3, 0) * factor(quantity.type(), quantity.find(2)));
        }
      }
    }
  }

  private void put(Map<String, Object> values, String name, @Nullable Object value) {
    if (value != null) {
      values.putIfAbsent(keys.computeIfAbsent(name, PropertySets::key), value);
    }
  }

  private @Nullable Object value(Object raw, @Nullable Entity unit) {
    Object bare = raw instanceof Entity.Typed typed ? typed.value() : raw;
    if (bare instanceof Double number) {
      return number * factor(raw instanceof Entity.Typed typed ? typed.type() : "", unit);
    }
    if (bare instanceof Entity.Symbol symbol) {
      return switch (symbol.name()) {
        case "T", "TRUE" -> true;
        case "F", "FALSE" -> false;
        default -> null;
      };
    }
    return bare instanceof String text && !text.isBlank() ? text : null;
  }

  private double factor(String measure, @Nullable Entity unit) {
    boolean length = measure.contains("LENGTH");
    if (!length && !measure.equals("IFCAREAMEASURE") && !measure.equals("IFCQUANTITYAREA")) {
      return 1;
    }
    if (unit != null && (unit.is("IFCSIUNIT") || unit.is("IFCCONVERSIONBASEDUNIT"))) {
      return Units.factor(unit);
    }
    return length ? units.metres() : units.squareMetres();
  }
}
