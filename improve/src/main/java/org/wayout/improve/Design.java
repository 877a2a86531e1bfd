package org.wayout.improve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Room;
import org.wayout.builder.ledger.Discrepancy;
import org.wayout.builder.walk.Egress;
import org.wayout.improve.result.Goal;
import org.wayout.review.code.Code;
import org.wayout.scenario.ImproveSection;
import org.wayout.scenario.ReviewSection;
import org.wayout.scenario.Scenario;

/**
 * A building as the commands see it under a scenario.
 *
 * @param scenario with its horizon and its collapse settled, if the goal is a guarantee
 * @param judged null unless the goal is a code
 */
public record Design(
    Egress egress, Scenario scenario, ImproveSection terms, @Nullable Judged judged) {
  /**
   * The same building as a review sees it.
   *
   * @param egress with the code's occupant loads
   * @param doubts the open ones, by their numbers
   */
  public record Judged(
      Code code, Egress egress, ReviewSection section, Map<Integer, Discrepancy> doubts) {}

  /** A time by which everyone must be out, with or without the collapse. */
  record Deadline(double seconds, boolean collapse, boolean bySigns) {}

  /** That of the guarantee comes last. */
  List<Deadline> deadlines(Goal goal) {
    List<Deadline> all = new ArrayList<>();
    if (goal.clearWithinSeconds() != null) {
      all.add(new Deadline(goal.clearWithinSeconds(), false, goal.bySigns()));
    }
    if (goal.guaranteeAll()) {
      all.add(new Deadline(horizonSeconds(), true, false));
    }
    return all;
  }

  /** By room id, what the plan or the review counts, whichever is more. */
  Map<String, Integer> mostPeople() {
    return Stream.concat(Stream.of(egress), Stream.ofNullable(judged).map(Judged::egress))
        .flatMap(one -> one.floor().rooms().stream())
        .collect(Collectors.toMap(Room::id, room -> room.load().people(), Math::max));
  }

  double horizonSeconds() {
    return Objects.requireNonNull(scenario.horizonSeconds());
  }
}
