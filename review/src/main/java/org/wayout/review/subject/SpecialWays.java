package org.wayout.review.subject;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Stair;
import org.wayout.review.code.Case;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Code;
import org.wayout.review.code.Limit;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Trait;
import org.wayout.review.measure.Sharing;
import org.wayout.review.premises.Guess;

/**
 * Escalators, revolving doors and turnstiles. Codes count the first as no way out, and the others
 * for a few people, on conditions that no model shows in full.
 */
public final class SpecialWays {
  public static final String REMEDY =
      "Add a hinged door beside it, or confirm that it meets the code's conditions and accept this"
          + " finding.";

  private SpecialWays() {}

  static Egress withoutEscalators(Egress egress) {
    List<String> escalators = escalators(egress.floor());
    return escalators.isEmpty() ? egress : egress.without(Set.copyOf(escalators));
  }

  public static List<String> escalators(Floor floor) {
    return floor.building().stairs().stream().filter(Stair::moving).map(Stair::id).toList();
  }

  public static boolean turns(Door door) {
    return door.type() == Door.Type.REVOLVING || door.type() == Door.Type.TURNSTILE;
  }

  public static boolean turns(Subject building, Portal portal) {
    return building.layout().doorway(portal).filter(way -> turns(way.door())).isPresent();
  }

  public static String describe(Door door) {
    return door.type() == Door.Type.REVOLVING ? "a revolving door" : "a turnstile";
  }

  static Set<Trait> traits(Door door) {
    if (door.type() == Door.Type.REVOLVING) {
      return Set.of(Trait.REVOLVING);
    }
    return door.swing() == Door.Swing.SLIDING ? Set.of(Trait.SLIDING) : Set.of();
  }

  /**
   * The people whom a revolving door or turnstile counts for; unlimited where its width decides.
   *
   * @param served the people of the room or storey
   */
  public static double credit(Subject building, Portal portal, Case situation, int served) {
    Door door = building.layout().doorway(portal).orElseThrow().door();
    Optional<Clause> clause = building.code().clause(Rule.DOOR_SWING);
    if (building.reading().isHarsh(Guess.CONDITION)
        || missingDoor(building, portal, served).isPresent()
        || clause
            .flatMap(found -> found.limit(situation.with(traits(door))))
            .filter(row -> row.is(Limit.Kind.PROHIBITED))
            .isPresent()) {
      return 0;
    }
    return isWideLane(building, door, situation)
        ? Sharing.UNLIMITED
        : clause.flatMap(found -> found.setting("specialPeople")).orElse(Sharing.UNLIMITED);
  }

  /** The metres within which the code asks for a swinging door, if there is none. */
  public static Optional<Double> missingDoor(Subject building, Portal portal, int served) {
    Door door = building.layout().doorway(portal).orElseThrow().door();
    boolean revolves = door.type() == Door.Type.REVOLVING;
    Code code = building.code();
    if (!revolves && served <= code.setting(Rule.DOOR_SWING, "turnstileAbovePeople").orElse(0.0)) {
      return Optional.empty();
    }
    return code.setting(Rule.DOOR_SWING, revolves ? "revolvingDistance" : "turnstileDistance")
        .filter(
            metres ->
                building.floor().waysOut(portal.from()).stream()
                    .filter(
                        way ->
                            way.exit() == portal.exit() && (way.exit() || way.to() == portal.to()))
                    .flatMap(way -> building.layout().doorway(way).stream())
                    .map(Doorway::door)
                    .filter(other -> !turns(other) && other.swing() != Door.Swing.SLIDING)
                    .filter(
                        other ->
                            !revolves
                                || Math.abs(
                                        Math.sin(
                                            other.directionRadians() - door.directionRadians()))
                                    < 0.5)
                    .noneMatch(
                        other ->
                            other.centre().distance(door.centre())
                                    - (other.width() + door.width()) / 2
                                <= metres + Clause.TOLERANCE));
  }

  /** Whether a turnstile is a security lane that counts by its whole width. */
  public static boolean isWideLane(Subject building, Door door, Case situation) {
    return door.type() == Door.Type.TURNSTILE
        && situation.setting().sprinklered()
        && building
            .code()
            .setting(Rule.DOOR_SWING, "laneWidth")
            .filter(least -> door.width() >= least - Clause.TOLERANCE)
            .isPresent();
  }
}
