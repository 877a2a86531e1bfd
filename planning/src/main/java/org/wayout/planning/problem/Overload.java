package org.wayout.planning.problem;

import java.util.Optional;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.network.Queues;
import org.wayout.solver.Solver;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;

/** Finds loads that no building has, before any time is spent on planning for them. */
public final class Overload {
  public static final int MOST_PEOPLE = 10_000_000;
  public static final int MOST_HOURS = 12;
  private static final double HOUR = 3600;

  private Overload() {}

  /** Whether there are more people than can be counted with. */
  public static boolean isUncountable(Floor floor) {
    return floor.rooms().stream().mapToLong(room -> room.load().people()).sum() > MOST_PEOPLE;
  }

  /** The slowest queue, if no choice of routes gets everyone out in {@link #MOST_HOURS}. */
  public static Optional<Queues.Queue> endlessQueue(FloorNetwork network, Control control) {
    return network
        .slowestQueue()
        .filter(queue -> queue.seconds() > MOST_HOURS * HOUR)
        .filter(queue -> isTooFar(queue) || !doorsSuffice(network, control));
  }

  /** Whether the walk from a queue takes too long by itself. */
  public static boolean isTooFar(Queues.Queue queue) {
    return queue.walkSeconds() > MOST_HOURS * HOUR;
  }

  /** Whether everyone who has a way out could pass in the time, if walking took none. */
  private static boolean doorsSuffice(FloorNetwork floor, Control control) {
    Network oneStep = floor.withStep(MOST_HOURS * HOUR);
    Network instant =
        oneStep.withArcs(
            oneStep.arcs().stream()
                .map(arc -> new Network.Arc(arc.from(), arc.to(), 0, arc.capacity(), false))
                .toList());
    return Solver.solve(instant, Mode.NOMINAL, control).evacuated()
        > floor.egress().occupants() - floor.egress().trapped() - 0.5;
  }
}
