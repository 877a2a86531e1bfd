package org.wayout.importer.model;

import org.jspecify.annotations.Nullable;

/**
 * An element that matters to escape, whose shape could not be read, wholly or in part, or which has
 * none though it should. A box may stand in for it in the building.
 *
 * @param name may be empty
 * @param storeyId the storey of its position, else the one it is filed under; null if neither
 * @param position amid whatever could be read of it, at its foot, else its placement's origin
 */
public record Unread(
    String id, String name, Kind kind, @Nullable String storeyId, @Nullable Point3 position) {
  /** What is missed. A part is of the kind of its whole; an opening in a wall is a door. */
  public enum Kind {
    WALL,
    DOOR,
    STAIR,
    SPACE,
    SLAB,
    OTHER
  }
}
