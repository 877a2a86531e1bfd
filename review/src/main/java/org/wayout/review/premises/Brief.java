package org.wayout.review.premises;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Room;
import org.wayout.builder.scenario.Directory;
import org.wayout.builder.scenario.Name;
import org.wayout.builder.scenario.YamlValue;
import org.wayout.importer.model.PropertySets;
import org.wayout.review.code.OccupancyGroups;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Trait;
import org.wayout.review.code.Values;

/**
 * What a reviewer is told by the scenario and the model. The scenario wins over the model, and a
 * space over its storey and the building.
 */
public final class Brief {
  private static final String BUILDING = "";
  private static final Map<String, Trait> UNIT_TYPES =
      Map.of(
          "accessible",
          Trait.ACCESSIBLE_UNIT,
          "type-a",
          Trait.ACCESSIBLE_UNIT,
          "type-b",
          Trait.TYPE_B_UNIT,
          "ordinary",
          Trait.ORDINARY_UNIT);

  private final OccupancyGroups groups;
  private final Map<String, Facts> stated = new HashMap<>();
  private final Map<String, Facts> modelled = new HashMap<>();
  private final Map<StairList, Set<String>> stairs = new EnumMap<>(StairList.class);
  private final List<Acceptance> acceptances = new ArrayList<>();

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
  }

  /** The scenario's reason for living with a finding. */
  public record Acceptance(Rule rule, String name, String id, String reason) {}

  private record Facts(List<String> groups, Map<Flag, Boolean> flags, Optional<Trait> unitType) {}

  /** Reads the scenario's {@code review} section. */
  Brief(YamlValue section, Floor floor, OccupancyGroups groups) {
    this.groups = groups;
    Directory names = floor.directory();
    YamlValue.Fields top =
        fields(
            section,
            Stream.concat(
                Stream.of("zones", "accept"), Stream.of(StairList.values()).map(list -> list.key)));
    stated.put(BUILDING, facts(top));
    for (Map.Entry<YamlValue, YamlValue> zone : top.get("zones").entries()) {
      Facts facts = facts(fields(zone.getValue(), Stream.of()));
      names
          .all(zone.getKey().name(), Directory.Kind.STOREY, Directory.Kind.SPACE)
          .forEach(id -> stated.put(id, facts));
    }
    for (StairList list : StairList.values()) {
      stairs.put(
          list,
          top.get(list.key).list().stream()
              .flatMap(
                  stair ->
                      names.all(stair.name(), Directory.Kind.STAIR, Directory.Kind.SPACE).stream())
              .collect(Collectors.toSet()));
    }
    for (YamlValue item : top.get("accept").list()) {
      YamlValue.Fields accept = item.fields("rule", "element", "reason");
      Name element = accept.need("element").name();
      acceptances.add(
          new Acceptance(
              Rule.named(accept.need("rule")),
              element.text(),
              names.one(element, Directory.Kind.values()),
              accept.need("reason").text()));
    }
    modelled.put(BUILDING, facts(floor.building().properties()));
    floor
        .building()
        .storeys()
        .forEach(storey -> modelled.put(storey.id(), facts(storey.properties())));
    floor.rooms().forEach(room -> modelled.put(room.id(), facts(room.space().properties())));
  }

  /** The ids of the stairs, or of their rooms, that the scenario lists. */
  public Set<String> stairs(StairList list) {
    return stairs.getOrDefault(list, Set.of());
  }

  /** Whether stairs are enclosed, by their ids. Lobbies and smoke control imply that they are. */
  public Map<String, Boolean> enclosedStairs() {
    Map<String, Boolean> enclosed = new HashMap<>();
    Stream.of(StairList.ENCLOSED, StairList.LOBBIED, StairList.SMOKE_CONTROLLED, StairList.SAFETY)
        .flatMap(list -> stairs(list).stream())
        .forEach(id -> enclosed.put(id, true));
    stairs(StairList.OPEN).forEach(id -> enclosed.put(id, false));
    return enclosed;
  }

  public List<Acceptance> acceptances() {
    return acceptances;
  }

  /** Those that a room is said to be in, which the code may not have. Empty if nobody says. */
  List<String> groups(Room room) {
    return find(room, facts -> Optional.of(facts.groups()).filter(some -> !some.isEmpty()))
        .orElse(List.of());
  }

  Optional<Boolean> flag(Room room, Flag flag) {
    return find(room, facts -> Optional.ofNullable(facts.flags().get(flag)));
  }

  Optional<Trait> unitType(Room room) {
    return find(room, Facts::unitType);
  }

  private <T> Optional<T> find(Room room, Function<Facts, Optional<T>> fact) {
    for (Map<String, Facts> source : List.of(stated, modelled)) {
      for (String id : List.of(room.id(), room.space().storeyId(), BUILDING)) {
        Optional<T> found = Optional.ofNullable(source.get(id)).flatMap(fact);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static YamlValue.Fields fields(YamlValue value, Stream<String> more) {
    return value.fields(
        Stream.of(
                Stream.of("occupancy"),
                Stream.of(Flag.values()).map(flag -> flag.key),
                Stream.of("unitType"),
                more)
            .flatMap(keys -> keys)
            .toArray(String[]::new));
  }

  private Facts facts(YamlValue.Fields fields) {
    Function<String, Optional<YamlValue>> given =
        key -> Optional.of(fields.get(key)).filter(value -> !value.isAbsent());
    Map<Flag, Boolean> flags = new EnumMap<>(Flag.class);
    for (Flag flag : Flag.values()) {
      given.apply(flag.key).ifPresent(value -> flags.put(flag, value.flag()));
    }
    return new Facts(
        given.apply("occupancy").map(groups::named).stream().toList(),
        flags,
        given
            .apply("unitType")
            .map(
                value ->
                    Values.choice(
                        value, UNIT_TYPES.keySet().stream().sorted().toList(), key -> key))
            .map(UNIT_TYPES::get));
  }

  private Facts facts(PropertySets properties) {
    Map<Flag, Boolean> flags = new EnumMap<>(Flag.class);
    properties.flag("SprinklerProtection").ifPresent(value -> flags.put(Flag.SPRINKLERED, value));
    properties.flag("VoiceAlarm").ifPresent(value -> flags.put(Flag.VOICE_ALARM, value));
    Optional<String> group =
        properties.text("OccupancyGroup").filter(text -> text.matches("(?s).*[\\p{L}\\d].*"));
    // OccupancyType is as often a room's use in free words.
    Optional<String> type =
        properties
            .text("OccupancyType")
            .filter(text -> OccupancyGroups.isLabel(text) || !groups.meantBy(text).isEmpty());
    List<String> meant =
        group
            .or(() -> type)
            .map(
                text ->
                    groups.meantBy(text).isEmpty() ? List.of(text.strip()) : groups.meantBy(text))
            .orElse(List.of());
    return new Facts(meant, flags, Optional.empty());
  }
}
