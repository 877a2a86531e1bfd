package org.wayout.importer.shapes.roles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.importer.shapes.pieces.Piece;
import org.wayout.importer.shapes.pieces.PieceIndex;

/** Finds the two diagonals by which a plan marks a lift, a shaft or a hole in the floor. */
final class Crosses {
  private Crosses() {}

  /** In metres. */
  static List<List<Piece>> in(PieceIndex ink) {
    PieceIndex lines = ink.only(piece -> piece.isStraight() && piece.length() > 0.9);
    List<List<Piece>> crosses = new ArrayList<>();
    Set<Piece> taken = new HashSet<>();
    for (Piece one : lines.all()) {
      Coordinate middle = one.chord().midPoint();
      for (Piece other : lines.near(middle, 0.05 * one.length())) {
        if (!taken.contains(one)
            && Math.abs(other.length() / one.length() - 1) < 0.12
            && other.chord().midPoint().distance(middle) < 0.08 * one.length()
            && Math.abs(Math.sin(one.angle() - other.angle())) > 0.3
            && isFramed(one, other, ink)) {
          crosses.add(List.of(one, other));
          Collections.addAll(taken, one, other);
        }
      }
    }
    return crosses;
  }

  /** Two walls that cross have no lines from end to end. */
  private static boolean isFramed(Piece one, Piece other, PieceIndex ink) {
    int sides = 0;
    for (Coordinate a : List.of(one.chord().p0, one.chord().p1)) {
      for (Coordinate b : List.of(other.chord().p0, other.chord().p1)) {
        LineSegment side = new LineSegment(a, b);
        sides +=
            ink.near(side.midPoint(), 0.15).stream()
                    .anyMatch(line -> Math.abs(Math.sin(line.angle() - side.angle())) < 0.1)
                ? 1
                : 0;
      }
    }
    return sides >= 3;
  }
}
