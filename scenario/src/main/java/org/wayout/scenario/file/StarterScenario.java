package org.wayout.scenario.file;

import java.util.List;
import java.util.Locale;

/**
 * A scenario to start from. Every figure is a comment, so no estimate becomes a fact unless the
 * user says so.
 *
 * @param occupants the people in use now, by room
 * @param widths the clear widths of the exits, in metres
 */
public record StarterScenario(List<Offer> occupants, List<Offer> widths, List<Unsettled> doubts) {
  private static final String HEAD =
      """
      # A scenario for this building. Remove the # from the lines that you need.
      # Name an element by its id, name or long name.

      # horizon: 5 min
      # walkingSpeed: 1.19
      # preMovement: 0 s

      # People by room. These are the figures in use now.
      occupants:
      """;
  private static final String EXAMPLES =
      """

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
  private static final String DOUBTS =
      """

      # Doubts about the reading. Mend their causes if you can. Settle one only when you have
      # checked that the reading is right, and say why: the reason is printed in every output.
      """;

  public StarterScenario {
    occupants = List.copyOf(occupants);
    widths = List.copyOf(widths);
    doubts = List.copyOf(doubts);
  }

  /**
   * A figure for an element.
   *
   * @param label empty unless only this element answers to it
   */
  public record Offer(String id, String label, double value, String remark) {
    private String line(String format) {
      String key = !label.isEmpty() && label.equals(oneLine(label)) ? label : id;
      return String.format(
          Locale.ROOT,
          "#  \"%s\": " + format + "  # %s\n",
          key.replace("\\", "\\\\").replace("\"", "\\\""),
          value,
          oneLine(remark));
    }
  }

  /** A doubt that may be settled. */
  public record Unsettled(String id, String message) {}

  /** The entry of {@code settled} for a doubt, with its reason left to fill in. */
  public static String settlement(String doubtId) {
    return "{doubt: " + doubtId + ", reason: \"...\"}";
  }

  public String text() {
    StringBuilder text = new StringBuilder(HEAD);
    occupants.forEach(room -> text.append(room.line("%.0f")));
    text.append("\n# Clear widths in metres. These are the exits that were found.\nwidths:\n");
    widths.forEach(exit -> text.append(exit.line("%.2f")));
    text.append(EXAMPLES).append(DOUBTS);
    text.append(doubts.isEmpty() ? "# settled:\n#   - " + settlement("ID") + "\n" : "settled:\n");
    doubts.forEach(
        doubt ->
            text.append(
                "#  - " + settlement(doubt.id()) + "  # " + oneLine(doubt.message()) + "\n"));
    return text.toString();
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
  }
}
