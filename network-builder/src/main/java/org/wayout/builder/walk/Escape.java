package org.wayout.builder.walk;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Room;
import org.wayout.builder.floor.Spot;

/**
 * Where a room's people stand, and whether they can get out.
 *
 * @param people by the region that they start in; those who are missing here have no floor at all
 * @param trapped those who reach no exit
 * @param worst the point with the longest walk; null if no exit can be reached
 * @param travelDistance from that point to the middle of an exit door, in metres
 */
public record Escape(
    Room room,
    Map<Region, Integer> people,
    int trapped,
    @Nullable Spot worst,
    double travelDistance) {
  public boolean reachesExit() {
    return worst != null;
  }
}
