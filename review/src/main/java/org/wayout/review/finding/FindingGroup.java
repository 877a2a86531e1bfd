package org.wayout.review.finding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Findings that are the same fault with the same cause.
 *
 * @param findings the worst first; never empty
 */
public record FindingGroup(List<Finding> findings) {
  /** Groups those that do not pass, and keeps their order. */
  public static List<FindingGroup> of(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.status() != Finding.Status.PASS)
        .collect(Collectors.groupingBy(FindingGroup::key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(FindingGroup::new)
        .toList();
  }

  public Finding worst() {
    return findings.get(0);
  }

  /** The same from run to run. A finding that stands alone gives its own. */
  public String id() {
    return findings.size() == 1 ? worst().id() : key(worst());
  }

  /** Such as "14 doors of this type". */
  public String title() {
    if (findings.size() == 1) {
      return worst().title();
    }
    String things =
        switch (worst().rule()) {
          case DOOR_WIDTH ->
              findings.stream().map(Finding::measured).distinct().count() == 1
                  ? "doors of this type"
                  : "doors";
          case DOOR_SWING -> "doors";
          case STAIR_WIDTH, STAIR_CAPACITY -> "stairs";
          case CORRIDOR_WIDTH, DEAD_END -> "corridors";
          case TRAVEL_DISTANCE, COMMON_PATH, INNER_ROOM -> "rooms";
          case EXIT_COUNT, EXIT_CAPACITY, EXIT_LOSS, EXIT_SEPARATION, ACCESSIBLE_WAY_OUT ->
              findings.stream().allMatch(finding -> finding.subject().equals(finding.storeyId()))
                  ? "storeys"
                  : "places";
        };
    return findings.size() + " " + things;
  }

  private static String key(Finding finding) {
    return String.join(
        "/",
        finding.rule().key(),
        finding.status().name(),
        finding.grounds().cause(),
        Objects.toString(finding.accepted(), ""));
  }
}
