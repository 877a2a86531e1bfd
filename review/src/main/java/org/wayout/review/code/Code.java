package org.wayout.review.code;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wayout.importer.model.Use;

/**
 * A building code.
 *
 * @param inferred the groups that each purpose may be, the likeliest first
 * @param needSprinklers the groups that the code permits only with sprinklers
 * @param sources where the limits were found, by their keys
 * @param storeysAdd whether the people of all storeys count on a stair at once
 */
public record Code(
    String name,
    String title,
    Unit lengthUnit,
    Unit widthUnit,
    OccupancyGroups groups,
    String defaultGroup,
    Map<Purpose, List<String>> inferred,
    Set<String> needSprinklers,
    Map<String, String> sources,
    LoadTable loads,
    boolean storeysAdd,
    Map<Rule, Clause> clauses) {
  public double areaPerPerson(Use use) {
    return loads.factor(use);
  }

  public Optional<Clause> clause(Rule rule) {
    return Optional.ofNullable(clauses.get(rule));
  }

  /** A figure of a rule's clause, in metres where it is a length. */
  public Optional<Double> setting(Rule rule, String name) {
    return clause(rule).flatMap(clause -> clause.setting(name));
  }

  /** The groups that rooms of a purpose may be, the likeliest first. */
  public List<String> groupsFor(Purpose purpose) {
    List<String> listed = inferred.getOrDefault(purpose, List.of());
    return purpose == Purpose.UNKNOWN || listed.isEmpty()
        ? Stream.concat(Stream.of(defaultGroup), listed.stream()).distinct().toList()
        : listed;
  }
}
