package org.wayout.planning.result;

import org.jspecify.annotations.Nullable;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;

/**
 * A space of the model, or one found from its walls.
 *
 * @param trappedPeople those who reach no exit: all, none, or those in a part that is cut off
 * @param derived whether it was found from walls
 * @param travelDistance from its worst point to the middle of an exit; null if it reaches none
 */
public record SurveyedRoom(
    Space space,
    Role role,
    Use use,
    OccupantLoad load,
    int trappedPeople,
    boolean derived,
    @Nullable Double travelDistance,
    Access access) {
  /** What part it plays in an evacuation. */
  public enum Role {
    ROOM,
    /** A corridor, lobby or stairwell. */
    CIRCULATION,
    /** A shaft, roof, void or gross-area overlay. It is listed, but not drawn as a room. */
    NOT_A_ROOM
  }

  /** What the scenario says about it. */
  public enum Access {
    OPEN,
    /** People leave it and nobody enters. */
    HAZARD,
    CLOSED
  }

  public String id() {
    return space.id();
  }

  public int occupants() {
    return load.people();
  }

  public boolean reachesExit() {
    return travelDistance != null;
  }

  /** Whether there are people in it who cannot reach an exit. */
  public boolean trapped() {
    return trappedPeople > 0;
  }
}
