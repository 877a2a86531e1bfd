package org.wayout.improve.result;

import org.jspecify.annotations.Nullable;
import org.wayout.planning.result.Place;
import org.wayout.review.finding.Finding;

/**
 * Something that keeps a building from its goal, whatever was tried.
 *
 * @param place null where it concerns the whole building
 * @param amount people or seconds, as its cause says
 * @param finding the failure, if that is the cause
 */
public record Hindrance(
    Cause cause, @Nullable Place place, double amount, @Nullable Finding finding) {
  /** What stands in the way. */
  public enum Cause {
    /** So many people in a room have no way out. */
    TRAPPED,
    /** People start to move only after so many seconds. */
    LATE_START,
    /** With no queue at all, the people of a room are out only after so many seconds. */
    LONG_WALK,
    /**
     * By the best signs that were found, the people of a room are out only after so many seconds.
     */
    SIGNED_ROUTE,
    /** A door, stair or corridor is full, with so many people left behind it. */
    FULL,
    /** The same, and the scenario locks it. */
    LOCKED,
    /** So many people are left whose way leads through a place that may collapse. */
    COLLAPSE,
    FAILURE
  }
}
