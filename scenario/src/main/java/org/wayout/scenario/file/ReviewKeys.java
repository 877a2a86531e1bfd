package org.wayout.scenario.file;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.scenario.ReviewSection;
import org.wayout.scenario.ReviewSection.Flag;
import org.wayout.scenario.ReviewSection.StairList;
import org.wayout.scenario.ReviewSection.Statement;
import org.wayout.scenario.ReviewSection.UnitType;
import org.wayout.scenario.yaml.YamlValue;

/** Reads a scenario's {@code review} section. */
final class ReviewKeys {
  private ReviewKeys() {}

  static ReviewSection read(YamlValue section) {
    YamlValue.Fields top =
        fields(
            section,
            Stream.concat(
                Stream.of("zones", "accept"), Stream.of(StairList.values()).map(StairList::key)));
    return new ReviewSection(
        statement(top),
        top.get("zones").entries().stream()
            .map(
                zone ->
                    new ReviewSection.Zone(
                        zone.getKey().name(), statement(fields(zone.getValue(), Stream.of()))))
            .toList(),
        Stream.of(StairList.values())
            .collect(Collectors.toMap(list -> list, list -> top.get(list.key()).names())),
        top.get("accept").list().stream().map(ReviewKeys::accept).toList());
  }

  private static ReviewSection.Accept accept(YamlValue item) {
    YamlValue.Fields accept = item.fields("rule", "element", "reason");
    return new ReviewSection.Accept(
        accept.need("rule").name(), accept.need("element").name(), accept.need("reason").text());
  }

  private static YamlValue.Fields fields(YamlValue value, Stream<String> more) {
    return value.fields(
        Stream.of(
                Stream.of("occupancy"),
                Stream.of(Flag.values()).map(Flag::key),
                Stream.of("unitType"),
                more)
            .flatMap(keys -> keys)
            .toArray(String[]::new));
  }

  private static Statement statement(YamlValue.Fields fields) {
    YamlValue occupancy = fields.get("occupancy");
    YamlValue type = fields.get("unitType");
    return new Statement(
        occupancy.isAbsent() ? null : occupancy.name(),
        Stream.of(Flag.values())
            .filter(flag -> !fields.get(flag.key()).isAbsent())
            .collect(Collectors.toMap(flag -> flag, flag -> fields.get(flag.key()).flag())),
        type.isAbsent() ? null : type.choice(List.of(UnitType.values()), UnitType::key));
  }
}
