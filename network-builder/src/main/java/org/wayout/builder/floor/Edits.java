package org.wayout.builder.floor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Stair;
import org.wayout.scenario.Directory;
import org.wayout.scenario.Name;
import org.wayout.scenario.Scenario;

/**
 * A scenario's alterations, with their names looked up.
 *
 * @param enclosed the stairs that its changes enclose
 */
public record Edits(
    Set<String> addedExits,
    Set<String> removedExits,
    Set<String> closed,
    Set<String> hazards,
    Map<String, Double> widths,
    Set<String> enclosed) {
  public static Edits of(Scenario.Alterations alterations, Directory directory, Building building) {
    Set<String> added =
        alterations.addedExits().stream()
            .map(name -> directory.one(name, Directory.Kind.DOOR, Directory.Kind.STAIR))
            .collect(Collectors.toCollection(HashSet::new));
    alterations.doors().stream()
        .filter(Scenario.PlacedDoor::exit)
        .forEach(door -> added.add(door.id()));
    Map<String, Double> widths = new HashMap<>();
    alterations
        .widths()
        .forEach(
            width ->
                widths.put(
                    directory.one(width.name(), Directory.Kind.DOOR, Directory.Kind.STAIR),
                    width.value()));
    Set<String> removed = ids(alterations.removedExits(), directory, Directory.Kind.DOOR);
    Set<String> closed =
        ids(
            alterations.closed(),
            directory,
            Directory.Kind.DOOR,
            Directory.Kind.STAIR,
            Directory.Kind.SPACE);
    // What the scenario says by name wins over its mends.
    for (Door door : building.doors()) {
      if (!added.contains(door.id()) && !removed.contains(door.id())) {
        door.properties()
            .flag(Floor.STATED_EXIT)
            .ifPresent(exit -> (exit ? added : removed).add(door.id()));
      }
    }
    for (Stair stair : building.stairs()) {
      if (!added.contains(stair.id())) {
        stair
            .properties()
            .flag(Floor.STATED_EXIT)
            .ifPresent(exit -> (exit ? added : closed).add(stair.id()));
      }
    }
    return new Edits(
        added,
        removed,
        closed,
        ids(alterations.hazards(), directory, Directory.Kind.SPACE),
        widths,
        Set.of());
  }

  private static Set<String> ids(List<Name> names, Directory directory, Directory.Kind... kinds) {
    return names.stream()
        .flatMap(name -> directory.all(name, kinds).stream())
        .collect(Collectors.toCollection(HashSet::new));
  }

  Edits closing(Set<String> more) {
    Set<String> all = new HashSet<>(closed);
    all.addAll(more);
    return new Edits(addedExits, removedExits, all, hazards, widths, enclosed);
  }

  Edits withStairs(Map<String, Double> wider, Set<String> shutIn) {
    Map<String, Double> allWidths = new HashMap<>(widths);
    allWidths.putAll(wider);
    Set<String> allEnclosed = new HashSet<>(enclosed);
    allEnclosed.addAll(shutIn);
    return new Edits(addedExits, removedExits, closed, hazards, allWidths, allEnclosed);
  }

  /** A door with the clear width that the scenario gives it. */
  public Door applyTo(Door door) {
    Double width = widths.get(door.id());
    return width == null ? door : door.withStatedWidth(width);
  }
}
