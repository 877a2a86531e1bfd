package org.wayout.improve.result;

import org.jspecify.annotations.Nullable;

/**
 * How a building fares.
 *
 * @param clearanceSeconds of those who are not trapped, with perfect guidance and no collapse
 * @param signedSeconds the same by the signed plan; null unless the goal is for that
 * @param guaranteed null unless the goal is a guarantee
 * @param failures null unless the goal is a code
 */
public record Figures(
    int occupants,
    int trapped,
    double clearanceSeconds,
    @Nullable Double signedSeconds,
    @Nullable Double guaranteed,
    @Nullable Integer failures) {}
