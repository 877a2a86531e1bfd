package org.wayout.planning.result;

import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A place that may collapse.
 *
 * @param inbound people whom the robust plan sends in, within the guarantee
 * @param outbound people who are sure to come out
 * @param nominalInbound people whom the nominal plan sends in
 * @param part the floor at risk, where that is not all of the room
 */
public record Junction(
    Place place,
    Risk risk,
    double inbound,
    double outbound,
    double nominalInbound,
    @Nullable Geometry part) {
  /** How it may collapse. */
  public sealed interface Risk {}

  /**
   * Some of its ways in may fail.
   *
   * @param budget how many, from each time in seconds on
   */
  public record SomeWays(NavigableMap<Double, Integer> budget, int waysIn) implements Risk {}

  /** It may be lost whole. */
  public record Whole(double fromSeconds) implements Risk {}
}
