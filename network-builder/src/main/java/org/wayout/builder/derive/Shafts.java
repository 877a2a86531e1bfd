package org.wayout.builder.derive;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.wayout.builder.fabric.Surroundings;
import org.wayout.builder.floor.Doorway;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;

/** Finds the doors and openings of lifts and shafts, which may look like ways to the outside. */
final class Shafts {
  private static final double WIDEST = 3.5;

  private final Surroundings surroundings;
  private final Set<String> marked;

  /** The doors with floor indoors on one side alone. */
  private final List<Doorway> outward;

  Shafts(Surroundings surroundings, List<Plot> plots, List<Doorway> doorways) {
    this.surroundings = surroundings;
    marked =
        plots.stream()
            .filter(plot -> plot.usage().use().hasFloor() && !plot.usage().use().isPassable())
            .map(Plot::id)
            .collect(Collectors.toSet());
    outward = doorways.stream().filter(doorway -> doorway.indoors().size() == 1).toList();
  }

  /** Takes a door with floor indoors on one side alone. */
  boolean serves(Doorway doorway) {
    Door door = doorway.door();
    if (doorway.sides().stream().anyMatch(side -> marked.contains(side.owner()))) {
      return true;
    }
    // A shaft whose back is not modelled has walls close by, and the same door on other storeys.
    return isConfined(doorway)
        && (DoorSides.says("door lift", door)
            || (!Boolean.TRUE.equals(door.external())
                && outward.stream()
                    .anyMatch(
                        other ->
                            other.sides().size() == 1
                                && isStacked(door.centre(), other.door().centre())
                                && isConfined(other))));
  }

  private boolean isConfined(Doorway doorway) {
    return surroundings.hemmedIn(doorway.beyond(), WIDEST) >= 0.7;
  }

  private static boolean isStacked(Point3 a, Point3 b) {
    return a.plan().distance(b.plan()) < 0.3 && Math.abs(a.z() - b.z()) > 2;
  }
}
