package org.wayout.review;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Stair;
import org.wayout.review.code.Rule;
import org.wayout.review.measure.Zone;

/**
 * Escalators, revolving doors and turnstiles. Codes count the first as no way out, and the others
 * only on conditions that no model shows.
 */
final class SpecialWays {
  static final String REMEDY =
      "Add a hinged door beside it, or confirm that it meets the code's conditions and accept this"
          + " finding.";

  private SpecialWays() {}

  static Egress withoutEscalators(Egress egress) {
    List<String> escalators = escalators(egress.floor());
    return escalators.isEmpty() ? egress : egress.without(Set.copyOf(escalators));
  }

  static List<String> escalators(Floor floor) {
    return floor.building().stairs().stream().filter(Stair::moving).map(Stair::id).toList();
  }

  /** "a revolving door" or "a turnstile"; empty for any other way. */
  static Optional<String> describe(Subject building, Portal portal) {
    return building
        .doorway(portal)
        .map(doorway -> doorway.door().type())
        .filter(type -> type == Door.Type.REVOLVING || type == Door.Type.TURNSTILE)
        .map(type -> type == Door.Type.REVOLVING ? "a revolving door" : "a turnstile");
  }

  /** Checks a zone. What passes only thanks to a revolving door or turnstile is unchecked. */
  static List<Finding> check(Subject building, Zone zone, Function<Zone, List<Finding>> rules) {
    List<Finding> findings = rules.apply(zone);
    Portal special =
        zone.portals().filter(way -> describe(building, way).isPresent()).findFirst().orElse(null);
    if (special == null) {
      return findings;
    }
    List<List<Portal>> plain =
        zone.exits().stream()
            .map(exit -> exit.stream().filter(way -> describe(building, way).isEmpty()).toList())
            .filter(exit -> !exit.isEmpty())
            .toList();
    Set<Rule> sound =
        (plain.isEmpty() ? List.<Finding>of() : rules.apply(zone.withExits(plain)))
            .stream()
                .filter(finding -> finding.status() == Finding.Status.PASS)
                .map(Finding::rule)
                .collect(Collectors.toSet());
    String why =
        "That holds only with "
            + building.name(special.id())
            + ", which is "
            + describe(building, special).orElseThrow()
            + ".";
    return findings.stream()
        .map(
            finding ->
                finding.status() != Finding.Status.PASS || sound.contains(finding.rule())
                    ? finding
                    : finding.unchecked(why, REMEDY))
        .toList();
  }
}
