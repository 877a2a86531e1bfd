package org.wayout.review.code;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayout.builder.scenario.YamlValue;
import org.wayout.builder.use.Use;
import org.wayout.importer.input.Spelling;

/**
 * A building code.
 *
 * @param groups each occupancy group by every folded name that it answers to
 * @param loadSource where the load factors come from
 * @param loads square metres a person, where they differ from the IBC's
 * @param storeysAdd whether the people of all storeys count on a stair at once
 */
public record Code(
    String name,
    String title,
    Unit lengthUnit,
    Unit widthUnit,
    Map<String, String> groups,
    String defaultGroup,
    String loadSource,
    Map<Use, Double> loads,
    boolean storeysAdd,
    Map<Rule, Clause> clauses) {
  public double areaPerPerson(Use use) {
    return loads.getOrDefault(use, use.areaPerPerson());
  }

  public Optional<Clause> clause(Rule rule) {
    return Optional.ofNullable(clauses.get(rule));
  }

  public Optional<String> group(String name) {
    return Optional.ofNullable(groups.get(Spelling.fold(name)));
  }

  /** The group that a value names. */
  public String group(YamlValue value) {
    return group(groups, name, value);
  }

  static String group(Map<String, String> groups, String code, YamlValue value) {
    String group = groups.get(Spelling.fold(value.text()));
    if (group == null) {
      List<String> known = groups.values().stream().distinct().toList();
      throw value.error(
          code
              + " has no occupancy group \""
              + value.text()
              + "\"."
              + Spelling.suggest(value.text(), known)
              + " Its groups are "
              + String.join(", ", known)
              + ".");
    }
    return group;
  }
}
