package org.wayout.builder.network;

import org.jspecify.annotations.Nullable;
import org.wayout.builder.scenario.Scenario;

/**
 * Turns walking times into whole steps. Each cell's true time to safety is rounded once, and ways
 * take the differences, so that the error does not add up along a route.
 */
final class Steps {
  private static final double[] LENGTHS = {1, 2, 5, 10};
  private static final double MOST_STEPS = 400;
  private static final double MOST_CELL_STEPS = 250_000;

  private final Nearest nearest;
  private final double[] secondsOut;
  private final long[] stepsOut;
  private final double stepSeconds;

  Steps(Layout layout, Nearest nearest, Scenario scenario) {
    this.nearest = nearest;
    secondsOut = layout.cells().parallelStream().mapToDouble(layout::secondsOut).toArray();
    stepSeconds = scenario.stepSeconds() != null ? scenario.stepSeconds() : chooseLength(scenario);
    stepsOut = new long[secondsOut.length];
    for (Cell cell : nearest.order()) {
      Way next = nearest.next(cell);
      if (!Double.isFinite(secondsOut[cell.index()])) {
        secondsOut[cell.index()] = secondsOut(next.to()) + next.seconds();
      }
      stepsOut[cell.index()] = Math.max(stepsOut(next.to()), round(secondsOut(cell)));
    }
  }

  double seconds() {
    return stepSeconds;
  }

  int of(Way way) {
    long gained = stepsOut(way.from()) - stepsOut(way.to());
    double beyond = secondsOut(way.to());
    boolean straightInOrOut =
        Math.abs(Math.abs(secondsOut(way.from()) - beyond) - way.seconds()) <= 0.1 * way.seconds();
    if (way == nearest.next(way.from()) || straightInOrOut) {
      return (int) Math.abs(gained);
    }
    return (int) Math.max(gained, round(beyond + way.seconds()) - round(beyond));
  }

  private long round(double seconds) {
    return Math.round(seconds / stepSeconds + 1e-3);
  }

  private double secondsOut(@Nullable Cell cell) {
    return cell == null ? 0 : secondsOut[cell.index()];
  }

  private long stepsOut(@Nullable Cell cell) {
    return cell == null ? 0 : stepsOut[cell.index()];
  }

  /** The shortest step that keeps the problem small, judged by the queues at the nearest exits. */
  private double chooseLength(Scenario scenario) {
    double[] load = new double[secondsOut.length];
    double seconds = 0;
    for (int i = nearest.order().size() - 1; i >= 0; i--) {
      Cell cell = nearest.order().get(i);
      Way next = nearest.next(cell);
      load[cell.index()] += cell.people();
      if (next.to() != null) {
        load[next.to().index()] += load[cell.index()];
      }
      if (load[cell.index()] > 0 && next.portal() != null && Double.isFinite(secondsOut(cell))) {
        seconds = Math.max(seconds, secondsOut(cell) + load[cell.index()] / next.flow());
      }
    }
    seconds += scenario.preMovementSeconds();
    Double horizon = scenario.horizonSeconds();
    double chosen = LENGTHS[0];
    for (double length : LENGTHS) {
      if (horizon == null || horizon % length == 0) {
        chosen = length;
        if (seconds / length <= MOST_STEPS
            && seconds / length * secondsOut.length <= MOST_CELL_STEPS) {
          break;
        }
      }
    }
    return chosen;
  }
}
