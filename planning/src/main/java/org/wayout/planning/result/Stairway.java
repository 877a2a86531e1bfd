package org.wayout.planning.result;

import org.wayout.importer.model.Stair;

/**
 * A stair or ramp as the plan uses it. One that the scenario adds may have no flights.
 *
 * @param lowerStoreyId the same as the upper one where it stays within a storey
 */
public record Stairway(
    Stair stair, String lowerStoreyId, String upperStoreyId, double clearWidth, boolean closed) {
  public String id() {
    return stair.id();
  }
}
