package org.wayout.planning.result;

import org.jspecify.annotations.Nullable;

/**
 * A door, stair or narrowing in the minimum cut.
 *
 * @param people who pass it, in the plan that loads it more
 * @param peakQueue the most who wait for it at once: a whole number, and at least 1
 * @param extraWidth the widening that was tried
 * @param gainPeople what the widening adds to the guarantee, by solving again; null if not tried
 * @param gainSeconds what it takes off the clearance time; null if not tried
 */
public record Bottleneck(
    Place place,
    Kind kind,
    double clearWidth,
    double people,
    double peakQueue,
    double extraWidth,
    @Nullable Double gainPeople,
    @Nullable Double gainSeconds) {
  /** What holds people back. */
  public enum Kind {
    DOOR,
    EXIT,
    OPENING,
    STAIR,
    RAMP,
    CORRIDOR
  }
}
