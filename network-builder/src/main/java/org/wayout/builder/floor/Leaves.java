package org.wayout.builder.floor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;

/**
 * Finds the doors that are leaves of one doorway: side by side in one wall, between the same two
 * places. What blocks one blocks them all, so they are one way out.
 */
final class Leaves {
  /** With a wider pier between them, two doors are two doorways. */
  private static final double WIDEST_MULLION = 0.35;

  private Leaves() {}

  /** For each usable leaf of a doorway with several, the ids of them all, in the model's order. */
  static Map<String, List<String>> of(List<Doorway> doorways) {
    Map<List<Object>, List<Door>> between = new LinkedHashMap<>();
    for (Doorway doorway : doorways) {
      if (doorway.role() != Doorway.Role.UNUSABLE && !doorway.sides().isEmpty()) {
        // Outside, one leaf may open onto a step and the other beside it.
        List<Region> sides =
            doorway.sides().stream()
                .filter(side -> doorway.role() != Doorway.Role.EXIT || !side.outdoor())
                .toList();
        between
            .computeIfAbsent(List.of(doorway.role(), Set.copyOf(sides)), key -> new ArrayList<>())
            .add(doorway.door());
      }
    }
    Map<String, List<String>> leaves = new HashMap<>();
    for (List<Door> doors : between.values()) {
      List<Door> left = new ArrayList<>(doors);
      while (!left.isEmpty()) {
        List<Door> row = new ArrayList<>(List.of(left.remove(0)));
        for (int i = 0; i < row.size(); i++) {
          Door leaf = row.get(i);
          List<Door> beside = left.stream().filter(other -> adjoin(leaf, other)).toList();
          left.removeAll(beside);
          row.addAll(beside);
        }
        if (row.size() > 1) {
          List<String> ids = doors.stream().filter(row::contains).map(Door::id).toList();
          ids.forEach(id -> leaves.put(id, ids));
        }
      }
    }
    return leaves;
  }

  private static boolean adjoin(Door a, Door b) {
    Vector2D along = Planar.heading(a.directionRadians());
    Vector2D apart = new Vector2D(a.centre().plan(), b.centre().plan());
    // The leaves in a curved facade turn a little.
    return Math.abs(Math.sin(a.directionRadians() - b.directionRadians())) < 0.5
        && Math.abs(apart.dot(along)) <= (a.width() + b.width()) / 2 + WIDEST_MULLION
        && Math.abs(apart.dot(along.rotateByQuarterCircle(1)))
            <= (a.depth() + b.depth()) / 2 + 0.25;
  }
}
