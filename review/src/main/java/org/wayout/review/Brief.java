package org.wayout.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Room;
import org.wayout.builder.scenario.Directory;
import org.wayout.builder.scenario.Name;
import org.wayout.builder.scenario.YamlValue;
import org.wayout.importer.model.PropertySets;
import org.wayout.review.code.Case;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Code;
import org.wayout.review.code.Limit;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.measure.Traffic;

/**
 * What a reviewer is told: occupancy groups, sprinklers, enclosed stairs and accepted findings. The
 * scenario wins over the model, and a space over its storey and the building.
 */
public final class Brief {
  private static final String BUILDING = "";

  private final Code code;
  private final Map<String, Facts> stated = new HashMap<>();
  private final Map<String, Facts> modelled = new HashMap<>();
  private final Map<String, Boolean> enclosed = new HashMap<>();
  private final List<Acceptance> acceptances = new ArrayList<>();
  private final Floor floor;

  private record Facts(
      Optional<String> group, Optional<Boolean> sprinklered, Optional<Boolean> voiceAlarm) {}

  private record Acceptance(Rule rule, Name element, List<String> ids, String reason) {
    boolean covers(Finding finding) {
      return finding.rule() == rule
          && finding.status() != Finding.Status.PASS
          && ids.contains(finding.elements().get(0));
    }
  }

  /** Reads the scenario's {@code review} section. */
  public Brief(YamlValue section, Floor floor, Code code) {
    this.code = code;
    this.floor = floor;
    Directory names = floor.directory();
    YamlValue.Fields top =
        section.fields(
            "occupancy",
            "sprinklered",
            "voiceAlarm",
            "zones",
            "enclosedStairs",
            "openStairs",
            "accept");
    stated.put(BUILDING, facts(top));
    for (Map.Entry<YamlValue, YamlValue> zone : top.get("zones").entries()) {
      Facts facts = facts(zone.getValue().fields("occupancy", "sprinklered", "voiceAlarm"));
      names
          .all(zone.getKey().name(), Directory.Kind.STOREY, Directory.Kind.SPACE)
          .forEach(id -> stated.put(id, facts));
    }
    for (String key : List.of("enclosedStairs", "openStairs")) {
      top.get(key)
          .list()
          .forEach(
              stair ->
                  names
                      .all(stair.name(), Directory.Kind.STAIR, Directory.Kind.SPACE)
                      .forEach(id -> enclosed.put(id, key.equals("enclosedStairs"))));
    }
    for (YamlValue item : top.get("accept").list()) {
      YamlValue.Fields accept = item.fields("rule", "element", "reason");
      Name element = accept.need("element").name();
      acceptances.add(
          new Acceptance(
              Rule.named(accept.need("rule")),
              element,
              List.of(names.one(element, Directory.Kind.values())),
              accept.need("reason").text()));
    }
    modelled.put(BUILDING, facts(floor.building().properties()));
    floor
        .building()
        .storeys()
        .forEach(storey -> modelled.put(storey.id(), facts(storey.properties())));
    floor.rooms().forEach(room -> modelled.put(room.id(), facts(room.space().properties())));
  }

  /** By the id of a stair or of its room. */
  Map<String, Boolean> enclosedStairs() {
    return enclosed;
  }

  /** The case of a room, with so many people. */
  Case of(Room room, int people) {
    return new Case(
        find(room, Facts::group).orElse(code.defaultGroup()),
        find(room, Facts::sprinklered).orElse(false),
        find(room, Facts::voiceAlarm).orElse(false),
        room.use(),
        people,
        Case.Scope.ROOM,
        0,
        0);
  }

  /** The defaults that a room's limit under a clause depends on. */
  List<String> guesses(Room room, Clause clause, Case situation) {
    List<String> guesses = new ArrayList<>();
    Optional<Limit> limit = clause.limit(situation);
    if (find(room, Facts::group).isEmpty()
        && code.groups().values().stream()
            .anyMatch(
                group ->
                    !clause
                        .limit(variant(situation, group, situation.sprinklered()))
                        .equals(limit))) {
      guesses.add("the occupancy group, taken as " + code.defaultGroup());
    }
    if (find(room, Facts::sprinklered).isEmpty()
        && !clause.limit(variant(situation, situation.group(), true)).equals(limit)) {
      guesses.add("there being no sprinklers");
    }
    return guesses;
  }

  Finding accept(Finding finding) {
    return acceptances.stream()
        .filter(acceptance -> acceptance.covers(finding))
        .findFirst()
        .map(acceptance -> finding.acceptedFor(acceptance.reason()))
        .orElse(finding);
  }

  List<String> unusedAcceptances(List<Finding> findings) {
    return acceptances.stream()
        .filter(acceptance -> findings.stream().noneMatch(acceptance::covers))
        .map(
            acceptance ->
                "The scenario accepts "
                    + acceptance.rule().key()
                    + " for \""
                    + acceptance.element().text()
                    + "\", but there is no such failure.")
        .toList();
  }

  List<String> assumptions() {
    Map<String, Long> cases =
        floor.rooms().stream()
            .filter(Traffic::isOccupiable)
            .collect(
                Collectors.groupingBy(
                    room ->
                        "group "
                            + of(room, 0).group()
                            + (find(room, Facts::group).isEmpty() ? " (the default)" : "")
                            + ", "
                            + (of(room, 0).sprinklered() ? "with" : "without")
                            + " sprinklers"
                            + (find(room, Facts::sprinklered).isEmpty() ? " (the default)" : ""),
                    TreeMap::new,
                    Collectors.counting()));
    return cases.entrySet().stream()
        .map(
            entry ->
                (cases.size() == 1
                        ? "The building is"
                        : Unit.ROOMS.show(entry.getValue())
                            + (entry.getValue() == 1 ? " is" : " are"))
                    + " taken as "
                    + entry.getKey()
                    + ".")
        .toList();
  }

  private static Case variant(Case base, String group, boolean sprinklered) {
    return new Case(
        group,
        sprinklered,
        base.voiceAlarm(),
        base.use(),
        base.people(),
        base.scope(),
        base.level(),
        base.travel());
  }

  private <T> Optional<T> find(Room room, Function<Facts, Optional<T>> fact) {
    return Stream.of(stated, modelled)
        .flatMap(source -> Stream.of(room.id(), room.space().storeyId(), BUILDING).map(source::get))
        .filter(Objects::nonNull)
        .flatMap(facts -> fact.apply(facts).stream())
        .findFirst();
  }

  private Facts facts(YamlValue.Fields fields) {
    Function<String, Optional<YamlValue>> given =
        key -> Optional.of(fields.get(key)).filter(value -> !value.isAbsent());
    return new Facts(
        given.apply("occupancy").map(code::group),
        given.apply("sprinklered").map(YamlValue::flag),
        given.apply("voiceAlarm").map(YamlValue::flag));
  }

  private Facts facts(PropertySets properties) {
    return new Facts(
        properties
            .text("OccupancyGroup")
            .flatMap(code::group)
            .or(() -> properties.text("OccupancyType").flatMap(code::group)),
        properties.flag("SprinklerProtection"),
        properties.flag("VoiceAlarm"));
  }
}
