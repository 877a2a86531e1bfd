package org.wayout.importer.shapes.pieces;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;

/** Parallel lines at even steps: the treads of a stair, tiles, boards or hatching. */
public record Row(List<Piece> lines, double step) {
  private static final int FEWEST = 5;

  /** The rows whose step is at most so many times a line's length, and at most a distance. */
  public static List<Row> in(PieceIndex ink, double longestStep) {
    Set<Piece> taken = new HashSet<>();
    List<Row> rows = new ArrayList<>();
    for (Piece seed : ink.all()) {
      if (seed.isStraight() && !taken.contains(seed)) {
        Row row = from(seed, ink, Math.min(longestStep, 0.6 * seed.length()));
        if (row.lines.size() >= FEWEST) {
          taken.addAll(row.lines);
          rows.add(row);
        }
      }
    }
    return rows;
  }

  private static Row from(Piece seed, PieceIndex ink, double longestStep) {
    Coordinate middle = seed.chord().midPoint();
    double[] steps =
        ink.near(middle, longestStep).stream()
            .filter(other -> matches(seed, other))
            .mapToDouble(other -> Math.abs(other.left(middle)))
            .filter(step -> step > longestStep / 12)
            .sorted()
            .limit(4)
            .toArray();
    Row best = new Row(List.of(seed), 0);
    for (double step : steps) {
      List<Piece> lines = new ArrayList<>(List.of(seed));
      extend(lines, seed, step, ink);
      Collections.reverse(lines);
      extend(lines, seed, -step, ink);
      best = lines.size() > best.lines.size() ? new Row(lines, step) : best;
    }
    return best;
  }

  private static void extend(List<Piece> lines, Piece seed, double step, PieceIndex ink) {
    Coordinate at = seed.chord().midPoint();
    while (true) {
      Coordinate ahead =
          new Coordinate(
              at.x - step * Math.sin(seed.angle()), at.y + step * Math.cos(seed.angle()));
      Optional<Piece> next =
          ink.near(ahead, 0.08 * Math.abs(step)).stream()
              .filter(other -> matches(seed, other))
              .min(Comparator.comparingDouble(other -> Math.abs(other.length() - seed.length())));
      if (next.isEmpty()) {
        return;
      }
      lines.add(next.get());
      at = next.get().chord().closestPoint(ahead);
    }
  }

  private static boolean matches(Piece seed, Piece other) {
    return seed.isParallelTo(other) && other.length() > 0.4 * seed.length();
  }

  double width() {
    return lines.stream().mapToDouble(Piece::length).sorted().toArray()[lines.size() / 2];
  }

  /** Its lines of the usual length, which leaves out a wall that happens to keep step. */
  public List<Piece> treads() {
    double width = width();
    return lines.stream().filter(line -> line.length() < 1.15 * width).toList();
  }

  /** Whether it has a flight's proportions, at any scale, and no row crosses it as tiles do. */
  public boolean isFlight(PieceIndex ink) {
    double width = width();
    Piece middle = lines.get(lines.size() / 2);
    long even =
        lines.stream()
            .filter(
                line ->
                    Math.abs(line.length() / width - 1) < 0.15
                        && line.abreast(middle) > 0.9 * Math.min(line.length(), middle.length()))
            .count();
    if (even < Math.max(4, 0.6 * lines.size()) || width < 2.3 * step || width > 16 * step) {
      return false;
    }
    long joints =
        ink.around(middle.line(), 0).stream()
            .filter(
                other ->
                    other.pen().equals(middle.pen())
                        && other.isStraight()
                        && Math.abs(Math.cos(other.angle() - middle.angle())) < 0.05
                        && other.chord().distance(middle.chord()) < 0.01 * step)
            .mapToLong(
                other ->
                    Math.round(middle.chord().projectionFactor(other.chord().p0) * width / step))
            .distinct()
            .count();
    return joints < Math.max(5, 0.7 * width / step);
  }
}
