package org.wayout.scenario;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a scenario tells the search for changes.
 *
 * @param costs those that it states
 * @param locked the storeys, spaces, doors and stairs that must stay as they are
 * @param never the kinds of change that are ruled out
 */
public record ImproveSection(
    Map<Change.Kind, Double> costs, List<Name> locked, Set<Change.Kind> never) {
  public static final ImproveSection NONE = new ImproveSection(Map.of(), List.of(), Set.of());

  public ImproveSection {
    costs = Map.copyOf(costs);
    locked = List.copyOf(locked);
    never = Set.copyOf(never);
  }
}
