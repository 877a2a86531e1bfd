package org.wayout.importer.drawing.rooms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.drawing.sheet.Faces;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.walls.Opening;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Storey;
import org.wayout.importer.options.Role;

/** Decides whether a gap in an outer wall, with no door or window drawn in it, is a way out. */
public final class OuterGaps {
  private static final double NARROWEST_ENTRANCE = 0.65;
  private static final double WIDEST_ENTRANCE = 8;

  private final Faces shell;
  private final Faces yards;
  private final Set<Opening> shut = new HashSet<>();
  private final List<Geometry> leaks = new ArrayList<>();

  /** It is one only where no door leads out, and the plan has ways of showing windows. */
  public OuterGaps(
      Sheet sheet,
      Boundary boundary,
      Geometry outline,
      List<Rooms.Room> open,
      Storey storey,
      Issues issues) {
    shell = Faces.of(outline);
    yards = Faces.of(Polygons.union(open.stream().map(Rooms.Room::outline).toList()));
    open.forEach(yard -> reportYard(yard, storey, issues));
    List<Opening> all = boundary.openings();
    List<Opening> doors = all.stream().filter(one -> one.kind() == Opening.Kind.DOOR).toList();
    boolean outerDoor = !open.isEmpty() || doors.stream().anyMatch(door -> sidesOutside(door) == 1);
    shutLeafless(doors, storey, issues);
    boolean drawsWindows =
        !boundary.glazing().isEmpty()
            || all.stream().anyMatch(one -> one.kind() == Opening.Kind.WINDOW);
    boolean stairs = !sheet.of(Role.STAIRS).isEmpty();
    for (Opening gap : all) {
      if (gap.symbol().stated() || sidesOutside(gap) != 1) {
        continue;
      }
      boolean leak =
          boundary.leaks().stream().anyMatch(line -> line.distance(gap.box().centre()) < 1e-3);
      boolean loose = gap.isUnfilled();
      if ((gap.kind() == Opening.Kind.LINED && (!doors.isEmpty() || stairs))
          || (loose
              && (gap.box().length() < NARROWEST_ENTRANCE
                  || gap.sides().anyMatch(yards::covers)))) {
        shut.add(gap);
      } else if (loose) {
        boolean way =
            !outerDoor
                && gap.box().length() < WIDEST_ENTRANCE
                && (doors.isEmpty() ? !(leak && stairs) : drawsWindows || !stairs);
        if (!way) {
          shut.add(gap);
        }
        leaks.add(Lines.line(Lines.axis(gap.box())));
        report(gap, way, leak || way || drawsWindows, storey, issues);
      }
    }
  }

  /**
   * Where doors swing, and most in the outer walls do not, those are windows on the wrong layer.
   */
  private void shutLeafless(List<Opening> doors, Storey storey, Issues issues) {
    List<Opening> outer =
        doors.stream().filter(door -> sidesOutside(door) == 1 && !door.symbol().stated()).toList();
    List<Opening> leafless =
        outer.stream()
            .filter(
                door -> door.swing() == Door.Swing.UNKNOWN || door.swing() == Door.Swing.SLIDING)
            .toList();
    if (leafless.size() > Math.max(3, 0.6 * outer.size())
        && doors.stream().anyMatch(Opening::swings)) {
      shut.addAll(leafless);
      for (Opening window : leafless) {
        issues.warning(
            "OUTER_WALL_OPEN",
            "An opening in an outer wall of "
                + storey.name()
                + " is drawn like a door, but has no swing. Since most there have none, it is taken"
                + " as a window.",
            "If it is a way out, add the exit under `mends` in the scenario.",
            Point3.of(window.box().centre(), storey.elevation()));
      }
    }
  }

  private static void reportYard(Rooms.Room yard, Storey storey, Issues issues) {
    issues.warning(
        "YARD_GUESSED",
        "A walled area of "
            + Issues.figure(yard.outline().getArea(), 0)
            + " m² on "
            + storey.name()
            + " is taken as a yard: nobody is counted there, and its doors are exits.",
        "If it is a room, or no place of safety, name it and remove those exits under `mends` in"
            + " the scenario.",
        Point3.of(yard.outline().getInteriorPoint().getCoordinate(), storey.elevation()));
  }

  public boolean isShut(Opening opening) {
    return shut.contains(opening);
  }

  /** Whether it is a gap between walls that enclose nothing. */
  public boolean standsOutside(Opening opening) {
    return opening.kind() != Opening.Kind.DOOR
        && !opening.symbol().stated()
        && sidesOutside(opening) == 2;
  }

  /** Says whether a door has the open air or a yard on one side. */
  public PropertySets beyond(Opening opening) {
    long inYard = opening.sides().filter(yards::covers).count();
    return sidesOutside(opening) + inYard != 1
        ? PropertySets.NONE
        : new PropertySets(Map.of(inYard == 1 ? "wayoutyard" : "wayoutopenair", true));
  }

  /** Lines across the gaps. */
  public List<Geometry> leaks() {
    return leaks;
  }

  private long sidesOutside(Opening opening) {
    return opening.sides().filter(at -> !shell.covers(at)).count();
  }

  private static void report(
      Opening gap, boolean way, boolean doubtful, Storey storey, Issues issues) {
    issues.warning(
        doubtful ? "OUTER_WALL_OPEN" : "GAP_IN_OUTER_WALL",
        "A gap of "
            + Issues.figure(gap.box().length(), 2)
            + " m in an outer wall of "
            + storey.name()
            + " has no door or window drawn in it. It is taken as "
            + (way ? "a way out, since no door leads out." : "a window."),
        "Draw the door or window, or add or remove the exit under `mends` in the scenario.",
        Point3.of(gap.box().centre(), storey.elevation()));
  }
}
