package org.wayout.builder.network;

import org.jspecify.annotations.Nullable;

/**
 * How long walks take, whatever the time step. A way straight towards safety or away from it takes
 * the difference of its ends' times to safety, so nobody is charged for a bend to a cell's anchor.
 */
final class WalkTimes {
  /**
   * Each cell is timed from the first point behind its anchor that is a multiple of this from
   * safety. Steps of a second then lose nothing on a walk away from an exit either.
   */
  private static final double GRAIN_SECONDS = 0.5;

  /** The share of a way's time by which it may differ from a straight one. */
  private static final double STRAIGHT = 0.1;

  private final Nearest nearest;
  private final double[] fromAnchor;
  private final double[] fromCell;

  WalkTimes(CellLayout layout, Nearest nearest) {
    this.nearest = nearest;
    fromAnchor = layout.cells().parallelStream().mapToDouble(layout::secondsOut).toArray();
    fromCell = new double[fromAnchor.length];
    for (Cell cell : nearest.order()) {
      Way next = nearest.next(cell);
      if (!Double.isFinite(fromAnchor[cell.index()])) {
        fromAnchor[cell.index()] = of(fromAnchor, next.to()) + next.seconds();
      }
      double grains = Math.ceil(fromAnchor[cell.index()] / GRAIN_SECONDS - 1e-3);
      fromCell[cell.index()] = Math.max(secondsOut(next.to()), grains * GRAIN_SECONDS);
    }
  }

  /** From a cell to safety, with no queue; 0 outside and where there is no way out. */
  double secondsOut(@Nullable Cell cell) {
    return of(fromCell, cell);
  }

  /** Never less than the time to safety that the way gains. */
  double seconds(Way way) {
    double gained = secondsOut(way.from()) - secondsOut(way.to());
    double apart = Math.abs(of(fromAnchor, way.from()) - of(fromAnchor, way.to()));
    boolean straight = Math.abs(apart - way.seconds()) <= STRAIGHT * way.seconds();
    return way == nearest.next(way.from()) || straight
        ? Math.abs(gained)
        : Math.max(gained, Math.round(way.seconds() * 100) / 100.0);
  }

  private static double of(double[] seconds, @Nullable Cell cell) {
    return cell == null ? 0 : seconds[cell.index()];
  }
}
