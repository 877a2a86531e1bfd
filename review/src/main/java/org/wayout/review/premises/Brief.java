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
import org.wayout.importer.model.PropertySets;
import org.wayout.review.code.OccupancyGroups;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Trait;
import org.wayout.scenario.Directory;
import org.wayout.scenario.ReviewSection;
import org.wayout.scenario.ReviewSection.Flag;
import org.wayout.scenario.ReviewSection.StairList;

/**
 * What a reviewer is told by the scenario and the model. The scenario wins over the model, and a
 * space over its storey and the building.
 */
public final class Brief {
  private static final String BUILDING = "";

  private final OccupancyGroups groups;
  private final Set<String> enclosedByChange;
  private final Map<String, Facts> stated = new HashMap<>();
  private final Map<String, Facts> modelled = new HashMap<>();
  private final Map<StairList, Set<String>> stairs = new EnumMap<>(StairList.class);
  private final List<Acceptance> acceptances = new ArrayList<>();

  /** The scenario's reason for living with a finding. */
  public record Acceptance(Rule rule, String name, String id, String reason) {}

  private record Facts(List<String> groups, Map<Flag, Boolean> flags, Optional<Trait> unitType) {}

  /** Looks up the names in the scenario's section. */
  Brief(ReviewSection section, Floor floor, OccupancyGroups groups) {
    this.groups = groups;
    enclosedByChange = floor.enclosedStairs();
    Directory names = floor.directory();
    stated.put(BUILDING, facts(section.building()));
    for (ReviewSection.Zone zone : section.zones()) {
      Facts facts = facts(zone.statement());
      names
          .all(zone.place(), Directory.Kind.STOREY, Directory.Kind.SPACE)
          .forEach(id -> stated.put(id, facts));
    }
    section
        .stairs()
        .forEach(
            (list, listed) ->
                stairs.put(
                    list,
                    listed.stream()
                        .flatMap(
                            stair ->
                                names
                                    .all(stair, Directory.Kind.STAIR, Directory.Kind.SPACE)
                                    .stream())
                        .collect(Collectors.toSet())));
    for (ReviewSection.Accept accept : section.accepted()) {
      acceptances.add(
          new Acceptance(
              Rule.named(accept.rule()),
              accept.element().text(),
              names.one(accept.element(), Directory.Kind.values()),
              accept.reason()));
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
    enclosedByChange.forEach(id -> enclosed.put(id, true));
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

  private Facts facts(ReviewSection.Statement statement) {
    return new Facts(
        Stream.ofNullable(statement.occupancy()).map(groups::named).toList(),
        statement.flags(),
        Optional.ofNullable(statement.unitType()).map(Brief::trait));
  }

  private static Trait trait(ReviewSection.UnitType type) {
    return switch (type) {
      case ACCESSIBLE, TYPE_A -> Trait.ACCESSIBLE_UNIT;
      case TYPE_B -> Trait.TYPE_B_UNIT;
      case ORDINARY -> Trait.ORDINARY_UNIT;
    };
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
