package org.wayout.plugin.planning;

import java.util.Comparator;
import java.util.Locale;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Room;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.network.Queues;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.input.InputException;
import org.wayout.plugin.output.words.Words;
import org.wayout.solver.Solver;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;

/** Refuses loads that no building has, before any time is spent on planning for them. */
public final class Overload {
  private static final int MOST_PEOPLE = 10_000_000;
  private static final int MOST_HOURS = 12;
  private static final double HOUR = 3600;

  private Overload() {}

  /** Refuses more people than can be counted with. */
  public static void checkCount(Egress egress, String files) {
    Floor floor = egress.floor();
    if (floor.rooms().stream().mapToLong(room -> room.load().people()).sum() > MOST_PEOPLE) {
      throw new InputException(
          files + ": it holds over " + Words.people(MOST_PEOPLE) + ". " + fullestRoom(floor));
    }
  }

  /** Refuses a crowd that no choice of routes gets out in half a day. */
  public static void checkTime(FloorNetwork network, String files, Control control) {
    Queues.Queue queue = network.slowestQueue().orElse(null);
    if (queue == null || queue.seconds() <= MOST_HOURS * HOUR) {
      return;
    }
    Floor floor = network.egress().floor();
    String start = files + ": it would take over " + MOST_HOURS + " hours to clear. ";
    if (queue.walkSeconds() > MOST_HOURS * HOUR) {
      throw new InputException(
          start
              + "The walk from "
              + floor.label(queue.way().from().owner())
              + " alone takes that long. Check the model's unit and the walking speed.");
    }
    if (!doorsSuffice(network, control)) {
      throw new InputException(
          start
              + String.format(
                  Locale.ROOT,
                  "\"%s\" passes %.2f people a second, so the %s for whom it is the nearest way"
                      + " out need %,.0f hours. ",
                  floor.label(queue.way().element()),
                  queue.way().flow(),
                  Words.people(Math.round(queue.people())),
                  queue.seconds() / HOUR)
              + fullestRoom(floor));
    }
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

  private static String fullestRoom(Floor floor) {
    Room room =
        floor.rooms().stream().max(Comparator.comparingInt(r -> r.load().people())).orElseThrow();
    return String.format(
        Locale.ROOT,
        "The fullest room, \"%s\", has %s on %,.0f m² (%s). Correct the occupants, or the model's"
            + " unit if that area is wrong.",
        room.space().label(),
        (room.load().people() == Integer.MAX_VALUE ? "over " : "")
            + Words.people(room.load().people()),
        room.space().outline().getArea(),
        room.load().basis());
  }
}
