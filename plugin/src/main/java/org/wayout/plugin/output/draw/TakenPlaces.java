package org.wayout.plugin.output.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** The boxes and lines on a page that labels keep clear of, filed by the cells of a grid. */
final class TakenPlaces {
  private static final int CELLS = 32;

  /** An area below this, in square metres, may have its sign from rounding. */
  private static final double DOUBTFUL = 1e-6;

  /** A box that is taken, or the segment within it that is. */
  private static final class Taken {
    private final Envelope box;
    private final @Nullable LineSegment segment;
    private final double margin;
    private int lastSearch;

    Taken(Envelope box, @Nullable LineSegment segment, double margin) {
      this.box = box;
      this.segment = segment;
      this.margin = margin;
    }
  }

  private record Filed(Taken taken, @Nullable Filed next) {}

  private final Envelope page;
  private final @Nullable Filed[] cells = new Filed[CELLS * CELLS];
  private int searches;

  TakenPlaces(Envelope page) {
    this.page = page;
  }

  void take(Envelope box) {
    file(new Taken(box, null, 0));
  }

  void takeLine(Coordinate from, Coordinate to, double margin) {
    Envelope box = new Envelope(from, to);
    box.expandBy(margin);
    file(new Taken(box, new LineSegment(from, to), margin));
  }

  /** Whether a box meets no other, and if strict no line either. */
  boolean isFree(Envelope box, boolean strict) {
    for (Taken other : within(box)) {
      if (other.segment == null || (strict && crosses(other.segment, box, other.margin))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The same, strictly, for a table of at most 31 columns and rows of boxes within an area. The
   * boxes of a column share their x, and those of a row their y.
   *
   * @param boxes by column, then row
   * @return for each column, a bit for each row that is free
   */
  int[] free(Envelope[][] boxes, Envelope area) {
    int[] free = new int[boxes.length];
    Envelope[] first = boxes[0];
    Arrays.fill(free, (1 << first.length) - 1);
    for (Taken other : within(area)) {
      Envelope taken = other.box;
      int rows = 0;
      for (int j = 0; j < first.length; j++) {
        if (first[j].getMinY() <= taken.getMaxY() && first[j].getMaxY() >= taken.getMinY()) {
          rows |= 1 << j;
        }
      }
      for (int i = 0; rows != 0 && i < boxes.length; i++) {
        Envelope[] column = boxes[i];
        if (column[0].getMinX() <= taken.getMaxX() && column[0].getMaxX() >= taken.getMinX()) {
          for (int left = free[i] & rows; left != 0; left &= left - 1) {
            int j = Integer.numberOfTrailingZeros(left);
            if (other.segment == null || crosses(other.segment, column[j], other.margin)) {
              free[i] &= ~(1 << j);
            }
          }
        }
      }
    }
    return free;
  }

  /** Whether a segment meets a box with a margin. JTS decides only where it grazes a corner. */
  private static boolean crosses(LineSegment segment, Envelope box, double margin) {
    Coordinate a = segment.p0;
    Coordinate b = segment.p1;
    double left = box.getMinX() - margin;
    double right = box.getMaxX() + margin;
    double low = box.getMinY() - margin;
    double high = box.getMaxY() + margin;
    if ((a.x < left && b.x < left)
        || (a.x > right && b.x > right)
        || (a.y < low && b.y < low)
        || (a.y > high && b.y > high)) {
      return false;
    }
    double dx = b.x - a.x;
    double dy = b.y - a.y;
    double off = Math.abs(dx * ((low + high) / 2 - a.y) - dy * ((left + right) / 2 - a.x));
    double reach = (Math.abs(dx) * (high - low) + Math.abs(dy) * (right - left)) / 2;
    return Math.abs(off - reach) > DOUBTFUL
        ? off < reach
        : new RectangleLineIntersector(new Envelope(left, right, low, high)).intersects(a, b);
  }

  private void file(Taken taken) {
    int right = column(taken.box.getMaxX());
    int low = row(taken.box.getMinY());
    int high = row(taken.box.getMaxY());
    for (int i = column(taken.box.getMinX()); i <= right; i++) {
      for (int j = low; j <= high; j++) {
        cells[i * CELLS + j] = new Filed(taken, cells[i * CELLS + j]);
      }
    }
  }

  private List<Taken> within(Envelope area) {
    List<Taken> found = new ArrayList<>();
    searches++;
    int right = column(area.getMaxX());
    int low = row(area.getMinY());
    int high = row(area.getMaxY());
    for (int i = column(area.getMinX()); i <= right; i++) {
      for (int j = low; j <= high; j++) {
        for (Filed filed = cells[i * CELLS + j]; filed != null; filed = filed.next) {
          Taken taken = filed.taken;
          if (taken.lastSearch != searches && taken.box.intersects(area)) {
            found.add(taken);
          }
          taken.lastSearch = searches;
        }
      }
    }
    return found;
  }

  private int column(double x) {
    return cell((x - page.getMinX()) / page.getWidth());
  }

  private int row(double y) {
    return cell((y - page.getMinY()) / page.getHeight());
  }

  /** What lies beyond the page is filed at its edge. */
  private static int cell(double share) {
    return Math.max(0, Math.min(CELLS - 1, (int) (share * CELLS)));
  }
}
