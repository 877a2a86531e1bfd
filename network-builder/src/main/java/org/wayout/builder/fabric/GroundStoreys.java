package org.wayout.builder.fabric;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.wayout.builder.use.Vocabulary;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Storey;

/** Tells which storeys lie on the ground, from their names and heights. */
public final class GroundStoreys {
  private static final double NEAR_ZERO = 1.5;
  private static final double LOWEST_UPPER_FLOOR = 2;

  /** Such as "Level -1", "B2" or "U01". */
  private static final Pattern BELOW =
      Pattern.compile(
          "(?i)(?<![^\\s_(])[-−]0?[1-9](?![.,]?\\d)|(?<![^\\s_])[BUK]0?[1-9](?![^\\s_])");

  /** Such as "Level 0" or "E00". */
  private static final Pattern ZERO = Pattern.compile("(?<![\\d.,])00?(?![.,]?\\d)");

  /** The first floor is left out: in America it is the ground floor. */
  private static final Pattern ABOVE =
      Pattern.compile(
          "(?i)(level|floor|storey)[\\s_-]*0?([2-9]|[1-9]\\d)(?![.,]?\\d)|\\d(nd|rd|th)[\\s_-]*floor");

  private GroundStoreys() {}

  /**
   * Those named so; else the one at about zero; else the one numbered zero; else the lowest that is
   * no basement. None for the plan of an upper floor.
   */
  static List<Storey> of(Building building) {
    if (building.singleFloorPlan()
        && !building.stairs().isEmpty()
        && isUpper(building.storeys().get(0))) {
      return List.of();
    }
    Set<String> used = new HashSet<>();
    building.doors().forEach(door -> used.add(door.storeyId()));
    building.spaces().forEach(space -> used.add(space.storeyId()));
    List<Storey> named = building.storeys().stream().filter(GroundStoreys::isNamedGround).toList();
    if (!named.isEmpty()) {
      // A level that holds nothing may only mark a height, such as "Ground floor ceiling".
      List<Storey> real = named.stream().filter(storey -> used.contains(storey.id())).toList();
      return real.isEmpty() ? named.subList(0, 1) : real;
    }
    List<Storey> above =
        building.storeys().stream()
            .filter(storey -> used.contains(storey.id()) && !isBelow(storey))
            .toList();
    return nearZero(
            above,
            storey ->
                storey.properties().number("wayoutstatedelevation").orElse(storey.elevation()))
        .or(() -> nearZero(above, Storey::elevation))
        .or(() -> above.stream().filter(storey -> ZERO.matcher(storey.name()).find()).findFirst())
        .or(() -> above.stream().findFirst())
        .stream()
        .toList();
  }

  private static Optional<Storey> nearZero(List<Storey> storeys, ToDoubleFunction<Storey> height) {
    return storeys.stream()
        .filter(storey -> Math.abs(height.applyAsDouble(storey)) <= NEAR_ZERO)
        .min(
            Comparator.<Storey>comparingDouble(storey -> Math.abs(height.applyAsDouble(storey)))
                .thenComparingDouble(storey -> Math.abs(storey.elevation())));
  }

  static boolean isNamedGround(Storey storey) {
    return storey.properties().flag("EntranceLevel").orElse(false) || word(storey).equals("ground");
  }

  private static boolean isBelow(Storey storey) {
    String word = word(storey);
    return word.equals("basement")
        || word.equals("foundation")
        || (BELOW.matcher(storey.name()).find() && !ZERO.matcher(storey.name()).find());
  }

  /** Whether the title of its plan says that it is an upper floor. */
  public static boolean isTitledUpper(Storey storey) {
    return storey.properties().flag("wayoutupper").orElse(false);
  }

  public static boolean isUpper(Storey storey) {
    return isTitledUpper(storey)
        || (!isNamedGround(storey)
            && (storey.elevation() >= LOWEST_UPPER_FLOOR
                || word(storey).equals("upper")
                || ABOVE.matcher(storey.name()).find()));
  }

  private static String word(Storey storey) {
    return Vocabulary.find("storey ", storey.name()).orElse("");
  }
}
