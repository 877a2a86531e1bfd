package org.wayout.planning.result;

import org.jspecify.annotations.Nullable;

/**
 * People who are not in the guarantee, and why. All shortfalls add up to the occupants less the
 * guarantee.
 *
 * @param place the junction; null for the other causes, or for several junctions together
 */
public record Unguaranteed(Cause cause, double people, @Nullable Place place) {
  /** Why they cannot be vouched for. */
  public enum Cause {
    /** They have no way to an exit. */
    TRAPPED,
    /** They would be late even if nothing collapsed. */
    DEADLINE,
    /** A collapse may stop them. */
    JUNCTION,
    /** The solver ran out of time before it could vouch for them. */
    UNPROVEN
  }
}
