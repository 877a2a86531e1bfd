package org.wayout.importer.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.drawing.Role;
import org.wayout.importer.drawing.Sheet;
import org.wayout.importer.drawing.Stroke;
import org.wayout.importer.drawing.SwingArc;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.input.Issues;

/** Finds the doors of a plan in which no layer or block is named for them. */
final class UnnamedDoors {
  private UnnamedDoors() {}

  /** The sheet with each quarter circle that has a leaf, and hangs on a wall, made a door. */
  static Sheet find(Path file, Sheet sheet, Issues issues) {
    if (!sheet.of(Role.DOORS, Role.OPENINGS).isEmpty()) {
      return sheet;
    }
    List<Stroke> loose = sheet.of(Role.WALLS, Role.OTHER);
    PlanIndex<Stroke> index =
        new PlanIndex<>(loose, stroke -> stroke.geometry().getEnvelopeInternal());
    double size = sheet.extent().getDiameter();
    Set<Stroke> doors = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Stroke stroke : loose) {
      for (SwingArc arc : SwingArc.in(stroke.geometry())) {
        if (arc.radius() < 0.2 * size && Math.abs(arc.sweep() - Math.PI / 2) < 0.2) {
          doors.addAll(door(arc, index));
        }
      }
    }
    if (doors.isEmpty()) {
      return sheet;
    }
    issues.warning(
        "DOORS_GUESSED",
        "No layer or block of "
            + file.getFileName()
            + " is named for doors, so each leaf and arc at a wall is taken as one.",
        "Look at the drawing that inspect makes. Name the doors' layer under drawing in the"
            + " scenario.",
        null);
    List<Stroke> strokes =
        sheet.strokes().stream()
            .map(
                stroke ->
                    doors.contains(stroke)
                        ? new Stroke(Role.DOORS, stroke.layer(), stroke.geometry(), stroke.symbol())
                        : stroke)
            .toList();
    return new Sheet(sheet.name(), sheet.elevation(), sheet.origin(), strokes, sheet.labels());
  }

  /** The arc and its leaf; nothing if it has none, or if no wall is at its hinge. */
  private static List<Stroke> door(SwingArc arc, PlanIndex<Stroke> index) {
    double slack = 0.08 * arc.radius();
    Geometry swept = Polygons.grow(arc.sector(), slack);
    Geometry hinge = Polygons.point(arc.hinge());
    List<Stroke> parts = new ArrayList<>();
    boolean hung = false;
    for (Stroke other : index.near(swept, 2 * slack)) {
      Geometry line = other.geometry();
      if (line.getLength() > 0.8 * arc.radius() && swept.covers(line)) {
        parts.add(other);
      } else {
        hung |= other.role() == Role.WALLS && line.isWithinDistance(hinge, 3 * slack);
      }
    }
    return hung && parts.stream().anyMatch(part -> part.geometry().isWithinDistance(hinge, slack))
        ? parts
        : List.of();
  }
}
