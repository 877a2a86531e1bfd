package org.wayout.benchmark.generated;

import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/**
 * An office tower. Each storey is a corridor between two rows of rooms, with a stair at each end.
 */
public final class Tower {
  /** The corridor, two stairwells and 77 offices. */
  public static final int ROOMS_PER_STOREY = 80;

  private static final int BAYS = 40;
  private static final double BAY = 3.4;
  private static final double LENGTH = BAYS * BAY;
  private static final double SOUTH = 7.8;
  private static final double NORTH = 10.2;
  private static final double DEPTH = 18;
  private static final double HEIGHT = 3.6;

  private Tower() {}

  public static Sketch of(int storeys) {
    Sketch sketch = new Sketch("Tower");
    for (int number = 0; number < storeys; number++) {
      draw(
          sketch.storey("Storey " + number, number * HEIGHT).height(HEIGHT),
          number,
          number < storeys - 1);
    }
    return sketch;
  }

  private static void draw(Level level, int number, boolean stairsUp) {
    level.slab(-0.1, -0.1, LENGTH + 0.1, DEPTH + 0.1);
    level.room("Corridor " + number, 0, SOUTH, LENGTH, NORTH).occupants(0);
    for (int bay = 0; bay < BAYS; bay++) {
      double west = bay * BAY;
      double middle = west + BAY / 2;
      String name = number + "." + bay;
      if (bay > 0) {
        level.room(name + "S", bay == 1 ? 0 : west, 0, west + BAY, SOUTH).longName("Office");
        level.door("Door " + name + "S", middle, SOUTH).clearWidth(0.9);
      }
      boolean stairwell = bay == 0 || bay == BAYS - 1;
      level
          .room(name + "N", west, NORTH, west + BAY, DEPTH)
          .longName(stairwell ? "Stairwell" : "Office");
      level.door("Door " + name + "N", middle, NORTH).clearWidth(stairwell ? 1.5 : 0.9);
      if (stairwell && stairsUp) {
        level.stair("Stair " + name, middle + 0.8, DEPTH - 4.39, Heading.NORTH).width(1.5).dogLeg();
      }
    }
    if (number == 0) {
      level.door("West exit", 0, (SOUTH + NORTH) / 2).clearWidth(1.8).external(true);
      level.door("East exit", LENGTH, (SOUTH + NORTH) / 2).clearWidth(1.8).external(true);
    }
  }
}
