package org.wayout.importer.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.input.Issues;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Storey;

/** Decides whether a gap in an outer wall, with no door or window drawn in it, is a way out. */
final class OuterGaps {
  private static final double WIDEST_ENTRANCE = 8;

  private final Faces shell;
  private final Set<Opening> shut = new HashSet<>();
  private final List<Geometry> leaks = new ArrayList<>();

  /** It is one only where no door leads out, and the plan has ways of showing windows. */
  OuterGaps(Sheet sheet, Boundary boundary, Geometry outline, Storey storey, Issues issues) {
    shell = Faces.of(outline);
    List<Opening> all = boundary.openings();
    List<Opening> doors = all.stream().filter(one -> one.kind() == Opening.Kind.DOOR).toList();
    boolean outerDoor = doors.stream().anyMatch(door -> sidesOutside(door) == 1);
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
      if (gap.kind() == Opening.Kind.LINED && (!doors.isEmpty() || stairs)) {
        shut.add(gap);
      } else if (gap.kind() == Opening.Kind.BARE || gap.kind() == Opening.Kind.LINED) {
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

  boolean isShut(Opening opening) {
    return shut.contains(opening);
  }

  /** Whether it is a gap between walls that enclose nothing. */
  boolean standsOutside(Opening opening) {
    return opening.kind() != Opening.Kind.DOOR
        && !opening.symbol().stated()
        && sidesOutside(opening) == 2;
  }

  /** Whether a drawn door has the open air on one side. */
  boolean leadsOutside(Opening opening) {
    return !opening.symbol().stated() && sidesOutside(opening) == 1;
  }

  /** Lines across the gaps. */
  List<Geometry> leaks() {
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
