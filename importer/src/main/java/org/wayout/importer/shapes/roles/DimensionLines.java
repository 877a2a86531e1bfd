package org.wayout.importer.shapes.roles;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wayout.importer.page.Text;
import org.wayout.importer.shapes.pieces.Piece;
import org.wayout.importer.shapes.pieces.PieceIndex;
import org.wayout.importer.shapes.pieces.WrittenLength;

/** Finds dimensions that are drawn as plain lines, with their ticks and extension lines. */
final class DimensionLines {
  private static final double LONGEST_TICK = 0.6;

  private DimensionLines() {}

  /** Takes ink and texts in metres. */
  static Set<Piece> in(PieceIndex ink, List<Text> texts) {
    Set<Piece> found = new HashSet<>();
    for (Text text : texts) {
      Optional<WrittenLength> figure = WrittenLength.of(text.words());
      for (Piece line :
          figure.isEmpty() ? List.<Piece>of() : ink.near(text.at(), 2.2 * text.height())) {
        if (line.isStraight()
            && Math.abs(Math.sin(line.angle() - text.angleRadians())) < 0.02
            && !found.contains(line)
            && !ink.hasTwin(line, Math.min(0.35, 1.5 * text.height()))) {
          add(line, figure.orElseThrow(), ink, found);
        }
      }
    }
    return found;
  }

  private static void add(Piece line, WrittenLength figure, PieceIndex ink, Set<Piece> found) {
    List<Piece> across = ink.around(line.line(), 0.02);
    across.removeIf(
        other -> other.isParallelTo(line) || other.chord().distance(line.chord()) > 0.02);
    List<Piece> ticks =
        across.stream()
            .filter(
                other ->
                    other.length() < LONGEST_TICK
                        && Math.abs(Math.cos(other.angle() - line.angle())) > 0.3)
            .toList();
    // A wall ends at the walls across it, and a dimension's line at lines that run on past it.
    List<Piece> extensions =
        across.stream()
            .filter(
                other ->
                    other.isStraight() && Math.abs(Math.cos(other.angle() - line.angle())) < 0.02)
            .filter(
                other ->
                    line.left(other.chord().p0) * line.left(other.chord().p1) < -1e-4
                        && !ink.hasTwin(other, 0.06))
            .toList();
    boolean measures =
        figure.metres().anyMatch(metres -> Math.abs(metres / line.length() - 1) < 0.1);
    if (ticks.size() > 1
        || (measures
            && extensions.size() > 1
            && extensions.stream().allMatch(one -> isShortPast(one, line)))) {
      found.add(line);
      found.addAll(ticks);
      extensions.stream().filter(one -> isShortPast(one, line)).forEach(found::add);
    }
  }

  private static boolean isShortPast(Piece extension, Piece line) {
    return Math.min(
            Math.abs(line.left(extension.chord().p0)), Math.abs(line.left(extension.chord().p1)))
        < 0.45;
  }
}
