package org.wayout.importer.shapes.scale;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wayout.importer.options.Role;
import org.wayout.importer.shapes.pieces.Piece;
import org.wayout.importer.shapes.pieces.PieceIndex;
import org.wayout.importer.shapes.pieces.Row;
import org.wayout.importer.shapes.pieces.Swing;

/**
 * Something on a page whose true size is roughly known.
 *
 * @param door how wide the usual door would be beside it, in the page's unit; 0 if nothing is known
 */
record Gauge(Kind kind, double door) {
  static final double USUAL_DOOR = 0.85;

  private static final double USUAL_TREAD = 0.28;
  private static final double USUAL_WALL = 0.2;
  private static final int MOST_WALLS = 400;

  /** Surest first. */
  enum Kind {
    SWINGS("the width of its doors"),
    TREADS("the depth of its treads"),
    WALLS("the thickness of its walls"),
    NONE("the size of the building");

    private final String basis;

    Kind(String basis) {
      this.basis = basis;
    }

    String basis() {
      return basis;
    }
  }

  static Gauge of(PieceIndex ink, double size) {
    double swing = Swing.usualRadius(Swing.in(ink));
    if (swing > 0) {
      return new Gauge(Kind.SWINGS, swing);
    }
    double tread = usualTread(named(ink, Role.STAIRS), size);
    if (tread > 0) {
      return new Gauge(Kind.TREADS, tread * USUAL_DOOR / USUAL_TREAD);
    }
    double wall = usualWall(named(ink, Role.WALLS), size);
    return new Gauge(wall > 0 ? Kind.WALLS : Kind.NONE, wall * USUAL_DOOR / USUAL_WALL);
  }

  /** Whether it is good to a fifth or so. Walls may be three times as thick or as thin as usual. */
  boolean isClose() {
    return kind == Kind.SWINGS || kind == Kind.TREADS;
  }

  /** The lines that are named for a role, or else those that are not named. */
  private static PieceIndex named(PieceIndex ink, Role role) {
    Role wanted = ink.all().stream().anyMatch(piece -> piece.hint() == role) ? role : Role.OTHER;
    return ink.only(piece -> piece.hint() == wanted && piece.isStraight());
  }

  private static double usualTread(PieceIndex lines, double size) {
    return median(
        Row.in(lines, size / 8).stream()
            .filter(row -> row.lines().size() > 6 && row.lines().size() < 25 && row.isFlight(lines))
            .mapToDouble(Row::step));
  }

  /** The usual distance from a long line to its twin, if most have one. */
  private static double usualWall(PieceIndex lines, double size) {
    List<Piece> longest =
        lines.all().stream()
            .sorted(Comparator.comparingDouble(Piece::length).reversed())
            .limit(MOST_WALLS)
            .toList();
    double[] apart =
        longest.stream()
            .flatMapToDouble(
                line ->
                    lines
                        .near(line.chord().midPoint(), Math.min(line.length() / 4, size / 15))
                        .stream()
                        .filter(
                            other -> line.isParallelTo(other) && other.length() > line.length() / 3)
                        .mapToDouble(other -> Math.abs(other.left(line.chord().midPoint())))
                        .filter(distance -> distance > size / 5000)
                        .min()
                        .stream())
            .toArray();
    return apart.length < Math.max(6, 0.4 * longest.size()) ? 0 : median(DoubleStream.of(apart));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }
}
