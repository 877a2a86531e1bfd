package org.wayout.builder.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A rough forecast, for when everyone takes the quickest way out. */
public final class Queues {
  /**
   * The people who need a way.
   *
   * @param walkSeconds from there to safety
   */
  public record Queue(Way way, double people, double walkSeconds) {
    public double seconds() {
      return walkSeconds + people / way.flow();
    }
  }

  private Queues() {}

  /** The door, opening or stair whose people are out last; empty if nobody can leave. */
  static Optional<Queue> slowest(CellLayout layout, Nearest nearest, WalkTimes times) {
    double[] load = new double[layout.cells().size()];
    List<Queue> queues = new ArrayList<>();
    for (int i = nearest.order().size() - 1; i >= 0; i--) {
      Cell cell = nearest.order().get(i);
      Way next = nearest.next(cell);
      load[cell.index()] += cell.people();
      if (next.to() != null) {
        load[next.to().index()] += load[cell.index()];
      }
      if (load[cell.index()] > 0 && next.portal() != null) {
        queues.add(new Queue(next, load[cell.index()], times.secondsOut(cell)));
      }
    }
    return queues.stream().max(Comparator.comparingDouble(Queue::seconds));
  }
}
