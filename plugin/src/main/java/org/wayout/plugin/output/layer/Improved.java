package org.wayout.plugin.output.layer;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.improve.result.Figures;
import org.wayout.improve.result.Goal;
import org.wayout.improve.result.Proposal;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.Survey;
import org.wayout.review.Review;
import org.wayout.review.finding.Finding;
import org.wayout.scenario.file.ScenarioSource;

/**
 * A proposal, with what a plan and a review of the changed scenario find.
 *
 * @param before the building as the given scenario has it, with its walls
 * @param after the same with the changes
 * @param horizonSeconds that of the guarantee; null if the goal is none
 * @param heldHubs the junctions of the stress test, which the changed scenario keeps
 * @param collapses whether anything may
 * @param figures those after the changes, with the signed plan's time
 * @param reviewed null unless the goal is a code
 * @param scenario the given one with the changes added
 */
public record Improved(
    Survey before,
    Survey after,
    Goal goal,
    @Nullable Double horizonSeconds,
    List<Place> heldHubs,
    boolean collapses,
    Proposal proposal,
    Figures figures,
    @Nullable Reviews reviewed,
    ScenarioSource scenario) {
  /** The review before the changes and after them. */
  public record Reviews(Review before, Review after) {
    /** What failed before and is now unchecked, which is no pass. */
    public List<Finding> unsettled() {
      Set<String> failed =
          before.findings().stream()
              .filter(Finding::isOpenFailure)
              .map(Finding::key)
              .collect(Collectors.toSet());
      return after.findings().stream()
          .filter(
              finding ->
                  finding.status() == Finding.Status.UNCHECKED && failed.contains(finding.key()))
          .toList();
    }
  }

  public double signedSeconds() {
    return Objects.requireNonNull(figures.signedSeconds());
  }

  /** Whether the search, the plan and the review all find the goal met. */
  public boolean reached() {
    Double limit = goal.clearWithinSeconds();
    Double guaranteed = figures.guaranteed();
    return proposal.miss().isNone()
        && (!goal.isTimed() || figures.trapped() == 0)
        && (limit == null
            || (goal.bySigns() ? signedSeconds() : figures.clearanceSeconds()) <= limit + 1e-6)
        && (guaranteed == null || guaranteed >= figures.occupants() - 1e-6)
        && (reviewed == null || reviewed.after().openFailures() == 0);
  }
}
