package org.wayout.plugin.output.words;

import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Room;
import org.wayout.builder.network.Queues;
import org.wayout.builder.walk.Egress;
import org.wayout.planning.problem.Overload;

/** Says why a building is not planned, and what to do about it. */
public final class Refusals {
  private Refusals() {}

  public static String uncountable(Floor floor) {
    return "it holds over " + Words.people(Overload.MOST_PEOPLE) + ". " + fullestRoom(floor);
  }

  public static String endless(Queues.Queue queue, Floor floor) {
    String start = "it would take over " + Overload.MOST_HOURS + " hours to clear. ";
    if (Overload.isTooFar(queue)) {
      return start
          + "The walk from "
          + floor.label(queue.way().from().owner())
          + " alone takes that long. Check the model's unit and the walking speed.";
    }
    return start
        + String.format(
            Locale.ROOT,
            "\"%s\" passes %.2f people a second, so the %s for whom it is the nearest way"
                + " out need %,.0f hours. ",
            floor.label(queue.way().element()),
            queue.way().flow(),
            Words.people(Math.round(queue.people())),
            queue.seconds() / 3600)
        + fullestRoom(floor);
  }

  public static String noExit(Egress egress) {
    String causes =
        egress.issues().stream()
            .filter(issue -> Set.of("NO_EXIT", "NO_STAIR").contains(issue.code()))
            .limit(2)
            .map(issue -> issue.message() + " " + issue.remedy())
            .collect(Collectors.joining(" "));
    return "the building has no exit that can be used. "
        + causes
        + " `wayout inspect --out DIR` draws what was found.";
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
