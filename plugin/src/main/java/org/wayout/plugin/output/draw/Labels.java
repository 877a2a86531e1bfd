package org.wayout.plugin.output.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.wayout.plugin.output.layer.Shapes;

/** Finds free places for signs and text, so that none covers another. */
final class Labels {
  private static final double LEADING = 1.2;
  private static final int DIRECTIONS = 12;
  private static final int GRID = 4;
  private static final int SIDE = 2 * GRID + 1;
  private static final double FARTHEST = 30;

  /** One line of a label. */
  record Line(String text, Type type) {}

  private final Canvas canvas;
  private final Envelope page;
  private final List<Geometry> reserved = new ArrayList<>();
  private final TakenPlaces taken;

  Labels(Canvas canvas, Envelope page) {
    this.canvas = canvas;
    this.page = page;
    taken = new TakenPlaces(page);
  }

  Envelope page() {
    return new Envelope(page);
  }

  void take(Envelope box) {
    taken.take(box);
  }

  /** Keeps labels this many dots from the lines of a geometry, wherever there is room. */
  void avoid(Geometry geometry, double dots) {
    for (LineString line : Shapes.lines(geometry)) {
      for (int i = 1; i < line.getNumPoints(); i++) {
        taken.takeLine(line.getCoordinateN(i - 1), line.getCoordinateN(i), dots * canvas.dot());
      }
    }
  }

  /** Lets no sign or label cover a line. */
  void keepClear(Geometry line) {
    for (Coordinate at : Densifier.densify(line, 8 * canvas.dot()).getCoordinates()) {
      take(box(at, 4, 4));
    }
  }

  /** A box of this size in dots. */
  Envelope box(Coordinate centre, double width, double height) {
    Envelope box = new Envelope(centre);
    box.expandBy(width * canvas.dot() / 2, height * canvas.dot() / 2);
    return box;
  }

  /** Whether the box is free of signs and text, and if strict of lines too. */
  boolean isFree(Envelope box, boolean strict) {
    return page.contains(box) && taken.isFree(box, strict);
  }

  /** Keeps labels that are written beside a point out of this area, wherever there is room. */
  void reserve(Geometry area) {
    reserved.add(area);
  }

  /** Takes the place for a sign near a point, and draws a leader to it. */
  Coordinate sign(Coordinate at, int rgb) {
    return sign(at, rgb, 2 * Symbols.RADIUS);
  }

  /** The same for a sign that is this many dots wide. */
  Coordinate sign(Coordinate at, int rgb, double width) {
    return sign(at, rgb, width, 2 * Symbols.RADIUS);
  }

  /** The same for a sign of this size in dots. */
  Coordinate sign(Coordinate at, int rgb, double width, double height) {
    return leadTo(
        place(around(at, width, height, 5, 0), false).orElse(box(at, width, height)), at, rgb);
  }

  /**
   * The same within an area, even over a line, if there is room. Beyond a wall it would send people
   * to the wrong room.
   */
  Optional<Coordinate> signWithin(
      Geometry area, Coordinate at, int rgb, double width, double height) {
    List<Envelope> boxes = new ArrayList<>(List.of(box(at, width, height)));
    boxes.addAll(around(at, width, height, 0, 0).subList(0, 4 * DIRECTIONS));
    PreparedGeometry within = PreparedGeometryFactory.prepare(area);
    boxes.removeIf(
        box -> !within.covers(Shapes.FACTORY.toGeometry(box(box.centre(), width - 6, height - 6))));
    return place(boxes, false).map(box -> leadTo(box, at, rgb));
  }

  private Coordinate leadTo(Envelope box, Coordinate at, int rgb) {
    take(box);
    Coordinate centre = box.centre();
    canvas
        .draw(Shapes.line(at.x, at.y, centre.x, centre.y), Ink.line(rgb, 1.2))
        .stamp(at.x, at.y, Shapes.disc(0, 0, 2), Ink.fill(rgb).edged(Ink.WHITE, 0.6));
    return centre;
  }

  /** Writes a label near a point, in the given direction if it can, with a leader if it is far. */
  void beside(Coordinate at, double gapDots, double radians, List<Line> lines) {
    place(around(at, width(lines), height(lines), gapDots, radians), true)
        .ifPresent(box -> writeFor(at, gapDots, box, lines));
  }

  /** The same for a label that must be legible: it goes farther, or else lies on a white plate. */
  void callOut(Coordinate at, double gapDots, double radians, List<Line> lines) {
    if (!page.contains(at)) {
      return;
    }
    List<Envelope> boxes = new ArrayList<>();
    for (int ring = 0; ring < 3; ring++) {
      boxes.addAll(
          around(at, width(lines), height(lines), gapDots + ring * (FARTHEST + 6), radians));
    }
    place(boxes, true)
        .ifPresent(
            box -> {
              if (!isFree(box, true)) {
                // Without its edge, a plate over a wall would look like an opening.
                canvas.draw(
                    Shapes.FACTORY.toGeometry(box),
                    Ink.fill(Ink.WHITE).edged(lines.get(0).type.rgb(), 0.7));
              }
              writeFor(at, gapDots, box, lines);
            });
  }

  private void writeFor(Coordinate at, double gapDots, Envelope box, List<Line> lines) {
    Coordinate edge =
        new Coordinate(
            Math.max(box.getMinX(), Math.min(box.getMaxX(), at.x)),
            Math.max(box.getMinY(), Math.min(box.getMaxY(), at.y)));
    if (edge.distance(at) > (gapDots + 8) * canvas.dot()) {
      canvas.draw(Shapes.line(at.x, at.y, edge.x, edge.y), Ink.line(lines.get(0).type.rgb(), 0.5));
    }
    write(box, lines, false);
  }

  /** Writes a label right beside a sign, on nothing else. False if there is no room. */
  boolean touching(Coordinate at, double gapDots, double radians, List<Line> lines) {
    Optional<Envelope> found =
        around(at, width(lines), height(lines), gapDots, radians).stream()
            .limit(2L * DIRECTIONS)
            .filter(box -> isFree(box, true))
            .findFirst();
    found.ifPresent(box -> write(box, lines, false));
    return found.isPresent();
  }

  /** Writes a label as near to the middle of an area as it fits. False if it does not. */
  boolean inside(PreparedGeometry area, List<Line> lines, boolean upright) {
    Envelope bounds = area.getGeometry().getEnvelopeInternal().intersection(page);
    double width = upright ? height(lines) : width(lines);
    double height = upright ? width(lines) : height(lines);
    double slackX = (bounds.getWidth() - (width + 4) * canvas.dot()) / 2;
    double slackY = (bounds.getHeight() - (height + 3) * canvas.dot()) / 2;
    if (slackX < 0 || slackY < 0) {
      return false;
    }
    Coordinate middle = bounds.centre();
    Coordinate[] steps = new Coordinate[SIDE];
    for (int i = 0; i < SIDE; i++) {
      steps[i] =
          new Coordinate(
              middle.x + slackX * (i - GRID) / GRID, middle.y - slackY * (i - GRID) / GRID);
    }
    Envelope[][] boxes = new Envelope[SIDE][SIDE];
    double halfX = width * canvas.dot() / 2;
    double halfY = height * canvas.dot() / 2;
    for (int i = 0; i < SIDE; i++) {
      for (int j = 0; j < SIDE; j++) {
        boxes[i][j] =
            new Envelope(
                steps[i].x - halfX, steps[i].x + halfX, steps[j].y - halfY, steps[j].y + halfY);
      }
    }
    for (long place : nearestFirst(taken.free(boxes, bounds), steps, middle)) {
      Envelope box = boxes[(int) (place / SIDE % SIDE)][(int) (place % SIDE)];
      if (page.contains(box) && area.covers(Shapes.FACTORY.toGeometry(box))) {
        write(box, lines, upright);
        return true;
      }
    }
    return false;
  }

  /** Each free place as three digits to the base SIDE: millimetres from the middle, column, row. */
  private static long[] nearestFirst(int[] free, Coordinate[] steps, Coordinate middle) {
    long[] places = new long[SIDE * SIDE];
    int count = 0;
    for (int i = 0; i < SIDE; i++) {
      for (int rows = free[i]; rows != 0; rows &= rows - 1) {
        int j = Integer.numberOfTrailingZeros(rows);
        long away =
            Math.round(1e3 * Math.hypot(1.5 * (steps[i].x - middle.x), steps[j].y - middle.y));
        places[count++] = (away * SIDE + i) * SIDE + j;
      }
    }
    Arrays.sort(places, 0, count);
    return Arrays.copyOf(places, count);
  }

  /** The first of the boxes that is in nobody's way, or else the first that covers only lines. */
  private Optional<Envelope> place(List<Envelope> boxes, boolean outsideReserved) {
    return boxes.stream()
        .filter(
            box ->
                outsideReserved
                    && isFree(box, true)
                    && reserved.stream()
                        .noneMatch(
                            area -> SimplePointInAreaLocator.isContained(box.centre(), area)))
        .findFirst()
        .or(() -> boxes.stream().filter(box -> isFree(box, true)).findFirst())
        .or(() -> boxes.stream().filter(box -> isFree(box, false)).findFirst());
  }

  /** Boxes round a point: the nearest first, and of those the nearest to a direction. */
  private List<Envelope> around(
      Coordinate at, double width, double height, double gap, double radians) {
    List<Envelope> boxes = new ArrayList<>();
    for (double reach = gap; reach <= gap + FARTHEST; reach += 6) {
      for (int i = 0; i < DIRECTIONS; i++) {
        int turns = (i + 1) / 2 * (i % 2 == 0 ? -1 : 1);
        double dx = Math.cos(radians + turns * 2 * Math.PI / DIRECTIONS);
        double dy = Math.sin(radians + turns * 2 * Math.PI / DIRECTIONS);
        double edge = canvas.dot() / Math.max(Math.abs(dx), Math.abs(dy));
        boxes.add(
            box(
                new Coordinate(
                    at.x + dx * edge * (reach + width / 2),
                    at.y + dy * edge * (reach + height / 2)),
                width,
                height));
      }
    }
    return boxes;
  }

  private void write(Envelope box, List<Line> lines, boolean upright) {
    take(box);
    double down = 0;
    for (Line line : lines) {
      double baseline = (down + 0.93 * line.type.size()) * canvas.dot();
      canvas.text(
          upright ? box.getMinX() + baseline : box.centre().x,
          upright ? box.centre().y : box.getMaxY() - baseline,
          line.text,
          line.type,
          0.5,
          upright);
      down += LEADING * line.type.size();
    }
  }

  private static double width(List<Line> lines) {
    double widest = 0;
    for (Line line : lines) {
      widest = Math.max(widest, line.type.width(line.text));
    }
    return widest + 2;
  }

  private static double height(List<Line> lines) {
    return lines.stream().mapToDouble(line -> LEADING * line.type.size()).sum();
  }
}
