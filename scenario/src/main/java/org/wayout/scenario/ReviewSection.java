package org.wayout.scenario;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario tells the review. Rules and occupancy groups stay names, since only a code knows
 * them.
 *
 * @param building what holds for all of it
 * @param zones in the scenario's order
 * @param stairs the names in each list
 */
public record ReviewSection(
    Statement building,
    List<Zone> zones,
    Map<StairList, List<Name>> stairs,
    List<Accept> accepted) {
  public ReviewSection {
    zones = List.copyOf(zones);
    stairs = Collections.unmodifiableMap(new TreeMap<>(stairs));
    accepted = List.copyOf(accepted);
  }

  /** What may be said of the building, a storey or a space, as true or false. */
  public enum Flag {
    SPRINKLERED("sprinklered"),
    VOICE_ALARM("voiceAlarm"),
    LOADS_APPROVED("loadsApproved"),
    RESCUE_WINDOWS("rescueWindows"),
    HORIZONTAL_EXIT("horizontalExit"),
    EVACUATION_LIFT("evacuationLift");

    private final String key;

    Flag(String key) {
      this.key = key;
    }

    public String key() {
      return key;
    }
  }

  /** What may be said of stairs. */
  public enum StairList {
    ENCLOSED("enclosedStairs"),
    OPEN("openStairs"),
    LOBBIED("lobbiedStairs"),
    SMOKE_CONTROLLED("smokeControlledStairs"),
    SAFETY("safetyStairs"),
    WITH_REFUGES("refuges");

    private final String key;

    StairList(String key) {
      this.key = key;
    }

    public String key() {
      return key;
    }
  }

  /** The kinds of dwelling that the IBC tells apart. */
  public enum UnitType {
    ACCESSIBLE,
    ORDINARY,
    TYPE_A,
    TYPE_B;

    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** What is said of the building or a zone. What is left unsaid is null, or not in the map. */
  public record Statement(
      @Nullable Name occupancy, Map<Flag, Boolean> flags, @Nullable UnitType unitType) {
    public Statement {
      flags = Map.copyOf(flags);
    }
  }

  /** The storeys or spaces that have a name, and what is said of them. */
  public record Zone(Name place, Statement statement) {}

  /** A reason for living with what a rule finds about an element. */
  public record Accept(Name rule, Name element, String reason) {}
}
