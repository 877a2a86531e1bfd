package org.wayout.plugin.output.layer;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Stair;
import org.wayout.planning.result.Stairway;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedDoor;

/**
 * Names for doors and stairs. Many models name them only by type, as in "M_Single-Flush:0915 x
 * 2134mm", which tells a reader nothing and is the same for all.
 */
final class Nicknames {
  private static final int LONGEST = 32;

  private final Map<String, Long> uses;
  private final Map<String, Integer> counters = new HashMap<>();

  private Nicknames(Survey survey) {
    uses =
        Stream.concat(
                survey.doors().stream().map(door -> door.door().name()),
                survey.stairs().stream().map(stair -> stair.stair().name()))
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
  }

  /** By id: the model's name if it is short and unique, or else one that is made up. */
  static Map<String, String> of(Survey survey, UnaryOperator<String> roomName) {
    Nicknames nicknames = new Nicknames(survey);
    Map<String, String> names = new HashMap<>();
    Map<String, String> exits = new HashMap<>();
    // New doors come last, so that those that stand keep their numbers.
    Set<String> added =
        survey.basis().changes().stream()
            .flatMap(work -> work.added().stream())
            .collect(Collectors.toSet());
    Comparator<SurveyedDoor> fromTheWest =
        Comparator.comparing((SurveyedDoor door) -> added.contains(door.id()))
            .thenComparingDouble(door -> door.door().centre().x());
    for (SurveyedDoor doorway : survey.doors().stream().sorted(fromTheWest).toList()) {
      Door door = doorway.door();
      String noun = door.kind() == Door.Kind.DOOR ? "Door" : "Opening";
      String sides = doorway.spaces().stream().map(roomName).collect(Collectors.joining(" and "));
      names.put(
          door.id(),
          nicknames.tells(door.name())
                  || (added.contains(door.id()) && nicknames.isUnique(door.name()))
              ? door.name()
              : doorway.exit()
                  ? exits.computeIfAbsent(doorway.doorwayId(), id -> nicknames.next("Exit"))
                  : sides.isEmpty()
                      ? noun
                      : noun + (doorway.spaces().size() > 1 ? " between " : " of ") + sides);
    }
    for (Stairway stairway : survey.stairs()) {
      Stair stair = stairway.stair();
      names.put(
          stair.id(),
          nicknames.tells(stair.name())
              ? stair.name()
              : nicknames.next(
                  stair.moving()
                      ? "Escalator"
                      : stair.kind() == Stair.Kind.RAMP ? "Ramp" : "Stair"));
    }
    return names;
  }

  private boolean tells(String name) {
    return !name.isBlank() && name.length() <= LONGEST && !name.contains(":") && isUnique(name);
  }

  private boolean isUnique(String name) {
    return uses.getOrDefault(name, 0L) == 1;
  }

  private String next(String noun) {
    String name = noun + " " + counters.merge(noun, 1, Integer::sum);
    return uses.containsKey(name) ? next(noun) : name;
  }
}
