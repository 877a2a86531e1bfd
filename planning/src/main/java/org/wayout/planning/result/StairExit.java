package org.wayout.planning.result;

import java.util.List;
import org.wayout.importer.model.Point3;

/**
 * A stair that leads away from the plan of one floor, and so is its exit.
 *
 * @param position the door of its enclosure, or else the stair's middle, at the storey's height
 * @param spaces the ids of the rooms that it is entered from
 */
public record StairExit(Stairway stairway, String storeyId, Point3 position, List<String> spaces) {

  public StairExit {
    spaces = List.copyOf(spaces);
  }
}
