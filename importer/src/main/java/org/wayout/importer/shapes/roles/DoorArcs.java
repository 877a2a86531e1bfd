package org.wayout.importer.shapes.roles;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.options.Role;
import org.wayout.importer.page.Pen;
import org.wayout.importer.shapes.pieces.Piece;
import org.wayout.importer.shapes.pieces.PieceIndex;
import org.wayout.importer.shapes.pieces.Swing;

/** Picks the arcs that are doors: those that hang on a wall, and others that are drawn alike. */
final class DoorArcs {
  private static final double REACH = 0.36;

  private final PieceIndex ink;
  private final PieceIndex walls;
  private final List<Swing> swings;
  private final PlanIndex<Swing> index;

  /** In metres. */
  DoorArcs(PieceIndex ink, PieceIndex walls, List<Swing> swings) {
    this.ink = ink;
    this.walls = walls;
    this.swings = swings;
    index = new PlanIndex<>(swings, swing -> swing.piece().extent());
  }

  List<Swing> all() {
    Set<Piece> hung = new HashSet<>();
    Map<Pen, Integer> balance = new HashMap<>();
    for (Swing swing : swings) {
      boolean leafed = !swing.leaves().isEmpty();
      if (leafed ? isHung(swing) : swing.isQuarter() && spansGap(swing)) {
        hung.add(swing.piece());
      }
      if (leafed && swing.radius() > 0.5) {
        balance.merge(swing.piece().pen(), hung.contains(swing.piece()) ? 1 : -1, Integer::sum);
      }
    }
    // A pen that mostly draws sectors in the open draws desks, and one that mostly hangs them
    // doors.
    return swings.stream()
        .filter(
            swing -> {
              int trust = balance.getOrDefault(swing.piece().pen(), 0);
              if (swing.piece().hint() == Role.IGNORE) {
                return !swing.leaves().isEmpty()
                    && hung.contains(swing.piece())
                    && (spansGap(swing) || swing.isPaired(index));
              }
              if (swing.isNamed() || hung.contains(swing.piece())) {
                return swing.isNamed() || trust >= 0 || spansGap(swing) || swing.isPaired(index);
              }
              if (trust <= 1 || swing.radius() < 0.45) {
                return false;
              }
              return swing.leaves().isEmpty()
                  ? swing.isQuarter() && swing.isPaired(index)
                  : swing.isPaired(index)
                      || (swing.radius() > 0.55 && swing.isQuarter() && isInLine(swing));
            })
        .toList();
  }

  private boolean isHung(Swing swing) {
    return isAtWall(swing.hinge())
        && (swing.isPaired(index)
            || (swing.radius() > 0.45
                && Stream.of(swing.arc().at(0), swing.arc().at(1)).anyMatch(this::isAtWall)));
  }

  private boolean isAtWall(Coordinate point) {
    return !walls.near(point, REACH).isEmpty();
  }

  /** Whether it shuts from the end of one wall to another, with nothing built between. */
  private boolean spansGap(Swing swing) {
    return swing.radius() > 0.55
        && !walls.near(swing.hinge(), 0.15).isEmpty()
        && Stream.of(swing.arc().at(0), swing.arc().at(1))
            .anyMatch(
                end ->
                    !walls.near(end, 0.15).isEmpty()
                        && walls
                            .near(new LineSegment(swing.hinge(), end).midPoint(), 0.2)
                            .isEmpty());
  }

  /** Whether a line of any pen carries on from where it shuts, as a glass partition does. */
  private boolean isInLine(Swing swing) {
    Coordinate strike = swing.strikes().get(0);
    double angle = Angle.angle(swing.hinge(), strike);
    return Stream.of(swing.hinge(), strike)
        .flatMap(jamb -> ink.near(jamb, 0.15).stream())
        .anyMatch(
            line ->
                line.length() > 0.5
                    && !swing.holds(line)
                    && Math.abs(Math.sin(line.angle() - angle)) < 0.1);
  }
}
