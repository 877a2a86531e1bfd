package org.wayout.plugin.scenario;

import java.util.Locale;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Room;
import org.wayout.builder.walk.Egress;
import org.wayout.plugin.output.words.DoubtWords;
import org.wayout.plugin.result.Doubts;

/**
 * Writes a scenario to start from. Every line is a comment, so no estimate becomes a fact unless
 * the user says so.
 */
public final class StarterScenario {
  private StarterScenario() {}

  /** With the doubts that may be settled. */
  public static String text(Egress egress, Doubts doubts) {
    StringBuilder text = new StringBuilder(text(egress));
    text.append(
        """

        # Doubts about the reading. Mend their causes if you can. Settle one only when you have
        # checked that the reading is right, and say why: the reason is printed in every output.
        """);
    if (doubts.all().isEmpty()) {
      return text + "# settled:\n#   - {doubt: ID, reason: \"...\"}\n";
    }
    text.append("settled:\n");
    for (Doubts.Item item : doubts.all()) {
      text.append("#  - ")
          .append(DoubtWords.settlement(item))
          .append("  # ")
          .append(oneLine(item.doubt().message()))
          .append('\n');
    }
    return text.toString();
  }

  public static String text(Egress egress) {
    Floor floor = egress.floor();
    StringBuilder text =
        new StringBuilder(
            """
            # A scenario for this building. Remove the # from the lines that you need.
            # Name an element by its id, name or long name.

            # horizon: 5 min
            # walkingSpeed: 1.19
            # preMovement: 0 s

            # People by room. These are the figures in use now.
            occupants:
            """);
    for (Room room : floor.rooms()) {
      if (room.load().people() > 0) {
        text.append("#  ")
            .append(key(floor, room.id()))
            .append(": ")
            .append(room.load().people())
            .append("  # ")
            .append(oneLine(floor.label(room.id()) + ", " + room.load().basis()))
            .append('\n');
      }
    }
    text.append("\n# Clear widths in metres. These are the exits that were found.\nwidths:\n");
    for (Doorway doorway : floor.doorways()) {
      if (doorway.role() == Doorway.Role.EXIT) {
        text.append(
            String.format(
                Locale.ROOT,
                "#  %s: %.2f  # %s\n",
                key(floor, doorway.door().id()),
                doorway.door().clearWidth(),
                oneLine(floor.label(doorway.door().id()))));
      }
    }
    return text
        + """

        # exits: {add: [DOOR], remove: [DOOR]}
        # closed: [DOOR, STAIR, SPACE]
        # hazards: [SPACE]

        # Doors and stairs that the model lacks, by their rooms or by coordinates in metres.
        # links:
        #   - {from: SPACE, to: SPACE, width: 1.2}
        #   - {from: SPACE, to: outside, width: 1.8}
        # doors:
        #   - {name: New door, at: [12.5, 3.0], storey: STOREY, width: 0.9, exit: true}

        # Mends of a misread building, applied in order. Positions are metres, as in building.json.
        # `storey` may be left out if there is only one.
        # mends:
        #   - {add: wall, from: [0, 4], to: [3.5, 4], storey: STOREY}
        #   - {remove: wall, at: [6, 2], storey: STOREY}
        #   - {add: door, at: [8, 4], width: 0.9, storey: STOREY}
        #   - {remove: door, at: [2, 4], storey: STOREY}
        #   - {add: exit, at: [12, 0], width: 1.2, storey: STOREY}
        #   - {add: stair, from: [1, 6], to: [5.5, 6], width: 1.2, storey: STOREY}
        #   - {add: void, at: [9, 9], storey: STOREY}
        #   - {room: Canteen, at: [4, 2], use: dining, people: 80, storey: STOREY}

        # The scale, from two points in the source's own coordinates and their true distance.
        # scale: {from: [0, 0], to: [5000, 0], length: 5 m}

        # collapse:
        #   - {junction: SPACE, budget: 1}
        #   - {element: STAIR, from: 90 s}
        """;
  }

  /** The label if only this element answers to it, and else the id. */
  private static String key(Floor floor, String id) {
    String label = floor.label(id);
    String key =
        floor.directory().identifies(label, id) && label.equals(oneLine(label)) ? label : id;
    return "\"" + key.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
  }
}
