package org.wayout.importer.ifc.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.ifc.shape.Placements;
import org.wayout.importer.input.Limits;
import org.wayout.importer.model.Issues;
import org.wayout.importer.step.Entity;
import org.wayout.importer.step.EntityException;
import org.wayout.importer.step.StepFile;

/** The relationships of one file, looked up from either end. */
public final class Relations {
  private final Map<Entity, List<Entity>> parts = new HashMap<>();
  private final Map<Entity, Entity> wholes = new HashMap<>();
  private final Map<Entity, Entity> containers = new HashMap<>();
  private final Map<Entity, List<Entity>> openings = new HashMap<>();
  private final Map<Entity, Entity> hosts = new HashMap<>();
  private final Map<Entity, Entity> filled = new HashMap<>();
  private final Map<Entity, Entity> fillings = new HashMap<>();
  private final Map<Entity, Entity> types = new HashMap<>();
  private final Map<Entity, List<Entity>> definitions = new HashMap<>();
  private final Map<Entity, List<Entity>> classifications = new HashMap<>();
  private final StepFile file;
  private final Issues issues;

  Relations(StepFile file, Issues issues) {
    this.file = file;
    this.issues = issues;
    each(
        "IFCRELAGGREGATES",
        (whole, part) -> {
          if (wholes.putIfAbsent(part, whole) == null) {
            add(parts, whole, part);
          }
        });
    each("IFCRELCONTAINEDINSPATIALSTRUCTURE", containers::putIfAbsent);
    each(
        "IFCRELVOIDSELEMENT",
        (host, opening) -> {
          add(openings, host, opening);
          hosts.putIfAbsent(opening, host);
        });
    each(
        "IFCRELFILLSELEMENT",
        (opening, filling) -> {
          filled.putIfAbsent(filling, opening);
          fillings.putIfAbsent(opening, filling);
        });
    each("IFCRELDEFINESBYTYPE", types::putIfAbsent);
    each("IFCRELDEFINESBYPROPERTIES", (element, set) -> add(definitions, element, set));
    each(
        "IFCRELASSOCIATESCLASSIFICATION",
        (element, reference) -> add(classifications, element, reference));
    for (Entity part : wholes.keySet()) {
      Entity whole = part;
      for (int depth = 0; whole != null; depth++) {
        Placements.checkDepth(file.path(), whole, depth);
        whole = wholes.get(whole);
      }
    }
  }

  public List<Entity> parts(Entity whole) {
    return parts.getOrDefault(whole, List.of());
  }

  public @Nullable Entity whole(Entity part) {
    return wholes.get(part);
  }

  /** The nearest element or spatial structure of a type that something is part of or filed in. */
  public @Nullable Entity within(Entity element, String type) {
    Entity at = element;
    for (int depth = 0; at != null && depth <= Limits.NESTING; depth++) {
      at =
          wholes.containsKey(at)
              ? wholes.get(at)
              : containers.containsKey(at) ? containers.get(at) : hosts.get(at);
      if (at != null && at.is(type)) {
        return at;
      }
    }
    return null;
  }

  List<Entity> openings(Entity host) {
    return openings.getOrDefault(host, List.of());
  }

  public @Nullable Entity host(Entity opening) {
    return hosts.get(opening);
  }

  /** The opening that a door or window sits in. */
  public @Nullable Entity openingOf(Entity filling) {
    return filled.get(filling);
  }

  public @Nullable Entity filling(Entity opening) {
    return fillings.get(opening);
  }

  public @Nullable Entity type(Entity element) {
    return types.get(element);
  }

  /** Its own property sets, then those of its type. */
  public List<Entity> definitions(Entity element) {
    List<Entity> sets = new ArrayList<>(definitions.getOrDefault(element, List.of()));
    Entity type = type(element);
    if (type != null) {
      sets.addAll(type.list(5));
    }
    return sets;
  }

  List<Entity> classifications(Entity element) {
    return classifications.getOrDefault(element, List.of());
  }

  /** Gives each pair from the two ends of the relationships of a type, in attribute order. */
  private void each(String type, BiConsumer<Entity, Entity> action) {
    for (Entity relation : file.all(type)) {
      try {
        List<Entity> seconds = relation.list(5);
        for (Entity first : relation.list(4)) {
          for (Entity second : seconds) {
            action.accept(first, second);
          }
        }
      } catch (EntityException e) {
        IfcFile.damaged(issues, file, e);
      }
    }
  }

  private static void add(Map<Entity, List<Entity>> map, Entity key, Entity value) {
    map.computeIfAbsent(key, k -> new ArrayList<>(2)).add(value);
  }
}
