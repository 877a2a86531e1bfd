package org.wayout.builder.floor;

import org.wayout.builder.use.OccupantLoad;
import org.wayout.builder.use.Usage;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;

/**
 * A space with its use and its people.
 *
 * @param derived found from slabs and walls, since no space marks it
 */
public record Room(Space space, Usage usage, boolean derived, OccupantLoad load) {
  public static final Usage SEALED = new Usage(Use.VOID, "the lack of a name and of a way in");

  public String id() {
    return space.id();
  }

  /** Whether it is an enclosure with no name and no way in, which is taken to hold nobody. */
  public boolean sealed() {
    return usage.equals(SEALED);
  }

  public Use use() {
    return usage.use();
  }
}
