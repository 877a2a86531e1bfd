package org.wayout.plugin.result;

import org.jspecify.annotations.Nullable;

/**
 * A door, stair or narrowing in the minimum cut.
 *
 * @param kind "door", "exit", "opening", "stair", "ramp" or "corridor"
 * @param people who pass it, in the plan that loads it more
 * @param peakQueue the most who wait for it at once: a whole number, and at least 1
 * @param extraWidth the widening that was tried
 * @param gainPeople what the widening adds to the guarantee, by solving again; null if not tried
 * @param gainSeconds what it takes off the clearance time; null if not tried
 */
public record Bottleneck(
    Place place,
    String kind,
    double clearWidth,
    double people,
    double peakQueue,
    double extraWidth,
    @Nullable Double gainPeople,
    @Nullable Double gainSeconds) {}
