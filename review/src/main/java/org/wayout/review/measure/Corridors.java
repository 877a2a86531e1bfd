package org.wayout.review.measure;

import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Room;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Use;

/** Tells which spaces are corridors. */
public final class Corridors {
  private static final double WIDEST = 3;
  private static final double LEAST_WIDTHS_LONG = 5;

  private Corridors() {}

  /** By its use or, if that is unknown, by being long and narrow with two or more ways out. */
  public static boolean includes(Floor floor, Room room) {
    if (room.use() != Use.UNKNOWN || room.space().outline().isEmpty()) {
      return room.use().isCorridor();
    }
    return isLongAndNarrow(floor, room, 2);
  }

  /** Whether a corridor may as well be a room: no name says it, and its shape is not plain. */
  public static boolean isGuessed(Floor floor, Room room) {
    return room.usage().isGuessed() && !isLongAndNarrow(floor, room, 3);
  }

  private static boolean isLongAndNarrow(Floor floor, Room room, int leastWays) {
    double width = Planar.meanWidth(room.space().outline());
    return width <= WIDEST
        && room.space().outline().getArea() >= LEAST_WIDTHS_LONG * width * width
        && floor.regionsOf(room.id()).stream()
                .mapToInt(region -> floor.waysOut(region).size())
                .sum()
            >= leastWays;
  }
}
